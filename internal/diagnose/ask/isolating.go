package ask

import (
	"fmt"
	"math"
	"math/rand/v2"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/diagnose/fit"
	"github.com/dslconform/dslconform/internal/diagnose/model"
	"github.com/dslconform/dslconform/reference"
)

// The isolating questions take the three single noises in turn, and then have both crosstalks. Each kind has
// 24, so that a fault in one direction, or in one annex, still fails enough of them to be told from chance.
const singleCount, isolatingCount = 72, 96

func crosstalkOfProbe(i int) fit.Crosstalk {
	if i >= singleCount {
		return fit.BothCrosstalks
	}
	return fit.Crosstalk(i % 3)
}

// Isolating lists questions with the background noise alone, with NEXT, with FEXT, and with
// both. Their curves are smooth, so that the integration rule has no effect on their answers.
func Isolating(op protocol.Operation) []protocol.Question {
	random := rand.New(rand.NewPCG(1, 1))
	between := func(low, high float64) float64 { return math.Round(100*(low+(high-low)*random.Float64())) / 100 }
	questions := make([]protocol.Question, isolatingCount)
	for i := range questions {
		p := probe{
			crosstalk: crosstalkOfProbe(i),
			direction: []reference.Direction{reference.Downstream, reference.Upstream}[i/3%2],
			lengthKm:  between(0.4, 4),
			between:   between,
		}
		synchronous := random.IntN(3) == 0 && p.crosstalk != fit.NEXTAlone // some receivers would not hear that NEXT
		in := protocol.Values{
			"direction": string(p.direction), "length_m": golden.Round(1000 * p.lengthKm),
			"npsl_db": between(45, 60), "fpsl_db": between(45, 60),
			"disturber.ohm": between(80, 140), "disturber.synchronous": synchronous,
			"system": []string{"g992.1", "g992.2"}[random.IntN(2)], "annex": []string{"a", "a", "c-dbm", "c-fbm"}[random.IntN(4)],
		}
		var near, far reference.Curve
		if op.Name == protocol.OpISDNSNR {
			in["signal"], in["cable"], near, far = p.matched()
		} else {
			in["cable"], near, far = p.ramps(reference.System(in.Text("system")))
		}
		in["disturber.downstream"], in["disturber.upstream"] = p.spectra(near, far)
		questions[i] = questionOf(op, in)
	}
	return questions
}

// probe is the choices behind one isolating question.
type probe struct {
	crosstalk fit.Crosstalk
	direction reference.Direction
	lengthKm  float64
	between   func(low, high float64) float64
}

// spectra silences the crosstalk that the probe does not have, and gives each spectrum its direction.
func (p probe) spectra(near, far reference.Curve) (downstream, upstream reference.Curve) {
	if !p.crosstalk.Has(fit.NEXTAlone) {
		near = golden.Draw("W/Hz")
	}
	if !p.crosstalk.Has(fit.FEXTAlone) {
		far = golden.Draw("W/Hz")
	}
	if p.direction == reference.Downstream {
		return far, near
	}
	return near, far
}

// matched gives ISDN a signal of the same shape as its noise. The two integrals
// then err alike, and every lawful rule gives the same SNR.
func (p probe) matched() (signal, cable, near, far reference.Curve) {
	const lastTone, edgeDB = 75, 18
	cable = golden.Draw("dB/km", golden.Corner{Level: golden.Round(p.between(5, 20) / p.lengthKm)})
	signalDBm, sourceDBm, centreTone := p.between(-45, -30), p.between(-25, -10), p.between(30, 60)
	if p.crosstalk == fit.NoCrosstalk {
		return golden.Draw("W/Hz", golden.Corner{Level: signalDBm}), cable, near, far
	}
	hump := func(topDBm, exponent float64) reference.Curve {
		var corners []golden.Corner
		for tone := range lastTone + 1 {
			share := max(float64(tone), 0.5) / centreTone
			level := topDBm - edgeDB*(share-1)*(share-1) + exponent*reference.ToDB(share)
			corners = append(corners, golden.Corner{Tone: tone, Level: max(level, topDBm-2*edgeDB)})
		}
		curve := golden.Draw("W/Hz", corners...)
		curve.Name = fmt.Sprintf("a hump of %v dBm/Hz at tone %v, times f^%v", topDBm, centreTone, exponent)
		return curve
	}
	if p.crosstalk == fit.NEXTAlone {
		return hump(signalDBm, 1.5), cable, hump(sourceDBm, 0), far
	}
	const nearBelowDB = 10 // the equaliser amplifies NEXT by the line's loss
	return hump(signalDBm, 2), cable, hump(sourceDBm-nearBelowDB, 0.5), hump(sourceDBm, 0)
}

// ramps take the capacity across the band from about 7 bits to about 3, where every change shows in the rate.
func (p probe) ramps(system reference.System) (cable, near, far reference.Curve) {
	band := model.Table1Of(system, p.direction)
	ramp := func(unit string, from, to float64) reference.Curve {
		return golden.Draw(unit,
			golden.Corner{Tone: int(band.FirstTone), Level: golden.Round(from)},
			golden.Corner{Tone: int(band.LastTone), Level: golden.Round(to)})
	}
	// How far the laws in f raise a crosstalk at each end, for each unit of their exponent.
	const quotedTone = 37
	lowDB, highDB := reference.ToDB(band.FirstTone/quotedTone), reference.ToDB(band.LastTone/quotedTone)
	firstDB, lastDB := p.between(-3, 3), p.between(9, 15)
	lossDB := p.between(10, 25)
	if p.crosstalk == fit.NoCrosstalk {
		const quietLossDB = 68
		return ramp("dB/km", (quietLossDB+firstDB)/p.lengthKm, (quietLossDB+lastDB)/p.lengthKm), near, far
	}
	const levelDBmPerHz = -21
	nearDBm, farDBm := levelDBmPerHz-lossDB, levelDBmPerHz-reference.ToDB(p.lengthKm)
	return ramp("dB/km", lossDB/p.lengthKm, lossDB/p.lengthKm),
		ramp("W/Hz", nearDBm+firstDB-1.5*lowDB, nearDBm+lastDB-1.5*highDB),
		ramp("W/Hz", farDBm+firstDB-2*lowDB, farDBm+lastDB-2*highDB)
}
