package mistake

import (
	"cmp"
	"slices"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/diagnose/model"
)

// Program is the method with some mistakes made. The nil program makes none.
// Its methods return a new program, and leave it as it is.
type Program []Cause

// Making builds the program that has the given causes.
func Making(causes ...Cause) Program {
	return Program(nil).With(causes...)
}

// With adds causes. A narrow one acts after a wide one of the same dial.
func (p Program) With(causes ...Cause) Program {
	all := slices.Concat(p, causes)
	slices.SortStableFunc(all, func(a, b Cause) int {
		if a.Dial != b.Dial {
			return cmp.Compare(a.Dial.order, b.Dial.order)
		}
		return cmp.Compare(a.Place.Conditions(), b.Place.Conditions())
	})
	return all
}

// Without takes causes out.
func (p Program) Without(causes ...Cause) Program {
	return slices.DeleteFunc(slices.Clone(p), func(c Cause) bool { return slices.Contains(causes, c) })
}

// Turned gives cause i another value.
func (p Program) Turned(i int, value float64) Program {
	turned := slices.Clone(p)
	turned[i].Value = value
	return turned
}

// Mistakes leaves out a lawful integration rule.
func (p Program) Mistakes() Program {
	return slices.DeleteFunc(slices.Clone(p), func(c Cause) bool { return !c.IsMistake() })
}

// FixesRule reports whether the program integrates by one rule, and not by any that is lawful.
func (p Program) FixesRule() bool {
	return slices.ContainsFunc(p, func(c Cause) bool { return c.Dial.isRule })
}

// Doubt is the sum of its causes' doubts.
func (p Program) Doubt() float64 {
	sum := 0.0
	for _, c := range p {
		sum += c.Doubt()
	}
	return sum
}

// Change is a [model.Change].
func (p Program) Change(m *model.Model) {
	for i := range p {
		if p[i].Place == (model.Place{}) || p[i].Place.Covers(m.Place) {
			p[i].Dial.set(m, p[i].Value)
		}
	}
}

// Answer answers as a program with these mistakes would.
func (p Program) Answer(q protocol.Question) (protocol.Values, error) {
	calculation, err := model.Prepare(q)
	if err != nil {
		return nil, err
	}
	op, _ := protocol.Lookup(q.Op)
	out := protocol.Values{}
	for i, field := range op.Out {
		result := calculation.Result(model.Run{Change: p.Change, Output: i})
		out[field.Name] = result
		if field.Kind == protocol.Flag {
			out[field.Name] = result == 1
		}
	}
	return protocol.Read(op.Out, out, nil)
}
