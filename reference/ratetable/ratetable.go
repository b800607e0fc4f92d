// Package ratetable works out what one disturber leaves for each victim.
package ratetable

import (
	"math"

	"github.com/dslconform/dslconform/reference"
)

// What modems do and the method does not (reading R9).
const (
	pilotTone   = 64
	rateStepBPS = 32000
)

// Study is everything that the cells of one table share.
type Study struct {
	Cable      reference.Curve // dB/km
	Disturber  reference.Disturber
	NPSLDB     float64
	FPSLDB     float64
	ISDNSignal reference.Curve // W/Hz
	Pilot      bool            // leave tone 64 unloaded
	RoundRates bool            // round rates down to 32 kbit/s
}

// Cell is a place in the table.
type Cell struct {
	LengthM   float64
	Victim    Victim
	Direction reference.Direction
}

// Loop is the line that a cell is about.
func (s Study) Loop(cell Cell) reference.Loop {
	return reference.Loop{
		Direction: cell.Direction, LengthM: cell.LengthM,
		NPSLDB: s.NPSLDB, FPSLDB: s.FPSLDB, Cable: s.Cable, Disturber: s.Disturber,
	}
}

// Value is the cell's SNR in dB for ISDN, and its rate in bit/s for the other victims.
func (s Study) Value(cell Cell) (float64, error) {
	if cell.Victim == ISDN {
		return reference.ISDNSNR(s.Loop(cell), s.ISDNSignal)
	}
	loading, err := s.Load(cell)
	if err != nil {
		return 0, err
	}
	if s.RoundRates {
		return math.Floor(loading.RateBPS()/rateStepBPS) * rateStepBPS, nil
	}
	return loading.RateBPS(), nil
}

// Load is the tone-by-tone working of an ADSL cell.
func (s Study) Load(cell Cell) (reference.Loading, error) {
	system, annex := cell.Victim.ADSL()
	loading, err := reference.Load(s.Loop(cell), system, annex)
	for _, bitmap := range loading.Bitmaps {
		for i := range bitmap.Tones {
			if s.Pilot && bitmap.Tones[i].Index == pilotTone {
				bitmap.Tones[i].Bits = 0
			}
		}
	}
	return loading, err
}
