package fit

import (
	"slices"

	"github.com/dslconform/dslconform/internal/diagnose/mistake"
)

// polish drops the causes that do harm, and gives the others their best places and values.
func (s *sample) polish(p mistake.Program) mistake.Program {
	// A cause that does harm where it is may be right in a narrower place.
	for _, c := range p.Without(s.dropHarmful(p)...) {
		p = s.place(p, slices.Index(p, c))
	}
	p = s.dropHarmful(p)
	for i := 0; i < len(p) && s.loss(p) > 0; i++ {
		if s.actsOn(p, i) {
			p = s.tune(s.place(p, i), i)
		}
	}
	return s.dropHarmful(s.tuneTogether(p))
}

// actsOn is false for a cause that changes nothing on the sample, such as one of another operation.
func (s *sample) actsOn(p mistake.Program, i int) bool {
	with, without := s.guess(p), s.guess(p.Without(p[i]))
	for _, t := range s.trials {
		if with.result(t) != without.result(t) {
			return true
		}
	}
	return false
}

// dropHarmful keeps a cause that does nothing on the sample, since it may act on other trials.
func (s *sample) dropHarmful(p mistake.Program) mistake.Program {
	loss := s.loss(p)
	for _, c := range p {
		if without := s.loss(p.Without(c)); without < loss && c.IsMistake() {
			p, loss = p.Without(c), without
		}
	}
	return p
}
