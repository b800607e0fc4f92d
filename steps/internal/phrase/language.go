// Package phrase is the steps' vocabulary as text, in English and Japanese. It
// recognises a step, translates it, and finds the phrase nearest to a mistyped
// one. What a step does is package steps' affair.
package phrase

import (
	"regexp"
	"strings"
	"unicode"
)

// Language is one of the vocabulary's languages.
type Language int

// The languages.
const (
	English Language = iota
	Japanese
)

// Wording is one text in each language.
type Wording [2]string

// LanguageOf tells a step's language by its letters. A quoted name or a
// placeholder may be in either.
func LanguageOf(text string) Language {
	if !strings.ContainsFunc(text, isJapanese) {
		return English
	}
	if strings.ContainsFunc(nameOrPlaceholder.ReplaceAllString(text, ""), isJapanese) {
		return Japanese
	}
	return English
}

var nameOrPlaceholder = regexp.MustCompile(quotedName.String() + "|" + placeholderPattern)

func isJapanese(r rune) bool {
	return r == 'ー' || unicode.In(r, unicode.Han, unicode.Hiragana, unicode.Katakana)
}

// canonical removes the spaces that carry no meaning, and gives every name plain
// quotes. It leaves the names themselves as they are.
func (l Language) canonical(text string) string {
	respace := withSingleSpaces
	if l == Japanese {
		respace = func(piece string) string { return strings.ReplaceAll(withoutSpaces(piece), "、", ",") }
	}
	return aroundNames(text, respace, func(quoted string) string {
		letters := []rune(quoted)
		return `"` + string(letters[1:len(letters)-1]) + `"`
	})
}

func withSingleSpaces(text string) string {
	text = strings.ReplaceAll(text, "\t", " ")
	for strings.Contains(text, "  ") {
		text = strings.ReplaceAll(text, "  ", " ")
	}
	return text
}

// withoutSpaces keeps only a space between digits, so that "1 0" is not read as 10.
func withoutSpaces(text string) string {
	var joined strings.Builder
	afterDigit := false
	for word := range strings.FieldsSeq(text) {
		if afterDigit && isDigit(word[0]) {
			joined.WriteByte(' ')
		}
		joined.WriteString(word)
		afterDigit = isDigit(word[len(word)-1])
	}
	return joined.String()
}

func isDigit(character byte) bool {
	return '0' <= character && character <= '9'
}

// join joins two pieces of a step. Japanese sets a space between its own
// letters and Latin ones or figures.
func (l Language) join(left, right string) string {
	if l == English || left == "" || right == "" {
		return left + right
	}
	leftLetters := []rune(left)
	last, first := leftLetters[len(leftLetters)-1], []rune(right)[0]
	if isJapanese(last) && isLatin(first) || isLatin(last) && isJapanese(first) {
		return left + " " + right
	}
	return left + right
}

func isLatin(r rune) bool {
	return r > ' ' && r <= '~' || r == 'Ω'
}
