package reference

import "math"

// ToneCapacity is the bits that one tone could carry, before truncation (clause 1.3):
//
//	log₂(1 + S·|H|² / (N·10^(Γ/10)))
func ToneCapacity(psdWPerHz, powerGain, noiseWPerHz, gapDB float64) (float64, error) {
	return checked("capacity_bits", capacity(psdWPerHz*powerGain, noiseWPerHz, FromDB(gapDB)),
		notNegative("psd_w_per_hz", psdWPerHz), notNegative("power_gain", powerGain),
		positive("noise_w_per_hz", noiseWPerHz), finite("gap_db", gapDB))
}

func capacity(receivedWPerHz, noiseWPerHz, gapRatio float64) float64 {
	ratio := receivedWPerHz / (noiseWPerHz * gapRatio)
	if ratio < 1 {
		return math.Log1p(ratio) / math.Ln2 // 1 + ratio would round a small ratio's digits away
	}
	return math.Log2(1 + ratio) // exact at whole bits
}
