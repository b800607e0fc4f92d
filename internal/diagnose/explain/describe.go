package explain

import (
	"slices"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/diagnose/ask"
	"github.com/dslconform/dslconform/internal/diagnose/fit"
	"github.com/dslconform/dslconform/internal/diagnose/lists"
	"github.com/dslconform/dslconform/internal/diagnose/mistake"
	"github.com/dslconform/dslconform/internal/diagnose/word"
	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/reference"
)

// describe says what can be established about an operation whose cause was not found. The plainest facts come first.
func (d *diagnosis) describe(o *operation) {
	if d.IsTable || len(o.Out) > 1 || o.explained {
		return
	}
	facts, rest := d.factsOf(o), d.unsettledTrials(o)
	if sentence := facts.constancy(); !sentence.IsZero() && isConstant(numbers(facts.all())) {
		d.observe(o, sentence)
		return
	}
	if rest != nil && facts.areRounded(rest) {
		d.observe(o, language.Sprintf(word.AllFewDigits))
		for _, t := range rest {
			d.Notes[t.ID] = language.Sprintf(word.MayBeFewDigits)
		}
		return
	}
	if rest != nil && (d.reportIgnoredInputs(o, facts) || d.reportGaps(o) || d.reportCrookedReading(o)) {
		return
	}
	d.observe(o, facts.constancy())
	d.observe(o, facts.excess())
	d.observe(o, facts.noEffect())
	sentence, clause := facts.termAtFault()
	d.observe(o, sentence)
	if clause != "" {
		d.point(o, clause, d.unsettled(o)...)
	}
	d.observe(o, facts.region())
	d.observe(o, facts.offset())
	if o.Name == protocol.OpADSLRate {
		d.observe(o, d.unevenSum(rest))
	}
}

// experiment makes a finding of all the wrong answers that have none yet.
func (d *diagnosis) experiment(o *operation, e word.Experiment, clause string, advice language.Text, evidence ...language.Text) word.Finding {
	f := word.Finding{Mistake: e.Name, Clause: clause, Advice: advice, Evidence: evidence, Operations: []string{o.Name}, WholeOnly: o.Whole()}
	for _, a := range o.wrongAnswers() {
		if !a.Excused && !d.settled[a.ID] {
			f.IDs = append(f.IDs, a.ID)
		}
	}
	return f
}

// clauseOfInput is the clause that first uses an input of a whole calculation.
var clauseOfInput = map[string]string{
	"cable": "5.1", "length_m": "5.1", "signal": "1.1", "npsl_db": "2.1", "fpsl_db": "2.2",
	"disturber.downstream": "2.1", "disturber.upstream": "2.1", "disturber.ohm": "2.4", "disturber.synchronous": "2.3",
	"system": "4.2", "annex": "4.6",
}

func clauseOf(op protocol.Operation, input string) string {
	if input == "disturber.synchronous" && op.Name == protocol.OpISDNSNR {
		return "3.1"
	}
	if clause, found := clauseOfInput[input]; found && op.Whole() {
		return clause
	}
	return op.Clause
}

// reportIgnoredInputs names the inputs that change the right answer and never the program's, in one finding for each clause.
// A whole calculation may only seem to ignore a number, because a wrong term is far too large. That is left to noEffect.
func (d *diagnosis) reportIgnoredInputs(o *operation, facts facts) bool {
	ignored := lists.Keep(facts.ignoredInputs(), func(field protocol.Field) bool {
		return !slices.ContainsFunc(d.faults, func(f *fault) bool { return f.cause.Dial.Input == field.Name })
	})
	if ignored == nil || o.Whole() && !lists.Every(ignored, isCurve) {
		return false
	}
	var clauses []string
	inputs, times := map[string][]string{}, map[string]int{}
	for _, field := range ignored {
		clause := clauseOf(o.Operation, field.Name)
		clauses, inputs[clause] = lists.AppendNew(clauses, clause), append(inputs[clause], field.Name)
		times[clause] += facts.timesIgnored(field)
	}
	var findings []word.Finding
	for _, clause := range clauses {
		e := word.InputIgnored
		f := d.experiment(o, e, clause, language.Sprintf(e.Advice, word.Names(inputs[clause])),
			language.Sprintf(e.Evidence, o.Name, times[clause]), language.Sprintf(word.MayHideOthers))
		if o.Whole() {
			f.Evidence = append(f.Evidence, language.Sprintf(word.BuiltIn))
		}
		findings = append(findings, f)
	}
	for _, f := range findings {
		d.add(f)
	}
	return true
}

// gapsIn lists the pairs of tones that count in ISDN's integrals, and have only tones between them that do not.
func gapsIn(weights []float64) [][2]int {
	// A wrong filter can touch 0 too. It does so only once or twice, or else it does not fall towards the
	// top of the band, where the right one leaves under a tenth of the weight (case filter-without-rate).
	const nothing, fewest, mostInUpperHalf = 1e-9, 3, 0.25
	var gaps [][2]int
	counted, upperHalf := -1, 0.0
	for tone, weight := range weights {
		if weight < nothing {
			continue
		}
		if counted >= 0 && tone > counted+1 {
			gaps = append(gaps, [2]int{counted, tone})
		}
		if counted = tone; 2*tone > len(weights) {
			upperHalf += weight
		}
	}
	if len(gaps) < fewest || upperHalf > mostInUpperHalf {
		return nil
	}
	return gaps
}

// reportGaps names integrals that skip some tones, whatever their steps are.
func (d *diagnosis) reportGaps(o *operation) bool {
	gaps, e := gapsIn(o.weights), word.TonesSkipped
	if gaps == nil {
		return false
	}
	widest := slices.MaxFunc(gaps, func(a, b [2]int) int { return (a[1] - a[0]) - (b[1] - b[0]) })
	hertz := func(tone int) language.Text { return mistake.WithUnit(float64(tone)*reference.ToneSpacingHz, "Hz") }
	d.add(d.experiment(o, e, "3.2", language.Sprintf(e.Advice, hertz(widest[0]), hertz(widest[1])),
		language.Sprintf(e.Evidence, len(gaps)), language.Sprintf(word.MayHideOthers)))
	return true
}

// reportCrookedReading names a way of reading a curve between its values that is not a straight line.
func (d *diagnosis) reportCrookedReading(o *operation) bool {
	var reading *ask.Reading
	if o.Name == protocol.OpISDNSNR {
		reading = d.CrookedReading()
	}
	if e := word.CurveNotStraight; reading != nil {
		d.add(d.experiment(o, e, "3.2", language.Sprintf(e.Advice, reading.AtTone, reading.ReadTone),
			language.Sprintf(e.Evidence), language.Sprintf(word.MayHideOthers)))
	}
	return reading != nil
}

// unevenSum looks for a wrong rate that is not the sum of the rates of two parts of its band.
func (d *diagnosis) unevenSum(wrong []*fit.Trial) language.Text {
	const tried = 6 // each costs six questions
	for _, t := range lists.Spread(wrong, tried) {
		if split := d.UnevenSplit(t.In, t.Got); split != nil {
			return language.Sprintf(word.NotASum, t.ID, split.Tone, split.LowerBPS, split.UpperBPS, t.Got)
		}
	}
	return language.Text{}
}
