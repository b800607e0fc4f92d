package working

import (
	"math"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
)

// span is a value that is known only to some digits. The true one lies from low to high,
// and mid is what the figures give as they are written.
type span struct{ low, mid, high float64 }

// unknown is what follows from a spreadsheet's error, or from a negative power.
var unknown = span{low: 0, mid: math.NaN(), high: math.Inf(1)}

func exactly(value float64) span { return span{value, value, value} }

func (s span) isKnown() bool { return !math.IsNaN(s.mid) }

// through applies a formula that rises with its input. An end that the formula refuses is left open.
func (s span) through(formula func(float64) (float64, error)) span {
	return s.with(exactly(0), func(x, _ float64) (float64, error) { return formula(x) })
}

// with applies a formula that rises with both of its inputs.
func (s span) with(other span, formula func(float64, float64) (float64, error)) span {
	at := func(x, y, ifRefused float64) float64 {
		result, err := formula(x, y)
		if err != nil || math.IsNaN(result) {
			return ifRefused
		}
		return result
	}
	return span{
		low:  at(s.low, other.low, unknown.low),
		mid:  at(s.mid, other.mid, unknown.mid),
		high: at(s.high, other.high, unknown.high),
	}
}

// reversed is for the input of a formula that falls.
func (s span) reversed() span { return span{s.high, s.mid, s.low} }

func (s span) plus(other span) span {
	return s.with(other, func(x, y float64) (float64, error) { return x + y, nil })
}

func (s span) times(other span) span {
	return s.with(other, func(x, y float64) (float64, error) { return x * y, nil })
}

func (s span) over(other span) span {
	return s.with(other.reversed(), func(x, y float64) (float64, error) { return x / y, nil })
}

// widened stays at 0 or above, as every quantity of the method does.
func (s span) widened(by float64) span { return span{max(s.low-by, 0), s.mid, s.high + by} }

// holding widens a span until it holds another.
func (s span) holding(other span) span {
	return span{min(s.low, other.low), s.mid, max(s.high, other.high)}
}

// toSixDigits adds the tolerance that the suite gives every single formula.
func (s span) toSixDigits() span {
	return span{s.low - math.Abs(s.low)*sixDigits, s.mid, s.high + math.Abs(s.high)*sixDigits}
}

var sixDigits = golden.Tolerate(protocol.Field{}, 1, 1).High - 1

func (s span) overlaps(other span) bool { return s.low <= other.high && other.low <= s.high }
