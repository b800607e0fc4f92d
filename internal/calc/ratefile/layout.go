package ratefile

import (
	"slices"
	"strconv"

	"github.com/dslconform/dslconform/internal/files/lazy"
	"github.com/dslconform/dslconform/internal/files/table"
	"github.com/dslconform/dslconform/internal/files/vocabulary"
)

// layout is what the columns of one table hold. Tables that stand side by side share a block.
type layout struct {
	*table.Block
	reader   *reader
	headings table.Headings
	length   int // a column, or -1
	names    []*nameColumn
	figures  []*figureColumn
	others   []int // columns of numbers that are neither
	isLong   bool  // each row is one cell, so that other columns cannot be other victims

	namesVictims, namesDirections bool // somewhere, so that the user's choice cannot stand in

	lengthUnit *vocabulary.Unit // once it is known
	remarks    []label          // the text among the rows
	notes      []title          // from footnotes, once they are wanted
	last       lastRow
	overruled  error // by a row among the data, for any that follow it
	rowsRead   int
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

var roleHeaders = []lazy.Regexp{
	victimRole:    lazy.Compile(`^victim(?:system|name)?$|^被干渉`),
	directionRole: lazy.Compile(`^(?:direction|dir|dsus|usds)$|^(?:伝送)?方向$|^向き$|^[上下]り.?[上下]り$`),
	pieceRole:     lazy.Compile(`^(?:system|annex|mode|bitmap|standard)$|^(?:伝送)?方式名?$|^システム$|^規格$`),
}

// contents is what a block's body has in one column.
type contents struct {
	isFilled, isNumeric bool
	first               string // in a row of data, and not a dash
}

func contentsOf(block *table.Block) map[int]contents {
	numeric := block.ColumnsWith(func(cell string) bool { return table.MayBeNumber(lessRelation(cell)) })
	all := map[int]contents{}
	for column := range block.ColumnsWith(func(string) bool { return true }) {
		all[column] = contents{isFilled: true, isNumeric: numeric[column]}
	}
	for _, row := range block.Body {
		if !slices.ContainsFunc(row.Cells, table.MayBeNumber) {
			continue
		}
		for column, cell := range row.Cells {
			if found := all[column]; found.isFilled && found.first == "" && !isNoFigure(cell) {
				found.first = cell
				all[column] = found
			}
		}
	}
	return all
}

// layoutsOf starts a new table wherever, after some figures, a column repeats the job of an earlier one.
func (r *reader) layoutsOf(block *table.Block) ([]*layout, error) {
	headings := block.Headings(isLengthHeader)
	held := contentsOf(block)
	width := len(headings)
	for column := range held {
		width = max(width, column+1)
	}
	var remarks []label
	for _, text := range block.Remarks() {
		remarks = append(remarks, r.label(text))
	}
	newLayout := func() *layout {
		return &layout{Block: block, reader: r, headings: headings, remarks: remarks, length: -1}
	}
	l := newLayout()
	layouts := []*layout{l}
	columnsBefore := 0 // in the tables on the left
	for column := range width {
		isLength := column == block.Key || held[column].isNumeric && l.headsLengths(column)
		nameRole, isName := l.roleOf(column, held[column])
		repeatsName := isName && nameRole <= directionRole && l.hasRole(nameRole)
		if len(l.figures) > 0 && (isLength && l.length >= 0 || repeatsName) {
			columnsBefore += len(l.names) + len(l.figures)
			l = newLayout()
			layouts = append(layouts, l)
		}
		hasOwnHeader := len(l.headings.At(column).Own) > 0 && !block.Header[len(block.Header)-1].FromLeft(column)
		switch {
		case isLength && l.length < 0:
			l.length = column
		case isLength: // the same lengths in another unit, or another length
		case column == 0 && column < block.Key && l.isIndex(column):
		case isName:
			l.names = append(l.names, &nameColumn{index: column, role: nameRole})
		case held[column].isFilled || hasOwnHeader:
			l.addColumn(column, held[column])
		}
		if columnsBefore+len(l.names)+len(l.figures) > mostColumns {
			return nil, block.Errorf(column, "more columns of names and figures than the limit of %d", mostColumns)
		}
	}
	return settle(layouts, held)
}

// isIndex reports whether a column has no header and holds rising whole numbers, as a data frame's index does.
func (l *layout) isIndex(column int) bool {
	last := -1
	for _, row := range l.Body {
		index, err := strconv.Atoi(row.Cell(column))
		if table.MayBeNumber(row.Cell(l.Key)) && (err != nil || index <= last) {
			return false
		}
		last = index
	}
	return l.headings.At(column).Whole() == ""
}

// quantities lists the columns whose numbers are lengths, figures, or something that a header derives from them.
func (l *layout) quantities() []int {
	columns := []int{l.length}
	for column := range l.headings {
		isFigure := l.hasFigures(func(c *figureColumn) bool { return c.index == column })
		if isFigure || column < mostColumns && l.reader.label(l.headings.At(column).Text()).measure != none {
			columns = append(columns, column)
		}
	}
	return columns
}

func (l *layout) headsLengths(column int) bool {
	own := l.headings.At(column).Own
	return slices.ContainsFunc(own, isLengthHeader) && !l.reader.namesAny(own)
}

func (l *layout) hasRole(wanted role) bool {
	return slices.ContainsFunc(l.names, func(c *nameColumn) bool { return c.role == wanted })
}

func (l *layout) hasFigures(test func(*figureColumn) bool) bool {
	return slices.ContainsFunc(l.figures, test)
}

// roleOf reports whether a column holds names, by its header or by its first cell.
func (l *layout) roleOf(column int, held contents) (role, bool) {
	startsWithAName := l.reader.namesAny([]string{held.first})
	if !held.isFilled || table.HoldsNumber(held.first) && !startsWithAName {
		return 0, false
	}
	heading := l.headings.At(column)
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

// settle lets a table share the lengths or the names of the one on its left, and drops those that hold no rates.
func settle(layouts []*layout, held map[int]contents) ([]*layout, error) {
	var kept []*layout
	for i, l := range layouts {
		if i > 0 {
			l.shareWith(layouts[i-1])
		}
		slices.SortStableFunc(l.names, func(a, b *nameColumn) int { return int(a.role - b.role) })
		mayHoldRates := len(l.figures) > 0 || i == 0 && len(l.others) > 0 && l.hasRole(victimRole)
		if !mayHoldRates || l.length < 0 {
			continue
		}
		if err := l.settleFigures(); err != nil {
			return nil, err
		}
		l.noteWhatIsNamed(held)
		kept = append(kept, l)
	}
	for _, l := range kept {
		l.useNamesInHeader()
	}
	return kept, nil
}

func (l *layout) shareWith(left *layout) {
	if l.length < 0 {
		l.length = left.length
	}
	if len(l.names) == 0 && !l.hasFigures(func(c *figureColumn) bool { return c.names.hasVictim() }) {
		l.names = left.names
	}
}

// useNamesInHeader uses those over the figures, so that one that is struck through gets its note.
func (l *layout) useNamesInHeader() {
	for _, row := range slices.Concat(l.Above, l.Header) {
		for column, cell := range row.Cells {
			if !table.HoldsNumber(cell) {
				l.Sheet.PassOver(row, column)
			}
		}
		for _, c := range l.figures {
			if !c.isBlank && !table.HoldsNumber(row.Cell(c.index)) {
				l.Sheet.Use(row, c.index)
			}
		}
	}
}
