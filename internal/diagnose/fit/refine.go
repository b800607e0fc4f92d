package fit

import (
	"slices"

	"github.com/dslconform/dslconform/internal/diagnose/mistake"
)

// refine drops the causes that do harm, and gives the others their best places and values (case seed-1-04).
func (s *sample) refine(h mistake.Hypothesis) mistake.Hypothesis {
	// A cause that does harm where it is may be right in a narrower place.
	for _, c := range h.Without(s.dropHarmful(h)...) {
		h = s.place(h, slices.Index(h, c))
	}
	h = s.dropHarmful(h)
	for i := 0; i < len(h) && s.loss(h) > 0; i++ {
		if s.actsOn(h, i) {
			h = s.tune(s.place(h, i), i)
		}
	}
	return s.dropHarmful(s.tuneTogether(h))
}

// actsOn is false for a cause that changes nothing on the sample, such as one of another operation.
func (s *sample) actsOn(h mistake.Hypothesis, i int) bool {
	with, without := s.evaluator(h), s.evaluator(h.Without(h[i]))
	for _, t := range s.trials {
		if with.result(t) != without.result(t) {
			return true
		}
	}
	return false
}

// dropHarmful keeps a cause that does nothing on the sample, since it may act on other trials.
func (s *sample) dropHarmful(h mistake.Hypothesis) mistake.Hypothesis {
	loss := s.loss(h)
	for _, c := range h {
		if without := s.loss(h.Without(c)); without < loss && c.IsMistake() {
			h, loss = h.Without(c), without
		}
	}
	return h
}
