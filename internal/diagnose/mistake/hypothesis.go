package mistake

import (
	"cmp"
	"slices"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/diagnose/model"
)

// Hypothesis is the method with some mistakes made. The nil hypothesis makes none.
// Its methods return a new hypothesis, and leave it as it is.
type Hypothesis []Cause

// Making builds the hypothesis that has the given causes.
func Making(causes ...Cause) Hypothesis {
	return Hypothesis(nil).With(causes...)
}

// With adds causes. A narrow one acts after a wide one of the same dial.
func (h Hypothesis) With(causes ...Cause) Hypothesis {
	all := slices.Concat(h, causes)
	slices.SortStableFunc(all, func(a, b Cause) int {
		if a.Dial != b.Dial {
			return cmp.Compare(a.Dial.order, b.Dial.order)
		}
		return cmp.Compare(a.Place.Conditions(), b.Place.Conditions())
	})
	return all
}

// Without takes causes out.
func (h Hypothesis) Without(causes ...Cause) Hypothesis {
	return slices.DeleteFunc(slices.Clone(h), func(c Cause) bool { return slices.Contains(causes, c) })
}

// Turned gives cause i another value.
func (h Hypothesis) Turned(i int, value float64) Hypothesis {
	turned := slices.Clone(h)
	turned[i].Value = value
	return turned
}

// Mistakes leaves out a lawful integration rule.
func (h Hypothesis) Mistakes() Hypothesis {
	return slices.DeleteFunc(slices.Clone(h), func(c Cause) bool { return !c.IsMistake() })
}

// FixesRule reports whether the hypothesis integrates by one rule, and not by any that is lawful.
func (h Hypothesis) FixesRule() bool {
	return slices.ContainsFunc(h, func(c Cause) bool { return c.Dial.is(aRule) })
}

// Penalty is the sum of its causes' penalties.
func (h Hypothesis) Penalty() float64 {
	sum := 0.0
	for _, c := range h {
		sum += c.Penalty()
	}
	return sum
}

// Change is a [model.Change].
func (h Hypothesis) Change(m *model.Model) {
	for i := range h {
		if h[i].Place == (model.Place{}) || h[i].Place.Covers(m.Place) {
			h[i].Dial.set(m, h[i].Value)
		}
	}
}

// Answer answers as a program with these mistakes would.
func (h Hypothesis) Answer(q protocol.Question) (protocol.Values, error) {
	calculation, err := model.Prepare(q)
	if err != nil {
		return nil, err
	}
	op, _ := protocol.Lookup(q.Op)
	out := protocol.Values{}
	for i, field := range op.Out {
		result := calculation.Result(model.Run{Change: h.Change, Output: i})
		out[field.Name] = result
		if field.Kind == protocol.Flag {
			out[field.Name] = result == 1
		}
	}
	return protocol.Read(op.Out, out, nil)
}
