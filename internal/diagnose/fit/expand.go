package fit

import (
	"cmp"
	"slices"

	"github.com/dslconform/dslconform/internal/diagnose/mistake"
)

// expand adds one cause to a hypothesis, in the few ways that help most.
func (s *search) expand(parent node) {
	// A child that gains less is nearly always an imitation, and would use up the effort.
	const worthKeeping = 0.95
	// How many candidates reach each stage. A wider beam misses fewer causes at one depth, and leaves less effort
	// for the next. An answer to a whole calculation costs about 100 times as much as a formula's.
	placed, tuned, kept := 120, 30, 6
	if s.Op.Whole() {
		placed, tuned, kept = 40, 8, 3
	}
	sample := parent.sample
	candidates := sample.screen(parent.hypothesis, sample.simplest, s.known)
	candidates = candidates[:min(len(candidates), placed)]
	newCause := func(n node) int {
		return max(slices.IndexFunc(n.hypothesis, func(c mistake.Cause) bool { return !slices.Contains(parent.hypothesis, c) }), 0)
	}
	children := inParallel(candidates, func(next candidate) node {
		h := parent.hypothesis.With(next.cause)
		return sample.scored(node{hypothesis: sample.place(h, slices.Index(h, next.cause)), added: parent.added + 1})
	})
	if s.anyFits(children) {
		return
	}
	children = inParallel(bestDistinct(children, tuned), func(n node) node {
		n.hypothesis = sample.tune(n.hypothesis, newCause(n))
		if !s.Op.Whole() {
			n.hypothesis = sample.tuneTogether(n.hypothesis)
		}
		return sample.scored(n)
	})
	if s.anyFits(children) {
		return
	}
	for _, child := range bestDistinct(children, kept) {
		if child.loss < worthKeeping*parent.loss {
			child.scale = parent.scale
			s.push(child)
		}
	}
}

// anyFits tries the best hypotheses, the likeliest first. One can fit with a
// loss above 0, where its mistake makes the integration rule matter more.
func (s *search) anyFits(nodes []node) bool {
	// Trying one costs little, since a false one fails on its first few answers.
	const fewBest = 6
	nodes = slices.Clone(nodes)
	slices.SortStableFunc(nodes, func(a, b node) int { return cmp.Compare(a.loss, b.loss) })
	best := min(fewBest, len(nodes))
	for best < len(nodes) && nodes[best].loss == 0 {
		best++
	}
	slices.SortStableFunc(nodes[:best], func(a, b node) int { return cmp.Compare(a.hypothesis.Penalty(), b.hypothesis.Penalty()) })
	at := slices.IndexFunc(nodes[:best], func(n node) bool { return s.Fits(n.hypothesis) })
	if at >= 0 {
		s.found = nodes[at].hypothesis
	}
	return at >= 0
}

// bestDistinct keeps the best few nodes. Of those with the same loss, which are
// mostly one effect under several names, it keeps the likeliest.
func bestDistinct(nodes []node, count int) []node {
	// Losses closer than this share differ only by rounding.
	const alike = 1e-3
	slices.SortStableFunc(nodes, func(a, b node) int { return cmp.Compare(a.loss, b.loss) })
	var kept []node
	for _, n := range nodes {
		last := len(kept) - 1
		switch {
		case last < 0 || n.loss > kept[last].loss*(1+alike):
			kept = append(kept, n)
		case n.hypothesis.Penalty() < kept[last].hypothesis.Penalty():
			kept[last] = n
		}
	}
	return kept[:min(len(kept), count)]
}
