package vocabulary

import (
	"strings"
	"unicode/utf8"

	"github.com/dslconform/dslconform/internal/files/lazy"
)

// Mention is a unit within some text.
type Mention struct {
	Unit
	Start int // in bytes
	// IsFigure says that the unit belongs to a number there, as in "up to 5 km", and so not to a table's numbers.
	IsFigure bool
}

// unknownPrefix is a letter that must not be dropped from the unit after it, as in fW/Hz, or in a µ that was garbled.
// The dB of dB(W/Hz) is one too.
var unknownPrefix = lazy.Compile(`[\p{Latin}\p{Greek}\p{Cyrillic}\x{ff61}-\x{ff9f}\x{fffd}?]$|[(\[]\pL$|dB ?\($`)

// Mentions lists the units of this kind in some text.
func (k Kind) Mentions(text string) []Mention {
	var mentions []Mention
	for _, match := range spellings[k].pattern().FindAllStringSubmatchIndex(text, -1) {
		var parts []string
		for group := 4; group < len(match); group += 2 {
			parts = append(parts, strings.ToLower(text[max(match[group], 0):max(match[group+1], 0)]))
		}
		unit := Unit{Kind: k, Name: text[match[2]:match[3]], Size: spellings[k].size(parts)}
		unit.InDecibels = k == Spectrum && strings.HasPrefix(parts[0], "db")
		mayHavePrefix := k >= Resistance || k == Spectrum && !unit.InDecibels
		if unit.Size > 0 && (!mayHavePrefix || !unknownPrefix.MatchString(text[max(match[2]-2*utf8.UTFMax, 0):match[2]])) {
			mentions = append(mentions, Mention{Unit: unit, Start: match[2], IsFigure: FollowsNumber(text, match[2])})
		}
	}
	return mentions
}

// IsIn reports whether some text mentions a unit of this kind.
func (k Kind) IsIn(text string) bool { return k.Mentions(text) != nil }

// In finds the unit that a header or a title gives its numbers: the first of this kind that belongs to no figure.
func (k Kind) In(text string) (Unit, bool) {
	for _, mention := range k.Mentions(text) {
		if !mention.IsFigure {
			return mention.Unit, true
		}
	}
	return Unit{}, false
}

// Named reads text that is a unit of this kind and nothing else, but for brackets around it.
func (k Kind) Named(text string) (Unit, bool) {
	text = strings.Trim(text, "()[] ")
	if text == "" {
		return Unit{}, false
	}
	unit, found := k.In(text)
	if !found || unit.Name != text {
		return Unit{}, false
	}
	return unit, true
}

// SizeOf is the size of the unit that Named reads, or 0 if it reads none.
func (k Kind) SizeOf(text string) float64 {
	unit, _ := k.Named(text)
	return unit.Size
}

// UnitNamed is Named for a unit of any kind.
func UnitNamed(text string) (Unit, bool) {
	for kind := Frequency; kind <= Capacitance; kind++ {
		if unit, found := kind.Named(text); found {
			return unit, true
		}
	}
	return Unit{}, false
}

var endsInASystem = lazy.Compile(`992\.?\d *$`)

// FollowsNumber reports whether a number stands just before an index of some text. The name G.992.1 is no number.
func FollowsNumber(text string, index int) bool {
	before := strings.TrimRight(text[:index], " ")
	return before != "" && strings.ContainsAny(before[len(before)-1:], "0123456789") && !endsInASystem.MatchString(before)
}

// HasUnit reports whether a header gives its numbers a unit of any kind.
func HasUnit(header string) bool {
	for kind := Frequency; kind <= Capacitance; kind++ {
		if unit, found := kind.In(header); found && unit.Name != "M" { // which may be mega
			return true
		}
	}
	return false
}
