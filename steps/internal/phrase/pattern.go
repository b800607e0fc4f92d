package phrase

import (
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode/utf8"

	"golang.org/x/text/width"

	shared "github.com/dslconform/dslconform/internal/files/vocabulary"
	"github.com/dslconform/dslconform/reference"
)

// The patterns match a step as people type it, because godog applies them to a
// step's text as it stands. [Match] uses the same patterns.
const (
	space = `[\s\p{Zs}]`
	// japaneseGap may stand between any two letters or slots. So spaces and の are optional.
	japaneseGap  = `[\s\p{Zs}の]`
	fullStop     = `[\s\p{Zs}.。．]*`
	openingQuote = `["“＂「｢]`
	closingQuote = `["”＂」｣]`
)

// spellings lists, for each language, the ways to write one word.
var spellings = [2][][]string{
	English: {
		{"'", "’"},
		{" is ", " should be ", " must be "},
		{"calculated", "computed"},
		placementNames(reference.Unrestricted, English),
		placementNames(reference.AdjacentQuad, English),
	},
	Japanese: {
		{"NPSL", "多重近端漏話減衰量", "近端漏話減衰量"},
		{"FPSL", "多重遠端漏話減衰量", "遠端漏話減衰量"},
		{"多重漏話減衰量", "漏話減衰量"},
		{"送信PSD", "送信電力スペクトル密度", "送信スペクトル密度"},
		{"装置終端インピーダンス", "終端インピーダンス"},
		{"ノイズマージン", "マージン"},
		placementNames(reference.Unrestricted, Japanese),
		placementNames(reference.AdjacentQuad, Japanese),
		{"コーディングゲイン", "符号化利得"},
		{"実効SNRギャップ", "SNRギャップ", "ギャップ"},
		{"伝送速度", "通信速度", "速度"},
		{"計算する", "計算すると", "算出する", "求める"},
		{"とする", "とします"},
		{"である", "です", "となる", "になる", "であること"},
		{"線路長", "線路長さ"},
		{"は", "が"},
		{"を", "は", "が"},
		{",", "、", "，"},
	},
}

func placementNames(placement reference.Placement, language Language) []string {
	return slices.DeleteFunc(shared.NamesOfPlacement(placement), func(name string) bool { return LanguageOf(name) != language })
}

// literalPattern matches the fixed words of a phrase. isQuoted says that they begin inside quotes.
func literalPattern(literal string, language Language, isQuoted bool) string {
	if language == Japanese {
		literal = strings.NewReplacer(" ", "", "の", "", "「", `"`, "」", `"`).Replace(literal)
	}
	var pieces []string
	for literal != "" {
		word, alternatives := firstWord(literal, language)
		literal = literal[len(word):]
		switch {
		case word != `"`:
			pieces = append(pieces, anyOf(alternatives, language))
		case isQuoted:
			pieces, isQuoted = append(pieces, closingQuote), false
		default:
			pieces, isQuoted = append(pieces, openingQuote), true
		}
	}
	return strings.Join(pieces, language.gap())
}

func (l Language) gap() string {
	if l == Japanese {
		return japaneseGap + "*"
	}
	return ""
}

// firstWord gives the word that a text begins with, and its spellings. Any other letter stands alone.
func firstWord(text string, language Language) (word string, alternatives []string) {
	for _, group := range spellings[language] {
		for _, spelling := range group {
			if strings.HasPrefix(text, spelling) && len(spelling) > len(word) {
				word, alternatives = spelling, group
			}
		}
	}
	if word == "" {
		_, size := utf8.DecodeRuneInString(text)
		return text[:size], []string{text[:size]}
	}
	return word, alternatives
}

// withUsualTerms gives each term the first of its spellings. It leaves a single letter, such as は, as it is.
func withUsualTerms(text string, language Language) string {
	var usual strings.Builder
	for text != "" {
		word, alternatives := firstWord(text, language)
		text = text[len(word):]
		if utf8.RuneCountInString(word) > 1 {
			word = alternatives[0]
		}
		usual.WriteString(word)
	}
	return usual.String()
}

func anyOf(words []string, language Language) string {
	var patterns []string
	for _, word := range words {
		var letters []string
		for _, letter := range word {
			letters = append(letters, letterPattern(string(letter), language))
		}
		patterns = append(patterns, strings.Join(letters, language.gap()))
	}
	if len(patterns) == 1 {
		return patterns[0]
	}
	return "(?:" + strings.Join(patterns, "|") + ")"
}

// letterPattern allows the full-width form of a Latin letter in Japanese.
func letterPattern(letter string, language Language) string {
	wide := width.Widen.String(letter)
	switch {
	case letter == " ":
		return space + "+"
	case language == Japanese && wide != letter:
		return "[" + regexp.QuoteMeta(letter) + wide + "]"
	}
	return regexp.QuoteMeta(letter)
}

// compileWhole compiles a pattern for a whole text, in any letter case.
func compileWhole(pattern string) *regexp.Regexp {
	return regexp.MustCompile("(?is)^" + space + "*" + pattern + fullStop + "$")
}

var choicePatterns sync.Map // by the choice, as a Wording with one language filled in

// isChoice reports whether a text is one of the spellings of a choice.
func isChoice(text, choice string, language Language) bool {
	key := Wording{}
	key[language] = choice
	pattern, found := choicePatterns.Load(key)
	if !found {
		pattern, _ = choicePatterns.LoadOrStore(key, compileWhole(literalPattern(choice, language, false)))
	}
	return pattern.(*regexp.Regexp).MatchString(text)
}
