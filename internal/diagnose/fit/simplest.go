package fit

import (
	"cmp"
	"slices"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/diagnose/mistake"
)

// trim drops every cause that a fitting program can do without.
func (e *Evidence) trim(p mistake.Program) mistake.Program {
	doubtful := slices.Clone(p)
	slices.SortStableFunc(doubtful, func(a, b mistake.Cause) int { return cmp.Compare(b.Doubt(), a.Doubt()) })
	for _, c := range doubtful {
		if c.IsMistake() && e.Fits(p.Without(c)) {
			p = p.Without(c)
		}
	}
	return p
}

// simplest gives a fitting program its fewest causes, each at its roundest value and in its widest place.
func (e *Evidence) simplest(p mistake.Program, known []mistake.Cause) mistake.Program {
	const effortTones = 9e6
	p = e.tidy(e.trim(p), known)
	limitTones := e.Spent() + effortTones
	for merged := true; merged; {
		p, merged = e.mergeAPair(p, known, limitTones)
	}
	if e.Op.Name == protocol.OpISDNSNR && !p.FixesRule() {
		p = e.findRule(p, known)
	}
	return p
}

func (e *Evidence) tidy(p mistake.Program, known []mistake.Cause) mistake.Program {
	for i := range p {
		if !slices.Contains(known, p[i]) {
			p = e.roundest(e.widest(p, i), i)
		}
	}
	return p
}

func (e *Evidence) roundest(p mistake.Program, i int) mistake.Program {
	if m, _ := p[i].Catalogued(); m != nil || !p[i].Dial.Continuous() {
		return p
	}
	if zero := p.Turned(i, 0); p[i].Dial.Span.Low < 0 && e.Fits(zero) {
		return zero
	}
	for digits := 1; digits < mistake.Digits(p[i].Value); digits++ {
		if rounder := p.Turned(i, mistake.ToDigits(p[i].Value, digits)); e.Fits(rounder) {
			return rounder
		}
	}
	return p
}

// mergeAPair puts more believable causes in the place of two. It tries the most doubtful pairs first, until the limit.
func (e *Evidence) mergeAPair(p mistake.Program, known []mistake.Cause, limitTones int64) (mistake.Program, bool) {
	var pairs []mistake.Program
	mistakes := p.Mistakes()
	for i, first := range mistakes {
		for _, second := range mistakes[:i] {
			pairs = append(pairs, mistake.Program{first, second})
		}
	}
	slices.SortStableFunc(pairs, func(a, b mistake.Program) int {
		return cmp.Compare(b.Without(known...).Doubt(), a.Without(known...).Doubt())
	})
	for _, pair := range pairs {
		unknown, rest := pair.Without(known...), p.Without(pair...)
		if len(unknown) == 0 || e.Spent() > limitTones {
			break
		}
		if single := e.Completions(rest, unknown.Doubt()); len(single) > 0 {
			return e.trim(rest.With(single[0])), true
		}
		if other, found := e.cataloguedPair(rest, unknown.Doubt()); found {
			return e.trim(other), true
		}
		if other, found := e.withAConstant(p, unknown); found {
			return other, true
		}
		if other, found := e.aroundAKnownValue(rest, unknown, limitTones); found {
			return e.trim(other), true
		}
	}
	return p, false
}

// withAConstant puts one of its clause's constants in the place of a stopgap, and measures the pair anew.
func (e *Evidence) withAConstant(p, pair mistake.Program) (mistake.Program, bool) {
	const firstGuess = 1.01 // times the right value
	var swapped []mistake.Program
	for _, c := range pair {
		for _, dial := range e.dials {
			right := dial.RightIn(e.trials[0].Place())
			if len(pair) == 2 && c.IsAStopgap() && dial.IsAConstant() && dial.Clause == c.Dial.Clause && dial != c.Dial && right != 0 {
				swapped = append(swapped, p.Without(c).With(mistake.Cause{Dial: dial, Value: firstGuess * right, Place: c.Place}))
			}
		}
	}
	sample := e.sample(e.Wrong(), e.trials[e.wrong:], 0)
	swapped = inParallel(swapped, sample.tuneTogether)
	slices.SortStableFunc(swapped, func(a, b mistake.Program) int { return cmp.Compare(a.Doubt(), b.Doubt()) })
	for _, other := range swapped {
		if other.Doubt() < p.Doubt() && e.Fits(other) {
			return e.tidy(other, p.Without(pair...)), true
		}
	}
	return nil, false
}

// aroundAKnownValue gives one of a pair's measured values the catalogue's value for
// that dial, and looks for a second cause that makes the two more believable than the pair.
func (e *Evidence) aroundAKnownValue(rest, pair mistake.Program, limitTones int64) (mistake.Program, bool) {
	const clearlyLess = 0.5
	if len(pair) < 2 || !e.Op.Whole() {
		return nil, false
	}
	for _, form := range e.forms {
		isOtherValue := func(c mistake.Cause) bool {
			m, _ := c.Catalogued()
			return m == nil && c.Dial.Continuous() && c.Dial.Name == form.Dial.Name
		}
		mostDoubt := pair.Doubt() - form.Doubt() - clearlyLess
		if mostDoubt < form.Doubt() || !slices.ContainsFunc(pair, isOtherValue) || e.Spent() > limitTones {
			continue
		}
		if second := e.Completions(rest.With(form), mostDoubt); len(second) > 0 {
			return rest.With(form, second[0]), true
		}
	}
	return nil, false
}
