package mistake

import (
	"math"

	"github.com/dslconform/dslconform/internal/diagnose/model"
	"github.com/dslconform/dslconform/reference"
)

func equaliserMistakes() []*Mistake {
	return []*Mistake{
		entry("1.1", "factor-4-missing", "The factor 4 is missing from the signal's integral; multiply by 4.",
			turned("signal-factor", 1)),
		entry("1.1", "filter-not-squared", "The filter is not squared in the integrals; square it in both.",
			turned("filter-power", 1)),
		entry("1.1", "filter-left-out", "The filter is left out of the integrals; multiply by its square in both.",
			turned("filter-power", 0)),
		entry("1.1", "noise-not-filtered", "Only the signal is filtered; multiply the noise by filter² too.",
			turned("filter-power-on-noise", 0)),
		entry("1.1", "noise-not-equalised", "The noise is not divided by |H|²; divide by it, since the equaliser amplifies the noise by the line's loss.",
			turned("gain-power-on-noise", 0)),
		entry("1.1", "noise-times-gain", "The noise is multiplied by |H|²; divide by it.",
			turned("gain-power-on-noise", 1)),
		entry("1.1", "gain-on-the-signal",
			"The signal is multiplied by |H|², as in a receiver with no equaliser; divide the noise by |H|² instead.",
			form(func(m *model.Model) {
				m.Equaliser.GainOnSignal = 1
				m.Equaliser.GainOnNoise = 0
			})),
		entry("1.1", "snr-as-amplitude", "The SNR is 20·log₁₀ of the ratio; it is a ratio of powers, so take 10·log₁₀.",
			turned("snr-decibel-factor", 20)),
		entry("1.1", "snr-natural-logarithm", "The SNR is 10 times the natural logarithm of the ratio; take log₁₀.",
			turned("snr-decibel-factor", 10*math.Ln10)),
		entry("1.1", "snr-upside-down", "The noise's integral is divided by the signal's; divide the signal's by the noise's.",
			turned("snr-decibel-factor", -10)),
		entry("1.1", "snr-not-in-db", "The SNR is given as a ratio; give it in dB.",
			form(func(m *model.Model) { m.Equaliser.SNRDB.Add(reference.FromDB) })),
		entry("1.1", "mean-of-snrs", "The SNRs of all frequencies are averaged; integrate the signal and the noise separately, and then divide.",
			averaging(model.MeanOfRatios)...),
		entry("1.1", "mean-of-snrs-in-db", "The SNRs of all frequencies are averaged in dB; integrate the signal and the noise separately, and then divide.",
			averaging(model.MeanOfDecibels)...),
		entry("1.1", "decision-feedback-equaliser",
			"The SNR is the mean of 1 + SNR in dB, as for a decision-feedback equaliser; the method has a linear equaliser, so divide one integral by the other.",
			averaging(model.MeanOfCapacities)...),
		entry("1.1", "disturber-spectrum-as-signal", "The disturber's spectrum is used for ISDN's signal; use the signal in the question.",
			choosing(func(s *model.Sources) { s.Signal = s.Far }), choosing(func(s *model.Sources) { s.Signal = s.Near })),
		entry("1.1", "symbol-rate-160-khz", "ISDN's symbol rate is taken as 160 kbaud; it is 320 kbaud (reading R3).",
			turned("isdn-symbol-rate", 160e3)),
		entry("1.1", "symbol-rate-80-khz", "ISDN's symbol rate is taken as 80 kbaud, as for 2B1Q; for Japan's ISDN it is 320 kbaud (reading R3).",
			turned("isdn-symbol-rate", 80e3)),
		entry("1.1", "integral-to-half", "The integrals stop at half the symbol rate; integrate up to f_sym.",
			turned("integral-end", 160e3)),
		entry("1.1", "integral-from-tone-6", "The integrals start at ADSL's first tone; start them at 0 Hz.",
			turned("integral-start-on-a-tone", 6*reference.ToneSpacingHz)),
	}
}

// averaging is weighed by the filter, or not at all.
func averaging(way model.Averaging) []Cause {
	return []Cause{
		form(func(m *model.Model) { m.Equaliser.Averaging = way }),
		form(func(m *model.Model) {
			m.Equaliser.Averaging = way
			m.Equaliser.FilterOnSignal = 0
			m.Equaliser.FilterOnNoise = 0
		}),
	}
}

