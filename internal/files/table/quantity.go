package table

import (
	"math"
	"strings"

	"github.com/dslconform/dslconform/internal/files/lazy"
	"github.com/dslconform/dslconform/internal/files/vocabulary"
)

// longestLabel, in bytes, is more than any number, unit or name needs. A longer cell is a note.
const longestLabel = 400

var (
	leadingNumber = lazy.Compile(`^((?:[-+▲△ー] ?)?(?:\d+(?:[.,']\d+| \d{3}\b)*|\.\d+)(?:[eE][-+]?\d+)?) ?(.*)$`)
	// mark is what a printed table puts after a number.
	mark = lazy.Compile(`(?i)^(?:ok|no|ng|[○◯〇×])?[*!]*$`)
)

// Quantity is a number as a cell gives it. Where a workbook's format may scale it, see UnitSize and Level.
type Quantity struct {
	Value     float64
	LastDigit float64 // the weight of the last digit shown
	Suffix    string  // what follows the number in its cell: a unit, a mark, or nothing
	Hint      string  // a unit in the cell's format, or alone in the next cell

	format *numberFormat
}

// Quantity reads a number that a unit or a mark may follow, and counts the cell as used.
func (s *Sheet) Quantity(row Row, column int) (Quantity, error) {
	return s.QuantityIn(row, column, row.Cell(column))
}

// QuantityIn is Quantity for a part of a cell.
func (s *Sheet) QuantityIn(row Row, column int, part string) (Quantity, error) {
	number, suffix, found := SplitNumber(part)
	if !found {
		return Quantity{}, Unreadable(part, "a number")
	}
	value, digits, err := s.parseNumber(row, column, number)
	if err != nil {
		return Quantity{}, err
	}
	quantity := Quantity{
		Value:     value,
		LastDigit: lastDigitOf(digits),
		Suffix:    suffix,
		Hint:      row.UnitHint(column),
		format:    generalFormat,
	}
	inFile, row, column := s.locate(row, column)
	factor := inFile.chosen.factorOf(row.Number, column)
	if format := row.fact(column).format; format != nil {
		quantity.LastDigit = format.lastDigit(Scaled(value, 1/factor))
		quantity.format = format
	}
	quantity.LastDigit *= math.Abs(factor)
	return quantity, nil
}

// UnitHint is the unit in a cell's format, or alone in the next cell, if there is one.
func (r Row) UnitHint(column int) string {
	if format := r.fact(column).format; format != nil && format.unit != "" {
		return format.unit
	}
	if next := r.Cell(column + 1); IsUnit(next) {
		return next
	}
	return ""
}

// HasUnitInFormat reports whether a cell's format shows a unit, which is then surely that cell's.
func (r Row) HasUnitInFormat(column int) bool {
	format := r.fact(column).format
	return format != nil && format.unit != "" && !format.scale.hasPrefix // an M may be either
}

// SplitNumber parts a cell into the number that it starts with, and the rest.
func SplitNumber(cell string) (number, suffix string, found bool) {
	if IsNumber(cell) {
		return cell, "", true
	}
	if len(cell) > longestLabel || !strings.ContainsAny(cell, decimalDigits) {
		return "", "", false
	}
	parts := leadingNumber.FindStringSubmatch(cell)
	if parts == nil || !IsNumber(parts[1]) {
		return "", "", false
	}
	return parts[1], parts[2], true
}

// StartsAsNumber also takes in a mistyped number, so that it gets an error and is not passed over.
func StartsAsNumber(cell string) bool {
	unsigned := strings.TrimLeft(cell[:min(len(cell), longestLabel)], "-+")
	return unsigned != "" && isDigits(unsigned[:1]) || IsNumber(cell)
}

// MayBeNumber is StartsAsNumber without a footnote's number, and with a broken cell.
func MayBeNumber(cell string) bool {
	return StartsAsNumber(cell) && !IsFootnote(cell) || IsBroken(cell)
}

// HoldsNumber reports whether a cell is a number, with at most a unit and a mark after it.
func HoldsNumber(cell string) bool {
	_, suffix, found := SplitNumber(cell)
	if !found || suffix == "" || isUnitOrMark(suffix) {
		return found
	}
	unit, last, _ := strings.Cut(suffix, " ")
	return IsUnit(unit) && mark.MatchString(last)
}

// IsUnit reports whether a cell is a unit alone, be it one that a reader can convert or not.
func IsUnit(cell string) bool {
	return cell != "" && len(cell) <= longestLabel && !isPlainDecimal(cell) && vocabulary.LooksLikeUnit(cell)
}

func isUnitOrMark(text string) bool {
	return IsUnit(strings.TrimRight(text, "*!")) || mark.MatchString(text)
}
