package mistake

import (
	"math"

	"github.com/dslconform/dslconform/reference"
)

func equaliserMistakes() []*Mistake {
	return []*Mistake{
		entry("1.1", "factor-4-missing", "The factor 4 is left out of the signal's integral; put it back.",
			func(m *model) { m.integrands.given(func(in *spot) { in.signal /= 4 }) }),
		entry("1.1", "filter-not-squared", "The filter is not squared in the integrals; square it in both.",
			func(m *model) { m.integrands.given(func(in *spot) { in.filter = math.Sqrt(in.filter) }) }),
		entry("1.1", "filter-left-out", "The filter is left out of the integrals; weigh both by its square.",
			func(m *model) { m.integrands.given(func(in *spot) { in.filter = 1 }) }),
		entry("1.1", "noise-not-filtered", "Only the signal is filtered; weigh the noise by filter² too.",
			func(m *model) {
				m.integrands.then(func(in spot, out pair) pair { return pair{out.signal, in.noise / in.powerGain} })
			}),
		entry("1.1", "noise-not-equalised", "The noise is not divided by |H|²; the equaliser raises it by the line's loss.",
			func(m *model) { m.integrands.given(func(in *spot) { in.powerGain = 1 }) }),
		entry("1.1", "noise-times-gain", "The noise is multiplied by |H|²; divide by it.",
			func(m *model) { m.integrands.given(func(in *spot) { in.powerGain = 1 / in.powerGain }) }),
		entry("1.1", "gain-on-the-signal", "The signal is multiplied by |H|², which is a receiver with no equaliser; divide the noise by it instead.",
			func(m *model) {
				m.integrands.given(func(in *spot) { in.signal, in.powerGain = in.signal*in.powerGain, 1 })
			}),
		entry("1.1", "snr-as-amplitude", "The SNR is 20·log₁₀ of the ratio; it is a ratio of powers, so take 10·log₁₀.",
			func(m *model) { m.decibels.then(scaled[float64](2)) }),
		entry("1.1", "symbol-rate-160-khz", "ISDN's symbol rate is taken as 160 kHz; it is 320 kHz (reading R3).",
			func(m *model) { m.integration.symbolRateHz = 160e3 }),
		entry("1.1", "symbol-rate-80-khz", "ISDN's symbol rate is taken as 2B1Q's 80 kHz; Japan's is 320 kHz (reading R3).",
			func(m *model) { m.integration.symbolRateHz = 80e3 }),
		entry("1.1", "integral-to-half", "The integrals stop at half the symbol rate; run them to f_sym.",
			func(m *model) { m.integration.toShare = 0.5 }),
		entry("1.1", "integral-from-tone-6", "The integrals start at ADSL's first tone; start them at 0 Hz.",
			func(m *model) { m.integration.fromShare = 6 * reference.ToneSpacingHz / reference.ISDNSymbolRateHz }),

		entry("1.2", "filter-open-above", "The cosine goes on above f_sym; the filter is 0 there.",
			func(m *model) {
				m.filter.given(func(in *rollOff) { in.fHz = math.Abs(math.Remainder(in.fHz, 2*in.symbolRateHz)) })
			}),
		entry("1.2", "filter-not-halved", "1 + cos is not divided by 2; the filter starts at 1.",
			func(m *model) { m.filter.then(scaled[rollOff](2)) }),
		entry("1.2", "filter-squared-twice", "The filter is returned squared; it is an amplitude, and clause 1.1 squares it.",
			func(m *model) { m.filter.then(func(_ rollOff, gain float64) float64 { return gain * gain }) }),
		entry("1.2", "filter-two-pi", "The cosine's argument is 2π·f/f_sym; it is π·f/f_sym.",
			func(m *model) {
				m.filter.then(func(in rollOff, gain float64) float64 { return inBand(in, (2*gain-1)*(2*gain-1)) })
			}),
		entry("1.2", "filter-minus-cosine", "The filter is (1 − cos)/2, which rises; it is (1 + cos)/2.",
			func(m *model) { m.filter.then(func(in rollOff, gain float64) float64 { return inBand(in, 1-gain) }) }),
		entry("1.2", "symbol-rate-ignored", "The filter always uses 320 kHz; use the symbol rate in the question.",
			func(m *model) { m.filter.given(func(in *rollOff) { in.symbolRateHz = reference.ISDNSymbolRateHz }) }),

		entry("3.2", "step-8625-hz", "The integrals step by about 8625 Hz, which misses narrow peaks; use 4312.5 Hz or less (reading R4).",
			steppingBy(8625, 320e3/37, 320e3/38)...),
		entry("3.2", "step-10-khz", "The integrals step by 10 kHz, which misses narrow peaks; use 4312.5 Hz or less (reading R4).",
			steppingBy(10e3)...),
		entry("3.2", "curve-not-interpolated", "Between two values a curve keeps the lower tone's; join them by a straight line.",
			betweenTones(func(m *model) {
				m.sample.given(func(in *lookup) { in.fHz = math.Floor(in.fHz/in.curve.StepHz) * in.curve.StepHz })
			})...),
		entry("3.2", "curve-interpolated-in-db", "A spectrum's values are joined in dB; join them by a straight line in W/Hz.",
			betweenTones(func(m *model) {
				m.sample.then(func(in lookup, straight float64) float64 {
					k, share := math.Modf(in.fHz / in.curve.StepHz)
					if share == 0 || straight > 1 { // over 1 W/Hz, it is the cable
						return straight
					}
					return math.Pow(in.curve.Values[int(k)], 1-share) * math.Pow(in.curve.Values[int(k)+1], share)
				})
			})...),

		entry("3.3", "threshold-exclusive", "Exactly 26.46 dB is refused; compare with ≥ (reading R10).", needing(math.Nextafter(26.46, 27))),
		entry("3.3", "margin-added-again", "6 dB is added to the 26.46 dB needed; the margin is already inside.", needing(32.46)),
		entry("3.3", "margin-taken-off", "20.46 dB is accepted; 26.46 dB is needed, margin included.", needing(20.46)),
		entry("3.3", "threshold-rounded", "26.5 dB is required; the figure is 26.46 dB.", needing(26.5)),
	}
}

func scaled[In any](factor float64) func(In, float64) float64 {
	return func(_ In, out float64) float64 { return factor * out }
}

func inBand(in rollOff, gain float64) float64 {
	if in.fHz > in.symbolRateHz {
		return 0
	}
	return gain
}

func steppingBy(stepsHz ...float64) []change {
	var forms []change
	for _, stepHz := range stepsHz {
		for _, r := range rulesAt(stepHz) {
			forms = append(forms, func(m *model) { m.integration.pinned = &r })
		}
	}
	return forms
}

// betweenTones pairs a mistake with the usual rules that sample between the
// tones. Left open, the choice of rule would explain almost any small error.
func betweenTones(wrong change) []change {
	const midpoint, trapezoid = 0, 4
	var forms []change
	for _, r := range []rule{rulesAt(4312.5)[midpoint], rulesAt(320e3 / 75)[midpoint], rulesAt(320e3 / 75)[trapezoid], rulesAt(1000)[trapezoid]} {
		forms = append(forms, func(m *model) { m.integration.pinned = &r; wrong(m) })
	}
	return forms
}

func needing(requiredDB float64) change {
	return func(m *model) { m.compatible = func(snrDB float64) bool { return snrDB >= requiredDB } }
}
