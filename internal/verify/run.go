package verify

import (
	"cmp"
	"context"
	"slices"
	"time"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/steps"
)

// Run puts the plan's questions to a subject, closes it, and judges the answers.
// If ctx is cancelled, it reports what was done.
func (p *Plan) Run(ctx context.Context, implementation protocol.Implementation) (*Report, error) {
	began := time.Now()
	subject := AsSubject(implementation)
	asked, err := p.ask(ctx, subject)
	ending := subject.Close()
	interrupted := ctx.Err() != nil
	if err != nil && !interrupted {
		return nil, err
	}
	withdraw(asked.scenarios, ending.Withdrawn)

	report := p.newReport()
	report.Scope.StoppedEarly = asked.stoppedEarly
	report.Scope.Interrupted = interrupted
	report.Problems = slices.Concat(p.Problems, ending.Problems)
	report.Notes = slices.Concat(p.Notes, ending.Notes)
	p.fill(ctx, report, asked)
	report.Notes = append(report.Notes, p.editionNote(report)...)
	reachVerdict(report)
	report.Took = time.Since(began)
	return report, nil
}

// CouldNotRun is the report of a run that could not be made, so that no earlier report is taken for its result.
func CouldNotRun(request Request, cause error) *Report {
	plan := Plan{Request: request}
	plan.Edition = cmp.Or(plan.Edition, golden.Edition)
	report := plan.newReport()
	report.Problems = []language.Text{language.Sprintf("the run could not be made: %s", language.OfError(cause))}
	report.Verdict, report.ExitCode = Fails, exitCouldNotRun
	return report
}

func (p *Plan) newReport() *Report {
	return &Report{
		FormatVersion:  reportFormatVersion,
		Suite:          p.suite(),
		Implementation: p.Name,
		Scope: Scope{
			Clauses:          p.Clauses,
			IDs:              p.IDs,
			Features:         p.FeaturePaths,
			AllowUnsupported: p.AllowUnsupported,
			AcceptedReadings: p.AcceptedReadings,
		},
	}
}

// record is what the asking leaves.
type record struct {
	scenarios    []steps.Scenario
	waited       map[string]time.Duration // for each answer, by id
	stoppedEarly bool
	allIDs       []string // whatever the filters and the edition; listed only if there are known failures
}

func (p *Plan) ask(ctx context.Context, subject Subject) (record, error) {
	asked := record{waited: map[string]time.Duration{}}
	options := p.options()
	err := p.announce(ctx, subject)
	if err == nil && len(p.Known) > 0 {
		asked.allIDs, err = listIDs(ctx, steps.Options{Features: p.Features})
	}
	if err != nil {
		return asked, err
	}
	if p.FailFast {
		options.Stop = func(check steps.Check) bool {
			asked.stoppedEarly = p.failsTheRun(check)
			return asked.stoppedEarly
		}
	}
	timed := protocol.Func(func(q protocol.Question) (protocol.Values, error) {
		began := time.Now()
		defer func() { asked.waited[q.ID] = time.Since(began) }()
		return subject.Answer(q)
	})
	asked.scenarios, err = steps.Run(ctx, timed, options)
	return asked, err
}

// announce tells the subject each question as soon as it is known, so that
// a program works without a pause, and beside our own start-up and judging.
func (p *Plan) announce(ctx context.Context, subject Subject) error {
	_, hasNoUseForIt := subject.(inProcess)
	if hasNoUseForIt || p.FailFast {
		return nil
	}
	return rehearse(ctx, p.options(), func(q protocol.Question) { subject.Expect([]protocol.Question{q}) })
}

func (p *Plan) failsTheRun(check steps.Check) bool {
	allowed := check.Outcome == steps.Unsupported && p.AllowUnsupported
	if check.Outcome == steps.Passed || allowed {
		return false
	}
	return !p.isKnownFailure(check.Want.ID) && !p.isAnotherReading(check)
}

// withdraw turns the checks of withdrawn answers into errors.
func withdraw(scenarios []steps.Scenario, withdrawn map[string]error) {
	for _, scenario := range scenarios {
		for i, check := range scenario.Checks {
			if err := withdrawn[check.Want.ID]; err != nil {
				scenario.Checks[i] = steps.Check{Want: check.Want, Err: err, Outcome: steps.Errored}
			}
		}
	}
}
