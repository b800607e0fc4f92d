package table

import (
	"slices"
	"strings"

	"github.com/dslconform/dslconform/internal/files/lazy"
)

// The words that more than one reader must know, in English and Japanese.
var (
	noteHeader = lazy.Compile(`(?i)^(?:notes?|remarks?|comments?|memo|備考|注記?|メモ|コメント|摘要)\d*$`)
	rowCounter = lazy.Compile(`(?i)^(?:no\.?|#|index|idx|unnamed: 0|row|item|[ikn]|番号|項番?|` +
		`(?:tone|bin|トーン)[ _]?(?:no\.?|index|番号)?)$`)
)

var footnote = lazy.Compile(`^\d{1,2}(?:\) ?|\. )\pL`)

// IsFootnote reports whether a cell starts with a footnote's number, as "1) provisional" does.
func IsFootnote(cell string) bool {
	return len(cell) > 2 && strings.ContainsAny(cell[1:3], ").") && footnote.MatchString(cell)
}

// HeadsNotes reports whether a header is that of a column of notes.
func HeadsNotes(header string) bool { return noteHeader.MatchString(header) }

// HeadsCounter reports whether a header is that of a column that only numbers the rows.
func HeadsCounter(header string) bool { return rowCounter.MatchString(header) }

// IsDitto reports whether a cell says that it repeats the one above.
func IsDitto(cell string) bool {
	return slices.Contains([]string{"〃", "同上", "同", "仝", "々", `"`, "″", "”", "ditto"}, cell)
}
