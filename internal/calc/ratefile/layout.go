package ratefile

import (
	"regexp"
	"slices"

	"github.com/dslconform/dslconform/internal/files/table"
)

const mostNameColumns = 6

// layout is what the columns of one table hold. Tables that stand side by side share a block.
type layout struct {
	*table.Block
	reader   *reader
	headings []table.Heading
	length   int // a column, or -1
	names    []*nameColumn
	figures  []*figureColumn
	others   []int // columns with numbers that are neither

	lengthUnit *unit   // once it is known
	notes      []title // from footnotes, once they are wanted
	last       lastRow
	assumed    assumedRates
}

// nameColumn gives each row's victim or direction, or a piece of the victim.
type nameColumn struct {
	index int
	role  role
}

// role is what a column's header says that it names. The surer come first.
type role int

const (
	victimRole role = iota
	directionRole
	pieceRole   // such as "system" or "annex"
	unnamedRole // known only by its cells
)

var roleHeaders = []*regexp.Regexp{
	victimRole:    regexp.MustCompile(`^victim(?:system|name)?$|^被干渉`),
	directionRole: regexp.MustCompile(`^(?:direction|dir|dsus|usds)$|^(?:伝送)?方向$|^向き$|^[上下]り.?[上下]り$`),
	pieceRole:     regexp.MustCompile(`^(?:system|annex|mode|bitmap|standard)$|^(?:伝送)?方式名?$|^システム$|^規格$`),
}

// figureColumn holds rates, SNRs or verdicts.
type figureColumn struct {
	index   int
	header  string
	names   names
	measure measure
	labels  []label // of its heading, from the last row up
	isBlank bool

	rateUnit *unit // from its heading, once that is known
}

// layoutsOf starts a new table wherever, after some figures, a column repeats the job of an earlier one.
func (r *reader) layoutsOf(block *table.Block) ([]*layout, error) {
	headings := block.Headings(isLengthHeader)
	numeric := block.ColumnsWith(func(cell string) bool { return lengthColumn.IsValue(lessRelation(cell)) })
	filled := block.ColumnsWith(func(string) bool { return true })
	newLayout := func() *layout { return &layout{Block: block, reader: r, headings: headings, length: -1} }
	layouts := []*layout{newLayout()}
	width, columns := len(headings), 0
	for column := range filled {
		width = max(width, column+1)
	}
	firstCells := firstCellsOf(block)
	for column := range width {
		l := layouts[len(layouts)-1]
		own := l.heading(column).Own
		isLength := column == block.Key || numeric[column] && len(own) > 0 && slices.ContainsFunc(own, isLengthHeader) && !r.namesAny(own)
		nameRole, isName := l.roleOf(column, firstCells[column], filled[column], numeric[column])
		repeats := isLength && l.length >= 0 || isName && nameRole <= directionRole && l.hasRole(nameRole)
		if repeats && len(l.figures) > 0 {
			l = newLayout()
			layouts = append(layouts, l)
		}
		switch {
		case isLength && l.length < 0:
			l.length = column
		case isLength: // the same lengths in another unit, or another length
		case isName:
			l.names = append(l.names, &nameColumn{index: column, role: nameRole})
			columns++
		case filled[column] || len(own) > 0 && !block.Header[len(block.Header)-1].FromLeft(column):
			if l.addFigureColumn(column, numeric[column], firstCells[column]) {
				columns++
			}
		}
		if len(layouts) > mostSideBySide || columns > mostColumns {
			return nil, block.Errorf(column, "past the limit of %d tables side by side, with %d columns in all", mostSideBySide, mostColumns)
		}
	}
	return settle(layouts)
}

// firstCellsOf gives each column's cell in the first row of data that has one.
func firstCellsOf(block *table.Block) map[int]string {
	first := map[int]string{}
	for _, row := range block.Body {
		if !slices.ContainsFunc(row.Cells, lengthColumn.IsValue) {
			continue
		}
		for column, cell := range row.Cells {
			if cell != "" && first[column] == "" && !isNoFigure(cell) {
				first[column] = cell
			}
		}
	}
	return first
}

func (l *layout) heading(column int) table.Heading {
	if column < 0 || column >= len(l.headings) {
		return table.Heading{}
	}
	return l.headings[column]
}

func (l *layout) hasRole(wanted role) bool {
	return slices.ContainsFunc(l.names, func(c *nameColumn) bool { return c.role == wanted })
}

func (l *layout) roleOf(column int, firstCell string, isFilled, isNumeric bool) (role, bool) {
	heading := l.heading(column)
	first := l.reader.label(firstCell)
	startsWithAName := first.names != names{} && first.isPlain()
	if !isFilled || isNumeric && table.HoldsNumber(firstCell) && !startsWithAName {
		return 0, false
	}
	for _, text := range heading.Own {
		for r, header := range roleHeaders {
			if header.MatchString(lettersOf(text)) || header.MatchString(text) {
				return role(r), true
			}
		}
	}
	isAside := table.HeadsNotes(heading.Text()) || l.reader.label(heading.Text()).aboutADisturber
	return unnamedRole, startsWithAName && !isAside
}

