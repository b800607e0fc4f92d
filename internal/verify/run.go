// Package verify runs the suite and reaches the verdict.
package verify

import (
	"context"
	"fmt"
	"slices"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/subject/child"
	"github.com/dslconform/dslconform/internal/subject/wire"
	"github.com/dslconform/dslconform/internal/verify/clause"
	"github.com/dslconform/dslconform/internal/verify/known"
	"github.com/dslconform/dslconform/steps"
)

// Request says what to run, and how to judge it.
type Request struct {
	Clauses          []string
	IDs              []string // patterns
	FailFast         bool
	AllowUnsupported bool
	Known            []known.Entry

	// Self is the command that runs dslconform, and Subject the arguments that
	// name the implementation. Failures repeat them in their commands.
	Self     string
	Subject  []string
	Name     string   // of the implementation
	Problems []string // found before the run; they fail it
}

// Plan is a request that has been checked.
type Plan struct {
	Request
	clauses []clause.Clause
	numbers []string
	allIDs  []string // listed only if there are known failures
}

// Prepare refuses a filter that would run nothing.
func Prepare(ctx context.Context, request Request) (*Plan, error) {
	clauses, err := clause.Select(request.Clauses...)
	if err != nil {
		return nil, err
	}
	plan := &Plan{Request: request, clauses: clauses}
	for _, clause := range clauses {
		plan.numbers = append(plan.numbers, clause.Number)
	}
	if len(request.IDs) > 0 {
		ids, err := questionIDs(ctx, plan.numbers...)
		for _, pattern := range request.IDs {
			if err == nil && !slices.ContainsFunc(ids, matcher(pattern)) {
				err = fmt.Errorf("--id %q matches no question of the clauses chosen", pattern)
			}
		}
		if err != nil {
			return nil, err
		}
	}
	if len(request.Known) > 0 {
		plan.allIDs, err = questionIDs(ctx)
	}
	return plan, err
}

func matcher(pattern string) func(id string) bool {
	return func(id string) bool { return known.Match(pattern, id) }
}

// Run runs the plan. If ctx is cancelled, it reports what was done.
func (p *Plan) Run(ctx context.Context, implementation protocol.Implementation) (*Report, error) {
	report := &Report{
		FormatVersion: reportFormatVersion, Implementation: p.Name, Problems: slices.Clone(p.Problems),
		Scope: Scope{Clauses: p.Clauses, IDs: p.IDs, AllowUnsupported: p.AllowUnsupported},
	}
	var preview func([]protocol.Question)
	if program, outside := implementation.(*child.Program); outside && !p.FailFast {
		preview = program.Expect
	}
	scenarios, err := steps.Run(ctx, implementation, steps.Options{
		Clauses: p.numbers,
		Select:  p.selects,
		Preview: preview,
		Stop: func(check steps.Check) bool {
			report.Scope.StoppedEarly = p.FailFast && p.failsTheRun(check)
			return report.Scope.StoppedEarly
		},
	})
	if report.Scope.Interrupted = ctx.Err() != nil; err != nil && !report.Scope.Interrupted {
		return nil, err
	}
	report.Suite = Suite{Version, wire.Version, len(golden.Vectors()), golden.Digest()}
	p.fill(report, scenarios)
	p.reachVerdict(report)
	return report, nil
}

func (p *Plan) selects(id string) bool {
	return len(p.IDs) == 0 || slices.ContainsFunc(p.IDs, func(pattern string) bool { return known.Match(pattern, id) })
}

func (p *Plan) excuses(check steps.Check) bool {
	return check.Outcome != steps.Passed &&
		slices.ContainsFunc(p.Known, func(entry known.Entry) bool { return known.Match(entry.Pattern, check.Want.ID) })
}

func (p *Plan) failsTheRun(check steps.Check) bool {
	allowed := check.Outcome == steps.Passed || check.Outcome == steps.Unsupported && p.AllowUnsupported
	return !allowed && !p.excuses(check)
}

func (p *Plan) reachVerdict(r *Report) {
	c := r.Counts
	refused := c.Unsupported > 0 && !p.AllowUnsupported
	if r.Scope.Interrupted {
		r.Problems = append(r.Problems, "the run was interrupted, and the rest of the questions were not asked")
	} else if c.Passed+c.Failed+c.Errors == 0 {
		r.Problems = append(r.Problems, "nothing was shown: every question was unsupported or excused")
	}
	switch {
	case r.Scope.Interrupted:
		r.Verdict, r.ExitCode = Fails, 2
	case c.Failed+c.Errors > 0 || refused || len(r.Problems) > 0:
		r.Verdict, r.ExitCode = Fails, 1
	case c.Unsupported+c.Excused+len(p.Clauses)+len(p.IDs) > 0:
		r.Verdict = Partial
	default:
		r.Verdict = Conforms
	}
}
