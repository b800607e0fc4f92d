package ratefile

import (
	"math"
	"slices"
	"strings"

	"github.com/dslconform/dslconform/internal/files/table"
	"github.com/dslconform/dslconform/internal/files/vocabulary"
)

const (
	rateUnitsKnown = "write bit/s, kbit/s or Mbit/s in its header"
	// Rates with no unit are taken as kbit/s only between these.
	mostMbps, mostKbps = 16, 100_000
)

// assumedRates sums up the rates that were taken as kbit/s for want of a unit.
type assumedRates struct {
	column      *figureColumn
	highest     float64
	anyFraction bool
}

func (l *layout) readSNR(row table.Row, c *figureColumn, written table.Quantity) (float64, error) {
	snrDB, err := written.Level(hasDecibels(written.Hint))
	if err != nil {
		return 0, l.Sheet.Errorf(row, c.index, "%w", err)
	}
	return snrDB, l.checkSNR(row, c, written)
}

func (l *layout) checkSNR(row table.Row, c *figureColumn, written table.Quantity) error {
	if written.Suffix != "" && !strings.EqualFold(strings.Trim(written.Suffix, "()[]"), "dB") {
		return l.Sheet.Errorf(row, c.index, "%w", table.Unreadable(row.Cell(c.index), "an SNR in dB"))
	}
	inDecibels := written.Suffix != "" || hasDecibels(written.Hint) ||
		slices.ContainsFunc(c.labels, func(found label) bool { return found.inDecibels })
	if slices.ContainsFunc(c.own, func(found label) bool { return found.isScaled }) {
		return l.Errorf(c.index, "the header %.60q has a scale; give the SNR in plain dB", c.header)
	}
	if inDecibels {
		return nil
	}
	const mostDB = 120
	switch {
	case c.hasUnknownWords(), slices.ContainsFunc(l.surroundings(c), func(found label) bool { return found.isLinear }):
		return l.Errorf(c.index,
			"the header %.60q names no unit that is known; an SNR must be in dB, and its header must say so", c.header)
	case math.Abs(written.Value) > mostDB, c.measure != snr && written.Value == 0:
		return l.Sheet.Errorf(row, c.index,
			"%v is not likely to be ISDN's SNR in dB; write the unit in the header %.60q", written.Value, c.header)
	}
	l.reader.note(l.Sheet, "dB", "ISDN's figures name no unit, and were taken as an SNR in dB")
	return nil
}

func (l *layout) bpsPerCell(row table.Row, c *figureColumn, written table.Quantity) (float64, error) {
	stated, err := l.statedBPS(row, c, written)
	if err != nil {
		return 0, err
	}
	_, isHinted := rateUnitIn(written.Hint)
	size, err := written.UnitSize(stated, isHinted)
	if err != nil {
		return 0, l.Sheet.Errorf(row, c.index, "%w", err)
	}
	return size, nil
}

// statedBPS is the size of the unit in the cell, beside it, or else over its column.
func (l *layout) statedBPS(row table.Row, c *figureColumn, written table.Quantity) (float64, error) {
	if written.Value < 0 {
		return 0, l.Sheet.Errorf(row, c.index, "a rate cannot be negative, as %.40q is", row.Cell(c.index))
	}
	for _, text := range []string{written.Suffix, written.Hint} {
		own, known := rateUnitIn(text)
		switch {
		case known && table.IsUnit(text):
			return own.Size, nil
		case text != "" && (text == written.Suffix || vocabulary.HasOtherRate(text) || row.HasUnitInFormat(c.index)):
			return 0, l.Sheet.Errorf(row, c.index, "%w", table.Unreadable(row.Cell(c.index),
				"a rate in bit/s, kbit/s or Mbit/s"))
		}
	}
	return l.bpsPerBareCell(row, c, written.Value)
}

// bpsPerBareCell looks in the column's heading, in the titles, and in the notes. Failing those it takes kbit/s.
func (l *layout) bpsPerBareCell(row table.Row, c *figureColumn, written float64) (float64, error) {
	if c.rateUnit == nil {
		found, err := l.rateUnitOfHeading(c)
		if err != nil {
			return 0, err
		}
		c.rateUnit = &found
	}
	if c.rateUnit.Size != 0 {
		return c.rateUnit.Size, nil
	}
	for _, titles := range [][]title{l.reader.titles, l.footnotes()} {
		i := slices.IndexFunc(titles, func(t title) bool { return t.doubtfulUnit || t.rateUnit.Size != 0 })
		switch {
		case i < 0:
		case titles[i].doubtfulUnit:
			return 0, l.Errorf(c.index, "the column %.60q names no unit, and %.80q leaves it in doubt; %s",
				c.header, titles[i].text, rateUnitsKnown)
		default:
			return titles[i].rateUnit.Size, nil
		}
	}
	if !c.isSilent {
		if err := l.checkSilent(c); err != nil {
			return 0, err
		}
	}
	if written > mostKbps {
		return 0, table.AboutLayout(l.Sheet.Errorf(row, c.index, "the column %.60q names no unit, and %v is too much for kbit/s; %s",
			c.header, written, rateUnitsKnown))
	}
	l.assumed.column = c
	l.assumed.highest = max(l.assumed.highest, written)
	l.assumed.anyFraction = l.assumed.anyFraction || written != math.Trunc(written)
	l.reader.note(l.Sheet, "kbit/s", "the rates name no unit, and were taken as kbit/s")
	return 1000, nil
}

