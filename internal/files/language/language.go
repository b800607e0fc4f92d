// Package language gives the texts for people in English and in Japanese.
//
// Code makes a Text with Sprintf, and whatever shows it calls In:
//
//	sentence := language.Sprintf("At %s, %s is too slow.", "1 km", language.Sprintf("downstream"))
//	fmt.Println(sentence.In(lang))
//
// A Text that is printed or marshalled in any other way is English. So JSON, CSV and JUnit are
// the same in both languages. The prose of features and templates goes through Language.Say.
//
// A translation is looked up by its whole English text, in the files of ja/. It can take the
// values in another order, as %[2]s. `go test ./internal/present/book -run Catalogue` finds
// every Format in the source, and prints the entries to add and to remove.
package language

import (
	"embed"
	"fmt"
	"regexp"
	"strings"
	"sync"
)

// The languages' codes.
const (
	English  = "en"
	Japanese = "ja"
)

// Language translates from English. The zero value leaves English as it is.
type Language struct {
	// Catalogue holds the translations, by their English.
	Catalogue map[string]string
	// Observe, if it is set, is told each text that needs a translation.
	Observe func(english string)

	code string
}

//go:embed ja/*.txt
var japaneseFiles embed.FS

var japaneseCatalogue = sync.OnceValues(func() (map[string]string, error) { return readCatalogue(japaneseFiles) })

// Find finds a language by its code.
func Find(code string) (Language, error) {
	switch code {
	case English:
		return Language{}, nil
	case Japanese:
		catalogue, err := japaneseCatalogue()
		return Language{Catalogue: catalogue, code: code}, err
	}
	return Language{}, fmt.Errorf("there is no language %q; the languages are %s and %s", code, English, Japanese)
}

// Both gives English and Japanese, for a reader of what either one printed.
func Both() []Language {
	japanese, _ := Find(Japanese) // the tests show that the catalogue reads
	return []Language{{}, japanese}
}

// Code is the language's code, such as "ja".
func (l Language) Code() string {
	if l.code == "" {
		return English
	}
	return l.code
}

// IsEnglish reports whether texts stay as they are.
func (l Language) IsEnglish() bool { return l.Code() == English }

var (
	word = regexp.MustCompile(`\b[A-Z]?[a-z]{2,}\b`)
	// notation looks like a word and is none: a unit, a differential, or a function such as cos(.
	notation = regexp.MustCompile(`\b(?:km|df)\b|[a-z]+[(₂]`)
)

func hasWords(text string) bool { return word.MatchString(notation.ReplaceAllString(text, " ")) }

func keyOf(english string) string { return strings.Join(strings.Fields(english), " ") }

// Say translates prose from a feature, a vector or a template. A text that has no words, or no
// translation, stays as it is.
func (l Language) Say(english string) string {
	if l.IsEnglish() || !hasWords(english) {
		return english
	}
	key := keyOf(english)
	if l.Observe != nil {
		l.Observe(key)
	}
	if translation, found := l.Catalogue[key]; found {
		return translation
	}
	return english
}

// Sayf translates a format, and fills it in.
func (l Language) Sayf(format Format, values ...any) string {
	return fill(Lookup(string(format)), values).In(l)
}

// All gives each of the texts in the language.
func (l Language) All(texts []Text) []string {
	all := make([]string, len(texts))
	for i, text := range texts {
		all[i] = text.In(l)
	}
	return all
}
