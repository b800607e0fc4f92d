package breakpoints

import (
	"fmt"
	"slices"
	"strings"

	"github.com/dslconform/dslconform/internal/files/lazy"
	"github.com/dslconform/dslconform/internal/files/table"
	"github.com/dslconform/dslconform/internal/files/vocabulary"
	"github.com/dslconform/dslconform/reference"
)

// columnUnit is the unit of the cells that have none of their own.
type columnUnit struct {
	vocabulary.Unit
	source    string // the title or the note that gave it; empty for the header
	isAssumed bool
}

// surroundings lists the text around a series that may state its unit: first what stands above, then the rest.
func (s *series) surroundings() (above, all []string) {
	above = slices.Concat(s.titles, s.shared, s.sideNotes, s.headings.At(s.frequency).Own)
	var inBody []string
	for _, row := range s.rows {
		if len(inBody) > table.MostTitles {
			break
		}
		var found []string
		if _, suffix, _ := table.SplitNumber(row.Cell(s.column)); table.IsUnit(suffix) {
			found = append(found, suffix)
		}
		if !isFrequency(row.Cell(s.frequency)) || row.FromLeft(s.column) && row.Cell(s.column) == row.Cell(s.frequency) {
			found = append(found, table.TitlesIn([]table.Row{row})...)
		} else {
			found = append(found, row.UnitHint(s.column), textAfterLevels(row, s.column))
		}
		for _, text := range found {
			if text != "" && !slices.Contains(inBody, text) {
				inBody = append(inBody, text)
			}
		}
	}
	return above, slices.Concat(above, inBody)
}

// textAfterLevels is for a column of units, or of notes, that serves all the levels on its left.
func textAfterLevels(row table.Row, column int) string {
	for table.IsNumber(row.Cell(column)) || row.Cell(column) == "-" || isFormula(row.Cell(column)) && table.StartsAsNumber(row.Cell(column)) {
		column++
	}
	cell := row.Cell(column)
	isAboutUnits := len(cell) > 1 && table.IsUnit(cell) || strings.Contains(cell, "/") || perWord.MatchString(cell)
	if !isAboutUnits || table.HoldsNumber(cell) {
		return ""
	}
	return fmt.Sprintf("%.200s", cell)
}

// levelUnit looks in the header from its last row up, and then around the table.
func (s *series) levelUnit(q *quantity) (columnUnit, error) {
	heading := s.headings.At(s.column)
	header := upwards(heading.Own)
	if len(header) == 0 {
		header = upwards(heading.Above)
	}
	if other := otherQuantityIn(heading.Text()); q == attenuation && other != "" && !s.isSaidToBeALoss() {
		return columnUnit{}, s.Errorf(s.column, "the column %.60q holds %s; %s", s.label, other, cableNeeded)
	}
	named := "" // a unit that is not whole, or not known
	for _, text := range header {
		if found, ok := q.unitIn(text); ok && (named == "" || isBareLoss(named)) {
			return columnUnit{Unit: found.Unit}, nil
		}
		if named == "" {
			named = vocabulary.AnyUnitOfLevel(vocabulary.WithWordsApart(text))
		}
	}
	if named != "" && !isBareLoss(named) {
		return columnUnit{}, s.refuseUnit(q, fmt.Sprintf("is in %.40q", named))
	}
	for _, text := range upwards(heading.Above) {
		if found, ok := q.unitIn(text); ok && !found.IsFigure {
			return columnUnit{Unit: found.Unit, source: text}, nil
		}
	}
	if q == attenuation {
		if found, said, err := s.lossOverALength(named, slices.Concat(header, heading.Above)); said {
			return found, err
		}
		if slices.ContainsFunc(header, perWord.MatchString) {
			return columnUnit{}, s.refuseUnit(q, "is for a length that is not understood")
		}
	}
	return s.unitAround(q, named)
}

func isBareLoss(name string) bool { return vocabulary.Loss.SizeOf(name) != 0 }

// unitStatement is a title's way to give the table's unit.
var unitStatement = lazy.Compile(`(?i)[(\[]|\bin\b|\bunits?\b|単位|^\S+$`)

// aboutPower is a title's way to give the unit of something else than the levels.
var aboutPower = lazy.Compile(`(?i)total|aggregate|margin|offset|総|(?:power|電力|出力)[^密ス]*\d`)

// unitAround is for a header that names no unit, or only dB.
func (s *series) unitAround(q *quantity, named string) (columnUnit, error) {
	above, all := s.surroundings()
	found, err := s.statedUnit(q, s.titles)
	if found.source == "" && err == nil {
		found, err = s.statedUnit(q, all)
	}
	if found.source != "" || err != nil {
		return found, err
	}
	for _, text := range slices.Concat(s.headings.At(s.column).Above, all, s.Remarks()) {
		foreign := vocabulary.AnyUnitOfLevel(text)
		isAboutADifference := q == spectrum && isBareLoss(foreign) && (len(strings.Fields(text)) > 4 || !unitStatement.MatchString(text))
		statesAUnit := foreign != "" && !aboutPower.MatchString(text)
		if named == "" && statesAUnit && !isAboutADifference {
			named, found.source = foreign, text
		}
	}
	if q == attenuation && (named == "" || isBareLoss(named)) {
		if overLength, said, err := s.lossOverALengthAround(named, above, all); said {
			return overLength, err
		}
	}
	switch {
	case found.source != "":
		return found, s.refuseUnit(q, fmt.Sprintf("is in %.40q, by %.80q", named, found.source))
	case named != "":
		return found, s.refuseUnit(q, fmt.Sprintf("is in %.40q", named))
	}
	return columnUnit{Unit: q.ours, isAssumed: true}, s.checkSilent(q, all)
}

