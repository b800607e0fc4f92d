package explain

import (
	"math/rand/v2"
	"slices"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/diagnose/ask"
	"github.com/dslconform/dslconform/internal/diagnose/fit"
	"github.com/dslconform/dslconform/internal/diagnose/mistake"
)

// outcome is what came of a hypothesis that fits the answers so far.
type outcome int

const (
	accepted outcome = iota
	refuted          // by a new answer, which is now among the evidence
	refused          // as unlikely, or because no question can test it
)

// test holds a hypothesis's new causes to new questions, and records them if they predict every answer.
func (d *diagnosis) test(o *operation, h mistake.Hypothesis, known []mistake.Cause) outcome {
	e, causes := d.evidence(o), h.Mistakes().Without(known...)
	if !isSupported(e, h, causes) || !areSeparate(causes, o.Whole()) || !isFirm(e, h, causes) {
		return refused
	}
	predicted := map[mistake.Cause]int{}
	for _, cause := range causes {
		needing, _ := e.Partition(h.Without(cause))
		if !slices.ContainsFunc(needing, func(t *fit.Trial) bool { return !t.Saturated }) && !d.CanAsk() {
			return refused
		}
		if !d.CanAsk() || len(o.Out) > 1 { // a table has no other questions, and its cells are read directly
			continue
		}
		questions, testable := decidingQuestions(e, h, cause, needing)
		var answers []fit.Answer
		for _, q := range questions {
			if got := d.Try(q); got != nil {
				answers = append(answers, fit.Answer{Question: q, Got: got})
			}
		}
		o.further = append(o.further, answers...)
		e.Add(answers)
		switch {
		case !e.Fits(h):
			return refuted
		case !testable:
			return refused
		}
		predicted[cause] = len(answers)
	}
	d.accept(o, h, predicted)
	return accepted
}

// decidingQuestions are new questions whose answers the cause decides. They are variations of the trials that need the cause.
func decidingQuestions(e *fit.Evidence, h mistake.Hypothesis, cause mistake.Cause, needing []*fit.Trial) (questions []protocol.Question, testable bool) {
	// Small moves keep a slight error in view. Large ones bring a saturated rate back into
	// its range, and part a cause from a mistake that is like it only at the usual levels.
	reachesDB := []float64{0.3, 3, 30, 100}
	// More questions would refute a few more false causes. More attempts would test rarer ones, at 0.2 ms each.
	const eachReach, attempts = 3, 150
	if len(needing) == 0 {
		return nil, false
	}
	random, testable := rand.New(rand.NewPCG(1, uint64(len(e.Trials())))), true
	for _, competitor := range e.Competitors(h, cause) {
		before := len(questions)
		for _, reachDB := range reachesDB {
			for attempt, enough := 0, len(questions)+eachReach; attempt < attempts && len(questions) < enough; attempt++ {
				q := ask.Vary(e.Op, needing[random.IntN(len(needing))].In, reachDB, random)
				isNew := !slices.ContainsFunc(questions, func(other protocol.Question) bool { return other.ID == q.ID })
				if isNew && e.Decides(h, competitor, q) && ask.IsInDomain(q) {
					questions = append(questions, q)
				}
			}
		}
		// A single formula shows its result directly, so a range of values can be told for it.
		testable = testable && (len(questions)-before >= leastSupport || !e.Op.Whole())
	}
	return questions, testable
}
