package reference

const symbolsPerSecond = 4000

// Of every 340 Annex C symbols, this many use each bitmap.
const (
	nextSymbols = 214
	fextSymbols = 126
)

// Annex is a variant of ADSL.
type Annex string

// The annexes: A, and C with two bitmaps (DBM) or the FEXT bitmap alone (FBM).
const (
	AnnexA    Annex = "a"
	AnnexCDBM Annex = "c-dbm"
	AnnexCFBM Annex = "c-fbm"
)

// AnnexARate is the rate in bit/s of a symbol that carries bits (clause 4.4).
func AnnexARate(bits int) (float64, error) {
	return checked("rate_bps", annexARate(bits), notNegative("bits", float64(bits)))
}

func annexARate(bits int) float64 {
	return symbolsPerSecond * float64(bits)
}

// AnnexCRate is the rate in bit/s of two bitmaps (clauses 4.6 and 4.7):
//
//	DBM: 4000 · (b_NEXT·214/340 + b_FEXT·126/340)
//	FBM: 4000 · b_FEXT·126/340
func AnnexCRate(annex Annex, nextBits, fextBits int) (float64, error) {
	return checked("rate_bps", annexCRate(annex, nextBits, fextBits),
		oneOf("annex", annex, AnnexCDBM, AnnexCFBM),
		notNegative("next_bits", float64(nextBits)), notNegative("fext_bits", float64(fextBits)))
}

func annexCRate(annex Annex, nextBits, fextBits int) float64 {
	if annex == AnnexCFBM {
		nextBits = 0
	}
	// Dividing last keeps a whole-numbered rate exact.
	bits := float64(nextBits)*nextSymbols + float64(fextBits)*fextSymbols
	return symbolsPerSecond * bits / (nextSymbols + fextSymbols)
}
