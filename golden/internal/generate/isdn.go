package generate

import (
	"fmt"
	"math"

	"github.com/dslconform/dslconform/reference"
)

// hump is smooth and next to nothing at both ends, so every lawful rule gives
// the same integral, and the accepted interval is narrow.
func hump(centreTone, peakDBmPerHz float64) reference.Curve {
	return spectrum(fmt.Sprintf("hump-%v_%vdbm", centreTone, peakDBmPerHz), func(tone float64) float64 {
		widths := (tone - centreTone) / min(centreTone/3, 8)
		return peakDBmPerHz - min(3*widths*widths, 120)
	})
}

// isdnShapes weighs each part of the band, which a realistic spectrum does not.
func isdnShapes(s *set) {
	loop := merge(usualLoop(), values{"direction": "downstream", "length_m": 1000})
	quiet := facing("downstream", false, silence(), silence())
	for _, tone := range []float64{9, 20, 37, 52, 66, 72} {
		where := "tone" + label(tone)
		s.group("signal-hump", "1.2", "a signal in one part of the band is weighed by filter² there").
			add("isdn_snr", where, loop, quiet, values{"signal": hump(tone, -30)})
		s.group("next-hump", "2.1", "NEXT in one part of the band shows the law in f").
			add("isdn_snr", where, loop, facing("downstream", false, hump(tone, -30), silence()))
		s.group("fext-hump", "2.2", "FEXT in one part of the band shows the law in f").
			add("isdn_snr", where, loop, facing("downstream", false, silence(), hump(tone, -30)))
	}
	s.group("between-tones", "3.2", "where the filter is steep, a curve must be joined by straight lines between its values").
		add("isdn_snr", "tone60", loop, quiet, values{"signal": hump(60, -30)})
	s.group("out-of-band", "1.2", "a strong signal and strong noise above f_sym count for nothing").add("isdn_snr", "above-tone-77", loop,
		facing("downstream", false, stepUp("noise-above-77", 77, -90, 10), silence()), values{"signal": stepUp("signal-above-77", 77, -50, 10)})
	s.group("top-of-band", "1.1", "the integrals run all the way to f_sym").add("isdn_snr", "above-tone-70", loop,
		facing("downstream", false, stepUp("noise-above-70", 70, -140, 10), silence()))
	low := s.group("bottom-of-band", "1.1", "the integrals start at 0 Hz, and not at ADSL's first tone")
	for _, tone := range []float64{3, 6} {
		falling := spectrum("below-tone-"+label(tone), func(t float64) float64 { return -30 - 60*min(max(t-tone, 0), 1) })
		low.add("isdn_snr", "below-tone-"+label(tone), loop, quiet, values{"signal": falling})
	}
	for _, levelDBmPerHz := range []float64{-110, -70, -10} {
		s.group("signal-level", "1.1", "the signal is an input, and the SNR has no floor or ceiling").add("isdn_snr", label(levelDBmPerHz)+"dbm",
			loop, builtInDisturber("g992.1"), values{"signal": hump(37, levelDBmPerHz), "length_m": 3000})
	}
	s.group("silent", "1.1", "a silent disturber is silent however low the losses, and the SNR has no ceiling").
		add("isdn_snr", "low-losses", loop, quiet, values{"signal": hump(37, 0), "length_m": 100, "npsl_db": 10, "fpsl_db": 10})
	s.group("very-long", "5.1", "the equaliser divides by a gain of 1e-29, and no guard may soften that").
		add("isdn_snr", "20000m", loop, quiet, values{"length_m": 20000})
	for _, synchronous := range []bool{false, true} {
		g := s.group(fmt.Sprint("even-noise-", synchronous), "3.1", "NEXT, FEXT and background of like size, so that each counts")
		for _, direction := range directions {
			g.add("isdn_snr", direction, loop, values{"direction": direction},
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

// isdnPeaks puts all the noise, or all the signal, on one tone. Every lawful
// step lands on such a peak, and a coarser one misses some or counts them twice.
func isdnPeaks(s *set) {
	loop := merge(usualLoop(), values{"direction": "upstream", "length_m": 2000})
	noisePeaks := s.group("noise-peak", "3.2", "a peak of noise on one tone, which a step above 4312.5 Hz misses or overweighs")
	signalPeaks := s.group("signal-peak", "3.2", "a peak of signal on one tone, which a step above 4312.5 Hz misses or overweighs")
	for _, tone := range []float64{7, 12, 17, 22, 23, 24, 29, 34, 39, 40, 41, 46, 51, 56, 61, 66} {
		peak := spectrum("peak-"+label(tone), func(t float64) float64 {
			if t == tone {
				return -20
			}
			return math.Inf(-1)
		})
		noisePeaks.add("isdn_snr", "tone"+label(tone), loop, facing("upstream", false, peak, silence()))
		if tone > 20 && tone < 45 {
			signalPeaks.add("isdn_snr", "tone"+label(tone), loop, facing("upstream", false, silence(), silence()), values{"signal": peak})
		}
	}
}

// isdnNotches measures the gap between a rule's points, whatever their weights.
// The cable has a notch exactly 4312.5 Hz wide, with sides so steep that a
// rule with no point inside it finds many dB too little noise.
func isdnNotches(s *set) {
	loop := merge(usualLoop(), facing("upstream", false, silence(), silence()), values{
		"direction": "upstream", "length_m": 2000, "signal": flat("flat-loud", -25),
	})
	g := s.group("cable-notch", "3.2", "a notch in the cable one step wide, which a step above 4312.5 Hz can miss")
	// Between them, these fall into a gap of nearly every step from 5 kHz up.
	for _, firstTone := range []float64{11, 20, 21, 32, 36, 43, 54, 59, 60, 61, 62, 63} {
		notched := madeUpCable("notch-"+label(firstTone), func(tone float64) float64 {
			if tone == firstTone || tone == firstTone+1 {
				return 120
			}
			return 0
		})
		g.add("isdn_snr", "tone"+label(firstTone), loop, values{"cable": notched})
	}
	// A step of exactly 1.5 tones touches every notch, but counts every third tone half as much again.
	comb := spectrum("every-third-tone", func(tone float64) float64 {
		if math.Mod(tone, 3) == 0 {
			return -20
		}
		return math.Inf(-1)
	})
	s.group("noise-comb", "3.2", "a peak of noise on one tone, which a step above 4312.5 Hz misses or overweighs").
		add("isdn_snr", "every-third-tone", loop, facing("upstream", false, comb, silence()), values{"cable": flatCable(0)})
}
