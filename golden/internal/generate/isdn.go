package generate

import (
	"fmt"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/reference"
)

// hump is smooth and next to nothing at both ends, so every standard rule gives
// the same integral, and the accepted interval is narrow.
func hump(centreTone, peakDBmPerHz float64) reference.Curve {
	return spectrum(fmt.Sprintf("hump-%v_%vdbm", centreTone, peakDBmPerHz), func(tone float64) float64 {
		widths := (tone - centreTone) / min(centreTone/3, 8)
		return peakDBmPerHz - min(3*widths*widths, 120)
	})
}

func oneKmDownstream() values {
	return merge(usualLoop(), values{"direction": "downstream", "length_m": 1000})
}

// isdnShapes weighs each part of the band, which a realistic spectrum does not.
func isdnShapes(s *set) {
	loop, quiet := oneKmDownstream(), facing("downstream", false, silence(), silence())
	for _, tone := range []float64{9, 20, 37, 52, 66, 72} {
		where := "tone" + label(tone)
		s.group("signal-hump", "1.2", "a signal in one part of the band is weighed by filter² there").
			add(protocol.OpISDNSNR, where, loop, quiet, values{"signal": hump(tone, -30)})
		s.group("next-hump", "2.1", "NEXT in one part of the band shows the law in f").
			add(protocol.OpISDNSNR, where, loop, facing("downstream", false, hump(tone, -30), silence()))
		s.group("fext-hump", "2.2", "FEXT in one part of the band shows the law in f").
			add(protocol.OpISDNSNR, where, loop, facing("downstream", false, silence(), hump(tone, -30)))
	}
	s.group("between-tones", "3.2", "where the filter is steep, a curve must be joined by straight lines between its values").
		add(protocol.OpISDNSNR, "tone60", loop, quiet, values{"signal": hump(60, -30)})
}

func isdnBandEdges(s *set) {
	loop, quiet := oneKmDownstream(), facing("downstream", false, silence(), silence())
	noiseAbove77 := facing("downstream", false, stepUp("noise-above-77", 77, -90, 10), silence())
	signalAbove77 := values{"signal": stepUp("signal-above-77", 77, -50, 10)}
	s.group("out-of-band", "1.2", "a strong signal and strong noise above f_sym count for nothing").
		add(protocol.OpISDNSNR, "above-tone-77", loop, noiseAbove77, signalAbove77)
	noiseAbove70 := facing("downstream", false, stepUp("noise-above-70", 70, -140, 10), silence())
	s.group("top-of-band", "1.1", "the integrals run all the way to f_sym").
		add(protocol.OpISDNSNR, "above-tone-70", loop, noiseAbove70)
	low := s.group("bottom-of-band", "1.1", "the integrals start at 0 Hz, and not at ADSL's first tone")
	for _, lastTone := range []float64{3, 6} {
		name := "below-tone-" + label(lastTone)
		falling := spectrum(name, func(tone float64) float64 { return -30 - 60*min(max(tone-lastTone, 0), 1) })
		low.add(protocol.OpISDNSNR, name, loop, quiet, values{"signal": falling})
	}
}

func isdnLevels(s *set) {
	loop, quiet := oneKmDownstream(), facing("downstream", false, silence(), silence())
	level := s.group("signal-level", "1.1", "the signal is an input, and the SNR has no floor or ceiling")
	for _, dbmPerHz := range []float64{-110, -70, -10} {
		level.add(protocol.OpISDNSNR, label(dbmPerHz)+"dbm",
			loop, builtInDisturber("g992.1"), values{"signal": hump(37, dbmPerHz), "length_m": 3000})
	}
	lowLosses := values{"signal": hump(37, 0), "length_m": 100, "npsl_db": 10, "fpsl_db": 10}
	s.group("silent", "1.1", "a silent disturber is silent however low the losses, and the SNR has no ceiling").
		add(protocol.OpISDNSNR, "low-losses", loop, quiet, lowLosses)
	s.group("very-long", "5.1", "the equaliser divides by a gain of 1e-29, and no guard may soften that").
		add(protocol.OpISDNSNR, "20000m", loop, quiet, values{"length_m": 20000})
	for _, synchronous := range []bool{false, true} {
		g := s.group(fmt.Sprint("even-noise-", synchronous), "3.1", "NEXT, FEXT and background of like size, so that each counts")
		for _, direction := range directions {
			g.add(protocol.OpISDNSNR, direction, loop, values{"direction": direction},
				facing(direction, synchronous, hump(37, -86), hump(20, -66)))
		}
	}
}

func stepUp(name string, lastLowTone, lowDBmPerHz, highDBmPerHz float64) reference.Curve {
	return spectrum(name, func(tone float64) float64 {
		if tone <= lastLowTone {
			return lowDBmPerHz
		}
		return highDBmPerHz
	})
}
