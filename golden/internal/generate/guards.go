package generate

import (
	"fmt"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/reference"
)

// A guard is a small term, floor or ceiling that a program adds to keep clear of
// zero or overflow. It shows only where the true quantity is as small, or where
// the tolerance is all used up, so these vectors go to both extremes.
//
// The whole calculations stay above 1e-37, so that single precision can follow.
// The single formulas stay above 1e-99, since Fortran drops the E of a longer exponent.

const (
	tinyReason = "a quantity far smaller than on any real line, so that a guard against zero shows"
	hugeReason = "a quantity far larger than on any real line, so that a ceiling shows"
)

// fineEdgeBits is just outside the 2e-5 bits within which a load may fall either way.
const fineEdgeBits = 2.5e-5

func formulaGuards(s *set) {
	s.group("tiny", "5.1", tinyReason).
		add(protocol.OpLineGain, "gain", values{"attenuation_db_per_km": 48, "length_m": 20000})
	s.group("tiny", "2.2", tinyReason).add(protocol.OpFEXT, "gain", values{
		"psd_w_per_hz": 1e-7, "f_hz": 276e3, "fpsl_db": 51.5, "victim_ohm": 100, "disturber_ohm": 100,
		"attenuation_db_per_km": 42, "length_m": 20000,
	})
	s.group("huge", "2.3", hugeReason).add(protocol.OpNoise, "crosstalk", values{
		"receiver": "annex-a", "synchronous": false, "next_w_per_hz": 3, "fext_w_per_hz": 2,
	})
	s.group("huge", "1.3", hugeReason).
		add(protocol.OpToneCapacity, "snr", quietTone, values{"power_gain": 1, "noise_w_per_hz": 1e-90})

	faintGain := values{"psd_w_per_hz": 1e-7, "power_gain": 1e-80, "noise_w_per_hz": 1e-90}
	faintSource := values{"psd_w_per_hz": 1e-87, "power_gain": 1, "noise_w_per_hz": 1e-90}
	const decimals = 6
	capacities := s.group("tiny", "1.3", tinyReason)
	capacities.add(protocol.OpToneCapacity, "gain-and-noise", withCapacity(faintGain, 5.5, decimals))
	capacities.add(protocol.OpToneCapacity, "spectrum-and-noise", withCapacity(faintSource, 5.5, decimals))
	loads := s.group("tiny", "4.3", tinyReason)
	for _, capacityBits := range []float64{5 - fineEdgeBits, 5 + fineEdgeBits} {
		loads.add(protocol.OpToneBits, "gain-and-noise_"+label(capacityBits), withCapacity(faintGain, capacityBits, decimals))
	}
	loads.add(protocol.OpToneBits, "spectrum-and-noise", withCapacity(faintSource, 5.5, decimals))
}

// exposed is a loop whose silent disturber couples as strongly as it can, so
// that a floor under its spectra shows.
func exposed(direction string, synchronous bool) values {
	return merge(facing(direction, synchronous, silence(), silence()), values{
		"direction": direction, "npsl_db": 0, "fpsl_db": 0, "disturber.ohm": 50,
	})
}

// oneWatt is a spectrum of 1 W/Hz.
func oneWatt() reference.Curve {
	return flat("flat-30dbm", 30)
}

// isdnGuards has flat integrands, on which every rule agrees. The signal's level
// puts the SNR just above a multiple of 0.01 dB, where allowing for two decimals
// widens nothing.
func isdnGuards(s *set) {
	// The 4 of clause 1.1 adds 6.0206 dB.
	signal := func(dbmPerHz float64) values {
		return values{"signal": flat(fmt.Sprintf("flat-at%vdbm", dbmPerHz), dbmPerHz)}
	}
	lossless := values{"cable": flatCable(0), "length_m": 10000}
	background := s.group("background-alone", "2.3", "the background is the only noise, so 0.002 dB more of it shows")
	for _, direction := range directions {
		for _, synchronous := range []bool{false, true} {
			background.add(protocol.OpISDNSNR, label(direction, synchronous),
				exposed(direction, synchronous), lossless, signal(-145.9995))
		}
	}
	quiet := merge(exposed("downstream", false), lossless)
	s.group("tiny", "1.1", tinyReason).add(protocol.OpISDNSNR, "signal", quiet, signal(-319.9975))
	s.group("tiny", "5.1", tinyReason).add(protocol.OpISDNSNR, "gain", quiet, signal(-145.9995),
		facing("downstream", false, silence(), oneWatt()), values{"cable": flatCable(36)})
	s.group("tiny", "2.2", tinyReason).add(protocol.OpISDNSNR, "length", quiet, signal(-145.9995),
		facing("downstream", false, silence(), oneWatt()), values{"length_m": 0})
	s.group("huge", "1.1", hugeReason).add(protocol.OpISDNSNR, "signal", quiet, values{"signal": oneWatt()})
	s.group("huge", "2.3", hugeReason).add(protocol.OpISDNSNR, "crosstalk", quiet, values{"signal": oneWatt()},
		facing("downstream", false, oneWatt(), oneWatt()))
}

// adslGuards are knife edges as fine as the tolerance allows. Just over 8 bits,
// any more noise costs every tone a bit. Just under 2, where the gain is the
// least that carries anything, any more signal loads every tone.
func adslGuards(s *set) {
	g := s.group("fine-edge", "1.3", "every tone sits as near to a whole number of bits as rounding error allows")
	for _, victim := range []struct {
		system, annex, direction string
		synchronous              bool
	}{
		{system: "g992.1", annex: "a", direction: "upstream"},
		{system: "g992.1", annex: "a", direction: "downstream"},
		{system: "g992.2", annex: "a", direction: "downstream", synchronous: true},
		{system: "g992.2", annex: "c-dbm", direction: "downstream"},
		{system: "g992.2", annex: "c-dbm", direction: "upstream", synchronous: true},
		{system: "g992.1", annex: "c-fbm", direction: "upstream", synchronous: true},
	} {
		loop := merge(exposed(victim.direction, victim.synchronous), values{
			"system": victim.system, "annex": victim.annex, "cable": flatCable(25),
		})
		for _, capacityBits := range []float64{2 - fineEdgeBits, 8 + fineEdgeBits} {
			name := fmt.Sprintf("%s-%s_%s_%sbits", victim.system, victim.annex, victim.direction, label(capacityBits))
			g.add(protocol.OpADSLRate, name, loop, lengthKnob.finer().solve(loop, capacityBits))
		}
	}
	noLength := merge(facing("downstream", false, flattensNEXT(), oneWatt()), values{
		"direction": "downstream", "system": "g992.1", "annex": "a", "cable": flatCable(0), "length_m": 0, "fpsl_db": 0,
	})
	s.group("tiny", "2.2", tinyReason).
		add(protocol.OpADSLRate, "length", noLength, npslKnob.finer().solve(noLength, 8+fineEdgeBits))
}
