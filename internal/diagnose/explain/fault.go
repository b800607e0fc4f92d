package explain

import (
	"cmp"
	"slices"

	"github.com/dslconform/dslconform/internal/diagnose/lists"
	"github.com/dslconform/dslconform/internal/diagnose/mistake"
)

// These are on the scale of [mistake.Cause.Penalty]. They rank causes that give the same answers.
const (
	// penaltyOfDisagreeing is added to a cause that would also show in an operation where it does not.
	// It outweighs a place and two digits, since most programs share their formulas.
	penaltyOfDisagreeing = 2.5
	// Less is added if that is only a whole calculation, which often has code of its own.
	penaltyOfOneLoop = 1.2
	// Alternatives are sought, and told, up to so much more penalty than the cause. More would make
	// long lists of unlikely ones, and less would more often leave the true one out.
	alternativesSought, alternativesTold = 4, 3.1
)

// fault is one mistake of the program: the likeliest cause, and the
// alternatives that give the very same answers wherever it shows.
type fault struct {
	cause        mistake.Cause
	alternatives []mistake.Cause
	shows        []*operation
	predicted    int // new answers
	untested     bool
}

// accept records that a hypothesis explains an operation.
func (d *diagnosis) accept(o *operation, h mistake.Hypothesis, predicted map[mistake.Cause]int) {
	e, causes := d.evidence(o), h.Mistakes().Without(d.knownCauses()...)
	o.hypothesis, o.explained = h, true
	for _, f := range d.faults {
		if slices.Contains(h, f.cause) {
			f.shows = append(f.shows, o)
			f.alternatives = lists.Keep(f.alternatives, func(c mistake.Cause) bool { return e.Fits(h.Without(f.cause).With(c)) })
		}
	}
	for _, cause := range causes {
		f := &fault{cause: cause, shows: []*operation{o}, predicted: predicted[cause]}
		f.untested = f.predicted == 0 && (len(o.Out) == 1 || !d.CanAsk())
		if isAShape := !cause.Dial.Otherwise.IsZero(); !isAShape && !cause.JoinsCurves() {
			rest := o.hypothesis.Without(cause)
			f.alternatives = lists.Keep(e.Completions(rest, cause.Penalty()+alternativesSought), func(c mistake.Cause) bool {
				return c != cause && isFirm(e, rest.With(c), mistake.Hypothesis{c})
			})
		}
		d.chooseTheLikeliest(f)
		d.faults = append(d.faults, f)
	}
}

func (f *fault) candidates() []mistake.Cause {
	return append([]mistake.Cause{f.cause}, f.alternatives...)
}

// become puts another cause in the fault's place, in every operation where it shows.
func (f *fault) become(cause mistake.Cause) {
	for _, o := range f.shows {
		o.hypothesis = o.hypothesis.Without(f.cause).With(cause)
	}
	f.alternatives = mistake.Hypothesis(f.candidates()).Without(cause)
	f.cause = cause
}

// couldBe reports whether a cause gives the fault's answers wherever it shows.
func (d *diagnosis) couldBe(f *fault, cause mistake.Cause) bool {
	return lists.Every(f.shows, func(o *operation) bool { return d.evidence(o).Fits(o.hypothesis.Without(f.cause).With(cause)) })
}

// disagreeing lists the operations that are right where a cause would make them wrong.
func (d *diagnosis) disagreeing(f *fault, cause mistake.Cause) []*operation {
	return lists.Keep(d.operations, func(o *operation) bool {
		isSettled := o.explained || !o.hasWrongAnswers()
		return isSettled && !slices.Contains(f.shows, o) && d.evidence(o).Contradicts(o.hypothesis, cause)
	})
}

func (d *diagnosis) penalty(f *fault, cause mistake.Cause) float64 {
	disagreeing := d.disagreeing(f, cause)
	switch {
	case disagreeing == nil:
		return cause.Penalty()
	case lists.Every(disagreeing, (*operation).Whole):
		return cause.Penalty() + penaltyOfOneLoop
	}
	return cause.Penalty() + penaltyOfDisagreeing
}

// chooseTheLikeliest orders the candidates by penalty, and takes the first that still fits and has a value of its own.
func (d *diagnosis) chooseTheLikeliest(f *fault) {
	if len(f.alternatives) == 0 {
		return
	}
	ranked, penalties := f.candidates(), map[mistake.Cause]float64{}
	for _, cause := range ranked {
		penalties[cause] = d.penalty(f, cause)
	}
	slices.SortStableFunc(ranked, func(a, b mistake.Cause) int {
		return cmp.Or(cmp.Compare(penalties[a], penalties[b]), cmp.Compare(a.Rank(), b.Rank()))
	})
	first := slices.IndexFunc(ranked, func(c mistake.Cause) bool {
		return c == f.cause || d.couldBe(f, c) && !c.OnlySwitchesOff(d.uncertainty(f, c))
	})
	f.become(ranked[first])
	f.alternatives = lists.Keep(ranked, func(c mistake.Cause) bool { return c != f.cause && d.couldBe(f, c) })
}

// mergeFaults makes one fault of two that show in different operations, where one cause serves for both.
func (d *diagnosis) mergeFaults() {
	for i := 0; i < len(d.faults); i++ {
		for j := len(d.faults) - 1; j > i; j-- {
			if d.merge(d.faults[i], d.faults[j]) {
				d.faults = slices.Delete(d.faults, j, j+1)
			}
		}
	}
	for _, f := range d.faults {
		d.chooseTheLikeliest(f)
	}
	d.dropPieces()
}

// dropPieces withdraws causes of one clause that the two whole calculations each gave in
// another form. They are pieces of one mistake that the model lacks (case seed-1-49).
func (d *diagnosis) dropPieces() {
	pieces := lists.Keep(d.faults, func(f *fault) bool {
		return slices.ContainsFunc(d.faults, func(other *fault) bool {
			areApart := f.shows[0].Whole() && other.shows[0].Whole() && f.shows[0] != other.shows[0]
			return areApart && f.cause.Clause() == other.cause.Clause() && !areSeparate(mistake.Hypothesis{f.cause, other.cause}, true)
		})
	})
	for _, f := range pieces {
		for _, o := range f.shows {
			o.explained = false
		}
	}
	d.faults = lists.Keep(d.faults, func(f *fault) bool { return !slices.Contains(pieces, f) })
}

func (d *diagnosis) merge(first, second *fault) bool {
	if slices.ContainsFunc(first.shows, func(o *operation) bool { return slices.Contains(second.shows, o) }) {
		return false
	}
	shared := lists.Keep(lists.AppendNew(first.candidates(), second.candidates()...), func(cause mistake.Cause) bool {
		return d.couldBe(second, cause) && d.couldBe(first, cause)
	})
	if shared == nil {
		return false
	}
	first.become(shared[0])
	second.become(shared[0])
	first.alternatives, first.shows = shared[1:], append(first.shows, second.shows...)
	first.predicted += second.predicted
	return true
}