func filterMistakes() []*Mistake {
	return []*Mistake{
		entry("1.2", "filter-open-above", "The cosine is still used above f_sym; the filter is 0 there.",
			turned("filter-cut-off", math.Inf(1))),
		entry("1.2", "filter-not-halved", "1 + cos is not divided by 2; divide by 2, so that the filter is 1 at 0 Hz.",
			turned("filter-divisor", 1)),
		entry("1.2", "filter-halves-only-the-cosine", "The filter is 1 + cos/2; it should be (1 + cos)/2.",
			turned("filter-pedestal", 2)),
		entry("1.2", "filter-squared-twice", "The filter is returned squared; return the amplitude, which clause 1.1 squares.",
			turned("filter-exponent", 2)),
		entry("1.2", "filter-two-pi", "The cosine's argument is 2π·f/f_sym; it should be π·f/f_sym.",
			turned("filter-pi", 2*math.Pi)),
		entry("1.2", "filter-half-pi", "The cosine's argument is π·f/(2·f_sym); it should be π·f/f_sym.",
			turned("filter-pi", math.Pi/2)),
		entry("1.2", "filter-in-degrees", "The cosine mixes degrees with radians; its argument is π·f/f_sym, in radians.",
			turned("filter-pi", math.Pi*math.Pi/180), turned("filter-pi", 180)),
		entry("1.2", "filter-minus-cosine", "The filter is (1 − cos)/2, which rises with the frequency; it should be (1 + cos)/2.",
			turned("filter-swing", -1)),
		entry("1.2", "filter-sine", "The filter uses a sine; it should be (1 + cos)/2.",
			form(func(m *model.Model) { m.Filter.Phase = -math.Pi / 2 })),
		entry("1.2", "filter-straight", "The filter falls in a straight line; it should be (1 + cos)/2.",
			form(func(m *model.Model) {
				m.Filter.Share.Add(func(share float64) float64 { return math.Acos(1-2*share) / math.Pi })
			})),
		entry("1.2", "filter-arguments-swapped", "The filter uses f_sym/f; it should use f/f_sym.",
			form(func(m *model.Model) {
				m.Filter.FHz.Add(reciprocal)
				m.Filter.SymbolRateHz.Add(reciprocal)
			})),
		entry("1.2", "symbol-rate-ignored", "The filter always uses 320 kHz; use the symbol rate in the question.",
			turned("filter-symbol-rate-ignored", reference.ISDNSymbolRateHz)),
	}
}

func reciprocal(value float64) float64 { return 1 / value }

func stepMistakes() []*Mistake {
	lowerTone := func(_ int, from, _, _ float64) float64 { return from }
	return []*Mistake{
		entry("3.2", "step-8625-hz",
			"The integrals step by about 8625 Hz, which misses narrow peaks; use 4312.5 Hz or less (reading R4).",
			steppingBy(append([]float64{8625}, stepsOfPanels(37, 38)...)...)...),
		entry("3.2", "step-10-khz",
			"The integrals step by 10 kHz, which misses narrow peaks; use 4312.5 Hz or less (reading R4).",
			steppingBy(10e3)...),
		entry("3.2", "curve-not-interpolated",
			"Between two tones, a curve keeps its value at the lower tone; interpolate along a straight line.",
			joining(lowerTone)...),
		entry("3.2", "curve-weights-swapped",
			"Between two tones, the weights of a curve's two values are swapped; the nearer tone should have the larger weight.",
			joining(func(_ int, from, to, share float64) float64 { return to + share*(from-to) })...),
	}
}

func steppingBy(stepsHz ...float64) []Cause {
	var forms []Cause
	for _, stepHz := range stepsHz {
		for _, shape := range model.Shapes {
			forms = append(forms, turned(stepKey(shape), stepHz))
		}
	}
	return forms
}

func verdictMistakes() []*Mistake {
	return []*Mistake{
		entry("3.3", "margin-added-again", "6 dB is added to the required 26.46 dB; that figure already includes the margin.",
			turned("required-snr", 32.46)),
		entry("3.3", "margin-taken-off", "20.46 dB is accepted; 26.46 dB is required, including the margin.",
			turned("required-snr", 20.46)),
		entry("3.3", "threshold-rounded", "26.5 dB is required; the right figure is 26.46 dB.",
			turned("required-snr", 26.5)),
		entry("3.3", "verdict-inverted", "A low SNR passes and a high one fails; reverse the comparison.",
			form(func(m *model.Model) { m.Verdict.Inverted = true }),
			form(func(m *model.Model) {
				m.Verdict.Inverted = true
				m.Verdict.Exclusive = true
			})),
		entry("3.3", "verdict-ignores-the-sign", "The SNR's sign is ignored; a negative SNR is never enough.",
			form(func(m *model.Model) { m.Verdict.SNRDB.Add(math.Abs) })),
	}
}
