package mistake

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/dslconform/dslconform/internal/diagnose/model"
	"github.com/dslconform/dslconform/reference"
)

// Cause is a dial at a wrong value, everywhere or in one place.
type Cause struct {
	Dial  *Dial
	Value float64
	Place model.Place
}

// Only is the cause made in one place.
func (c Cause) Only(place model.Place) Cause {
	c.Place = place
	return c
}

// Catalogued is the entry of the catalogue that the cause is, or nil. narrowed
// says that the cause is made in fewer places than the entry's advice implies.
func (c Cause) Catalogued() (m *Mistake, narrowed bool) {
	if m := mistakeOfForm()[c]; m != nil {
		return m, false
	}
	if c.Dial.kind == tableCell || c.Dial.kind == tableShift {
		return nil, false // each column has its own entries
	}
	m = mistakeOfForm()[c.Only(model.Place{})]
	return m, m != nil
}

// IsMistake is false for a lawful integration rule, which only goes with other causes.
func (c Cause) IsMistake() bool { return c.Dial.kind != lawfulRule }

// Movable reports whether the cause can be given another place. A form that
// the catalogue has in one place means nothing elsewhere.
func (c Cause) Movable() bool {
	if c.Dial.kind == shape {
		return mistakeOfForm()[c.Only(model.Place{})] != nil
	}
	return !c.Dial.isRule
}

// Restates reports whether a cause that gives the same answers as other adds
// nothing to it: it is the same dial, or only says what other does to a value.
func (c Cause) Restates(other Cause) bool {
	otherMistake, otherIsNarrowed := other.Catalogued()
	if m, narrowed := c.Catalogued(); m != nil {
		return narrowed && otherMistake != nil && !otherIsNarrowed
	}
	// Many a slip makes a crosstalk vanish, but only one of them is as plain as not hearing it.
	if other.changesWhatIsHeard() && !c.changesWhatIsHeard() && !strings.HasSuffix(c.Dial.Name, "-left-out") {
		return true
	}
	isVaguer := c.Dial.kind == general && (otherMistake != nil || other.Dial.kind != general)
	return c.Dial.Name == other.Dial.Name || isVaguer && c.Clause() == other.Clause()
}

// OnlySwitchesOff reports whether any value will do that is extreme enough, as for one that makes a term vanish.
func (c Cause) OnlySwitchesOff(within Span) bool {
	return within != Span{} && (within.Low <= c.Dial.Span.Low || within.High >= c.Dial.Span.High)
}

// Name is what reports call the cause.
func (c Cause) Name() string {
	if m, _ := c.Catalogued(); m != nil {
		return m.Name
	}
	return c.Dial.Name
}

// Reading is the reading, such as "R7", if the cause is only another one.
func (c Cause) Reading() string {
	if m, narrowed := c.Catalogued(); m != nil && !narrowed {
		return m.Reading
	}
	return ""
}

// Clause is the clause that the cause breaks.
func (c Cause) Clause() string {
	m, narrowed := c.Catalogued()
	where := c.whereWrong()
	if c.changesWhatIsHeard() {
		where.Timing = model.Synchronous // each receiver's clause gives its rule for both timings
	}
	switch {
	case m == nil:
		return ClauseWithin(c.Dial.Clause, where)
	case narrowed:
		return ClauseWithin(m.Clause, where)
	}
	return m.Clause
}

func (c Cause) changesWhatIsHeard() bool {
	return c.Name() == "noise-rule" || strings.HasPrefix(c.Name(), "synchronous-")
}

// ClauseForISDN is the clause of a cause that shows in ISDN's SNR alone.
func (c Cause) ClauseForISDN() string {
	if c.changesWhatIsHeard() {
		return "3.1"
	}
	if m, narrowed := c.Catalogued(); m != nil && !narrowed {
		return m.Clause
	}
	if strings.HasPrefix(c.Dial.Name, "signal-gain-") {
		return "1.1" // ISDN's equaliser undoes the signal's loss
	}
	c.Place.Receiver = reference.ReceiverISDN
	return c.Clause()
}

