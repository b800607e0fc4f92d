package fit

import (
	"math"
	"slices"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/diagnose/mistake"
)

// Contradicts reports whether adding a cause to a program spoils an answer that the program gives.
func (e *Evidence) Contradicts(p mistake.Program, added mistake.Cause) bool {
	const enough = 150
	without, with := e.guess(p), e.guess(p.With(added))
	return slices.ContainsFunc(Spread(e.trials, enough), func(t *Trial) bool {
		return !with.reproduces(t) && without.reproduces(t)
	})
}

// Support counts the different answers that a program gives only with one of
// its causes. An SNR counts only if no lawful rule comes near to making up for it.
func (e *Evidence) Support(p mistake.Program, c mistake.Cause) int {
	const enough, clearly, repeatsForOne = 20, 3, 4
	without := e.guess(p.Without(c))
	seen, answers := map[[2]float64]bool{}, 0
	for _, t := range e.trials {
		if len(seen) == enough || without.reproduces(t) {
			continue
		}
		result := without.result(t)
		if p.FixesRule() || !(math.Abs(result-t.Got) < clearly*t.anyRuleDB) {
			seen[[2]float64{result, t.Got}] = true
			answers++
		}
	}
	return max(len(seen), answers/repeatsForOne)
}

// IsFirm is false for a program that gives many SNRs only because it makes the integration rule matter so much.
func (e *Evidence) IsFirm(p mistake.Program) bool {
	const tried, mostLoose = 60, 6
	if e.Op.Name != protocol.OpISDNSNR || p.FixesRule() {
		return true
	}
	g, loose := e.guess(p), 0
	for _, t := range Spread(e.trials, tried) {
		if t.Sharp() && g.miss(t) != 0 {
			loose++
		}
	}
	return loose <= mostLoose
}

// IsSlight reports whether a cause moves no SNR by much. Many another cause would then do as well.
func (e *Evidence) IsSlight(p mistake.Program, c mistake.Cause) bool {
	const slightDB = 0.1
	with, without := e.guess(p), e.guess(p.Without(c))
	return e.Op.Name == protocol.OpISDNSNR && !slices.ContainsFunc(e.trials, func(t *Trial) bool {
		return math.Abs(with.result(t)-without.result(t)) > slightDB+t.anyRuleDB
	})
}
