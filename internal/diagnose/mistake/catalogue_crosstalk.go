package mistake

import (
	"math"
	"slices"
	"strings"
)

const metresPerFoot = 0.3048

func crosstalkMistakes() []*Mistake {
	next := func(m *model) *formula[crosstalk, float64] { return &m.next }
	fext := func(m *model) *formula[crosstalk, float64] { return &m.fext }
	fextTimes := func(factor func(crosstalk) float64) change {
		return func(m *model) { m.fext.then(func(in crosstalk, noise float64) float64 { return noise * factor(in) }) }
	}
	timesCount := func(factor float64) []change {
		nextOnly := func(m *model) { m.next.then(scaled[crosstalk](factor)) }
		fextOnly := func(m *model) { m.fext.then(scaled[crosstalk](factor)) }
		return []change{func(m *model) { nextOnly(m); fextOnly(m) }, nextOnly, fextOnly}
	}
	return slices.Concat(couplingMistakes("2.1", "NEXT", "NPSL", next), couplingMistakes("2.2", "FEXT", "FPSL", fext), []*Mistake{
		entry("2.1", "next-exponent-2", "NEXT grows as f²; its exponent is 1.5.", frequencyToThe(2/1.5, next)),
		entry("2.1", "next-exponent-1", "NEXT grows as f, as if 3/2 were an integer division; its exponent is 1.5.", frequencyToThe(1/1.5, next)),
		entry("2.1", "next-from-own-direction", "NEXT is taken from the victim's own direction; it comes from the opposite one (reading R6).",
			func(m *model) { m.setting.given(func(s *setting) { s.near = s.far }) }),
		entry("2.1", "directions-swapped", "The disturber's two spectra are swapped; NEXT comes from the opposite direction, FEXT from the victim's own (reading R6).",
			func(m *model) { m.setting.given(func(s *setting) { s.near, s.far = s.far, s.near }) }),
		entry("2.1", "victim-spectrum-couples", "The victim's own spectrum is used for the crosstalk; use the disturber's.",
			func(m *model) { m.setting.given(func(s *setting) { s.near, s.far = s.signal, s.signal }) }),

		entry("2.2", "fext-exponent-1.5", "FEXT grows as f^1.5; its exponent is 2.", frequencyToThe(1.5/2, fext)),
		entry("2.2", "fext-from-opposite-direction", "FEXT is taken from the opposite direction; it comes from the victim's own (reading R6).",
			func(m *model) { m.setting.given(func(s *setting) { s.far = s.near }) }),
		entry("2.2", "fext-not-attenuated", "FEXT is not multiplied by |H|²; it travels the whole line.",
			func(m *model) { m.fext.given(func(in *crosstalk) { in.dbPerKm = 0 }) }),
		entry("2.2", "fext-amplitude-gain", "FEXT is multiplied by |H|; use |H|².",
			func(m *model) { m.fext.given(func(in *crosstalk) { in.dbPerKm /= 2 }) }),
		entry("2.2", "fext-length-in-km", "FEXT divides the length in km by 1000 m; d is in metres here (reading R2).",
			fextTimes(func(crosstalk) float64 { return 1e-3 })),
		entry("2.2", "fext-length-not-scaled", "FEXT is multiplied by the length in metres; divide that by 1000 m (reading R2).",
			fextTimes(func(crosstalk) float64 { return 1e3 })),
		entry("2.2", "fext-length-in-feet", "FEXT mixes feet with metres; d and its 1000 are both in metres.",
			fextTimes(func(crosstalk) float64 { return metresPerFoot }), fextTimes(func(crosstalk) float64 { return 1 / metresPerFoot })),
		entry("2.2", "fext-length-left-out", "FEXT lacks the factor d/1000 m; it grows with the length that the lines share.",
			func(m *model) {
				m.fext.given(func(in *crosstalk) { in.line = line{in.dbPerKm * in.lengthM / 1000, 1000} })
			}),

		entry("6.2", "count-applied-again", "The crosstalk is multiplied by the 5 disturbers; NPSL and FPSL already count them (reading R11).",
			timesCount(5)...),
		entry("6.2", "count-to-the-0.6", "The crosstalk is multiplied by 5^0.6, as in other standards; NPSL and FPSL already count the disturbers (reading R11).",
			timesCount(math.Pow(5, 0.6))...),
		entry("6.2", "losses-swapped-in-use", "NPSL is used for FEXT and FPSL for NEXT; swap them.",
			func(m *model) { m.setting.given(func(s *setting) { s.NPSLDB, s.FPSLDB = s.FPSLDB, s.NPSLDB }) }),
		entry("6.3", "table-2-always-used", "The whole calculation always uses table 2's losses; use those in the question.",
			func(m *model) { m.setting.given(func(s *setting) { s.NPSLDB, s.FPSLDB = 50, 51.5 }) }),
	})
}

type crosstalkOf = func(*model) *formula[crosstalk, float64]

// couplingMistakes are those that can be made in NEXT and in FEXT alike.
func couplingMistakes(clause, kind, loss string, of crosstalkOf) []*Mistake {
	given := func(change func(*crosstalk)) change { return func(m *model) { of(m).given(change) } }
	kindName, lossName := strings.ToLower(kind), strings.ToLower(loss)
	return []*Mistake{
		entry(clause, lossName+"-as-gain", loss+" is applied as a gain, as the text prints it; it is a loss, so negate the exponent (reading R1).",
			given(func(in *crosstalk) { in.lossDB = -in.lossDB })),
		entry(clause, lossName+"-as-amplitude", loss+" is divided by 20; it is a ratio of powers, so divide by 10.",
			given(func(in *crosstalk) { in.lossDB /= 2 })),
		entry(clause, kindName+"-ratio-inverted", kind+" has the impedance ratio upside down; it is the victim's over the disturber's.",
			given(func(in *crosstalk) { in.VictimOhm, in.DisturberOhm = in.DisturberOhm, in.VictimOhm })),
		entry(clause, kindName+"-ratio-left-out", kind+" lacks the impedance ratio; multiply by the victim's over the disturber's.",
			given(func(in *crosstalk) { in.VictimOhm = in.DisturberOhm })),
		entry(clause, kindName+"-ratio-squared", kind+" has the impedance ratio squared; use it once.",
			given(func(in *crosstalk) { in.VictimOhm *= in.VictimOhm / in.DisturberOhm })),
		entry(clause, kindName+"-khz-for-hz", kind+" divides a frequency in Hz by 160; divide by 160000.",
			given(func(in *crosstalk) { in.FHz *= 1000 })),
	}
}

// frequencyToThe multiplies a crosstalk's exponent of f/160 kHz.
func frequencyToThe(power float64, of crosstalkOf) change {
	return func(m *model) {
		of(m).given(func(in *crosstalk) { in.FHz = 160e3 * math.Pow(in.FHz/160e3, power) })
	}
}
