package golden

import (
	"math"
	"strconv"

	"github.com/dslconform/dslconform/golden/protocol"
)

// relativeTolerance lets six significant digits pass.
const relativeTolerance = 1e-5

// absoluteTolerance is added only where terms cancel. A noise density or a
// power gain is tiny by nature, and gets none.
var absoluteTolerance = map[string]float64{
	"gain":          1e-7,
	"capacity_bits": 1e-7,
	"gap_db":        1e-5,
	"snr_db":        1e-3,
}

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
// low to high. A count is exact, and any other number may be rounded to six digits.
func Tolerate(field protocol.Field, low, high float64) Interval {
	if field.Kind == protocol.Count {
		return Interval{Low: low, High: high, EndsOnly: low != high}
	}
	allowance := absoluteTolerance[field.Name] + relativeTolerance*max(math.Abs(low), math.Abs(high))
	return Interval{Low: Round(low - allowance), High: Round(high + allowance)}
}

// Round rounds to the 9 significant digits that are stored. Processors differ
// in the last bits of Exp and Pow, and 9 digits hide that.
func Round(number float64) float64 {
	var digits [24]byte
	rounded, _ := strconv.ParseFloat(string(strconv.AppendFloat(digits[:0], number, 'e', 8, 64)), 64)
	return rounded
}
