package model

import "github.com/dslconform/dslconform/reference"

// Line is clause 5.1: 10^(−K·(d/MetresPerKm)/DecibelDivisor).
type Line struct {
	MetresPerKm, DecibelDivisor float64

	DBPerKm, LengthM, LossDB, Gain Site
}

func (l *Line) gain(dbPerKm, lengthM float64) float64 {
	lengthKm := l.LengthM.pass(lengthM) / l.MetresPerKm
	lossDB := l.LossDB.pass(l.DBPerKm.pass(dbPerKm) * lengthKm)
	return l.Gain.pass(fromDB(-lossDB, l.DecibelDivisor))
}

// fromDB is 10^(db/divisor).
func fromDB(db, divisor float64) float64 {
	return reference.FromDB(db * (10 / divisor))
}
