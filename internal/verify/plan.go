// Package verify runs the suite and reaches the verdict.
package verify

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/internal/verify/clause"
	"github.com/dslconform/dslconform/internal/verify/known"
	"github.com/dslconform/dslconform/steps"
)

// Request says what to run, and how to judge it.
type Request struct {
	Edition          int // 0 means the newest
	Clauses          []string
	IDs              []string // patterns
	FailFast         bool
	AllowUnsupported bool
	Known            []known.Entry
	AcceptedReadings []string // as ParseReadings gives them

	// Features, read from FeaturePaths, are run instead of the suite.
	Features     *steps.Features
	FeaturePaths []string

	// Problems and Notes were found before the run, as in reading a sheet. A problem fails the run.
	Problems []language.Text
	Notes    []language.Text

	Name            string // of the subject
	ProtocolVersion int
	// Self is the command that runs dslconform, and Arguments are those that
	// name the subject. Failures repeat them in their commands.
	Self      string
	Arguments []string

	// Restart starts a fresh instance of the subject, which prints no notices, and which
	// the caller closes. It ends with its context. It is nil if there is nobody to ask, as with a filled-in sheet.
	Restart func(context.Context) (Subject, error)
	// Progress, if not nil, is told of each stage of the diagnosis.
	Progress func(stage language.Text)
}

// Plan is a request that has been checked.
type Plan struct {
	Request
	clauses []clause.Clause
	numbers []string // of the clauses
}

// Prepare refuses a filter that would run nothing.
func Prepare(ctx context.Context, request Request) (*Plan, error) {
	clauses, err := clause.Select(request.Clauses...)
	if err != nil {
		return nil, err
	}
	plan := &Plan{Request: request, clauses: clauses}
	plan.Edition = cmp.Or(plan.Edition, golden.Edition)
	for _, clause := range clauses {
		plan.numbers = append(plan.numbers, clause.Number)
	}
	if err := plan.keepOwnClauses(ctx); err != nil {
		return nil, err
	}
	if err := plan.checkIDs(ctx); err != nil {
		return nil, err
	}
	return plan, nil
}

// keepOwnClauses drops the clauses under which a user's features have no scenario.
func (p *Plan) keepOwnClauses(ctx context.Context) error {
	if p.Features == nil {
		return nil
	}
	scenarios, err := steps.Run(ctx, nil, steps.Options{Features: p.Features})
	if err != nil {
		return err
	}
	isUnused := func(c clause.Clause) bool { return len(scenariosOf(c.Number, scenarios)) == 0 }
	p.clauses = slices.DeleteFunc(p.clauses, isUnused)
	if len(p.clauses) == 0 {
		return errors.New("the features have no scenario under the clauses chosen")
	}
	return nil
}

func (p *Plan) checkIDs(ctx context.Context) error {
	if len(p.IDs) == 0 {
		return nil
	}
	ids, err := listIDs(ctx, p.options())
	if err != nil {
		return err
	}
	for _, pattern := range p.IDs {
		fits := func(id string) bool { return known.Match(pattern, id) }
		if !slices.ContainsFunc(ids, fits) {
			return fmt.Errorf("--id %q matches no question of the clauses chosen, in edition %d", pattern, p.Edition)
		}
	}
	return nil
}

// options chooses the plan's questions.
func (p *Plan) options() steps.Options {
	return steps.Options{Clauses: p.numbers, Select: p.selects, Features: p.Features}
}

func (p *Plan) selects(id string) bool {
	fits := func(pattern string) bool { return known.Match(pattern, id) }
	return p.inEdition(id) && (len(p.IDs) == 0 || slices.ContainsFunc(p.IDs, fits))
}
