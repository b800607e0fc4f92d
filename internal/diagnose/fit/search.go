package fit

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/dslconform/dslconform/internal/diagnose/mistake"
)

const mostNewCauses = 4

// node is a program that the search has reached.
type node struct {
	program mistake.Program
	loss    float64
	added   int // causes that were not known
	// sample is nil until the program has been held against all the evidence. Its loss is a guess till then.
	sample *sample
	missed int
	// scale turns a loss on the sample, which favours quick trials, into one on all the evidence.
	scale float64
	// isSecondThought marks a program that keeps the place in the queue of the one that it was cut from.
	isSecondThought bool
}

// priority makes each cause earn its place, or the search would pile small gains on a false start.
func (s *search) priority(n node) float64 {
	const perCause, perDoubt = 1.4, 1.03
	doubt := n.program.Without(s.known...).Doubt()
	return n.scale * n.loss * math.Pow(perCause, float64(n.added)) * math.Pow(perDoubt, doubt)
}

type search struct {
	*Evidence
	known []mistake.Cause
	queue []node
	seen  []mistake.Program
	round int
	// refuting are the latest trials to refute a program that met a whole sample.
	refuting []*Trial
	// lookalikes are groups of causes that did equally well when they were tried.
	lookalikes [][]mistake.Cause
	found      mistake.Program
}

// Search looks for causes that together give every answer. It starts from the
// known ones, which other operations have shown. It gives up after an effort
// counted in tones and not by a clock, so that a busy machine finds the same.
func (e *Evidence) Search(ctx context.Context, known []mistake.Cause, effortTones int64) (mistake.Program, bool) {
	start := mistake.Making(known...)
	if e.Fits(start) {
		return e.trim(start), true
	}
	s := search{Evidence: e, known: known}
	s.push(node{program: start})
	s.push(node{program: start.Without(start.Mistakes()...)}) // a known cause may not be made here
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
	if s.found == nil && effortTones > 0 && ctx.Err() == nil {
		s.found, _ = e.cataloguedPair(start, math.Inf(1))
	}
	if s.found == nil {
		return nil, false
	}
	return e.simplest(s.found, known), true
}

func (s *search) push(n node) {
	if !slices.ContainsFunc(s.seen, func(p mistake.Program) bool { return slices.Equal(p, n.program) }) {
		s.seen = append(s.seen, n.program)
		s.queue = append(s.queue, n)
	}
}

// measure holds a program against all the evidence.
func (s *search) measure(p mistake.Program) node {
	missed, met, wholeLoss := s.sortAtACost(p)
	n := node{program: p, added: len(p.Without(s.known...)), missed: len(missed)}
	if len(missed) == 0 {
		s.found = p
		return n
	}
	s.round++
	n.sample = s.sample(missed, met, s.round)
	n.sample.include(s.refuting)
	n.loss = n.sample.loss(p)
	n.scale = wholeLoss / n.loss
	return n
}

// visit measures a program, and polishes it on what it misses for as long as that helps.
func (s *search) visit(guessed node) {
	const mostRounds, clearlyBetter = 4, 0.8
	n := s.measure(guessed.program)
	if s.found == nil && guessed.loss == 0 && n.added > 0 {
		s.noteRefuting(n.sample.missed)
	}
	for round := 0; round < mostRounds && s.found == nil && len(n.program) > 0; round++ {
		polished := n.sample.polish(n.program)
		if round == 0 {
			polished = s.swapLookalike(n.sample, polished)
		}
		if n.sample.loss(polished) >= clearlyBetter*n.loss {
			break
		}
		better := s.measure(polished)
		if better.missed >= n.missed {
			break
		}
		n = better
	}
	if guessed.isSecondThought {
		n.scale *= s.priority(guessed) / s.priority(n)
	}
	s.queue = append(s.queue, n)
	s.thinkAgain(n)
}

// thinkAgain starts afresh from a program's believable causes, if it also has a stopgap.
// That may have been taken only because it made up for a part of them before they were found.
func (s *search) thinkAgain(n node) {
	fresh := n.program.Mistakes().Without(s.known...)
	stopgaps := slices.DeleteFunc(slices.Clone(fresh), func(c mistake.Cause) bool { return !c.IsAStopgap() })
	if len(stopgaps) > 0 && len(stopgaps) < len(fresh) {
		n.program, n.sample, n.isSecondThought = n.program.Without(stopgaps...), nil, true
		s.push(n)
	}
}

func (s *search) noteRefuting(trials []*Trial) {
	const eachTime, most = 3, 9
	s.refuting = slices.Concat(Spread(trials, eachTime), s.refuting)
	s.refuting = s.refuting[:min(len(s.refuting), most)]
}

// swapLookalike tries an earlier cause's lookalikes in its place. Two causes can
// be alike on the simple questions where they were found, and differ on the rest.
func (s *search) swapLookalike(sample *sample, p mistake.Program) mistake.Program {
	const mostTried = 4
	least := sample.loss(p)
	if len(p) < 2 || least == 0 {
		return p
	}
	var swapped []node
	for _, cause := range p {
		at := slices.IndexFunc(s.lookalikes, func(group []mistake.Cause) bool { return group[0].Dial == cause.Dial })
		if at < 0 {
			continue
		}
		for _, other := range s.lookalikes[at][1:] {
			swapped = append(swapped, node{program: p.Without(cause).With(other)})
		}
	}
	swapped = inParallel(swapped, sample.scored)
	swapped = slices.DeleteFunc(swapped, func(n node) bool { return n.loss == least })
	for _, n := range inParallel(unlike(swapped, mostTried), sample.polished) {
		if n.loss < least {
			p, least = n.program, n.loss
		}
	}
	return p
}

func (s *sample) scored(n node) node {
	n.loss = s.loss(n.program)
	return n
}

func (s *sample) polished(n node) node {
	n.program = s.polish(n.program)
	return s.scored(n)
}
