package mistake

import (
	"math"

	"github.com/dslconform/dslconform/internal/diagnose/model"
	"github.com/dslconform/dslconform/reference"
)

func equaliserDials() []*Dial {
	const symbolRateHz = reference.ISDNSymbolRateHz
	return []*Dial{
		number("1.1", "signal-factor", decades(1e-3, 1e4),
			"your signal's integral has the factor {value}; it should be {right}.",
			func(m *model.Model) *float64 { return &m.Equaliser.Factor }),
		number("1.1", "isdn-symbol-rate", from(20e3, 1104e3),
			"your ISDN has an f_sym of {value}; it should be {right} (reading R3).",
			func(m *model.Model) *float64 { return &m.Equaliser.SymbolRateHz }).in("Hz"),
		number("1.1", "integral-start", from(0, 200e3),
			"your integrals start at {value}; they should start at {right}.",
			func(m *model.Model) *float64 { return &m.Equaliser.FromHz }).in("Hz"),
		number("1.1", "integral-start", Span{},
			"your integrals start at {value}; they should start at {right}.",
			func(m *model.Model) *float64 { return &m.Equaliser.FromHz }).
			in("Hz").keyed("integral-start-on-a-tone").among(multiples(reference.ToneSpacingHz, 1, 8)...),
		derived("1.1", "integral-end", from(20e3, symbolRateHz), symbolRateHz,
			"your integrals stop at {value}; they should stop at {right}.",
			func(m *model.Model, toHz float64) { m.Equaliser.ToShare = toHz / symbolRateHz }).in("Hz"),
		derived("1.1", "signal-integral-end", from(20e3, symbolRateHz), symbolRateHz,
			"your signal's integral stops at {value}; it should stop at {right}, as the noise's does.",
			func(m *model.Model, toHz float64) { m.Equaliser.SignalToHz = toHz }).in("Hz"),
		derived("1.1", "noise-integral-end", from(20e3, symbolRateHz), symbolRateHz,
			"your noise's integral stops at {value}; it should stop at {right}, as the signal's does.",
			func(m *model.Model, toHz float64) { m.Equaliser.NoiseToHz = toHz }).in("Hz"),
		derived("1.1", "integral-past-the-filter", Span{}, symbolRateHz,
			"your integrals, and the filter's cosine, continue up to {value}; both should stop at {right}.",
			func(m *model.Model, toHz float64) {
				m.Equaliser.ToShare = toHz / symbolRateHz
				m.Filter.CutOffShare = math.Inf(1)
			}).in("Hz").among(400e3, 480e3, 552e3, 640e3, 1104e3),
		derived("1.1", "filter-power", from(0, 8), 2,
			"both your integrals have the filter to the power {value}; the power is {right}.",
			func(m *model.Model, power float64) {
				m.Equaliser.FilterOnSignal = power
				m.Equaliser.FilterOnNoise = power
			}),
		number("1.1", "filter-power-on-signal", from(0, 8),
			"your signal's integral has the filter to the power {value}; the power is {right}.",
			func(m *model.Model) *float64 { return &m.Equaliser.FilterOnSignal }),
		number("1.1", "filter-power-on-noise", from(0, 8),
			"your noise's integral has the filter to the power {value}; the power is {right}.",
			func(m *model.Model) *float64 { return &m.Equaliser.FilterOnNoise }),
		number("1.1", "gain-power-on-noise", from(-3, 2),
			"your equaliser multiplies the noise by |H|² to the power {value}; the power is {right}.",
			func(m *model.Model) *float64 { return &m.Equaliser.GainOnNoise }),
		number("1.1", "gain-power-on-isdn-signal", from(-2, 2),
			"your ISDN signal is multiplied by |H|² to the power {value}; the power is {right}, since the equaliser cancels the line's loss.",
			func(m *model.Model) *float64 { return &m.Equaliser.GainOnSignal }),
		number("1.1", "snr-decibel-factor", from(-25, 50),
			"your SNR is {value} times log₁₀ of the ratio; the factor is {right}.",
			func(m *model.Model) *float64 { return &m.Equaliser.DecibelFactor }),
		number("2.4", "isdn-termination", decades(10, 2000),
			"your ISDN is terminated in {value}; it should be {right}.",
			func(m *model.Model) *float64 { return &m.Equaliser.Ohm }).in("Ω"),
		number("3.3", "required-snr", from(-60, 130),
			"your ISDN needs an SNR of {value}; it should need {right}.",
			func(m *model.Model) *float64 { return &m.Verdict.RequiredDB }).in("dB"),
	}
}

func filterDials() []*Dial {
	return []*Dial{
		number("1.2", "filter-pi", from(0, 7),
			"your filter's cosine uses {value} for π; π is {right}.",
			func(m *model.Model) *float64 { return &m.Filter.Pi }),
		derived("1.2", "filter-cosine-rate", decades(10e3, 5e6), math.NaN(),
			"your filter's cosine divides f by {value} for every symbol rate; divide by f_sym, which for ISDN is 320000 Hz.",
			func(m *model.Model, rateHz float64) { m.Filter.CosineRateHz.Add(fixedAt(rateHz)) }).in("Hz"),
		number("1.2", "filter-pedestal", from(-1, 4),
			"your filter adds {value} to the cosine; it should add {right}.",
			func(m *model.Model) *float64 { return &m.Filter.Pedestal }),
		number("1.2", "filter-swing", from(-2, 4),
			"your filter multiplies the cosine by {value} before adding 1; the factor is {right}.",
			func(m *model.Model) *float64 { return &m.Filter.Swing }),
		derived("1.2", "filter-window", from(0, 1), 0.5,
			"your filter is a + (1 − a)·cos, with a = {value}; a should be {right}.",
			func(m *model.Model, a float64) {
				m.Filter.Pedestal = 2 * a
				m.Filter.Swing = 2 * (1 - a)
			}),
		number("1.2", "filter-divisor", decades(0.1, 100),
			"your filter divides 1 + cos by {value}; the divisor is {right}.",
			func(m *model.Model) *float64 { return &m.Filter.Divisor }),
		number("1.2", "filter-exponent", from(0, 8),
			"your filter is (1 + cos)/2 to the power {value}; the power is {right}.",
			func(m *model.Model) *float64 { return &m.Filter.Power }),
		number("1.2", "filter-cut-off", from(0.05, 4),
			"your filter is cut off at {value} times f_sym; it should be cut off at f_sym.",
			func(m *model.Model) *float64 { return &m.Filter.CutOffShare }),
		derived("1.2", "filter-fixed-cut-off", decades(10e3, 5e6), math.NaN(),
			"your filter is cut off at {value} for every symbol rate; it should be cut off at f_sym.",
			func(m *model.Model, rateHz float64) { m.Filter.CutOffRateHz.Add(fixedAt(rateHz)) }).in("Hz").ofKind(general),
		number("1.2", "filter-gain-above", from(0, 2),
			"your filter is {value} above f_sym; it should be {right} there.",
			func(m *model.Model) *float64 { return &m.Filter.GainAbove }),
	}
}

// multiples lists step times each whole number from first to last.
func multiples(step float64, first, last int) []float64 {
	var values []float64
	for n := first; n <= last; n++ {
		values = append(values, step*float64(n))
	}
	return values
}
