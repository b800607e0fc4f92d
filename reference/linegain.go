package reference

const metresPerKm = 1000

// LineGain is the share of power that reaches the far end (clause 5.1):
//
//	|H|² = 10^(−K_LOOP·d/10),   d in km
func LineGain(attenuationDBPerKm, lengthM float64) (float64, error) {
	return checked("power_gain", lineGain(attenuationDBPerKm, lengthM),
		notNegative("attenuation_db_per_km", attenuationDBPerKm), notNegative("length_m", lengthM))
}

func lineGain(attenuationDBPerKm, lengthM float64) float64 {
	return FromDB(-attenuationDBPerKm * lengthM / metresPerKm)
}
