package working

import (
	"fmt"
	"slices"

	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/internal/files/table"
	"github.com/dslconform/dslconform/reference/ratetable"
)

// File is somebody's working: a table with a row for each tone, and a column for each step.
type File struct {
	Name    string
	cell    ratetable.Cell
	titles  []table.Row // what stands above the table
	rows    []*row      // by bitmap, and then by frequency
	columns []*column
	unknown []language.Text // the other columns of numbers
	notes   []language.Text
}

// Read reads the working of one cell from the table that a name gives.
func Read(name string, cell ratetable.Cell) (*File, error) {
	data, err := table.ReadFile(name)
	if err != nil {
		return nil, err
	}
	s := newSubject(ratetable.Study{}, cell)
	f, err := s.read(name, data)
	if err != nil {
		return nil, s.advise(name, data, err)
	}
	return f, nil
}

func (s subject) read(name string, data []byte) (*File, error) {
	sheets, err := table.Open(name, data)
	if err != nil {
		return nil, err
	}
	blocks, err := s.findTables(sheets)
	if err != nil {
		return nil, err
	}
	f := &File{Name: name, cell: s.cell, titles: blocks[0].Titles, columns: s.columnsOf(blocks[0])}
	for _, step := range []func(subject, []*table.Block) error{f.findRows, f.readColumns, f.placeRows, f.listUnknown} {
		if err := step(s, blocks); err != nil {
			return nil, err
		}
	}
	for _, sheet := range sheets {
		f.notes = append(f.notes, sheet.Account()...)
	}
	return f, nil
}

// findTables gives the one table of a working, or the two of Annex C's bitmaps.
func (s subject) findTables(sheets []*table.Sheet) ([]*table.Block, error) {
	var found []*table.Block
	for _, sheet := range sheets {
		for _, block := range sheet.Blocks(table.KeyColumn{IsHeader: namesARow, IsSureHeader: namesARow, IsValue: table.HoldsNumber}) {
			if slices.ContainsFunc(s.columnsOf(block), s.holdsAStep) && !isListOfParameters(block) {
				found = append(found, block)
			}
		}
	}
	switch {
	case len(found) == 0:
		return nil, table.AboutLayout(fmt.Errorf("%s has no column of a step of the calculation, such as |H|², NEXT, noise, SNR or bits, "+
			"beside a column of tones or frequencies, so nothing was checked", sheets[0].Path))
	case len(found) == 1 || len(found) == 2 && s.areBothBitmaps(found[0], found[1]):
		return found, nil
	}
	return nil, table.AboutLayout(found[1].Errorf(found[1].Key,
		"a second table of tones starts here, and the first at %s; one is checked at a time", found[0].Sheet.Place(found[0].Header[0], found[0].Key)))
}

func (s subject) holdsAStep(c *column) bool {
	return slices.ContainsFunc(s.quantities(c.header), func(q quantity) bool { return q > adslSignal })
}

// isListOfParameters is true of names over a single row of values, such as "first tone" and "gap".
func isListOfParameters(block *table.Block) bool {
	return len(slices.DeleteFunc(slices.Clone(block.Body), func(r table.Row) bool { return !table.HoldsNumber(r.Cell(block.Key)) })) < 2
}

func (s subject) areBothBitmaps(first, second *table.Block) bool {
	isAlike := slices.EqualFunc(s.columnsOf(first), s.columnsOf(second), func(a, b *column) bool {
		return a.index == b.index && a.header.unit == b.header.unit && slices.Equal(s.quantities(a.header), s.quantities(b.header))
	})
	return s.isAnnexC() && isAlike && bitmapOfTable(first) != "" && bitmapOfTable(second) != "" && bitmapOfTable(first) != bitmapOfTable(second)
}

func (f *File) readColumns(s subject, blocks []*table.Block) error {
	titled := unitInTitles(blocks[0])
	for k, c := range f.columns {
		c.titledUnit = titled
		for _, r := range f.rows {
			read, err := c.readCell(r)
			if err != nil {
				return r.sheet.Errorf(r.Row, c.index, "%w", err)
			}
			c.cells = append(c.cells, read)
		}
		if err := s.findMeanings(c, f.columns[:k], f.columns[k+1:]); err != nil {
			return table.AboutLayout(blocks[0].Errorf(c.index, "%q: %w", c.text, err))
		}
	}
	f.dropJointColumns()
	f.dropColumnsOfNoDigits()
	restoreDigits(f.columns)
	return nil
}

// listUnknown names the columns of numbers that nothing has read.
func (f *File) listUnknown(s subject, blocks []*table.Block) error {
	for index, heading := range blocks[0].Headings(namesARow) {
		isLeftOver := func(r *row) bool { return r.sheet.IsLeftOver(r.Row, index) }
		at := slices.IndexFunc(f.rows, isLeftOver)
		if at < 0 {
			continue
		}
		if blocks[0].Sheet.HasGivenHeader() {
			return table.AboutLayout(blocks[0].Errorf(index, "%.60q is no step of the calculation for this victim", heading.Text()))
		}
		f.unknown = append(f.unknown, language.Sprintf("column %s (%.60q), whose header is not known", f.rows[at].letter(index), heading.Text()))
		for _, r := range f.rows {
			r.sheet.PassOver(r.Row, index)
		}
	}
	return nil
}
