package verify

import (
	"fmt"
	"slices"

	"github.com/dslconform/dslconform/internal/diagnose"
	"github.com/dslconform/dslconform/internal/diagnose/mistake"
	"github.com/dslconform/dslconform/steps"
)

// Diagnosis is a catalogued mistake that reproduces wrong answers.
type Diagnosis struct {
	Mistake      string   `json:"mistake"`
	Clause       string   `json:"clause"`
	Advice       string   `json:"advice"`
	Explains     int      `json:"explains"`
	Operations   []string `json:"operations"`
	WholeOnly    bool     `json:"whole_calculation_only"`
	Alternatives []string `json:"alternatives"`
}

// Mistake is a known way of getting a clause wrong.
type Mistake struct {
	Name   string
	Advice string
}

// Mistakes lists the known mistakes that a clause catches.
func Mistakes(clause string) []Mistake {
	var mistakes []Mistake
	for _, m := range mistake.Catalogue() {
		if m.Clause == clause {
			mistakes = append(mistakes, Mistake{Name: m.Name, Advice: m.Advice})
		}
	}
	return mistakes
}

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
