package working

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/dslconform/dslconform/internal/files/lazy"
	"github.com/dslconform/dslconform/internal/files/table"
	"github.com/dslconform/dslconform/internal/files/vocabulary"
	"github.com/dslconform/dslconform/reference"
)

// unit converts a column's figures to Hz, dB/km, W/Hz, bits or a power ratio.
type unit struct {
	vocabulary.Unit
	isLoss      bool // the figure is the inverse, as a loss is of |H|²
	isAmplitude bool // the figure is the square root, as |H| is of |H|²
	isAssumed   bool // the file does not name it
}

func (u unit) exponent() float64 {
	switch {
	case u.isLoss:
		return -1
	case u.isAmplitude:
		return 2
	}
	return 1
}

func (u unit) toBase(figure float64) float64 {
	if u.isAmplitude {
		figure = max(figure, 0)
	}
	return math.Pow(u.ToBase(figure), u.exponent())
}

func (u unit) fromBase(value float64) float64 {
	figure := math.Pow(value, 1/u.exponent()) / u.Size
	if u.InDecibels {
		return reference.ToDB(figure)
	}
	return figure
}

var (
	plainNumber = vocabulary.Unit{Size: 1}
	decibels    = vocabulary.Unit{Kind: vocabulary.Loss, Name: "dB", Size: 1, InDecibels: true}
)

// writtenUnit is what a header, or the cells under it, say of their unit.
type writtenUnit struct {
	vocabulary.Unit        // zero if they name none that is known
	isLinear        bool   // they say that it is not dB
	unknown         string // a unit that cannot be converted
}

func (w writtenUnit) isWritten() bool { return w != writtenUnit{} }

var (
	linearWord = lazy.Compile(`(?i)(?:^|[^a-z])(?:lin(?:ear)?|ratio)(?:$|[^a-z])|真[数値]|線形|リニア|倍|[(\[](?:-|比|v/v|w/w)[)\]]`)
	camelHump  = lazy.Compile(`([a-z]{2})([A-Z][a-z])`)
	argument   = lazy.Compile(`\((?:f ?[ik]?|[ik])\)`)
	// formulaSigns writes the signs of a formula in one way, and drops those that tell nothing.
	formulaSigns = strings.NewReplacer("²", "2", "₂", "2", "⁻", "-", "^", "", "**", "", "×", "*", "·", "*", "・", "*",
		"(", " ", ")", " ", "[", " ", "]", " ", "{", "", "}", "", ",", " ", ":", " ")
)

// plainName puts a header in the form that its words are looked for in.
func plainName(text string) string {
	text = strings.ToLower(camelHump.ReplaceAllString(strings.ReplaceAll(text, "_", " "), "$1 $2"))
	text = argument.ReplaceAllString(strings.ReplaceAll(text, "f(f)", " filter"), "")
	return strings.Trim(strings.Join(strings.Fields(formulaSigns.Replace(text)), " "), "/ ")
}

func parseHeader(text string) header {
	h := splitUnit(text)
	h.direction = cmp.Or(directionIn(text), directionIn(h.name))
	return h
}

func splitUnit(text string) header {
	for _, kind := range []vocabulary.Kind{vocabulary.Spectrum, vocabulary.Attenuation, vocabulary.Frequency, vocabulary.Loss} {
		mentions := kind.Mentions(text)
		// The 2 of "|H|^2 dB" is no figure, but "at 160 kHz" has one.
		mentions = slices.DeleteFunc(mentions, func(m vocabulary.Mention) bool { return m.IsFigure && kind == vocabulary.Frequency })
		if len(mentions) == 0 {
			continue
		}
		last := mentions[len(mentions)-1]
		h := header{name: plainName(text[:last.Start] + " " + text[last.Start+len(last.Name):]), unit: writtenUnit{Unit: last.Unit}}
		if vocabulary.IsScaled(text[last.Start:]) || scaleBefore.MatchString(text[:last.Start]) {
			h.unit = writtenUnit{unknown: text}
		}
		return h
	}
	h := header{name: plainName(linearWord.ReplaceAllString(text, " ")), unit: writtenUnit{isLinear: linearWord.MatchString(text)}}
	if other := vocabulary.AnyUnitOfLevel(text); other != "" && !h.unit.isLinear && !strings.HasPrefix(other, "dBit") { // as in loadedBits
		h.name, h.unit.unknown = plainName(strings.Replace(text, other, " ", 1)), other
	}
	return h
}

// scaleBefore is a factor just before a unit, as in "NEXT (1e-18 W/Hz)".
var scaleBefore = lazy.Compile(`[(\[] ?[×x*]? ?\d[-+\d.eE^⁻⁰¹²³⁴-⁹]* ?$`)

