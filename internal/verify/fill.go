package verify

import (
	"context"
	"slices"
	"time"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/steps"
)

// fill writes into the report all that follows from the scenarios' record, but for the verdict.
// The subject has ended by now.
func (p *Plan) fill(ctx context.Context, r *Report, asked record) {
	scenarios := asked.scenarios
	all := tallyOf(scenarios...)
	excused := p.applyKnownFailures(r, all, asked.allIDs)
	evidence := all.heldToTheMethod()
	p.acceptReadings(r, evidence, excused)
	r.Scope.Excused = slices.DeleteFunc(slices.Clone(all.order), func(id string) bool { return !excused[id] })
	r.Counts = all.counts(excused)
	r.Operations = countsByOperation(all, excused)
	for _, op := range r.Operations {
		if op.Counts.Unsupported > 0 {
			r.Unsupported = append(r.Unsupported, op.Op)
		}
	}

	explained := p.explain(ctx, r, evidence, excused)

	r.Failures = p.failures(all, excused, explained)
	r.FailingIDs = p.failingIDs(all, excused)
	for _, scenario := range scenarios {
		own, values := tallyOf(scenario), valuesOf(scenario)
		r.Values = append(r.Values, values...)
		r.Scenarios = append(r.Scenarios, Scenario{
			Clause:   scenario.Clause,
			Name:     scenario.Name,
			File:     scenario.File,
			Line:     scenario.Line,
			Took:     asked.takeWaits(own.order),
			Counts:   own.counts(excused),
			Failures: p.failures(own, excused, explained),
			Values:   values,
			Notes:    scenario.Notes,
		})
	}
	r.addScenarioNotes()
	for _, clause := range p.clauses {
		own := tallyOf(scenariosOf(clause.Number, scenarios)...)
		counts := own.counts(excused)
		result := Clause{
			Clause: clause.Number,
			Title:  clause.Title,
			Status: clauseStatus(r, clause.Number, counts),
			Counts: counts,
		}
		explained.blame(&result, own)
		r.Clauses = append(r.Clauses, result)
	}
	for _, clause := range r.Clauses {
		if clause.Status == Passed || clause.Status == PartlyShown {
			r.ClausesShown = append(r.ClausesShown, clause.Clause)
		}
	}
}

func scenariosOf(clause string, scenarios []steps.Scenario) []steps.Scenario {
	return slices.DeleteFunc(slices.Clone(scenarios), func(s steps.Scenario) bool { return s.Clause != clause })
}

// clauseStatus does not call a clause passed if some of its questions may not have been asked.
func clauseStatus(r *Report, clause string, counts Counts) string {
	status := counts.Status()
	if status != Passed {
		return status
	}
	cutShort := r.Scope.StoppedEarly || r.Scope.Interrupted
	ranLast := clause == r.Scenarios[len(r.Scenarios)-1].Clause
	if len(r.Scope.IDs)+len(r.Scope.Features) > 0 || (cutShort && ranLast) {
		return PartlyShown
	}
	return Passed
}

func countsByOperation(all *tally, excused map[string]bool) []Operation {
	var operations []Operation
	for _, op := range protocol.Operations() {
		var counts Counts
		for id, check := range all.worst {
			if check.Want.Op == op.Name {
				counts.count(check.Outcome, excused[id])
			}
		}
		if counts.Total() > 0 {
			operations = append(operations, Operation{Op: op.Name, Counts: counts})
		}
	}
	return operations
}

// takeWaits adds up the waits for some answers. Each is counted once, for the first scenario that needs it.
func (r record) takeWaits(ids []string) time.Duration {
	var sum time.Duration
	for _, id := range ids {
		sum += r.waited[id]
		delete(r.waited, id)
	}
	return sum
}
