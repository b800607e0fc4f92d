package verify

import (
	"context"
	"slices"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/steps"
)

// Run puts the plan's questions to a subject, closes it, and judges the answers.
// If ctx is cancelled, it reports what was done.
func (p *Plan) Run(ctx context.Context, implementation protocol.Implementation) (*Report, error) {
	subject := AsSubject(implementation)
	report := p.newReport()
	scenarios, err := p.ask(ctx, subject, &report.Scope)
	report.Scope.Interrupted = ctx.Err() != nil
	ending := subject.Close()
	if err != nil && !report.Scope.Interrupted {
		return nil, err
	}
	withdraw(scenarios, ending.Withdrawn)
	report.Problems = slices.Concat(p.Problems, ending.Problems)

	p.fill(ctx, report, scenarios)
	reachVerdict(report)
	return report, nil
}

func (p *Plan) newReport() *Report {
	return &Report{
		FormatVersion: reportFormatVersion,
		Suite: Suite{
			Version:       Version,
			Protocol:      p.ProtocolVersion,
			Vectors:       len(golden.Vectors()),
			VectorsDigest: golden.Digest(),
		},
		Implementation: p.Name,
		Scope:          Scope{Clauses: p.Clauses, IDs: p.IDs, AllowUnsupported: p.AllowUnsupported},
	}
}

// ask runs the scenarios, and notes in scope whether it stopped early.
func (p *Plan) ask(ctx context.Context, subject Subject, scope *Scope) ([]steps.Scenario, error) {
	options := steps.Options{Clauses: p.numbers, Select: p.selects}
	if p.FailFast {
		options.Stop = func(check steps.Check) bool {
			scope.StoppedEarly = p.failsTheRun(check)
			return scope.StoppedEarly
		}
	} else {
		options.Preview = subject.Expect
	}
	return steps.Run(ctx, subject, options)
}

func (p *Plan) failsTheRun(check steps.Check) bool {
	allowed := check.Outcome == steps.Unsupported && p.AllowUnsupported
	return check.Outcome != steps.Passed && !allowed && !p.isKnownFailure(check.Want.ID)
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
