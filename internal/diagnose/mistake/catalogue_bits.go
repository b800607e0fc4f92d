package mistake

import (
	"fmt"
	"math"

	"github.com/dslconform/dslconform/internal/diagnose/model"
	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/reference"
)

func toneMistakes() []*Mistake {
	const doubleEpsilon = 0x1p-52
	return []*Mistake{
		entry("1.3", "natural-logarithm", "The capacity uses a natural logarithm; use log₂.",
			turned("logarithm-base", math.E)),
		entry("1.3", "decimal-logarithm", "The capacity uses a logarithm to base 10; use log₂.",
			turned("logarithm-base", 10)),
		entry("1.3", "one-left-out", "The capacity is log₂(SNR/Γ); it should be log₂(1 + SNR/Γ).",
			turned("capacity-one", 0)),
		entry("1.3", "gap-not-converted", "The SNR is divided by the gap in dB; divide by 10^(Γ/10).",
			form(func(m *model.Model) { m.Tone.GapDB.Add(reference.ToDB) })),
		entry("1.3", "linear-gap-as-db", "The gap is converted from dB to a ratio twice; convert it once.",
			form(func(m *model.Model) {
				const mostDB = 3000 // a larger gap overflows
				m.Tone.GapDB.Add(func(gapDB float64) float64 { return min(reference.FromDB(gapDB), mostDB) })
			})),
		entry("1.3", "gap-as-amplitude", "The gap is converted with 10^(Γ/20); use 10^(Γ/10).",
			turned("gap-decibel-divisor", 20)),
		entry("1.3", "gap-multiplies", "The SNR is multiplied by the gap; divide by it.",
			turned("gap-decibel-divisor", -10)),
		entry("1.3", "gap-divides-the-one", "The capacity is log₂((1 + SNR)/Γ); it should be log₂(1 + SNR/Γ).",
			form(func(m *model.Model) { m.Tone.GapOutside = true })),
		entry("1.3", "gap-subtracted", "10^(Γ/10) is subtracted from the SNR; divide the SNR by it.",
			form(func(m *model.Model) { m.Tone.GapSubtracted = true })),
		entry("1.3", "snr-in-db-in-the-logarithm", "The SNR inside the logarithm is in dB; use the ratio of powers.",
			form(func(m *model.Model) { m.Tone.Ratio.Add(positiveDB) }),
			form(func(m *model.Model) { m.Tone.SNR.Add(positiveDB) })),
		entry("1.3", "tone-snr-as-amplitude", "The SNR inside the logarithm is a ratio of amplitudes; use the ratio of powers.",
			form(func(m *model.Model) { m.Tone.SNR.Add(math.Sqrt) }),
			form(func(m *model.Model) { m.Tone.Ratio.Add(math.Sqrt) })),
		entry("1.3", "signal-amplitude-gain", "The signal is multiplied by |H|; use |H|².",
			turned("signal-gain-power", 0.5)),
		entry("1.3", "signal-in-mw", "The signal is in mW/Hz and the noise in W/Hz; subtract 30 from dBm before converting.",
			turned("tone-snr-scaled-in-db", 30)),
		entry("1.3", "dbm-as-amplitude", "Table 1's dBm/Hz is converted with a divisor of 20; x dBm/Hz is 10^((x − 30)/10) W/Hz.",
			form(func(m *model.Model) { m.Band.SentWPerHz.Add(math.Sqrt) }),
			form(func(m *model.Model) {
				m.Band.SentWPerHz.Add(func(wPerHz float64) float64 { return reference.FromDBm(reference.ToDBm(wPerHz) / 2) })
			})),
		entry("1.3", "noise-plus-epsilon",
			"A small number is added to the noise to avoid division by zero; remove it, since the background noise is never 0.",
			eachOf("tone-noise-guarded", 1e-18, 1e-20, 1e-15, 1e-12, doubleEpsilon)...),
		entry("1.3", "tones-counted-from-1",
			"Tone i is taken at (i − 1) × 4312.5 Hz, as with arrays that start at 1; it is at i × 4312.5 Hz (reading R5).",
			turned("tone-index", -1)),
		entry("1.3", "tones-one-too-high", "Tone i is taken at (i + 1) × 4312.5 Hz; it is at i × 4312.5 Hz (reading R5).",
			turned("tone-index", 1)),
		entry("1.3", "half-tone-frequencies", "The tones' frequencies are shifted by half the spacing; tone i is at i × 4312.5 Hz (reading R5).",
			eachOf("tone-index", 0.5, -0.5)...),
		entry("1.3", "frequency-counted-from-the-band",
			"The frequency is counted from the band's first tone; tone i is at i × 4312.5 Hz (reading R5).",
			form(func(m *model.Model) { m.Band.ShiftTones = -m.Table1.FirstTone }),
			form(func(m *model.Model) { m.Band.ShiftTones = 1 - m.Table1.FirstTone }),
			form(func(m *model.Model) {
				m.Band.ShiftTones = -m.Table1.FirstTone
				m.Band.CurvesByFrequency = true
			})),
		entry("1.3", "curves-counted-from-the-band",
			"The curves are read from index 0 at the band's first tone; tone i is values[i] (reading R5).",
			form(func(m *model.Model) { m.Channel.CurveHz.Add(plus(-m.Table1.FirstTone * reference.ToneSpacingHz)) })),
		entry("1.3", "cable-counted-from-the-band",
			"The cable is read from index 0 at the band's first tone; tone i is values[i] (reading R5).",
			form(func(m *model.Model) { m.Channel.Cable.Tone.Add(plus(-m.Table1.FirstTone)) })),
		entry("1.3", "spectra-counted-from-the-band",
			"The disturber's spectra are read from index 0 at the band's first tone; tone i is values[i] (reading R5).",
			form(func(m *model.Model) {
				m.Channel.Near.Tone.Add(plus(-m.Table1.FirstTone))
				m.Channel.Far.Tone.Add(plus(-m.Table1.FirstTone))
			})),
	}
}

