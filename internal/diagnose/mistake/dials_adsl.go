package mistake

import (
	"fmt"
	"math"
	"slices"

	"github.com/dslconform/dslconform/internal/diagnose/model"
)

func toneDials() []*Dial {
	const dbPerDoubling = 10 * math.Ln2 / math.Ln10
	return []*Dial{
		number("1.4", "gap-constant", from(-30, 50),
			"your gap starts from {value}; it should start from {right}.",
			func(m *model.Model) *float64 { return &m.Gap.UncodedDB }).in("dB"),
		number("1.4", "coding-gain-weight", from(-4, 4),
			"your gap adds {value} times the coding gain; the factor should be {right}.",
			func(m *model.Model) *float64 { return &m.Gap.CodingGainWeight }).ofKind(general),
		number("1.4", "margin-weight", from(-4, 4),
			"your gap adds {value} times the margin; the factor should be {right}.",
			func(m *model.Model) *float64 { return &m.Gap.MarginWeight }).ofKind(general),
		number("1.3", "signal-gain-power", from(-2, 4),
			"your tone's signal is multiplied by |H|² to the power {value}; the power is {right}.",
			func(m *model.Model) *float64 { return &m.Tone.GainPower }),
		number("1.3", "gap-decibel-divisor", decades(1, 100),
			"your SNR is divided by 10^(Γ/{value}); the divisor is {right}.",
			func(m *model.Model) *float64 { return &m.Tone.GapDivisor }),
		number("1.3", "capacity-one", from(0, 20),
			"your capacity is log₂({value} + SNR/Γ); it should be log₂({right} + SNR/Γ).",
			func(m *model.Model) *float64 { return &m.Tone.One }),
		number("1.3", "logarithm-base", from(1.1, 20),
			"your capacity is a logarithm to base {value}; the base is {right}.",
			func(m *model.Model) *float64 { return &m.Tone.LogBase }),
		derived("1.3", "logarithm-factor", from(1, 10), 1/math.Log10(2),
			"your capacity is {value} times log₁₀(1 + SNR/Γ); for log₂ the factor is {right}.",
			func(m *model.Model, factor float64) { m.Tone.Capacity.Add(times(factor * math.Log10(2))) }),
		derived("1.3", "decibels-per-bit", from(1, 10), dbPerDoubling,
			"your capacity is 1 + SNR/Γ in dB, divided by {value}; one bit is {right}.",
			func(m *model.Model, db float64) { m.Tone.Capacity.Add(times(dbPerDoubling / db)) }).in("dB"),
		derived("1.3", "decibels-per-bit-rule", from(1, 10), dbPerDoubling,
			"your capacity is (SNR − Γ) in dB, divided by {value}; it should be log₂(1 + SNR/Γ), including the 1.",
			func(m *model.Model, db float64) {
				m.Tone.One = 0
				m.Tone.Capacity.Add(times(dbPerDoubling / db))
			}).in("dB").among(3, 3.01),
	}
}

func loadDials() []*Dial {
	return append(replacedLoads(), []*Dial{
		number("4.3", "bit-cap", from(2, 64),
			"your tones carry at most {value}; the limit should be {right}.",
			func(m *model.Model) *float64 { return &m.Load.MostBits }).in("bits").among(multiples(1, 2, 32)...),
		number("4.3", "bit-cap", from(2, 400),
			"your tones carry at most {value}; the limit should be {right}.",
			func(m *model.Model) *float64 { return &m.Load.MostBits }).in("bits").keyed("bit-cap-anywhere"),
		number("4.3", "bit-minimum", Span{},
			"your tones are set to 0 when they carry under {value}; the minimum should be {right}.",
			func(m *model.Model) *float64 { return &m.Load.FewestBits }).in("bits").among(1, 0, 3, 4, 5, 6),
		derived("4.3", "capacity-minimum", from(0, 7), 2,
			"your tones are set to 0 when their capacity, before rounding, is under {value}; the minimum should be {right}.",
			func(m *model.Model, bits float64) {
				m.Load.FewestCapacity = bits
				m.Load.FewestBits = 0
			}).in("bits").ofKind(general),
		number("4.3", "rounding-offset", from(-1.5, 1.5),
			"your capacity has {value} added before it is rounded down; add nothing.",
			func(m *model.Model) *float64 { return &m.Load.OffsetBits }).in("bits"),
		number("4.3", "weak-tone-load", Span{},
			"your tones of under 2 bits carry {value}; they should carry {right}.",
			func(m *model.Model) *float64 { return &m.Load.WeakBits }).in("bits").among(1, 2),
	}...)
}

