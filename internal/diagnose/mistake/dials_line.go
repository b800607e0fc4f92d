package mistake

import (
	"math"
	"slices"
	"strings"

	"github.com/dslconform/dslconform/internal/diagnose/model"
	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/reference"
)

func lineDials() []*Dial {
	return []*Dial{
		number("5.1", "line-decibel-divisor", decades(0.1, 1000),
			"your |H|² is 10^(−K·d/{value}); the divisor is {right}.",
			func(m *model.Model) *float64 { return &m.Line.DecibelDivisor }),
		number("5.1", "metres-per-km", decades(1, 1e6),
			"your line's loss treats {value} as a kilometre; a kilometre is {right}.",
			func(m *model.Model) *float64 { return &m.Line.MetresPerKm }).in("m"),
	}
}

// crosstalk is NEXT or FEXT, whose dials and mistakes are mostly alike.
type crosstalk struct {
	clause, name, loss string
	of                 func(*model.Model) *model.Coupling
}

var (
	nearEnd = crosstalk{clause: "2.1", name: "NEXT", loss: "NPSL", of: func(m *model.Model) *model.Coupling { return &m.NEXT }}
	farEnd  = crosstalk{clause: "2.2", name: "FEXT", loss: "FPSL", of: func(m *model.Model) *model.Coupling { return &m.FEXT }}
)

// key makes a name such as "next-exponent".
func (c crosstalk) key(part string) string { return strings.ToLower(c.name) + "-" + part }

func crosstalkDials() []*Dial {
	return slices.Concat(nearEnd.dials(), farEnd.dials(), []*Dial{
		number("2.2", "fext-reference-length", decades(1e-5, 1e7),
			"your FEXT divides the length by {value}; FPSL is the loss at {right}.",
			func(m *model.Model) *float64 { return &m.FEXT.QuotedLengthM }).in("m"),
		// For ADSL this is the same as a tone spacing, and would be taken for one if it were two causes.
		derived("2.1", "adsl-reference-frequency", decades(1e3, 1e7), 160e3,
			"your NEXT and FEXT (clause 2.2) for ADSL divide the frequency by {value}; NPSL and FPSL are the losses at {right}.",
			func(m *model.Model, quotedHz float64) {
				if m.Place.System != "" {
					m.NEXT.QuotedHz, m.FEXT.QuotedHz = quotedHz, quotedHz
				}
			}).in("Hz"),
		derived("2.2", "fext-gain-at-one-length", from(0, 10e3), math.NaN(),
			"your FEXT always uses the |H|² of a line of {value}; use the |H|² of the whole line.",
			func(m *model.Model, atM float64) {
				lengthM := 0.0
				m.FEXT.LengthM.Add(func(given float64) float64 {
					lengthM = given
					return given
				})
				m.FEXT.Gain.Add(func(gain float64) float64 { return math.Pow(gain, atM/max(lengthM, math.SmallestNonzeroFloat32)) })
			}).in("m"),
		derived("6.2", "count-power-law", decades(1e-2, 1e3), 1,
			"your crosstalk is multiplied by {value} to the power 0.6, as other standards do with the number of disturbers; "+
				"NPSL and FPSL already include all of them (reading R11).",
			func(m *model.Model, count float64) {
				m.NEXT.Noise.Add(times(math.Pow(count, 0.6)))
				m.FEXT.Noise.Add(times(math.Pow(count, 0.6)))
			}).ofKind(general),
	})
}

