package fit

import (
	"cmp"
	"math"
	"slices"

	"github.com/dslconform/dslconform/internal/diagnose/mistake"
)

// between is the roundest number strictly inside an interval, and of those the
// nearest its middle. Bisecting by it finds a round value before any longer one.
func between(low, high float64, logarithmic bool) float64 {
	if low < 0 && high > 0 {
		return 0
	}
	if logarithmic && low > 0 && high > 20*low {
		return mistake.ToDigits(math.Pow(10, math.Round(math.Log10(low*high)/2)), 1)
	}
	middle := (low + high) / 2
	for digits := 1; digits < 12; digits++ {
		if round := mistake.ToDigits(middle, digits); low < round && round < high {
			return round
		}
	}
	return middle
}

// gridValues are values across a dial's span, in rising order. They crowd round
// centre, since a dial's effect need not grow steadily far from it.
func gridValues(span mistake.Span, centre float64) []float64 {
	if !(centre >= span.Low && centre <= span.High) {
		return []float64{span.Low, between(span.Low, span.High, span.Logarithmic), span.High}
	}
	towards := func(end float64) float64 {
		const share = 0.12 // smaller finds the nearer of two solutions more often, and brackets fewer large errors
		if span.Logarithmic {
			return centre * math.Pow(end/centre, share)
		}
		return centre + share*(end-centre)
	}
	return slices.Compact([]float64{span.Low, towards(span.Low), centre, towards(span.High), span.High})
}

// solve finds a value of cause i at which a hypothesis meets one trial.
func (e *Evidence) solve(h mistake.Hypothesis, i int, t *Trial) (value float64, found bool) {
	dial := h[i].Dial
	missAt := func(value float64) float64 { return e.evaluator(h.Turned(i, value)).miss(t) }
	right := dial.RightIn(t.Place())
	values := gridValues(dial.Span, right)
	misses := make([]float64, len(values))
	last := len(values) - 1
	misses[0], misses[last] = missAt(values[0]), missAt(values[last])
	if misses[0] == misses[last] {
		return 0, false // the dial does nothing here
	}
	for k := 1; k < last; k++ {
		misses[k] = missAt(values[k])
	}
	if values[0] == 0 && misses[0] == 0 {
		return 0, true
	}
	var brackets []int
	for k := range last {
		if misses[k]*misses[k+1] <= 0 && misses[k] != misses[k+1] {
			brackets = append(brackets, k)
		}
	}
	if brackets == nil {
		return 0, false
	}
	centre := slices.Index(values, right)
	k := slices.MinFunc(brackets, func(a, b int) int {
		return cmp.Compare(max(a-centre, centre-1-a), max(b-centre, centre-1-b))
	})
	bracket := mistake.Span{Low: values[k], High: values[k+1], Logarithmic: dial.Span.Logarithmic}
	rising := misses[k] < misses[k+1]
	return bisect(missAt, bracket, rising, e.isNearEnough(right)), true
}

// isNearEnough stops the costly search for a whole calculation once the error is
// known to a few per cent. Tuning takes it further, if it is worth that.
func (e *Evidence) isNearEnough(right float64) func(low, high float64) bool {
	const share = 0.02
	return func(low, high float64) bool {
		distance := math.Abs(low)
		if !math.IsNaN(right) {
			distance = min(math.Abs(low-right), math.Abs(high-right))
		}
		return e.Op.Whole() && high-low < share*distance
	}
}

func bisect(missAt func(float64) float64, within mistake.Span, rising bool, isNearEnough func(low, high float64) bool) float64 {
	const mostSteps = 44 // enough for six digits across the widest span
	low, high := within.Low, within.High
	value := low
	for step := 0; step < mostSteps && !isNearEnough(low, high); step++ {
		value = between(low, high, within.Logarithmic)
		miss := missAt(value)
		switch {
		case miss == 0:
			return value
		case (miss < 0) == rising:
			low = value
		default:
			high = value
		}
	}
	return value
}
