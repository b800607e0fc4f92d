package model

import (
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

	SentWPerHz, Sum Site
}

// adslRate prepares the model afresh for each of Annex C's bitmaps, which are places of their own.
func (m *Model) adslRate(loop *reference.Loop, run Run) float64 {
	place, rate := m.Place, m.Rate
	if place.Annex == reference.AnnexA {
		return rate.annexA(m.bitmapBits(loop, run.ErrorBits))
	}
	bitsIn := func(receiver reference.Receiver) float64 {
		bitmap := place
		bitmap.Receiver = receiver
		run.prepare(m, bitmap)
		return m.bitmapBits(loop, run.ErrorBits)
	}
	nextBits := 0.0
	if rate.nextSymbolsOf(place.Annex) != 0 || rate.Bitmaps != nil {
		nextBits = bitsIn(reference.ReceiverAnnexCNEXT)
	}
	return rate.annexC(place.Annex, nextBits, bitsIn(reference.ReceiverAnnexCFEXT))
}

func (m *Model) bitmapBits(loop *reference.Loop, errorBits float64) float64 {
	table, band := &m.Table1, &m.Band
	sentWPerHz := band.SentWPerHz.pass(reference.FromDBm(table.PSDDBmPerHz))
	gapRatio := m.Tone.gapRatio(m.Gap.db(table.CodingGainDB, table.MarginDB))
	link := m.link(loop, &reference.Curve{Values: []float64{sentWPerHz}}, table.Ohm)
	sum := 0.0
	for tone := table.FirstTone; tone <= table.LastTone; tone += band.Stride {
		if slices.Contains(band.SkippedTones, tone) {
			continue
		}
		fHz := (tone + band.ShiftTones) * table.SpacingHz
		curveHz := tone * reference.ToneSpacingHz
		if band.CurvesByFrequency {
			curveHz = fHz
		}
		powerGain, noise := link.receive(fHz, curveHz)
		bits := m.Load.bits(m.Tone.capacity(sentWPerHz, powerGain, noise, gapRatio) + errorBits)
		if band.StopsAt != nil && band.StopsAt(bits, sum) {
			break
		}
		if band.LastToneOnly {
			sum = 0
		}
		sum += bits
	}
	return band.Sum.pass(sum)
}
