package generate

import (
	"fmt"
	"math"

	"github.com/dslconform/dslconform/reference"
)

// knifeEdgeBits is 0.0015 dB of SNR, and 25 times the rounding error allowed.
const knifeEdgeBits = 0.0005

// knifeEdges puts every tone of a band just under a whole number of bits, and
// then just over it. Truncation hides a small error in a realistic rate; here
// an error of either sign in any term moves every tone by a bit.
func knifeEdges(s *set) {
	// These spectra undo the laws in f, so that the crosstalk is flat.
	near := spectrum("flattens-next", func(tone float64) float64 { return -40 - 15*math.Log10(max(tone, 1)/37) })
	far := spectrum("flattens-fext", func(tone float64) float64 { return -40 - 20*math.Log10(max(tone, 1)/37) })
	type noiseSource struct {
		name, clause, annex, knob string
		synchronous               bool
		near, far                 reference.Curve
		wholeBits                 []float64
	}
	for _, source := range []noiseSource{
		{"background", "4.3", "a", "length_m", false, silence(), silence(), []float64{2, 3, 8, 9}},
		{"background", "1.4", "c-dbm", "length_m", false, silence(), silence(), []float64{2, 8}},
		{"background", "1.4", "c-fbm", "length_m", true, silence(), silence(), []float64{2, 8}},
		{"next", "2.1", "a", "npsl_db", false, near, silence(), []float64{4}},
		{"fext", "2.2", "a", "fpsl_db", false, silence(), far, []float64{5}},
		{"fext", "2.2", "c-dbm", "fpsl_db", false, silence(), far, []float64{3}},
		{"sum", "2.3", "c-dbm", "npsl_db", false, near, far, []float64{6}},
		{"larger", "4.1", "a", "npsl_db", true, near, far, []float64{7}},
		{"next-symbols", "4.5", "c-dbm", "npsl_db", true, near, far, []float64{5}},
		{"fext-symbols", "4.5", "c-fbm", "fpsl_db", true, near, far, []float64{4}},
	} {
		g := s.group("knife-edge-"+source.name, source.clause, "every tone sits just beside a whole number of bits, so 0.002 dB of error moves the rate")
		for _, system := range systems {
			for _, direction := range directions {
				loop := merge(facing(direction, source.synchronous, source.near, source.far), values{
					"direction": direction, "system": system, "annex": source.annex,
					// Nothing is round or usual, so that no input can be rounded, capped or assumed.
					"cable": flatCable(4.437), "length_m": 12345.6, "npsl_db": 80.37, "fpsl_db": 51.23, "disturber.ohm": 123.4,
				})
				if source.knob == "length_m" { // losses this low show any floor under a silent disturber
					loop = merge(loop, values{"cable": flatCable(25), "npsl_db": 10, "fpsl_db": 10})
				}
				for _, bits := range source.wholeBits {
					for _, capacityBits := range []float64{bits - knifeEdgeBits, bits + knifeEdgeBits} {
						name := fmt.Sprintf("%s-%s_%s_%sbits", system, source.annex, direction, label(capacityBits))
						g.add("adsl_rate", name, loop, values{source.knob: solve(loop, source.knob, capacityBits)})
					}
				}
			}
		}
	}
}

// solve finds the value of one input that gives the first tone a capacity,
// by bisection, to six digits.
func solve(loop values, knob string, capacityBits float64) float64 {
	worst, best, scale := 0.0, 99.0, 1e4
	if knob == "length_m" {
		worst, best, scale = 9999, 0, 1e2
	}
	for range 40 {
		middle := (worst + best) / 2
		in := merge(loop, values{knob: middle})
		loading := must(reference.Load(in.Loop(), reference.System(in.Text("system")), reference.Annex(in.Text("annex"))))
		if loading.Bitmaps[0].Tones[0].CapacityBits < capacityBits {
			worst = middle
		} else {
			best = middle
		}
	}
	return math.Round(best*scale) / scale
}
