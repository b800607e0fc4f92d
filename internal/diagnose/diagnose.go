// Package diagnose goes from wrong answers to their cause.
//
// A cause is named only if a program that has it gives every answer that was
// given to some operation, the right ones as well as the wrong. Where none
// does, the diagnosis says only what the answers themselves show.
package diagnose

import (
	"context"
	"slices"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/diagnose/fit"
	"github.com/dslconform/dslconform/internal/diagnose/mistake"
	"github.com/dslconform/dslconform/internal/files/language"
)

// Answer is a question of a run, with what came of it.
type Answer struct {
	protocol.Question
	Got protocol.Values // nil after an error
	// Failed marks a wrong answer or an error. An excused one is evidence, and nothing more.
	Failed, Excused bool
	// Below and Above are how far a result may lie from a figure that shows only some digits.
	Below, Above float64
}

func (a Answer) isWrong() bool { return a.Failed && a.Got != nil }

// Program is the implementation, running, to which further questions can be put.
type Program interface {
	protocol.Implementation
	Stop()
}

// Options says what the diagnosis may do beside reading the answers.
type Options struct {
	// Start starts the implementation again. It is nil if there is nobody to ask.
	Start func() (Program, error)
	// Fresh says that each start forgets all earlier questions.
	Fresh bool
	// Progress, if not nil, is told of each stage.
	Progress func(stage language.Text)
}

// Result is what can be said about a run's failures.
type Result struct {
	Findings []Finding // those that explain most first
	// Observations are what was established about operations whose cause was not found.
	Observations []language.Text
	// Blame holds, for each failure's id, the clauses that it counts against.
	Blame map[string][]string
	// Unexplained holds the operations that count against a clause with no cause found, by that clause.
	Unexplained map[string][]string
	// Erring holds the clauses whose calculations answer some questions, and give errors on others.
	Erring map[string]bool
	// Notes holds a remark on some failures, by id.
	Notes map[string]language.Text
	// AskedAfter holds the question that must come first for a failure to show, by id.
	AskedAfter map[string]string
}

// investigation is one diagnosis on its way.
type investigation struct {
	Options
	ctx       context.Context
	answers   []Answer // in the order asked
	setting   fit.Setting
	inquiries []*inquiry
	suspects  []*suspect
	result    Result
}

// inquiry is what is known of one operation that was answered.
type inquiry struct {
	op      protocol.Operation
	answers []Answer // the run's
	further []fit.Answer
	// program gives every answer, if explained is set. Otherwise it holds the causes found elsewhere.
	program   mistake.Program
	explained bool
	stateful  bool
	gathered  *fit.Evidence
	// weights, if they were measured, are those of the tones in ISDN's integrals.
	weights weights
}

// Diagnose takes each question of a run once, in the order in which they were asked.
func Diagnose(ctx context.Context, answers []Answer, options Options) Result {
	return newInvestigation(ctx, answers, options).run()
}

func newInvestigation(ctx context.Context, answers []Answer, options Options) *investigation {
	v := &investigation{Options: options, ctx: ctx, answers: answers}
	v.result = Result{
		Blame:       map[string][]string{},
		Unexplained: map[string][]string{},
		Erring:      map[string]bool{},
		Notes:       map[string]language.Text{},
		AskedAfter:  map[string]string{},
	}
	for _, op := range protocol.Operations() {
		own := keep(answers, func(a Answer) bool { return a.Op == op.Name })
		if len(own) > 0 {
			v.inquiries = append(v.inquiries, &inquiry{op: op, answers: own})
		}
	}
	return v
}

func (v *investigation) run() Result {
	wrong := keep(v.inquiries, (*inquiry).hasWrongAnswers)
	if len(wrong) > 0 && v.Start != nil {
		v.interview(wrong)
	}
	// The operations come each after those that it builds on, so what they show is known in time.
	for _, n := range wrong {
		if !n.stateful && v.ctx.Err() == nil {
			v.say("measuring " + n.op.Name)
			v.explain(n)
		}
	}
	v.mergeSuspects()
	v.reportSuspects(wrong)
	for _, n := range v.inquiries {
		if n.hasWrongAnswers() && !n.explained && !n.stateful && v.ctx.Err() == nil {
			v.describe(n)
		}
		v.blameTheRest(n)
	}
	v.sortFindings()
	return v.result
}

func (v *investigation) say(stage string) {
	if v.Progress != nil {
		v.Progress(language.Verbatim(stage))
	}
}

func (n *inquiry) hasWrongAnswers() bool { return slices.ContainsFunc(n.answers, Answer.isWrong) }

// evidence is the run's answers and the further ones, read when first needed.
func (v *investigation) evidence(n *inquiry) *fit.Evidence {
	if n.gathered == nil {
		answers := slices.Clone(n.further)
		for _, a := range n.answers {
			if a.Got != nil {
				answers = append(answers, fit.Answer{Question: a.Question, Got: a.Got, Below: a.Below, Above: a.Above})
			}
		}
		n.gathered = fit.Gather(n.op, answers, v.setting)
	}
	return n.gathered
}

// keep lists the items for which wanted is true.
func keep[T any](items []T, wanted func(T) bool) []T {
	var kept []T
	for _, item := range items {
		if wanted(item) {
			kept = append(kept, item)
		}
	}
	return kept
}

func appendNew[T comparable](items []T, more ...T) []T {
	for _, item := range more {
		if !slices.Contains(items, item) {
			items = append(items, item)
		}
	}
	return items
}
