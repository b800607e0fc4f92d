package mistake

import (
	"math"

	"github.com/dslconform/dslconform/internal/diagnose/model"
	"github.com/dslconform/dslconform/reference"
)

var (
	inAnnexA = model.Place{Receiver: reference.ReceiverAnnexA}
	inDBM    = model.Place{Annex: reference.AnnexCDBM}
	inFBM    = model.Place{Annex: reference.AnnexCFBM}
)

// inBothAnnexesOrA is for a slip in the rate, since Annex C often has code of its own.
func inBothAnnexesOrA(c Cause) []Cause { return []Cause{c, c.Only(inAnnexA)} }

func withBitmaps(change func(nextBits, fextBits float64) (float64, float64)) Cause {
	return form(func(m *model.Model) { m.Rate.Bitmaps = change })
}

func roundingWeightedTones(round func(float64) float64) Cause {
	return formIn(model.Place{Receiver: model.AnnexC}, func(m *model.Model) {
		share := m.Rate.FEXTSymbols / m.Rate.AllSymbols
		if m.Place.Receiver == reference.ReceiverAnnexCNEXT {
			share = 1 - share
		}
		m.Load.Bits.Add(func(bits float64) float64 { return round(bits*share) / share })
	})
}

func rateMistakes() []*Mistake {
	return []*Mistake{
		entry("4.4", "symbols-4312.5", "The bits are multiplied by 4312.5, the tone spacing; multiply by 4000 symbols a second.",
			inBothAnnexesOrA(turned("symbols-per-second", 4312.5))...),
		entry("4.4", "symbols-4058.82", "The bits are multiplied by 4058.82, which counts sync symbols; use 4000.",
			inBothAnnexesOrA(turned("symbols-per-second", 4000*69.0/68))...),
		entry("4.4", "rate-in-kbit", "The rate is in kbit/s; give it in bit/s.",
			inBothAnnexesOrA(turned("symbols-per-second", 4))...),

		entry("4.6", "shares-swapped", "The bitmaps' weights are swapped; NEXT has 214/340 and FEXT 126/340.",
			turned("bitmap-shares", 126).Only(inDBM), turned("bitmap-shares", 126)),
		entry("4.6", "shares-equal", "The two bitmaps have equal weights; NEXT has 214/340 and FEXT 126/340.",
			turned("bitmap-shares", 170).Only(inDBM), turned("bitmap-shares", 170)),
		entry("4.6", "shares-of-345", "The bitmaps' weights are divided by 345, which counts sync symbols; divide by 340.",
			turned("symbols-in-all", 345)),
		entry("4.6", "weighted-bits-floored", "The weighted bits are rounded down; keep the fraction (reading R9).",
			turned("weighted-bits-rounded-down", 1)),
		entry("4.6", "weighted-tones-rounded", "Each tone's bits are multiplied by the bitmap's weight and then rounded; multiply the bitmap's sum, and keep the fraction.",
			roundingWeightedTones(math.Floor), roundingWeightedTones(math.Round)),
		entry("4.6", "bitmaps-swapped", "The bits of the NEXT bitmap and of the FEXT bitmap are swapped; swap them back.",
			withBitmaps(func(next, fext float64) (float64, float64) { return fext, next })),
		entry("4.6", "one-bitmap-for-both", "DBM uses only the smaller or the larger bitmap; multiply the two by 214/340 and 126/340, and add them.",
			withBitmaps(func(next, fext float64) (float64, float64) { return min(next, fext), min(next, fext) }).Only(inDBM),
			withBitmaps(func(next, fext float64) (float64, float64) { return max(next, fext), max(next, fext) }).Only(inDBM)),
		entry("4.6", "bits-carried-between-bitmaps",
			"The sum of bits is not reset between the two bitmaps, so the second sum includes the first; start each from 0.",
			withBitmaps(func(next, fext float64) (float64, float64) { return next, next + fext }),
			withBitmaps(func(next, fext float64) (float64, float64) { return next, next + fext }).Only(inDBM),
			withBitmaps(func(next, fext float64) (float64, float64) { return next + fext, fext })),

		entry("4.7", "fbm-uses-next-bitmap", "FBM counts the NEXT bitmap, as DBM does; in FBM it has 0 bits.",
			form(func(m *model.Model) { m.Rate.NEXTSymbolsInFBM = m.Rate.NEXTSymbols })),
		entry("4.7", "fbm-empties-the-wrong-bitmap", "FBM uses only the NEXT bitmap; use only the FEXT bitmap.",
			formIn(inFBM, func(m *model.Model) {
				m.Rate.NEXTSymbolsInFBM = m.Rate.NEXTSymbols
				m.Rate.FEXTSymbols = 0
			}),
			withBitmaps(func(next, _ float64) (float64, float64) { return 0, next }).Only(inFBM)),
		entry("4.7", "fbm-not-weighted", "FBM's bits are counted in every symbol; multiply them by 126/340.",
			turned("fext-bitmap-share", 340).Only(inFBM)),
		entry("4.7", "fbm-wrong-share", "FBM's bits are multiplied by 214/340; multiply by 126/340, the share of FEXT symbols.",
			turned("fext-bitmap-share", 214).Only(inFBM)),
	}
}