// take notes the unit that a cell has beside its number.
func (w *writtenUnit) take(figure table.Quantity) error {
	name := cmp.Or(figure.Suffix, figure.Hint)
	if name == "" || countWord.MatchString(name) {
		return nil
	}
	own, isKnown := vocabulary.UnitNamed(name)
	if !isKnown || w.Size != 0 && !w.Equals(own) {
		return fmt.Errorf("the unit %q is not known, or is not that of the rest of its column", name)
	}
	w.Unit = own
	return nil
}

var countWord = lazy.Compile(`(?i)^bits?$`)

var (
	unitOfKind = map[dimension]vocabulary.Kind{
		hertz: vocabulary.Frequency, perLength: vocabulary.Attenuation, density: vocabulary.Spectrum, ratio: vocabulary.Loss,
	}
	unitsWanted = map[dimension]string{
		count: "no unit", hertz: "Hz or kHz", perLength: "dB/km", density: "W/Hz, mW/Hz or dBm/Hz", ratio: "dB, or none for a ratio",
	}
)

// unitsFor lists the units that a column can be in, if it holds a quantity. The likeliest comes first.
func (c *column) unitsFor(q quantity) ([]unit, error) {
	written, d := c.header.unit, factsOf[q].dimension
	isDB := written.Kind == vocabulary.Loss
	if strings.EqualFold(written.unknown, "dBm") && (d == count || d == density) {
		written.unknown = "" // it is Annex C's DBM, or a level whose bandwidth is left open
	}
	if written.unknown != "" || written.Size != 0 && written.Kind != unitOfKind[d] || isDB && written.Size != 1 {
		return nil, fmt.Errorf("the unit of %s must be %s", q.Text(), unitsWanted[d])
	}
	var units []unit
	switch {
	case isDB:
		units = []unit{{Unit: decibels}}
	case written.Size != 0:
		units = []unit{{Unit: written.Unit}}
	case d == count || d == ratio && written.isLinear:
		units = []unit{{Unit: plainNumber}}
	case d == density && c.titledUnit.Size != 0 && c.titledUnit.InDecibels == c.assumedUnits(q)[0].InDecibels:
		units = []unit{{Unit: c.titledUnit}}
	default:
		for _, assumed := range c.assumedUnits(q) {
			units = append(units, unit{Unit: assumed, isAssumed: true})
		}
	}
	if q != gain {
		return units, nil
	}
	isNegative := slices.ContainsFunc(c.cells, func(figure cell) bool { return figure.value < 0 })
	for i := range units {
		// A loss that is written as a negative number is the gain.
		units[i].isLoss = units[i].InDecibels && c.header.has(lossWord, cableWord) && !isNegative
		units[i].isAmplitude = !units[i].InDecibels && c.header.has(amplitudeWord) && !c.header.has(squaredWord)
	}
	if !units[0].InDecibels && c.header.name == "h" {
		units = append(units, unit{Unit: plainNumber, isAmplitude: true, isAssumed: true})
	}
	return units, nil
}

// assumedUnits is for a column that names none. Its figures leave one or two, and the other columns then decide.
func (c *column) assumedUnits(q quantity) []vocabulary.Unit {
	largest := math.Inf(-1)
	for _, number := range c.numbers() {
		largest = max(largest, number.value)
	}
	name := "dB/km"
	switch d := factsOf[q].dimension; {
	case d == ratio && (largest < 0 || q == gain && c.header.has(lossWord) && largest > 1):
		return []vocabulary.Unit{decibels}
	case d == ratio && (q == gain || q.isForISDNOnly()):
		return []vocabulary.Unit{plainNumber}
	case d == ratio:
		return []vocabulary.Unit{decibels, plainNumber}
	case d == density && (largest < 0 || c.header.unit.unknown != ""):
		name = "dBm/Hz"
	case d == density:
		name = "W/Hz"
	case d == hertz && largest > reference.ToneSpacingHz:
		name = "Hz"
	case d == hertz && largest > reference.ToneSpacingHz/1000:
		name = "kHz"
	case d == hertz:
		name = "MHz"
	}
	assumed, _ := unitOfKind[factsOf[q].dimension].Named(name)
	return []vocabulary.Unit{assumed}
}

// unitInTitles finds a remark such as "powers in mW/Hz". A level with its number, as "-140 dBm/Hz", is none.
func unitInTitles(block *table.Block) vocabulary.Unit {
	for _, remark := range slices.Concat(table.TitlesIn(block.Titles), block.Remarks()) {
		if found, isNamed := vocabulary.Spectrum.In(remark); isNamed && !endsInANumber.MatchString(remark) {
			return found
		}
	}
	return vocabulary.Unit{}
}

var endsInANumber = lazy.Compile(`Hz\W*[-\d]`)

// directionIn finds the one direction that a text names.
func directionIn(text string) reference.Direction {
	switch down, up := vocabulary.Directions(text); {
	case down == up:
		return ""
	case down:
		return reference.Downstream
	}
	return reference.Upstream
}
