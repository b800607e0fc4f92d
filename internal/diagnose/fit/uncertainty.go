package fit

import (
	"math"
	"slices"

	"github.com/dslconform/dslconform/internal/diagnose/mistake"
)

// Uncertainty is a range that holds every value of a cause which fits as well as its own. Each end
// is a value that does not fit, or the end of the dial's span. It is the zero span if the answers fix the value closely.
func (e *Evidence) Uncertainty(h mistake.Hypothesis, c mistake.Cause) mistake.Span {
	// Closely is within 3 % of the error, or 0.3 % of the value. Smaller shares would give a range
	// for nearly every value that is measured through a rate.
	const ofTheError, ofTheValue, steps = 0.03, 0.003, 24
	if !c.Dial.Continuous() || c.Value < c.Dial.Span.Low || c.Value > c.Dial.Span.High {
		return mistake.Span{}
	}
	span, i := c.Dial.Span, slices.Index(h, c)
	size := math.Abs(c.Value)
	if span.Logarithmic {
		size = 1
	}
	nudge := max(ofTheError*min(errorOf(c, e.trials[0]), size), ofTheValue*size)
	isLoose := false
	edge := func(nudge, end float64) float64 {
		fitting := fromScale(span, onScale(span, c.Value)+nudge)
		if (fitting-end)*nudge >= 0 {
			return end
		}
		if e.Fits(h.Turned(i, fitting)) {
			isLoose = true
		} else {
			fitting, end = c.Value, fitting
		}
		for step := 0; step < steps && math.Abs(onScale(span, end)-onScale(span, fitting)) > math.Abs(nudge)/100; step++ {
			middle := between(min(fitting, end), max(fitting, end), span.Logarithmic)
			if e.Fits(h.Turned(i, middle)) {
				fitting = middle
			} else {
				end = middle
			}
		}
		return roundAway(end, c.Value)
	}
	low, high := edge(-nudge, span.Low), edge(nudge, span.High)
	isOneTone := c.Dial.CountsTones() && high-low <= 1
	if !isLoose || isOneTone {
		return mistake.Span{}
	}
	return mistake.Span{Low: low, High: high}
}

// roundAway shortens the end of a range without cutting anything off the range.
func roundAway(end, inside float64) float64 {
	const digits = 4
	short := mistake.ToDigits(end, digits)
	if (short-end)*(end-inside) >= 0 {
		return short
	}
	lastDigit := math.Pow10(int(math.Floor(math.Log10(math.Abs(end)))) + 1 - digits)
	return mistake.ToDigits(short+math.Copysign(lastDigit, end-inside), digits)
}
