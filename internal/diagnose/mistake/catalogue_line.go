package mistake

import (
	"math"
	"slices"
	"strings"

	"github.com/dslconform/dslconform/internal/diagnose/model"
	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/reference"
)

const metresPerFoot = 0.3048

// eachOf is a dial at each of several values.
func eachOf(key string, values ...float64) []Cause {
	forms := make([]Cause, len(values))
	for i, value := range values {
		forms[i] = turned(key, value)
	}
	return forms
}

func lineMistakes() []*Mistake {
	return []*Mistake{
		entry("5.1", "amplitude-for-power", "|H| is used for |H|²; divide the loss in dB by 10, not 20.",
			turned("line-decibel-divisor", 20)),
		entry("5.1", "gain-squared-twice", "The power gain is squared again; 10^(−K·d/10) is already |H|².",
			turned("line-decibel-divisor", 5)),
		entry("5.1", "attenuation-as-gain", "The attenuation is applied as a gain; make the exponent negative.",
			turned("line-decibel-divisor", -10)),
		entry("5.1", "divider-loss", "The line loses 6.02 dB even at zero length, as a voltage divider would; leave the terminations out of the line's loss.",
			turned("line-gain-scaled", 0.25), turned("line-gain-scaled-in-db", -6.02)),
		entry("5.1", "natural-exponent", "The gain is e^(−K·d/10); the base should be 10.",
			turned("line-decibel-divisor", 10*math.Ln10)),
		entry("5.1", "decibels-as-nepers", "The gain is e^(−K·d) or e^(−2·K·d), as if K were in nepers; it should be 10^(−K·d/10).",
			eachOf("line-decibel-divisor", math.Ln10, math.Ln10/2)...),
		entry("5.1", "metres-as-km", "The length in metres is used in a formula that needs km; divide it by 1000 (reading R2).",
			turned("metres-per-km", 1)),
		entry("5.1", "length-in-feet-or-miles", "The line's loss mixes km with kilofeet or miles; K is in dB/km, and d in km.",
			eachOf("metres-per-km", 1000*metresPerFoot, 1000/metresPerFoot, 5280*metresPerFoot)...),
		entry("5.1", "length-floored-to-km", "Integer division rounds the length down to whole km; divide by 1000.0.",
			turned("loss-length-rounded-down", 1000), turned("length-rounded-down", 1000)),
		entry("5.1", "gain-clamped", "The gain has a small lower limit, so long lines lose too little; remove the limit.",
			eachOf("line-gain-floor", 1e-12, 1e-10, 1e-15, 1e-20)...),
		entry("5.1", "gain-plus-epsilon", "1e-12 is added to the gain, so long lines lose too little; remove it.",
			turned("line-gain-guarded", 1e-12)),

		entry("2.4", "isdn-in-100-ohm", "ISDN is terminated in 100 Ω; it should be 110 Ω.",
			turned("isdn-termination", 100)),
		entry("2.4", "adsl-in-110-ohm", "ADSL is terminated in 110 Ω; it should be 100 Ω.",
			turned("table-1-termination", reference.ISDNOhm).Only(model.Place{Receiver: model.ADSL})),
		entry("2.4", "disturber-ohm-assumed", "The disturber is taken to have 100 Ω; use the impedance in the question (reading R12).",
			turned("disturber-ohm-ignored-in-a-loop", 100), turned("disturber-ohm-ignored", 100)),
	}
}

// choosing changes which of a question's inputs plays which part.
func choosing(choose func(*model.Sources)) Cause {
	return form(func(m *model.Model) { m.Channel.Choose = choose })
}

// fromBothSpectra makes NEXT, FEXT or both of the two directions' spectra together.
func fromBothSpectra(combine func(a, b float64) float64) []Cause {
	both := func(s *model.Sources) *reference.Curve {
		values := make([]float64, len(s.Near.Values))
		for k := range values {
			values[k] = combine(s.Near.Values[k], s.Far.Values[k])
		}
		return &reference.Curve{Values: values}
	}
	return []Cause{
		choosing(func(s *model.Sources) { s.Near, s.Far = both(s), both(s) }),
		choosing(func(s *model.Sources) { s.Near = both(s) }),
	}
}

