package fit

import (
	"cmp"
	"slices"

	"github.com/dslconform/dslconform/internal/diagnose/mistake"
	"github.com/dslconform/dslconform/internal/diagnose/model"
)

// lead is a cause that brings a program nearer to some of the answers that it misses.
type lead struct {
	cause mistake.Cause
	share float64 // of the cost of those misses, which it takes away
	doubt float64
}

// screening tries causes on the few trials that a program misses.
type screening struct {
	*sample
	base    mistake.Program
	anchors []*Trial
	quick   []*Trial
	costs   map[*Trial]float64
}

// screen tries every dial and form beside base, and lists the leads, the best first.
func (s *sample) screen(base mistake.Program, anchors []*Trial, known []mistake.Cause) []lead {
	const quickSize = 8
	c := screening{sample: s, base: base, anchors: anchors, costs: map[*Trial]float64{}}
	c.quick = slices.Clone(anchors)
	for _, t := range s.missed {
		if len(c.quick) < quickSize && !slices.Contains(c.quick, t) {
			c.quick = append(c.quick, t)
		}
	}
	for k, cost := range s.guess(base).costs(c.quick) {
		c.costs[c.quick[k]] = cost
	}
	var leads []lead
	for _, place := range s.startingPlaces() {
		tryDial := func(dial *mistake.Dial) lead { return c.tryDial(dial, place) }
		tryForm := func(form mistake.Cause) lead { return c.tryForm(form, place) }
		leads = slices.Concat(leads, inParallel(s.dials, tryDial), inParallel(slices.Concat(known, s.forms), tryForm))
	}
	leads = slices.DeleteFunc(leads, func(l lead) bool { return l.share <= 0 || slices.Contains(base, l.cause) })
	for i := range leads {
		leads[i].doubt = leads[i].cause.Doubt()
	}
	slices.SortStableFunc(leads, func(a, b lead) int { return cmp.Or(cmp.Compare(b.share, a.share), cmp.Compare(a.doubt, b.doubt)) })
	return leads
}

// gain counts only the trials that a cause helps, since it may be made in one place alone.
func (c *screening) gain(cause mistake.Cause, trials []*Trial) (share float64) {
	g, gained, all := c.guess(c.base.With(cause)), 0.0, 0.0
	for _, t := range trials {
		gained += max(c.costs[t]-cost(g.miss(t)), 0)
		all += c.costs[t]
	}
	if gained == 0 {
		return 0
	}
	return gained / all
}

func (c *screening) best(causes []mistake.Cause) lead {
	var best lead
	for _, cause := range causes {
		if share := c.gain(cause, c.quick); share > best.share {
			best = lead{cause: cause, share: share}
		}
	}
	return best
}

func (c *screening) tryForm(form mistake.Cause, place model.Place) lead {
	if place != (model.Place{}) {
		if form.Place != (model.Place{}) || !form.Movable() {
			return lead{}
		}
		form = form.Only(place)
	}
	if c.gain(form, c.anchors) == 0 {
		return lead{}
	}
	return c.best([]mistake.Cause{form})
}

func (c *screening) tryDial(dial *mistake.Dial, place model.Place) lead {
	cause := mistake.Cause{Dial: dial, Place: place}
	if !dial.Continuous() {
		return c.best(c.likeliestValues(cause))
	}
	p := c.base.With(cause)
	i := slices.Index(p, cause)
	var causes []mistake.Cause
	for _, anchor := range c.anchors {
		value, found := c.solve(p, i, anchor)
		cause.Value = value
		if found && !slices.Contains(causes, cause) {
			causes = append(causes, cause)
		}
	}
	return c.best(causes)
}

// likeliestValues tries each of a dial's values on the first anchors that the dial affects.
func (c *screening) likeliestValues(cause mistake.Cause) []mistake.Cause {
	const mostAnchors, mostValues, leastShare = 2, 3, 0.05
	var anchors []*Trial
	for _, anchor := range c.anchors {
		if len(anchors) < mostAnchors && c.affects(cause, anchor) {
			anchors = append(anchors, anchor)
		}
	}
	var leads []lead
	for _, cause.Value = range cause.Dial.Values {
		if len(anchors) > 0 && c.gain(cause, anchors[:1]) > leastShare {
			leads = append(leads, lead{cause: cause, share: c.gain(cause, anchors)})
		}
	}
	slices.SortStableFunc(leads, func(a, b lead) int { return cmp.Compare(b.share, a.share) })
	var causes []mistake.Cause
	for _, l := range leads {
		if len(causes) < mostValues || l.share == leads[0].share && len(causes) < 10*mostValues {
			causes = append(causes, l.cause)
		}
	}
	return causes
}

// affects goes by a short list's first and last values, which are its extremes.
func (c *screening) affects(cause mistake.Cause, t *Trial) bool {
	const shortList = 6
	values := cause.Dial.Values
	if len(values) > shortList && len(values) < 100 {
		values = []float64{values[0], values[len(values)-1]}
	}
	for _, cause.Value = range values {
		if cost(c.guess(c.base.With(cause)).miss(t)) != c.costs[t] {
			return true
		}
	}
	return false
}
