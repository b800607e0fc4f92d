package table

import (
	"fmt"

	"github.com/xuri/excelize/v2"

	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/internal/files/text"
)

// longestPath is the characters of a file's name that a message shows.
const longestPath = 400

// Where names the sheet for an error.
func (s *Sheet) Where() string { return s.WhereText().String() }

// WhereText names the sheet for a note.
func (s *Sheet) WhereText() language.Text {
	if s.Name == "" {
		return language.Verbatim(text.Line(s.Path, longestPath))
	}
	return language.Sprintf("%s, sheet %q", text.Line(s.Path, longestPath), s.Name)
}

// Place names a cell for an error.
func (s *Sheet) Place(row Row, column int) string { return s.PlaceText(row, column).String() }

// PlaceText names a cell for a result.
func (s *Sheet) PlaceText(row Row, column int) language.Text {
	isGivenHeader := s.isGivenHeader(row)
	s, row, column = s.locate(row, max(column, 0))
	switch {
	case isGivenHeader && s.chosen.byRows:
		return language.Sprintf("%s, the header given for row %d", s.WhereText(), row.Number)
	case column < len(s.fields):
		return language.Sprintf("%s, row %d, field %.60q", s.WhereText(), row.Number, s.fields[column])
	case s.isGivenHeader(row):
		return language.Sprintf("%s, the header given for column %s", s.WhereText(), columnName(column))
	case s.Name == "":
		return language.Sprintf("%s, line %d (cell %s)", s.WhereText(), row.Number, cellName(row.Number, column))
	}
	return language.Sprintf("%s, cell %s", s.WhereText(), cellName(row.Number, column))
}

// CellName is a cell's name in the file, such as B3.
func (s *Sheet) CellName(row Row, column int) string {
	if s.fields != nil {
		return fmt.Sprint("row ", row.Number)
	}
	_, row, column = s.locate(row, column)
	return cellName(row.Number, column)
}

// Errorf is an error that starts with a cell's place.
func (s *Sheet) Errorf(row Row, column int, format string, arguments ...any) error {
	cause := fmt.Errorf("%s: %w", s.Place(row, column), fmt.Errorf(format, arguments...))
	_, row, _ = s.locate(row, max(column, 0))
	return &cellError{error: cause, sheet: s.Name, row: row.Number}
}

// cellError keeps its place, so that advice can be about the table there.
type cellError struct {
	error
	sheet string
	row   int
}

func (e *cellError) Unwrap() error { return e.error }

func cellName(rowNumber, column int) string { return fmt.Sprint(columnName(column), rowNumber) }

func columnName(column int) string {
	letters, _ := excelize.ColumnNumberToName(column + 1)
	return letters
}
