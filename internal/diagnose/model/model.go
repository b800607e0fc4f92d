// Package model states the method with every number adjustable and every
// intermediate value open to change. Left alone, it gives the reference's
// answers. Package mistake names the ways of changing it.
package model

import (
	"math"

	"github.com/dslconform/dslconform/reference"
)

// Model is the method as it applies in one [Place]. A model serves for one
// calculation only, since a site may remember what has passed through it.
type Model struct {
	Place Place

	Filter     Filter
	Line       Line
	NEXT, FEXT Coupling
	Noise      Noise
	Gap        Gap
	Tone       Tone
	Load       Load
	Rate       Rate
	Verdict    Verdict
	Table1     Table1
	Losses     Losses

	// These inputs reach more than one formula.
	LengthM, VictimOhm, DisturberOhm Site

	// These parts exist only in the whole calculations.
	Channel   Channel
	Band      Band
	Equaliser Equaliser
}

var right = Model{
	Filter:    Filter{Pi: math.Pi, Pedestal: 1, Swing: 1, Divisor: 2, Power: 1, CutOffShare: 1},
	Line:      Line{MetresPerKm: 1000, DecibelDivisor: 10},
	NEXT:      rightCoupling(1.5, 0),
	FEXT:      rightCoupling(2, 1),
	Noise:     Noise{BackgroundWPerHz: 1e-17, CrosstalkPower: 1, SumPower: 1},
	Gap:       Gap{UncodedDB: 9.75, CodingGainWeight: -1, MarginWeight: 1},
	Tone:      Tone{GainPower: 1, GapDivisor: 10, One: 1, LogBase: 2},
	Load:      Load{Round: math.Floor, FewestBits: 2, MostBits: 8},
	Rate:      Rate{SymbolsPerSecond: 4000, NEXTSymbols: 214, FEXTSymbols: 126, AllSymbols: 340},
	Verdict:   Verdict{RequiredDB: reference.ISDNRequiredSNRDB},
	Band:      Band{Stride: 1},
	Equaliser: rightEqualiser,
}

// New is the right method for a place.
func New(place Place) *Model {
	m := &Model{}
	m.reset(place)
	return m
}

func (m *Model) reset(place Place) {
	*m = right
	m.Place = place
	m.Noise.Heard = HeardBy(place.Receiver, place.Timing == Synchronous)
	if place.System != "" {
		m.Table1 = Table1Of(place.System, place.Direction)
	}
	if place.Placement != "" {
		m.Losses = LossesOf(place.Placement)
	}
}

// Site is a point that a value passes through. The nil site leaves it alone.
type Site func(float64) float64

// Add makes a further change to the values that pass.
func (s *Site) Add(change func(float64) float64) {
	earlier := *s
	if earlier == nil {
		*s = change
		return
	}
	*s = func(value float64) float64 { return change(earlier(value)) }
}

func (s Site) pass(value float64) float64 {
	if s == nil {
		return value
	}
	return s(value)
}

// power spares the usual exponents the cost of math.Pow, since it runs for every tone.
func power(base, exponent float64) float64 {
	if exponent == 1 {
		return base
	}
	if exponent == 0 {
		return 1
	}
	return unusualPower(base, exponent)
}

func unusualPower(base, exponent float64) float64 {
	switch {
	case exponent == 2:
		return base * base
	case exponent == 1.5:
		return base * math.Sqrt(base)
	case exponent == -1:
		return 1 / base
	case base > 0:
		return math.Exp(exponent * math.Log(base))
	}
	return math.Pow(base, exponent)
}
