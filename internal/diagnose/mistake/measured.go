package mistake

import (
	"math"
	"slices"

	"github.com/dslconform/dslconform/internal/diagnose/model"
	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/reference"
)

// MeasuredFilter is the filter, of any shape, that gives the tones these weights in ISDN's
// integrals. differs is false if it is too like the method's to be told from it.
func MeasuredFilter(weights []float64) (c Cause, differs bool) {
	const clearly = 0.02
	shape, farthestTone, farthest := smoothGains(weights), 0, 0.0
	right := func(tone int) float64 {
		gain, _ := reference.Filter(float64(tone)*reference.ToneSpacingHz, reference.ISDNSymbolRateHz)
		return gain
	}
	for tone, gain := range shape {
		if off := math.Abs(gain - right(tone)); off > farthest {
			farthestTone, farthest = tone, off
		}
	}
	const says = "your integrals act as if the filter had another shape: at %s it is %.2f of its peak; it should be %.2f there."
	gains := gainsOf(weights)
	dial := &Dial{Name: "filter-shape", Clause: "1.2", kind: choice, says: says, Values: []float64{0}}
	dial.of(WithUnit(float64(farthestTone)*reference.ToneSpacingHz, "Hz"), shape[farthestTone], right(farthestTone))
	dial.Otherwise = language.Sprintf("clause 1.1 or 3.2: the filter is right, and the integrals' limits or step widths are wrong.")
	dial.OtherClauses = []string{"1.1", "3.2"}
	dial.set = func(m *model.Model, _ float64) { m.Filter.Table = &gains }
	return Cause{Dial: dial}, farthest > clearly
}

// gainsOf is the filter for which the trapezoid rule on the tones gives the weights, with a peak of 1.
func gainsOf(weights []float64) reference.Curve {
	gains := slices.Clone(weights)
	gains[0] *= 2
	peak := slices.Max(gains)
	for tone, weight := range gains {
		gains[tone] = math.Sqrt(weight / peak)
	}
	return reference.Curve{StepHz: reference.ToneSpacingHz, Values: gains}
}

// smoothGains takes out the ripple that a rule such as Simpson's puts on the weights.
func smoothGains(weights []float64) []float64 {
	const last = 2
	window := []float64{1, 4, 6, 4, 1}
	smooth := make([]float64, len(weights)-last)
	for tone := range smooth {
		for i, share := range window {
			neighbour := max(tone+i-last, last-tone-i) // the filter is even, so tone −k is tone k
			if neighbour == 0 {
				share *= 2
			}
			smooth[tone] += share * weights[neighbour]
		}
	}
	smooth[0] /= 2
	return gainsOf(smooth).Values
}

// Stair is the load that a tone gets from a capacity on.
type Stair struct{ FromBits, LoadBits float64 }

// MeasuredLoads is the way of loading a tone, whatever its formula, that has these stairs.
func MeasuredLoads(stairs []Stair) Cause {
	const mostTold = 8
	var told []language.Text
	for _, stair := range stairs[:min(len(stairs), mostTold)] {
		told = append(told, language.Sprintf("%s from a capacity of %.4g", WithUnit(stair.LoadBits, "bits"), stair.FromBits))
	}
	const says = "your tones get %s; the method gives n bits from a capacity of n, for n from 2 to 8."
	load := func(capacityBits float64) (bits float64) {
		for _, stair := range stairs {
			if capacityBits >= stair.FromBits {
				bits = stair.LoadBits
			}
		}
		return bits
	}
	dial := &Dial{Name: "load-thresholds", Clause: "4.3", kind: choice, says: says, Values: []float64{0}}
	dial.of(language.Commas(told))
	dial.Otherwise = language.Sprintf("clause 1.3: the capacity itself is wrong, or both it and the rounding are.")
	// Stairs at whole capacities show that the capacity is right. They are measured to far better than this.
	const wholeWithin = 1e-3
	if slices.ContainsFunc(stairs, func(s Stair) bool { return math.Abs(s.FromBits-math.Round(s.FromBits)) > wholeWithin }) {
		dial.OtherClauses = []string{"1.3"}
	}
	dial.set = func(m *model.Model, _ float64) { m.Load.Table = load }
	return Cause{Dial: dial}
}
