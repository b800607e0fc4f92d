package reference

import "math"

// Filter is the amplitude gain of the cosine roll-off filter (clause 1.2):
//
//	(1 + cos(π·f/f_sym)) / 2   up to f_sym, and 0 above
func Filter(fHz, symbolRateHz float64) (float64, error) {
	return checked("gain", filter(fHz, symbolRateHz),
		notNegative("f_hz", fHz), positive("symbol_rate_hz", symbolRateHz))
}

func filter(fHz, symbolRateHz float64) float64 {
	if fHz > symbolRateHz {
		return 0
	}
	return (1 + math.Cos(math.Pi*(fHz/symbolRateHz))) / 2
}
