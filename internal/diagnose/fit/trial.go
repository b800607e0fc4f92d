package fit

import (
	"math"
	"slices"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/diagnose/mistake"
	"github.com/dslconform/dslconform/internal/diagnose/model"
	"github.com/dslconform/dslconform/reference"
)

// Trial is one number of one answer.
type Trial struct {
	protocol.Question
	Got       float64
	Crosstalk Crosstalk
	// Saturated is true of a rate that is 0 or the highest possible. Very many mistakes give such a rate.
	Saturated bool

	// across makes a stepwise answer a measurement: it bounds from the other side where the step lies.
	across      *Trial
	calculation model.Calculation
	output      int
	low, high   float64 // the results that the answer stands for
	unit        float64 // of a miss; 0 measures a ratio
	tones       int     // what it costs to calculate
	// ISDN's SNR depends on the integration rule. These are allowed on each
	// side: for any lawful rule, and for how one known rule ends.
	anyRuleDB, oneRuleDB float64
}

// isdnTones is what an SNR costs: 75 points, each dearer than a tone of ADSL.
const isdnTones = 90

// Crosstalk says which terms a whole calculation has, the simplest first.
type Crosstalk int

// A single formula counts as having no crosstalk.
const (
	NoCrosstalk Crosstalk = iota
	NEXTAlone
	FEXTAlone
	BothCrosstalks
)

// Has reports whether a crosstalk is among the terms.
func (c Crosstalk) Has(term Crosstalk) bool { return c&term != 0 }

// Place is the branch of the method that the question takes.
func (t *Trial) Place() model.Place { return t.calculation.Place }

func trialsOf(op protocol.Operation, a Answer, printedDB float64) []*Trial {
	calculation, err := model.Prepare(a.Question)
	if err != nil {
		return nil // no question of the suite lacks an input
	}
	var trials []*Trial
	for i, field := range op.Out {
		t := &Trial{Question: a.Question, Got: a.Got.Number(field.Name), calculation: calculation, output: i, tones: 1}
		if a.Got.Flag(field.Name) {
			t.Got = 1
		}
		t.unit = unitOfAMiss(op, field)
		t.low, t.high = resultsBehind(field, t.Got)
		t.low, t.high = t.low-a.Below, t.high+a.Above
		if op.Whole() {
			t.describeLoop(printedDB)
		}
		if a.Across != nil {
			t.across = trialsOf(op, *a.Across, printedDB)[i]
		}
		trials = append(trials, t)
	}
	return trials
}

// resultsBehind allows for six digits, and for a rate that is rounded to the decimals that it shows.
func resultsBehind(field protocol.Field, got float64) (low, high float64) {
	sixDigits := golden.Tolerate(protocol.Field{}, got, got)
	switch {
	case field.Unit == "bit/s":
		step := math.Pow10(-decimals(got))
		return sixDigits.Low - step, sixDigits.High + step
	case field.Kind == protocol.Number && field.Name != "snr_db":
		accepted := golden.Tolerate(field, got, got)
		return accepted.Low, accepted.High
	}
	return sixDigits.Low, sixDigits.High
}

// unitOfAMiss is about the smallest miss that matters.
func unitOfAMiss(op protocol.Operation, field protocol.Field) float64 {
	switch {
	case len(op.Out) > 1 || field.Kind != protocol.Number:
		return 0.1
	case field.Unit == "dB":
		return 0.01
	case field.Unit == "bit/s":
		return 2000
	}
	return 0
}

func (t *Trial) describeLoop(printedDB float64) {
	loop := t.In.Loop()
	near, far := loop.Disturber.Upstream, loop.Disturber.Downstream
	if loop.Direction == reference.Upstream {
		near, far = far, near
	}
	if slices.Max(near.Values) > 0 {
		t.Crosstalk += NEXTAlone
	}
	if slices.Max(far.Values) > 0 {
		t.Crosstalk += FEXTAlone
	}
	if t.Op == protocol.OpADSLRate {
		table := model.Table1Of(t.Place().System, loop.Direction)
		t.tones = int(table.LastTone - table.FirstTone)
		if t.Place().Annex == reference.AnnexCDBM {
			t.tones *= 2
		}
		t.Saturated = t.Got == 0 || t.Allows(t.MostBPS())
		return
	}
	t.tones = isdnTones
	t.low, t.high = t.low-printedDB, t.high+printedDB
	t.anyRuleDB = evaluator{}.ruleSpreadDB(t)
	t.oneRuleDB = t.lastPanelsDB()
}

// distance is from a result to the nearer of two ends, in units of a miss. It
// is 0 between them, and negative below.
func (t *Trial) distance(result, low, high float64) float64 {
	const farOff = 1e9
	end := min(max(result, low), high)
	switch {
	case math.IsNaN(result):
		return result
	case result == end:
		return 0
	case math.IsInf(result, 0):
		return math.Copysign(farOff, result)
	case t.unit != 0:
		return (result - end) / t.unit
	case result > 0 && end > 0:
		const unitRatio = 1e-3
		return (math.Log(result) - math.Log(end)) / unitRatio
	}
	return math.Copysign(farOff/1e4, result-end)
}

// Allows reports whether the answer could stand for a result, by any lawful integration rule.
func (t *Trial) Allows(result float64) bool { return evaluator{}.missOf(t, result) == 0 }

