package steps

import (
	"context"
	"iter"
	"maps"
	"slices"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/reference"
)

// Options narrows a run. The zero value runs the whole suite.
type Options struct {
	Clauses []string             // such as "2.1"; none means all
	Select  func(id string) bool // which questions to ask; nil means all
	Stop    func(Check) bool     // ends the run after the check for which it is true
	// Preview is told the questions that a scenario is about to ask, in order.
	Preview func([]protocol.Question)
	// Features, from [Load], are run instead of the suite.
	Features *Features
}

// Scenario is the record of one scenario, or of one row of its examples.
type Scenario struct {
	// Clause is that of the scenario's @clause tag, or else of its first question's operation.
	Clause string
	Name   string
	File   string
	Line   int
	Checks []Check
	// Notes name the lines of a file from [Load] that have no effect on this
	// scenario, or not the effect that they seem to have. Each prints as English.
	Notes []language.Text
}

// Run runs the features, asks each question once, and returns the scenarios
// that checked something. Wrong answers are in the record; an error means that
// the run itself failed or ctx was cancelled, and the record then holds what
// was done.
//
// The implementation gets a copy of each question, and the caller a copy of
// each check. Nothing that is done to those changes a judgement or a later run.
// With a nil implementation every check is [Errored], which serves to list them.
func Run(ctx context.Context, implementation protocol.Implementation, options Options) ([]Scenario, error) {
	if err := checkClauses(options.Clauses); err != nil {
		return nil, err
	}
	r := newRun(ctx, implementation, options)
	for planned, err := range plannedScenarios(options) {
		if err != nil {
			return r.done, err
		}
		if r.isOver() {
			break
		}
		r.runScenario(planned)
	}
	return r.done, ctx.Err()
}

// plannedScenarios gives the chosen clauses' scenarios, whose checks have no answers yet.
func plannedScenarios(options Options) iter.Seq2[Scenario, error] {
	clauses := options.Clauses
	if len(clauses) == 0 {
		clauses = clauseNumbers()
	}
	var plans []func() ([]Scenario, error)
	if options.Features != nil {
		plans = append(plans, func() ([]Scenario, error) { return options.Features.of(clauses), nil })
	} else {
		for _, clause := range clauses {
			plans = append(plans, suitePlans()[clause])
		}
	}
	return func(yield func(Scenario, error) bool) {
		for _, plan := range plans {
			scenarios, err := plan()
			if err != nil {
				yield(Scenario{}, err)
				return
			}
			for _, scenario := range scenarios {
				if !yield(scenario, nil) {
					return
				}
			}
		}
	}
}

// run is the state of one call of [Run].
type run struct {
	ctx            context.Context
	implementation protocol.Implementation
	options        Options
	answers        map[string]answer          // by the question's id
	curves         map[string]reference.Curve // the record's copies, by name
	done           []Scenario
	stopped        bool
}

func newRun(ctx context.Context, implementation protocol.Implementation, options Options) *run {
	return &run{
		ctx:            ctx,
		implementation: implementation,
		options:        options,
		answers:        map[string]answer{},
		curves:         map[string]reference.Curve{},
	}
}

func (r *run) isOver() bool {
	return r.stopped || r.ctx.Err() != nil
}

// runScenario adds a planned scenario to the record, with its answers, unless it checks nothing.
func (r *run) runScenario(scenario Scenario) Scenario {
	selected := r.selected(scenario.Checks)
	r.preview(selected)
	scenario.Checks, scenario.Notes = r.runChecks(selected), slices.Clone(scenario.Notes)
	if len(scenario.Checks) > 0 {
		r.done = append(r.done, scenario)
	}
	return scenario
}

func (r *run) selected(planned []Check) []Check {
	if r.options.Select == nil {
		return planned
	}
	return slices.DeleteFunc(slices.Clone(planned), func(check Check) bool { return !r.options.Select(check.Want.ID) })
}

func (r *run) preview(planned []Check) {
	if r.options.Preview == nil {
		return
	}
	var questions []protocol.Question
	listed := map[string]bool{}
	for _, check := range planned {
		_, asked := r.answers[check.Want.ID]
		if !asked && !listed[check.Want.ID] {
			questions = append(questions, cloneQuestion(check.Want.Question))
			listed[check.Want.ID] = true
		}
	}
	if questions != nil {
		r.options.Preview(questions)
	}
}

func (r *run) runChecks(planned []Check) []Check {
	checks := make([]Check, 0, len(planned))
	for _, check := range planned {
		if r.isOver() {
			break
		}
		got, asked := r.answers[check.Want.ID]
		if !asked {
			got = ask(r.implementation, check.Want.Question)
			if got.err != nil && r.ctx.Err() != nil {
				break // the interruption's doing, not the implementation's
			}
			r.answers[check.Want.ID] = got
		}
		check.judge(got)
		check = r.copyOf(check)
		checks = append(checks, check)
		r.stopped = r.options.Stop != nil && r.options.Stop(check)
	}
	return checks
}

func (r *run) copyOf(check Check) Check {
	check.Want = r.copyOfVector(check.Want)
	check.Got = maps.Clone(check.Got)
	if check.Reference != nil {
		check.Reference = new(r.copyOfVector(*check.Reference))
	}
	return check
}

// copyOfVector copies each curve once a run, since curves are nearly all of the vectors' bulk.
func (r *run) copyOfVector(v golden.Vector) golden.Vector {
	v.In, v.Out, v.Accept = maps.Clone(v.In), maps.Clone(v.Out), maps.Clone(v.Accept)
	for field, value := range v.In {
		curve, isCurve := value.(reference.Curve)
		if !isCurve {
			continue
		}
		if _, isCopied := r.curves[curve.Name]; !isCopied {
			curve.Values = slices.Clone(curve.Values)
			r.curves[curve.Name] = curve
		}
		v.In[field] = r.curves[curve.Name]
	}
	return v
}

func cloneQuestion(q protocol.Question) protocol.Question {
	q.In = q.In.Clone()
	return q
}