func (c crosstalk) dials() []*Dial {
	right := c.of(model.New(model.Place{}))
	return []*Dial{
		number(c.clause, c.key("exponent"), from(-2, 5),
			"your %s grows as f^{value}; the exponent is {right}.",
			func(m *model.Model) *float64 { return &c.of(m).Exponent }).of(c.name),
		derived(c.clause, c.key("exponent-on-f"), from(-2, 5), right.Exponent,
			"your %s raises f in Hz to the power {value}, but 160000 Hz to the power {right}; both powers should be {right}.",
			func(m *model.Model, exponent float64) { c.of(m).ExtraOnF = exponent - right.Exponent }).of(c.name).ofKind(general),
		derived(c.clause, c.key("exponent-on-reference"), from(-3, 5), right.Exponent,
			"your %s is divided by 160000 Hz to the power {value}; the power is {right}, as it is for f.",
			func(m *model.Model, exponent float64) { c.of(m).ExtraOnQuoted = exponent - right.Exponent }).of(c.name).ofKind(general),
		number(c.clause, c.key("reference-frequency"), decades(1, 1e9),
			"your %s divides the frequency by {value}; %s is the loss at {right}.",
			func(m *model.Model) *float64 { return &c.of(m).QuotedHz }).of(c.name, c.loss).in("Hz"),
		number(c.clause, c.key("decibel-divisor"), decades(1, 100),
			"your %s has 10^(−%s/{value}); the divisor is {right}.",
			func(m *model.Model) *float64 { return &c.of(m).DecibelDivisor }).of(c.name, c.loss),
		number(c.clause, c.key("ratio-power"), from(-3, 4),
			"your %s has the impedance ratio to the power {value}; the power is {right}.",
			func(m *model.Model) *float64 { return &c.of(m).RatioPower }).of(c.name),
		number(c.clause, c.key("gain-power"), from(-2, 4),
			"your %s is multiplied by |H|² to the power {value}; the power is {right}.",
			func(m *model.Model) *float64 { return &c.of(m).GainPower }).of(c.name),
		number(c.clause, c.key("length-power"), from(-2, 4),
			"your %s grows as the length to the power {value}; the power is {right}.",
			func(m *model.Model) *float64 { return &c.of(m).LengthPower }).of(c.name),
		c.ohmPower("disturber", -1, func(c *model.Coupling) *model.Site { return &c.DisturberOhm }),
		c.ohmPower("signal", 1, func(c *model.Coupling) *model.Site { return &c.VictimOhm }),
	}
}

// ohmPower makes the crosstalk too large by a power of one impedance, which the method has to the power right.
func (c crosstalk) ohmPower(subscript string, right float64, site func(*model.Coupling) *model.Site) *Dial {
	const says = "your %s is R_%s^{value} times what it should be; the impedances appear only as R_signal/R_disturber."
	return derived(c.clause, c.key(subscript+"-ohm-power"), Span{}, 0, says, func(m *model.Model, extra float64) {
		site(c.of(m)).Add(func(ohm float64) float64 { return math.Pow(ohm, 1+extra/right) })
	}).of(c.name, subscript).among(2, -2, 1, -1)
}

var heardWords = map[model.Heard]language.Format{
	model.Sum:           "the sum of NEXT and FEXT",
	model.Larger:        "the larger of NEXT and FEXT",
	model.NEXTAlone:     "NEXT and no FEXT",
	model.FEXTAlone:     "FEXT and no NEXT",
	model.Smaller:       "the smaller of NEXT and FEXT",
	model.Mean:          "the mean of NEXT and FEXT",
	model.MeanBySymbols: "214/340 of NEXT and 126/340 of FEXT",
	model.GeometricMean: "the mean of NEXT and FEXT in dB",
	model.Neither:       "neither NEXT nor FEXT",
}

func noiseDials() []*Dial {
	return []*Dial{
		derived("2.3", "background", from(-400, -20), -140,
			"your background noise is {value}; it should be {right}.",
			func(m *model.Model, dbmPerHz float64) { m.Noise.BackgroundWPerHz = reference.FromDBm(dbmPerHz) }).in("dBm/Hz"),
		number("2.3", "background", decades(1e-43, 1e-5),
			"your background noise is {value}; it should be {right}.",
			func(m *model.Model) *float64 { return &m.Noise.BackgroundWPerHz }).in("W/Hz").keyed("background-in-watts"),
		number("2.3", "background-gain-power", from(-1, 2),
			"your background noise is multiplied by |H|² to the power {value}; it arises at the receiver, so the power is {right}.",
			func(m *model.Model) *float64 { return &m.Noise.BackgroundGainPower }),
		number("2.3", "crosstalk-sum-power", from(0.2, 6),
			"your NEXT and FEXT are each raised to the power {value} before they are added; in a simple sum the power is {right}.",
			func(m *model.Model) *float64 { return &m.Noise.CrosstalkPower }),
		derived("2.3", "noise-sum-power", from(0.2, 6), 1,
			"your NEXT, FEXT and background noise are each raised to the power {value} before they are added; in a simple sum the power is {right}.",
			func(m *model.Model, power float64) {
				m.Noise.CrosstalkPower = power
				m.Noise.SumPower = power
			}),
		{
			Name:   "noise-rule",
			Clause: "2.3",
			Values: multiples(1, int(model.Sum), int(model.GeometricMean)),
			kind:   choice,
			traits: aNoiseRule,
			says:   "your receiver takes {value} as its crosstalk, which is not the rule for that receiver.",
			spell:  func(value float64) language.Text { return language.Sprintf(heardWords[model.Heard(value)]) },
			set:    func(m *model.Model, value float64) { m.Noise.Heard = model.Heard(value) },
		},
	}
}
