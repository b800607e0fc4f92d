package table

import (
	"fmt"
	"slices"

	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/internal/files/text"
)

// concealment is why somebody who looks at a workbook would not count a cell.
type concealment uint8

const (
	inHiddenRow concealment = 1 << iota
	inHiddenColumn
	struckThrough
)

// concealedNotes name the hidden or struck-through cells that were used, and say how to leave them out.
func (s *Sheet) concealedNotes() []language.Text {
	rows, columns, struck, anyUsed := s.usedAndConcealed()
	var notes []language.Text
	add := func(fact, advice language.Text) {
		if !s.takesRanges {
			advice = language.Text{}
		}
		notes = append(notes, language.Sentences(fact, advice))
	}
	if s.isHidden && anyUsed {
		add(language.Sprintf("%s is hidden, and was used.", s.WhereText()),
			language.Sprintf("To leave it out, name another sheet, as in %s.", text.Line(s.Path, longestPath)+"#SHEET"))
	}
	if rows != nil {
		add(language.Sprintf("%s: hidden rows were used: %s.", s.WhereText(), ListOf(rows)),
			language.Sprintf("To leave them out, delete them, or name a range without them, as in %s.", s.rangeExample()))
	}
	if columns != nil {
		add(language.Sprintf("%s: hidden columns were used: %s.", s.WhereText(), ListOf(columns)),
			language.Sprintf("To leave them out, name the range with an empty header for each, as in %s.",
				s.rangeExample()+"=HEADER||HEADER"))
	}
	if struck != nil {
		add(language.Sprintf("%s: struck-through cells were used: %s.", s.WhereText(), ListOf(struck)),
			language.Sprintf("To leave them out, delete them, or name a range without them, as in %s.", s.rangeExample()))
	}
	return notes
}

func (s *Sheet) rangeExample() string { return text.Line(s.Path+"#"+s.Name, longestPath) + "!RANGE" }

func (s *Sheet) usedAndConcealed() (rows, columns, struck []string, anyUsed bool) {
	var hiddenColumns []int
	for _, row := range s.Rows {
		isHiddenRow := false
		for column, about := range row.facts {
			if about.use != used || row.Cells[column] == "" {
				continue
			}
			anyUsed = true
			isHiddenRow = isHiddenRow || about.concealed&inHiddenRow != 0
			if about.concealed&inHiddenColumn != 0 && !slices.Contains(hiddenColumns, column) {
				hiddenColumns = append(hiddenColumns, column)
			}
			if about.concealed&struckThrough != 0 {
				struck = append(struck, cellName(row.Number, column))
			}
		}
		if isHiddenRow {
			rows = append(rows, fmt.Sprint(row.Number))
		}
	}
	slices.Sort(hiddenColumns)
	for _, column := range hiddenColumns {
		columns = append(columns, columnName(column))
	}
	return rows, columns, struck, anyUsed
}
