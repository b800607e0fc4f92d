package working

import (
	"math"

	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/reference"
)

// meaning is one way to read a column.
type meaning struct {
	quantity quantity
	receiver reference.Receiver // empty unless the header names one of Annex C's bitmaps
	unit     unit
	rules    truncation // for partlyTruncated
}

// habits are what a file does in all its columns, and does not say.
type habits struct {
	cutsDigits bool // and does not round them
	otherScale bool // a power whose header leaves it open is in mW/Hz, and not W/Hz; or in dBm per tone, and not per Hz
	loadsNEXT  bool // a working of FBM loads the NEXT bitmap too
	timesStep  bool // ISDN's integrands are multiplied by the step in frequency
}

// series is a column that is read in one way.
type series struct {
	*column
	meaning
	habits habits
}

func (s *series) name() language.Text {
	name := s.quantity.Text()
	switch {
	case s.unit.isLoss:
		name = language.Sprintf("line loss")
	case s.unit.isAmplitude:
		name = language.Verbatim("|H|")
	}
	if s.receiver != "" {
		return language.Layout("%s (%s)", name, bitmapName(s.receiver))
	}
	return name
}

func bitmapName(receiver reference.Receiver) language.Text {
	if receiver == reference.ReceiverAnnexCNEXT {
		return language.Sprintf("NEXT bitmap")
	}
	return language.Sprintf("FEXT bitmap")
}

func (s *series) holdsWholeBits() bool { return s.quantity == bits || s.rules.roundsDown }

// at gives the values that a row's figure can stand for, in W/Hz, Hz, dB/km, bits or as a power ratio.
func (s *series) at(r *row) (written span, found bool) {
	c := s.cells[r.index]
	switch {
	case c.isBlank && s.quantity == bits:
		return exactly(0), true
	case c.isBlank:
		return span{}, false
	case math.IsNaN(c.value):
		return unknown, true
	case s.holdsWholeBits():
		return exactly(c.value), true
	}
	below, above := c.lastDigit/2, c.lastDigit/2
	switch {
	case s.habits.cutsDigits && math.Signbit(c.value):
		below, above = c.lastDigit, 0
	case s.habits.cutsDigits:
		below, above = 0, c.lastDigit
	}
	written = span{s.unit.toBase(c.value - below), s.unit.toBase(c.value), s.unit.toBase(c.value + above)}
	if s.unit.isLoss {
		written = written.reversed()
	}
	if scale := s.scale(r); scale != exactly(1) {
		return written.over(scale), true
	}
	return written, true
}

func (s *series) hasOtherScale() bool {
	return s.habits.otherScale && s.unit.isAssumed && factsOf[s.quantity].dimension == density
}

// scale is what the file's habits multiply a column by.
func (s *series) scale(r *row) span {
	scale := exactly(1)
	switch {
	case !s.hasOtherScale():
	case s.unit.InDecibels:
		scale = exactly(reference.ToneSpacingHz)
	default:
		scale = exactly(1000)
	}
	if s.habits.timesStep && (s.quantity == numerator || s.quantity == denominator) {
		scale = scale.times(r.widthHz)
	}
	return scale
}

// asWritten turns a value into the column's own unit.
func (s *series) asWritten(r *row, value float64) float64 {
	return s.unit.fromBase(value * s.scale(r).mid)
}