// replacedLoads has a dial for each entry of a table of loads.
func replacedLoads() []*Dial {
	var all []*Dial
	for _, right := range multiples(1, 2, 8) {
		const says = "your tones carry {value} where they should carry {right}; every whole number from 2 to 8 bits is allowed."
		dial := derived("4.3", "load-replaced", Span{}, right, says, func(m *model.Model, wrong float64) {
			m.Load.Bits.Add(func(bits float64) float64 {
				if bits == right {
					return wrong
				}
				return bits
			})
		})
		all = append(all, dial.in("bits").among(0, right-1, right+1).ofKind(general).keyed(fmt.Sprint("load-replaced-", right)))
	}
	return all
}

// stoppingDials end the loop over the tones after a run of empty ones, from its start or only once it has loaded some.
func stoppingDials() []*Dial {
	stopping := func(leastSum float64) *Dial {
		const says = "your loop over the tones stops early, after {value} in a row with 0 bits; continue to the last tone."
		dial := derived("4.3", "loop-stops-after-empty-tones", Span{}, math.NaN(), says, func(m *model.Model, most float64) {
			empty := 0.0
			m.Band.StopsAt = func(bits, sum float64) bool {
				empty++
				if bits > 0 || sum < leastSum {
					empty = 0
				}
				return empty == most
			}
		})
		return dial.in("tones").among(2, 3, 4, 5, 6, 8, 10, 16, 20, 32).ofKind(general)
	}
	return []*Dial{stopping(0), stopping(1)}
}

func bitmapTwice(name string, bitmaps func(next, fext float64) (float64, float64)) *Dial {
	const says = "your rate uses the bits of the %s bitmap for both bitmaps; each has its own sum."
	set := func(m *model.Model, _ float64) { m.Rate.Bitmaps = bitmaps }
	return derived("4.6", "one-bitmap-twice", Span{}, math.NaN(), says, set).of(name).among(0).ofKind(choice).keyed(name + "-bitmap-twice")
}

func rateDials() []*Dial {
	const allSymbols = 340
	nextShare := func(m *model.Model, share float64) { m.Rate.NEXTSymbols = share * m.Rate.AllSymbols }
	fextShare := func(m *model.Model, share float64) { m.Rate.FEXTSymbols = share * m.Rate.AllSymbols }
	return []*Dial{
		number("4.4", "symbols-per-second", decades(1e-6, 1e8),
			"your rate is the bits times {value}; the factor should be {right}.",
			func(m *model.Model) *float64 { return &m.Rate.SymbolsPerSecond }).in("symbols/s"),
		number("4.6", "symbols-in-all", from(1, 1000),
			"your bitmaps' weights are divided by {value}; divide by {right}.",
			func(m *model.Model) *float64 { return &m.Rate.AllSymbols }).in("symbols").being(ofBothBitmaps),
		derived("4.6", "bitmap-shares", from(0, allSymbols), 214,
			"your NEXT bitmap has {value} of every 340, and your FEXT bitmap the rest; NEXT should have {right}.",
			func(m *model.Model, symbols float64) {
				m.Rate.NEXTSymbols = symbols
				m.Rate.FEXTSymbols = allSymbols - symbols
			}).in("symbols").being(ofBothBitmaps),
		derived("4.6", "bitmap-shares", from(0, 1), 214.0/allSymbols,
			"your NEXT bitmap has the weight {value}, and your FEXT bitmap 1 minus that; the weights should be 214/340 = {right} and 126/340.",
			func(m *model.Model, share float64) {
				nextShare(m, share)
				fextShare(m, 1-share)
			}).being(ofBothBitmaps),
		number("4.6", "next-bitmap-share", from(0, 700),
			"your NEXT bitmap has {value} of every 340; it should have {right}.",
			func(m *model.Model) *float64 { return &m.Rate.NEXTSymbols }).in("symbols"),
		derived("4.6", "next-bitmap-share", decades(1e-6, 1e6), 214.0/allSymbols,
			"your NEXT bitmap has the weight {value}; it should be 214/340 = {right}.", nextShare),
		number("4.6", "fext-bitmap-share", from(0, 700),
			"your FEXT bitmap has {value} of every 340; it should have {right}.",
			func(m *model.Model) *float64 { return &m.Rate.FEXTSymbols }).in("symbols"),
		derived("4.6", "fext-bitmap-share", decades(1e-6, 1e6), 126.0/allSymbols,
			"your FEXT bitmap has the weight {value}; it should be 126/340 = {right}.", fextShare),
		bitmapTwice("NEXT", func(next, _ float64) (float64, float64) { return next, next }),
		bitmapTwice("FEXT", func(_, fext float64) (float64, float64) { return fext, fext }),
		derived("4.4", "tone-left-out", Span{}, math.NaN(),
			"your sum leaves out tone {value}; include every tone of the band.",
			func(m *model.Model, tone float64) { m.Band.SkippedTones = append(m.Band.SkippedTones, tone) }).
			among(slices.Concat(multiples(1, 7, 30), multiples(1, 34, 254))...).ofKind(general), // the bands' ends are table 1's
	}
}
