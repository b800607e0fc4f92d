package diagnose

import (
	"fmt"
	"maps"
	"math"
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/diagnose/fit"
	"github.com/dslconform/dslconform/internal/diagnose/model"
	"github.com/dslconform/dslconform/reference"
)

// furtherQuestions are those that a filter left out, those that isolate one
// term, and the neighbours of some, which differ from them in a single input.
func furtherQuestions(n *inquiry) []protocol.Question {
	const mostVectors, failuresVaried = 150, 4
	var questions, varied []protocol.Question
	vectors := keep(golden.Vectors(), func(v golden.Vector) bool { return v.Op == n.op.Name })
	if 2*len(n.answers) < len(vectors) {
		for _, vector := range fit.Spread(vectors, mostVectors) {
			questions = append(questions, vector.Question)
		}
	}
	for _, a := range fit.Spread(n.wrongAnswers(), failuresVaried) {
		varied = append(varied, a.Question)
	}
	if n.op.Whole() {
		isolating := isolatingQuestions(n.op)
		questions = append(questions, isolating...)
		varied = append(varied, isolating[:basesVaried]...)
	}
	for _, q := range varied {
		questions = append(questions, neighbours(n.op, q.In)...)
	}
	return questions
}

// deadlyDB is a loss that leaves a tone no bits.
const deadlyDB = 250

// quietLoop is 1 km of a line with no loss, beside a silent disturber.
func quietLoop(direction reference.Direction) protocol.Values {
	silence := golden.Draw("W/Hz")
	return protocol.Values{
		"direction": string(direction), "length_m": 1000.0, "cable": golden.Draw("dB/km"),
		"npsl_db": 50.0, "fpsl_db": 51.5, "disturber.ohm": 100.0, "disturber.synchronous": false,
		"disturber.downstream": silence, "disturber.upstream": silence,
	}
}

// questionOf is for inputs that are complete.
func questionOf(op protocol.Operation, in protocol.Values) protocol.Question {
	q, _ := op.Question(in)
	return q
}

func with(in protocol.Values, field string, value any) protocol.Values {
	in = maps.Clone(in)
	in[field] = value
	return in
}

func neighbours(op protocol.Operation, in protocol.Values) []protocol.Question {
	var questions []protocol.Question
	for _, field := range op.In {
		for _, value := range otherValues(op, field, in[field.Name]) {
			changed := with(in, field.Name, value)
			if strings.HasPrefix(field.Name, "disturber.") {
				delete(changed, disturberName) // one name always means the same disturber
			}
			questions = append(questions, questionOf(op, changed))
		}
	}
	return questions
}

func otherValues(op protocol.Operation, field protocol.Field, value any) []any {
	switch value := value.(type) {
	case bool:
		return []any{!value}
	case string:
		others := keep(field.Choices, func(choice string) bool { return choice != value })
		if len(others) > 0 {
			return []any{others[0]}
		}
	case reference.Curve:
		if field.Unit == "dB/km" {
			return []any{scaled(value, 0.8)}
		}
		return []any{scaled(value, 30)}
	case float64:
		if field.Kind == protocol.Count {
			return []any{value + 1, math.Floor(value / 2)}
		}
		if op.Whole() {
			return []any{golden.Round(0.73 * value)}
		}
		return []any{golden.Round(0.73 * value), golden.Round(0.987 * value), golden.Round(0.31 * value)}
	}
	return nil
}

func scaled(curve reference.Curve, factor float64) reference.Curve {
	curve.Name = fmt.Sprintf("%s times %v", curve.Name, factor)
	curve.Values = slices.Clone(curve.Values)
	for k, value := range curve.Values {
		curve.Values[k] = golden.Round(factor * value)
	}
	return curve
}

// The isolating questions take the three noises in turn, and the first few also have their neighbours asked.
const isolatingCount, basesVaried = 72, 9

func crosstalkOfProbe(i int) fit.Crosstalk { return fit.Crosstalk(i % 3) }

// isolatingQuestions have one noise each: the background, NEXT or FEXT.
func isolatingQuestions(op protocol.Operation) []protocol.Question {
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
		var source reference.Curve
		if op.Name == protocol.OpISDNSNR {
			in["signal"], in["cable"], source = p.matched()
		} else {
			in["cable"], source = p.ramps(reference.System(in.Text("system")))
		}
		in["disturber.downstream"], in["disturber.upstream"] = p.spectra(source)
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

// spectra sends the source in the direction that gives the probe's crosstalk, and nothing in the other.
func (p probe) spectra(source reference.Curve) (downstream, upstream reference.Curve) {
	silence := golden.Draw("W/Hz")
	switch {
	case p.crosstalk == fit.NoCrosstalk:
		return silence, silence
	case (p.crosstalk == fit.FEXTAlone) == (p.direction == reference.Downstream):
		return source, silence
	}
	return silence, source
}

// matched gives ISDN a signal of the same shape as its noise. The two integrals
// then err alike, and every lawful rule gives the same SNR.
func (p probe) matched() (signal, cable, source reference.Curve) {
	const lastTone, edgeDB = 75, 18
	cable = golden.Draw("dB/km", golden.Corner{Level: golden.Round(p.between(5, 20) / p.lengthKm)})
	signalDBm, sourceDBm, centreTone := p.between(-45, -30), p.between(-25, -10), p.between(30, 60)
	if p.crosstalk == fit.NoCrosstalk {
		return golden.Draw("W/Hz", golden.Corner{Level: signalDBm}), cable, source
	}
	exponent := map[fit.Crosstalk]float64{fit.NEXTAlone: 1.5, fit.FEXTAlone: 2}[p.crosstalk]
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
	return hump(signalDBm, exponent), cable, hump(sourceDBm, 0)
}

// ramps take the capacity across the band from about 7 bits to about 3, where every change shows in the rate.
func (p probe) ramps(system reference.System) (cable, source reference.Curve) {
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
	cable = ramp("dB/km", lossDB/p.lengthKm, lossDB/p.lengthKm)
	switch p.crosstalk {
	case fit.NEXTAlone:
		const levelDBmPerHz = -21
		return cable, ramp("W/Hz", levelDBmPerHz-lossDB+firstDB-1.5*lowDB, levelDBmPerHz-lossDB+lastDB-1.5*highDB)
	case fit.FEXTAlone:
		levelDBmPerHz := -21 - reference.ToDB(p.lengthKm)
		return cable, ramp("W/Hz", levelDBmPerHz+firstDB-2*lowDB, levelDBmPerHz+lastDB-2*highDB)
	}
	const quietLossDB = 68
	return ramp("dB/km", (quietLossDB+firstDB)/p.lengthKm, (quietLossDB+lastDB)/p.lengthKm), source
}
