package fit

import (
	"maps"
	"math"
	"slices"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/diagnose/lists"
	"github.com/dslconform/dslconform/internal/diagnose/mistake"
)

// Contradicts reports whether adding a cause to a hypothesis spoils an answer that the hypothesis gives.
func (e *Evidence) Contradicts(h mistake.Hypothesis, added mistake.Cause) bool {
	const enough = 150 // more would find a rarer contradiction, and this runs for every alternative
	without, with := e.evaluator(h), e.evaluator(h.With(added))
	return slices.ContainsFunc(lists.Spread(e.trials, enough), func(t *Trial) bool {
		return !with.reproduces(t) && without.reproduces(t)
	})
}

// Support counts the different answers that a hypothesis gives only with one of
// its causes. An SNR counts only if no lawful rule comes near to making up for it.
func (e *Evidence) Support(h mistake.Hypothesis, c mistake.Cause) int {
	// Four equal answers count as one, so that a cause with a single effect, such as a ceiling, can still have support.
	const enough, clearly, repeatsForOne = 20, 3, 4
	without := e.evaluator(h.Without(c))
	seen, answers := map[[2]float64]bool{}, 0
	for _, t := range e.trials {
		if len(seen) == enough || without.reproduces(t) {
			continue
		}
		result := without.result(t)
		if h.FixesRule() || !(math.Abs(result-t.Got) < clearly*t.anyRuleDB) {
			seen[[2]float64{result, t.Got}] = true
			answers++
		}
	}
	return max(len(seen), answers/repeatsForOne)
}

// IsFirm is false for a hypothesis that gives many SNRs only because it makes the integration rule matter so much.
func (e *Evidence) IsFirm(h mistake.Hypothesis) bool {
	// A true cause can make the rule matter for a few answers. An imitation needs that for many.
	const tried, mostLoose = 60, 6
	if e.Op.Name != protocol.OpISDNSNR || h.FixesRule() {
		return true
	}
	ev, loose := e.evaluator(h), 0
	for _, t := range lists.Spread(e.trials, tried) {
		if t.Sharp() && ev.miss(t) != 0 {
			loose++
		}
	}
	return loose <= mostLoose
}

// Competitors are the hypotheses that a test of a cause must tell it from: those with its value
// a little lower and a little higher or, if it has no such value, the one without it.
func (e *Evidence) Competitors(h mistake.Hypothesis, c mistake.Cause) []mistake.Hypothesis {
	// A smaller step would leave no question to tell a slight error from it, and a larger one would reach the right value.
	const shareOfTheError, shareOfTheValue = 0.5, 0.2
	span, i := c.Dial.Span, slices.Index(h, c)
	switch {
	case !c.Dial.Continuous() || c.Value == 0 && span.Logarithmic || math.IsInf(c.Value, 0):
		return []mistake.Hypothesis{h.Without(c)}
	case c.Value < span.Low || c.Value > span.High:
		return []mistake.Hypothesis{h.Turned(i, c.Value*(1-shareOfTheValue)), h.Turned(i, c.Value*(1+shareOfTheValue))}
	}
	at, step := onScale(span, c.Value), shareOfTheError*errorOf(c, e.trials[0])
	return []mistake.Hypothesis{h.Turned(i, fromScale(span, at-step)), h.Turned(i, fromScale(span, at+step))}
}

// Decides reports whether a hypothesis's answer to a new question would refute a competitor, and would not be saturated.
func (e *Evidence) Decides(h, competitor mistake.Hypothesis, q protocol.Question) bool {
	predicted, err := h.Answer(q)
	if other, _ := competitor.Answer(q); err != nil || maps.Equal(predicted, other) {
		return false
	}
	t := trialsOf(e.Op, Answer{Question: q, Got: predicted}, e.printedDB)[0]
	return !t.Saturated && !e.evaluator(competitor).reproduces(t)
}
