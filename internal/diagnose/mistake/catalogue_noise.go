package mistake

import (
	"github.com/dslconform/dslconform/internal/diagnose/model"
	"github.com/dslconform/dslconform/reference"
)

func noiseMistakes() []*Mistake {
	return []*Mistake{
		entry("2.3", "background-left-out", "The background noise is left out; add 1e-17 W/Hz.",
			turned("background-in-watts", 0)),
		entry("2.3", "background-in-mw", "The background noise is 1e-14, which is its value in mW/Hz; in W/Hz it is 1e-17.",
			turned("background", -110)),
		entry("2.3", "background-twice", "The background noise is added twice, to NEXT and to FEXT; add it once.",
			turned("background-in-watts", 2e-17)),
		entry("2.3", "background-as-floor", "The larger of the crosstalk and the background noise is used; add the two.",
			form(func(m *model.Model) { m.Noise.BackgroundIsFloor = true })),
		entry("2.3", "background-times-the-ratio", "The background noise is multiplied by the impedance ratio; multiply only the crosstalk by it.",
			form(scaleBackgroundByTheRatio)),
		entry("2.3", "largest-noise-alone", "Only the largest of NEXT, FEXT and the background noise is used; add them.",
			form(func(m *model.Model) {
				m.Noise.BackgroundIsFloor = true
				if m.Noise.Heard == model.Sum {
					m.Noise.Heard = model.Larger
				}
			})),
		entry("2.3", "noise-summed-as-amplitudes", "The noises are added as amplitudes; add them as powers.",
			turned("noise-sum-power", 0.5)),
		entry("2.3", "fsan-sum", "NEXT and FEXT are combined with the exponent 1/0.6, as in other standards; simply add them.",
			turned("crosstalk-sum-power", 1/0.6)),
		entry("2.3", "synchronous-ignored", "NEXT and FEXT are added for every disturber; for a synchronous disturber, each receiver has its own rule.",
			noiseRule(func(m *model.Model) { m.Noise.Heard = model.Sum })),
		entry("2.3", "synchronous-assumed", "Every disturber is treated as synchronous; for one that is not, add NEXT and FEXT.",
			noiseRule(hearInTurns)),
		entry("2.3", "synchronous-inverted", "The rules for synchronous disturbers and for the others are swapped; add NEXT and FEXT only if the disturber is not synchronous.",
			noiseRule(func(m *model.Model) {
				m.Noise.Heard = model.HeardBy(m.Place.Receiver, m.Place.Timing != model.Synchronous)
			})),
	}
}

func noiseRule(change func(*model.Model)) Cause {
	return Cause{Dial: form(change).Dial.being(aNoiseRule)}
}

func scaleBackgroundByTheRatio(m *model.Model) {
	ratio := 1.0
	m.NEXT.Ratio.Add(func(given float64) float64 {
		ratio = given
		return given
	})
	m.Noise.Background.Add(func(wPerHz float64) float64 { return ratio * wPerHz })
}

// choosingOnce has Annex A hear only the crosstalk that is the worse over the whole band.
func choosingOnce(isWorse func(a, b model.Bitmap) bool) Cause {
	return formIn(synchronousAnnexA, func(m *model.Model) {
		m.Band.OneCrosstalk = func(next, fext model.Bitmap) model.Bitmap {
			if isWorse(fext, next) {
				return fext
			}
			return next
		}
	})
}

func backgroundOn(side func(*model.Noise) *model.Site) Cause {
	return formIn(synchronousAnnexA, func(m *model.Model) {
		side(&m.Noise).Add(plus(m.Noise.BackgroundWPerHz))
		m.Noise.BackgroundWPerHz = 0
	})
}

func hearInTurns(m *model.Model) { m.Noise.Heard = model.HeardBy(m.Place.Receiver, true) }

// hears gives a receiver another rule, for one timing of the disturber.
func hears(receiver reference.Receiver, timing model.Timing, heard model.Heard) Cause {
	return turned("noise-rule", float64(heard)).Only(model.Place{Receiver: receiver, Timing: timing})
}

