package mistake

import (
	"math"
	"slices"

	"github.com/dslconform/dslconform/reference"
)

func noiseMistakes() []*Mistake {
	const isdn, annexA = reference.ReceiverISDN, reference.ReceiverAnnexA
	const nextSymbols, fextSymbols = reference.ReceiverAnnexCNEXT, reference.ReceiverAnnexCFEXT
	// hears changes what some receivers are given.
	hears := func(change func(*hearing), receivers ...reference.Receiver) change {
		return func(m *model) {
			m.noise.given(func(in *hearing) {
				if slices.Contains(receivers, in.receiver) {
					change(in)
				}
			})
		}
	}
	plainSum := func(in *hearing) { in.synchronous = false }
	inTurns := func(in *hearing) { in.synchronous = true }
	ruleOf := func(receiver reference.Receiver) func(*hearing) { return func(in *hearing) { in.receiver = receiver } }
	return []*Mistake{
		entry("2.3", "background-left-out", "The background is left out; add 1e-17 W/Hz.", backgroundOf(0)),
		entry("2.3", "background-in-mw", "The background is 1e-14, which is mW/Hz; in W/Hz it is 1e-17.", backgroundOf(1e-14)),
		entry("2.3", "background-twice", "The background is added twice, once with each crosstalk; add it once.", backgroundOf(2e-17)),
		entry("2.3", "background-as-floor", "The background is a floor under the crosstalk; add the two.", func(m *model) {
			m.noise.then(func(in hearing, _ float64) float64 { return max(crosstalkHeard(in), backgroundWPerHz) })
		}),
		entry("2.3", "noise-summed-as-amplitudes", "The noises are added as amplitudes; add them as powers.", func(m *model) {
			m.noise.then(func(in hearing, _ float64) float64 {
				amplitude := math.Sqrt(crosstalkHeard(in))
				if !in.synchronous {
					amplitude = math.Sqrt(in.next) + math.Sqrt(in.fext)
				}
				amplitude += math.Sqrt(backgroundWPerHz)
				return amplitude * amplitude
			})
		}),
		entry("2.3", "fsan-sum", "NEXT and FEXT are combined with the exponent 1/0.6 of other standards; take their plain sum.", func(m *model) {
			m.noise.given(func(in *hearing) {
				if !in.synchronous {
					in.next, in.fext = math.Pow(math.Pow(in.next, 1/0.6)+math.Pow(in.fext, 1/0.6), 0.6), 0
				}
			})
		}),
		entry("2.3", "synchronous-ignored", "Every disturber is heard as a plain sum; a synchronous one has its own rule for each receiver.",
			func(m *model) { m.noise.given(plainSum) }),
		entry("2.3", "synchronous-assumed", "Every disturber is treated as synchronous; the others are heard as a plain sum.",
			func(m *model) { m.noise.given(inTurns) }),

		entry("3.1", "isdn-hears-synchronous-next", "ISDN hears NEXT from a synchronous disturber; it hears only FEXT and the background.", hears(plainSum, isdn)),
		entry("3.1", "isdn-never-hears-next", "ISDN hears no NEXT from any disturber; only a synchronous one's is left out.", hears(inTurns, isdn)),
		entry("3.1", "isdn-takes-the-larger", "ISDN takes the larger crosstalk, which is Annex A's rule; it hears the synchronous FEXT.", hears(ruleOf(annexA), isdn)),
		entry("3.1", "isdn-keeps-next", "ISDN hears synchronous NEXT in place of FEXT; it is the other way round.", hears(ruleOf(nextSymbols), isdn)),

		entry("4.1", "annex-a-sums", "Annex A adds synchronous NEXT and FEXT; take the larger, tone by tone.", hears(plainSum, annexA)),
		entry("4.1", "annex-a-always-larger", "Annex A takes the larger crosstalk from every disturber; that is only for a synchronous one.", hears(inTurns, annexA)),
		entry("4.1", "annex-a-next-only", "Annex A hears only synchronous NEXT; take the larger of NEXT and FEXT, tone by tone.", hears(ruleOf(nextSymbols), annexA)),
		entry("4.1", "annex-a-fext-only", "Annex A hears only synchronous FEXT; take the larger of NEXT and FEXT, tone by tone.", hears(ruleOf(fextSymbols), annexA)),
		entry("4.1", "annex-a-no-background", "Annex A takes the larger crosstalk and no background; still add it (reading R7).", func(m *model) {
			m.noise.then(func(in hearing, noise float64) float64 {
				if in.receiver == annexA && in.synchronous {
					return crosstalkHeard(in)
				}
				return noise
			})
		}),

		entry("4.5", "annex-c-noise-swapped", "NEXT symbols hear FEXT and FEXT symbols NEXT; swap them.",
			hears(func(in *hearing) { in.next, in.fext = in.fext, in.next }, nextSymbols, fextSymbols)),
		entry("4.5", "next-symbols-hear-fext", "NEXT symbols also hear synchronous FEXT; they hear NEXT and the background.", hears(plainSum, nextSymbols)),
		entry("4.5", "fext-symbols-hear-next", "FEXT symbols also hear synchronous NEXT; they hear FEXT and the background.", hears(plainSum, fextSymbols)),
		entry("4.5", "annex-c-always-split", "Annex C splits every disturber's crosstalk by symbol; that is only for a synchronous one.",
			hears(inTurns, nextSymbols, fextSymbols)),
	}
}

// backgroundOf swaps the background for another.
func backgroundOf(wPerHz float64) change {
	return func(m *model) {
		inner := m.noise
		m.noise = func(in hearing) float64 { return withoutBackground(inner, in) + wPerHz }
	}
}

var (
	rightNoise       = newModel().noise
	backgroundWPerHz = rightNoise(hearing{receiver: reference.ReceiverISDN})
)

func crosstalkHeard(in hearing) float64 { return withoutBackground(rightNoise, in) }

// withoutBackground makes the crosstalk so loud that the background rounds
// away. Subtracting it would lose a faint crosstalk's digits.
func withoutBackground(noise formula[hearing, float64], in hearing) float64 {
	const loud = 0x1p300
	in.next, in.fext = in.next*loud, in.fext*loud
	return (noise(in) - noise(hearing{receiver: in.receiver})) / loud
}
