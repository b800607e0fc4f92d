// Package explain decides what may be said about a run's failures: which causes are
// stated, what the answers show where none is, and which clauses are at fault.
package explain

import (
	"cmp"
	"context"
	"slices"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/diagnose/ask"
	"github.com/dslconform/dslconform/internal/diagnose/fit"
	"github.com/dslconform/dslconform/internal/diagnose/lists"
	"github.com/dslconform/dslconform/internal/diagnose/mistake"
	"github.com/dslconform/dslconform/internal/diagnose/word"
	"github.com/dslconform/dslconform/internal/files/language"
)

// Setup is what a diagnosis has beside the answers.
type Setup struct {
	*ask.Asker
	fit.Setting
	Fresh    bool // each start of the program forgets all earlier questions
	IsTable  bool // the answers are the cells of a printed table
	Progress func(stage language.Text)
}

// Result is what can be said about a run's failures.
type Result struct {
	Findings []word.Finding // those that explain most first
	// Observations are what was established about operations whose cause was not found.
	Observations []language.Text
	// Blame holds, by a failure's id, the clauses that are shown to be at fault for it.
	Blame map[string][]string
	// Unexplained holds, by a failure's id, its operation, if no cause was found for it.
	Unexplained map[string]string
	// Pointed holds, by clause, the operations whose answers point to that clause with no cause found.
	Pointed map[string][]string
	// Notes holds a remark on some failures, by id.
	Notes map[string]language.Text
	// AskedAfter holds the question that must come first for a failure to show, by id.
	AskedAfter map[string]string
}

// diagnosis is one diagnosis on its way.
type diagnosis struct {
	Setup
	Result
	ctx        context.Context
	answers    []ask.Answer // in the order asked
	operations []*operation
	faults     []*fault
	settled    map[string]bool // the failures that have a finding or a clause, by id
}

// operation is what is known of one operation that was answered.
type operation struct {
	protocol.Operation
	answers []ask.Answer // the run's
	further []fit.Answer
	// hypothesis gives every answer, if explained is set. Otherwise it holds the causes found elsewhere.
	hypothesis mistake.Hypothesis
	explained  bool
	stateful   bool
	gathered   *fit.Evidence
	weights    []float64 // of the tones in ISDN's integrals, if they were measured
}

// Run makes a diagnosis.
func Run(ctx context.Context, answers []ask.Answer, setup Setup) Result {
	d := &diagnosis{Setup: setup, ctx: ctx, answers: answers, settled: map[string]bool{}}
	d.Blame, d.Pointed = map[string][]string{}, map[string][]string{}
	d.Unexplained, d.AskedAfter, d.Notes = map[string]string{}, map[string]string{}, map[string]language.Text{}
	for _, op := range protocol.Operations() {
		if own := lists.Keep(answers, func(a ask.Answer) bool { return a.Op == op.Name }); own != nil {
			d.operations = append(d.operations, &operation{Operation: op, answers: own})
		}
	}
	d.survey()
	// The operations come each after those that it builds on, so what they show is known in time.
	wrong := lists.Keep(d.operations, func(o *operation) bool { return o.hasWrongAnswers() && !o.stateful })
	for _, o := range wrong {
		if ctx.Err() == nil {
			d.say(word.Measuring, o.Name)
			d.findCauses(o)
		}
	}
	d.mergeFaults()
	d.reportFaults(wrong)
	for _, o := range d.operations {
		d.settleTheRest(o)
	}
	d.sortFindings()
	return d.Result
}

// survey looks for state, and gathers answers that bring out one term at a time.
func (d *diagnosis) survey() {
	// A slow program's survey stops at this share of the time limit, and leaves the rest for the predictions.
	const share = 0.6
	failing := lists.Keep(d.operations, func(o *operation) bool { return o.hasWrongAnswers() || o.Whole() && o.fails() && o.answersSome() })
	if failing == nil || !d.CanAsk() {
		return
	}
	d.say(word.Asking)
	var unsteady []*operation
	for i, o := range failing {
		if d.IsUnsteady(o.wrongAnswers()) {
			unsteady = append(unsteady, o)
		} else {
			o.further = d.Survey(o.Operation, o.answers, share*float64(i+1)/float64(len(failing)))
		}
	}
	for _, o := range unsteady {
		d.say(word.LookingForState, o.Name)
		d.reportState(o)
	}
}

func (d *diagnosis) say(stage language.Format, values ...any) {
	if d.Progress != nil {
		d.Progress(language.Sprintf(stage, values...))
	}
}

func (o *operation) wrongAnswers() []ask.Answer { return lists.Keep(o.answers, ask.Answer.IsWrong) }

func (o *operation) hasWrongAnswers() bool { return slices.ContainsFunc(o.answers, ask.Answer.IsWrong) }

func (o *operation) fails() bool {
	return slices.ContainsFunc(o.answers, func(a ask.Answer) bool { return a.Failed })
}

func (o *operation) answersSome() bool {
	return slices.ContainsFunc(o.answers, func(a ask.Answer) bool { return a.Got != nil })
}

// all lists the further answers and the run's, errors included.
func (o *operation) all() []fit.Answer {
	answers := slices.Clone(o.further)
	for _, a := range o.answers {
		answers = append(answers, fit.Answer{Question: a.Question, Got: a.Got, Below: a.Below, Above: a.Above})
	}
	return answers
}

// evidence is the answers that are no errors, read when first needed.
func (d *diagnosis) evidence(o *operation) *fit.Evidence {
	if o.gathered == nil {
		o.gathered = fit.Gather(o.Operation, lists.Keep(o.all(), func(a fit.Answer) bool { return a.Got != nil }), d.Setting)
	}
	return o.gathered
}

func (d *diagnosis) observe(o *operation, sentence language.Text) {
	if !d.IsTable && !sentence.IsZero() {
		d.Observations = append(d.Observations, language.Layout("%s: %s", o.Name, sentence))
	}
}

// add records a finding, or adds its failures to one that says the same.
func (d *diagnosis) add(f word.Finding) {
	for _, id := range f.IDs {
		d.settled[id] = true
		if f.OtherClauses == nil {
			d.Blame[id] = lists.AppendNew(d.Blame[id], f.Clause)
		}
	}
	at := slices.IndexFunc(d.Findings, func(other word.Finding) bool { return other.Advice == f.Advice })
	if at < 0 {
		d.Findings = append(d.Findings, f)
		return
	}
	same := &d.Findings[at]
	same.IDs = lists.AppendNew(same.IDs, f.IDs...)
	same.Operations = lists.AppendNew(same.Operations, f.Operations...)
	same.Evidence = lists.AppendNew(same.Evidence, f.Evidence...)
	same.WholeOnly = same.WholeOnly && f.WholeOnly
}

// sortFindings drops those that explain only excused answers, which the user knows of already.
func (d *diagnosis) sortFindings() {
	d.Findings = lists.Keep(d.Findings, func(f word.Finding) bool { return len(f.IDs) > 0 })
	for i := range d.Findings {
		d.Findings[i].Explains = len(d.Findings[i].IDs)
		d.Findings[i].Alternatives = append([]language.Text{}, d.Findings[i].Alternatives...)
	}
	slices.SortStableFunc(d.Findings, func(a, b word.Finding) int { return cmp.Compare(b.Explains, a.Explains) })
}
