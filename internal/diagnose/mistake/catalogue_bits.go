package mistake

import (
	"fmt"
	"math"

	"github.com/dslconform/dslconform/reference"
)

func bitMistakes() []*Mistake {
	gapIs := func(change func(*tone)) change { return func(m *model) { m.capacity.given(change) } }
	loadIs := func(wrong func(capacityBits, load float64) float64) change {
		return func(m *model) { m.truncate.then(wrong) }
	}
	all := []*Mistake{
		entry("1.3", "natural-logarithm", "The capacity is a natural logarithm; take log₂.",
			func(m *model) { m.capacity.then(scaled[tone](math.Ln2)) }),
		entry("1.3", "decimal-logarithm", "The capacity is a logarithm to base 10; take log₂.",
			func(m *model) { m.capacity.then(scaled[tone](math.Log10(2))) }),
		entry("1.3", "one-left-out", "The capacity is log₂(SNR/Γ); it is log₂(1 + SNR/Γ).", func(m *model) {
			m.capacity.then(func(_ tone, bits float64) float64 { return math.Log2(math.Expm1(bits * math.Ln2)) })
		}),
		entry("1.3", "gap-not-converted", "The SNR is divided by the gap in dB; divide by 10^(Γ/10).",
			gapIs(func(in *tone) { in.gapDB = reference.ToDB(in.gapDB) })),
		entry("1.3", "linear-gap-as-db", "The gap is made linear and then taken off as dB; convert it once.",
			gapIs(func(in *tone) { in.gapDB = min(reference.FromDB(in.gapDB), 3000) })),
		entry("1.3", "gap-as-amplitude", "The gap is converted with 10^(Γ/20); use 10^(Γ/10).", gapIs(func(in *tone) { in.gapDB /= 2 })),
		entry("1.3", "gap-multiplies", "The SNR is multiplied by the gap; divide by it.", gapIs(func(in *tone) { in.gapDB = -in.gapDB })),
		entry("1.3", "signal-amplitude-gain", "The signal is multiplied by |H|; use |H|².",
			gapIs(func(in *tone) { in.powerGain = math.Sqrt(in.powerGain) })),
		entry("1.3", "signal-in-mw", "The signal is in mW/Hz and the noise in W/Hz; take 30 off dBm before converting.",
			gapIs(func(in *tone) { in.psd *= 1000 })),
		entry("1.3", "noise-plus-epsilon", "A small number is added to the noise against division by zero; the background already prevents that.",
			gapIs(func(in *tone) { in.noise += 1e-18 }), gapIs(func(in *tone) { in.noise += 1e-20 }),
			gapIs(func(in *tone) { in.noise += 1e-15 }), gapIs(func(in *tone) { in.noise += 1e-12 }),
			gapIs(func(in *tone) { in.noise += 0x1p-52 })),
		entry("1.3", "tones-counted-from-1", "Tone i is taken at (i − 1) × 4312.5 Hz, as with arrays that start at 1; it is at i × 4312.5 Hz (reading R5).", tonesShiftedBy(-1)),
		entry("1.3", "tones-one-too-high", "Tone i is taken at (i + 1) × 4312.5 Hz; it is at i × 4312.5 Hz (reading R5).", tonesShiftedBy(1)),
		entry("1.3", "half-tone-frequencies", "Tones are taken half a spacing off; tone i is at i × 4312.5 Hz (reading R5).", tonesShiftedBy(0.5), tonesShiftedBy(-0.5)),

		entry("1.4", "coding-gain-added", "The coding gain is added to the gap; subtract it.",
			func(m *model) { m.gap.given(func(in *gapTerms) { in.codingGainDB = -in.codingGainDB }) }),
		entry("1.4", "margin-subtracted", "The margin is taken off the gap; add it.",
			func(m *model) { m.gap.given(func(in *gapTerms) { in.marginDB = -in.marginDB }) }),
		entry("1.4", "coding-gain-left-out", "The coding gain is left out of the gap; subtract it.",
			func(m *model) { m.gap.given(func(in *gapTerms) { in.codingGainDB = 0 }) }),
		entry("1.4", "margin-left-out", "The margin is left out of the gap; add it.",
			func(m *model) { m.gap.given(func(in *gapTerms) { in.marginDB = 0 }) }),

		entry("4.3", "not-rounded", "A tone keeps its fraction of a bit; round each tone down.", loadIs(func(capacityBits, load float64) float64 {
			if load == 0 || load != math.Floor(capacityBits) || load == 8 {
				return load
			}
			return capacityBits
		})),
		entry("4.3", "rounded-after-the-sum", "The sum of the tones is rounded down; round each tone down before adding.",
			func(m *model) { m.truncateTheSum = true }),
		entry("4.3", "one-bit-tones-kept", "Tones of 1 bit are kept; a load under 2 is 0.",
			loadIs(func(capacityBits, load float64) float64 { return max(load, min(math.Floor(capacityBits), 1)) })),
		entry("4.3", "two-bit-tones-dropped", "Tones of 2 bits are dropped; only a load under 2 is 0.", loadIs(func(_, load float64) float64 {
			if load == 2 {
				return 0
			}
			return load
		})),
		entry("4.3", "weak-tones-raised-to-2", "A load under 2 is raised to 2; it is 0.", loadIs(func(_, load float64) float64 { return max(load, 2) })),
		entry("4.3", "odd-loads-cut", "Odd loads are cut to even; 3, 5 and 7 bits are kept.",
			loadIs(func(_, load float64) float64 { return load - math.Mod(load, 2) })),
		entry("4.3", "no-cap", "A tone's bits have no cap; the cap is 8.", cappedAt(math.Inf(1))),
	}
	for _, bits := range []float64{7, 14, 15} {
		all = append(all, entry("4.3", fmt.Sprint("cap-of-", bits), fmt.Sprintf("A tone is capped at %v bits; the cap is 8.", bits), cappedAt(bits)))
	}
	for _, gapDB := range []float64{9.5, 9.8, 9.95} {
		all = append(all, entry("1.4", fmt.Sprint("gap-of-", gapDB), fmt.Sprintf("The gap starts from %v dB; this method uses 9.75 dB.", gapDB),
			func(m *model) { m.gap.then(func(_ gapTerms, right float64) float64 { return right - 9.75 + gapDB }) }))
	}
	// These come last so that, beside a wrong cap, they act first.
	return append(all,
		entry("4.3", "rounded-to-nearest", "A tone's bits are rounded to the nearest; round them down.",
			func(m *model) { m.truncate.given(func(bits *float64) { *bits = math.Round(*bits) }) },
			func(m *model) { m.truncate.given(func(bits *float64) { *bits = math.RoundToEven(*bits) }) }),
		entry("4.3", "rounded-up", "A tone's bits are rounded up; round them down.",
			func(m *model) { m.truncate.given(func(bits *float64) { *bits = math.Ceil(*bits) }) }),
	)
}

func tonesShiftedBy(tones float64) change {
	return func(m *model) { m.toneHz.given(func(fHz *float64) { *fHz += tones * reference.ToneSpacingHz }) }
}

func cappedAt(mostBits float64) change {
	return func(m *model) {
		m.truncate.then(func(capacityBits, load float64) float64 {
			if load == 8 {
				load = max(load, math.Floor(capacityBits))
			}
			return min(load, mostBits)
		})
	}
}
