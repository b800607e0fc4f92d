// Package mistake is a catalogue of the ways in which programs get the method
// wrong. Tests use it to show that the vectors catch them, and diagnosis to
// name them.
package mistake

import (
	"slices"
	"strings"
	"sync"
)

// Mistake is one entry of the catalogue.
type Mistake struct {
	Name   string
	Clause string
	Advice string // what went wrong, and how to mend it
	forms  []change
}

// change makes a mistake in a model.
type change = func(*model)

func entry(clause, name, advice string, forms ...change) *Mistake {
	return &Mistake{name, clause, advice, forms}
}

// Form is one way of making a mistake. Most have only one, but a coarse step,
// say, can go with any integration rule.
type Form struct {
	*Mistake
	index int
}

// Forms lists the ways of making the mistake, the usual one first.
func (m *Mistake) Forms() []Form {
	forms := make([]Form, len(m.forms))
	for index := range forms {
		forms[index] = Form{m, index}
	}
	return forms
}

// Catalogue lists every mistake in order of clause.
var Catalogue = sync.OnceValue(func() []*Mistake {
	all := slices.Concat(equaliserMistakes(), lineMistakes(), crosstalkMistakes(), noiseMistakes(), bitMistakes(), rateMistakes(), tableMistakes())
	slices.SortStableFunc(all, func(a, b *Mistake) int { return strings.Compare(a.Clause, b.Clause) })
	return all
})
