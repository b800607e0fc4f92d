package fit

import (
	"cmp"
	"slices"

	"github.com/dslconform/dslconform/internal/diagnose/lists"
	"github.com/dslconform/dslconform/internal/diagnose/mistake"
)

// Completions lists the single causes that make a hypothesis fit, the most
// likely first. It leaves out those with a penalty above the limit.
func (e *Evidence) Completions(base mistake.Hypothesis, mostPenalty float64) []mistake.Cause {
	// Larger limits would find a few more alternatives, which would not be told, and each costs a pass over the evidence.
	const mostCandidates, mostFound, leastShare, triedOn = 40, 8, 0.35, 2
	missed, met := e.Partition(base)
	if len(missed) == 0 {
		return nil
	}
	sample := e.sample(missed, met, 0)
	candidates := sample.screen(base, sample.simplest[:min(len(sample.simplest), triedOn)], nil)
	candidates = slices.DeleteFunc(candidates, func(next candidate) bool { return next.share < leastShare })
	completed := inParallel(candidates[:min(len(candidates), mostCandidates)], func(next candidate) *mistake.Cause {
		return sample.complete(base, next.cause)
	})
	completed = slices.DeleteFunc(completed, func(c *mistake.Cause) bool { return c == nil })
	slices.SortStableFunc(completed, func(a, b *mistake.Cause) int { return cmp.Compare(a.Penalty(), b.Penalty()) })
	var found []mistake.Cause
	for _, one := range completed {
		if len(found) == mostFound || one.Penalty() > mostPenalty || slices.Contains(found, *one) {
			continue
		}
		c, fits := e.confirm(base, *one)
		if fits && c.Penalty() <= mostPenalty && !slices.Contains(found, c) {
			found = append(found, c)
		}
	}
	slices.SortStableFunc(found, func(a, b mistake.Cause) int { return cmp.Compare(a.Penalty(), b.Penalty()) })
	return found
}

// complete places and tunes a cause, and returns it if it then gives every answer of the sample.
func (s *sample) complete(base mistake.Hypothesis, c mistake.Cause) *mistake.Cause {
	h := base.With(c)
	i := slices.Index(h, c)
	meetsAll := func(h mistake.Hypothesis) bool {
		ev := s.evaluator(h)
		return !slices.ContainsFunc(s.trials, func(t *Trial) bool { return !ev.reproduces(t) })
	}
	if meetsAll(h) {
		return &h[i]
	}
	if h = s.place(h, i); !meetsAll(h) {
		h = s.tune(h, i)
	}
	if !meetsAll(h) {
		return nil
	}
	return &h[i]
}

// confirm holds a cause against all the evidence, and tunes it again on what it misses.
func (e *Evidence) confirm(base mistake.Hypothesis, c mistake.Cause) (mistake.Cause, bool) {
	// A true cause fits within two or three rounds. More would only be spent on false ones.
	const rounds = 5
	for round := range rounds {
		h := base.With(c)
		missed, met := e.Partition(h)
		if len(missed) == 0 {
			i := slices.Index(h, c)
			return e.roundest(e.widest(h, i), i)[i], true
		}
		again := e.sample(append(missed, lists.Spread(e.Wrong(), 8)...), met, round).complete(base, c)
		if again == nil {
			break
		}
		c = *again
	}
	return c, false
}
