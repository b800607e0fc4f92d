package fuzz_test

import (
	"flag"
	"math"
	"os"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/dslconform/dslconform/reference"
	"github.com/dslconform/dslconform/reference/linedata"
)

func TestMain(m *testing.M) {
	// Defaults only: the command line is parsed later.
	if flag.Set("rapid.seed", "2003") != nil || flag.Set("rapid.nofailfile", "true") != nil {
		panic("rapid's flags have changed")
	}
	os.Exit(m.Run())
}

// Each property runs seeded under TestProperties, and coverage-guided under its area's fuzz target.
var properties = map[string][]func(*rapid.T){
	"truncation":  {loadsAreInRange, loadsMatchExactThresholds, loadsNeverFallAsSNRRises, truncationComesBeforeTheSum},
	"integration": {flatSpectraHaveClosedForms, integralsConverge, rulesAreInsideTheInterval},
	"physics":     {moreNoiseNeverHelps, crosstalkScales, fextPeaksAndFalls, bitmapsAreOrdered},
}

func TestProperties(t *testing.T) {
	for area, all := range properties {
		t.Run(area, func(t *testing.T) {
			t.Parallel()
			for _, property := range all {
				rapid.Check(t, property)
			}
		})
	}
}

func fuzzArea(f *testing.F, area string) {
	for _, fill := range []byte{0x11, 0x5a, 0xc3} {
		f.Add(slices.Repeat([]byte{fill, 7, 201, fill, 33}, 400))
	}
	f.Fuzz(rapid.MakeFuzz(func(t *rapid.T) {
		all := properties[area]
		all[rapid.IntRange(0, len(all)-1).Draw(t, "property")](t)
	}))
}

func FuzzTruncation(f *testing.F)  { fuzzArea(f, "truncation") }
func FuzzIntegration(f *testing.F) { fuzzArea(f, "integration") }
func FuzzPhysics(f *testing.F)     { fuzzArea(f, "physics") }

func number(t *rapid.T, name string, low, high float64) float64 {
	return low + (high-low)*float64(rapid.IntRange(0, 1e6).Draw(t, name))/1e6
}

func decades(t *rapid.T, name string, low, high float64) float64 {
	return math.Pow(10, number(t, name, low, high))
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func near(got, want float64) bool { return math.Abs(got-want) <= 1e-9*math.Abs(want) }

func flat(value float64) reference.Curve {
	return linedata.Sample("flat", func(float64) float64 { return value })
}

// wavySpectrum has a random level, slope and ripple.
func wavySpectrum(t *rapid.T) reference.Curve {
	level, slope := number(t, "dBm/Hz", -90, -30), number(t, "dB/MHz", -40, 20)
	rippleDB, periodHz := number(t, "ripple", 0, 15), number(t, "period", 3e3, 100e3)
	return linedata.Sample("wavy", func(f float64) float64 {
		return math.Pow(10, (level+slope*f/1e6+rippleDB*math.Sin(f/periodHz)-30)/10)
	})
}

func anyLoop(t *rapid.T) reference.Loop {
	base, skin := number(t, "dB/km at 0 Hz", 0, 10), number(t, "dB/km more at 1 MHz", 0, 25)
	return reference.Loop{
		Direction: rapid.SampledFrom([]reference.Direction{reference.Downstream, reference.Upstream}).Draw(t, "direction"),
		LengthM:   number(t, "length", 0, 7000), NPSLDB: number(t, "NPSL", 40, 70), FPSLDB: number(t, "FPSL", 40, 70),
		Cable: linedata.Sample("cable", func(f float64) float64 { return base + skin*math.Sqrt(f/1e6) }),
		Disturber: reference.Disturber{
			Ohm: number(t, "ohm", 75, 150), Synchronous: rapid.Bool().Draw(t, "synchronous"),
			Downstream: wavySpectrum(t), Upstream: wavySpectrum(t),
		},
	}
}

func anySystem(t *rapid.T) reference.System {
	return rapid.SampledFrom([]reference.System{reference.G9921, reference.G9922}).Draw(t, "system")
}
