package fit

import (
	"cmp"
	"math"
	"slices"

	"github.com/dslconform/dslconform/internal/diagnose/mistake"
)

// sample is a few trials that stand for all, as seen from one hypothesis: some
// that it misses, and some that it meets.
type sample struct {
	*Evidence
	trials  []*Trial
	weights []float64
	// missed is the first of trials. simplest are the few on which every dial is tried.
	missed, simplest []*Trial
}

func (e *Evidence) sample(missed, met []*Trial, round int) *sample {
	// A larger sample estimates the loss better, and allows fewer expansions.
	missedSize, metSize := 60, 60
	if e.Op.Whole() {
		missedSize, metSize = 22, 14
	}
	s := &sample{Evidence: e, missed: varied(missed, missedSize, round)}
	s.add(s.missed, len(missed))
	s.add(varied(met, metSize, round), len(met))
	s.simplest = simplestAmong(s.missed)
	return s
}

func (s *sample) add(trials []*Trial, standFor int) {
	for _, t := range trials {
		s.trials = append(s.trials, t)
		s.weights = append(s.weights, float64(standFor)/float64(len(trials)))
	}
}

// varied takes trials from each kind in turn. A kind that is quick to calculate
// gets more turns, and each round starts further on.
func varied(trials []*Trial, count, round int) []*Trial {
	type kind struct {
		crosstalk               Crosstalk
		slow, isStep, saturated bool
	}
	byKind := map[kind][]*Trial{}
	for _, t := range trials {
		k := kind{crosstalk: t.Crosstalk, slow: !t.Quick(), isStep: t.across != nil}
		if t.Saturated { // these say little, and must not crowd out the rest (case seed-1-21)
			k = kind{crosstalk: t.Crosstalk, saturated: true}
		}
		byKind[k] = append(byKind[k], t)
	}
	var taken []*Trial
	done := map[kind]int{}
	for len(taken) < min(count, len(trials)) {
		for _, k := range []kind{{isStep: true}, {}, {}, {slow: true}, {}, {slow: true, isStep: true}, {saturated: true}} {
			for k.crosstalk = NoCrosstalk; k.crosstalk <= BothCrosstalks && len(taken) < count; k.crosstalk++ {
				if all := byKind[k]; done[k] < len(all) {
					taken = append(taken, all[(done[k]+7*round)%len(all)])
					done[k]++
				}
			}
		}
	}
	return taken
}

// simplestAmong prefers the simplest questions, where one mistake is likeliest
// to show alone, and answers that are not saturated.
func simplestAmong(missed []*Trial) []*Trial {
	// Every dial is solved on each of these, so they set the cost of an expansion. Four give each kind of noise one.
	const most, mostOfAKind = 4, 2
	informative := slices.DeleteFunc(slices.Clone(missed), func(t *Trial) bool { return t.Got == 0 || t.Saturated || t.anyRuleDB > 1 })
	slices.SortStableFunc(informative, func(a, b *Trial) int { return cmp.Compare(a.vagueness(), b.vagueness()) })
	var simplest []*Trial
	for crosstalk := NoCrosstalk; crosstalk <= BothCrosstalks; crosstalk++ {
		limit := min(max(len(simplest)+1, mostOfAKind), most) // two of the simplest kind, and one of each other
		for _, t := range informative {
			if t.Crosstalk == crosstalk && len(simplest) < limit {
				simplest = append(simplest, t)
			}
		}
	}
	for _, t := range slices.Concat(informative, missed) {
		if len(simplest) < most && !slices.Contains(simplest, t) {
			simplest = append(simplest, t)
		}
	}
	return simplest
}

// vagueness ranks trials by how loosely, or at what cost, they fix a value.
func (t *Trial) vagueness() int {
	switch {
	case !t.Sharp():
		return 3
	case !t.Quick():
		return 2
	case t.across == nil:
		return 1
	}
	return 0
}

// cost grows so slowly with a miss that meeting some answers exactly counts
// for more than coming nearer to all. So one of several mistakes can be found alone.
func cost(miss float64) float64 {
	const ofNoAnswer = 21 // just above the cost of an infinite result
	if math.IsNaN(miss) {
		return ofNoAnswer
	}
	return math.Log1p(math.Abs(miss))
}

func (ev evaluator) costs(trials []*Trial) []float64 {
	costs := make([]float64, len(trials))
	for i, t := range trials {
		costs[i] = cost(ev.miss(t))
	}
	return costs
}

// loss estimates the cost of a hypothesis's misses on all the evidence.
func (s *sample) loss(h mistake.Hypothesis) float64 {
	return s.weigh(s.evaluator(h).costs(s.trials))
}

func (s *sample) weigh(costs []float64) float64 {
	sum := 0.0
	for i, c := range costs {
		sum += s.weights[i] * c
	}
	return sum
}
