package fit

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/dslconform/dslconform/internal/diagnose/mistake"
)

// likeliestRules adds to a program each of the few usual integration rules that suit the answers best.
func (e *Evidence) likeliestRules(p mistake.Program) []mistake.Program {
	const most, tellingCount, leastRuleDB = 3, 16, 0.1
	// The answers that depend most on the rule tell it best.
	telling := &sample{Evidence: e}
	sensitive := slices.DeleteFunc(slices.Clone(e.trials), func(t *Trial) bool { return t.anyRuleDB < leastRuleDB })
	telling.add(Spread(sensitive, tellingCount), 1)
	nodes := inParallel(mistake.UsualRules(), func(rule mistake.Cause) node { return telling.scored(node{program: p.With(rule)}) })
	slices.SortStableFunc(nodes, func(a, b node) int { return cmp.Compare(a.loss, b.loss) })
	var programs []mistake.Program
	for _, n := range nodes[:most] {
		programs = append(programs, n.program)
	}
	return programs
}

// findRule adds the program's own integration rule to a fit of ISDN's SNR, if
// it is a usual one. The answers then fix each value far more closely.
func (e *Evidence) findRule(p mistake.Program, known []mistake.Cause) mistake.Program {
	for _, withRule := range e.likeliestRules(p) {
		missed, met := e.Sort(withRule)
		if len(missed) == 0 {
			return withRule
		}
		if polished := e.sample(missed, met, 0).polish(withRule); polished.FixesRule() && e.Fits(polished) {
			return e.tidy(polished, known)
		}
	}
	return p
}

// SearchByRule is Search for an error in ISDN's SNR so slight that it hides
// among the differences between rules, unless the program's own rule is known.
func (e *Evidence) SearchByRule(ctx context.Context, known []mistake.Cause, effortTones int64) (mistake.Program, bool) {
	programs := e.likeliestRules(mistake.Making(known...))
	for _, withRule := range programs {
		if p, found := e.Search(ctx, withRule, effortTones/int64(len(programs))); found && p.FixesRule() {
			return p, true
		}
	}
	return nil, false
}

// FindJoin looks for a way of joining the curves' values, and a lawful rule,
// that give every answer together with base. Neither shows without the other.
func (e *Evidence) FindJoin(base mistake.Program, joins []mistake.Cause) (mistake.Program, bool) {
	// On a smooth curve every join gives nearly the right SNR.
	const mostSmoothDB = 1
	g := e.guess(base)
	for _, t := range e.trials {
		isSmooth := t.Sharp() && t.Crosstalk == BothCrosstalks
		if isSmooth && !(math.Abs(g.result(t)-t.Got) < mostSmoothDB) {
			return nil, false
		}
	}
	for _, rules := range [][]mistake.Cause{mistake.UsualRules(), mistake.RarerRules()} {
		var programs []mistake.Program
		for _, join := range joins {
			for _, rule := range rules {
				programs = append(programs, base.With(join, rule))
			}
		}
		if i := slices.Index(inParallel(programs, e.Fits), true); i >= 0 {
			return programs[i], true
		}
	}
	return nil, false
}
