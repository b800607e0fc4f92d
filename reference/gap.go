package reference

const uncodedGapDB = 9.75

// SNRGap is the effective SNR gap in dB (clause 1.4):
//
//	Γ = 9.75 − C + M
func SNRGap(codingGainDB, marginDB float64) (float64, error) {
	return checked("gap_db", snrGap(codingGainDB, marginDB),
		finite("coding_gain_db", codingGainDB), finite("margin_db", marginDB))
}

func snrGap(codingGainDB, marginDB float64) float64 {
	return uncodedGapDB - codingGainDB + marginDB
}
