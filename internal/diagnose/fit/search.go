package fit

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/dslconform/dslconform/internal/diagnose/mistake"
)

// effort bounds a search by its steps and not by a clock, so that a busy machine gives the same diagnosis.
type effort struct {
	expansions int // programs to which a further cause is sought
	leads      int // that are tuned in each
	children   int // that are polished and kept
}

var (
	wholeEffort   = effort{expansions: 6, leads: 12, children: 3}
	formulaEffort = effort{expansions: 16, leads: 40, children: 8}
)

const mostNewCauses = 4

// node is a program that the search has reached.
type node struct {
	program mistake.Program
	loss    float64
	added   int // causes that were not known
	rounds  int // of polishing since the last was added
}

// priority makes each cause earn its place, or the search would pile small gains on a false start.
func (n node) priority() float64 {
	const perCause = 1.5
	return n.loss * math.Pow(perCause, float64(n.added))
}

type search struct {
	*Evidence
	effort
	known []mistake.Cause
	queue []node
	seen  []mistake.Program
	round int
}

// Search looks for causes that together give every answer. It starts from the
// known ones, which other operations have shown.
func (e *Evidence) Search(ctx context.Context, known []mistake.Cause) (mistake.Program, bool) {
	s := search{Evidence: e, effort: formulaEffort, known: known}
	if e.Op.Whole() {
		s.effort = wholeEffort
	}
	start := mistake.Making(known...)
	if e.Fits(start) {
		return e.trim(start), true
	}
	s.queue = []node{{program: start}}
	if len(known) > 0 {
		s.queue = append(s.queue, node{loss: math.MaxFloat32})
	}
	for len(s.queue) > 0 && s.expansions > 0 && ctx.Err() == nil {
		if p, found := s.visit(s.pop()); found {
			return e.simplest(p, known), true
		}
	}
	return nil, false
}

func (s *search) pop() node {
	slices.SortStableFunc(s.queue, func(a, b node) int { return cmp.Compare(a.priority(), b.priority()) })
	next := s.queue[0]
	s.queue = s.queue[1:]
	return next
}

func (s *search) push(n node) bool {
	isSame := func(p mistake.Program) bool { return slices.Equal(p, n.program) }
	if slices.ContainsFunc(s.seen, isSame) {
		return false
	}
	s.seen = append(s.seen, n.program)
	s.queue = append(s.queue, n)
	return true
}

// visit holds a program against all the evidence. If polishing it on what it
// misses does not help, it looks for a further cause.
func (s *search) visit(n node) (mistake.Program, bool) {
	const mostRounds, clearlyBetter = 3, 0.8
	missed, met := s.Sort(n.program)
	if len(missed) == 0 {
		return n.program, true
	}
	s.round++
	sample := s.sample(missed, met, s.round)
	n.loss = sample.loss(n.program)
	if len(n.program) > 0 && n.rounds < mostRounds {
		polished := node{program: sample.polish(n.program), added: n.added, rounds: n.rounds + 1}
		polished.loss = sample.loss(polished.program)
		if polished.loss < clearlyBetter*n.loss && s.push(polished) {
			n.rounds = mostRounds
			s.queue = append(s.queue, n)
			return nil, false
		}
	}
	if n.added < mostNewCauses {
		s.expansions--
		s.expand(n, sample)
	}
	return nil, false
}

func (s *search) expand(parent node, sample *sample) {
	const worthKeeping = 0.97
	leads := sample.screen(parent.program, sample.anchors, s.known)
	grow := func(l lead) node {
		p := parent.program.With(l.cause)
		p = sample.place(p, slices.Index(p, l.cause))
		return node{program: p, loss: sample.loss(p), added: parent.added + 1}
	}
	children := unlike(inParallel(leads[:min(len(leads), 4*s.leads)], grow), s.leads)
	children = inParallel(children, func(n node) node {
		if n.loss > 0 {
			i := slices.IndexFunc(n.program, func(c mistake.Cause) bool { return !slices.Contains(parent.program, c) })
			n.program = sample.tuneTogether(sample.tune(n.program, max(i, 0)))
			n.loss = sample.loss(n.program)
		}
		return n
	})
	children = inParallel(unlike(children, s.children), func(n node) node {
		n.program = sample.polish(n.program)
		n.loss = sample.loss(n.program)
		n.added = len(n.program.Without(s.known...))
		return n
	})
	for _, child := range children {
		if child.loss < worthKeeping*parent.loss {
			s.push(child)
		}
	}
}

// unlike keeps the best few nodes. Of those with the same loss, which are
// mostly one effect in several guises, it keeps the most believable.
func unlike(nodes []node, count int) []node {
	const alike = 1e-3
	slices.SortStableFunc(nodes, func(a, b node) int { return cmp.Compare(a.loss, b.loss) })
	var kept []node
	for _, n := range nodes {
		last := len(kept) - 1
		switch {
		case last < 0 || n.loss > kept[last].loss*(1+alike):
			kept = append(kept, n)
		case n.program.Doubt() < kept[last].program.Doubt():
			kept[last] = n
		}
	}
	return kept[:min(len(kept), count)]
}

// polish drops the causes that do no good, and gives the others their best places and values.
func (s *sample) polish(p mistake.Program) mistake.Program {
	p = s.dropUseless(p)
	for i := 0; i < len(p) && s.loss(p) > 0; i++ {
		p = s.tune(s.place(p, i), i)
	}
	return s.dropUseless(s.tuneTogether(p))
}

// dropUseless keeps a cause that does nothing on the sample, since it may act on other trials.
func (s *sample) dropUseless(p mistake.Program) mistake.Program {
	loss := s.loss(p)
	for _, c := range p {
		if without := s.loss(p.Without(c)); without < loss || isAtItsRightValue(c, s.trials[0]) {
			p, loss = p.Without(c), without
		}
	}
	return p
}

func isAtItsRightValue(c mistake.Cause, t *Trial) bool {
	measured, expected := c.Figures()
	return measured != nil && expected == nil && c.Value == c.Dial.RightIn(t.Place())
}
