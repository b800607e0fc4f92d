package mistake

import (
	"cmp"
	"math"

	"github.com/dslconform/dslconform/internal/diagnose/model"
	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/reference"
)

// quantity is a value on its way through the calculation. Its methods make the
// dials of the things that a program can do to any such value.
type quantity struct {
	clause, key, unit string
	words             language.Text
	// span is where a limit on the quantity, or a number in its place, may lie.
	span  Span
	sites func(*model.Model) []*model.Site
}

// dial puts the quantity's words in the place of the %s in says.
func (q quantity) dial(suffix string, says language.Format, span Span, change func(value float64) func(float64) float64) *Dial {
	return &Dial{
		Name:   q.key + "-" + suffix,
		Clause: q.clause,
		Unit:   q.unit,
		Span:   span,
		kind:   general,
		says:   says,
		about:  []any{q.words},
		set: func(m *model.Model, value float64) {
			for _, site := range q.sites(m) {
				site.Add(change(value))
			}
		},
	}
}

func (d *Dial) rightAt(value float64) *Dial {
	d.right = func(*model.Model) float64 { return value }
	return d
}

func times(factor float64) func(float64) float64 {
	return func(value float64) float64 { return factor * value }
}

func plus(amount float64) func(float64) float64 {
	return func(value float64) float64 { return value + amount }
}

func fixedAt(number float64) func(float64) float64 {
	return func(float64) float64 { return number }
}

// scaled measures a factor.
func (q quantity) scaled() []*Dial {
	const says = "%s is {value} times what it should be."
	return []*Dial{q.dial("scaled", says, decades(1e-12, 1e12), times).in("").rightAt(1).being(aFactor)}
}

// scaledPower measures a factor on a power, which may be round in dB or as it stands.
func (q quantity) scaledPower() []*Dial {
	inDB := q.dial("scaled", "%s is {value}.", from(-130, 130), func(db float64) func(float64) float64 {
		return times(reference.FromDB(db))
	})
	inDB.spellBySize("dB", "%s too high", "%s too low")
	return append(q.scaled(), inDB.in("dB").rightAt(0).keyed(q.key+"-scaled-in-db").being(aFactor))
}

// moved measures an offset of at most size.
func (q quantity) moved(size float64) []*Dial {
	dial := q.dial("moved", "%s is {value}.", from(-size, size), plus)
	dial.spellBySize(q.unit, "%s too high", "%s too low")
	return []*Dial{dial.rightAt(0)}
}

// guarded measures a small number added against division by zero.
func (q quantity) guarded() []*Dial {
	const says = "%s has {value} added, perhaps to avoid a 0; add nothing."
	return []*Dial{q.dial("guarded", says, q.span, plus).rightAt(0)}
}

// limited measures a floor and a ceiling.
func (q quantity) limited() []*Dial {
	atLeast := func(low float64) func(float64) float64 {
		return func(value float64) float64 { return max(value, low) }
	}
	atMost := func(high float64) func(float64) float64 {
		return func(value float64) float64 { return min(value, high) }
	}
	return []*Dial{
		q.dial("floor", "%s is never under {value}; the method has no such lower limit.", q.span, atLeast),
		q.dial("ceiling", "%s is never over {value}; the method has no such upper limit.", q.span, atMost),
	}
}

// limitedInDB measures a ceiling on a ratio, and a level under which it is dropped, where they are round in dB.
func (q quantity) limitedInDB() []*Dial {
	var all []*Dial
	for _, linear := range append(q.limited(), q.dropped()...) {
		dial := *linear
		dial.set = func(m *model.Model, db float64) { linear.set(m, reference.FromDB(db)) }
		dial.Span = from(reference.ToDB(q.span.Low), reference.ToDB(q.span.High))
		all = append(all, dial.in("dB").keyed(dial.Name+"-in-db"))
	}
	return all
}

// dropped measures a level under which the quantity is taken as nothing.
func (q quantity) dropped() []*Dial {
	const says = "%s is taken as 0 when it is under {value}; keep it, however small it is."
	return []*Dial{q.dial("dropped", says, q.span, func(low float64) func(float64) float64 {
		return func(value float64) float64 {
			if value < low {
				return 0
			}
			return value
		}
	})}
}

// fixed measures a number that is used in the quantity's place.
func (q quantity) fixed() []*Dial {
	return []*Dial{q.dial("fixed", "%s is always {value}; it should follow from the inputs.", q.span, fixedAt)}
}

// droppedAbove measures a level over which the quantity is taken as nothing.
func (q quantity) droppedAbove() []*Dial {
	const says = "%s is taken as 0 when it is over {value}; the method has no such limit."
	return []*Dial{q.dial("dropped-above", says, q.span, func(high float64) func(float64) float64 {
		return func(value float64) float64 {
			if value > high {
				return 0
			}
			return value
		}
	})}
}

// raised measures a power of the quantity, counted in units of one.
func (q quantity) raised(one float64) []*Dial {
	const says = "%s is raised to the power {value}; the power is {right}."
	dial := q.dial("raised", says, from(0.05, 4), func(power float64) func(float64) float64 {
		return func(value float64) float64 { return one * math.Exp(power*math.Log(value/one)) }
	})
	return []*Dial{dial.in("").rightAt(1)}
}

// defaulted measures a number that is used where an input is 0.
func (q quantity) defaulted() []*Dial {
	const says = "%s is taken as {value} when it is 0, as if it had not been given; use the 0."
	return []*Dial{q.dial("default-for-zero", says, q.span, func(number float64) func(float64) float64 {
		return func(value float64) float64 { return cmp.Or(value, number) }
	})}
}

// leftOut tries nothing in the quantity's place.
func (q quantity) leftOut() []*Dial {
	return []*Dial{q.dial("left-out", "%s is always 0, or is left out.", Span{}, fixedAt).among(0).ofKind(choice).being(anOmission)}
}

// ignored measures a number that is used in the place of an input.
func (q quantity) ignored(input string) []*Dial {
	const says = "your answers do not depend on %s, and behave as if it were always {value}."
	dial := q.dial("ignored", says, q.span, fixedAt).of(input).ofKind(constant)
	dial.Input = input
	return []*Dial{dial}
}
