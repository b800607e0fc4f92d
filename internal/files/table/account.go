package table

import (
	"maps"
	"slices"
	"strings"

	"github.com/dslconform/dslconform/internal/files/language"
)

// use is what a reader did with a cell.
type use uint8

const (
	unused use = iota
	passedOver
	used
)

// Use counts a cell as used. Reading a number does so too.
func (s *Sheet) Use(row Row, column int) { s.mark(row, column, used) }

// PassOver counts a cell as accounted for, where a reader has a note of its own for not using it.
func (s *Sheet) PassOver(row Row, column int) { s.mark(row, column, passedOver) }

func (s *Sheet) mark(row Row, column int, how use) {
	_, row, column = s.locate(row, column)
	if column >= 0 && column < len(row.facts) {
		row.facts[column].use = max(row.facts[column].use, how)
	}
}

// IsUsed reports whether Use or PassOver was called for a cell.
func (s *Sheet) IsUsed(row Row, column int) bool {
	_, row, column = s.locate(row, column)
	return row.fact(column).use != unused
}

// IsLeftOver reports whether a cell holds a number, or should, that nothing has used.
func (s *Sheet) IsLeftOver(row Row, column int) bool {
	_, row, column = s.locate(row, column)
	cell, about := row.Cell(column), row.fact(column)
	if cell == "" || about.use != unused || about.fromLeft || about.fromAbove {
		return false
	}
	return HoldsNumber(cell) || IsBroken(cell) || IsPackedRow(cell)
}

// leftOver is the unused numbers of one column.
type leftOver struct {
	count       int
	first, last Row
	label       string // the text above the first
}

// Account gives notes for the numbers that nothing has used, and for the hidden cells that something has.
// Every reader ends with it.
func (s *Sheet) Account() []language.Text {
	if s.turned != nil {
		return append(s.turned.source.Account(),
			language.Sprintf("%s was read along its rows, since the range has a header for each row.", s.WhereText()))
	}
	notes := s.concealedNotes()
	byColumn, total, anyUsed := s.leftOvers()
	switch {
	case total > 0 && !anyUsed:
		notes = append(notes, language.Sprintf("%s was not used, and holds %s.", s.WhereText(),
			language.Count(total, "%d number", "%d numbers")))
	case total > 0:
		var parts []language.Text
		for _, column := range slices.Sorted(maps.Keys(byColumn)) {
			parts = append(parts, s.describe(byColumn[column], column))
		}
		notes = append(notes, language.Sprintf("%s: not used: %s.", s.WhereText(), listOfTexts(parts)))
	}
	var covered []string
	for _, cell := range s.covered {
		covered = append(covered, cellName(cell.top, cell.left))
	}
	if covered != nil {
		notes = append(notes, language.Sprintf("%s: not used, since a merged range hides them: %s.", s.WhereText(), ListOf(covered)))
	}
	return notes
}

func (s *Sheet) leftOvers() (byColumn map[int]*leftOver, total int, anyUsed bool) {
	byColumn = map[int]*leftOver{}
	textAbove := map[int]string{}
	for _, row := range s.Rows {
		isTitle := len(row.Texts()) == 1
		for column, cell := range row.Cells {
			isUsed := row.facts[column].use != unused
			anyUsed = anyUsed || isUsed
			switch {
			case isUsed && HoldsNumber(cell):
				textAbove[column] = "-" // what follows a used number is not what its header names
			case s.IsLeftOver(row, column):
				if byColumn[column] == nil {
					byColumn[column] = &leftOver{first: row, label: strings.TrimPrefix(textAbove[column], "-")}
				}
				byColumn[column].count++
				byColumn[column].last = row
				total++
			case cell != "" && !isTitle && textAbove[column] != "-":
				textAbove[column] = cell
			}
		}
	}
	return byColumn, total, anyUsed
}

func (s *Sheet) describe(l *leftOver, column int) language.Text {
	description := language.Sprintf("the number in %s", s.CellName(l.first, column))
	if l.count > 1 {
		description = language.Sprintf("%d numbers from %s to %s", l.count, s.CellName(l.first, column), s.CellName(l.last, column))
	}
	if l.label != "" {
		return language.Sprintf("%s (under %.60q)", description, l.label)
	}
	return description
}

// List joins the first few items for an error, and counts the rest.
func List(items []string) string { return ListOf(items).String() }

// ListOf is List for a note.
func ListOf(items []string) language.Text { return listOfTexts(language.Names(items)) }

// listOfTexts is ListOf for items that have words of ours.
func listOfTexts(items []language.Text) language.Text {
	const mostListed = 12
	if len(items) > mostListed {
		return language.Sprintf("%s, and %d more", language.Commas(items[:mostListed]), len(items)-mostListed)
	}
	return language.Commas(items)
}