// addFigureColumn sorts a column by its heading, and reports whether it holds figures.
func (l *layout) addFigureColumn(column int, isNumeric bool, firstCell string) bool {
	heading := l.heading(column)
	c := &figureColumn{index: column, header: heading.Whole(), isBlank: firstCell == ""}
	ownMeasure, ownNames := none, false
	for i, text := range slices.Backward(slices.Concat(heading.Above, heading.Own)) {
		found := l.reader.label(text)
		if found.aboutADisturber {
			continue
		}
		c.labels = append(c.labels, found)
		named, _ := found.strictNames()
		c.names = c.names.with(named)
		isOwn := i >= len(heading.Above) || len(heading.Own) == 0
		if isOwn && (ownMeasure <= either || found.measure == derived || ownMeasure == rate && found.measure > rate) {
			ownMeasure = max(ownMeasure, found.measure)
		}
		ownNames = ownNames || isOwn && (named != names{} || found.namesAVictim() || found.doubtfulVictim)
	}
	c.measure = ownMeasure
	_, isVerdict := readVerdict(firstCell)
	isVerdict = isVerdict && !isNumeric
	switch {
	case table.HeadsNotes(heading.Text()) || table.HeadsCounter(heading.Text()) || c.measure == derived:
		return false
	case isVerdict && (c.measure == verdict || c.header == "") && c.names == names{} && len(l.figures) > 0:
		c.measure, c.names = verdict, l.figures[len(l.figures)-1].names
	case c.measure == none && !ownNames:
		if isNumeric {
			l.others = append(l.others, column)
		}
		return false
	}
	l.figures = append(l.figures, c)
	return true
}

// settle lets a table share the lengths or the names of the one on its left, and drops those that hold no rates.
func settle(layouts []*layout) ([]*layout, error) {
	var kept []*layout
	for i, l := range layouts {
		if i > 0 {
			l.shareWith(layouts[i-1])
		}
		slices.SortStableFunc(l.names, func(a, b *nameColumn) int { return int(a.role - b.role) })
		if len(l.figures) == 0 && (len(l.others) == 0 || !l.hasRole(victimRole) || i > 0) || l.length < 0 {
			continue
		}
		if err := l.settleFigures(); err != nil {
			return nil, err
		}
		for column := range l.headings {
			for _, row := range slices.Concat(l.Above, l.Header) {
				if len(kept) == 0 && !table.HoldsNumber(row.Cell(column)) {
					l.Sheet.Use(row, column)
				}
			}
		}
		kept = append(kept, l)
	}
	return kept, nil
}

func (l *layout) shareWith(left *layout) {
	if l.length < 0 {
		l.length = left.length
	}
	if len(l.names) == 0 && !slices.ContainsFunc(l.figures, func(c *figureColumn) bool { return c.names.hasVictim() }) {
		l.names = left.names
	}
}

// isLong reports whether each row is one cell, so that other columns cannot be other victims.
func (l *layout) isLong() bool {
	return len(l.names) > 0 && !slices.ContainsFunc(l.figures, func(c *figureColumn) bool {
		return c.measure != verdict && l.reader.namesAny(l.heading(c.index).Own)
	})
}

// settleFigures leaves out the columns that only might be figures, where others surely are.
func (l *layout) settleFigures() error {
	hasUnit := func(c *figureColumn) bool {
		return slices.ContainsFunc(c.labels, func(found label) bool {
			_, named := rateUnitIn(found.text)
			return named
		})
	}
	isSure := func(c *figureColumn) bool { return c.measure == snr || c.measure == rate && hasUnit(c) }
	if l.hasRole(victimRole) && l.hasRole(directionRole) && slices.ContainsFunc(l.figures, isSure) {
		hasSureRates := slices.ContainsFunc(l.figures, func(c *figureColumn) bool { return c.measure == rate && hasUnit(c) })
		l.figures = slices.DeleteFunc(l.figures, func(c *figureColumn) bool {
			return c.measure == none || hasSureRates && c.measure <= rate && !isSure(c)
		})
	}
	hasValues := slices.ContainsFunc(l.figures, func(c *figureColumn) bool { return c.measure != verdict && !c.isBlank })
	hasRates := slices.ContainsFunc(l.figures, func(c *figureColumn) bool { return c.measure <= rate })
	if len(l.others) > 0 && (!l.isLong() || !hasValues && !hasRates) {
		column := l.others[0]
		if header := l.heading(column).Whole(); header != "" {
			return l.Errorf(column, "the column %.60q holds numbers, and its header names no victim, direction, rate or SNR "+
				`that is known; rename it, as in "G.992.1 Annex A downstream (kbit/s)" or "note", or remove it`, header)
		}
		return l.Errorf(column, "this column holds numbers, and has no header")
	}
	for _, c := range l.figures {
		for _, found := range c.labels {
			if _, trusted := found.strictNames(); !trusted && !c.isBlank && (!c.names.hasVictim() && !l.isLong() || slices.Contains(l.heading(c.index).Own, found.text)) {
				return l.Errorf(c.index, "%w", unknownVictim(found.text))
			}
		}
	}
	return nil
}
