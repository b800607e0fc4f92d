package book

import (
	"cmp"
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/internal/present/outline"
)

func japanese(t *testing.T) language.Language {
	t.Helper()
	lang, err := language.Find(language.Japanese)
	if err != nil {
		t.Fatal(err)
	}
	return lang
}

// textsInUse writes all that `spec --lang ja` can, and gives the English that it looked up, and every format, with its place.
func textsInUse(t *testing.T) map[string]string {
	texts := formatsInTheSource(t)
	maps.Copy(texts, formatsInTheTemplates(t))
	lang := japanese(t)
	lang.Observe = func(english string) { texts[english] = cmp.Or(texts[english], "the book") }
	for _, clause := range outline.Clauses() {
		if _, err := clause.Gherkin(lang); err != nil {
			t.Fatal(err)
		}
	}
	outline.List(lang)
	outline.Phrases(lang)
	if _, err := Clauses(outline.Clauses(), lang, nil); err != nil {
		t.Fatal(err)
	}
	return texts
}

func TestTheJapaneseCatalogueIsComplete(t *testing.T) {
	const folder = "internal/files/language/ja"
	catalogue := japanese(t).Catalogue
	inUse := textsInUse(t)
	var missing, leftOver strings.Builder
	byPlace := func(a, b string) int { return cmp.Or(cmp.Compare(inUse[a], inUse[b]), cmp.Compare(a, b)) }
	for _, english := range slices.SortedFunc(maps.Keys(inUse), byPlace) {
		if catalogue[english] == "" {
			missing.WriteString("\n# " + inUse[english] + "\nen: " + english + "\nja: \n")
		}
	}
	for _, english := range slices.Sorted(maps.Keys(catalogue)) {
		if inUse[english] == "" {
			leftOver.WriteString("\nen: " + english + "\nja: " + catalogue[english] + "\n")
		}
	}
	if missing.Len() > 0 {
		t.Errorf("these texts are new or have changed; translate them in %s:\n%s", folder, &missing)
	}
	if leftOver.Len() > 0 {
		t.Errorf("these texts are gone or have changed; remove them from %s:\n%s", folder, &leftOver)
	}
}
