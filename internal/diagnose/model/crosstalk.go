package model

import "github.com/dslconform/dslconform/reference"

// Coupling is clause 2.1 or 2.2. NEXT is FEXT with no power of the gain or the length.
type Coupling struct {
	QuotedHz, Exponent float64
	// The text raises f and the quoted frequency apart, so either can have an exponent of its own.
	ExtraOnF, ExtraOnQuoted float64

	QuotedLengthM, LengthPower float64
	GainPower, RatioPower      float64
	DecibelDivisor             float64

	Source, FHz, LossDB, Leakage, VictimOhm, DisturberOhm, Ratio, LengthM, Gain, Noise Site
}

func rightCoupling(exponent, linePower float64) Coupling {
	return Coupling{
		QuotedHz:       160e3,
		Exponent:       exponent,
		QuotedLengthM:  1000,
		LengthPower:    linePower,
		GainPower:      linePower,
		RatioPower:     1,
		DecibelDivisor: 10,
	}
}

// factor is the part that does not depend on frequency.
func (c *Coupling) factor(lossDB float64, ends terminations, lengthM float64) float64 {
	ohmRatio := c.VictimOhm.pass(ends.victimOhm) / c.DisturberOhm.pass(ends.disturberOhm)
	ratio := power(c.Ratio.pass(ohmRatio), c.RatioPower)
	leakage := c.Leakage.pass(fromDB(-c.LossDB.pass(lossDB), c.DecibelDivisor))
	length := power(c.LengthM.pass(lengthM)/c.QuotedLengthM, c.LengthPower)
	return ratio * leakage * length / power(c.QuotedHz, c.ExtraOnQuoted)
}

func (c *Coupling) noise(factor, sourceWPerHz, fHz, powerGain float64) float64 {
	fHz = c.FHz.pass(fHz)
	law := power(fHz/c.QuotedHz, c.Exponent)
	if fHz > 0 {
		law *= power(fHz, c.ExtraOnF)
	}
	gain := power(c.Gain.pass(powerGain), c.GainPower)
	return c.Noise.pass(c.Source.pass(sourceWPerHz) * factor * law * gain)
}

type terminations struct{ victimOhm, disturberOhm float64 }

func (m *Model) terminations(victimOhm, disturberOhm float64) terminations {
	return terminations{victimOhm: m.VictimOhm.pass(victimOhm), disturberOhm: m.DisturberOhm.pass(disturberOhm)}
}

func (m *Model) next(in reference.Coupling, npslDB float64) float64 {
	factor := m.NEXT.factor(npslDB, m.terminations(in.VictimOhm, in.DisturberOhm), m.NEXT.QuotedLengthM)
	return m.NEXT.noise(factor, in.PSDWPerHz, in.FHz, 1)
}

func (m *Model) fext(in reference.Coupling, fpslDB, dbPerKm, lengthM float64) float64 {
	lengthM = m.LengthM.pass(lengthM)
	factor := m.FEXT.factor(fpslDB, m.terminations(in.VictimOhm, in.DisturberOhm), lengthM)
	return m.FEXT.noise(factor, in.PSDWPerHz, in.FHz, m.Line.gain(dbPerKm, lengthM))
}
