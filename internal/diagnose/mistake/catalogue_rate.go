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
		entry("4.4", "symbols-4312.5", "The bits are multiplied by the tone spacing; there are 4000 symbols a second.",
			inBothAnnexesOrA(turned("symbols-per-second", 4312.5))...),
		entry("4.4", "symbols-4058.82", "The bits are multiplied by 4058.82, which counts sync symbols; use 4000.",
			inBothAnnexesOrA(turned("symbols-per-second", 4000*69.0/68))...),
		entry("4.4", "rate-in-kbit", "The rate is in kbit/s; give it in bit/s.",
			inBothAnnexesOrA(turned("symbols-per-second", 4))...),

		entry("4.6", "shares-swapped", "The bitmaps' shares are swapped; NEXT has 214/340 and FEXT 126/340.",
			turned("bitmap-shares", 126).Only(inDBM), turned("bitmap-shares", 126)),
		entry("4.6", "shares-equal", "The two bitmaps are averaged; NEXT has 214/340 and FEXT 126/340.",
			turned("bitmap-shares", 170).Only(inDBM), turned("bitmap-shares", 170)),
		entry("4.6", "shares-of-345", "The shares are out of 345, which counts sync symbols; they are out of 340.",
			turned("symbols-in-all", 345)),
		entry("4.6", "weighted-bits-floored", "The weighted bits are rounded down; keep the fraction (reading R9).",
			turned("weighted-bits-rounded-down", 1)),
		entry("4.6", "weighted-tones-rounded", "Each tone's bits are weighed and then rounded to a whole number; weigh the bitmap's sum, and keep the fraction.",
			roundingWeightedTones(math.Floor), roundingWeightedTones(math.Round)),
		entry("4.6", "bitmaps-swapped", "The NEXT bitmap's bits are taken for the FEXT bitmap's, and the other way round; swap them.",
			withBitmaps(func(next, fext float64) (float64, float64) { return fext, next })),
		entry("4.6", "one-bitmap-for-both", "DBM sends only the smaller or the larger bitmap; weigh the two by 214/340 and 126/340.",
			withBitmaps(func(next, fext float64) (float64, float64) { return min(next, fext), min(next, fext) }).Only(inDBM),
			withBitmaps(func(next, fext float64) (float64, float64) { return max(next, fext), max(next, fext) }).Only(inDBM)),
		entry("4.6", "bits-carried-between-bitmaps",
			"The sum of bits is not reset between the two bitmaps, so the second holds the first's too; start each from 0.",
			withBitmaps(func(next, fext float64) (float64, float64) { return next, next + fext }),
			withBitmaps(func(next, fext float64) (float64, float64) { return next, next + fext }).Only(inDBM),
			withBitmaps(func(next, fext float64) (float64, float64) { return next + fext, fext })),

		entry("4.7", "fbm-uses-next-bitmap", "FBM counts the NEXT bitmap, as DBM does; in FBM it is empty.",
			form(func(m *model.Model) { m.Rate.NEXTSymbolsInFBM = m.Rate.NEXTSymbols })),
		entry("4.7", "fbm-empties-the-wrong-bitmap", "FBM keeps the NEXT bitmap and empties the FEXT one; it is the other way round.",
			formIn(inFBM, func(m *model.Model) {
				m.Rate.NEXTSymbolsInFBM = m.Rate.NEXTSymbols
				m.Rate.FEXTSymbols = 0
			}),
			withBitmaps(func(next, _ float64) (float64, float64) { return 0, next }).Only(inFBM)),
		entry("4.7", "fbm-not-weighted", "FBM sends in every symbol; weigh its bits by 126/340.",
			turned("fext-bitmap-share", 340).Only(inFBM)),
		entry("4.7", "fbm-wrong-share", "FBM's bits are weighed by 214/340; FEXT symbols are 126/340.",
			turned("fext-bitmap-share", 214).Only(inFBM)),
	}
}
