package reading

import (
	"math"
	"slices"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/reference"
)

const toneHz, endHz = reference.ToneSpacingHz, reference.ISDNSymbolRateHz

// join reads a curve at a position between two of its values, counted in tones.
type join func(from, to, position float64) float64

func straight(from, to, position float64) float64 { return from + math.Mod(position, 1)*(to-from) }

func nearest(round func(float64) float64) join {
	return func(from, to, position float64) float64 {
		if round(position) < position {
			return from
		}
		return to
	}
}

// inDB needs a floor, since 0 has no level in dB.
func inDB(floor float64) join {
	return func(from, to, position float64) float64 {
		share := math.Mod(position, 1)
		return math.Exp((1-share)*math.Log(max(from, floor)) + share*math.Log(max(to, floor)))
	}
}

func inDBOrStraightAtZero(from, to, position float64) float64 {
	if from == 0 || to == 0 {
		return straight(from, to, position)
	}
	return inDB(0)(from, to, position)
}

// joins is how a program reads the spectra, and the cable.
type joins struct{ spectra, cable join }

// otherJoins are the other sides of R4.
var otherJoins = []joins{
	{inDBOrStraightAtZero, straight}, {inDBOrStraightAtZero, inDBOrStraightAtZero},
	{inDB(0), straight}, {inDB(1e-300), straight}, {inDB(1e-40), straight},
	{inDB(1e-33), straight}, {inDB(1e-30), straight}, {inDB(1e-23), straight},
	{nearest(math.Round), straight}, {nearest(math.Round), nearest(math.Round)},
	{nearest(math.RoundToEven), straight}, {nearest(math.RoundToEven), nearest(math.RoundToEven)},
}

// rule is a way of integrating: where its first point is, in steps, and the weights of its points.
type rule struct{ start, first, second, even, odd float64 }

var (
	trapezoid = rule{0, 0.5, 1, 1, 1}
	rules     = []rule{
		trapezoid,
		{0, 1, 1, 1, 1},                         // left rectangles
		{0, 0, 1, 1, 1},                         // right rectangles
		{0.5, 1, 1, 1, 1},                       // the midpoint rule
		{0, 1.0 / 3, 4.0 / 3, 2.0 / 3, 4.0 / 3}, // Simpson's
		{0, 0.5, 5.0 / 6, 4.0 / 3, 2.0 / 3},     // Simpson's, after one trapezoid
	}
)

// stepsHz lists the usual steps, down to 100 Hz.
func stepsHz() []float64 {
	steps := []float64{4312, 4300, 3000, 1500}
	for _, perTone := range []float64{1, 2, 3, 4, 5, 8, 10, 16, 32} {
		steps = append(steps, toneHz/perTone)
	}
	for _, panels := range []float64{
		75, 76, 77, 78, 80, 96, 100, 120, 128, 148, 149, 150, 160, 200, 256, 296, 297, 298, 300, 320,
		400, 500, 512, 640, 1000, 1024, 1280, 2000, 3200,
	} {
		steps = append(steps, endHz/panels)
	}
	slices.Sort(steps)
	slices.Reverse(steps) // a large step is quick to try
	return steps
}

// joinsCurvesOtherwise reports whether one other join, with one rule and one step, gives all the SNRs.
func joinsCurvesOtherwise(answers []Answer) bool {
	op, _ := protocol.Lookup(protocol.OpISDNSNR)
	endsDB := map[string]float64{}
	for _, a := range answers {
		// Programs end their rules in many ways, so what the top of the band adds is allowed on each side.
		const topFromHz = 0.93 * endHz
		ours := joins{straight, straight}
		endsDB[a.ID] = math.Abs(ours.snrDB(a.In, trapezoid, toneHz, endHz) - ours.snrDB(a.In, trapezoid, toneHz, topFromHz))
	}
	for _, stepHz := range stepsHz() {
		for _, rule := range rules {
			for _, other := range otherJoins {
				if !slices.ContainsFunc(answers, func(a Answer) bool {
					const noSignalDB = -99 // JSON has no infinity, so a program that is left with no signal gives some very low figure
					snrDB, got := other.snrDB(a.In, rule, stepHz, endHz), a.Got.Number("snr_db")
					if math.IsInf(snrDB, -1) {
						return got > noSignalDB
					}
					return !golden.Tolerate(op.Out[0], snrDB-endsDB[a.ID], snrDB+endsDB[a.ID]).Contains(got)
				}) {
					return true
				}
			}
		}
	}
	return false
}

// snrDB is clause 1.1, with the curves read by these joins. The step is a factor of both integrals, and is left out.
func (j joins) snrDB(in protocol.Values, r rule, stepHz, toHz float64) float64 {
	loop, signal := in.Loop(), in.Curve("signal")
	near, far := loop.Disturber.Upstream, loop.Disturber.Downstream
	if loop.Direction == reference.Upstream {
		near, far = far, near
	}
	var signalSum, noiseSum float64
	for k := 0; (r.start+float64(k))*stepHz <= toHz; k++ {
		fHz := (r.start + float64(k)) * stepHz
		from := func(spectrum reference.Curve) reference.Coupling {
			return reference.Coupling{PSDWPerHz: j.spectra.read(spectrum, fHz), FHz: fHz, VictimOhm: reference.ISDNOhm, DisturberOhm: loop.Disturber.Ohm}
		}
		// The suite asks only what lies in the formulas' domains, so none of them gives an error.
		dbPerKm := j.cable.read(loop.Cable, fHz)
		gain, _ := reference.LineGain(dbPerKm, loop.LengthM)
		next, _ := reference.NEXT(from(near), loop.NPSLDB)
		fext, _ := reference.FEXT(from(far), loop.FPSLDB, dbPerKm, loop.LengthM)
		noise, _ := reference.Noise(reference.ReceiverISDN, loop.Disturber.Synchronous, next, fext)
		filter, _ := reference.Filter(fHz, endHz)
		weight := filter * filter * []float64{r.first, r.second, r.even, r.odd}[min(k, 2+k%2)]
		signalSum += weight * 4 * j.spectra.read(signal, fHz)
		noiseSum += weight * noise / gain
	}
	return reference.ToDB(signalSum / noiseSum)
}

func (j join) read(curve reference.Curve, fHz float64) float64 {
	position := fHz / curve.StepHz
	tone := int(position)
	if position == float64(tone) {
		return curve.Values[tone]
	}
	return j(curve.Values[tone], curve.Values[tone+1], position)
}
