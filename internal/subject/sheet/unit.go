package sheet

import (
	"strings"

	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/internal/files/table"
	"github.com/dslconform/dslconform/internal/files/vocabulary"
)

// converter gives nil for a unit that cannot be converted to ours.
func converter(written, ours string) func(float64) float64 {
	plain := func(unit string) string { return strings.TrimSuffix(strings.ToLower(strings.Trim(unit, "()[]")), "s") }
	to, isKnown := vocabulary.UnitNamed(ours)
	from, isOfItsKind := vocabulary.UnitNamed(written)
	isOfItsKind = isOfItsKind && isKnown && from.Kind == to.Kind
	switch {
	case written == "", isOfItsKind && from.Equals(to), !isKnown && plain(written) == plain(ours):
		return func(number float64) float64 { return number }
	case isOfItsKind && to.Size == 1 && to.Kind != vocabulary.Loss:
		return from.ToBase
	}
	return nil
}

// answerIn reads a number, and converts it from the unit of its cell or its header to ours.
func (p page) answerIn(row table.Row, column int, ours string) (float64, error) {
	written, err := p.Quantity(row, column)
	if err != nil {
		return 0, err
	}
	unit := written.Suffix
	if unit == "" && table.IsUnit(p.units[column]) {
		unit = p.units[column]
	}
	switch convert := converter(unit, ours); {
	case convert != nil:
		return convert(written.Value), nil
	case !table.IsUnit(unit):
		return 0, table.Unreadable(row.Cell(column), "a number")
	case ours == "":
		return 0, language.Errorf("the answer is in %.20q, and must be a plain number, with no unit", unit)
	}
	return 0, language.Errorf("the answer is in %.20q, and must be in %s", unit, ours)
}
