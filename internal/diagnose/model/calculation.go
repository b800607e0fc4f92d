package model

import (
	"sync"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/reference"
)

// Change makes a program's mistakes in the right model for some place.
type Change func(*Model)

// Calculation is a question whose inputs have been read, so that it can be put
// to thousands of models quickly.
type Calculation struct {
	Place Place
	run   func(*Model, Run) float64
}

// Run says how a calculation is made.
type Run struct {
	Change Change // nil makes no mistake
	// Output chooses among the operation's outputs. A boolean is given as 1 or 0.
	Output int
	// ErrorBits is added to every computed capacity, to stand for rounding error.
	ErrorBits float64
}

// Result makes the calculation.
func (c Calculation) Result(run Run) float64 {
	m := spareModels.Get().(*Model)
	defer spareModels.Put(m)
	run.prepare(m, c.Place)
	return c.run(m, run)
}

// spareModels saves a search from allocating a model for each of its million calculations.
var spareModels = sync.Pool{New: func() any { return &Model{} }}

func (r Run) prepare(m *Model, place Place) {
	m.reset(place)
	m.Tone.errorBits = r.ErrorBits
	if r.Change != nil {
		r.Change(m)
	}
}

// Prepare reads a question.
func Prepare(q protocol.Question) (Calculation, error) {
	var c Calculation
	formulas := c.keepingFormulas()
	c.keepWholeCalculations(&formulas)
	_, err := formulas.Answer(q)
	return c, err
}

// keep makes c a formula of the model for a place.
func (c *Calculation) keep(place Place, formula func(*Model, Run) float64) error {
	c.Place, c.run = place, formula
	return nil
}

// keepingFormulas answer nothing. Each keeps its typed inputs in c, for later.
func (c *Calculation) keepingFormulas() protocol.Formulas {
	anywhere := func(formula func(*Model) float64) error {
		return c.keep(Place{}, func(m *Model, _ Run) float64 { return formula(m) })
	}
	return protocol.Formulas{
		Filter: func(fHz, symbolRateHz float64) (float64, error) {
			return 0, anywhere(func(m *Model) float64 { return m.Filter.gain(fHz, symbolRateHz) })
		},
		SNRGap: func(codingGainDB, marginDB float64) (float64, error) {
			return 0, anywhere(func(m *Model) float64 { return m.Gap.db(codingGainDB, marginDB) })
		},
		LineGain: func(dbPerKm, lengthM float64) (float64, error) {
			return 0, anywhere(func(m *Model) float64 { return m.Line.gain(dbPerKm, m.LengthM.pass(lengthM)) })
		},
		NEXT: func(in reference.Coupling, npslDB float64) (float64, error) {
			return 0, anywhere(func(m *Model) float64 { return m.next(in, npslDB) })
		},
		FEXT: func(in reference.Coupling, fpslDB, dbPerKm, lengthM float64) (float64, error) {
			return 0, anywhere(func(m *Model) float64 { return m.fext(in, fpslDB, dbPerKm, lengthM) })
		},
		Noise: func(receiver reference.Receiver, synchronous bool, next, fext float64) (float64, error) {
			place := Place{Receiver: receiver, Timing: timingOf(synchronous)}
			return 0, c.keep(place, func(m *Model, _ Run) float64 { return m.Noise.total(next, fext, 1) })
		},
		ToneCapacity: func(sent, gain, noise, gapDB float64) (float64, error) {
			return 0, anywhere(func(m *Model) float64 { return m.Tone.capacity(sent, gain, noise, m.Tone.gapRatio(gapDB)) })
		},
		Truncate: func(capacityBits float64) (int, error) {
			return 0, anywhere(func(m *Model) float64 { return m.Load.bits(capacityBits) })
		},
		ToneBits: func(sent, gain, noise, gapDB float64) (int, error) {
			return 0, anywhere(func(m *Model) float64 {
				return m.Load.bits(m.Tone.capacity(sent, gain, noise, m.Tone.gapRatio(gapDB)))
			})
		},
		AnnexARate: func(bits int) (float64, error) {
			return 0, c.keep(placeOfAnnex(reference.AnnexA), func(m *Model, _ Run) float64 {
				return m.Rate.annexA(float64(bits))
			})
		},
		AnnexCRate: func(annex reference.Annex, nextBits, fextBits int) (float64, error) {
			return 0, c.keep(placeOfAnnex(annex), func(m *Model, _ Run) float64 {
				return m.Rate.annexC(annex, float64(nextBits), float64(fextBits))
			})
		},
		ISDNCompatible: func(snrDB float64) (bool, error) {
			return false, anywhere(func(m *Model) float64 { return m.Verdict.compatible(snrDB) })
		},
		ParametersOf: func(system reference.System, direction reference.Direction) (reference.Parameters, error) {
			place := Place{System: system, Direction: direction}
			return reference.Parameters{}, c.keep(place, func(m *Model, run Run) float64 {
				return m.Table1.outputs()[run.Output]
			})
		},
		CrosstalkLossOf: func(placement reference.Placement) (reference.CrosstalkLoss, error) {
			return reference.CrosstalkLoss{}, c.keep(Place{Placement: placement}, func(m *Model, run Run) float64 {
				return m.Losses.outputs()[run.Output]
			})
		},
	}
}

func (c *Calculation) keepWholeCalculations(formulas *protocol.Formulas) {
	formulas.ISDNSNR = func(loop reference.Loop, signal reference.Curve) (float64, error) {
		place := Place{
			Direction: loop.Direction,
			Receiver:  reference.ReceiverISDN,
			Timing:    timingOf(loop.Disturber.Synchronous),
		}
		return 0, c.keep(place, func(m *Model, _ Run) float64 { return m.isdnSNR(&loop, &signal) })
	}
	formulas.ADSLRate = func(loop reference.Loop, system reference.System, annex reference.Annex) (float64, error) {
		place := placeOfAnnex(annex)
		place.Direction = loop.Direction
		place.System = system
		place.Timing = timingOf(loop.Disturber.Synchronous)
		return 0, c.keep(place, func(m *Model, run Run) float64 { return m.adslRate(&loop, run) })
	}
}
