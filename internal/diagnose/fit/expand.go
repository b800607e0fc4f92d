package fit

import (
	"cmp"
	"math"
	"slices"

	"github.com/dslconform/dslconform/internal/diagnose/mistake"
)

// expand adds one cause to a program, in the few ways that help most.
func (s *search) expand(parent node) {
	const worthKeeping = 0.95
	placed, tuned, kept := 120, 30, 6
	if s.Op.Whole() {
		placed, tuned, kept = 40, 8, 3
	}
	sample := parent.sample
	leads := sample.screen(parent.program, sample.anchors, s.known)
	leads = leads[:min(len(leads), placed)]
	newCause := func(n node) int {
		return max(slices.IndexFunc(n.program, func(c mistake.Cause) bool { return !slices.Contains(parent.program, c) }), 0)
	}
	children := inParallel(leads, func(l lead) node {
		p := parent.program.With(l.cause)
		return sample.scored(node{program: sample.place(p, slices.Index(p, l.cause)), added: parent.added + 1})
	})
	if s.anyFits(children) {
		return
	}
	children = inParallel(unlike(children, tuned), func(n node) node {
		n.program = sample.tune(n.program, newCause(n))
		if !s.Op.Whole() {
			n.program = sample.tuneTogether(n.program)
		}
		return sample.scored(n)
	})
	children = append(children, s.tunedWithTheParent(parent, leads)...)
	if s.anyFits(children) {
		return
	}
	for _, child := range unlike(children, kept) {
		if child.loss < worthKeeping*parent.loss {
			s.noteLookalikes(child.program[newCause(child)], leads)
			child.scale = parent.scale
			s.push(child)
		}
	}
}

// tunedWithTheParent moves a parent's odd value together with each of some of the method's
// constants. One value can stand in for two that partly cancel, and then neither helps alone.
func (s *search) tunedWithTheParent(parent node, leads []lead) []node {
	const most = 12
	if !s.Op.Whole() || !slices.ContainsFunc(parent.program.Without(s.known...), mistake.Cause.IsOdd) {
		return nil
	}
	leads = slices.DeleteFunc(slices.Clone(leads), func(l lead) bool { return !l.cause.Dial.IsAConstant() })
	return inParallel(leads[:min(len(leads), most)], func(l lead) node {
		return parent.sample.scored(node{program: parent.sample.tuneTogether(parent.program.With(l.cause)), added: parent.added + 1})
	})
}

// anyFits tries the best programs, the most believable first. One can fit with a
// loss above 0, where its mistake makes the integration rule matter more.
func (s *search) anyFits(nodes []node) bool {
	const fewBest = 6
	nodes = slices.Clone(nodes)
	slices.SortStableFunc(nodes, func(a, b node) int { return cmp.Compare(a.loss, b.loss) })
	best := min(fewBest, len(nodes))
	for best < len(nodes) && nodes[best].loss == 0 {
		best++
	}
	slices.SortStableFunc(nodes[:best], func(a, b node) int { return cmp.Compare(a.program.Doubt(), b.program.Doubt()) })
	at := slices.IndexFunc(nodes[:best], func(n node) bool { return s.Fits(n.program) })
	if at >= 0 {
		s.found = nodes[at].program
	}
	return at >= 0
}

func (s *search) noteLookalikes(cause mistake.Cause, leads []lead) {
	const alike = 0.15
	own := slices.IndexFunc(leads, func(l lead) bool { return l.cause.Dial == cause.Dial })
	group := []mistake.Cause{cause}
	for _, l := range leads {
		if own >= 0 && l.cause.Dial != cause.Dial && math.Abs(l.share-leads[own].share) < alike*l.share {
			group = append(group, l.cause)
		}
	}
	s.lookalikes = append(s.lookalikes, group)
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
