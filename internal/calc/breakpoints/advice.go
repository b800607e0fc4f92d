package breakpoints

import (
	"fmt"
	"slices"
	"strings"

	"github.com/dslconform/dslconform/internal/files/lazy"
	"github.com/dslconform/dslconform/internal/files/table"
	"github.com/dslconform/dslconform/internal/files/vocabulary"
)

const usualCableName = "loss"

// example makes the header that a refusal suggests. It keeps what the file says, and fills in the rest.
type example struct {
	quantity *quantity
	// names has the header of each column that is wanted: as the user named it, or else the usual one.
	names []string
}

// readOrAdvise ends a refusal about the layout with a name under which the file can be read.
func readOrAdvise[Curves any](
	read func(string, []byte, Options) (Curves, error), name string, data []byte, options Options, e example,
) (Curves, error) {
	curves, refusal := read(name, data, options)
	if refusal == nil {
		return curves, nil
	}
	return curves, table.Adviser{
		IsValue: func(cell string) bool { return isValue(cell) && !isDate(cell) },
		Header:  e.header,
		Units:   "kHz for a frequency, and " + e.quantity.ours.Name + ", " + e.quantity.others,
		Read: func(name string) error {
			_, err := read(name, data, options)
			return err
		},
	}.Explain(name, data, refusal)
}

var isDate = lazy.Compile(`^\d{4}[-/.年]\d\d?[-/.月]\d\d?\b|^\d\d?[/:]\d\d?`).MatchString

func (e example) header(o table.Outline) []string {
	header := make([]string, len(o.Columns))
	var numeric []int
	for i, column := range o.Columns {
		if column.IsNumeric && !table.HeadsNotes(column.Header) {
			numeric = append(numeric, i)
		}
	}
	axis := slices.IndexFunc(numeric, func(i int) bool {
		return isFrequencyHeader(o.Columns[i].Header) && !strings.HasPrefix(o.Columns[i].First(), "-")
	})
	if axis < 0 {
		axis = slices.IndexFunc(numeric, func(i int) bool {
			column := o.Columns[i]
			return !strings.HasPrefix(column.First(), "-") && (len(numeric) == 2 || !column.CountsRows())
		})
	}
	if axis < 0 || len(numeric) < 2 {
		return nil
	}
	frequencies := o.Columns[numeric[axis]]
	unit := hertzOf(frequencies.Header, frequencies.Largest(), o.Texts)
	header[numeric[axis]] = "frequency (" + unit + ")"
	if toneHeader.MatchString(frequencies.Header) {
		header[numeric[axis]] = "tone"
	}
	if len(numeric) > axis+2 && startsWhereItEnded(frequencies, o.Columns[numeric[axis+1]]) {
		unit = hertzOf(frequencies.Header, o.Columns[numeric[axis+1]].Largest(), o.Texts)
		header[numeric[axis]], header[numeric[axis+1]] = "from ("+unit+")", "to ("+unit+")"
	}
	levels := slices.DeleteFunc(numeric, func(i int) bool {
		column := o.Columns[i]
		return header[i] != "" || isFrequencyHeader(column.Header) || len(numeric) > 2 && column.CountsRows()
	})
	if e.quantity == attenuation && e.nameConstants(o, levels, header) {
		return header
	}
	return e.nameLevels(o, levels, header)
}

func startsWhereItEnded(from, to table.Column) bool {
	return len(from.Cells) > 1 && from.Cells[1] == to.Cells[0] && from.Cells[0] != to.Cells[0]
}

// hertzOf takes the unit that the file gives. Failing that it goes by the size of the numbers, which end near 1 MHz.
func hertzOf(header string, largest float64, texts []string) string {
	if vocabulary.IsScaled(header) || countedHertz.MatchString(header) {
		return table.UnknownUnit
	}
	sizeHz, isStated := hertzIn(header)
	for i := 0; i < len(texts) && !isStated; i++ {
		sizeHz, isStated = hertzInProse(texts[i])
	}
	const mostMHz, mostKHz = 50, 50_000
	switch {
	case sizeHz == 1e9:
		return "GHz"
	case sizeHz == 1e6, !isStated && largest < mostMHz:
		return "MHz"
	case sizeHz == 1e3, !isStated && largest < mostKHz:
		return "kHz"
	}
	return "Hz"
}

