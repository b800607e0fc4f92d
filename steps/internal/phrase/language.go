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

var nameOrPlaceholder = regexp.MustCompile(`"[^"]*"|「[^」]*」|` + placeholderPattern)

func isJapanese(r rune) bool {
	return r == 'ー' || unicode.In(r, unicode.Han, unicode.Hiragana, unicode.Katakana)
}

var japaneseQuotes = strings.NewReplacer("「", `"`, "」", `"`)

// japaneseVariants gives one spelling to the terms that have several.
var japaneseVariants = strings.NewReplacer(
	"多重近端漏話減衰量", "NPSL", "近端漏話減衰量", "NPSL",
	"多重遠端漏話減衰量", "FPSL", "遠端漏話減衰量", "FPSL",
	"送信電力スペクトル密度", "送信PSD", "送信スペクトル密度", "送信PSD",
	"装置終端インピーダンス", "終端インピーダンス", "ノイズマージン", "マージン",
	"収容制限無し", "収容制限なし", "収容制限無", "収容制限なし",
	"、", ",",
)

// canonical removes the differences of spelling that carry no meaning. It
// leaves quoted names as they are.
func (l Language) canonical(text string) string {
	pieces := strings.Split(japaneseQuotes.Replace(text), `"`)
	for i := 0; i < len(pieces); i += 2 {
		if l == Japanese {
			pieces[i] = japaneseVariants.Replace(withoutSpaces(pieces[i]))
		} else {
			pieces[i] = withSingleSpaces(pieces[i])
		}
	}
	return strings.Join(pieces, `"`)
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
