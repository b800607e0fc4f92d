package fit

import (
	"math"
	"slices"

	"github.com/dslconform/dslconform/internal/diagnose/mistake"
)

// Uncertainty is the span of the values of a cause that fit as well as its
// own. It is the zero span if the answers fix the value closely.
func (e *Evidence) Uncertainty(p mistake.Program, c mistake.Cause) mistake.Span {
	// Closely is within a small share of the error, or a smaller one of the value.
	const ofTheError, ofTheValue, steps = 0.03, 0.003, 24
	if !c.Dial.Continuous() || c.Value < c.Dial.Span.Low || c.Value > c.Dial.Span.High {
		return mistake.Span{}
	}
	span, i := c.Dial.Span, slices.Index(p, c)
	size := math.Abs(c.Value)
	if span.Logarithmic {
		size = 1
	}
	nudge := max(ofTheError*min(reachOf(c, e.trials[0]), size), ofTheValue*size)
	edge := func(nudge, end float64) float64 {
		fitting := fromScale(span, onScale(span, c.Value)+nudge)
		if (fitting-end)*nudge >= 0 || !e.Fits(p.Turned(i, fitting)) {
			return c.Value
		}
		for step := 0; step < steps && math.Abs(onScale(span, end)-onScale(span, fitting)) > math.Abs(nudge)/100; step++ {
			middle := between(min(fitting, end), max(fitting, end), span.Logarithmic)
			if e.Fits(p.Turned(i, middle)) {
				fitting = middle
			} else {
				end = middle
			}
		}
		return mistake.ToDigits(end, 4)
	}
	low, high := edge(-nudge, span.Low), edge(nudge, span.High)
	isOneTone := c.Dial.CountsTones() && high-low <= 1
	if low == high || isOneTone {
		return mistake.Span{}
	}
	return mistake.Span{Low: low, High: high}
}
