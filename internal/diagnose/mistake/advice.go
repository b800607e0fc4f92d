package mistake

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/dslconform/dslconform/internal/diagnose/model"
)

// Advice says what is wrong, and what is right. If the value is known
// only to lie in a span, it says so.
func (c Cause) Advice(within Span) string {
	m, narrowed := c.Catalogued()
	advice := c.sentence(within != Span{})
	if m != nil {
		advice = m.Advice
	}
	if where := c.whereWrong(); where != (model.Place{}) && (m == nil || narrowed) {
		advice += " This is so only " + where.String() + "."
	}
	if within != (Span{}) {
		advice += " The answers put the value anywhere from " + c.Dial.Spell(within.Low) + " to " + c.Dial.Spell(within.High) + "."
	}
	return advice
}

// whereWrong narrows the place of a table's cell to the columns in which its value is not the right one.
func (c Cause) whereWrong() model.Place {
	where, wrong := c.Place, columnsIn(c.Place)
	wrong = slices.DeleteFunc(wrong, func(column model.Place) bool { return c.Dial.RightIn(column) == c.Value })
	if c.Dial.kind != tableCell || len(wrong) == 0 {
		return where
	}
	first := wrong[0]
	allShare := func(part model.Place) bool {
		return !slices.ContainsFunc(wrong, func(column model.Place) bool { return !part.Covers(column) })
	}
	if c.Dial.Clause != "4.2" {
		if allShare(model.Place{Placement: first.Placement}) {
			where.Placement = first.Placement
		}
		return where
	}
	if allShare(model.Place{System: first.System}) {
		where.System = first.System
	}
	if allShare(model.Place{Direction: first.Direction}) {
		where.Direction = first.Direction
	}
	return where
}

func (c Cause) sentence(approximate bool) string {
	value := c.Dial.Spell(c.Value)
	var rights []string
	for _, right := range c.rights() {
		rights = append(rights, WithUnit(right, c.Dial.Unit))
	}
	if slices.Contains(rights, value) { // they differ only after the sixth digit
		value = strings.TrimSpace(strconv.FormatFloat(c.Value, 'g', -1, 64) + " " + c.Dial.Unit)
	}
	if approximate {
		value = "about " + value
	}
	return strings.NewReplacer("{value}", value, "{right}", strings.Join(rights, " or ")).Replace(c.Dial.says)
}

// rights lists the method's values that the cause replaces.
func (c Cause) rights() []float64 {
	return slices.DeleteFunc(c.Dial.rightsIn(c.Place), func(right float64) bool { return right == c.Value })
}

// Figures gives the value in the program and in the method. Either is nil where there is none.
func (c Cause) Figures() (measured, expected *float64) {
	if c.Dial.kind == shape || c.Dial.kind == choice || c.Dial.kind == placementChoice {
		return nil, nil
	}
	if !math.IsInf(c.Value, 0) {
		measured = &c.Value
	}
	if rights := c.rights(); len(rights) > 0 {
		expected = &rights[0]
	}
	return measured, expected
}

// Spell writes a value of the dial as its sentence does.
func (d *Dial) Spell(value float64) string {
	if d.spell != nil {
		return d.spell(value)
	}
	return WithUnit(value, d.Unit)
}

// WithUnit writes a number to six digits, and then its unit.
func WithUnit(value float64, unit string) string {
	digits := strconv.FormatFloat(value, 'g', 6, 64)
	if size := math.Abs(value); size >= 1e5 && size < 1e9 {
		digits = strconv.FormatFloat(math.Round(value), 'f', 0, 64)
	}
	if value == 1 && !strings.Contains(unit, "/") {
		unit = strings.TrimSuffix(unit, "s")
	}
	return strings.TrimSpace(digits + " " + unit)
}
