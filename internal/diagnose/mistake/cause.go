package mistake

import (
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
	return !c.Dial.is(aRule)
}

// Restates reports whether a cause that gives the same answers as other adds
// nothing to it: it is the same dial, or only says what other does to a value.
func (c Cause) Restates(other Cause) bool {
	otherMistake, otherIsNarrowed := other.Catalogued()
	if m, narrowed := c.Catalogued(); m != nil {
		return narrowed && otherMistake != nil && !otherIsNarrowed
	}
	// Many a slip makes a crosstalk vanish, but only one of them is as plain as not hearing it.
	if other.Dial.is(aNoiseRule) && !c.Dial.is(aNoiseRule) && !c.Dial.is(anOmission) {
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
	if c.Dial.is(aNoiseRule) {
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

// ClauseForISDN is the clause of a cause that shows in ISDN's SNR alone.
func (c Cause) ClauseForISDN() string {
	if c.Dial.is(aNoiseRule) {
		return "3.1"
	}
	if m, narrowed := c.Catalogued(); m != nil && !narrowed {
		return m.Clause
	}
	if c.Dial.is(ofTheSignalGain) {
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
