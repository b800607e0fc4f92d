package mistake

import (
	"math"

	"github.com/dslconform/dslconform/reference"
)

func lineMistakes() []*Mistake {
	gainBecomes := func(wrong func(gain float64) float64) change {
		return func(m *model) { m.lineGain.then(func(_ line, gain float64) float64 { return wrong(gain) }) }
	}
	lengthBecomes := func(wrong func(lengthM float64) float64) change {
		return func(m *model) { m.lineGain.given(func(in *line) { in.lengthM = wrong(in.lengthM) }) }
	}
	clampedAt := func(floors ...float64) (forms []change) {
		for _, floor := range floors {
			forms = append(forms, gainBecomes(func(gain float64) float64 { return max(gain, floor) }))
		}
		return forms
	}
	return []*Mistake{
		entry("5.1", "amplitude-for-power", "|H| is used for |H|²; divide the loss in dB by 10, not 20.", gainBecomes(math.Sqrt)),
		entry("5.1", "gain-squared-twice", "The power gain is squared again; 10^(−K·d/10) is already |H|².",
			gainBecomes(func(gain float64) float64 { return gain * gain })),
		entry("5.1", "attenuation-as-gain", "The attenuation is applied as a gain; the exponent is negative.",
			gainBecomes(func(gain float64) float64 { return 1 / gain })),
		entry("5.1", "divider-loss", "The line loses 6.02 dB even at zero length, as a voltage divider would; leave the terminations out.",
			gainBecomes(func(gain float64) float64 { return gain / 4 })),
		entry("5.1", "natural-exponent", "The gain is e^(−K·d/10); the base is 10.",
			lengthBecomes(func(lengthM float64) float64 { return lengthM / math.Ln10 })),
		entry("5.1", "metres-as-km", "The length in metres goes into a formula in km; divide it by 1000 (reading R2).",
			gainBecomes(func(gain float64) float64 { return math.Pow(gain, 1000) })),
		entry("5.1", "length-floored-to-km", "Integer division floors the length to whole km; divide by 1000.0.",
			lengthBecomes(func(lengthM float64) float64 { return 1000 * math.Floor(lengthM/1000) })),
		entry("5.1", "gain-clamped", "The gain is kept above a small floor, which flatters long lines; remove the guard.",
			clampedAt(1e-12, 1e-10, 1e-15, 1e-20)...),
		entry("5.1", "gain-plus-epsilon", "1e-12 is added to the gain, which flatters long lines; remove the guard.",
			gainBecomes(func(gain float64) float64 { return gain + 1e-12 })),

		entry("2.4", "isdn-in-100-ohm", "ISDN is terminated in 100 Ω; it has 110 Ω.", func(m *model) {
			m.setting.given(func(s *setting) { s.victimOhm = 100 })
		}),
		entry("2.4", "adsl-in-110-ohm", "ADSL is terminated in 110 Ω; it has 100 Ω.", func(m *model) {
			m.setting.given(func(s *setting) { s.victimOhm = reference.ISDNOhm })
		}),
		entry("2.4", "disturber-ohm-assumed", "The disturber is taken to have 100 Ω; use the impedance in the question (reading R12).", func(m *model) {
			m.setting.given(func(s *setting) { s.Disturber.Ohm = 100 })
		}),
	}
}
