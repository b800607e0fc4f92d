package fit

import (
	"cmp"
	"slices"

	"github.com/dslconform/dslconform/internal/diagnose/mistake"
	"github.com/dslconform/dslconform/internal/diagnose/model"
)

// candidate is a cause that brings a hypothesis nearer to some of the answers that it misses.
type candidate struct {
	cause   mistake.Cause
	share   float64 // of the cost of those misses, which it takes away
	penalty float64
}

// screening tries causes on the few trials that a hypothesis misses.
type screening struct {
	*sample
	base     mistake.Hypothesis
	simplest []*Trial
	quick    []*Trial
	costs    map[*Trial]float64
}

// screen tries every dial and form beside base, and lists the candidates, the best first.
func (s *sample) screen(base mistake.Hypothesis, simplest []*Trial, known []mistake.Cause) []candidate {
	// More trials rank the candidates better, and each is paid for by every dial.
	const quickSize = 8
	c := screening{sample: s, base: base, simplest: simplest, costs: map[*Trial]float64{}}
	c.quick = slices.Clone(simplest)
	for _, t := range s.missed {
		if len(c.quick) < quickSize && !slices.Contains(c.quick, t) {
			c.quick = append(c.quick, t)
		}
	}
	for k, cost := range s.evaluator(base).costs(c.quick) {
		c.costs[c.quick[k]] = cost
	}
	var candidates []candidate
	for _, place := range s.startingPlaces() {
		tryDial := func(dial *mistake.Dial) candidate { return c.tryDial(dial, place) }
		tryForm := func(form mistake.Cause) candidate { return c.tryForm(form, place) }
		candidates = slices.Concat(candidates, inParallel(s.dials, tryDial), inParallel(slices.Concat(known, s.forms), tryForm))
	}
	candidates = slices.DeleteFunc(candidates, func(next candidate) bool { return next.share <= 0 || slices.Contains(base, next.cause) })
	for i := range candidates {
		candidates[i].penalty = candidates[i].cause.Penalty()
	}
	slices.SortStableFunc(candidates, func(a, b candidate) int {
		return cmp.Or(cmp.Compare(b.share, a.share), cmp.Compare(a.penalty, b.penalty))
	})
	return candidates
}

// gain counts only the trials that a cause helps, since it may be made in one place alone.
func (c *screening) gain(cause mistake.Cause, trials []*Trial) (share float64) {
	ev, gained, all := c.evaluator(c.base.With(cause)), 0.0, 0.0
	for _, t := range trials {
		gained += max(c.costs[t]-cost(ev.miss(t)), 0)
		all += c.costs[t]
	}
	if gained == 0 {
		return 0
	}
	return gained / all
}

func (c *screening) best(causes []mistake.Cause) candidate {
	var best candidate
	for _, cause := range causes {
		if share := c.gain(cause, c.quick); share > best.share {
			best = candidate{cause: cause, share: share}
		}
	}
	return best
}

func (c *screening) tryForm(form mistake.Cause, place model.Place) candidate {
	if place != (model.Place{}) {
		if form.Place != (model.Place{}) || !form.Movable() {
			return candidate{}
		}
		form = form.Only(place)
	}
	if c.gain(form, c.simplest) == 0 {
		return candidate{}
	}
	return c.best([]mistake.Cause{form})
}

func (c *screening) tryDial(dial *mistake.Dial, place model.Place) candidate {
	cause := mistake.Cause{Dial: dial, Place: place}
	if !dial.Continuous() {
		return c.best(c.likeliestValues(cause))
	}
	h := c.base.With(cause)
	i := slices.Index(h, cause)
	var causes []mistake.Cause
	for _, simple := range c.simplest {
		value, found := c.solve(h, i, simple)
		cause.Value = value
		if found && !slices.Contains(causes, cause) {
			causes = append(causes, cause)
		}
	}
	return c.best(causes)
}

// likeliestValues tries each of a dial's values on the first simple trials that the dial affects.
func (c *screening) likeliestValues(cause mistake.Cause) []mistake.Cause {
	// The best value on two trials is not always the true one, so a few are kept, and more if they tie.
	const mostSimplest, mostValues, leastShare = 2, 3, 0.05
	var simplest []*Trial
	for _, simple := range c.simplest {
		if len(simplest) < mostSimplest && c.affects(cause, simple) {
			simplest = append(simplest, simple)
		}
	}
	var candidates []candidate
	for _, cause.Value = range cause.Dial.Values {
		if len(simplest) > 0 && c.gain(cause, simplest[:1]) > leastShare {
			candidates = append(candidates, candidate{cause: cause, share: c.gain(cause, simplest)})
		}
	}
	slices.SortStableFunc(candidates, func(a, b candidate) int { return cmp.Compare(b.share, a.share) })
	var causes []mistake.Cause
	for _, next := range candidates {
		if len(causes) < mostValues || next.share == candidates[0].share && len(causes) < 10*mostValues {
			causes = append(causes, next.cause)
		}
	}
	return causes
}

// affects reports whether some value of a dial changes the miss of a trial.
func (c *screening) affects(cause mistake.Cause, t *Trial) bool {
	// Trying only the extremes of a list saves most of its cost. A very long list is of tones, which have no extremes.
	const shortList = 6
	values := cause.Dial.Values
	if len(values) > shortList && len(values) < 100 {
		values = []float64{values[0], values[len(values)-1]}
	}
	for _, cause.Value = range values {
		if cost(c.evaluator(c.base.With(cause)).miss(t)) != c.costs[t] {
			return true
		}
	}
	return false
}
