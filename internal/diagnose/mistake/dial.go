package mistake

import (
	"cmp"
	"math"
	"slices"
	"sync"

	"github.com/dslconform/dslconform/internal/diagnose/model"
	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/reference"
)

// Dial is something in the model that a program can have at a wrong value.
type Dial struct {
	// Name is what reports call it. Dials that say the same in other units, or
	// differ in a detail, share a name.
	Name   string
	Clause string
	Unit   string
	// Input, if not empty, is the input that a program with this dial turned ignores.
	Input string
	// Otherwise, if not empty, says what else would give the answers of a measured shape, in OtherClauses.
	Otherwise    language.Text
	OtherClauses []string

	// A dial has either a Span, in which it is measured, or Values, which are tried.
	Span   Span
	Values []float64

	key      string // tells dials of one name apart
	kind     kind
	order    int                                                   // dials that change one value act in this order
	says     language.Format                                       // a sentence, with {value} and {right} in it
	about    []any                                                 // the values for the verbs of says
	spell    func(value float64) language.Text                     // nil writes a number and its unit
	withSign func(value float64, size language.Text) language.Text // set by spellBySize
	set      func(m *model.Model, value float64)
	right    func(m *model.Model) float64 // nil if the method has no such number
	traits   trait
}

// trait is a fact about a dial that the logic needs, so that it never has to look at a name.
type trait int

const (
	aJoin           trait = 1 << iota // it changes a curve between its values
	aRule                             // it fixes ISDN's integration rule
	aNoiseRule                        // it changes which crosstalk a receiver has
	aFactor                           // it multiplies a quantity
	aTermOfASum                       // it changes a crosstalk only where that is added to the noise
	anOmission                        // it makes a quantity 0
	aToneNumber                       // only its whole values mean anything
	ofBothBitmaps                     // it changes the weights of both of Annex C's bitmaps
	ofTheSignalGain                   // it changes the line's gain for the signal, and not for FEXT
)

func (d *Dial) is(t trait) bool { return d.traits&t != 0 }

func (d *Dial) being(t trait) *Dial {
	d.traits |= t
	return d
}

// kind is how likely a dial is, beside others that give the same answers.
type kind int

const (
	shape           kind = iota // a form of the catalogue, with no value
	choice                      // one of a few ways, numbered
	placementChoice             // the placement that a table was made for
	userData                    // an input that the maker of a table supplied
	tableCell                   // a cell of the specification's tables
	tableShift                  // the same error in every column of a table
	constant                    // a number of its formulas
	general                     // any other change to a value on its way
	lawfulRule                  // a rule of integration that is no mistake
)

// Span is the values that a dial may have.
type Span struct {
	Low, High   float64
	Logarithmic bool
}

func from(low, high float64) Span { return Span{Low: low, High: high} }

func decades(low, high float64) Span { return Span{Low: low, High: high, Logarithmic: true} }

// Continuous reports whether the dial is measured, and not tried value by value.
func (d *Dial) Continuous() bool { return d.Span != Span{} }

// IsAConstant reports whether the dial measures a number that stands in the method.
func (d *Dial) IsAConstant() bool {
	return d.Continuous() && (d.kind == constant || d.kind == tableCell)
}

// CountsTones reports whether only whole values of the dial mean anything.
func (d *Dial) CountsTones() bool { return d.is(aToneNumber) }

// FixesRule reports whether the dial sets ISDN's integration rule.
func (d *Dial) FixesRule() bool { return d.is(aRule) }

// RightIn is the method's value in a place, or NaN if it has none.
func (d *Dial) RightIn(place model.Place) float64 {
	if d.right == nil {
		return math.NaN()
	}
	return d.right(model.New(place))
}

// Dials lists every dial.
func Dials() []*Dial { return dials() }

var dials = sync.OnceValue(func() []*Dial {
	all := slices.Concat(
		equaliserDials(), filterDials(), lineDials(), crosstalkDials(), noiseDials(), toneDials(),
		loadDials(), stoppingDials(), rateDials(), tableDials(), indexDials(), thinningDials(), gainDials(), stepDials(), generalDials(),
	)
	for i, dial := range all {
		dial.order = i + 1
	}
	return all
})

var dialsByKey = sync.OnceValue(func() map[string]*Dial {
	byKey := map[string]*Dial{}
	for _, dial := range slices.Backward(Dials()) {
		byKey[cmp.Or(dial.key, dial.Name)] = dial
	}
	return byKey
})

// number makes a dial of a number of the model, which also gives its right value.
func number(clause, name string, span Span, says language.Format, at func(*model.Model) *float64) *Dial {
	return &Dial{
		Name:   name,
		Clause: clause,
		Span:   span,
		kind:   constant,
		says:   says,
		set:    func(m *model.Model, value float64) { *at(m) = value },
		right:  func(m *model.Model) float64 { return *at(m) },
	}
}

// derived makes a dial of a number that the model holds in another form.
func derived(clause, name string, span Span, right float64, says language.Format, set func(*model.Model, float64)) *Dial {
	return &Dial{
		Name:   name,
		Clause: clause,
		Span:   span,
		kind:   constant,
		says:   says,
		set:    set,
		right:  func(*model.Model) float64 { return right },
	}
}

func (d *Dial) in(unit string) *Dial {
	d.Unit = unit
	return d
}

func (d *Dial) of(values ...any) *Dial {
	d.about = values
	return d
}

func (d *Dial) keyed(key string) *Dial {
	d.key = key
	return d
}

func (d *Dial) ofKind(k kind) *Dial {
	d.kind = k
	return d
}

func (d *Dial) among(values ...float64) *Dial {
	d.Span, d.Values = Span{}, values
	return d
}

// columns are the places in which a number of the method can differ.
var columns = []model.Place{
	{System: reference.G9921, Direction: reference.Downstream, Placement: reference.Unrestricted},
	{System: reference.G9921, Direction: reference.Upstream, Placement: reference.AdjacentQuad},
	{System: reference.G9922, Direction: reference.Downstream, Placement: reference.Unrestricted},
	{System: reference.G9922, Direction: reference.Upstream, Placement: reference.AdjacentQuad},
}

func columnsIn(place model.Place) []model.Place {
	within := model.Place{System: place.System, Direction: place.Direction, Placement: place.Placement}
	return slices.DeleteFunc(slices.Clone(columns), func(column model.Place) bool { return !within.Covers(column) })
}

// rightsIn lists the values that the method has within a place.
func (d *Dial) rightsIn(place model.Place) []float64 {
	var rights []float64
	for _, column := range columnsIn(place) {
		if right := d.RightIn(column); !math.IsNaN(right) && !slices.Contains(rights, right) {
			rights = append(rights, right)
		}
	}
	return rights
}
