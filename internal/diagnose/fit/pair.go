package fit

import (
	"slices"

	"github.com/dslconform/dslconform/internal/diagnose/mistake"
)

// cataloguedPair tries every two entries of the catalogue beside base, if they have less than some
// doubt. It finds two that partly cancel, to which no search by steps would lead.
func (e *Evidence) cataloguedPair(base mistake.Program, doubt float64) (mistake.Program, bool) {
	if (mistake.Program{e.forms[0], e.forms[1]}).Doubt() >= doubt {
		return nil, false
	}
	missed, met := e.Sort(base)
	if len(missed) == 0 {
		return nil, false
	}
	sample := e.sample(missed, met, 0)
	forms := slices.DeleteFunc(slices.Clone(e.forms), func(form mistake.Cause) bool {
		p := base.With(form)
		return form.Dial.FixesRule() || !sample.actsOn(p, slices.Index(p, form))
	})
	programs := inParallel(forms, func(first mistake.Cause) mistake.Program {
		for _, second := range forms[:slices.Index(forms, first)] {
			p := base.With(first, second)
			if first.Dial != second.Dial && e.guess(p).meetsAll(sample.anchors) && e.Fits(p) {
				return p
			}
		}
		return nil
	})
	at := slices.IndexFunc(programs, func(p mistake.Program) bool { return p != nil })
	if at < 0 {
		return nil, false
	}
	return programs[at], true
}

func (g guess) meetsAll(trials []*Trial) bool {
	return !slices.ContainsFunc(trials, func(t *Trial) bool { return g.miss(t) != 0 })
}
