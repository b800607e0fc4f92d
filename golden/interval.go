package golden

import (
	"math"
	"strconv"

	"github.com/dslconform/dslconform/golden/protocol"
)

// relativeTolerance lets six significant digits pass.
const relativeTolerance = 1e-5

// binaryError lets a rounded number pass though it was held in single precision,
// or made by multiplying: 6013 × 0.01 is not quite 60.13.
const binaryError = 1e-7

// Interval is the accepted range of one output, both ends included.
type Interval struct {
	Low  float64 `json:"low"`
	High float64 `json:"high"`
	// EndsOnly accepts the two ends and nothing between them. It is for a
	// tone whose capacity is within rounding error of a whole number.
	EndsOnly bool `json:"ends_only,omitempty"`
}

// Contains reports whether the interval accepts a number.
func (i Interval) Contains(number float64) bool {
	if i.EndsOnly {
		return number == i.Low || number == i.High
	}
	return i.Low <= number && number <= i.High
}

// Tolerate is the interval accepted for an output whose right value lies from
// low to high. A count is exact, and any other number may be rounded to six
// digits. A rate may also be rounded or cut to whole bit/s, and an SNR to 0.01 dB.
func Tolerate(field protocol.Field, low, high float64) Interval {
	if field.Kind == protocol.Count {
		return Interval{Low: low, High: high, EndsOnly: low != high}
	}
	precision := precisionOf[field.Name]
	allowance := precision.absolute + relativeTolerance*max(math.Abs(low), math.Abs(high))
	low, high = low-allowance, high+allowance
	if precision.lastDigit > 0 {
		low, high = withRounding(low, high, precision.lastDigit)
	}
	return Interval{Low: Round(low), High: Round(high)}
}

// withRounding widens a span just enough to hold each of its numbers when
// rounded to the nearest step, cut towards zero, or cut downwards.
func withRounding(low, high, step float64) (float64, float64) {
	lowest := step * math.Floor(low/step)
	highest := step * max(math.Round(high/step), math.Trunc(high/step))
	return lowest - binaryError*math.Abs(lowest), max(high, highest+binaryError*math.Abs(highest))
}

// Round rounds to the 9 significant digits that are stored. Processors differ
// in the last bits of Exp and Pow, and 9 digits hide that.
func Round(number float64) float64 {
	var digits [24]byte
	rounded, _ := strconv.ParseFloat(string(strconv.AppendFloat(digits[:0], number, 'e', 8, 64)), 64)
	return rounded
}
