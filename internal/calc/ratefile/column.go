package ratefile

import (
	"slices"

	"github.com/dslconform/dslconform/internal/files/lazy"
	"github.com/dslconform/dslconform/internal/files/table"
	"github.com/dslconform/dslconform/internal/files/vocabulary"
)

// figureColumn holds rates, SNRs or verdicts.
type figureColumn struct {
	index        int
	header       string
	names        names // by its whole heading
	ownNames     names // by the header's own rows, which a row of data must not contradict
	measure      measure
	own          []label // of those rows, from the last up
	labels       []label // own, and then those of the rows above
	isBlank      bool
	surroundings []label // once they are wanted
	isSilent     bool    // nothing speaks against the default unit, once that is known
	// isRequirement is for numbers whose header says that they are required.
	isRequirement bool

	nextHoldsNoRate bool             // so that three digits there may be the end of this column's number
	rateUnit        *vocabulary.Unit // from its heading, once that is known
	sum             float64          // of the numbers read so far
}

func (c *figureColumn) hasRateUnit() bool {
	return slices.ContainsFunc(c.labels, func(l label) bool { return l.rateUnit.Size != 0 })
}

func (c *figureColumn) hasUnknownWords() bool {
	return slices.ContainsFunc(c.own, func(l label) bool { return l.unknown > 0 })
}

func (l *layout) labelsUpwards(texts []string) []label {
	var labels []label
	for _, text := range slices.Backward(texts) {
		if found := l.reader.label(text); !found.aboutADisturber {
			labels = append(labels, found)
		}
	}
	return labels
}

func namesOf(labels []label) names {
	var all names
	for _, found := range labels {
		named, _ := found.strictNames()
		all = all.with(named)
	}
	return all
}

// measureOf lets a lower row decide, as "SNR (dB)" does under "rates". A margin of anything is a margin.
func measureOf(labels []label) measure {
	m := none
	for _, found := range labels {
		if m <= rate || found.measure == derived {
			m = max(m, found.measure)
		}
	}
	return m
}

var requirementWord = lazy.Compile(`(?i)requir|minimum|criteri|要求|所要|基準|最低|下限`)

// addColumn sorts a column that holds neither lengths nor names, by its heading.
func (l *layout) addColumn(column int, held contents) {
	heading := l.headings.At(column)
	c := &figureColumn{index: column, header: heading.Whole(), isBlank: held.first == ""}
	c.own = l.labelsUpwards(heading.Own)
	c.labels = slices.Concat(c.own, l.labelsUpwards(heading.Above))
	if len(heading.Own) == 0 {
		c.own = c.labels
	}
	c.names, c.ownNames, c.measure = namesOf(c.labels), namesOf(c.own), measureOf(c.own)
	if slices.ContainsFunc(c.labels, func(found label) bool { return vocabulary.NamesOnlyAModem(found.text) }) {
		c.names.direction = l.reader.label(c.header).direction // as with ATU-R over 受信
		c.ownNames.direction = c.names.direction
	}
	c.isRequirement = held.isNumeric && requirementWord.MatchString(heading.Text())
	speaksOfAVictim := slices.ContainsFunc(c.own, func(found label) bool {
		return found.namesAVictim() || found.doubtfulVictim
	})
	_, startsWithAVerdict := readVerdict(held.first)
	judgesItsNeighbour := startsWithAVerdict && !held.isNumeric && len(l.figures) > 0 &&
		c.names == names{} && (c.measure == verdict || c.header == "")
	switch {
	case table.HeadsNotes(heading.Text()) || table.HeadsCounter(heading.Text()) || c.measure == derived:
	case judgesItsNeighbour:
		c.measure, c.names = verdict, l.figures[len(l.figures)-1].names
		l.figures = append(l.figures, c)
	case c.measure != none || speaksOfAVictim || c.ownNames.direction != "":
		l.figures = append(l.figures, c)
	case held.isNumeric:
		l.others = append(l.others, column)
	case startsWithAVerdict:
		l.reader.note(l.Sheet, "verdicts", "the column %.60q was not used; "+
			`if it says whether ISDN is compatible, head it "compatible"`, c.header)
	}
}

// settleFigures refuses a column of numbers that cannot be placed.
func (l *layout) settleFigures() error {
	if l.hasRole(victimRole) && l.hasRole(directionRole) {
		l.dropUnlikelyFigures()
	}
	l.isLong = len(l.names) > 0 && !l.hasFigures(func(c *figureColumn) bool {
		return c.measure != verdict && l.reader.namesAny(l.headings.At(c.index).Own)
	})
	hasItsFigures := l.hasFigures(func(c *figureColumn) bool { return c.measure <= rate || c.measure == snr && !c.isBlank })
	mayHaveOthers := l.isLong && hasItsFigures
	if len(l.others) > 0 && !mayHaveOthers {
		return l.cannotPlace(l.others[0])
	}
	l.passOverOtherSystems()
	for _, c := range l.figures {
		next := l.headings.At(c.index + 1).Text()
		nextMeasure := l.reader.label(next).measure
		nextIsForISDN := l.isLong && (nextMeasure == snr || nextMeasure == verdict)
		c.nextHoldsNoRate = next == "" || table.HeadsNotes(next) || nextIsForISDN
		if err := l.checkVictim(c); err != nil {
			return err
		}
	}
	return nil
}

// dropUnlikelyFigures leaves out the columns that only might be figures, where others surely are.
// A requirement stays, since it may be what the table is for, unless calc itself printed it beside its shortfalls.
func (l *layout) dropUnlikelyFigures() {
	isSurelyRates := func(c *figureColumn) bool { return c.measure == rate && c.hasRateUnit() }
	hasRates := l.hasFigures(isSurelyRates)
	hasSNRs := l.hasFigures(func(c *figureColumn) bool { return c.measure == snr })
	isCalcsOwn := slices.ContainsFunc(l.headings, func(h table.Heading) bool { return h.Text() == "shortfall" })
	l.figures = slices.DeleteFunc(l.figures, func(c *figureColumn) bool {
		if c.isRequirement && !isCalcsOwn {
			return false
		}
		return hasRates && c.measure <= rate && !isSurelyRates(c) || hasSNRs && c.measure == none
	})
}

func (l *layout) cannotPlace(column int) error {
	header := l.headings.At(column).Whole()
	if header == "" {
		return l.Errorf(column, "this column holds numbers, and has no header")
	}
	return l.Errorf(column, "the column %.60q holds numbers, and its header names no victim, direction, rate or SNR "+
		`that is known; rename it, as in "G.992.1 Annex A downstream (kbit/s)" or "note", or remove it`, header)
}

// labelsOfVictim looks above the header's own rows only where the victim has to come from there.
func (l *layout) labelsOfVictim(c *figureColumn) []label {
	if !l.isLong && !c.names.hasVictim() {
		return c.labels
	}
	return c.own
}

func (l *layout) checkVictim(c *figureColumn) error {
	for _, found := range l.labelsOfVictim(c) {
		switch _, isTrusted := found.strictNames(); {
		case isTrusted || c.isBlank:
		case found.doubtfulUnit && !found.doubtfulVictim:
			return l.unknownRateUnit(c)
		default:
			return l.Errorf(c.index, "%w", unknownVictim(found))
		}
	}
	return nil
}