func positiveDB(ratio float64) float64 { return max(reference.ToDB(ratio), 0) }

func gapMistakes() []*Mistake {
	all := []*Mistake{
		entry("1.4", "coding-gain-added", "The coding gain is added to the gap; subtract it.", turned("coding-gain-weight", 1)),
		entry("1.4", "margin-subtracted", "The margin is subtracted from the gap; add it.", turned("margin-weight", -1)),
		entry("1.4", "coding-gain-left-out", "The coding gain is left out of the gap; subtract it.", turned("coding-gain-weight", 0)),
		entry("1.4", "margin-left-out", "The margin is left out of the gap; add it.", turned("margin-weight", 0)),
	}
	for _, gapDB := range []float64{9.5, 9.8, 9.95} {
		advice := language.Sprintf("The gap starts from %v dB; this method uses 9.75 dB.", gapDB)
		all = append(all, wordedEntry("1.4", fmt.Sprint("gap-of-", gapDB), advice, turned("gap-constant", gapDB)))
	}
	return all
}

func rounding(round func(float64) float64) Cause {
	return form(func(m *model.Model) { m.Load.Round = round })
}

func loadMistakes() []*Mistake {
	keep := func(bits float64) float64 { return bits }
	all := []*Mistake{
		entry("4.3", "not-rounded", "A tone keeps its fraction of a bit; round each tone down.", rounding(keep)),
		entry("4.3", "rounded-after-the-sum", "The sum of the tones is rounded down; round each tone down before adding.",
			formIn(model.Place{Receiver: model.ADSL}, func(m *model.Model) {
				m.Load.Round = keep
				m.Band.Sum.Add(math.Floor)
			})),
		entry("4.3", "rounded-to-nearest", "A tone's bits are rounded to the nearest whole number; round them down.",
			rounding(math.Round), rounding(math.RoundToEven)),
		entry("4.3", "rounded-up", "A tone's bits are rounded up; round them down.", rounding(math.Ceil)),
		entry("4.3", "whole-capacity-loses-a-bit", "A tone with a capacity of exactly n bits gets n − 1; it should get n.",
			rounding(func(bits float64) float64 { return math.Ceil(bits) - 1 })),
		entry("4.3", "one-bit-tones-kept", "Tones of 1 bit are kept; a tone with under 2 bits gets 0.", turned("bit-minimum", 1)),
		entry("4.3", "two-bit-tones-dropped", "Tones of 2 bits are set to 0; only a tone with under 2 bits gets 0.", turned("bit-minimum", 3)),
		entry("4.3", "exactly-two-bits-dropped", "A capacity of exactly 2 bits is set to 0; only a capacity under 2 gets 0.",
			form(func(m *model.Model) { m.Load.FewestCapacity = math.Nextafter(2, 3) })),
		entry("4.3", "weak-tones-raised-to-2", "A tone with under 2 bits is raised to 2; it should get 0.", turned("weak-tone-load", 2)),
		entry("4.3", "one-bit-tones-raised-to-2", "A tone with 1 bit is raised to 2; it should get 0.",
			form(func(m *model.Model) {
				m.Load.FewestBits = 1
				m.Load.Bits.Add(func(bits float64) float64 { return max(bits, min(2*bits, 2)) })
			})),
		entry("4.3", "odd-loads-cut", "An odd number of bits is rounded down to an even one; keep 3, 5 and 7 bits.", turned("load-rounded-down", 2)),
		entry("4.3", "no-cap", "A tone's bits have no upper limit; the limit is 8.", turned("bit-cap", math.Inf(1))),
		entry("4.3", "over-the-cap-emptied", "A tone with over 8 bits is set to 0; it should get 8.",
			form(func(m *model.Model) { m.Load.OverCapIsEmpty = true })),
	}
	for _, bits := range []float64{7, 14, 15} {
		advice := language.Sprintf("A tone is capped at %v bits; the cap is 8.", bits)
		all = append(all, wordedEntry("4.3", fmt.Sprint("cap-of-", bits), advice, turned("bit-cap", bits)))
	}
	return all
}