// Sharp is false for an answer that depends on the integration rule by more than two decimals of a dB can hide.
func (t *Trial) Sharp() bool { return t.anyRuleDB < 0.02 }

// MostBPS is the highest rate that the method can give for the question's system, direction and annex.
func (t *Trial) MostBPS() float64 {
	noiseless := func(m *model.Model) { m.Load.Table = func(float64) float64 { return m.Load.MostBits } }
	return t.calculation.Result(model.Run{Change: noiseless})
}

// Quick is false for a rate of many tones.
func (t *Trial) Quick() bool { return t.tones <= isdnTones }

// miss is how far a hypothesis is from giving the answer. It is quick, and can be
// above 0 for a hypothesis that reproduces the answer after all.
func (ev evaluator) miss(t *Trial) float64 {
	miss := ev.missOf(t, ev.result(t))
	if miss == 0 && t.across != nil {
		return ev.miss(t.across)
	}
	return miss
}

func (ev evaluator) missOf(t *Trial, result float64) float64 {
	// A mistake can leave ISDN no signal at all. JSON has no infinity, so a hypothesis then gives some very low figure.
	const noSignalDB = -99
	if math.IsInf(result, -1) && t.Op == protocol.OpISDNSNR && t.Got <= noSignalDB {
		return 0
	}
	allowed := t.anyRuleDB
	if ev.fixesRule {
		allowed = t.oneRuleDB
	}
	return t.distance(result, t.low-allowed, t.high+allowed)
}

// capacityErrorBits is what the suite allows a capacity to be off.
const capacityErrorBits = 2e-5

// reproduces reports whether a hypothesis with these causes could give the
// answer, given rounding error and any lawful integration rule.
func (ev evaluator) reproduces(t *Trial) bool {
	return ev.reproducesOne(t) && (t.across == nil || ev.reproducesOne(t.across))
}

// reproducesUnchanged is for the method itself, whose rules' spread the trial has already.
func (ev evaluator) reproducesUnchanged(t *Trial) bool {
	if t.Op == protocol.OpISDNSNR {
		return ev.miss(t) == 0
	}
	return ev.reproduces(t)
}

func (ev evaluator) reproducesOne(t *Trial) bool {
	const mostOnEdgesBPS = 3 * 2 * 4000 // three tones falling between 2 bits and none
	result := ev.result(t)
	if ev.missOf(t, result) == 0 {
		return true
	}
	off := math.Abs(result - t.Got)
	switch {
	case t.Op == protocol.OpISDNSNR && !ev.fixesRule && !math.IsNaN(off):
		// A mistake can make the rules differ more than they do for the right integrands.
		spreadDB := ev.ruleSpreadDB(t)
		return t.distance(result, t.low-spreadDB, t.high+spreadDB) == 0
	case t.Op == protocol.OpToneBits, t.Op == protocol.OpADSLRate && off <= mostOnEdgesBPS:
		least := ev.run(t, model.Run{Change: ev.change, ErrorBits: -capacityErrorBits})
		most := ev.run(t, model.Run{Change: ev.change, ErrorBits: capacityErrorBits})
		return least <= t.high && t.low <= most
	}
	return false
}

// unlikeRules differ from the model's own rule in each way that lawful rules can.
var unlikeRules = []model.Rule{
	{Shape: model.Left, StepHz: reference.MaxStepHz},
	{Shape: model.Midpoint, StepHz: reference.MaxStepHz},
	{Shape: model.Simpson, StepHz: reference.MaxStepHz},
	{Shape: model.Simpson, StepHz: reference.ISDNSymbolRateHz / 76},
	{Shape: model.Midpoint, StepHz: reference.ISDNSymbolRateHz / 75},
	{Shape: model.Simpson, StepHz: 4000},
	{Shape: model.SimpsonFromTheEnd, StepHz: 3200},
}

// ruleSpreadDB is how far from the evaluator's SNR that of another lawful rule can lie.
func (ev evaluator) ruleSpreadDB(t *Trial) float64 {
	// The margin covers the rules that are not tried. With less, a true cause is refused
	// (TestATrueCauseFitsByEveryLawfulRule). With more, slight mistakes can no longer be measured.
	const floorDB, margin = 0.002, 4.0
	snrBy := func(rules ...mistake.Cause) float64 {
		return ev.run(t, model.Run{Change: ev.hypothesis.With(rules...).Change})
	}
	ownDB, mostDB := snrBy(), 0.0
	for _, rule := range unlikeRules {
		if offDB := math.Abs(snrBy(mistake.Lawful(rule)) - ownDB); offDB > mostDB && !math.IsInf(offDB, 0) {
			mostDB = offDB
		}
	}
	return floorDB + margin*mostDB
}

// lastPanelsDB is what the top of the band, where hypotheses end their rules in many ways, adds to the SNR.
func (t *Trial) lastPanelsDB() float64 {
	const floorDB, toShare = 0.0005, 0.93 // the last five tones or so; more would hide a wrong end of the integrals
	cutShort := func(m *model.Model) { m.Equaliser.ToShare = toShare }
	offDB := t.calculation.Result(model.Run{Change: cutShort}) - t.calculation.Result(model.Run{})
	return floorDB + math.Abs(offDB)
}