// nameLevels gives each name to the column that has it or its direction, and the others to the first columns left.
func (e example) nameLevels(o table.Outline, levels []int, header []string) []string {
	levels = slices.DeleteFunc(levels, func(i int) bool {
		return len(levels) > 1 && !mayHeadLevels(o.Columns[i].Header) || e.quantity == attenuation && otherQuantityIn(o.Columns[i].Header) != ""
	})
	if len(levels) == 0 {
		return nil
	}
	texts := o.Texts
	for _, column := range o.Columns {
		texts = append(texts, slices.DeleteFunc([]string{column.Header, column.First()}, func(text string) bool {
			return !e.quantity.mayGiveUnit(text) && !e.quantity.ours.Kind.IsIn(text) || isFormula(text)
		})...)
	}
	names := e.names
	if len(levels) == 1 && len(names) == 2 && !e.isChosen() {
		names = []string{"PSD"}
		if named, _ := firstDirection(append([]string{o.Columns[levels[0]].Header}, o.Texts...)); named.isOne() {
			return nil // the other direction is missing, and no name supplies it
		}
	}
	for _, fits := range []func(name, header string) bool{
		func(name, header string) bool {
			return strings.Contains(table.Key(header), table.Key(table.Clean(name)))
		},
		func(name, header string) bool {
			return directionIn(name).isOne() && directionIn(name) == directionIn(vocabulary.AsMostLikelyMeant(header, texts))
		},
		func(name, header string) bool {
			return e.quantity.ours.Kind.IsIn(header) && !directionIn(header).isOne()
		},
		func(string, string) bool { return true },
	} {
		names = slices.DeleteFunc(slices.Clone(names), func(name string) bool {
			found := slices.IndexFunc(levels, func(i int) bool { return header[i] == "" && fits(name, o.Columns[i].Header) })
			if found >= 0 {
				header[levels[found]] = e.withUnit(name, o.Columns[levels[found]], texts)
			}
			return found >= 0
		})
	}
	return header
}

func (e example) isChosen() bool { return !slices.Equal(e.names, []string{"downstream", "upstream"}) }

func (e example) withUnit(name string, column table.Column, texts []string) string {
	if e.quantity.ours.Kind.IsIn(name) {
		return name
	}
	unit := e.unitOf(column.Header, texts)
	if slices.ContainsFunc(column.Cells, isFormula) {
		if stated := slices.IndexFunc(texts, givesHertz); stated >= 0 {
			unit += ", f in " + hertzOf("", 0, texts[stated:])
		}
	}
	isGain := e.quantity == attenuation && vocabulary.Attenuation.IsIn(column.Header) &&
		!slices.ContainsFunc(column.Cells, func(cell string) bool { return table.Roughly(cell) > 0 })
	if isGain {
		return fmt.Sprintf("%s (%s) (multiply by -1)", name, unit)
	}
	return fmt.Sprintf("%s (%s)", name, unit)
}

func givesHertz(text string) bool {
	_, found := hertzInProse(text)
	return found
}

var bandwidthFigure = lazy.Compile(`(?i)(?:rbw|bandwidth|帯域幅|分解能)\D{0,12}(\d+(?:\.\d+)?) ?([km]?hz)`)

// unitOf never puts an example in the place of something that the file says.
func (e example) unitOf(header string, texts []string) string {
	header = vocabulary.WithWordsApart(header)
	all := append([]string{header}, texts...)
	if vocabulary.IsScaled(header) || slices.ContainsFunc(texts, vocabulary.ScalesTable) {
		return table.UnknownUnit
	}
	if unit, isKnown := e.quantity.ours.Kind.In(header); isKnown {
		return unit.Name
	}
	var said []string
	for _, text := range all {
		unit, isKnown := e.quantity.ours.Kind.In(text)
		figure := bandwidthFigure.FindStringSubmatch(text)
		other := vocabulary.AnyUnitOfLevel(text)
		switch {
		case isKnown:
			said = append(said, unit.Name)
		case e.quantity == spectrum && figure != nil && (other == "" || other == "dBm"):
			said = append(said, "dBm/"+figure[1]+figure[2])
		case e.quantity == spectrum && other == "dBm" && slices.ContainsFunc(all, bandwidthFigure.MatchString):
		case other != "" || e.quantity.mayGiveUnit(text) || e.quantity == attenuation && lengthsIn(text) != nil:
			return table.UnknownUnit
		}
	}
	if said = slices.Compact(said); len(said) > 1 {
		return table.UnknownUnit
	}
	return append(said, e.quantity.ours.Name)[0]
}

// nameConstants reports whether the columns are a cable's primary constants, and names them if so.
func (e example) nameConstants(o table.Outline, levels []int, header []string) bool {
	columnOf := map[*constant]int{}
	for _, i := range slices.Backward(levels) {
		if vocabulary.Attenuation.IsIn(o.Columns[i].Header) {
			return false
		}
		if c := constantIn(o.Columns[i].Header); c != nil {
			columnOf[c] = i
		}
	}
	hasNoHeaders := len(levels) == len(constants) && !slices.ContainsFunc(levels, func(i int) bool { return o.Columns[i].Header != "" })
	for i := 0; hasNoHeaders && i < len(constants); i++ {
		columnOf[constants[i]] = levels[i]
	}
	if len(columnOf) < len(constants) {
		return false
	}
	for c, i := range columnOf {
		said := o.Columns[i].Header
		unit, isKnown := c.kind.In(said + " " + strings.Join(o.Texts, " "))
		switch {
		case vocabulary.IsScaled(said) || !isKnown && strings.ContainsAny(said, "([/"):
			unit.Name = table.UnknownUnit
		case !isKnown:
			unit.Name = c.usualUnit
		}
		header[i] = fmt.Sprintf("%s (%s)", c.symbol, unit.Name)
		if e.names[0] != usualCableName {
			header[i] = e.names[0] + " " + header[i]
		}
	}
	return true
}
