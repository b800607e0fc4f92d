// Package mistake names the ways in which programs get the method wrong.
//
// A [Dial] is anything in the model that can have a wrong value, and a [Cause]
// is a dial with its value. The catalogue holds the causes that are met so
// often that they have a name and advice of their own.
package mistake

import (
	"slices"
	"strings"
	"sync"

	"github.com/dslconform/dslconform/internal/diagnose/model"
	"github.com/dslconform/dslconform/internal/files/language"
)

// Mistake is one entry of the catalogue.
type Mistake struct {
	Name   string
	Clause string
	Advice language.Text // what went wrong, and how to correct it
	// Reading, such as "R7", marks an entry that agrees with the text and not with our reading of it.
	Reading string
	forms   []Cause
}

// Forms lists the ways of making the mistake, the usual one first.
func (m *Mistake) Forms() []Cause { return m.forms }

// Catalogue lists every mistake in order of clause.
func Catalogue() []*Mistake { return catalogue() }

// Find finds a mistake of the catalogue by name, or returns nil.
func Find(name string) *Mistake {
	for _, m := range Catalogue() {
		if m.Name == name {
			return m
		}
	}
	return nil
}

var catalogue = sync.OnceValue(func() []*Mistake {
	all := slices.Concat(
		equaliserMistakes(), filterMistakes(), stepMistakes(), verdictMistakes(), lineMistakes(),
		crosstalkMistakes(), noiseMistakes(), receiverMistakes(), toneMistakes(), gapMistakes(),
		loadMistakes(), loopMistakes(), rateMistakes(), tableMistakes(), otherReadings(),
	)
	slices.SortStableFunc(all, func(a, b *Mistake) int { return strings.Compare(a.Clause, b.Clause) })
	return all
})

var mistakeOfForm = sync.OnceValue(func() map[Cause]*Mistake {
	byForm := map[Cause]*Mistake{}
	for _, m := range Catalogue() {
		for _, form := range m.forms {
			byForm[form] = m
		}
	}
	return byForm
})

func entry(clause, name string, advice language.Format, forms ...Cause) *Mistake {
	return wordedEntry(clause, name, language.Sprintf(advice), forms...)
}

func wordedEntry(clause, name string, advice language.Text, forms ...Cause) *Mistake {
	return &Mistake{Name: name, Clause: clause, Advice: advice, forms: forms}
}

// form is a cause that is no dial's value, but a change in the shape of a formula.
func form(change func(*model.Model)) Cause {
	return Cause{Dial: &Dial{kind: shape, set: func(m *model.Model, _ float64) { change(m) }}}
}

// formIn is a form that means something only in one place. It can still be narrowed, as to one direction.
func formIn(place model.Place, change func(*model.Model)) Cause {
	return form(func(m *model.Model) {
		if place.Covers(m.Place) {
			change(m)
		}
	})
}

// StaleGain is a line whose loss is always that of one length.
func StaleGain(lengthM float64) Cause { return turned("loss-length-fixed", lengthM) }

// DoubledCrosstalk shows whether an answer depends on the crosstalk at all.
func DoubledCrosstalk() Cause { return turned("crosstalk-scaled", 2) }

// turned is the dial of that key at a value.
func turned(key string, value float64) Cause {
	return Cause{Dial: dialsByKey()[key], Value: value}
}
