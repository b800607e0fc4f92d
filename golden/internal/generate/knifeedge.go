package generate

import (
	"fmt"
	"math"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/reference"
)

// knifeEdgeBits is 0.0015 dB of SNR, and 25 times the rounding error allowed.
const knifeEdgeBits = 0.0005

// flattensNEXT undoes NEXT's law in f, so that the crosstalk is flat.
func flattensNEXT() reference.Curve {
	return spectrum("flattens-next", func(tone float64) float64 { return -40 - 15*math.Log10(max(tone, 1)/37) })
}

func flattensFEXT() reference.Curve {
	return spectrum("flattens-fext", func(tone float64) float64 { return -40 - 20*math.Log10(max(tone, 1)/37) })
}

// edgeNoise is the noise that holds a band's tones on an edge. With neither NEXT
// nor FEXT, it is the background.
type edgeNoise struct {
	name, clause, annex     string
	next, fext, synchronous bool
	knob                    knob
	wholeBits               []float64
}

var edgeNoises = []edgeNoise{
	{name: "background", clause: "4.3", annex: "a", knob: lengthKnob, wholeBits: []float64{2, 3, 8, 9}},
	{name: "background", clause: "1.4", annex: "c-dbm", knob: lengthKnob, wholeBits: []float64{2, 8}},
	{name: "background", clause: "1.4", annex: "c-fbm", synchronous: true, knob: lengthKnob, wholeBits: []float64{2, 8}},
	{name: "next", clause: "2.1", annex: "a", next: true, knob: npslKnob, wholeBits: []float64{4}},
	{name: "fext", clause: "2.2", annex: "a", fext: true, knob: fpslKnob, wholeBits: []float64{5}},
	{name: "fext", clause: "2.2", annex: "c-dbm", fext: true, knob: fpslKnob, wholeBits: []float64{3}},
	{name: "sum", clause: "2.3", annex: "c-dbm", next: true, fext: true, knob: npslKnob, wholeBits: []float64{6}},
	{
		name: "larger", clause: "4.1", annex: "a",
		next: true, fext: true, synchronous: true, knob: npslKnob, wholeBits: []float64{7},
	},
	{
		name: "next-symbols", clause: "4.5", annex: "c-dbm",
		next: true, fext: true, synchronous: true, knob: npslKnob, wholeBits: []float64{5},
	},
	{
		name: "fext-symbols", clause: "4.5", annex: "c-fbm",
		next: true, fext: true, synchronous: true, knob: fpslKnob, wholeBits: []float64{4},
	},
}

// knifeEdges puts every tone of a band just under a whole number of bits, and
// then just over it. Truncation hides a small error in a realistic rate; here
// an error of either sign in any term moves every tone by a bit.
func knifeEdges(s *set) {
	const reason = "every tone sits just beside a whole number of bits, so 0.002 dB of error moves the rate"
	for _, noise := range edgeNoises {
		g := s.group("knife-edge-"+noise.name, noise.clause, reason)
		for _, system := range systems {
			for _, direction := range directions {
				loop := noise.loop(system, direction)
				for _, bits := range noise.wholeBits {
					for _, capacityBits := range []float64{bits - knifeEdgeBits, bits + knifeEdgeBits} {
						name := fmt.Sprintf("%s-%s_%s_%sbits", system, noise.annex, direction, label(capacityBits))
						g.add(protocol.OpADSLRate, name, loop, noise.knob.solve(loop, capacityBits))
					}
				}
			}
		}
	}
}

func (n edgeNoise) loop(system, direction string) values {
	near, far := silence(), silence()
	if n.next {
		near = flattensNEXT()
	}
	if n.fext {
		far = flattensFEXT()
	}
	loop := merge(facing(direction, n.synchronous, near, far), values{
		"direction": direction, "system": system, "annex": n.annex,
		// Nothing is round or usual, so that no input can be rounded, capped or assumed.
		"cable": flatCable(4.437), "length_m": 12345.6, "npsl_db": 80.37, "fpsl_db": 51.23, "disturber.ohm": 123.4,
	})
	if n.next || n.fext {
		return loop
	}
	// Losses this low show any floor under a silent disturber.
	return merge(loop, values{"cable": flatCable(25), "npsl_db": 10, "fpsl_db": 10})
}

// knob is an input that raises every tone's capacity as it goes from worst to best.
type knob struct {
	field       string
	worst, best float64
	decimals    int
}

var (
	lengthKnob = knob{field: "length_m", worst: 9999, best: 0, decimals: 2}
	npslKnob   = knob{field: "npsl_db", worst: 0, best: 99, decimals: 4}
	fpslKnob   = knob{field: "fpsl_db", worst: 0, best: 99, decimals: 4}
)

func (k knob) finer() knob {
	k.decimals += 2
	return k
}

// solve finds, by bisection, the setting that gives the first tone a capacity.
func (k knob) solve(loop values, capacityBits float64) values {
	worst, best := k.worst, k.best
	for range 40 {
		middle := (worst + best) / 2
		in := merge(loop, values{k.field: middle})
		loading := must(reference.Load(in.Loop(), reference.System(in.Text("system")), reference.Annex(in.Text("annex"))))
		if loading.Bitmaps[0].Tones[0].CapacityBits < capacityBits {
			worst = middle
		} else {
			best = middle
		}
	}
	return values{k.field: toDecimals(best, k.decimals)}
}
