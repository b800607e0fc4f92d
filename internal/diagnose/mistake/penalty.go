package mistake

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/dslconform/dslconform/internal/diagnose/model"
)

// Among causes that give the same answers, the one with the smallest complexity penalty is told
// first. These weights only rank such causes: none makes a cause fit. The unit is arbitrary.
const (
	// penaltyOfAnyCause is large enough that one cause with a few extra digits beats two round ones.
	penaltyOfAnyCause = 4
	// penaltyOfADigit lets two extra digits outweigh the step from a constant to a general change.
	penaltyOfADigit = 0.6
	// penaltyOfAPlace is for each condition. It prefers "everywhere" to "only upstream" at the cost of two digits.
	penaltyOfAPlace = 1.2
	// penaltyOfAnOddPlace is added for a condition that has nothing to do with the clause.
	penaltyOfAnOddPlace = 2.4
	// penaltyOfATerm prefers "your NEXT is too large" to "the NEXT in your sum is too large", unless `next` is right.
	penaltyOfATerm = 2.1
	// mostDigitsOfAFactor lets a plain factor win where no constant comes out round.
	mostDigitsOfAFactor = 2
)

// penaltyOfKind prefers a known mistake to a table's own data, that to a constant, and a constant to a general change.
var penaltyOfKind = map[kind]float64{placementChoice: -1.5, userData: 0.1, tableCell: 0.9, choice: 1, constant: 1, tableShift: 2, general: 2}

// Penalty is the cause's complexity penalty: the larger it is, the less likely the cause.
func (c Cause) Penalty() float64 {
	if !c.IsMistake() {
		return 0
	}
	m, narrowed := c.Catalogued()
	if m != nil && !narrowed {
		return penaltyOfAnyCause
	}
	penalty := penaltyOfAnyCause + penaltyOfAPlace*c.conditions()
	if c.isInAnOddPlace() {
		penalty += penaltyOfAnOddPlace
	}
	if m != nil {
		return penalty
	}
	if c.Dial.is(aTermOfASum) {
		penalty += penaltyOfATerm
	}
	digits := c.extraDigits()
	if c.Dial.is(aFactor) {
		digits = min(digits, mostDigitsOfAFactor)
	}
	return penalty + penaltyOfKind[c.Dial.kind] + penaltyOfADigit*float64(digits)
}

// conditions counts those of the cause's place. One that the right value depends on too counts half.
func (c Cause) conditions() float64 {
	var own model.Place
	switch {
	case c.Dial.kind == tableCell:
		own = model.Place{System: c.Place.System, Direction: c.Place.Direction}
	case c.Dial.is(aNoiseRule):
		own = model.Place{Receiver: c.Place.Receiver, Timing: c.Place.Timing}
	}
	return float64(c.Place.Conditions()) - float64(own.Conditions())/2
}

// isInAnOddPlace is true of a cause that depends on a choice which has nothing to do with it.
func (c Cause) isInAnOddPlace() bool {
	isCrosstalk := slices.Contains([]string{"2.1", "2.2", "2.4"}, c.Clause())
	isNoiseRule := slices.Contains([]string{"2.3", "3.1", "4.1", "4.5"}, c.Clause())
	goesWithTiming := isNoiseRule || c.Dial.Input == "disturber.ohm" // a synchronous disturber is taken for ISDN
	switch {
	case c.Place.Timing != "" && !goesWithTiming:
		return true
	case isCrosstalk, isNoiseRule:
		return c.Place.Annex != "" // DBM and FBM hear the same
	}
	if isOfATone := slices.Contains([]string{"1.3", "1.4", "4.2", "4.3"}, c.Clause()); isOfATone {
		return c.Place.Annex != "" || c.Place.Receiver != "" && c.Place.Receiver != model.ADSL // every annex loads a tone alike
	}
	return c.Place == inFBM && c.Dial.is(ofBothBitmaps)
}

// extraDigits is how much less round the value is than the right one. People
// mistype a round number as another, and a long one is the mark of a coincidence.
func (c Cause) extraDigits() int {
	if !c.Dial.Continuous() {
		return 0
	}
	usual := 1
	for _, right := range c.Dial.rightsIn(model.Place{}) {
		usual = max(usual, min(Digits(right), 3))
	}
	return max(c.digitsToType()-usual, 0)
}

// digitsToType is the value's significant digits, corrected for what people really write.
func (c Cause) digitsToType() int {
	digits, size := Digits(c.Value), math.Abs(c.Value)
	isTiny := size > 0 && size < 0.01
	isPowerOfTen := strings.HasPrefix(strconv.FormatFloat(size, 'e', -1, 64), "1e")
	switch {
	case math.Mod(size, 1) == 0.5 && c.Dial.kind == tableCell:
		return digits - 1 // the tables of other standards have halves
	case isTiny && !c.Dial.Span.Logarithmic:
		return digits + int(-math.Log10(size)) - 1 // the zeros after the point
	case isTiny && size < 1e-6 && c.Dial.kind == general && !isPowerOfTen:
		return digits + 1 // a guard is a power of ten
	}
	return digits
}

// IsOdd reports whether the value has more digits than anybody would type.
func (c Cause) IsOdd() bool {
	m, _ := c.Catalogued()
	return m == nil && c.extraDigits() >= 2
}

// IsPlain reports whether the cause is of a kind that people make: an entry of the catalogue, an
// ignored input, or a number of the method mistyped. Any other may only imitate the real mistake.
func (c Cause) IsPlain() bool {
	// A mistyped number stays near the right one. Wider limits take the effect of a wrong operator for a
	// typing error (case seed-1-10). Narrower ones miss a moved decimal point, or another standard's figure.
	const mostTimes, mostDB = 10, 4
	if m, narrowed := c.Catalogued(); m != nil {
		return !narrowed
	}
	if c.IsOdd() || c.isInAnOddPlace() || c.Dial.kind == general || c.Dial.kind == choice {
		return false
	}
	rights := c.Dial.rightsIn(c.Place)
	return !c.Dial.Continuous() || c.Dial.kind == userData || rights == nil || slices.ContainsFunc(rights, func(right float64) bool {
		if c.Dial.Unit == "dB" || c.Dial.Unit == "dBm/Hz" && c.Dial.kind == tableCell {
			return math.Abs(c.Value-right) <= mostDB
		}
		return right == 0 || c.Value == 0 || c.Value/right >= 1.0/mostTimes && c.Value/right <= mostTimes
	})
}

// Digits counts a number's significant digits.
func Digits(value float64) int {
	mantissa, _, _ := strings.Cut(strconv.FormatFloat(math.Abs(value), 'e', -1, 64), "e")
	return len(strings.Replace(mantissa, ".", "", 1))
}

// Rank settles a tie in penalty: an entry's usual form comes first, and then the dials in their order.
func (c Cause) Rank() int {
	if m, narrowed := c.Catalogued(); m != nil && !narrowed {
		return slices.Index(m.forms, c) - len(Dials())
	}
	return c.Dial.order
}
