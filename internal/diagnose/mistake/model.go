package mistake

import (
	"math"

	"github.com/dslconform/dslconform/reference"
)

// model is the method with every part replaceable. Unchanged, each formula is
// the reference's, and a mistake wraps one or two of them.
type model struct {
	filter     formula[rollOff, float64]
	gap        formula[gapTerms, float64]
	lineGain   formula[line, float64]
	next, fext formula[crosstalk, float64]
	noise      formula[hearing, float64]
	capacity   formula[tone, float64]
	truncate   formula[float64, float64]
	annexARate formula[float64, float64]
	annexCRate formula[bitmaps, float64]
	compatible formula[float64, bool]
	parameters formula[column, reference.Parameters]
	loss       formula[reference.Placement, reference.CrosstalkLoss]

	// These parts exist only in the whole calculations.
	setting        formula[setting, setting]
	sample         formula[lookup, float64]
	integrands     formula[spot, pair]
	decibels       formula[float64, float64]
	integration    integration
	toneHz         formula[float64, float64]
	skipped        formula[int, bool]
	truncateTheSum bool
}

func newModel() *model {
	m := &model{
		filter:   func(in rollOff) float64 { return orNaN(reference.Filter(in.fHz, in.symbolRateHz)) },
		gap:      func(in gapTerms) float64 { return orNaN(reference.SNRGap(in.codingGainDB, in.marginDB)) },
		lineGain: func(in line) float64 { return orNaN(reference.LineGain(in.dbPerKm, in.lengthM)) },
		next:     func(in crosstalk) float64 { return orNaN(reference.NEXT(in.Coupling, in.lossDB)) },
		noise: func(in hearing) float64 {
			return orNaN(reference.Noise(in.receiver, in.synchronous, in.next, in.fext))
		},
		capacity: func(in tone) float64 {
			return orNaN(reference.ToneCapacity(in.psd, in.powerGain, in.noise, in.gapDB))
		},
		truncate: func(capacityBits float64) float64 { return orNaN(reference.Truncate(max(capacityBits, 0))) },
		// The rates are linear, and a mistaken load need not be whole.
		annexARate: func(bits float64) float64 { return bits * orNaN(reference.AnnexARate(1)) },
		annexCRate: func(in bitmaps) float64 {
			return in.nextBits*orNaN(reference.AnnexCRate(in.annex, 340, 0))/340 + in.fextBits*orNaN(reference.AnnexCRate(in.annex, 0, 340))/340
		},
		compatible: func(snrDB float64) bool { return orZero(reference.ISDNCompatible(snrDB)) },
		parameters: func(in column) reference.Parameters { return orZero(reference.ParametersOf(in.system, in.direction)) },
		loss:       func(in reference.Placement) reference.CrosstalkLoss { return orZero(reference.CrosstalkLossOf(in)) },

		setting: unchanged[setting],
		sample:  func(in lookup) float64 { return in.curve.At(in.fHz) },
		integrands: func(in spot) pair {
			return pair{4 * in.signal * in.filter * in.filter, in.noise / in.powerGain * in.filter * in.filter}
		},
		decibels:    reference.ToDB,
		integration: integration{symbolRateHz: reference.ISDNSymbolRateHz, toShare: 1},
		toneHz:      unchanged[float64],
		skipped:     func(int) bool { return false },
	}
	// A mistake in the line's gain reaches FEXT too.
	m.fext = func(in crosstalk) float64 {
		return orNaN(reference.FEXT(in.Coupling, in.lossDB, 0, in.lengthM)) * m.lineGain(in.line)
	}
	return m
}

// orNaN is for a mistake that has led outside a formula's domain.
func orNaN[T int | float64](value T, err error) float64 {
	if err != nil {
		return math.NaN()
	}
	return float64(value)
}

// orZero is for inputs that the protocol has checked.
func orZero[T any](value T, _ error) T { return value }
