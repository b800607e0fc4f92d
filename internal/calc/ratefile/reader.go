package ratefile

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/internal/files/table"
	"github.com/dslconform/dslconform/internal/files/vocabulary"
	"github.com/dslconform/dslconform/reference/ratetable"
)

// Limits on one file.
const (
	mostFigures     = 200_000
	mostNameColumns = 6   // left of lengths that run along a row
	mostColumns     = 200 // of names and figures, in tables side by side
	maxLengthM      = 100_000
)

// reader gathers the figures of one file.
type reader struct {
	*Table
	chosen  Chosen
	sheetOf map[ratetable.Cell]string
	labels  map[string]label
	cover   []string // the text of the sheets that hold no table
	noted   map[string]bool
	titles  []title // that hold where the reader is on its sheet, the nearest first
}

// title is text above a table, or among its rows.
type title struct {
	label
	isAmongRows bool
}

func newReader(name string, chosen Chosen) *reader {
	return &reader{
		Table:   &Table{Name: name, Figures: map[ratetable.Cell]Figure{}},
		chosen:  chosen,
		sheetOf: map[ratetable.Cell]string{},
		labels:  map[string]label{},
		noted:   map[string]bool{},
	}
}

// label is readLabel, remembered, since a table repeats its few names.
func (r *reader) label(text string) label {
	const longest = 400
	if text == "" {
		return label{}
	}
	if len(text) > longest || table.IsNumber(text) {
		return label{text: text, unknown: 1}
	}
	l, known := r.labels[text]
	if !known {
		l = readLabel(text)
		r.labels[text] = l
	}
	return l
}

// note adds a sentence about a sheet, once for each topic.
func (r *reader) note(sheet *table.Sheet, topic string, format language.Format, arguments ...any) {
	if key := sheet.Name + "\x00" + topic; !r.noted[key] {
		r.noted[key] = true
		r.Notes = append(r.Notes, language.Sprintf("%s: %s.", sheet.WhereText(), language.Sprintf(format, arguments...)))
	}
}

func (r *reader) addTitles(texts []string, isAmongRows bool) {
	var added []title
	for _, text := range texts {
		l := r.label(text)
		_, hasLengthUnit := vocabulary.Length.In(text)
		saysSomething := l.names != names{} || l.doubtfulVictim || l.bothDirections ||
			l.rateUnit.Size != 0 || l.doubtfulUnit || l.mayGiveUnit || l.scalesTable || l.isLinear || hasLengthUnit ||
			vocabulary.SpeaksOfReceiving(text)
		if saysSomething {
			added = append(added, title{label: l, isAmongRows: isAmongRows})
		}
	}
	if added == nil {
		return
	}
	older := slices.DeleteFunc(r.titles, func(t title) bool { return slices.Contains(added, t) })
	r.titles = append(added, older[:min(len(older), table.MostTitles)]...)
}

func (r *reader) readSheet(sheet *table.Sheet) error {
	if err := r.readPlacements(sheet); err != nil {
		return err
	}
	r.titles = nil
	r.addTitles([]string{sheet.Title()}, false)
	for rows := sheet.Rows; len(rows) > 0; {
		across, found := r.findAcross(rows, sheet.HasGivenHeader())
		if err := r.readUpright(sheet.Part(rows[:across.start])); err != nil {
			return err
		}
		if !found {
			break
		}
		if err := r.readAcross(sheet, rows[across.start:across.end], across.firstColumn); err != nil {
			return err
		}
		rows = rows[across.end:]
	}
	return r.checkLeftOvers(sheet)
}

var lengthColumn = table.KeyColumn{
	IsHeader:     isLengthHeader,
	IsSureHeader: isLengthHeader,
	IsValue:      table.MayBeNumber,
}

// readUpright reads the tables whose lengths run down a column.
func (r *reader) readUpright(sheet *table.Sheet) error {
	blocks := sheet.Blocks(lengthColumn)
	if len(blocks) == 0 && !sheet.HasGivenHeader() {
		blocks = r.unlabelled(sheet)
	}
	if len(blocks) == 0 {
		r.addTitles(table.TitlesIn(sheet.Rows), false)
	}
	for _, block := range blocks {
		if err := r.readBlock(block); err != nil {
			return err
		}
	}
	return nil
}

// unlabelled finds a table whose lengths have no header, and carry their unit.
func (r *reader) unlabelled(sheet *table.Sheet) []*table.Block {
	for i := 1; i < len(sheet.Rows); i++ {
		row := sheet.Rows[i]
		key := slices.IndexFunc(row.Cells, isALength)
		if key >= 0 && slices.ContainsFunc(row.Cells[key+1:], table.HoldsNumber) && r.namesAny(sheet.Rows[i-1].Cells) {
			return []*table.Block{sheet.BlockFrom(i, key)}
		}
	}
	return nil
}

// namesAny reports whether any of some cells is plainly a victim, a piece of one, or a direction.
func (r *reader) namesAny(cells []string) bool {
	return slices.ContainsFunc(cells, func(cell string) bool {
		l := r.label(cell)
		return l.names != names{} && l.isPlain()
	})
}

func (r *reader) readBlock(block *table.Block) error {
	r.addTitles(table.TitlesIn(block.Titles), false)
	layouts, err := r.layoutsOf(block)
	if err != nil {
		return err
	}
	var quantities []int
	for _, l := range layouts {
		if err := cmp.Or(l.checkTitles(), l.checkNoScale(), l.checkModems()); err != nil {
			return err
		}
		quantities = append(quantities, l.quantities()...)
	}
	block.DecideMarksBy(quantities)
	for _, row := range block.Body {
		anyData := false
		for _, l := range layouts {
			isData, err := l.readRow(row)
			if err != nil {
				return err
			}
			anyData = anyData || isData
		}
		if !anyData {
			r.addTitles(table.TitlesIn([]table.Row{row}), true)
		}
	}
	for i := range r.titles {
		r.titles[i].isAmongRows = false // they stand above the next table
	}
	for _, l := range layouts {
		if err := l.checkAssumedUnit(); err != nil {
			return err
		}
	}
	return nil
}

// add takes a figure. Another sheet may repeat it, as a summary does.
func (r *reader) add(sheet *table.Sheet, cell ratetable.Cell, figure Figure) error {
	first, isRepeated := r.Figures[cell]
	switch {
	case isRepeated && r.sheetOf[cell] != sheet.Name && sameFigure(first, figure):
		return nil
	case isRepeated:
		return table.AboutLayout(fmt.Errorf("%s: %s is already at %s", figure.Place, describe(cell), first.Place))
	case len(r.Figures) == mostFigures:
		return fmt.Errorf("%s: more figures than the limit of %d", figure.Place, mostFigures)
	}
	r.Figures[cell], r.sheetOf[cell] = figure, sheet.Name
	return nil
}

func sameFigure(a, b Figure) bool {
	sameVerdict := b.Compatible == nil || a.Compatible != nil && *a.Compatible == *b.Compatible
	return a.HasValue == b.HasValue && a.Value == b.Value && sameVerdict
}

func describe(cell ratetable.Cell) string {
	return fmt.Sprintf("%s %s at %.9g km", cell.Victim, cell.Direction, cell.LengthM/1000)
}