func crosstalkMistakes() []*Mistake {
	timesCount := func(factor float64) []Cause {
		return []Cause{turned("crosstalk-scaled", factor), turned("next-scaled", factor), turned("fext-scaled", factor)}
	}
	return slices.Concat(nearEnd.mistakes(), farEnd.mistakes(), []*Mistake{
		entry("2.1", "next-exponent-2", "NEXT grows as f²; its exponent should be 1.5.",
			turned("next-exponent", 2)),
		entry("2.1", "next-exponent-1", "NEXT grows as f, as if 3/2 were an integer division; its exponent should be 1.5.",
			turned("next-exponent", 1)),
		entry("2.1", "next-from-own-direction",
			"NEXT is taken from the victim's own direction; it comes from the opposite one (reading R6).",
			choosing(func(s *model.Sources) { s.Near = s.Far })),
		entry("2.1", "directions-swapped",
			"The disturber's two spectra are swapped; NEXT comes from the opposite direction, FEXT from the victim's own (reading R6).",
			choosing(func(s *model.Sources) { s.Near, s.Far = s.Far, s.Near })),
		entry("2.1", "victim-spectrum-couples", "The victim's own spectrum is used for the crosstalk; use the disturber's.",
			choosing(func(s *model.Sources) { s.Near, s.Far = s.Signal, s.Signal })),
		entry("2.1", "victim-spectrum-in-next", "NEXT is calculated from the victim's own spectrum; use the disturber's.",
			choosing(func(s *model.Sources) { s.Near = s.Signal })),
		entry("2.1", "both-directions-couple",
			"The disturber's two spectra are added, or the larger is taken; NEXT comes from the opposite direction, FEXT from the victim's own (reading R6).",
			slices.Concat(fromBothSpectra(func(a, b float64) float64 { return a + b }), fromBothSpectra(math.Max))...),
		entry("2.1", "next-of-a-finite-line", "NEXT is multiplied by 1 − |H|⁴, as in other standards; the method has no such factor.",
			form(func(m *model.Model) {
				if isInALoop := m.Place.Direction != ""; isInALoop {
					m.NEXT.GainPower = 1
					m.NEXT.Gain.Add(func(gain float64) float64 { return 1 - gain*gain })
				}
			})),
		entry("2.1", "next-uses-fpsl", "NEXT is calculated with FPSL; use NPSL.",
			choosing(func(s *model.Sources) { s.NPSLDB = s.FPSLDB })),

		entry("2.2", "fext-exponent-1.5", "FEXT grows as f^1.5; its exponent should be 2.",
			turned("fext-exponent", 1.5)),
		entry("2.2", "fext-from-opposite-direction",
			"FEXT is taken from the opposite direction; it comes from the victim's own (reading R6).",
			choosing(func(s *model.Sources) { s.Far = s.Near })),
		entry("2.2", "victim-spectrum-in-fext", "FEXT is calculated from the victim's own spectrum; use the disturber's.",
			choosing(func(s *model.Sources) { s.Far = s.Signal })),
		entry("2.2", "fext-uses-npsl", "FEXT is calculated with NPSL; use FPSL.",
			choosing(func(s *model.Sources) { s.FPSLDB = s.NPSLDB })),
		entry("2.2", "fext-not-attenuated", "FEXT is not multiplied by |H|²; multiply by it, since the whole line attenuates FEXT.",
			turned("fext-gain-power", 0)),
		entry("2.2", "fext-amplitude-gain", "FEXT is multiplied by |H|; use |H|².",
			turned("fext-gain-power", 0.5)),
		entry("2.2", "fext-length-in-km", "FEXT divides the length in km by 1000 m; in this formula d is in metres (reading R2).",
			turned("fext-reference-length", 1e6)),
		entry("2.2", "fext-length-not-scaled", "FEXT is multiplied by the length in metres; divide that by 1000 m (reading R2).",
			turned("fext-reference-length", 1)),
		entry("2.2", "fext-length-in-feet", "FEXT mixes feet with metres; in d/1000, both numbers are in metres.",
			eachOf("fext-reference-length", 1000/metresPerFoot, 1000*metresPerFoot)...),
		entry("2.2", "fext-length-left-out", "FEXT lacks the factor d/1000 m; FEXT is proportional to the line's length.",
			turned("fext-length-power", 0)),

		entry("6.2", "count-applied-again",
			"The crosstalk is multiplied by 5, the number of disturbers; NPSL and FPSL already include all of them (reading R11).",
			timesCount(5)...),
		entry("6.2", "count-to-the-0.6",
			"The crosstalk is multiplied by 5^0.6, as in other standards; NPSL and FPSL already include all the disturbers (reading R11).",
			timesCount(math.Pow(5, 0.6))...),
		entry("6.2", "losses-swapped-in-use", "NPSL is used for FEXT and FPSL for NEXT; swap them.",
			choosing(func(s *model.Sources) { s.NPSLDB, s.FPSLDB = s.FPSLDB, s.NPSLDB })),
		entry("6.3", "table-2-always-used",
			"The whole calculation does not depend on npsl_db or fpsl_db, and always uses table 2's 50 dB and 51.5 dB; use the losses in the question.",
			choosing(func(s *model.Sources) { s.NPSLDB, s.FPSLDB = 50, 51.5 })),
	})
}

