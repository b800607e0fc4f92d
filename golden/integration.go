package golden

import (
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/reference"
)

// A rule's error depends on where its points fall on the curves' corners, so
// it swings with every extra panel. Four tries for each panel follow the
// swings, and the slack covers their tips. The swings shrink with the step, so
// the scan stops at half the coarsest step.
const (
	fewestPanels = reference.ISDNSymbolRateHz / reference.MaxStepHz
	panelsPerTry = 0.25
	slackShare   = 0.1 // of the span
)

// lawfulSpan is the interval that holds the SNR by every lawful rule and step
// (reading R4). It only ever widens, so it can stop once it holds given.
func lawfulSpan(equaliser *reference.Equaliser, field protocol.Field, snrDB float64, given protocol.Values) Interval {
	low, high := snrDB, snrDB
	var span Interval
	for panels := fewestPanels; panels < 2*fewestPanels+panelsPerTry; panels += panelsPerTry {
		for _, rule := range ruleSums(equaliser, reference.ISDNSymbolRateHz/panels) {
			ruleDB := reference.ToDB(rule.signal / rule.noise)
			low, high = min(low, ruleDB), max(high, ruleDB)
		}
		slack := slackShare * (high - low)
		span = Tolerate(field, low-slack, high+slack)
		if given != nil && span.Contains(given.Number(field.Name)) {
			break
		}
	}
	return span
}

// sums is the two integrands, or a weighted sum of them.
type sums struct{ signal, noise float64 }

func (s sums) plus(weight float64, other sums) sums {
	return sums{s.signal + weight*other.signal, s.noise + weight*other.noise}
}

// ruleSums integrates by each rule, up to a common factor. The filter brings
// both integrands to zero at f_sym, so how a rule ends does not matter. The
// trapezoid rule lies between the left and right rectangles.
func ruleSums(equaliser *reference.Equaliser, stepHz float64) [5]sums {
	at := func(steps float64) (point sums) {
		if fHz := steps * stepHz; fHz < reference.ISDNSymbolRateHz {
			point.signal, point.noise = equaliser.Integrands(fHz)
		}
		return point
	}
	var odd, even, midpoint sums
	for k := 1.0; (k-0.5)*stepHz < reference.ISDNSymbolRateHz; k += 2 {
		odd, even = odd.plus(1, at(k)), even.plus(1, at(k+1))
		midpoint = midpoint.plus(1, at(k-0.5)).plus(1, at(k+0.5))
	}
	right := odd.plus(1, even)
	left := right.plus(1, at(0))
	simpson := at(0).plus(4, odd).plus(2, even)
	simpsonAfterOneTrapezoid := sums{}.plus(1.5, at(0)).plus(0.5, at(1)).plus(2, odd).plus(4, even)
	return [...]sums{left, right, midpoint, simpson, simpsonAfterOneTrapezoid}
}
