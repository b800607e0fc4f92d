package book

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/dslconform/dslconform/internal/present/language"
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

// textsInUse writes all that `spec --lang ja` can, and lists the English that it looked up.
func textsInUse(t *testing.T) []string {
	var texts []string
	lang := japanese(t)
	lang.Observe = func(english string) {
		if !slices.Contains(texts, english) {
			texts = append(texts, english)
		}
	}
	for _, clause := range outline.Clauses() {
		if _, err := clause.Gherkin(lang); err != nil {
			t.Fatal(err)
		}
	}
	outline.List(lang)
	outline.Phrases(lang)
	if _, err := In(lang, outline.Clauses()); err != nil {
		t.Fatal(err)
	}
	return texts
}

func TestTheJapaneseCatalogueIsComplete(t *testing.T) {
	const folder = "internal/present/language/ja"
	catalogue := japanese(t).Catalogue
	inUse := textsInUse(t)
	var missing, leftOver strings.Builder
	for _, english := range inUse {
		if catalogue[english] == "" {
			missing.WriteString("\nen: " + english + "\nja: \n")
		}
	}
	for _, english := range slices.Sorted(maps.Keys(catalogue)) {
		if !slices.Contains(inUse, english) {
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
