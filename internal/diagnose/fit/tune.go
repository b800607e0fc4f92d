package fit

import (
	"cmp"
	"math"

	"github.com/dslconform/dslconform/internal/diagnose/mistake"
)

// tune finds the best value of cause i on the sample.
func (s *sample) tune(h mistake.Hypothesis, i int) mistake.Hypothesis {
	if !h[i].IsMistake() {
		return h
	}
	if h[i].Dial.Continuous() {
		return s.tuneByVote(h, i)
	}
	const mostValues = 40 // a longer list was already tried in screening, and would cost too much here
	best, least := h, s.loss(h)
	for _, value := range h[i].Dial.Values {
		if least == 0 || len(h[i].Dial.Values) > mostValues {
			break
		}
		if loss := s.loss(h.Turned(i, value)); loss < least {
			best, least = h.Turned(i, value), loss
		}
	}
	return best
}

// tuneByVote bisects round the present value. Each trial that is missed votes
// for a higher or a lower one, so the few that another mistake spoils do not lead it astray.
func (s *sample) tuneByVote(h mistake.Hypothesis, i int) mistake.Hypothesis {
	best, least := h, s.loss(h)
	low, high := neighbourhood(h[i], s.trials[0])
	atLow, atHigh := s.evaluator(h.Turned(i, low)), s.evaluator(h.Turned(i, high))
	costs, slopes := s.evaluator(h).costs(s.trials), make([]int, len(s.trials))
	for k, t := range s.trials {
		slopes[k] = cmp.Compare(atHigh.result(t), atLow.result(t))
	}
	// Bisection never reaches an end, and a power of 0 is one.
	if low == 0 && s.loss(h.Turned(i, 0)) < least {
		best, least = h.Turned(i, 0), s.loss(h.Turned(i, 0))
	}
	steps := 40
	if s.Op.Whole() {
		steps = 20
	}
	for ; steps > 0 && least > 0; steps-- {
		value := between(low, high, h[i].Dial.Span.Logarithmic)
		ev, tooHigh := s.evaluator(h.Turned(i, value)), 0
		for k, t := range s.trials {
			if slopes[k] != 0 {
				miss := ev.miss(t)
				costs[k] = cost(miss)
				tooHigh += slopes[k] * cmp.Compare(miss, 0)
			}
		}
		if loss := s.weigh(costs); loss < least {
			best, least = h.Turned(i, value), loss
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
	reach := 1.1 * errorOf(c, t)
	low, high = fromScale(span, onScale(span, c.Value)-reach), fromScale(span, onScale(span, c.Value)+reach)
	if math.IsNaN(low) || math.IsNaN(high) || low == high {
		return span.Low, span.High
	}
	return max(low, span.Low), min(high, span.High)
}

func errorOf(c mistake.Cause, t *Trial) float64 {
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
