package table

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/dslconform/dslconform/internal/files/text"
)

// Use counts a cell as used, or as accounted for in some other way. Reading a number does so too.
func (s *Sheet) Use(row Row, column int) {
	_, row, column = s.locate(row, column)
	if column >= 0 && column < len(row.facts) {
		row.facts[column].used = true
	}
}

// IsUsed reports whether Use was called for a cell.
func (s *Sheet) IsUsed(row Row, column int) bool {
	_, row, column = s.locate(row, column)
	return row.fact(column).used
}

// IsLeftOver reports whether a cell holds a number, or should, that nothing has used.
func (s *Sheet) IsLeftOver(row Row, column int) bool {
	_, row, column = s.locate(row, column)
	cell, about := row.Cell(column), row.fact(column)
	if cell == "" || about.used || about.fromLeft || about.fromAbove {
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

// Account gives a note for the numbers that nothing has used. Every reader ends with it.
func (s *Sheet) Account() []string {
	var notes []string
	byColumn, total, anyUsed := s.leftOvers()
	switch {
	case total > 0 && !anyUsed:
		notes = append(notes, fmt.Sprintf("%s was not used, and holds %s.", s.Where(), text.Count(total, "number")))
	case total > 0:
		var parts []string
		for _, column := range slices.Sorted(maps.Keys(byColumn)) {
			parts = append(parts, s.describe(byColumn[column], column))
		}
		notes = append(notes, fmt.Sprintf("%s: not used: %s.", s.Where(), List(parts)))
	}
	if len(s.hidden) > 0 {
		notes = append(notes, fmt.Sprintf("%s: not used, since a merged range hides them: %s.", s.Where(), List(s.hidden)))
	}
	return notes
}

func (s *Sheet) leftOvers() (byColumn map[int]*leftOver, total int, anyUsed bool) {
	byColumn = map[int]*leftOver{}
	textAbove := map[int]string{}
	for _, row := range s.Rows {
		isTitle := len(row.Texts()) == 1
		for column, cell := range row.Cells {
			isUsed := row.facts[column].used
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

func (s *Sheet) describe(l *leftOver, column int) string {
	description := "the number in " + s.CellName(l.first, column)
	if l.count > 1 {
		description = fmt.Sprintf("%d numbers from %s to %s", l.count, s.CellName(l.first, column),
			s.CellName(l.last, column))
	}
	if l.label != "" {
		description += fmt.Sprintf(" (under %.60q)", l.label)
	}
	return description
}

// List joins the first few items for a note, and counts the rest.
func List(items []string) string {
	const mostListed = 12
	if len(items) > mostListed {
		return fmt.Sprintf("%s, and %d more", strings.Join(items[:mostListed], ", "), len(items)-mostListed)
	}
	return strings.Join(items, ", ")
}
