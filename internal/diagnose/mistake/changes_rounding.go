package mistake

import (
	"math"
	"strconv"

	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/reference"
)

// roundings are the ways of rounding. Programs differ in what they do with a half.
var roundings = []struct {
	key   string
	says  language.Format
	round func(float64) float64
}{
	{"nearest", "%s is rounded to the nearest {value}, or read from a table with such steps; keep it exact.", math.RoundToEven},
	{"half-up", "%s is rounded to the nearest {value}, or read from a table with such steps; keep it exact.", math.Round},
	{"down", "%s is rounded down to a multiple of {value}, or read from a table with such steps; keep it exact.", math.Floor},
	{"up", "%s is rounded up to a multiple of {value}, or read from a table with such steps; keep it exact.", math.Ceil},
	{"cut", "%s is rounded towards zero to a multiple of {value}, or read from a table with such steps; keep it exact.", math.Trunc},
}

func inSteps(round func(float64) float64, step, value float64) float64 {
	const slack = 1 + 1e-13 // so that a whole number of steps stays whole
	steps := value / step
	if whole := math.Round(steps); math.Abs(steps) <= math.Abs(whole)*slack && math.Abs(whole) <= math.Abs(steps)*slack {
		steps = whole
	}
	if perUnit := math.Round(1 / step); step < 1 && math.Abs(perUnit*step-1) < 1e-12 {
		return round(steps) / perUnit // 0.1 times 30 is not quite 3
	}
	return step * round(steps)
}

// rounded tries each way of rounding to each step.
func (q quantity) rounded(steps ...float64) []*Dial {
	var all []*Dial
	for _, way := range roundings {
		if way.key == "cut" && q.span.Low >= 0 {
			continue // the same as down
		}
		dial := q.dial("rounded", way.says, Span{}, func(step float64) func(float64) float64 {
			return func(value float64) float64 { return inSteps(way.round, step, value) }
		})
		all = append(all, dial.among(steps...).rightAt(0).keyed(q.key+"-rounded-"+way.key))
	}
	return all
}

var decibelSteps = []float64{0.01, 0.05, 0.1, 0.125, 0.2, 0.25, 0.5, 1, 2, 3}

// roundedInDB tries the roundings of a power that has been turned into dB or dBm.
func (q quantity) roundedInDB() []*Dial {
	toDB, fromDB := reference.ToDB, reference.FromDB
	if q.unit == "W/Hz" {
		toDB, fromDB = reference.ToDBm, reference.FromDBm
	}
	var all []*Dial
	for _, way := range roundings {
		if way.key == "half-up" {
			continue // a computed level is never on a half
		}
		dial := q.dial("rounded", way.says, Span{}, func(stepDB float64) func(float64) float64 {
			return func(value float64) float64 { return fromDB(inSteps(way.round, stepDB, toDB(value))) }
		})
		all = append(all, dial.in("dB").among(decibelSteps...).rightAt(0))
	}
	return all
}

// shortened tries keeping only a few significant digits.
func (q quantity) shortened() []*Dial {
	const says = "%s keeps only {value}; keep at least 6 significant digits."
	dial := q.dial("digits", says, Span{}, func(digits float64) func(float64) float64 {
		return func(value float64) float64 { return ToDigits(value, int(digits)) }
	})
	return []*Dial{dial.in("digits").among(5, 4, 3, 2, 1).rightAt(6)}
}

// ToDigits rounds to some significant digits.
func ToDigits(value float64, digits int) float64 {
	var buffer [32]byte
	rounded, _ := strconv.ParseFloat(string(strconv.AppendFloat(buffer[:0], value, 'e', digits-1, 64)), 64)
	return rounded
}

// inDecimals tries keeping a fixed number of decimals, which turns a tiny number into 0.
func (q quantity) inDecimals(fewest, most int) []*Dial {
	const says = "%s keeps only {value}, which loses small values; keep at least 6 significant digits."
	dial := q.dial("digits", says, Span{}, func(decimals float64) func(float64) float64 {
		return func(value float64) float64 { return inSteps(math.Round, math.Pow10(-int(decimals)), value) }
	})
	return []*Dial{dial.in("decimals").among(multiples(1, fewest, most)...).keyed(q.key + "-decimals")}
}
