// Package table reads CSV files, xlsx workbooks and text printouts as people save them.
// It remembers which numbers were read, so that a reader can account for the rest.
package table

import (
	"bytes"
	"errors"
	"fmt"
	"slices"

	"github.com/dslconform/dslconform/internal/files/text"
)

// Limits on one file, beside text.MaxFileBytes.
const (
	maxUnzippedBytes = 128 << 20
	MaxRows          = 200_000
	maxColumns       = 16_384
	maxCells         = 5_000_000
)

// Sheet is a text file, or one sheet of a workbook.
type Sheet struct {
	Path string
	Name string // empty for a text file
	Rows []Row  // those that are not empty

	separator   rune // of a text file
	isHidden    bool
	takesRanges bool      // it was opened by a table's name, where a range may follow the file
	chosen      selection // zero unless a range chose its cells
	covered     []area    // cells whose numbers lie under a merged range
	fields      []string  // the columns' names, if the rows are records
	turned      *turned   // nil unless this is a transposed view

	marks        marks
	columnMarks  map[int]columnMarks
	assumesPoint bool // nothing in the file speaks for a decimal comma
	doubtsPoint  bool // in a workbook, text such as 3.008 may have a thousands mark
}

// Row is a row of cells, trimmed, with full-width characters made plain.
// A merged range has its value in every cell, and a formula with no stored value is its text, from the "=".
type Row struct {
	Number int // as an editor shows it
	Cells  []string

	facts []fact // one for each cell
}

// fact is what is known of a cell beside its text.
type fact struct {
	format    *numberFormat // nil unless a workbook stores a number here
	fromLeft  bool          // a merged range brought the value from a column on the left
	fromAbove bool
	concealed concealment
	use       use
}

func newRow(number int, cells []string) Row {
	return Row{Number: number, Cells: cells, facts: make([]fact, len(cells))}
}

// Cell is the cell in a column, counted from 0. It is empty if there is none.
func (r Row) Cell(column int) string {
	if column < 0 || column >= len(r.Cells) {
		return ""
	}
	return r.Cells[column]
}

func (r Row) fact(column int) fact {
	if column < 0 || column >= len(r.facts) {
		return fact{}
	}
	return r.facts[column]
}

// FromLeft reports whether a cell continues a merged range that starts on its left.
func (r Row) FromLeft(column int) bool { return r.fact(column).fromLeft }

// FromAbove reports whether a cell continues a merged range that starts above it.
func (r Row) FromAbove(column int) bool { return r.fact(column).fromAbove }

// Texts lists the cells that are not empty, with a merged range once.
func (r Row) Texts() []string {
	var texts []string
	for column, cell := range r.Cells {
		if cell != "" && !r.FromLeft(column) {
			texts = append(texts, cell)
		}
	}
	return texts
}

// widen makes room for a column.
func (r *Row) widen(column int, used *budget) error {
	missing := column + 1 - len(r.Cells)
	if missing <= 0 {
		return nil
	}
	if err := used.spendCells(missing); err != nil {
		return err
	}
	r.Cells = append(r.Cells, make([]string, missing)...)
	r.facts = append(r.facts, make([]fact, missing)...)
	return nil
}

// Parse reads a file's contents. It goes by them, and not by the file's name.
func Parse(path string, data []byte) ([]*Sheet, error) {
	var sheets []*Sheet
	var err error
	switch {
	case bytes.HasPrefix(data, []byte(oldWorkbookMark)):
		err = errors.New("this is an old .xls or a password-protected workbook; save it as plain .xlsx or CSV")
	case isArchive(data):
		sheets, err = parseWorkbook(path, data)
	default:
		sheets = make([]*Sheet, 1)
		if sheets[0], err = parseTextIn(path, text.Decode(data), selection{area: area{top: 1, bottom: toTheEnd}}); err != nil {
			err = AboutLayout(err)
		}
	}
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return sheets, nil
}

const workbookMark, oldWorkbookMark = "PK\x03\x04", "\xd0\xcf\x11\xe0"

func isArchive(data []byte) bool {
	return bytes.HasPrefix(data, []byte(workbookMark)) || bytes.HasPrefix(data, []byte(oldWorkbookMark))
}

// budget counts what a file has used of the limits.
type budget struct{ rows, cells int }

func (b *budget) spendCells(count int) error {
	b.cells += count
	if b.cells > maxCells {
		return fmt.Errorf("more cells than the limit of %d", maxCells)
	}
	return nil
}

func (s *Sheet) addCells(number int, cells []string, used *budget) error {
	if err := used.spendCells(len(cells)); err != nil {
		return err
	}
	for column, cell := range cells {
		cells[column] = Clean(cell)
	}
	return s.add(newRow(number, cells), used)
}

// add takes a row whose cells are clean and paid for.
func (s *Sheet) add(row Row, used *budget) error {
	if !slices.ContainsFunc(row.Cells, func(cell string) bool { return cell != "" }) {
		return nil
	}
	used.rows++
	if used.rows > MaxRows {
		return fmt.Errorf("more rows than the limit of %d", MaxRows)
	}
	for column, cell := range row.Cells {
		s.noteDecimalMark(column, cell)
	}
	s.Rows = append(s.Rows, row)
	return nil
}