// checkSilent allows the default unit only if nothing in the file speaks against it.
func (s *series) checkSilent(q *quantity, around []string) error {
	texts := slices.Concat(around, s.Remarks(), s.cover)
	for _, heading := range s.headings {
		texts = append(texts, heading.Whole())
	}
	for _, text := range texts {
		stated, isStated := q.ours.Kind.In(text)
		if isStated && !stated.Equals(q.ours) || !isStated && q.mayGiveUnit(text) {
			return s.refuseUnit(q, fmt.Sprintf("names no unit that is known, and %.80q may give one", text))
		}
	}
	return nil
}

// checkNoScale refuses a table whose header, title or footnote multiplies its numbers, whatever their unit.
func (s *series) checkNoScale() error {
	const needed = "the numbers must be in a plain unit"
	heading := s.headings.At(s.column)
	if slices.ContainsFunc(heading.Own, vocabulary.IsScaled) || heading.Own == nil && vocabulary.IsScaled(heading.Whole()) {
		return s.Errorf(s.column, "the column %.60q has a scale in its header; %s", s.label, needed)
	}
	texts := slices.Concat(heading.Above, s.titles, s.shared, s.sideNotes, s.Remarks())
	if i := slices.IndexFunc(texts, vocabulary.ScalesTable); i >= 0 {
		return s.Errorf(s.column, "%.80q may scale the column %.60q; %s", texts[i], s.label, needed)
	}
	return nil
}

// statedUnit is the one known unit that some texts give. Its source is empty if they give none.
func (s *series) statedUnit(q *quantity, texts []string) (columnUnit, error) {
	var stated columnUnit
	for _, text := range texts {
		for _, found := range q.ours.Kind.Mentions(text) {
			switch {
			case found.IsFigure && found.Equals(q.ours):
			case found.IsFigure, vocabulary.IsScaled(text), stated.source != "" && !stated.Equals(found.Unit):
				return stated, s.refuseUnit(q, fmt.Sprintf("names no unit, and %.80q leaves it in doubt", text))
			case stated.source == "":
				stated = columnUnit{Unit: found.Unit, source: text}
			}
		}
	}
	return stated, nil
}

func (s *series) refuseUnit(q *quantity, why string) error {
	return s.Errorf(s.column, "the column %.60q %s; it must be in %s, or in %s, with the unit in its header",
		s.label, why, q.ours.Name, q.others)
}

// hzPerUnit is the unit of a column of frequencies, or an error for the cells that have none of their own.
func (s *series) hzPerUnit(column int) (float64, error) {
	heading := s.headings.At(column)
	if slices.ContainsFunc(heading.Own, vocabulary.IsScaled) || slices.ContainsFunc(heading.Own, countedHertz.MatchString) {
		return 0, s.Errorf(column, "the header %.60q has a scale; give the frequencies in plain Hz, kHz or MHz",
			heading.Text())
	}
	if toneHeader.MatchString(heading.Text()) {
		return s.hzPerTone(column)
	}
	for _, text := range upwards(heading.Own) {
		if size, found := hertzIn(text); found {
			return size, nil
		}
	}
	if column == s.upperEdge {
		return s.hzPerUnit(s.frequency)
	}
	_, around := s.surroundings()
	sizes := map[float64]bool{}
	size := 0.0
	for _, text := range around {
		if stated, found := hertzInProse(text); found {
			size, sizes[stated] = stated, true
		}
	}
	if len(sizes) != 1 {
		return 0, s.Errorf(column, `the header %.60q names no unit; `+
			`write Hz, kHz or MHz in it, as in "frequency (kHz)"`, heading.Text())
	}
	return size, nil
}

var (
	figureInHertz = lazy.Compile(`(?i)\d ?[kmg]?hz`)
	countedHertz  = lazy.Compile(`(?i)[(\[/] ?[\d.,]+ ?[kmg]?hz(?:$|[)\]])`)
	spacingWord   = lazy.Compile(`(?i)spacing|per tone|Δf|delta|間隔|分解能|解像度|8\.625`)
	ourSpacing    = lazy.Compile(`4[.,]?312[.,]?5`)
)

// hertzInProse is hertzIn for a title or a note, where "up to 1104 kHz" gives no unit.
func hertzInProse(text string) (float64, bool) {
	return hertzIn(figureInHertz.ReplaceAllString(text, " "))
}

// hzPerTone refuses the tones of another system, which a title may show by their spacing.
func (s *series) hzPerTone(column int) (float64, error) {
	_, around := s.surroundings()
	for _, text := range around {
		if spacingWord.MatchString(text) && !ourSpacing.MatchString(text) {
			return 0, s.Errorf(column, "tones are 4.3125 kHz apart, and %.80q may say otherwise", text)
		}
	}
	return reference.ToneSpacingHz, nil
}
