// Package diagnose names the catalogued mistakes behind wrong answers.
//
// A mistake is named only if a program that makes it gives every answer that
// was given to some operation, the right ones as well as the wrong.
package diagnose

import (
	"cmp"
	"slices"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/diagnose/mistake"
	"github.com/dslconform/dslconform/steps"
)

// Finding is a mistake, and the failures that it explains.
type Finding struct {
	*mistake.Mistake
	IDs []string
	Ops []string
	// Alternatives would give the very same answers.
	Alternatives []*mistake.Mistake
}

// Result is what can be said about a run's wrong answers.
type Result struct {
	Findings     []*Finding // those that explain most first
	Observations []string   // about operations that no mistake fits
}

// Diagnose takes one check for each question that was asked.
func Diagnose(checks []steps.Check) Result {
	var result Result
	for _, op := range protocol.Operations() {
		e := gather(op, checks)
		if len(e.wrong) == 0 {
			continue
		}
		fits := e.search(result.known())
		if len(fits) == 0 {
			result.explainWhatIsKnown(e)
			continue
		}
		result.credit(e, fits[0], e.wrong)
		result.noteAlternatives(fits)
	}
	slices.SortStableFunc(result.Findings, func(a, b *Finding) int { return cmp.Compare(len(b.IDs), len(a.IDs)) })
	return result
}

func (r *Result) known() []*mistake.Mistake {
	var known []*mistake.Mistake
	for _, finding := range r.Findings {
		known = append(known, finding.Mistake)
	}
	return known
}

// explainWhatIsKnown handles an operation that has some further fault: the
// mistakes found elsewhere still get the failures that they reproduce.
func (r *Result) explainWhatIsKnown(e *evidence) {
	var forms []mistake.Form
	for _, known := range r.known() {
		forms = append(forms, known.Forms()[0])
	}
	program := mistake.Making(forms...)
	reproduced := slices.DeleteFunc(slices.Clone(e.wrong), func(c steps.Check) bool { return !program.Reproduces(c.Want, c.Got) })
	if len(forms) > 0 {
		r.credit(e, forms, reproduced)
	}
	if observation := e.observe(); observation != "" {
		r.Observations = append(r.Observations, observation)
	}
}

// credit gives each failure to the mistakes without which it would not be
// reproduced. Where each alone would do, they all get it.
func (r *Result) credit(e *evidence, forms []mistake.Form, failures []steps.Check) {
	without, alone := make([]mistake.Program, len(forms)), make([]mistake.Program, len(forms))
	for i, form := range forms {
		without[i], alone[i] = mistake.Making(slices.Delete(slices.Clone(forms), i, i+1)...), mistake.Making(form)
	}
	for _, failure := range failures {
		var needed, enough []*mistake.Mistake
		for i, form := range forms {
			if len(forms) == 1 && len(failures) == len(e.wrong) || !without[i].Reproduces(failure.Want, failure.Got) {
				needed = append(needed, form.Mistake)
			} else if alone[i].Reproduces(failure.Want, failure.Got) {
				enough = append(enough, form.Mistake)
			}
		}
		if needed == nil && len(failures) == len(e.wrong) {
			needed = enough
		}
		for _, m := range needed {
			finding := r.finding(m)
			finding.IDs = append(finding.IDs, failure.Want.ID)
			if !slices.Contains(finding.Ops, e.op.Name) {
				finding.Ops = append(finding.Ops, e.op.Name)
			}
		}
	}
}

func (r *Result) finding(m *mistake.Mistake) *Finding {
	if i := slices.Index(r.known(), m); i >= 0 {
		return r.Findings[i]
	}
	r.Findings = append(r.Findings, &Finding{Mistake: m})
	return r.Findings[len(r.Findings)-1]
}

// noteAlternatives is for fits that differ in their last mistake alone.
func (r *Result) noteAlternatives(fits [][]mistake.Form) {
	last := func(fit []mistake.Form) *mistake.Mistake { return fit[len(fit)-1].Mistake }
	for _, fit := range fits[1:] {
		if finding := r.finding(last(fits[0])); !slices.Contains(finding.Alternatives, last(fit)) {
			finding.Alternatives = append(finding.Alternatives, last(fit))
		}
	}
}
