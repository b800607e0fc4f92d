package diagnose

import (
	"cmp"
	"slices"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/diagnose/fit"
	"github.com/dslconform/dslconform/internal/diagnose/mistake"
)

const (
	// doubtOfDisagreeing is added to a cause that would also show in an operation where it does not.
	doubtOfDisagreeing = 2.5
	// Less is added if that is only a whole calculation, which often has code of its own.
	doubtOfOneLoop = 1.2
	// Rivals are sought up to this much more doubt, and told up to less.
	doubtOfRivalsSought = 4
	doubtOfRivalsTold   = 3.1
)

// suspect is one fault of the program: the cause that is believed, and the
// rivals that give the very same answers wherever it shows.
type suspect struct {
	cause  mistake.Cause
	rivals []mistake.Cause
	shows  []*inquiry
}

func (v *investigation) newSuspect(cause mistake.Cause, n *inquiry) *suspect {
	s := &suspect{cause: cause, shows: []*inquiry{n}}
	if isAShape := !cause.Dial.Otherwise.IsZero(); !isAShape && !cause.JoinsCurves() {
		rivals := v.evidence(n).Completions(n.program.Without(cause), cause.Doubt()+doubtOfRivalsSought)
		if e := v.evidence(n); e.IsFirm(n.program) {
			rivals = keep(rivals, func(rival mistake.Cause) bool { return e.IsFirm(n.program.Without(cause).With(rival)) })
		}
		s.rivals = mistake.Program(rivals).Without(cause)
	}
	v.believeTheLikeliest(s)
	return s
}

func (s *suspect) candidates() []mistake.Cause { return append([]mistake.Cause{s.cause}, s.rivals...) }

func (s *suspect) clauseOf(cause mistake.Cause) string {
	if len(s.shows) == 1 && s.shows[0].op.Name == protocol.OpISDNSNR {
		return cause.ClauseForISDN()
	}
	return cause.Clause()
}

// become puts another cause in the suspect's place, in every operation where it shows.
func (s *suspect) become(cause mistake.Cause) {
	for _, n := range s.shows {
		n.program = n.program.Without(s.cause).With(cause)
	}
	s.rivals = mistake.Program(s.candidates()).Without(cause)
	s.cause = cause
}

// couldBe reports whether a cause gives the suspect's answers wherever it shows.
func (v *investigation) couldBe(s *suspect, cause mistake.Cause) bool {
	return !slices.ContainsFunc(s.shows, func(n *inquiry) bool {
		return !v.evidence(n).Fits(n.program.Without(s.cause).With(cause))
	})
}

// extend notes a further operation in which the suspect shows, and drops the rivals that it refutes.
func (v *investigation) extend(s *suspect, n *inquiry) {
	s.shows = append(s.shows, n)
	s.rivals = keep(s.rivals, func(rival mistake.Cause) bool {
		return v.evidence(n).Fits(n.program.Without(s.cause).With(rival))
	})
}

// disagreeing lists the operations that are right where a cause would make them wrong.
func (v *investigation) disagreeing(s *suspect, cause mistake.Cause) []string {
	var ops []string
	for _, n := range v.inquiries {
		isSettled := n.explained || !n.hasWrongAnswers()
		if isSettled && !slices.Contains(s.shows, n) && v.evidence(n).Contradicts(n.program, cause) {
			ops = append(ops, n.op.Name)
		}
	}
	return ops
}

func (v *investigation) doubt(s *suspect, cause mistake.Cause) float64 {
	disagreeing := v.disagreeing(s, cause)
	switch {
	case len(disagreeing) == 0:
		return cause.Doubt()
	case every(disagreeing, isWhole):
		return cause.Doubt() + doubtOfOneLoop
	}
	return cause.Doubt() + doubtOfDisagreeing
}

func isWhole(opName string) bool {
	op, _ := protocol.Lookup(opName)
	return op.Whole()
}

// believeTheLikeliest orders the candidates by doubt, and takes the first that still fits.
func (v *investigation) believeTheLikeliest(s *suspect) {
	if len(s.rivals) == 0 {
		return
	}
	ranked, doubts := s.candidates(), map[mistake.Cause]float64{}
	for _, cause := range ranked {
		doubts[cause] = v.doubt(s, cause)
	}
	slices.SortStableFunc(ranked, func(a, b mistake.Cause) int {
		return cmp.Or(cmp.Compare(doubts[a], doubts[b]), cmp.Compare(a.Rank(), b.Rank()))
	})
	first := slices.IndexFunc(ranked, func(c mistake.Cause) bool { return c == s.cause || v.couldBe(s, c) })
	s.become(ranked[first])
	s.rivals = ranked[first+1:]
}

// mergeSuspects makes one fault of two that show in different operations, where one cause serves for both.
func (v *investigation) mergeSuspects() {
	for i := 0; i < len(v.suspects); i++ {
		for j := len(v.suspects) - 1; j > i; j-- {
			if v.merge(v.suspects[i], v.suspects[j]) {
				v.suspects = slices.Delete(v.suspects, j, j+1)
			}
		}
	}
	for _, s := range v.suspects {
		v.believeTheLikeliest(s)
	}
	for _, s := range v.suspects {
		narrower := fit.OutsideOverrides(v.knownCauses(), s.cause)
		if at := slices.IndexFunc(narrower, func(c mistake.Cause) bool { return v.couldBe(s, c) }); at >= 0 {
			s.become(narrower[at])
		}
	}
}

func (v *investigation) merge(first, second *suspect) bool {
	if slices.ContainsFunc(first.shows, func(n *inquiry) bool { return slices.Contains(second.shows, n) }) {
		return false
	}
	shared := keep(appendNew(first.candidates(), second.candidates()...), func(cause mistake.Cause) bool {
		return v.couldBe(second, cause) && v.couldBe(first, cause)
	})
	if len(shared) == 0 {
		return false
	}
	first.become(shared[0])
	second.become(shared[0])
	first.rivals, first.shows = shared[1:], append(first.shows, second.shows...)
	return true
}
