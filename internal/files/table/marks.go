package table

import (
	"slices"
	"strings"

	"github.com/dslconform/dslconform/internal/files/vocabulary"
)

// marks is how some unambiguous numbers mark their decimals.
type marks struct{ point, comma bool }

func (m marks) agree() bool { return m.point != m.comma }

func (m marks) or(other marks) marks {
	return marks{point: m.point || other.point, comma: m.comma || other.comma}
}

// columnMarks is what one column shows. A number that was typed with its unit says nothing of other columns.
type columnMarks struct{ all, bare marks }

func (s *Sheet) noteDecimalMark(column int, cell string) {
	known := s.columnMarks[column]
	newPoint := !known.all.point && strings.Contains(cell, ".")
	newComma := !known.all.comma && strings.Contains(cell, ",")
	if !newPoint && !newComma {
		return
	}
	number, suffix, _ := SplitNumber(cell)
	number = plainMinus(number)
	isPlain := suffix == "" || IsUnit(suffix)
	if !isPlain || !strings.ContainsAny(number, ".,") || eitherMark.MatchString(number) {
		return
	}
	shown := marks{point: withPoint.MatchString(number), comma: withComma.MatchString(number)}
	known.all = known.all.or(shown)
	if suffix == "" {
		known.bare = known.bare.or(shown)
	}
	if s.columnMarks == nil {
		s.columnMarks = map[int]columnMarks{}
	}
	s.columnMarks[column] = known
}

// assumeMarks settles the sheet's decimal mark, once it has all its rows.
func (s *Sheet) assumeMarks() {
	showsPoint := false
	for _, shown := range s.columnMarks {
		s.marks = s.marks.or(shown.bare)
		showsPoint = showsPoint || shown.all.point
	}
	// Semicolons come from places where 1.104 is a thousand and more.
	s.assumesPoint = s.separator != ';' && !s.marks.comma
	s.marks.point = s.marks.point || s.assumesPoint || s.Name != ""

	// Among a workbook's stored numbers, one is left as text when its marks are not those of the spreadsheet's language.
	storesNumbers := false
	for _, row := range s.Rows {
		for column, about := range row.facts {
			storesNumbers = storesNumbers || about.format != nil
			showsPoint = showsPoint || about.format != nil && strings.Contains(row.Cells[column], ".")
		}
	}
	s.doubtsPoint = storesNumbers && !showsPoint
}

// DecideMarksBy lets only some columns settle a number such as 1,200: those that a reader knows to hold quantities,
// and those whose header has a unit. Another column, where 4,5 may be a list, can only put the mark in doubt.
func (b *Block) DecideMarksBy(columns []int) {
	var shown marks
	for column, own := range b.Sheet.columnMarks {
		hasUnit := slices.ContainsFunc(b.Header, func(row Row) bool { return vocabulary.HasUnit(row.Cell(column)) })
		if hasUnit || slices.Contains(columns, column) {
			shown = shown.or(own.bare)
		}
	}
	shown.point = shown.point || b.Sheet.assumesPoint
	b.Sheet.marks = shown
}
