package table

import (
	"fmt"

	"github.com/xuri/excelize/v2"

	"github.com/dslconform/dslconform/internal/files/text"
)

// Where names the sheet for a message.
func (s *Sheet) Where() string {
	if s.Name == "" {
		return text.Line(s.Path, 400)
	}
	return fmt.Sprintf("%s, sheet %q", text.Line(s.Path, 400), s.Name)
}

// Place names a cell for a message.
func (s *Sheet) Place(row Row, column int) string {
	s, row, column = s.locate(row, max(column, 0))
	if column < len(s.fields) {
		return fmt.Sprintf("%s, row %d, field %.60q", s.Where(), row.Number, s.fields[column])
	}
	if s.Name == "" {
		return fmt.Sprintf("%s, line %d (cell %s)", s.Where(), row.Number, cellName(row.Number, column))
	}
	return fmt.Sprintf("%s, cell %s", s.Where(), cellName(row.Number, column))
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
	return fmt.Errorf("%s: %w", s.Place(row, column), fmt.Errorf(format, arguments...))
}

func cellName(rowNumber, column int) string {
	letters, _ := excelize.ColumnNumberToName(column + 1)
	return fmt.Sprint(letters, rowNumber)
}
