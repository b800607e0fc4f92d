package fit

import (
	"cmp"
	"slices"

	"github.com/dslconform/dslconform/internal/diagnose/mistake"
)

// Completions lists the single causes that make a program fit, the most
// believable first. It leaves out those with a doubt above the limit.
func (e *Evidence) Completions(base mistake.Program, mostDoubt float64) []mistake.Cause {
	const mostLeads, mostFound, leastShare, anchors = 40, 8, 0.35, 2
	missed, met := e.Sort(base)
	if len(missed) == 0 {
		return nil
	}
	sample := e.sample(missed, met, 0)
	leads := sample.screen(base, sample.anchors[:min(len(sample.anchors), anchors)], nil)
	leads = slices.DeleteFunc(leads, func(l lead) bool { return l.share < leastShare })
	candidates := inParallel(leads[:min(len(leads), mostLeads)], func(l lead) *mistake.Cause {
		return sample.complete(base, l.cause)
	})
	candidates = slices.DeleteFunc(candidates, func(c *mistake.Cause) bool { return c == nil })
	slices.SortStableFunc(candidates, func(a, b *mistake.Cause) int { return cmp.Compare(a.Doubt(), b.Doubt()) })
	var found []mistake.Cause
	for _, candidate := range candidates {
		if len(found) == mostFound || candidate.Doubt() > mostDoubt || slices.Contains(found, *candidate) {
			continue
		}
		c, fits := e.confirm(base, *candidate)
		if fits && c.Doubt() <= mostDoubt && !slices.Contains(found, c) {
			found = append(found, c)
		}
	}
	slices.SortStableFunc(found, func(a, b mistake.Cause) int { return cmp.Compare(a.Doubt(), b.Doubt()) })
	return found
}

// complete places and tunes a cause, and returns it if it then gives every answer of the sample.
func (s *sample) complete(base mistake.Program, c mistake.Cause) *mistake.Cause {
	p := base.With(c)
	i := slices.Index(p, c)
	meetsAll := func(p mistake.Program) bool {
		g := s.guess(p)
		return !slices.ContainsFunc(s.trials, func(t *Trial) bool { return !g.reproduces(t) })
	}
	if meetsAll(p) {
		return &p[i]
	}
	if p = s.place(p, i); !meetsAll(p) {
		p = s.tune(p, i)
	}
	if !meetsAll(p) {
		return nil
	}
	return &p[i]
}

// confirm holds a cause against all the evidence, and tunes it again on what it misses.
func (e *Evidence) confirm(base mistake.Program, c mistake.Cause) (mistake.Cause, bool) {
	const rounds = 5
	for round := range rounds {
		p := base.With(c)
		missed, met := e.Sort(p)
		if len(missed) == 0 {
			i := slices.Index(p, c)
			return e.roundest(e.widest(p, i), i)[i], true
		}
		again := e.sample(append(missed, Spread(e.Wrong(), 8)...), met, round).complete(base, c)
		if again == nil {
			break
		}
		c = *again
	}
	return c, false
}
