package reference

import "math"

// NPSL and FPSL are quoted at this frequency, and FPSL at this length.
const (
	quotedHz      = 160e3
	quotedLengthM = 1000
)

// Coupling is what both kinds of crosstalk depend on at one frequency.
type Coupling struct {
	PSDWPerHz    float64 // what the disturber transmits
	FHz          float64
	VictimOhm    float64
	DisturberOhm float64
}

// NEXT is the near-end crosstalk in W/Hz (clause 2.1, reading R1):
//
//	S · (R_signal/R_disturber) · 10^(−NPSL/10) · (f/160 kHz)^1.5
func NEXT(c Coupling, npslDB float64) (float64, error) {
	return checked("noise_w_per_hz", c.next(FromDB(-npslDB)), c.check(), finite("npsl_db", npslDB))
}

func (c Coupling) next(leakage float64) float64 {
	f := c.FHz / quotedHz
	return c.sourceWPerHz() * leakage * f * math.Sqrt(f)
}

// FEXT is the far-end crosstalk in W/Hz (clause 2.2, readings R1 and R2):
//
//	S · (R_signal/R_disturber) · |H|² · 10^(−FPSL/10) · (d/1000 m) · (f/160 kHz)²
func FEXT(c Coupling, fpslDB, attenuationDBPerKm, lengthM float64) (float64, error) {
	powerGain, err := LineGain(attenuationDBPerKm, lengthM)
	return checked("noise_w_per_hz", c.fext(FromDB(-fpslDB), powerGain, lengthM),
		c.check(), finite("fpsl_db", fpslDB), err)
}

func (c Coupling) fext(leakage, powerGain, lengthM float64) float64 {
	f := c.FHz / quotedHz
	return c.sourceWPerHz() * powerGain * leakage * (lengthM / quotedLengthM) * f * f
}

func (c Coupling) sourceWPerHz() float64 {
	return c.PSDWPerHz * (c.VictimOhm / c.DisturberOhm)
}

func (c Coupling) check() error {
	return firstError(
		notNegative("psd_w_per_hz", c.PSDWPerHz), notNegative("f_hz", c.FHz),
		positive("victim_ohm", c.VictimOhm), positive("disturber_ohm", c.DisturberOhm))
}
