package model

import (
	"math"
	"slices"

	"github.com/dslconform/dslconform/reference"
)

// Band is ADSL's loop over its tones.
type Band struct {
	Stride       float64
	SkippedTones []float64
	// ShiftTones moves the frequency that goes into the formulas.
	ShiftTones float64
	// CurvesByFrequency reads the curves at the tone's frequency, and not at its index.
	CurvesByFrequency bool
	// StopsAt, if not nil, ends the loop at a tone, given its load and the sum so far.
	StopsAt      func(bits, sum float64) bool
	LastToneOnly bool
	// OneCrosstalk, if not nil, chooses between NEXT and FEXT once for all of Annex A's tones.
	OneCrosstalk func(next, fext Bitmap) Bitmap

	SentWPerHz, Sum Site
}

// Bitmap is the sums over a band.
type Bitmap struct{ Bits, NoiseWPerHz float64 }

// adslRate prepares the model afresh for each of Annex C's bitmaps, which are places of their own.
func (m *Model) adslRate(loop *reference.Loop, run Run) float64 {
	place, rate := m.Place, m.Rate
	if choose := m.Band.OneCrosstalk; choose != nil {
		hearing := func(heard Heard) Bitmap {
			run.prepare(m, place)
			m.Noise.Heard = heard
			return m.bitmap(loop)
		}
		return rate.annexA(choose(hearing(NEXTAlone), hearing(FEXTAlone)).Bits)
	}
	if place.Annex == reference.AnnexA {
		return rate.annexA(m.bitmap(loop).Bits)
	}
	bitsIn := func(receiver reference.Receiver) float64 {
		symbols := place
		symbols.Receiver = receiver
		run.prepare(m, symbols)
		return m.bitmap(loop).Bits
	}
	nextBits := 0.0
	if rate.nextSymbolsOf(place.Annex) != 0 || rate.Bitmaps != nil {
		nextBits = bitsIn(reference.ReceiverAnnexCNEXT)
	}
	return rate.annexC(place.Annex, nextBits, bitsIn(reference.ReceiverAnnexCFEXT))
}

func (m *Model) bitmap(loop *reference.Loop) Bitmap {
	table, band := &m.Table1, &m.Band
	sentWPerHz := band.SentWPerHz.pass(reference.FromDBm(table.PSDDBmPerHz))
	gapRatio := m.Tone.gapRatio(m.Gap.db(table.CodingGainDB, table.MarginDB))
	link := m.link(loop, &reference.Curve{Values: []float64{sentWPerHz}}, table.Ohm)
	sum, noiseSum := 0.0, 0.0
	for tone := math.Round(table.FirstTone); tone <= table.LastTone; tone += band.Stride {
		if slices.Contains(band.SkippedTones, tone) {
			continue
		}
		fHz := (tone + band.ShiftTones) * table.SpacingHz
		curveHz := tone * reference.ToneSpacingHz
		if band.CurvesByFrequency {
			curveHz = fHz
		}
		powerGain, noise := link.receive(fHz, curveHz)
		bits := m.Load.bits(m.Tone.capacity(sentWPerHz, powerGain, noise, gapRatio))
		if band.StopsAt != nil && band.StopsAt(bits, sum) {
			break
		}
		if band.LastToneOnly {
			sum = 0
		}
		sum += bits
		noiseSum += noise
	}
	return Bitmap{Bits: band.Sum.pass(sum), NoiseWPerHz: noiseSum}
}
