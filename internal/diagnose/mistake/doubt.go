package mistake

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/dslconform/dslconform/internal/diagnose/model"
)

// Among causes that give the same answers, the one with the least doubt is
// believed. These weights only rank such causes: none makes a cause fit.
const (
	doubtOfAnyCause   = 4 // so that one cause beats two
	doubtOfADigit     = 0.6
	doubtOfAnOddPlace = 2.4 // for a condition that has nothing to do with the clause
	doubtOfAPlace     = 1.2 // for each condition that narrows it
	// Where no constant comes out round, the factor is what can truly be said.
	mostDigitsOfAFactor = 2
)

var doubtOfKind = map[kind]float64{placementChoice: -1.5, userData: -0.7, tableCell: 0.9, choice: 1, constant: 1, tableShift: 2, general: 2}

// Doubt is how hard the cause is to believe.
func (c Cause) Doubt() float64 {
	if !c.IsMistake() {
		return 0
	}
	m, narrowed := c.Catalogued()
	if m != nil && !narrowed {
		return doubtOfAnyCause
	}
	doubt := doubtOfAnyCause + doubtOfAPlace*c.conditions()
	if c.isInAnOddPlace() {
		doubt += doubtOfAnOddPlace
	}
	if m != nil {
		return doubt
	}
	digits := c.extraDigits()
	if strings.HasSuffix(c.Dial.Name, "-scaled") {
		digits = min(digits, mostDigitsOfAFactor)
	}
	return doubt + doubtOfKind[c.Dial.kind] + doubtOfADigit*float64(digits)
}

// conditions counts those of the cause's place. One that the right value depends on too counts half.
func (c Cause) conditions() float64 {
	var own model.Place
	switch {
	case c.Dial.kind == tableCell:
		own = model.Place{System: c.Place.System, Direction: c.Place.Direction}
	case c.Dial.Name == "noise-rule":
		own = model.Place{Receiver: c.Place.Receiver, Timing: c.Place.Timing}
	}
	return float64(c.Place.Conditions()) - float64(own.Conditions())/2
}

// isInAnOddPlace is true of a cause that depends on a choice which has nothing to do with it.
func (c Cause) isInAnOddPlace() bool {
	isCrosstalk := slices.Contains([]string{"2.1", "2.2", "2.4"}, c.Clause())
	isNoiseRule := slices.Contains([]string{"2.3", "3.1", "4.1", "4.5"}, c.Clause())
	goesWithTiming := isNoiseRule || c.Dial.Input == "disturber.ohm" // a synchronous disturber is taken for ISDN
	isOfBothBitmaps := c.Dial.Name == "bitmap-shares" || c.Dial.Name == "symbols-in-all"
	switch {
	case c.Place.Timing != "" && !goesWithTiming:
		return true
	case isCrosstalk, isNoiseRule:
		return c.Place.Annex != "" // DBM and FBM hear the same
	}
	return c.Place == inFBM && isOfBothBitmaps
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

// IsPatchwork reports whether the causes bend one clause in many ways, or by odd amounts. A
// single formula's answers can fix two odd constants, and those of a whole calculation cannot.
func (p Program) IsPatchwork(inAWhole bool) bool {
	const mostBends = 2
	for _, first := range p {
		bends, oddBends, odd := 0, 0, 0
		for _, c := range p {
			isInOnePlace := c.Place.Covers(first.Place) || first.Place.Covers(c.Place)
			if c.Clause() != first.Clause() || !isInOnePlace {
				continue
			}
			if c.IsOdd() {
				odd++
			}
			if c.Dial.kind == general {
				bends++
			}
			if c.Dial.kind == general && c.IsOdd() {
				oddBends++
			}
		}
		if bends > mostBends || bends > 1 && oddBends > 0 || inAWhole && odd > 1 {
			return true
		}
	}
	return false
}

// IsAStopgap reports whether the cause is one that often stands in for another.
func (c Cause) IsAStopgap() bool {
	m, _ := c.Catalogued()
	return c.IsOdd() || m == nil && c.Dial.kind == general
}

// Digits counts a number's significant digits.
func Digits(value float64) int {
	mantissa, _, _ := strings.Cut(strconv.FormatFloat(math.Abs(value), 'e', -1, 64), "e")
	return len(strings.Replace(mantissa, ".", "", 1))
}

// Rank settles a tie in doubt: an entry's usual form comes first, and then the dials in their order.
func (c Cause) Rank() int {
	if m, narrowed := c.Catalogued(); m != nil && !narrowed {
		return slices.Index(m.forms, c) - len(Dials())
	}
	return c.Dial.order
}
