package table

import (
	"strings"

	"golang.org/x/text/unicode/norm"
	"golang.org/x/text/width"
)

var lookalikes = strings.NewReplacer(
	"\u2212", "-", "\u2010", "-", "\u2011", "-", "\u2012", "-", "\u2013", "-", "\u2014", "-", "\u2015", "-",
	"\u00a0", " ", "\u2009", " ", "\u202f", " ", "\n", " ",
	"\u200b", "", "\u200e", "", "\u200f", "", "\u2060", "",
	"\u2019", "'", "\u301c", "~", "\u2215", "/", "\u2044", "/",
	"㎐", "Hz", "㎑", "kHz", "㎒", "MHz", "㏈", "dB", "㎞", "km", "㎜", "mm", "㎽", "mW",
	"キロメートル", "km", "メートル", "m",
	"【", "[", "】", "]", "〔", "[", "〕", "]",
)

// Clean makes text comparable with a cell.
func Clean(cell string) string {
	if strings.ContainsFunc(cell, func(r rune) bool { return r > '~' || r == '\n' }) {
		// Folding leaves half-width kana apart from their voicing marks, and NFC joins them.
		cell = lookalikes.Replace(norm.NFC.String(width.Fold.String(cell)))
	}
	if formula, quoted := strings.CutPrefix(cell, `="`); quoted { // how CSV forces text on Excel
		cell = strings.TrimSuffix(formula, `"`)
	}
	return strings.TrimPrefix(strings.TrimSpace(cell), "'")
}

// Key is a header in a form that ignores case, and spaces for underscores.
func Key(header string) string {
	words := strings.FieldsFunc(strings.ToLower(header), func(r rune) bool { return r == ' ' || r == '_' })
	return strings.Join(words, "_")
}
