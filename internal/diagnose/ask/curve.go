package ask

import (
	"math"
	"slices"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/reference"
)

// Reading says where a program reads a curve, when it calculates at some frequency. Both are in tones.
type Reading struct{ AtTone, ReadTone float64 }

// CrookedReading looks for a frequency at which ISDN's integral does not read a curve along a straight line
// between its values. It needs no knowledge of the integration rule. It is nil if it finds none.
//
// A cable with a huge loss near one tone makes the equaliser's noise come from that frequency alone. There,
// NEXT from a flat spectrum over the background noise gives the frequency, since NEXT grows as f^1.5. And
// NEXT from a spectrum that rises by 1 each tone, over that from the flat one, gives where the curve was read.
func (a *Asker) CrookedReading() *Reading {
	// Averaging over the points near the tone costs up to 0.05 tone, and a NEXT that is 0.1 dB off costs 0.1.
	// A stricter check of NEXT would refuse left rectangles, and a larger limit would miss a parabola.
	const clearlyTones, nextRightDB = 0.12, 0.1
	const flatDBm, peakDB = -40, 250
	flat, silence := golden.Draw("W/Hz", golden.Corner{Level: flatDBm}), golden.Draw("W/Hz")
	in := with(quietLoop(reference.Downstream), "signal", flat)
	op, _ := protocol.Lookup(protocol.OpISDNSNR)
	beside := func(near reference.Curve) protocol.Values { return with(in, "disturber.upstream", near) }
	for _, near := range []reference.Curve{silence, flat} {
		right, _ := golden.Reference().Answer(questionOf(op, beside(near)))
		if !(math.Abs(a.measure(op.Name, beside(near))-right.Number("snr_db")) < nextRightDB) {
			return nil // the frequency cannot be measured with a wrong NEXT or background
		}
	}
	ramp := scaled(flat, 1)
	ramp.Name += ", times the tone"
	for tone := range ramp.Values {
		ramp.Values[tone] *= float64(tone)
	}
	noiseBeside := func(near reference.Curve) float64 { return reference.FromDB(-a.measure(op.Name, beside(near))) }
	coupling := reference.Coupling{PSDWPerHz: flat.Values[0], FHz: reference.ToneSpacingHz, VictimOhm: reference.ISDNOhm, DisturberOhm: 100}
	nextAtTone1, _ := reference.NEXT(coupling, in.Number("npsl_db"))
	const backgroundWPerHz = 1e-17
	for _, peak := range [][2]int{{6, 6}, {6, 7}, {7, 7}, {7, 8}} {
		corners := []golden.Corner{{Tone: peak[0] - 1}, {Tone: peak[0], Level: peakDB}, {Tone: peak[1], Level: peakDB}, {Tone: peak[1] + 1}}
		in["cable"] = golden.Draw("dB/km", slices.Compact(corners)...)
		background, fromFlat := noiseBeside(silence), noiseBeside(flat)
		reading := Reading{
			AtTone:   math.Pow((fromFlat/background-1)*backgroundWPerHz/nextAtTone1, 1/1.5),
			ReadTone: (noiseBeside(ramp) - background) / (fromFlat - background),
		}
		// Away from the peak, the cable was not read as it was meant to be, and the figures mean nothing (case seed-3-01).
		isAtThePeak := reading.AtTone > float64(peak[0]-1) && reading.AtTone < float64(peak[1]+1)
		if isAtThePeak && math.Abs(reading.AtTone-reading.ReadTone) > clearlyTones {
			return &reading
		}
	}
	return nil
}
