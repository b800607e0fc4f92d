package mistake

import (
	"math"

	"github.com/dslconform/dslconform/internal/diagnose/model"
)

func reading(number string, m *Mistake) *Mistake {
	m.Reading = number
	return m
}

// The entries that a table's maker can ask for by name.
const (
	PilotTone    = "pilot-tone-removed"
	RateIn32Kbit = "rate-in-32-kbit-steps"
)

// otherReadings agree with the text as well as ours do.
func otherReadings() []*Mistake {
	const downstreamPilot, upstreamPilot = 64, 16
	return []*Mistake{
		reading("R4", entry("3.2", "curve-interpolated-in-db",
			"A spectrum is interpolated in dB; we interpolate along a straight line in W/Hz (reading R4).",
			joinsInDB()...)),
		reading("R4", entry("3.2", "curve-at-the-nearest-value",
			"Between two tones, a curve takes the value of the nearer tone; we interpolate along a straight line (reading R4).",
			append(joining(nearest), joining(nearestEven)...)...)),
		reading("R7", entry("4.1", "largest-of-three",
			"Annex A takes the largest of NEXT, FEXT and the background noise; we add the background noise to the larger crosstalk (reading R7).",
			form(func(m *model.Model) { m.Noise.BackgroundIsFloor = true }).Only(synchronousAnnexA))),
		reading("R7", entry("4.1", "annex-a-no-background",
			"Annex A takes the larger crosstalk and adds no background noise; we add it (reading R7).",
			turned("background-in-watts", 0).Only(synchronousAnnexA))),
		reading("R9", entry("4.4", PilotTone,
			"One tone is kept free for the pilot, as in modems; we put bits on every tone (reading R9).",
			turned("tone-left-out", downstreamPilot),
			form(func(m *model.Model) {
				m.Band.SkippedTones = append(m.Band.SkippedTones, downstreamPilot, upstreamPilot)
			}))),
		reading("R9", entry("4.4", RateIn32Kbit,
			"The rate is rounded down to a multiple of 32 kbit/s, as in modems; we do not round it (reading R9).",
			inBothAnnexesOrA(turned("rate-rounded-down", 32000))...)),
		reading("R10", entry("3.3", "threshold-exclusive",
			"An SNR of exactly 26.46 dB fails; we let it pass (reading R10).",
			form(func(m *model.Model) { m.Verdict.Exclusive = true }))),
	}
}

func nearest(_ int, from, to, share float64) float64 {
	if share < 0.5 {
		return from
	}
	return to
}

func nearestEven(tone int, from, to, share float64) float64 {
	if math.RoundToEven(float64(tone)+share) == float64(tone) {
		return from
	}
	return to
}

// joinsInDB differ in what they do where a spectrum is 0, which has no level in dB.
func joinsInDB() []Cause {
	above := func(floorWPerHz float64) model.Join {
		return func(_ int, from, to, share float64) float64 {
			return math.Exp((1-share)*math.Log(max(from, floorWPerHz)) + share*math.Log(max(to, floorWPerHz)))
		}
	}
	straightAtZero := func(tone int, from, to, share float64) float64 {
		if from == 0 || to == 0 {
			return from + share*(to-from)
		}
		return above(0)(tone, from, to, share)
	}
	forms := joining(straightAtZero)
	for _, floorWPerHz := range []float64{0, 1e-300, 1e-40, 1e-33, 1e-30, 1e-23} {
		forms = append(forms, joined(above(floorWPerHz), nil))
	}
	return forms
}

// joining applies a join to the spectra alone, and to the cable too.
func joining(join model.Join) []Cause {
	return []Cause{joined(join, nil), joined(join, join)}
}

// joined shows only between the tones, so it takes a rule that looks there unless it is given one.
func joined(spectra, cable model.Join) Cause {
	onTones := model.New(model.Place{}).Equaliser.Rule
	c := form(func(m *model.Model) {
		m.Channel.Signal.Join = spectra
		m.Channel.Near.Join = spectra
		m.Channel.Far.Join = spectra
		m.Channel.Cable.Join = cable
		if m.Equaliser.Rule == onTones {
			m.Equaliser.Rule = model.Rule{Shape: model.Midpoint, StepHz: stepsOfPanels(75)[0]}
		}
	})
	c.Dial.being(aJoin)
	return c
}

// JoinsCurves reports whether the cause changes the curves between their
// values. What it does to an answer then depends on the integration rule.
func (c Cause) JoinsCurves() bool { return c.Dial.is(aJoin) }
