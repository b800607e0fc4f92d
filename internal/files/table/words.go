package table

import (
	"strings"

	"github.com/dslconform/dslconform/internal/files/lazy"
)

// The words that more than one reader must know, in English and Japanese.
var (
	downstreamWord = lazy.Compile(`(?i)下り|ダウン|` +
		`(?:^|[^a-z])(?:down(?:[ -]?(?:stream|link))?|d/?s|dn|[ax]tu-c)(?:$|[^a-z])`)
	upstreamWord = lazy.Compile(`(?i)上り|アップ|(?:^|[^a-z])(?:up(?:[ -]?(?:stream|link))?|u/?s|[ax]tu-r)(?:$|[^a-z])`)
	// everydayWord is a direction's name as a sentence uses it for something else.
	everydayWord = lazy.Compile(`(?i:\b(?:up|down) (?:to|by)\b|\b(?:made|set|rounded|look|step)[ -](?:up|down)\b)|` +
		`[a-z] us\b|[バピ]ックアップ|セットアップ|立ち?[上下]り`)
	noteHeader = lazy.Compile(`(?i)^(?:notes?|remarks?|comments?|memo|備考|注記?|メモ|コメント|摘要)\d*$`)
	rowCounter = lazy.Compile(`(?i)^(?:no\.?|#|index|idx|row|item|[ikn]|番号|項番?|` +
		`(?:tone|bin|トーン)[ _]?(?:no\.?|index|番号)?)$`)
)

// Directions reports which directions some text names.
func Directions(text string) (downstream, upstream bool) {
	text = everydayWord.ReplaceAllString(text, " ")
	return downstreamWord.MatchString(text), upstreamWord.MatchString(text)
}

var footnote = lazy.Compile(`^\d{1,2}(?:\) ?|\. )\pL`)

// IsFootnote reports whether a cell starts with a footnote's number, as "1) provisional" does.
func IsFootnote(cell string) bool {
	return len(cell) > 2 && strings.ContainsAny(cell[1:3], ").") && footnote.MatchString(cell)
}

// HeadsNotes reports whether a header is that of a column of notes.
func HeadsNotes(header string) bool { return noteHeader.MatchString(header) }

// HeadsCounter reports whether a header is that of a column that only numbers the rows.
func HeadsCounter(header string) bool { return rowCounter.MatchString(header) }

// LengthUnits is a regular expression for the units that MetresIn knows.
const LengthUnits = `km|k?ft|feet|miles?|mi|(?:kilo)?met(?:er|re)s?|m`

var metresPerUnit = map[string]float64{
	"m": 1, "meter": 1, "metre": 1, "km": 1000, "kilometer": 1000, "kilometre": 1000,
	"ft": 0.3048, "feet": 0.3048, "kft": 304.8, "mi": 1609.344, "mile": 1609.344,
}

// MetresIn is the size of a unit of length, or 0 if it is not known.
func MetresIn(unit string) float64 {
	return metresPerUnit[strings.TrimSuffix(strings.ToLower(strings.Trim(unit, "()[]")), "s")]
}
