package fuzz_test

import (
	"math"

	"pgregory.net/rapid"

	"github.com/dslconform/dslconform/reference"
)

func moreNoiseNeverHelps(t *rapid.T) {
	loop, signal, system := anyLoop(t), wavySpectrum(t), anySystem(t)
	noisier := loop
	noisier.NPSLDB -= number(t, "more NEXT", 0, 10)
	noisier.FPSLDB -= number(t, "more FEXT", 0, 10)
	noisier.Disturber.Synchronous = loop.Disturber.Synchronous && rapid.Bool().Draw(t, "stays synchronous")
	if must(reference.ISDNSNR(noisier, signal)) > must(reference.ISDNSNR(loop, signal))+1e-9 {
		t.Fatal("the SNR rose")
	}
	for _, annex := range []reference.Annex{reference.AnnexA, reference.AnnexCDBM, reference.AnnexCFBM} {
		if must(reference.ADSLRate(noisier, system, annex)) > must(reference.ADSLRate(loop, system, annex)) {
			t.Fatalf("the rate of annex %s rose", annex)
		}
	}
}

func crosstalkScales(t *rapid.T) {
	c := reference.Coupling{
		PSDWPerHz:    decades(t, "psd", -14, -6),
		FHz:          number(t, "f", 1, 2e6),
		VictimOhm:    number(t, "victim", 50, 600),
		DisturberOhm: number(t, "disturber", 50, 600),
	}
	k, lossDB := decades(t, "factor", -1, 1), number(t, "loss", 30, 80)
	dbPerKm, lengthM := number(t, "dB/km", 0, 30), number(t, "length", 1, 6000)
	next := func(c reference.Coupling) float64 { return must(reference.NEXT(c, lossDB)) }
	fext := func(c reference.Coupling) float64 { return must(reference.FEXT(c, lossDB, dbPerKm, lengthM)) }
	for _, law := range []struct {
		input                string
		of                   func(*reference.Coupling) *float64
		nextPower, fextPower float64
	}{
		{"f", func(c *reference.Coupling) *float64 { return &c.FHz }, 1.5, 2},
		{"psd", func(c *reference.Coupling) *float64 { return &c.PSDWPerHz }, 1, 1},
		{"the victim's impedance", func(c *reference.Coupling) *float64 { return &c.VictimOhm }, 1, 1},
		{"the disturber's impedance", func(c *reference.Coupling) *float64 { return &c.DisturberOhm }, -1, -1},
	} {
		scaled := c
		*law.of(&scaled) *= k
		nextScales := near(next(scaled), next(c)*math.Pow(k, law.nextPower))
		fextScales := near(fext(scaled), fext(c)*math.Pow(k, law.fextPower))
		if !nextScales || !fextScales {
			t.Fatalf("the law in %s fails", law.input)
		}
	}
	// With the line's whole loss held, FEXT is proportional to length.
	if !near(must(reference.FEXT(c, lossDB, dbPerKm/k, lengthM*k)), k*fext(c)) {
		t.Fatal("the law in d fails")
	}
}

// d·10^(−K·d/10) is greatest where the line has lost 10/ln 10 dB.
func fextPeaksAndFalls(t *rapid.T) {
	dbPerKm := number(t, "dB/km", 1, 40)
	at := func(shareOfPeak float64) float64 {
		c := reference.Coupling{PSDWPerHz: 1e-7, FHz: 3e5, VictimOhm: 100, DisturberOhm: 100}
		return must(reference.FEXT(c, 51.5, dbPerKm, shareOfPeak*1e4/math.Ln10/dbPerKm))
	}
	shorter, longer := number(t, "shorter", 0.01, 0.99), number(t, "longer", 1.01, 20)
	rises := at(shorter/2) < at(shorter) && at(shorter) < at(1)
	falls := at(1) > at(longer) && at(longer) > at(2*longer)
	if !rises || !falls {
		t.Fatal("FEXT does not rise to its peak and then fall")
	}
}

func bitmapsAreOrdered(t *rapid.T) {
	loop, system := anyLoop(t), anySystem(t)
	rate := func(annex reference.Annex) float64 { return must(reference.ADSLRate(loop, system, annex)) }
	a, dbm, fbm := rate(reference.AnnexA), rate(reference.AnnexCDBM), rate(reference.AnnexCFBM)
	if fbm > dbm || a > dbm || !loop.Disturber.Synchronous && a != dbm {
		t.Fatalf("Annex A %v, DBM %v, FBM %v", a, dbm, fbm)
	}
}