// mistakes are those that can be made in NEXT and in FEXT alike.
func (c crosstalk) mistakes() []*Mistake {
	lossKey := strings.ToLower(c.loss)
	say := language.Sprintf
	return []*Mistake{
		wordedEntry(c.clause, lossKey+"-as-gain",
			say("%s is applied as a gain, as the specification prints it; it is a loss, so make the exponent negative (reading R1).", c.loss),
			turned(c.key("decibel-divisor"), -10)),
		wordedEntry(c.clause, lossKey+"-as-amplitude", say("%s is divided by 20; it is a ratio of powers, so divide by 10.", c.loss),
			turned(c.key("decibel-divisor"), 20)),
		wordedEntry(c.clause, lossKey+"-natural-exponent", say("%s has e^(−%s/10); the base should be 10.", c.name, c.loss),
			turned(c.key("decibel-divisor"), 10*math.Ln10)),
		wordedEntry(c.clause, lossKey+"-not-converted", say("%s is divided by %s in dB; divide by 10^(%[2]s/10).", c.name, c.loss),
			form(func(m *model.Model) { c.of(m).LossDB.Add(reference.ToDB) })),
		wordedEntry(c.clause, c.key("ratio-inverted"),
			say("%s has the inverse of the impedance ratio; divide the victim's impedance by the disturber's.", c.name),
			turned(c.key("ratio-power"), -1)),
		wordedEntry(c.clause, c.key("ratio-left-out"),
			say("%s lacks the impedance ratio; multiply by the victim's impedance, and divide by the disturber's.", c.name),
			turned(c.key("ratio-power"), 0)),
		wordedEntry(c.clause, c.key("ratio-squared"), say("%s has the impedance ratio squared; do not square it.", c.name),
			turned(c.key("ratio-power"), 2)),
		wordedEntry(c.clause, c.key("ratio-as-mismatch"),
			say("%s has the mismatch loss 4·R·R′/(R + R′)²; multiply by the victim's impedance, and divide by the disturber's.", c.name),
			form(func(m *model.Model) {
				c.of(m).Ratio.Add(func(ratio float64) float64 { return 4 * ratio / ((1 + ratio) * (1 + ratio)) })
			})),
		wordedEntry(c.clause, c.key("khz-for-hz"), say("%s divides a frequency in Hz by 160; divide by 160000.", c.name),
			turned(c.key("reference-frequency"), 160)),
	}
}
