package fuzz_test

import (
	"maps"
	"math"
	"slices"

	"pgregory.net/rapid"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/reference"
)

// Hardly any of these steps divides f_sym.
func anyStepHz(t *rapid.T) float64 { return 4312.5 - number(t, "step under the limit", 0, 4000) }

// With flat spectra, FEXT over |H|² goes as f², whose mean under filter² is (1/3 − 5/2π²)·f_sym².
func flatSpectraHaveClosedForms(t *rapid.T) {
	loop, dbPerKm := anyLoop(t), number(t, "dB/km", 0, 20)
	signal, psd := decades(t, "signal", -10, -6), decades(t, "disturber", -14, -6)
	loop.Cable = flat(dbPerKm)
	loop.Disturber = reference.Disturber{Ohm: 110, Synchronous: true, Downstream: flat(psd), Upstream: flat(psd)}
	km := loop.LengthM / 1000
	noise := 1e-17*math.Pow(10, dbPerKm*km/10) + psd*math.Pow(10, -loop.FPSLDB/10)*km*4*(1.0/3-5/(2*math.Pi*math.Pi))
	got := must(must(reference.NewEqualiser(loop, flat(signal))).SNR(anyStepHz(t)))
	if want := 10 * math.Log10(4*signal/noise); math.Abs(got-want) > 1e-6 {
		t.Fatalf("got %v dB, want %v", got, want)
	}
}

func inputsOf(loop reference.Loop, signal reference.Curve) protocol.Values {
	d := loop.Disturber
	return protocol.Values{
		"direction": string(loop.Direction), "length_m": loop.LengthM, "npsl_db": loop.NPSLDB, "fpsl_db": loop.FPSLDB,
		"cable": loop.Cable, "signal": signal,
		"disturber.ohm": d.Ohm, "disturber.synchronous": d.Synchronous,
		"disturber.downstream": d.Downstream, "disturber.upstream": d.Upstream,
	}
}

// The error need not fall at each smaller step, but its bound falls as the step squared.
func integralsConverge(t *rapid.T) {
	loop, signal := anyLoop(t), wavySpectrum(t)
	// No panel straddles a corner of the curves.
	const panelHz = maxStepHz / 4
	exact := snrBy(rules["Gauss 2"].over(0, panelHz, math.Ceil(symbolRateHz/panelHz)), inputsOf(loop, signal))
	equaliser, stepHz := must(reference.NewEqualiser(loop, signal)), anyStepHz(t)
	for _, stepHz := range []float64{stepHz, stepHz / 4, stepHz / 16} {
		if errorDB := math.Abs(must(equaliser.SNR(stepHz)) - exact); errorDB > 1e-5+stepHz*stepHz/(4312.5*4312.5) {
			t.Fatalf("%v dB off at %v Hz", errorDB, stepHz)
		}
	}
}

func rulesAreInsideTheInterval(t *rapid.T) {
	in := inputsOf(anyLoop(t), wavySpectrum(t))
	integrate := rules[rapid.SampledFrom(slices.Sorted(maps.Keys(rules))).Draw(t, "rule")]
	grid := grids[rapid.SampledFrom(slices.Sorted(maps.Keys(grids))).Draw(t, "grid")]
	q := protocol.Question{Op: protocol.OpISDNSNR, In: in}
	got := snrBy(grid(integrate, anyStepHz(t)), in)
	if !must(golden.Accepts(q, protocol.Values{"snr_db": got})) {
		t.Fatalf("%v dB is outside %v", got, must(golden.Expect(q)).Accept)
	}
}
