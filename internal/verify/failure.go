package verify

import (
	"errors"
	"fmt"
	"slices"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/diagnose"
	"github.com/dslconform/dslconform/internal/diagnose/mistake"
	"github.com/dslconform/dslconform/internal/files/text"
	"github.com/dslconform/dslconform/internal/subject/child"
	"github.com/dslconform/dslconform/reference"
	"github.com/dslconform/dslconform/steps"
)

// explanations holds the mistakes behind each failed question, by id.
type explanations map[string][]*mistake.Mistake

// explain fills in the diagnosis. Excused failures are evidence, but a mistake
// that explains only those is no news.
func explain(r *Report, all *tally, excused map[string]bool) explanations {
	if r.Counts.Failed == 0 {
		return nil
	}
	checks := make([]steps.Check, len(all.order))
	for i, id := range all.order {
		checks[i] = all.worst[id].Check
	}
	result, explained := diagnose.Diagnose(checks), explanations{}
	r.Observations = result.Observations
	for _, finding := range result.Findings {
		d := Diagnosis{Mistake: finding.Name, Clause: finding.Clause, Advice: finding.Advice, Operations: finding.Ops}
		d.WholeOnly = !slices.ContainsFunc(finding.Ops, func(op string) bool { return !isWhole(op) })
		for _, id := range finding.IDs {
			if !excused[id] {
				explained[id] = append(explained[id], finding.Mistake)
				d.Explains++
			}
		}
		for _, other := range finding.Alternatives {
			d.Alternatives = append(d.Alternatives, fmt.Sprintf("clause %s, %s: %s", other.Clause, other.Name, other.Advice))
		}
		if d.Explains > 0 {
			r.Diagnosis = append(r.Diagnosis, d)
		}
	}
	return explained
}

func isWhole(name string) bool {
	op, _ := protocol.Lookup(name)
	return op.Whole()
}

func isFailure(check steps.Check, excused map[string]bool) bool {
	return (check.Outcome == steps.Failed || check.Outcome == steps.Errored) && !excused[check.Want.ID]
}

// rootsOf lists the other clauses whose mistakes explain all of a clause's failures.
func rootsOf(clause string, t *tally, excused map[string]bool, explained explanations) []string {
	var roots []string
	for id, check := range t.worst {
		if !isFailure(check.Check, excused) {
			continue
		}
		if len(explained[id]) == 0 {
			return nil
		}
		for _, m := range explained[id] {
			if m.Clause == clause {
				return nil
			}
			roots = append(roots, m.Clause)
		}
	}
	slices.Sort(roots)
	return slices.Compact(roots)
}

func (p *Plan) failures(t *tally, excused map[string]bool, explained explanations) []Failure {
	var failures []Failure
	for _, id := range t.order {
		if check := t.worst[id]; isFailure(check.Check, excused) {
			failures = append(failures, p.failure(check, explained[id]))
		}
	}
	return failures
}

func (p *Plan) failure(check located, mistakes []*mistake.Mistake) Failure {
	want, scenario := check.Want, check.scenario
	f := Failure{
		ID: want.ID, Outcome: string(check.Outcome), Op: want.Op, Reason: want.Reason,
		Clause: scenario.Clause, Scenario: scenario.Name, File: scenario.File, Line: scenario.Line,
		In: protocol.Values{}, Wanted: want.Out, Accept: want.Accept, Got: check.Got, Message: check.String(),
		Rerun: text.Command(slices.Concat([]string{p.Self, "verify", "--id", want.ID}, p.Subject)...),
	}
	for name, value := range want.In {
		if curve, ok := value.(reference.Curve); ok {
			value = curve.Name
		}
		f.In[name] = value
	}
	for _, m := range mistakes {
		f.Mistakes = append(f.Mistakes, m.Name)
	}
	if check.Err != nil {
		_, f.NotAsked = errors.AsType[*child.GivenUpError](check.Err)
		f.Error = check.Err.Error()
	} else if isWhole(want.Op) {
		f.Working = text.Command(p.Self, "calc", "--vector", want.ID)
	}
	if mistakes == nil && diagnose.TooFewDigits(check.Check) {
		f.Message += "\nnote    this could be the right answer with too few digits; give at least 6 significant digits"
		f.Message += "\n        (fixed decimals, and some JSON writers, turn a tiny number into 0)"
	}
	return f
}
