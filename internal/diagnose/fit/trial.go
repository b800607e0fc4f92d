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

// resultsBehind allows for six digits, and for a rate in whole bit/s.
func resultsBehind(field protocol.Field, got float64) (low, high float64) {
	sixDigits := golden.Tolerate(protocol.Field{}, got, got)
	switch {
	case field.Unit == "bit/s":
		return sixDigits.Low - 1, sixDigits.High + 1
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
		return
	}
	t.tones = isdnTones
	t.low, t.high = t.low-printedDB, t.high+printedDB
	t.anyRuleDB = guess{}.ruleSpreadDB(t)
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
func (t *Trial) Allows(result float64) bool { return guess{}.missOf(t, result) == 0 }

// Sharp is false for an answer that depends much on the integration rule.
func (t *Trial) Sharp() bool { return t.anyRuleDB < 0.02 }

// Quick is false for a rate of many tones.
func (t *Trial) Quick() bool { return t.tones <= isdnTones }

// miss is how far a guess is from giving the answer. It is quick, and can be
// above 0 for a guess that reproduces the answer after all.
func (g guess) miss(t *Trial) float64 {
	miss := g.missOf(t, g.result(t))
	if miss == 0 && t.across != nil {
		return g.miss(t.across)
	}
	return miss
}

func (g guess) missOf(t *Trial, result float64) float64 {
	// A mistake can leave ISDN no signal at all. JSON has no infinity, so a program then gives some very low figure.
	const noSignalDB = -99
	if math.IsInf(result, -1) && t.Op == protocol.OpISDNSNR && t.Got <= noSignalDB {
		return 0
	}
	allowed := t.anyRuleDB
	if g.fixesRule {
		allowed = t.oneRuleDB
	}
	return t.distance(result, t.low-allowed, t.high+allowed)
}

// capacityErrorBits is what the suite allows a capacity to be off.
const capacityErrorBits = 2e-5

// reproduces reports whether a program with these causes could give the
// answer, given rounding error and any lawful integration rule.
func (g guess) reproduces(t *Trial) bool {
	return g.reproducesOne(t) && (t.across == nil || g.reproducesOne(t.across))
}

// reproducesUnchanged is for the method itself, whose rules' spread the trial has already.
func (g guess) reproducesUnchanged(t *Trial) bool {
	if t.Op == protocol.OpISDNSNR {
		return g.miss(t) == 0
	}
	return g.reproduces(t)
}

func (g guess) reproducesOne(t *Trial) bool {
	const mostOnEdgesBPS = 3 * 2 * 4000 // three tones falling between 2 bits and none
	result := g.result(t)
	if g.missOf(t, result) == 0 {
		return true
	}
	off := math.Abs(result - t.Got)
	switch {
	case t.Op == protocol.OpISDNSNR && !g.fixesRule && !math.IsNaN(off):
		// A mistake can make the rules differ more than they do for the right integrands.
		spreadDB := g.ruleSpreadDB(t)
		return t.distance(result, t.low-spreadDB, t.high+spreadDB) == 0
	case t.Op == protocol.OpToneBits, t.Op == protocol.OpADSLRate && off <= mostOnEdgesBPS:
		least := g.run(t, model.Run{Change: g.change, ErrorBits: -capacityErrorBits})
		most := g.run(t, model.Run{Change: g.change, ErrorBits: capacityErrorBits})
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

// ruleSpreadDB is how far from the guess's SNR that of another lawful rule can lie.
func (g guess) ruleSpreadDB(t *Trial) float64 {
	const floorDB, margin = 0.002, 4.0 // the margin covers the rules that are not tried
	snrBy := func(rules ...mistake.Cause) float64 {
		return g.run(t, model.Run{Change: g.program.With(rules...).Change})
	}
	ownDB, mostDB := snrBy(), 0.0
	for _, rule := range unlikeRules {
		if offDB := math.Abs(snrBy(mistake.Lawful(rule)) - ownDB); offDB > mostDB && !math.IsInf(offDB, 0) {
			mostDB = offDB
		}
	}
	return floorDB + margin*mostDB
}

// lastPanelsDB is what the top of the band, where programs end their rules in many ways, adds to the SNR.
func (t *Trial) lastPanelsDB() float64 {
	const floorDB, toShare = 0.0005, 0.93
	cutShort := func(m *model.Model) { m.Equaliser.ToShare = toShare }
	offDB := t.calculation.Result(model.Run{Change: cutShort}) - t.calculation.Result(model.Run{})
	return floorDB + math.Abs(offDB)
}
