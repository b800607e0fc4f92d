// Package table reads CSV and xlsx files as people save them.
package table

import (
	"bytes"
	"fmt"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"
	"golang.org/x/text/width"

	"github.com/dslconform/dslconform/internal/files/text"
)

// Limits on one file, beside text.MaxFileBytes.
const (
	maxUnzippedBytes = 128 << 20
	MaxRows          = 200_000
	maxCells         = 5_000_000
)

// Sheet is a CSV file, or one sheet of a workbook.
type Sheet struct {
	Path string
	Name string // empty for CSV
	Rows []Row  // those that are not empty

	marks       marks
	columnMarks map[int]marks
}

// Row is a row of cells, trimmed, with full-width characters made plain.
type Row struct {
	Number int // as an editor shows it
	Cells  []string
}

// Cell is the cell in a column, counted from 0. It is empty if there is none.
func (r Row) Cell(column int) string {
	if column < 0 || column >= len(r.Cells) {
		return ""
	}
	return r.Cells[column]
}

// Uncalculated reports whether a row ends, at column, in a formula with no
// value. A workbook's row otherwise ends at its last value.
func (s *Sheet) Uncalculated(row Row, column int) bool {
	return s.Name != "" && len(row.Cells) == column+1 && row.Cells[column] == ""
}

// Parse reads a file's contents. It goes by them, and not by the file's name.
func Parse(path string, data []byte) ([]*Sheet, error) {
	var sheets []*Sheet
	var err error
	switch {
	case bytes.HasPrefix(data, []byte("PK\x03\x04")):
		sheets, err = parseWorkbook(path, data)
	case bytes.HasPrefix(data, []byte("\xd0\xcf\x11\xe0")):
		err = fmt.Errorf("this is an old .xls or a password-protected workbook; save it as plain .xlsx or CSV")
	default:
		sheets, err = parseCSV(path, text.Decode(data))
	}
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return sheets, nil
}

// Place names a cell for a message.
func (s *Sheet) Place(row Row, column int) string {
	letters, _ := excelize.ColumnNumberToName(column + 1)
	if s.Name == "" {
		return fmt.Sprintf("%s, line %d (cell %s%[2]d)", s.Path, row.Number, letters)
	}
	return fmt.Sprintf("%s, sheet %q, cell %s%d", s.Path, s.Name, letters, row.Number)
}

// budget counts what a file has used of the limits.
type budget struct{ rows, cells int }

func (s *Sheet) add(number int, cells []string, used *budget) error {
	if used.cells += len(cells); used.cells > maxCells {
		return fmt.Errorf("more cells than the limit of %d", maxCells)
	}
	for i, cell := range cells {
		cells[i] = Clean(cell)
		s.noteDecimalMark(i, cells[i])
	}
	if !slices.ContainsFunc(cells, func(cell string) bool { return cell != "" }) {
		return nil
	}
	if used.rows++; used.rows > MaxRows {
		return fmt.Errorf("more rows than the limit of %d", MaxRows)
	}
	s.Rows = append(s.Rows, Row{number, cells})
	return nil
}

var lookalikes = strings.NewReplacer(
	"\u2212", "-", "\u2010", "-", "\u2011", "-", "\u2012", "-", "\u2013", "-", "\u2014", "-", "\u2015", "-",
	"\u00a0", " ", "\u2009", " ", "\u202f", " ", "\u200b", "", "\u200e", "", "\u200f", "", "\u2060", "", "\n", " ",
	"\u2019", "'", "㎐", "Hz", "㎑", "kHz", "㎒", "MHz", "㏈", "dB", "㎞", "km",
)

// Clean makes text comparable with a cell.
func Clean(cell string) string {
	if strings.ContainsFunc(cell, func(r rune) bool { return r > '~' || r == '\n' }) {
		cell = lookalikes.Replace(width.Fold.String(cell))
	}
	if formula, quoted := strings.CutPrefix(cell, `="`); quoted { // how CSV forces text on Excel
		cell = strings.TrimSuffix(formula, `"`)
	}
	return strings.TrimPrefix(strings.TrimSpace(cell), "'")
}

// Key is a header in a form that ignores case, and spaces for underscores.
func Key(header string) string {
	return strings.Join(strings.FieldsFunc(strings.ToLower(header), func(r rune) bool { return r == ' ' || r == '_' }), "_")
}
