package sheet

import (
	"strings"

	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/internal/files/table"
	"github.com/dslconform/dslconform/reference"
)

func times(factor float64) func(float64) float64 {
	return func(value float64) float64 { return value * factor }
}

// conversions holds, for the unit of an answer, the others that it may be given in. All are in unitKey's form.
var conversions = map[string]map[string]func(float64) float64{
	"bit/s": {"kbit/s": times(1e3), "mbit/s": times(1e6)},
	"hz":    {"khz": times(1e3)},
	"w/hz":  {"mw/hz": times(1e-3), "dbm/hz": reference.FromDBm},
}

var unitSpellings = strings.NewReplacer(" ", "", "(", "", ")", "", "[", "", "]", "",
	"bits", "bit", "bps", "bit/s", "b/s", "bit/s", "/sec", "/s")

func unitKey(unit string) string {
	if strings.Contains(unit, "B/s") {
		return unit // bytes
	}
	return unitSpellings.Replace(strings.ToLower(unit))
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
	switch convert := conversions[unitKey(ours)][unitKey(unit)]; {
	case unit == "" || unitKey(unit) == unitKey(ours):
		return written.Value, nil
	case convert != nil:
		return convert(written.Value), nil
	case !table.IsUnit(unit):
		return 0, table.Unreadable(row.Cell(column), "a number")
	case ours == "":
		return 0, language.Errorf("the answer is in %.20q, and must be a plain number, with no unit", unit)
	}
	return 0, language.Errorf("the answer is in %.20q, and must be in %s", unit, ours)
}
