package generate

import (
	"strings"

	"github.com/dslconform/dslconform/golden/protocol"
)

// change gives one input another value.
type change struct {
	input string
	value any
}

// walk adds vectors that each differ from the one before in a single input.
func (s *set) walk(op, clause string, in values, changes ...change) {
	g := s.group("walk", clause, "one input differs from the question just before, so nothing may be kept from that one")
	g.add(op, "start", in)
	for _, c := range changes {
		in = merge(in, values{c.input: c.value})
		g.add(op, strings.TrimPrefix(c.input, "disturber."), in)
	}
}

// walks catch a program that works a value out afresh only when some of its inputs have changed.
func walks(s *set) {
	s.walk(protocol.OpFilter, "1.2", values{"f_hz": 90e3, "symbol_rate_hz": 320e3}, change{"symbol_rate_hz", 200e3})

	coupling := values{"psd_w_per_hz": 2e-7, "f_hz": 210e3, "victim_ohm": 100, "disturber_ohm": 120}
	s.walk(protocol.OpNEXT, "2.1", merge(coupling, values{"npsl_db": 53}), change{"victim_ohm", 110})
	s.walk(protocol.OpFEXT, "2.2", merge(coupling, values{"fpsl_db": 49, "attenuation_db_per_km": 12, "length_m": 1800}),
		change{"victim_ohm", 110}, change{"attenuation_db_per_km", 14})
	s.walk(protocol.OpNoise, "2.3",
		values{"receiver": "annex-a", "synchronous": true, "next_w_per_hz": 3e-16, "fext_w_per_hz": 4e-16},
		change{"fext_w_per_hz", 6e-16}, change{"receiver", "annex-c-next"}, change{"synchronous", false})
	s.walk(protocol.OpToneBits, "4.3",
		values{"psd_w_per_hz": 1e-7, "power_gain": 1e-6, "noise_w_per_hz": 1e-16, "gap_db": 10.75},
		change{"noise_w_per_hz", 4e-16})
	s.walk(protocol.OpAnnexCRate, "4.6", values{"annex": "c-fbm", "next_bits": 310, "fext_bits": 870}, change{"annex", "c-dbm"})

	loop := merge(usualLoop(), lopsided("", 135, true), values{"direction": "downstream", "length_m": 2300, "npsl_db": 57, "fpsl_db": 43})
	loopChanges := []change{
		{"disturber.ohm", 110}, {"fpsl_db", 45}, {"cable", builtInCable("awg26")},
		{"disturber.synchronous", false}, {"npsl_db", 54}, {"disturber.upstream", flat("flat-loud", -25)},
	}
	s.walk(protocol.OpISDNSNR, "2.4", loop, loopChanges...)
	s.walk(protocol.OpADSLRate, "2.4", merge(loop, values{"system": "g992.2", "annex": "c-fbm"}),
		append([]change{{"system", "g992.1"}, {"annex", "c-dbm"}}, loopChanges...)...)
}
