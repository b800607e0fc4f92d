package fit

import (
	"math"
	"slices"

	"github.com/dslconform/dslconform/internal/diagnose/mistake"
)

// tuneTogether moves all the measured dials at once, by the method of Gauss and
// Newton. Dials that act on the same answers cannot be found one at a time.
func (s *sample) tuneTogether(p mistake.Program) mistake.Program {
	const iterations, mostSetbacks, clearlyBetter = 6, 2, 0.9
	setbacks := 0
	var measured []int
	for i, c := range p {
		if c.Dial.Continuous() && c.Value >= c.Dial.Span.Low && c.Value <= c.Dial.Span.High && s.actsOn(p, i) {
			measured = append(measured, i)
		}
	}
	best, least := p, s.loss(p)
	if len(measured) < 2 {
		return best
	}
	for range iterations {
		if least == 0 || setbacks == mostSetbacks {
			break
		}
		p = s.newtonStep(p, measured)
		loss := s.loss(p)
		if loss > clearlyBetter*least {
			setbacks++
		}
		if loss < least {
			best, least = p, loss
		}
	}
	for digits := 5; digits >= 1; digits-- {
		rounded := slices.Clone(p)
		for _, i := range measured {
			rounded[i].Value = mistake.ToDigits(p[i].Value, digits)
		}
		if loss := s.loss(rounded); loss <= least {
			best, least = rounded, loss
		}
	}
	return best
}

func moved(p mistake.Program, i int, by float64) mistake.Program {
	span := p[i].Dial.Span
	value := fromScale(span, onScale(span, p[i].Value)+by)
	return p.Turned(i, min(max(value, span.Low), span.High))
}

// residuals are from each answer to a program's result.
func (s *sample) residuals(p mistake.Program) []float64 {
	g, residuals := s.guess(p), make([]float64, len(s.trials))
	for k, t := range s.trials {
		residuals[k] = t.distance(g.result(t), t.Got, t.Got)
	}
	return residuals
}

func (s *sample) newtonStep(p mistake.Program, measured []int) mistake.Program {
	// A rate moves in steps, so a slope must be taken over many of them.
	const nudgeShare = 0.15
	residuals := s.residuals(p)
	slopes, nudges := make([][]float64, len(measured)), make([]float64, len(measured))
	for j, i := range measured {
		nudges[j] = nudgeShare * reachOf(p[i], s.trials[0])
		below := s.residuals(moved(p, i, -nudges[j]))
		slopes[j] = s.residuals(moved(p, i, nudges[j]))
		for k := range slopes[j] {
			slopes[j][k] = (slopes[j][k] - below[k]) / 2
		}
	}
	for j, steps := range leastSquares(slopes, residuals, s.robustWeights(residuals)) {
		if !math.IsNaN(steps) {
			p = moved(p, measured[j], -steps*nudges[j])
		}
	}
	return p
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
		doubt := 1e-3 + typical + sizes[k] + 100*t.anyRuleDB
		weights[k] = 1 / (doubt * doubt)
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
	const damping = 1 + 1e-9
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
