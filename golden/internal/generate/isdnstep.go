package generate

import (
	"math"

	"github.com/dslconform/dslconform/golden/protocol"
)

const (
	noisePeakReason  = "a peak of noise on one tone, which a step above 4312.5 Hz misses or overweighs"
	signalPeakReason = "a peak of signal on one tone, which a step above 4312.5 Hz misses or overweighs"
)

// isdnPeaks puts all the noise, or all the signal, on one tone. Every step
// within the limit lands on such a peak, and one of twice the limit misses some.
func isdnPeaks(s *set) {
	loop := merge(usualLoop(), values{"direction": "upstream", "length_m": 2000})
	noisePeaks := s.group("noise-peak", "3.2", noisePeakReason)
	signalPeaks := s.group("signal-peak", "3.2", signalPeakReason)
	quiet := facing("upstream", false, silence(), silence())
	for _, tone := range []float64{7, 12, 17, 22, 23, 24, 29, 34, 39, 40, 41, 46, 51, 56, 61, 66} {
		peak := spectrum("peak-"+label(tone), func(t float64) float64 {
			if t == tone {
				return -20
			}
			return math.Inf(-1)
		})
		noisePeaks.add(protocol.OpISDNSNR, "tone"+label(tone), loop, facing("upstream", false, peak, silence()))
		if tone > 20 && tone < 45 {
			signalPeaks.add(protocol.OpISDNSNR, "tone"+label(tone), loop, quiet, values{"signal": peak})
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
		g.add(protocol.OpISDNSNR, "tone"+label(firstTone), loop, values{"cable": notched})
	}
	// A step of exactly 1.5 tones touches every notch, but counts every third tone half as much again.
	comb := spectrum("every-third-tone", func(tone float64) float64 {
		if math.Mod(tone, 3) == 0 {
			return -20
		}
		return math.Inf(-1)
	})
	s.group("noise-comb", "3.2", noisePeakReason).
		add(protocol.OpISDNSNR, "every-third-tone",
			loop, facing("upstream", false, comb, silence()), values{"cable": flatCable(0)})
}
