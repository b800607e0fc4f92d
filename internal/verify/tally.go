package verify

import (
	"fmt"
	"slices"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/verify/known"
	"github.com/dslconform/dslconform/steps"
)

// tally counts questions. One that several steps check counts once, by its worst check.
type tally struct {
	order []string
	worst map[string]located
}

type located struct {
	steps.Check
	scenario *steps.Scenario
}

func (t *tally) add(check located) {
	if t.worst == nil {
		t.worst = map[string]located{}
	}
	earlier, seen := t.worst[check.Want.ID]
	if !seen {
		t.order = append(t.order, check.Want.ID)
	}
	if !seen || earlier.Outcome == steps.Passed {
		t.worst[check.Want.ID] = check
	}
}

func (t *tally) counts(excused map[string]bool) (c Counts) {
	for id, check := range t.worst {
		switch {
		case check.Outcome == steps.Passed:
			c.Passed++
		case excused[id]:
			c.Excused++
		case check.Outcome == steps.Failed:
			c.Failed++
		case check.Outcome == steps.Unsupported:
			c.Unsupported++
		default:
			c.Errors++
		}
	}
	return c
}

// Status is what the counts show of a clause or a scenario.
func (c Counts) Status() string {
	switch {
	case c.Failed+c.Errors > 0:
		return Failed
	case c.Passed == 0:
		return NotShown
	case c.Unsupported+c.Excused > 0:
		return PartlyShown
	}
	return Passed
}

// Add adds other's counts to c.
func (c *Counts) Add(other Counts) {
	*c = Counts{c.Passed + other.Passed, c.Failed + other.Failed, c.Unsupported + other.Unsupported, c.Errors + other.Errors, c.Excused + other.Excused}
}

func (p *Plan) fill(r *Report, scenarios []steps.Scenario) {
	var all tally
	byClause, byScenario := map[string]*tally{}, make([]tally, len(scenarios))
	for _, number := range p.numbers {
		byClause[number] = &tally{}
	}
	for i := range scenarios {
		for _, check := range scenarios[i].Checks {
			for _, t := range []*tally{&all, byClause[scenarios[i].Clause], &byScenario[i]} {
				t.add(located{check, &scenarios[i]})
			}
		}
	}
	excused := p.applyKnownFailures(r, &all)
	r.Counts = all.counts(excused)
	for _, op := range protocol.Operations() {
		if slices.ContainsFunc(all.order, func(id string) bool {
			check := all.worst[id]
			return check.Outcome == steps.Unsupported && check.Want.Op == op.Name && !excused[id]
		}) {
			r.Unsupported = append(r.Unsupported, op.Name)
		}
	}
	explained := explain(r, &all, excused)
	r.Failures = p.failures(&all, excused, explained)
	for i, s := range scenarios {
		t := &byScenario[i]
		r.Scenarios = append(r.Scenarios, Scenario{s.Clause, s.Name, s.File, s.Line, t.counts(excused), p.failures(t, excused, explained)})
	}
	cutShort := r.Scope.StoppedEarly || r.Scope.Interrupted
	for _, clause := range p.clauses {
		t := byClause[clause.Number]
		result := Clause{Clause: clause.Number, Title: clause.Title, Counts: t.counts(excused), FollowsFrom: rootsOf(clause.Number, t, excused, explained)}
		result.Status = result.Counts.Status()
		if result.Status == Passed && (len(p.IDs) > 0 || cutShort && clause.Number == scenarios[len(scenarios)-1].Clause) {
			result.Status = PartlyShown
		}
		if result.Status == Passed || result.Status == PartlyShown {
			r.ClausesShown = append(r.ClausesShown, clause.Number)
		}
		r.Clauses = append(r.Clauses, result)
	}
}

// applyKnownFailures returns the ids excused. An entry is stale if it matches
// nothing, or if all that it matches was asked and passed.
func (p *Plan) applyKnownFailures(r *Report, all *tally) map[string]bool {
	excused := map[string]bool{}
	for _, entry := range p.Known {
		r.Scope.KnownFailures = append(r.Scope.KnownFailures, entry.Pattern)
		matched, passed := 0, 0
		for _, id := range p.allIDs {
			if !known.Match(entry.Pattern, id) {
				continue
			}
			matched++
			if check, asked := all.worst[id]; check.Outcome == steps.Passed {
				passed++
			} else if asked {
				excused[id] = true
			}
		}
		if matched == 0 {
			r.Problems = append(r.Problems, fmt.Sprintf("%s: the known failure %q matches nothing; remove or correct it", entry.Place, entry.Pattern))
		} else if passed == matched {
			r.Problems = append(r.Problems, fmt.Sprintf("%s: the known failure %q now passes; remove it", entry.Place, entry.Pattern))
		}
	}
	r.Scope.Excused = slices.DeleteFunc(slices.Clone(all.order), func(id string) bool { return !excused[id] })
	return excused
}