var synchronousAnnexA = model.Place{Receiver: reference.ReceiverAnnexA, Timing: model.Synchronous}

func receiverMistakes() []*Mistake {
	const (
		isdn, annexA             = reference.ReceiverISDN, reference.ReceiverAnnexA
		nextSymbols, fextSymbols = reference.ReceiverAnnexCNEXT, reference.ReceiverAnnexCFEXT
		inStep, outOfStep        = model.Synchronous, model.Unsynchronised
	)
	return []*Mistake{
		entry("3.1", "isdn-hears-synchronous-next", "ISDN's noise includes NEXT from a synchronous disturber; use only FEXT and the background noise.",
			hears(isdn, inStep, model.Sum)),
		entry("3.1", "isdn-never-hears-next", "ISDN's noise never includes NEXT; leave NEXT out only for a synchronous disturber.",
			hears(isdn, outOfStep, model.FEXTAlone)),
		entry("3.1", "isdn-takes-the-larger", "ISDN uses the larger of NEXT and FEXT, which is Annex A's rule; for a synchronous disturber, use FEXT.",
			hears(isdn, inStep, model.Larger)),
		entry("3.1", "isdn-keeps-next", "ISDN's noise has NEXT and no FEXT from a synchronous disturber; use FEXT and no NEXT.",
			hears(isdn, inStep, model.NEXTAlone)),

		entry("4.1", "annex-a-sums", "Annex A adds NEXT and FEXT from a synchronous disturber; take the larger, on each tone.",
			hears(annexA, inStep, model.Sum)),
		entry("4.1", "annex-a-always-larger", "Annex A takes the larger of NEXT and FEXT for every disturber; do so only for a synchronous one.",
			hears(annexA, outOfStep, model.Larger)),
		entry("4.1", "annex-a-next-only", "Annex A uses only NEXT from a synchronous disturber; take the larger of NEXT and FEXT, on each tone.",
			hears(annexA, inStep, model.NEXTAlone)),
		entry("4.1", "annex-a-fext-only", "Annex A uses only FEXT from a synchronous disturber; take the larger of NEXT and FEXT, on each tone.",
			hears(annexA, inStep, model.FEXTAlone)),
		entry("4.1", "annex-a-background-on-one-side",
			"Annex A adds the background noise to only one of NEXT and FEXT before it takes the larger; take the larger first, and then add it.",
			backgroundOn(func(n *model.Noise) *model.Site { return &n.FEXT }),
			backgroundOn(func(n *model.Noise) *model.Site { return &n.NEXT })),
		entry("4.1", "annex-a-chooses-once", "Annex A chooses between NEXT and FEXT once for the whole band; choose on each tone.",
			choosingOnce(func(a, b model.Bitmap) bool { return a.Bits < b.Bits }),
			choosingOnce(func(a, b model.Bitmap) bool { return a.NoiseWPerHz > b.NoiseWPerHz })),

		entry("4.5", "annex-c-noise-swapped", "NEXT symbols use FEXT as their noise, and FEXT symbols use NEXT; swap them.",
			formIn(model.Place{Receiver: model.AnnexC, Timing: inStep}, func(m *model.Model) {
				other := map[reference.Receiver]reference.Receiver{nextSymbols: fextSymbols, fextSymbols: nextSymbols}
				m.Noise.Heard = model.HeardBy(other[m.Place.Receiver], true)
			})),
		entry("4.5", "next-symbols-hear-fext", "The noise in NEXT symbols includes FEXT from a synchronous disturber; use only NEXT and the background noise.",
			hears(nextSymbols, inStep, model.Sum)),
		entry("4.5", "fext-symbols-hear-next", "The noise in FEXT symbols includes NEXT from a synchronous disturber; use only FEXT and the background noise.",
			hears(fextSymbols, inStep, model.Sum)),
		entry("4.5", "annex-c-always-split", "Annex C separates NEXT and FEXT by symbol for every disturber; do so only for a synchronous one.",
			form(hearInTurns).Only(model.Place{Receiver: model.AnnexC})),
	}
}
