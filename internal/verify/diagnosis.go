package verify

import (
	"context"
	"os"
	"time"

	"github.com/dslconform/dslconform/internal/diagnose"
	"github.com/dslconform/dslconform/internal/diagnose/mistake"
	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/steps"
)

// Diagnosis is a cause of wrong answers, with what it rests on.
type Diagnosis = diagnose.Finding

// ObservationsHeading goes above a report's observations.
func ObservationsHeading() language.Text { return diagnose.ObservationsHeading() }

// AlternativesHeading goes above the alternatives of a cause.
func AlternativesHeading() language.Text { return diagnose.AlternativesHeading() }

// DiagnosisText writes the diagnosis as a terminal shows it. Each heading goes through emphasise.
func (r *Report) DiagnosisText(lang language.Language, emphasise func(string) string) string {
	return diagnose.Text(lang, r.Diagnosis, r.Observations, emphasise)
}

// Mistake is a known way of getting a clause wrong.
type Mistake struct {
	Name   string
	Advice language.Text
}

// Mistakes lists the known mistakes that a clause catches.
func Mistakes(clause string) []Mistake {
	var mistakes []Mistake
	for _, m := range mistake.Catalogue() {
		if m.Clause == clause {
			mistakes = append(mistakes, Mistake{Name: m.Name, Advice: m.Advice})
		}
	}
	return mistakes
}

// noTimeLimit is the variable that lifts the limit on further questions, so that a busy machine finds the same.
const noTimeLimit = "DSLCONFORM_NO_TIME_LIMIT"

// explanation is a diagnosis, with the names of the causes of each failure, by id.
type explanation struct {
	diagnose.Result
	causes map[string][]string
}

func (p *Plan) explain(ctx context.Context, r *Report, evidence *tally, excused map[string]bool) explanation {
	if r.Counts.Failed+r.Counts.Errors == 0 {
		return explanation{}
	}
	options := diagnose.Options{Progress: p.Progress, Fresh: true}
	if os.Getenv(noTimeLimit) != "" {
		options.TimeLimit = 24 * time.Hour
	}
	// --id and --fail-fast promise that no other question is asked.
	if p.Restart != nil && len(p.IDs) == 0 && !p.FailFast {
		options.Start = func(ctx context.Context) (diagnose.Process, error) {
			subject, err := p.Restart(ctx)
			return restarted{subject}, err
		}
	}
	if r.Scope.Interrupted {
		ctx, options = context.WithoutCancel(ctx), diagnose.Options{}
	}
	e := explanation{Result: diagnose.Diagnose(ctx, evidence.answers(excused), options), causes: map[string][]string{}}
	r.Diagnosis, r.Observations = e.Findings, e.Observations
	for _, finding := range e.Findings {
		for _, id := range finding.IDs {
			e.causes[id] = append(e.causes[id], finding.Mistake)
		}
	}
	return e
}

// restarted is a fresh subject, whose ending is of no interest.
type restarted struct{ Subject }

func (i restarted) Stop() { i.Close() }

// answers lists the questions that were answered or whose calculation gave an error, in the order asked.
func (t *tally) answers(excused map[string]bool) []diagnose.Answer {
	var answers []diagnose.Answer
	for _, id := range t.order {
		check := t.worst[id]
		if check.Outcome != steps.Unsupported && !showsNothingOfTheCalculation(check.Err) {
			answers = append(answers, answerOf(check.Check, excused[id]))
		}
	}
	return answers
}

func answerOf(check steps.Check, excused bool) diagnose.Answer {
	answer := diagnose.Answer{Question: check.Want.Question, Failed: check.Outcome != steps.Passed, Excused: excused}
	if check.Err == nil {
		answer.Got = check.Got
	}
	return answer
}
