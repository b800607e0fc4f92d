package fit

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/dslconform/dslconform/internal/diagnose/mistake"
)

// mostNewCauses in one operation. More are seldom reached within the effort, and would fit by chance more often.
const mostNewCauses = 4

// node is a hypothesis that the search has reached.
type node struct {
	hypothesis mistake.Hypothesis
	loss       float64
	added      int // causes that were not known
	// sample is nil until the hypothesis has been held against all the evidence. Its loss is an estimate till then.
	sample *sample
	missed int
	// scale turns a loss on the sample, which favours quick trials, into one on all the evidence.
	scale float64
}

// priority is the loss with a complexity penalty. The node with the smallest is taken next.
func (s *search) priority(n node) float64 {
	// A further cause must cut the loss by a factor of 1.4. With less, the search adds small gains to a false first
	// cause. With more, it gives up on a second mistake that is slight (case three-slips). perPenalty only breaks ties.
	const perCause, perPenalty = 1.4, 1.03
	penalty := n.hypothesis.Without(s.known...).Penalty()
	return n.scale * n.loss * math.Pow(perCause, float64(n.added)) * math.Pow(perPenalty, penalty)
}

type search struct {
	*Evidence
	known []mistake.Cause
	queue []node
	seen  []mistake.Hypothesis
	round int
	found mistake.Hypothesis
}

// Search looks for causes that together give every answer. It starts from the
// known ones, which other operations have shown. It gives up after an effort
// counted in tones and not by a clock, so that a busy machine finds the same.
func (e *Evidence) Search(ctx context.Context, known []mistake.Cause, effortTones int64) (mistake.Hypothesis, bool) {
	start := mistake.Making(known...)
	if e.Fits(start) {
		return e.trim(start), true
	}
	s := search{Evidence: e, known: known}
	s.push(node{hypothesis: start})
	s.push(node{hypothesis: start.Without(start.Mistakes()...)}) // a known cause may not be made here
	limit := e.Spent() + effortTones
	reserve := int64(0) // keeps the last expansion from running far past the limit
	for len(s.queue) > 0 && s.found == nil && e.Spent()+reserve < limit && ctx.Err() == nil {
		slices.SortStableFunc(s.queue, func(a, b node) int { return cmp.Compare(s.priority(a), s.priority(b)) })
		next := s.queue[0]
		s.queue = s.queue[1:]
		if next.sample == nil {
			s.visit(next)
		} else if next.added < mostNewCauses {
			before := e.Spent()
			s.expand(next)
			reserve = (e.Spent() - before) / 2
		}
	}
	if s.found == nil {
		return nil, false
	}
	return e.simplify(s.found, known), true
}

func (s *search) push(n node) {
	if !slices.ContainsFunc(s.seen, func(h mistake.Hypothesis) bool { return slices.Equal(h, n.hypothesis) }) {
		s.seen = append(s.seen, n.hypothesis)
		s.queue = append(s.queue, n)
	}
}

// measure holds a hypothesis against all the evidence.
func (s *search) measure(h mistake.Hypothesis) node {
	missed, met, wholeLoss := s.partitionWithLoss(h)
	n := node{hypothesis: h, added: len(h.Without(s.known...)), missed: len(missed)}
	if len(missed) == 0 {
		s.found = h
		return n
	}
	s.round++
	n.sample = s.sample(missed, met, s.round)
	n.loss = n.sample.loss(h)
	n.scale = wholeLoss / n.loss
	return n
}

// visit measures a hypothesis, and refines it on what it misses for as long as that helps.
func (s *search) visit(estimated node) {
	// Each round costs a pass over all the evidence, so a small gain is left to the next expansion.
	const mostRounds, clearlyBetter = 4, 0.8
	n := s.measure(estimated.hypothesis)
	for round := 0; round < mostRounds && s.found == nil && len(n.hypothesis) > 0; round++ {
		refined := n.sample.refine(n.hypothesis)
		if n.sample.loss(refined) >= clearlyBetter*n.loss {
			break
		}
		better := s.measure(refined)
		if better.missed >= n.missed {
			break
		}
		n = better
	}
	s.queue = append(s.queue, n)
}

func (s *sample) scored(n node) node {
	n.loss = s.loss(n.hypothesis)
	return n
}
