package fit

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/dslconform/dslconform/internal/diagnose/lists"
	"github.com/dslconform/dslconform/internal/diagnose/mistake"
)

// likeliestRules adds to a hypothesis each of the few usual integration rules that suit the answers best.
func (e *Evidence) likeliestRules(h mistake.Hypothesis) []mistake.Hypothesis {
	// Each rule that is kept shares the effort. An answer that the rule moves by under 0.1 dB cannot tell rules apart.
	const most, tellingCount, leastRuleDB = 3, 16, 0.1
	// The answers that depend most on the rule tell it best.
	telling := &sample{Evidence: e}
	sensitive := slices.DeleteFunc(slices.Clone(e.trials), func(t *Trial) bool { return t.anyRuleDB < leastRuleDB })
	telling.add(lists.Spread(sensitive, tellingCount), 1)
	nodes := inParallel(mistake.UsualRules(), func(rule mistake.Cause) node { return telling.scored(node{hypothesis: h.With(rule)}) })
	slices.SortStableFunc(nodes, func(a, b node) int { return cmp.Compare(a.loss, b.loss) })
	var hypotheses []mistake.Hypothesis
	for _, n := range nodes[:most] {
		hypotheses = append(hypotheses, n.hypothesis)
	}
	return hypotheses
}

// SearchByRule is Search for an error in ISDN's SNR so slight that it hides
// among the differences between rules, unless the program's own rule is known (case integrals-from-tone-1).
func (e *Evidence) SearchByRule(ctx context.Context, known []mistake.Cause, effortTones int64) (mistake.Hypothesis, bool) {
	hypotheses := e.likeliestRules(mistake.Making(known...))
	for _, withRule := range hypotheses {
		if h, found := e.Search(ctx, withRule, effortTones/int64(len(hypotheses))); found && h.FixesRule() {
			return h, true
		}
	}
	return nil, false
}

// FindJoin looks for a way of joining the curves' values, and a lawful rule,
// that give every answer together with base. Neither shows without the other.
func (e *Evidence) FindJoin(base mistake.Hypothesis) (mistake.Hypothesis, bool) {
	// On a smooth curve every join gives nearly the right SNR.
	const mostSmoothDB = 1
	ev := e.evaluator(base)
	for _, t := range e.trials {
		isSmooth := t.Sharp() && t.Crosstalk == BothCrosstalks
		if isSmooth && !(math.Abs(ev.result(t)-t.Got) < mostSmoothDB) {
			return nil, false
		}
	}
	for _, rules := range [][]mistake.Cause{mistake.UsualRules(), mistake.RarerRules()} {
		var hypotheses []mistake.Hypothesis
		for _, join := range e.joins {
			for _, rule := range rules {
				hypotheses = append(hypotheses, base.With(join, rule))
			}
		}
		if i := slices.Index(inParallel(hypotheses, e.Fits), true); i >= 0 {
			return hypotheses[i], true
		}
	}
	return nil, false
}
