package mistake

import "github.com/dslconform/dslconform/reference"

// formula is one replaceable part of a calculation.
type formula[In, Out any] func(In) Out

// given changes what the formula is given.
func (f *formula[In, Out]) given(change func(*In)) {
	inner := *f
	*f = func(in In) Out {
		change(&in)
		return inner(in)
	}
}

// then changes what the formula returns.
func (f *formula[In, Out]) then(change func(In, Out) Out) {
	inner := *f
	*f = func(in In) Out { return change(in, inner(in)) }
}

func unchanged[T any](value T) T { return value }

// The formulas' inputs.
type (
	rollOff   struct{ fHz, symbolRateHz float64 }
	gapTerms  struct{ codingGainDB, marginDB float64 }
	line      struct{ dbPerKm, lengthM float64 }
	crosstalk struct {
		reference.Coupling
		lossDB float64
		line
	}
	hearing struct {
		receiver    reference.Receiver
		synchronous bool
		next, fext  float64
	}
	tone    struct{ psd, powerGain, noise, gapDB float64 }
	bitmaps struct {
		annex              reference.Annex
		nextBits, fextBits float64
	}
	column struct {
		system    reference.System
		direction reference.Direction
	}
	lookup struct {
		curve *reference.Curve
		fHz   float64
	}
	// setting is a whole calculation's loop, with the choices made for its victim.
	setting struct {
		reference.Loop
		receiver          reference.Receiver
		victimOhm         float64
		signal, near, far reference.Curve
	}
	// spot is what ISDN's integrands are made of at one frequency.
	spot struct{ signal, noise, powerGain, filter float64 }
	pair struct{ signal, noise float64 }
)
