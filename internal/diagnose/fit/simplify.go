package fit

import (
	"cmp"
	"math"
	"slices"

	"github.com/dslconform/dslconform/internal/diagnose/mistake"
)

// trim drops every cause that a fitting hypothesis can do without.
func (e *Evidence) trim(h mistake.Hypothesis) mistake.Hypothesis {
	unlikely := slices.Clone(h)
	slices.SortStableFunc(unlikely, func(a, b mistake.Cause) int { return cmp.Compare(b.Penalty(), a.Penalty()) })
	for _, c := range unlikely {
		if c.IsMistake() && e.Fits(h.Without(c)) {
			h = h.Without(c)
		}
	}
	return h
}

// simplify gives a fitting hypothesis its fewest causes, each at its roundest value and in its widest place.
func (e *Evidence) simplify(h mistake.Hypothesis, known []mistake.Cause) mistake.Hypothesis {
	const effortTones = 9e6 // about half a second; less leaves a long hypothesis with an odd pair in it
	h = e.roundAndWiden(e.trim(h), known)
	limitTones := e.Spent() + effortTones
	for merged := true; merged; {
		h, merged = e.mergeAPair(h, known, limitTones)
	}
	return h
}

func (e *Evidence) roundAndWiden(h mistake.Hypothesis, known []mistake.Cause) mistake.Hypothesis {
	for i := range h {
		if !slices.Contains(known, h[i]) {
			h = e.roundest(e.widest(h, i), i)
		}
	}
	return h
}

func (e *Evidence) roundest(h mistake.Hypothesis, i int) mistake.Hypothesis {
	if m, _ := h[i].Catalogued(); m != nil || !h[i].Dial.Continuous() {
		return h
	}
	if zero := h.Turned(i, 0); h[i].Dial.Span.Low < 0 && h[i].Dial.Span.High > 0 && e.Fits(zero) {
		return zero
	}
	for digits := 1; digits < mistake.Digits(h[i].Value); digits++ {
		if rounder := h.Turned(i, mistake.ToDigits(h[i].Value, digits)); e.Fits(rounder) {
			return rounder
		}
	}
	return h
}

// mergeAPair puts likelier causes in the place of two. It tries the least likely pairs first, until the limit.
func (e *Evidence) mergeAPair(h mistake.Hypothesis, known []mistake.Cause, limitTones int64) (mistake.Hypothesis, bool) {
	var pairs []mistake.Hypothesis
	mistakes := h.Mistakes()
	for i, first := range mistakes {
		for _, second := range mistakes[:i] {
			pairs = append(pairs, mistake.Hypothesis{first, second})
		}
	}
	slices.SortStableFunc(pairs, func(a, b mistake.Hypothesis) int {
		return cmp.Compare(b.Without(known...).Penalty(), a.Without(known...).Penalty())
	})
	for _, pair := range pairs {
		unknown, rest := pair.Without(known...), h.Without(pair...)
		if len(unknown) == 0 || e.Spent() > limitTones {
			break
		}
		if single := e.Completions(rest, unknown.Penalty()); len(single) > 0 {
			return e.trim(rest.With(single[0])), true
		}
		if other, found := e.withAPlainCause(h, unknown); found {
			return other, true
		}
		if other, found := e.aroundAKnownValue(rest, unknown, limitTones); found {
			return e.trim(other), true
		}
	}
	return h, false
}

// withAPlainCause puts a constant of its clause, or for a single formula an entry of the catalogue,
// in the place of a cause that is not plain. It then measures the pair again (case own-gap-and-rounding).
func (e *Evidence) withAPlainCause(h, pair mistake.Hypothesis) (mistake.Hypothesis, bool) {
	const firstGuess = 1.01 // times the right value
	var swapped []mistake.Hypothesis
	for _, c := range pair {
		if len(pair) < 2 || c.IsPlain() {
			continue
		}
		for _, dial := range e.dials {
			right := dial.RightIn(e.trials[0].Place())
			if dial.IsAConstant() && dial.Clause == c.Dial.Clause && dial != c.Dial && math.Abs(right) > 0 {
				swapped = append(swapped, h.Without(c).With(mistake.Cause{Dial: dial, Value: firstGuess * right, Place: c.Place}))
			}
		}
		for _, form := range e.forms {
			if !e.Op.Whole() && !slices.Contains(h, form) && form.Clause() == e.Op.Clause {
				swapped = append(swapped, h.Without(c).With(form))
			}
		}
	}
	sample := e.sample(e.Wrong(), e.trials[e.wrong:], 0)
	swapped = inParallel(swapped, func(other mistake.Hypothesis) mistake.Hypothesis {
		if at := slices.IndexFunc(other, func(c mistake.Cause) bool { return slices.Contains(pair, c) }); !e.Op.Whole() {
			other = sample.tune(other, at)
		}
		return sample.tuneTogether(other)
	})
	slices.SortStableFunc(swapped, func(a, b mistake.Hypothesis) int { return cmp.Compare(a.Penalty(), b.Penalty()) })
	for _, other := range swapped {
		if other.Penalty() < h.Penalty() && e.Fits(other) {
			return e.roundAndWiden(other, h.Without(pair...)), true
		}
	}
	return nil, false
}

// aroundAKnownValue gives one of a pair's measured values the catalogue's value for
// that dial, and looks for a second cause that makes the two likelier than the pair
// (the test of "one that hides behind a rounder pair").
func (e *Evidence) aroundAKnownValue(rest, pair mistake.Hypothesis, limitTones int64) (mistake.Hypothesis, bool) {
	const clearlyLess = 0.5 // under one digit's penalty; with 0, equal pairs would be swapped for ever
	if len(pair) < 2 || !e.Op.Whole() {
		return nil, false
	}
	for _, form := range e.forms {
		isOtherValue := func(c mistake.Cause) bool {
			m, _ := c.Catalogued()
			return m == nil && c.Dial.Continuous() && c.Dial.Name == form.Dial.Name
		}
		mostPenalty := pair.Penalty() - form.Penalty() - clearlyLess
		if mostPenalty < form.Penalty() || !slices.ContainsFunc(pair, isOtherValue) || e.Spent() > limitTones {
			continue
		}
		if second := e.Completions(rest.With(form), mostPenalty); len(second) > 0 {
			return rest.With(form, second[0]), true
		}
	}
	return nil, false
}
