package generate

import (
	"fmt"
	"maps"
	"math"
	"slices"

	"github.com/dslconform/dslconform/golden/protocol"
)

// mixedLoops varies every input at once, to catch a slip that needs two
// conditions, such as one direction and an unusual impedance.
func mixedLoops(s *set) {
	d := newDice("mixed loops")
	g := s.group("mixed", "", "every input varies at once, with NEXT, FEXT and the background all in play")
	for i := range 4 {
		ohm, synchronous := d.between(75, 150, 0.1), i%2 == 1
		g.everyVictim(noiseClauses, fmt.Sprint(i+1), usualLoop(), lopsided("", ohm, synchronous), values{
			"cable":    flatCable(7.774),
			"length_m": d.between(5000, 7500, 0.1),
			"npsl_db":  d.between(62, 70, 0.01),
			"fpsl_db":  d.between(30, 38, 0.01),
		})
	}
}

// neighbours differ from one loop in a single input, to catch a result that is
// remembered under too few keys.
func neighbours(s *set) {
	base := merge(usualLoop(), lopsided("", 100, false), values{
		"length_m": 2600, "npsl_db": 58, "fpsl_db": 42, "system": "g992.2", "annex": "c-dbm",
	})
	changes := map[string]values{
		"base":        nil,
		"length":      {"length_m": 2640},
		"npsl":        {"npsl_db": 58.44},
		"fpsl":        {"fpsl_db": 42.44},
		"ohm":         {"disturber.ohm": 110},
		"synchronous": {"disturber.synchronous": true},
		"cable":       {"cable": builtInCable("awg26")},
		"downstream":  {"disturber.downstream": flat("flat-loud", -25)},
		"upstream":    {"disturber.upstream": flat("flat-loud", -25)},
	}
	g := s.group("neighbour", "2.4", "one input differs from a neighbouring vector's, and every input counts")
	for _, name := range slices.Sorted(maps.Keys(changes)) {
		for _, direction := range directions {
			for _, op := range []string{protocol.OpISDNSNR, protocol.OpADSLRate} {
				g.add(op, label(direction, name), base, changes[name], values{"direction": direction})
			}
		}
	}
}

// emptyTones catch a program that skips a 0 in a spectrum, and so keeps the value before it.
func emptyTones(s *set) {
	comb := spectrum("even-tones", func(tone float64) float64 {
		if math.Mod(tone, 2) == 0 {
			return -25
		}
		return math.Inf(-1)
	})
	g := s.group("empty-tones", "4.4", "a spectrum that is 0 on every other tone, where there is then no crosstalk")
	for _, direction := range directions {
		loop := merge(usualLoop(), values{"direction": direction, "length_m": 2000, "system": "g992.1", "annex": "a"})
		g.add(protocol.OpADSLRate, label(direction, "next"), loop, facing(direction, false, comb, silence()))
		g.add(protocol.OpADSLRate, label(direction, "fext"), loop, facing(direction, false, silence(), comb))
	}
}