// checkSilent allows the default unit only if nothing in the file speaks against it.
func (l *layout) checkSilent(c *figureColumn) error {
	labels := slices.Clone(l.surroundings(c))
	for _, other := range l.figures {
		labels = append(labels, other.own...)
	}
	for _, text := range l.reader.cover {
		labels = append(labels, l.reader.label(text))
	}
	for _, found := range labels {
		if found.mayGiveUnit || found.doubtfulUnit || found.rateUnit.Size != 0 && found.rateUnit.Size != 1000 {
			return l.Errorf(c.index, "the column %.60q names no unit, and %.80q may give one; %s", c.header, found.text, rateUnitsKnown)
		}
	}
	c.isSilent = true
	return nil
}

// surroundings is all the text around a column that could say what its numbers are in.
func (l *layout) surroundings(c *figureColumn) []label {
	if c.surroundings == nil {
		c.surroundings = slices.Clone(c.labels)
		for _, t := range slices.Concat(l.reader.titles, l.footnotes()) {
			c.surroundings = append(c.surroundings, t.label)
		}
		c.surroundings = append(c.surroundings, l.remarks...)
	}
	return c.surroundings
}

// checkNoScale refuses a table whose title or footnote multiplies its numbers, whatever unit its header has.
func (l *layout) checkNoScale() error {
	for _, c := range l.figures {
		for _, found := range l.surroundings(c)[len(c.own):] {
			if found.scalesTable && !c.isBlank {
				return l.Errorf(c.index, "%.80q may scale the column %.60q; the numbers must be in a plain unit", found.text, c.header)
			}
		}
	}
	return nil
}

// rateUnitOfHeading gives the zero unit for a heading that has none.
func (l *layout) rateUnitOfHeading(c *figureColumn) (vocabulary.Unit, error) {
	for i, found := range c.labels {
		isOwn := i < len(c.own)
		switch {
		case found.doubtfulUnit, isOwn && (found.isScaled || found.inDecibels || found.mayGiveUnit):
			return vocabulary.Unit{}, l.unknownRateUnit(c)
		case found.rateUnit.Size != 0:
			return found.rateUnit, nil
		}
	}
	if c.hasUnknownWords() {
		return vocabulary.Unit{}, l.Errorf(c.index, "the column %.60q names no unit that is known; %s", c.header, rateUnitsKnown)
	}
	return vocabulary.Unit{}, nil
}

func (l *layout) unknownRateUnit(c *figureColumn) error {
	return l.Errorf(c.index, "the column %.60q is not in a unit of rate that is known; %s", c.header, rateUnitsKnown)
}

// footnotes is the text under the table, and in the header's cells that head no figures.
func (l *layout) footnotes() []title {
	if l.notes != nil {
		return l.notes
	}
	end := len(l.Body)
	for end > 0 && (len(l.Body[end-1].Texts()) == 1 || !slices.ContainsFunc(l.Body[end-1].Cells, table.HoldsNumber)) {
		end--
	}
	texts := table.TitlesIn(l.Body[end:])
	for column, heading := range l.headings[:min(len(l.headings), mostColumns)] {
		headsFigures := l.hasFigures(func(c *figureColumn) bool { return c.index == column && !c.isBlank })
		if !headsFigures {
			texts = append(texts, heading.Own...)
		}
	}
	for _, cell := range l.Body[0].Cells[:min(len(l.Body[0].Cells), mostColumns)] {
		if table.IsUnit(cell) {
			texts = append(texts, cell)
		}
	}
	l.notes = []title{}
	for _, text := range texts {
		l.notes = append(l.notes, title{label: l.reader.label(text)})
	}
	return l.notes
}

// checkAssumedUnit refuses rates that are too small to be kbit/s. No tone carries less than 4 kbit/s.
func (l *layout) checkAssumedUnit() error {
	a := l.assumed
	areWholeTones := !a.anyFraction && math.Mod(a.highest, 4) == 0
	if a.highest < mostMbps && !areWholeTones {
		return l.Errorf(a.column.index, "the column %.60q names no unit, and its rates look like Mbit/s; %s",
			a.column.header, rateUnitsKnown)
	}
	return nil
}

// metresPerCell is the unit of the lengths that have none of their own. There is no default.
func (l *layout) metresPerCell() (float64, error) {
	if l.lengthUnit != nil {
		return l.lengthUnit.Size, nil
	}
	heading := l.headings.At(l.length)
	texts := slices.Concat(heading.Above, heading.Own)
	slices.Reverse(texts)
	ownTexts := len(heading.Own)
	for _, t := range slices.Concat(l.reader.titles, l.footnotes()) {
		texts = append(texts, t.text)
	}
	for i, text := range texts {
		found, known := vocabulary.Length.In(text)
		hasUnknownUnit := !known && isLengthHeader(text) && bracketed.MatchString(text) && !isGloss(text)
		if i < ownTexts && (vocabulary.IsScaled(text) || hasUnknownUnit) {
			break
		}
		if known {
			l.lengthUnit = &found
			return found.Size, nil
		}
	}
	return 0, l.Errorf(l.length,
		`the header %.60q names no unit of length that is known; write m or km in it, as in "length (km)"`,
		heading.Text())
}

// isGloss reports whether the brackets of a header only hold its name in the other language.
func isGloss(header string) bool {
	inside := bracketed.FindString(header)
	return isLengthHeader(inside[1 : len(inside)-1])
}
