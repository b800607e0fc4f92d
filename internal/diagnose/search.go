package diagnose

import (
	"cmp"
	"slices"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/diagnose/mistake"
	"github.com/dslconform/dslconform/steps"
)

const (
	// fewAnswers can be matched by chance.
	fewAnswers = 8
	// mostKnown bounds the subsets of known mistakes that are tried.
	mostKnown = 6
)

// evidence is the answers to one operation.
type evidence struct {
	op           protocol.Operation
	wrong, right []steps.Check
	// trials holds all of them, with the latest to refute a guess in front.
	trials []*steps.Check
}

func gather(op protocol.Operation, checks []steps.Check) *evidence {
	e := &evidence{op: op}
	for _, check := range checks {
		if check.Want.Op == op.Name && check.Outcome == steps.Failed {
			e.wrong = append(e.wrong, check)
		} else if check.Want.Op == op.Name && check.Outcome == steps.Passed {
			e.right = append(e.right, check)
		}
	}
	// Wrong answers refute a guess soonest, and upstream has the fewest tones.
	for _, group := range [][]steps.Check{e.wrong, e.right} {
		for _, upstream := range []bool{true, false} {
			for i := range group {
				if (group[i].Want.In.Text("direction") == "upstream") == upstream {
					e.trials = append(e.trials, &group[i])
				}
			}
		}
	}
	return e
}

func (e *evidence) fits(forms []mistake.Form) bool {
	program := mistake.Making(forms...)
	for i, trial := range e.trials {
		if !program.Reproduces(trial.Want, trial.Got) {
			copy(e.trials[1:i+1], e.trials[:i])
			e.trials[0] = trial
			return false
		}
	}
	return true
}

// search finds the simplest set of mistakes that fits: known ones, then those
// with one new mistake, then with two. If several new mistakes fit equally, it
// returns a set for each, with the new one last.
func (e *evidence) search(known []*mistake.Mistake) [][]mistake.Form {
	if e.fits(nil) {
		return nil // too slight to tell one cause from another
	}
	known = known[:min(len(known), mostKnown)]
	bases := subsets(known)
	for _, base := range bases {
		if e.fits(base) {
			return [][]mistake.Form{base}
		}
	}
	isTable := len(e.op.Out) > 1
	scant := len(e.trials) < fewAnswers && !isTable
	if kind := e.op.Out[0].Kind; scant && (e.op.Whole() || kind != protocol.Number) {
		return nil
	}
	unknown := slices.DeleteFunc(slices.Clone(mistake.Catalogue()), func(m *mistake.Mistake) bool { return slices.Contains(known, m) })
	for _, base := range bases {
		if fits := e.withOneOf(base, unknown); len(fits) > 0 {
			return fits
		}
	}
	// Among thousands of pairs, some add up to a plain offset by accident.
	if _, isOffset := e.offset(); scant || isOffset {
		return nil
	}
	return e.withTwoOf(bases[len(bases)-1], unknown)
}

func (e *evidence) withOneOf(base []mistake.Form, candidates []*mistake.Mistake) (fits [][]mistake.Form) {
	for _, candidate := range candidates {
		for _, form := range candidate.Forms() {
			if forms := append(slices.Clip(base), form); e.fits(forms) {
				fits = append(fits, forms)
				break
			}
		}
	}
	return fits
}

// withTwoOf names a pair only if no other pair fits.
func (e *evidence) withTwoOf(base []mistake.Form, candidates []*mistake.Mistake) (fits [][]mistake.Form) {
	// A mistake that this operation never meets cannot be half of a pair.
	candidates = slices.DeleteFunc(candidates, func(m *mistake.Mistake) bool { return !m.Reaches(e.op.Name) })
	for i, first := range candidates {
		for _, form := range first.Forms() {
			fits = append(fits, e.withOneOf(append(slices.Clip(base), form), candidates[i+1:])...)
			if len(fits) > 0 && fits[len(fits)-1][len(base)].Mistake == first {
				break
			}
		}
		if len(fits) > 1 {
			return nil
		}
	}
	return fits
}

// subsets lists every choice of mistakes and of their forms, the smallest first.
func subsets(mistakes []*mistake.Mistake) [][]mistake.Form {
	const most = 256
	all := [][]mistake.Form{nil}
	for _, m := range mistakes {
		forms := m.Forms()
		if len(all)*(len(forms)+1) > most {
			forms = forms[:1]
		}
		smaller := all
		for _, form := range slices.Backward(forms) {
			for _, subset := range smaller {
				all = append(all, append(slices.Clip(subset), form))
			}
		}
	}
	slices.SortStableFunc(all, func(a, b []mistake.Form) int { return cmp.Compare(len(a), len(b)) })
	return all
}
