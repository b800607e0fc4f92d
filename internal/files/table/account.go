package table

import (
	"fmt"
	"maps"
	"regexp"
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
	first, last int    // rows' numbers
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
			parts = append(parts, byColumn[column].describe(column))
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
					byColumn[column] = &leftOver{first: row.Number, label: strings.TrimPrefix(textAbove[column], "-")}
				}
				byColumn[column].count++
				byColumn[column].last = row.Number
				total++
			case cell != "" && !isTitle && textAbove[column] != "-":
				textAbove[column] = cell
			}
		}
	}
	return byColumn, total, anyUsed
}

func (l *leftOver) describe(column int) string {
	description := "the number in " + cellName(l.first, column)
	if l.count > 1 {
		description = fmt.Sprintf("%d numbers from %s to %s", l.count, cellName(l.first, column), cellName(l.last, column))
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

// IsPackedRow reports whether a cell looks like a whole row that was written with another separator.
func IsPackedRow(cell string) bool {
	if len(cell) > longestLabel || !strings.ContainsAny(cell, decimalDigits) || IsNumber(cell) {
		return false
	}
	pieces := strings.FieldsFunc(cell, func(r rune) bool { return strings.ContainsRune(separators+" ", r) })
	numbers := 0
	for _, piece := range pieces {
		if IsNumber(piece) {
			numbers++
		}
	}
	return numbers >= 2 && 2*numbers >= len(pieces) && !strings.ContainsAny(cell, ":()=~")
}

var (
	wholeNumber     = regexp.MustCompile(`^[-+]?\d+$`)
	afterAComma     = regexp.MustCompile(`^\d+(?:\.\d+)?(?:[eE][-+]?\d+)?$`)
	beforeThousands = regexp.MustCompile(`^[1-9]\d{0,2}$`)
	thousands       = regexp.MustCompile(`^\d{3}(?:\.\d+)?$`)
)

// CheckUnsplit refuses a number that an unquoted comma may have cut in two, as in 1,500. That shows in a row
// that is wider than its header, or in three digits where the next column should hold no number.
func (s *Sheet) CheckUnsplit(row Row, column, headerWidth int, nextHoldsNoNumber bool) error {
	if s.separator != ',' || len(row.Cells) <= headerWidth && !nextHoldsNoNumber {
		return nil
	}
	cell, next := row.Cell(column), row.Cell(column+1)
	isSplit := beforeThousands.MatchString(cell) && thousands.MatchString(next)
	if len(row.Cells) > headerWidth && (nextHoldsNoNumber || row.Cells[len(row.Cells)-1] != "") {
		isSplit = wholeNumber.MatchString(cell) && afterAComma.MatchString(next)
	}
	if isSplit {
		return s.Errorf(row, column, `%s,%s may be one number, cut in two by its comma; `+
			`write it with no thousands mark and with a decimal point, or in quotes`, cell, next)
	}
	return nil
}

// CheckHeaded refuses a number that lies beyond the end of a text file's header.
func (s *Sheet) CheckHeaded(row Row, headerWidth int) error {
	if s.Name != "" || s.turned != nil {
		return nil
	}
	for column := headerWidth; column < len(row.Cells); column++ {
		if IsNumber(row.Cells[column]) {
			return s.Errorf(row, column, "a number with no header; is a decimal comma or a thousands mark unquoted in this row?")
		}
	}
	return nil
}
