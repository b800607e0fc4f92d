package table

import (
	"slices"
	"strings"

	"github.com/dslconform/dslconform/internal/files/lazy"
)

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
	wholeNumber     = lazy.Compile(`^[-+]?\d+$`)
	afterAComma     = lazy.Compile(`^\d+(?:\.\d+)?(?:[eE][-+]?\d+)?$`)
	beforeThousands = lazy.Compile(`^[1-9]\d{0,2}$`)
	thousands       = lazy.Compile(`^\d{3}(?:\.\d+)?$`)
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
	beyond := slices.IndexFunc(row.Cells[min(headerWidth, len(row.Cells)):], IsNumber)
	if beyond < 0 {
		return nil
	}
	err := s.Errorf(row, headerWidth+beyond, "a number with no header; is a decimal comma or a thousands mark unquoted in this row?")
	isShorterData := func(other Row) bool {
		return other.Number >= row.Number-1 && len(other.Cells) < len(row.Cells) && slices.ContainsFunc(other.Cells, IsNumber)
	}
	if slices.ContainsFunc(s.Rows, isShorterData) {
		return err
	}
	return AboutLayout(err)
}
