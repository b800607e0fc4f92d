package mistake

import (
	"math"
	"slices"
	"strconv"

	"github.com/dslconform/dslconform/internal/diagnose/model"
	"github.com/dslconform/dslconform/internal/files/language"
)

// Advice says what is wrong, and what is right. If the value is known
// only to lie in a span, it says so.
func (c Cause) Advice(within Span) language.Text {
	m, narrowed := c.Catalogued()
	advice := c.sentence(within)
	if m != nil && !c.OnlySwitchesOff(within) {
		advice = m.Advice
	}
	if where := c.whereWrong(); where != (model.Place{}) && (m == nil || narrowed) {
		advice = language.Sentences(advice, language.Sprintf("This happens only %s.", PlaceText(where)))
	}
	return language.Sentences(advice, c.Dial.rangeText(within))
}

// rangeText leaves a range open where it reaches the end of the dial's span, since no value beyond was tried.
func (d *Dial) rangeText(within Span) language.Text {
	switch openBelow, openAbove := within.Low <= d.Span.Low, within.High >= d.Span.High; {
	case within == Span{}:
		return language.Text{}
	case openBelow && openAbove:
		return language.Sprintf("The answers do not show the value.")
	case openBelow:
		return d.boundText(within.High, true)
	case openAbove:
		return d.boundText(within.Low, false)
	}
	return language.Sprintf("The answers fit any value from %s to %s.", d.Spell(within.Low), d.Spell(within.High))
}

// boundText turns the bound round for a value that is written by its size: under −3 dB is "at least 3 dB too low".
func (d *Dial) boundText(bound float64, isUpper bool) language.Text {
	if isTurnedRound := d.withSign != nil && bound < 0; isUpper != isTurnedRound {
		return language.Sprintf("The answers show only that the value is at most %s.", d.Spell(bound))
	}
	return language.Sprintf("The answers show only that the value is at least %s.", d.Spell(bound))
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

func (c Cause) sentence(within Span) language.Text {
	value := c.Dial.Spell(c.Value)
	var rights language.Text
	for i, number := range c.rights() {
		right := WithUnit(number, c.Dial.Unit)
		if right == value { // they differ only after the sixth digit
			value = digitsWithUnit(strconv.FormatFloat(c.Value, 'g', -1, 64), c.Dial.Unit)
		}
		if i > 0 {
			right = language.Sprintf("%s or %s", rights, right)
		}
		rights = right
	}
	if c.OnlySwitchesOff(within) {
		value = language.Verbatim("x")
		if c.Dial.withSign != nil {
			value = c.Dial.withSign(c.Value, value)
		}
	} else if within != (Span{}) {
		value = language.Sprintf("about %s", value)
	}
	return language.Sprintf(c.Dial.says, c.Dial.about...).Replace("{value}", value).Replace("{right}", rights)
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
