package reference

import "math"

const milliwattsPerWatt = 1000

// FromDB turns decibels into a power ratio: 10^(db/10).
func FromDB(db float64) float64 {
	// Exp is several times as fast as Pow, and this runs for every tone.
	return math.Exp(db * (math.Ln10 / 10))
}

// ToDB turns a power ratio into decibels. A ratio of 0 gives -Inf.
func ToDB(ratio float64) float64 {
	return 10 * math.Log10(ratio)
}

// FromDBm turns dBm into W, or dBm/Hz into W/Hz.
func FromDBm(dbm float64) float64 {
	return FromDB(dbm) / milliwattsPerWatt
}

// ToDBm turns W into dBm, or W/Hz into dBm/Hz. No power gives -Inf.
func ToDBm(watts float64) float64 {
	return ToDB(watts * milliwattsPerWatt)
}
