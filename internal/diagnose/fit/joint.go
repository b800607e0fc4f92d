package fit

import (
	"math"
	"slices"

	"github.com/dslconform/dslconform/internal/diagnose/mistake"
)

// tuneTogether moves all the measured dials at once, by the method of Gauss and
// Newton. Dials that act on the same answers cannot be found one at a time.
func (s *sample) tuneTogether(h mistake.Hypothesis) mistake.Hypothesis {
	// Near a true fit each step gains far more than a tenth, so further steps would go to false ones.
	const iterations, mostSetbacks, clearlyBetter = 6, 2, 0.9
	setbacks := 0
	var measured []int
	for i, c := range h {
		if c.Dial.Continuous() && c.Value >= c.Dial.Span.Low && c.Value <= c.Dial.Span.High && s.actsOn(h, i) {
			measured = append(measured, i)
		}
	}
	best, least := h, s.loss(h)
	if len(measured) < 2 {
		return best
	}
	for range iterations {
		if least == 0 || setbacks == mostSetbacks {
			break
		}
		h = s.newtonStep(h, measured)
		loss := s.loss(h)
		if loss > clearlyBetter*least {
			setbacks++
		}
		if loss < least {
			best, least = h, loss
		}
	}
	for digits := 5; digits >= 1; digits-- {
		rounded := slices.Clone(h)
		for _, i := range measured {
			rounded[i].Value = mistake.ToDigits(h[i].Value, digits)
		}
		if loss := s.loss(rounded); loss <= least {
			best, least = rounded, loss
		}
	}
	return best
}

func moved(h mistake.Hypothesis, i int, by float64) mistake.Hypothesis {
	span := h[i].Dial.Span
	value := fromScale(span, onScale(span, h[i].Value)+by)
	return h.Turned(i, min(max(value, span.Low), span.High))
}

// residuals are from each answer to a hypothesis's result.
func (s *sample) residuals(h mistake.Hypothesis) []float64 {
	ev, residuals := s.evaluator(h), make([]float64, len(s.trials))
	for k, t := range s.trials {
		residuals[k] = t.distance(ev.result(t), t.Got, t.Got)
	}
	return residuals
}

func (s *sample) newtonStep(h mistake.Hypothesis, measured []int) mistake.Hypothesis {
	// A rate moves in steps, so a slope must be taken over many of them.
	const nudgeShare = 0.15
	residuals := s.residuals(h)
	slopes, nudges := make([][]float64, len(measured)), make([]float64, len(measured))
	for j, i := range measured {
		nudges[j] = nudgeShare * errorOf(h[i], s.trials[0])
		below := s.residuals(moved(h, i, -nudges[j]))
		slopes[j] = s.residuals(moved(h, i, nudges[j]))
		for k := range slopes[j] {
			slopes[j][k] = (slopes[j][k] - below[k]) / 2
		}
	}
	for j, steps := range leastSquares(slopes, residuals, s.robustWeights(residuals)) {
		if !math.IsNaN(steps) {
			h = moved(h, measured[j], -steps*nudges[j])
		}
	}
	return h
}

// robustWeights trust a trial less, the further it is off and the more it depends on the integration rule.
func (s *sample) robustWeights(residuals []float64) []float64 {
	sizes := make([]float64, len(residuals))
	for k, residual := range residuals {
		sizes[k] = math.Abs(residual)
	}
	typical := slices.Sorted(slices.Values(sizes))[len(sizes)*2/3]
	weights := make([]float64, len(sizes))
	for k, t := range s.trials {
		spread := 1e-3 + typical + sizes[k] + 100*t.anyRuleDB
		weights[k] = 1 / (spread * spread)
	}
	return weights
}

// leastSquares finds the sum of multiples of the columns that comes nearest to target.
func leastSquares(columns [][]float64, target, weights []float64) []float64 {
	dot := func(a, b []float64) float64 {
		sum := 0.0
		for k := range a {
			if term := weights[k] * a[k] * b[k]; !math.IsNaN(term) {
				sum += term
			}
		}
		return sum
	}
	// The normal equations, a row for each column, with the right-hand side last.
	const damping = 1 + 1e-9 // keeps two dials with one effect from making the equations singular
	n := len(columns)
	rows := make([][]float64, n)
	for j, column := range columns {
		for _, other := range columns {
			rows[j] = append(rows[j], dot(column, other))
		}
		rows[j] = append(rows[j], dot(column, target))
		rows[j][j] = damping*rows[j][j] + math.SmallestNonzeroFloat64
	}
	for pivot := range n {
		for j := range n {
			factor := rows[j][pivot] / rows[pivot][pivot]
			for k := pivot; j != pivot && k <= n; k++ {
				rows[j][k] -= factor * rows[pivot][k]
			}
		}
	}
	multiples := make([]float64, n)
	for j := range n {
		multiples[j] = rows[j][n] / rows[j][j]
	}
	return multiples
}
