package mistake

import (
	"github.com/dslconform/dslconform/internal/diagnose/model"
	"github.com/dslconform/dslconform/reference"
)

func noiseMistakes() []*Mistake {
	return []*Mistake{
		entry("2.3", "background-left-out", "The background is left out; add 1e-17 W/Hz.",
			turned("background-in-watts", 0)),
		entry("2.3", "background-in-mw", "The background is 1e-14, which is mW/Hz; in W/Hz it is 1e-17.",
			turned("background", -110)),
		entry("2.3", "background-twice", "The background is added twice, once with each crosstalk; add it once.",
			turned("background-in-watts", 2e-17)),
		entry("2.3", "background-as-floor", "The background is a floor under the crosstalk; add the two.",
			form(func(m *model.Model) { m.Noise.BackgroundIsFloor = true })),
		entry("2.3", "background-times-the-ratio", "The background is multiplied by the impedance ratio; only the crosstalk is.",
			form(scaleBackgroundByTheRatio)),
		entry("2.3", "largest-noise-alone", "The largest of the noises is taken alone; add them.",
			form(func(m *model.Model) {
				m.Noise.BackgroundIsFloor = true
				if m.Noise.Heard == model.Sum {
					m.Noise.Heard = model.Larger
				}
			})),
		entry("2.3", "noise-summed-as-amplitudes", "The noises are added as amplitudes; add them as powers.",
			turned("noise-sum-power", 0.5)),
		entry("2.3", "fsan-sum", "NEXT and FEXT are combined with the exponent 1/0.6 of other standards; take their plain sum.",
			turned("crosstalk-sum-power", 1/0.6)),
		entry("2.3", "synchronous-ignored", "Every disturber is heard as a plain sum; a synchronous one has its own rule for each receiver.",
			form(func(m *model.Model) { m.Noise.Heard = model.Sum })),
		entry("2.3", "synchronous-assumed", "Every disturber is treated as synchronous; the others are heard as a plain sum.",
			form(hearInTurns)),
		entry("2.3", "synchronous-inverted", "A synchronous disturber is heard as a plain sum, and the others in turns; it is the other way round.",
			form(func(m *model.Model) {
				m.Noise.Heard = model.HeardBy(m.Place.Receiver, m.Place.Timing != model.Synchronous)
			})),
	}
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
		entry("3.1", "isdn-hears-synchronous-next", "ISDN hears NEXT from a synchronous disturber; it hears only FEXT and the background.",
			hears(isdn, inStep, model.Sum)),
		entry("3.1", "isdn-never-hears-next", "ISDN hears no NEXT from any disturber; only a synchronous one's is left out.",
			hears(isdn, outOfStep, model.FEXTAlone)),
		entry("3.1", "isdn-takes-the-larger", "ISDN takes the larger crosstalk, which is Annex A's rule; it hears the synchronous FEXT.",
			hears(isdn, inStep, model.Larger)),
		entry("3.1", "isdn-keeps-next", "ISDN hears synchronous NEXT in place of FEXT; it is the other way round.",
			hears(isdn, inStep, model.NEXTAlone)),

		entry("4.1", "annex-a-sums", "Annex A adds synchronous NEXT and FEXT; take the larger, tone by tone.",
			hears(annexA, inStep, model.Sum)),
		entry("4.1", "annex-a-always-larger", "Annex A takes the larger crosstalk from every disturber; that is only for a synchronous one.",
			hears(annexA, outOfStep, model.Larger)),
		entry("4.1", "annex-a-next-only", "Annex A hears only synchronous NEXT; take the larger of NEXT and FEXT, tone by tone.",
			hears(annexA, inStep, model.NEXTAlone)),
		entry("4.1", "annex-a-fext-only", "Annex A hears only synchronous FEXT; take the larger of NEXT and FEXT, tone by tone.",
			hears(annexA, inStep, model.FEXTAlone)),
		entry("4.1", "annex-a-background-on-one-side",
			"Annex A adds the background to only one of NEXT and FEXT before it takes the larger; add it to the larger.",
			backgroundOn(func(n *model.Noise) *model.Site { return &n.FEXT }),
			backgroundOn(func(n *model.Noise) *model.Site { return &n.NEXT })),
		entry("4.1", "annex-a-chooses-once", "Annex A chooses between NEXT and FEXT once for the whole band; choose tone by tone.",
			choosingOnce(func(a, b model.Bitmap) bool { return a.Bits < b.Bits }),
			choosingOnce(func(a, b model.Bitmap) bool { return a.NoiseWPerHz > b.NoiseWPerHz })),

		entry("4.5", "annex-c-noise-swapped", "NEXT symbols hear FEXT and FEXT symbols NEXT; swap them.",
			formIn(model.Place{Receiver: model.AnnexC, Timing: inStep}, func(m *model.Model) {
				other := map[reference.Receiver]reference.Receiver{nextSymbols: fextSymbols, fextSymbols: nextSymbols}
				m.Noise.Heard = model.HeardBy(other[m.Place.Receiver], true)
			})),
		entry("4.5", "next-symbols-hear-fext", "NEXT symbols also hear synchronous FEXT; they hear NEXT and the background.",
			hears(nextSymbols, inStep, model.Sum)),
		entry("4.5", "fext-symbols-hear-next", "FEXT symbols also hear synchronous NEXT; they hear FEXT and the background.",
			hears(fextSymbols, inStep, model.Sum)),
		entry("4.5", "annex-c-always-split", "Annex C splits every disturber's crosstalk by symbol; that is only for a synchronous one.",
			form(hearInTurns).Only(model.Place{Receiver: model.AnnexC})),
	}
}