func stoppingAt(stops func(bits, sum float64) bool) Cause {
	return form(func(m *model.Model) { m.Band.StopsAt = stops })
}

// carryingTheFraction passes on what is cut off a capacity, if that lies in a range.
func carryingTheFraction(fromBits, underBits float64) Cause {
	return form(func(m *model.Model) {
		fraction := 0.0
		m.Load.Round = func(bits float64) float64 {
			bits += fraction
			fraction = 0
			if bits >= fromBits && bits < underBits {
				fraction = bits - math.Floor(bits)
			}
			return math.Floor(bits)
		}
	})
}

// loopMistakes are those of the loop over the tones, and of what it carries from one to the next.
func loopMistakes() []*Mistake {
	return []*Mistake{
		entry("4.3", "loop-stops-at-an-empty-tone",
			"The loop over the tones stops early, at the first tone with 0 bits; continue to the last tone.",
			stoppingAt(func(bits, _ float64) bool { return bits == 0 }),
			stoppingAt(func(bits, sum float64) bool { return bits == 0 && sum > 0 })),
		entry("4.3", "loop-stops-at-a-full-tone",
			"The loop over the tones stops early, at the first tone with 8 bits; continue to the last tone.",
			stoppingAt(func(bits, _ float64) bool { return bits >= 8 })),
		entry("4.3", "empty-tone-keeps-the-last-load",
			"The number of bits is not reset between tones, so a tone with under 2 bits gets the bits of the previous tone; it should get 0.",
			form(func(m *model.Model) {
				m.Load.Bits.Add(remembering(func(kept, bits float64) (float64, float64) {
					if bits == 0 {
						return kept, kept
					}
					return bits, bits
				}))
			})),
		entry("4.3", "fraction-carried",
			"The fraction of a bit that one tone loses in rounding is added to the next tone; round each tone down separately.",
			carryingTheFraction(0, math.Inf(1)), carryingTheFraction(2, 9), carryingTheFraction(2, 8), carryingTheFraction(0, 8)),
		entry("4.4", "only-the-last-tone-counts", "The sum is overwritten on every tone, so only the last tone counts; add up all the tones.",
			form(func(m *model.Model) { m.Band.LastToneOnly = true })),
		entry("4.4", "only-the-first-tone-counts", "Only the band's first tone counts, as if the loop ended after it; add up all the tones.",
			formIn(model.Place{Receiver: model.ADSL}, func(m *model.Model) { m.Table1.LastTone = m.Table1.FirstTone })),
		entry("4.4", "every-other-tone", "The loop uses only every second tone; use every tone.",
			form(func(m *model.Model) { m.Band.Stride = 2 }),
			form(func(m *model.Model) {
				m.Band.Stride = 2
				m.Band.Sum.Add(times(2))
			})),
	}
}
