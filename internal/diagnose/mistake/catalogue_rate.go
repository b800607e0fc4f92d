package mistake

import (
	"math"

	"github.com/dslconform/dslconform/reference"
)

func rateMistakes() []*Mistake {
	// Annex C's rate is Annex A's with weights, so a slip reaches either or both.
	rateIs := func(wrong func(rateBPS float64) float64) []change {
		annexA := func(m *model) { m.annexARate.then(func(_, rateBPS float64) float64 { return wrong(rateBPS) }) }
		annexC := func(m *model) { m.annexCRate.then(func(_ bitmaps, rateBPS float64) float64 { return wrong(rateBPS) }) }
		return []change{func(m *model) { annexA(m); annexC(m) }, annexA}
	}
	times := func(factor float64) []change {
		return rateIs(func(rateBPS float64) float64 { return factor * rateBPS })
	}
	only := func(annex reference.Annex, change func(*bitmaps)) change {
		return func(m *model) {
			m.annexCRate.given(func(in *bitmaps) {
				if in.annex == annex {
					change(in)
				}
			})
		}
	}
	const dbm, fbm = reference.AnnexCDBM, reference.AnnexCFBM
	dbmSwapped := only(dbm, func(in *bitmaps) { in.nextBits, in.fextBits = in.fextBits, in.nextBits })
	fbmSwapped := only(fbm, func(in *bitmaps) { in.fextBits *= 214.0 / 126 })
	annexCRounded := func(round func(float64) float64, stepBPS float64) change {
		return func(m *model) {
			m.annexCRate.then(func(_ bitmaps, rateBPS float64) float64 { return stepBPS * round(rateBPS/stepBPS+1e-9) })
		}
	}
	return []*Mistake{
		entry("4.4", "symbols-4312.5", "The bits are multiplied by the tone spacing; there are 4000 symbols a second.", times(4312.5/4000)...),
		entry("4.4", "symbols-4058.82", "The bits are multiplied by 4058.82, which counts sync symbols; use 4000.", times(69.0/68)...),
		entry("4.4", "rate-in-kbit", "The rate is in kbit/s; give it in bit/s.", times(1e-3)...),
		entry("4.4", "rate-in-32-kbit-steps", "The rate is rounded down to 32 kbit/s, as modems do; the method does not round (reading R9).",
			rateIs(func(rateBPS float64) float64 { return 32000 * math.Floor(rateBPS/32000+1e-9) })...),
		entry("4.4", "pilot-tone-removed", "A tone is kept free for the pilot, as modems do; the method loads every tone (reading R9).",
			func(m *model) { m.skipped = func(index int) bool { return index == 64 } },
			func(m *model) { m.skipped = func(index int) bool { return index == 64 || index == 16 } }),

		entry("4.6", "shares-swapped", "The bitmaps' shares are swapped; NEXT has 214/340 and FEXT 126/340.",
			dbmSwapped, func(m *model) { dbmSwapped(m); fbmSwapped(m) }),
		entry("4.6", "shares-equal", "The two bitmaps are averaged; NEXT has 214/340 and FEXT 126/340.",
			only(dbm, func(in *bitmaps) { in.nextBits, in.fextBits = in.nextBits*170/214, in.fextBits*170/126 })),
		entry("4.6", "shares-of-345", "The shares are out of 345, which counts sync symbols; they are out of 340.",
			func(m *model) { m.annexCRate.then(scaled[bitmaps](340.0 / 345)) }),
		entry("4.6", "weighted-bits-floored", "The weighted bits are rounded down; keep the fraction (reading R9).", annexCRounded(math.Floor, 4000)),
		entry("4.6", "rate-made-whole", "The rate is cut to whole bit/s; keep the fraction (reading R9).",
			annexCRounded(math.Floor, 1), annexCRounded(math.Round, 1)),

		entry("4.7", "fbm-uses-next-bitmap", "FBM counts the NEXT bitmap, as DBM does; in FBM it is empty.", only(fbm, func(in *bitmaps) { in.annex = dbm })),
		entry("4.7", "fbm-not-weighted", "FBM sends in every symbol; weigh its bits by 126/340.", only(fbm, func(in *bitmaps) { in.fextBits *= 340.0 / 126 })),
		entry("4.7", "fbm-wrong-share", "FBM's bits are weighed by 214/340; FEXT symbols are 126/340.", fbmSwapped),
	}
}
