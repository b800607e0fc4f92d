package steps

import (
	"context"
	"fmt"

	messages "github.com/cucumber/messages/go/v34"

	"github.com/dslconform/dslconform/steps/internal/featurefile"
)

// planner turns one feature file into scenarios whose checks have no answers yet.
// It goes on after a faulty step, so that a file's faults are all found at once.
type planner struct {
	file   string   // as reports name it
	own    *ownFile // nil for a file of the suite
	faults featurefile.Faults
}

func (p planner) plan(ctx context.Context, pickles []*messages.Pickle) []Scenario {
	var scenarios []Scenario
	var misplaced misplacedSteps
	for _, pickle := range pickles {
		if ctx.Err() != nil || p.faults.Full() {
			return nil
		}
		w := p.planScenario(pickle)
		misplaced.add(w)
		scenarios = append(scenarios, w.record)
	}
	if len(p.faults) == 0 { // a faulty scenario may be the one that would use a step
		p.addFaults(nil, misplaced.faults())
	}
	return scenarios
}

func (p planner) planScenario(pickle *messages.Pickle) *world {
	w := newWorld(p.file, p.own, pickle)
	for _, step := range w.steps {
		if p.own != nil && p.faults.Has(step.line) {
			w.isFaulty = true // as it was in an earlier scenario or row
			continue
		}
		w.take(step)
	}
	w.finish()
	p.addFaults(w, w.faults)
	return w
}

func (p planner) addFaults(w *world, faults []fault) {
	for _, f := range faults {
		cause := f.cause.Error()
		if w != nil && w.isExample && p.own != nil && p.own.HasPlaceholder(f.line) {
			cause = fmt.Sprintf("with the examples on line %d: %s", w.record.Line, cause)
		}
		p.faults.Add(f.line, cause)
	}
}