// ClauseWithin finds the clause that takes over from a general one in a place.
func ClauseWithin(clause string, place model.Place) string {
	ownNoiseRule := clause == "2.3" && place.Timing == model.Synchronous
	isRate := clause == "4.4" || clause == "4.6"
	isAnnexC := strings.HasPrefix(string(place.Receiver), string(model.AnnexC)) ||
		place.Annex == reference.AnnexCDBM || place.Annex == reference.AnnexCFBM
	switch {
	case clause == "1.3" && place.Receiver == reference.ReceiverISDN:
		return "3.2" // ISDN has no tones, but a grid of frequencies
	case ownNoiseRule && place.Receiver == reference.ReceiverISDN:
		return "3.1"
	case ownNoiseRule && place.Receiver == reference.ReceiverAnnexA:
		return "4.1"
	case ownNoiseRule && isAnnexC:
		return "4.5"
	case isRate && place.Annex == reference.AnnexCFBM:
		return "4.7"
	case isRate && (place.Annex == reference.AnnexCDBM || place.Receiver == model.AnnexC):
		return "4.6"
	case (clause == "6.1" || clause == "6.2") && place.Placement == reference.AdjacentQuad:
		return "6.3"
	}
	return clause
}

// Advice says what is wrong, and what is right. If the value is known
// only to lie in a span, it says so.
func (c Cause) Advice(within Span) string {
	m, narrowed := c.Catalogued()
	advice := c.sentence(within != Span{})
	if m != nil {
		advice = m.Advice
	}
	if where := c.whereWrong(); where != (model.Place{}) && (m == nil || narrowed) {
		advice += " This is so only " + where.String() + "."
	}
	if within != (Span{}) {
		advice += " The answers put the value anywhere from " + c.Dial.Spell(within.Low) + " to " + c.Dial.Spell(within.High) + "."
	}
	return advice
}

// whereWrong narrows the place of a table's cell to the columns in which its value is not the right one.
func (c Cause) whereWrong() model.Place {
	where, wrong := c.Place, columnsIn(c.Place)
	wrong = slices.DeleteFunc(wrong, func(column model.Place) bool { return c.Dial.RightIn(column) == c.Value })
	if c.Dial.kind != tableCell || len(wrong) == 0 {
		return where
	}
	first := wrong[0]
	allShare := func(part model.Place) bool {
		return !slices.ContainsFunc(wrong, func(column model.Place) bool { return !part.Covers(column) })
	}
	if c.Dial.Clause != "4.2" {
		if allShare(model.Place{Placement: first.Placement}) {
			where.Placement = first.Placement
		}
		return where
	}
	if allShare(model.Place{System: first.System}) {
		where.System = first.System
	}
	if allShare(model.Place{Direction: first.Direction}) {
		where.Direction = first.Direction
	}
	return where
}

func (c Cause) sentence(approximate bool) string {
	value := c.Dial.Spell(c.Value)
	var rights []string
	for _, right := range c.rights() {
		rights = append(rights, WithUnit(right, c.Dial.Unit))
	}
	if slices.Contains(rights, value) { // they differ only after the sixth digit
		value = strings.TrimSpace(strconv.FormatFloat(c.Value, 'g', -1, 64) + " " + c.Dial.Unit)
	}
	if approximate {
		value = "about " + value
	}
	return strings.NewReplacer("{value}", value, "{right}", strings.Join(rights, " or ")).Replace(c.Dial.says)
}

// rights lists the method's values that the cause replaces.
func (c Cause) rights() []float64 {
	return slices.DeleteFunc(c.Dial.rightsIn(c.Place), func(right float64) bool { return right == c.Value })
}

// Figures gives the value in the program and in the method. Either is nil where there is none.
func (c Cause) Figures() (measured, expected *float64) {
	if c.Dial.kind == shape || c.Dial.kind == choice || c.Dial.kind == placementChoice {
		return nil, nil
	}
	if !math.IsInf(c.Value, 0) {
		measured = &c.Value
	}
	if rights := c.rights(); len(rights) > 0 {
		expected = &rights[0]
	}
	return measured, expected
}

// Spell writes a value of the dial as its sentence does.
func (d *Dial) Spell(value float64) string {
	if d.spell != nil {
		return d.spell(value)
	}
	return WithUnit(value, d.Unit)
}

// WithUnit writes a number to six digits, and then its unit.
func WithUnit(value float64, unit string) string {
	digits := strconv.FormatFloat(value, 'g', 6, 64)
	if size := math.Abs(value); size >= 1e5 && size < 1e9 {
		digits = strconv.FormatFloat(math.Round(value), 'f', 0, 64)
	}
	if value == 1 && !strings.Contains(unit, "/") {
		unit = strings.TrimSuffix(unit, "s")
	}
	return strings.TrimSpace(digits + " " + unit)
}
