package steps

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"strings"

	"github.com/cucumber/godog"
	messages "github.com/cucumber/messages/go/v34"

	"github.com/dslconform/dslconform/features"
	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
)

// Options narrows a run. The zero value runs everything.
type Options struct {
	Clauses []string             // such as "2.1"; none means all
	Select  func(id string) bool // which questions to ask; nil means all
	Stop    func(Check) bool     // ends the run after the check for which it is true
	// Preview is told the questions that a sweep of vectors is about to ask, in order.
	Preview func([]protocol.Question)
}

// Scenario is the record of one scenario, or of one row of its examples.
type Scenario struct {
	Clause string
	Name   string
	File   string
	Line   int
	Checks []Check
}

// Run runs the features through godog, asks each question once, and returns
// the scenarios that checked something. Wrong answers are in the record; an
// error means that the run itself failed or ctx was cancelled, and the record
// then holds what was done.
func Run(ctx context.Context, implementation protocol.Implementation, options Options) ([]Scenario, error) {
	return runFeatures(ctx, features.Files, implementation, options)
}

func runFeatures(ctx context.Context, files fs.FS, implementation protocol.Implementation, options Options) ([]Scenario, error) {
	paths, err := featurePaths(files, options.Clauses)
	if err != nil {
		return nil, err
	}
	r := &run{ctx: ctx, implementation: implementation, options: options, answers: map[string]answer{}}
	suite := godog.TestSuite{
		ScenarioInitializer: r.initialize,
		Options:             &godog.Options{FS: files, Paths: paths, Strict: true, Format: "progress", NoColors: true, Output: io.Discard},
	}
	// godog's hooks see no line numbers, but it runs the scenarios in this order.
	parsed, err := suite.RetrieveFeatures()
	if err != nil {
		return nil, err
	}
	for _, feature := range parsed {
		for _, pickle := range feature.Pickles {
			r.waiting = append(r.waiting, locate(pickle))
		}
	}
	if suite.Run() != 0 || r.faults != nil {
		return r.done, fmt.Errorf("a feature file is faulty; its phrases must be those of steps/vocabulary.go\n%w", errors.Join(r.faults...))
	}
	return r.done, ctx.Err()
}

func featurePaths(files fs.FS, clauses []string) ([]string, error) {
	if len(clauses) == 0 {
		return fs.Glob(files, "*.feature")
	}
	all, err := featurePaths(files, nil)
	var paths, known []string
	pathOf := map[string]string{}
	for _, path := range all {
		clause, _, _ := strings.Cut(path, "-")
		known, pathOf[clause] = append(known, clause), path
	}
	for _, clause := range clauses {
		if pathOf[clause] == "" {
			return nil, fmt.Errorf("there is no clause %q; the clauses are %s", clause, strings.Join(known, ", "))
		}
		paths = append(paths, pathOf[clause])
	}
	return paths, err
}

func locate(pickle *messages.Pickle) Scenario {
	clause, _, _ := strings.Cut(pickle.Uri, "-")
	return Scenario{Clause: clause, Name: pickle.Name, File: "features/" + pickle.Uri, Line: int(pickle.Location.Line)}
}

// run is the state that outlives a scenario.
type run struct {
	ctx            context.Context
	implementation protocol.Implementation
	options        Options
	answers        map[string]answer
	waiting, done  []Scenario
	faults         []error
	stopped        bool
}

type answer struct {
	out protocol.Values
	err error
}

// initialize is called once for each scenario. A wrong answer does not fail
// its step, since godog would then skip the questions after it.
func (r *run) initialize(sc *godog.ScenarioContext) {
	w := &world{run: r, record: r.waiting[0], given: protocol.Values{}}
	r.waiting = r.waiting[1:]
	for _, step := range vocabulary() {
		sc.Step(step.whole, func(text string) error {
			return step.do(w, step.parts.FindStringSubmatch(text)[1:])
		})
	}
	sc.After(func(ctx context.Context, _ *godog.Scenario, err error) (context.Context, error) {
		if len(w.record.Checks) > 0 {
			r.done = append(r.done, w.record)
		}
		fault := cmp.Or(err, w.finish())
		if fault != nil {
			r.faults = append(r.faults, fmt.Errorf("%s:%d: %w", w.record.File, w.record.Line, fault))
		}
		return ctx, fault
	})
}

func (r *run) wants(id string) bool {
	return !r.stopped && r.ctx.Err() == nil && (r.options.Select == nil || r.options.Select(id))
}

// check asks want's question, unless the run has stopped or leaves it out.
func (r *run) check(want golden.Vector) (check Check, made bool) {
	if !r.wants(want.ID) {
		return Check{}, false
	}
	got, asked := r.answers[want.ID]
	if !asked {
		got.out, got.err = ask(r.implementation, want.Question)
		if got.err != nil && r.ctx.Err() != nil {
			return Check{}, false // the interruption's doing, not the implementation's
		}
		r.answers[want.ID] = got
	}
	check = judge(want, got)
	r.stopped = r.options.Stop != nil && r.options.Stop(check)
	return check, true
}
