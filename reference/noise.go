package reference

// backgroundWPerHz is −140 dBm/Hz.
const backgroundWPerHz = 1e-17

// Receiver selects a rule for adding up noise.
type Receiver string

// The receivers. Annex C has one for each of its two kinds of symbol.
const (
	ReceiverISDN       Receiver = "isdn"
	ReceiverAnnexA     Receiver = "annex-a"
	ReceiverAnnexCNEXT Receiver = "annex-c-next"
	ReceiverAnnexCFEXT Receiver = "annex-c-fext"
)

// Noise is what a receiver hears, in W/Hz: NEXT + FEXT + background (clause
// 2.3). If the disturber is synchronous with ISDN, the two kinds of crosstalk
// arrive in turns, and each receiver has its own rule (clauses 3.1, 4.1, 4.5).
func Noise(receiver Receiver, synchronous bool, nextWPerHz, fextWPerHz float64) (float64, error) {
	return checked("noise_w_per_hz", noise(receiver, synchronous, nextWPerHz, fextWPerHz),
		oneOf("receiver", receiver, ReceiverISDN, ReceiverAnnexA, ReceiverAnnexCNEXT, ReceiverAnnexCFEXT),
		notNegative("next_w_per_hz", nextWPerHz), notNegative("fext_w_per_hz", fextWPerHz))
}

func noise(receiver Receiver, synchronous bool, nextWPerHz, fextWPerHz float64) float64 {
	if !synchronous {
		return nextWPerHz + fextWPerHz + backgroundWPerHz
	}
	switch receiver {
	case ReceiverAnnexA:
		return max(nextWPerHz, fextWPerHz) + backgroundWPerHz // reading R7
	case ReceiverAnnexCNEXT:
		return nextWPerHz + backgroundWPerHz
	default: // ISDN, and Annex C's FEXT symbols
		return fextWPerHz + backgroundWPerHz
	}
}
