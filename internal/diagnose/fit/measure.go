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

// knots are values across a dial's span, in rising order. They crowd round
// centre, since a dial's effect need not grow steadily far from it.
func knots(span mistake.Span, centre float64) []float64 {
	if !(centre >= span.Low && centre <= span.High) {
		return []float64{span.Low, between(span.Low, span.High, span.Logarithmic), span.High}
	}
	towards := func(end float64) float64 {
		const share = 0.12
		if span.Logarithmic {
			return centre * math.Pow(end/centre, share)
		}
		return centre + share*(end-centre)
	}
	return slices.Compact([]float64{span.Low, towards(span.Low), centre, towards(span.High), span.High})
}

// solve finds a value of cause i at which a program meets one trial.
func (e *Evidence) solve(p mistake.Program, i int, t *Trial) (value float64, found bool) {
	dial := p[i].Dial
	missAt := func(value float64) float64 { return e.guess(p.Turned(i, value)).miss(t) }
	right := dial.RightIn(t.Place())
	values := knots(dial.Span, right)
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
	return bisect(missAt, mistake.Span{Low: values[k], High: values[k+1], Logarithmic: dial.Span.Logarithmic}, misses[k] < misses[k+1], e.isNearEnough(right)), true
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
	const mostSteps = 44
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

// tune finds the best value of cause i on the sample.
func (s *sample) tune(p mistake.Program, i int) mistake.Program {
	if !p[i].IsMistake() {
		return p
	}
	if p[i].Dial.Continuous() {
		return s.tuneByVote(p, i)
	}
	const mostValues = 40 // a longer list has had its turn on the anchors
	best, least := p, s.loss(p)
	for _, value := range p[i].Dial.Values {
		if least == 0 || len(p[i].Dial.Values) > mostValues {
			break
		}
		if loss := s.loss(p.Turned(i, value)); loss < least {
			best, least = p.Turned(i, value), loss
		}
	}
	return best
}

// tuneByVote bisects round the present value. Each trial that is missed votes
// for a higher or a lower one, so the few that another mistake spoils do not lead it astray.
func (s *sample) tuneByVote(p mistake.Program, i int) mistake.Program {
	best, least := p, s.loss(p)
	low, high := neighbourhood(p[i], s.trials[0])
	atLow, atHigh := s.guess(p.Turned(i, low)), s.guess(p.Turned(i, high))
	costs, slopes := s.guess(p).costs(s.trials), make([]int, len(s.trials))
	for k, t := range s.trials {
		slopes[k] = cmp.Compare(atHigh.result(t), atLow.result(t))
	}
	// Bisection never reaches an end, and a power of 0 is one.
	if low == 0 && s.loss(p.Turned(i, 0)) < least {
		best, least = p.Turned(i, 0), s.loss(p.Turned(i, 0))
	}
	steps := 40
	if s.Op.Whole() {
		steps = 20
	}
	for ; steps > 0 && least > 0; steps-- {
		value := between(low, high, p[i].Dial.Span.Logarithmic)
		g, tooHigh := s.guess(p.Turned(i, value)), 0
		for k, t := range s.trials {
			if slopes[k] != 0 {
				miss := g.miss(t)
				costs[k] = cost(miss)
				tooHigh += slopes[k] * cmp.Compare(miss, 0)
			}
		}
		if loss := s.weigh(costs); loss < least {
			best, least = p.Turned(i, value), loss
		}
		switch {
		case tooHigh > 0:
			high = value
		case tooHigh < 0:
			low = value
		default:
			steps = 0
		}
	}
	return best
}

// neighbourhood reaches a little further on each side of a cause's value than that is from the right one.
func neighbourhood(c mistake.Cause, t *Trial) (low, high float64) {
	span := c.Dial.Span
	reach := 1.1 * reachOf(c, t)
	low, high = fromScale(span, onScale(span, c.Value)-reach), fromScale(span, onScale(span, c.Value)+reach)
	if math.IsNaN(low) || math.IsNaN(high) || low == high {
		return span.Low, span.High
	}
	return max(low, span.Low), min(high, span.High)
}

func reachOf(c mistake.Cause, t *Trial) float64 {
	span := c.Dial.Span
	reach := math.Abs(onScale(span, c.Value) - onScale(span, c.Dial.RightIn(t.Place())))
	if reach > 0 && !math.IsInf(reach, 0) {
		return reach
	}
	return (onScale(span, span.High) - onScale(span, span.Low)) / 20
}

func onScale(span mistake.Span, value float64) float64 {
	if span.Logarithmic {
		return math.Log(value)
	}
	return value
}

func fromScale(span mistake.Span, position float64) float64 {
	if span.Logarithmic {
		return math.Exp(position)
	}
	return position
}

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
	if low == high {
		return mistake.Span{}
	}
	return mistake.Span{Low: low, High: high}
}
