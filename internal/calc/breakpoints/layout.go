package breakpoints

import (
	"fmt"
	"math"
	"slices"

	"github.com/dslconform/dslconform/internal/files/lazy"
	"github.com/dslconform/dslconform/internal/files/table"
	"github.com/dslconform/dslconform/internal/files/vocabulary"
)

// mostTables limits the tables on one sheet.
const mostTables = 1000

var (
	frequencyWord = lazy.Compile(`(?i)freq|周波数|^f(?:$|[^a-z])|^(?:from|下限)$`)
	// notAFrequency is in Hz too, but is no place on the axis.
	notAFrequency = lazy.Compile(`(?i)[rvm]bw|width|^bw\b|spacing|resolution|帯域幅|間隔|分解能`)
	levelWord     = lazy.Compile(`(?i)psd|level|loss|atten|レベル|密度|減衰|損失`)
	bareFrequency = lazy.Compile(`(?i)^(?:f|freq\.?|frequency|周波数)$`)
)

func isFrequencyHeader(cell string) bool {
	if vocabulary.Spectrum.IsIn(cell) || vocabulary.Attenuation.IsIn(cell) {
		return false
	}
	_, hasUnit := hertzIn(cell)
	if frequencyWord.MatchString(cell) {
		return hasUnit || !decibels.MatchString(cell)
	}
	return hasUnit && !notAFrequency.MatchString(cell) && !decibels.MatchString(cell) && !levelWord.MatchString(cell)
}

func isFrequency(cell string) bool { return table.MayBeNumber(cell) || isBand(cell) }

// isValue takes a frequency, a band, a level or a formula, or a slip for one.
func isValue(cell string) bool { return isFrequency(lessRelation(cell)) || isFormula(cell) }

var frequencyColumn = table.KeyColumn{
	IsHeader: isFrequencyHeader,
	IsSureHeader: func(cell string) bool {
		_, hasUnit := hertzIn(cell)
		return isFrequencyHeader(cell) && (hasUnit || bareFrequency.MatchString(cell))
	},
	IsValue: isFrequency,
}

// toneHeader heads the numbers of tones, which stand for frequencies in a table that has none.
var toneHeader = lazy.Compile(`(?i)^(?:dmt )?(?:tones?|sub-?carriers?|トーン|サブキャリア)` +
	`[ _]?(?:no\.?|number|index|#|番号)?(?: \(?[ikn]\)?)?$`)

var toneColumn = table.KeyColumn{IsHeader: toneHeader.MatchString, IsSureHeader: toneHeader.MatchString, IsValue: isFrequency}

// layout is a table with its frequencies down a column, however the file has it.
type layout struct {
	*table.Block
	headings table.Headings
	titles   []string // its own, the nearest first
	shared   []string // the titles at the top of the sheet, and the sheet's name
	cover    []string // the text of the sheets that hold no table
}

func layoutsOf(sheet *table.Sheet) ([]*layout, error) {
	blocks := sheet.Blocks(frequencyColumn)
	var top []table.Row
	if start, found := frequencyRow(sheet, blocks); found {
		view, err := sheet.Transpose(sheet.Rows[start:])
		if err != nil {
			return nil, err
		}
		blocks, top = view.Blocks(frequencyColumn), sheet.Rows[:start]
		if first := slices.IndexFunc(view.Rows, func(row table.Row) bool { return isInHertz(row.Cell(0)) }); blocks == nil && first > 0 {
			blocks = []*table.Block{view.BlockFrom(first, 0)}
		}
	} else {
		if blocks == nil {
			blocks = sheet.Blocks(toneColumn)
		}
		if blocks != nil {
			top = blocks[0].Titles
		}
	}
	shared := append(table.TitlesIn(top), sheet.Title())
	var layouts []*layout
	for _, block := range blocks {
		whole := &layout{
			Block:    block,
			headings: block.Headings(isFrequencyHeader),
			titles:   table.TitlesIn(block.Titles),
			shared:   shared,
		}
		if last := len(layouts) - 1; last >= 0 && whole.continues(layouts[last]) {
			layouts[last].Body = append(layouts[last].Body, whole.Body...)
			continue
		}
		layouts = append(layouts, whole.sections()...)
		if len(layouts) > mostTables {
			return nil, fmt.Errorf("%s has more tables than the limit of %d", sheet.Where(), mostTables)
		}
	}
	return layouts, nil
}

// frequencyRow finds where a table starts whose frequencies run along a row.
func frequencyRow(sheet *table.Sheet, upright []*table.Block) (start int, found bool) {
	for i, row := range sheet.Rows {
		if len(upright) > 0 && row.Number > upright[0].Header[0].Number || i > 0 && sheet.HasGivenHeader() {
			break
		}
		if len(upright) == 0 && holdsOnlyHertz(row) {
			return i, true
		}
		if !holdsFrequencies(row) || len(upright) > 0 && !outrunsItsColumn(row, upright[0]) {
			continue
		}
		for i > 0 && countOf(sheet.Rows[i-1].Cells, table.IsNumber) >= 2 {
			i--
		}
		return i, true
	}
	return 0, false
}

// holdsFrequencies reports whether a row names frequency, and then gives two or more.
func holdsFrequencies(row table.Row) bool {
	first := slices.IndexFunc(row.Cells, isFrequency)
	if first < 1 || !slices.ContainsFunc(row.Cells[:first], isFrequencyHeader) {
		return false
	}
	return countOf(row.Cells[first:], isFrequency) >= 2
}

// holdsOnlyHertz reports whether a row has two frequencies or more after its first cell, each with its unit.
func holdsOnlyHertz(row table.Row) bool {
	count := countOf(row.Cells, isInHertz)
	return count >= 2 && count == countOf(row.Cells, isFrequency) && !isInHertz(row.Cell(0)) && !notAFrequency.MatchString(row.Cell(0))
}

func isInHertz(cell string) bool {
	_, suffix, _ := table.SplitNumber(cell)
	return isHertz(suffix)
}

// outrunsItsColumn decides a table with numbers both along its header and down its first column, such as gauges
// against frequencies: the frequencies have the wider range.
func outrunsItsColumn(row table.Row, upright *table.Block) bool {
	if row.Number != upright.Header[0].Number {
		return false
	}
	along := row.Cells[upright.Key+1:]
	for _, cell := range along {
		isAside := cell == "" || table.IsUnit(cell) || table.HeadsNotes(cell) || cell == row.Cell(upright.Key)
		if !isAside && !table.HoldsNumber(cell) && !isBand(cell) {
			return false
		}
	}
	var down []string
	for _, under := range upright.Body {
		if cell := under.Cell(upright.Key); table.HoldsNumber(cell) || isBand(cell) {
			down = append(down, cell)
		}
	}
	const gaugesRange = 4 // at most, from the thinnest to the thickest
	isWideAlong := rangeOf(along) > gaugesRange || countOf(along, isBand) >= 2
	return len(down) == 0 || isWideAlong && rangeOf(down) <= gaugesRange
}

// rangeOf is the ratio of the largest number to the smallest that is above 0.
func rangeOf(cells []string) float64 {
	smallest, largest := math.Inf(1), 0.0
	for _, cell := range cells {
		if number := table.Roughly(cell); number > 0 {
			smallest, largest = min(smallest, number), max(largest, number)
		}
	}
	return largest / smallest
}

func countOf(cells []string, test func(string) bool) int {
	count := 0
	for _, cell := range cells {
		if cell != "" && test(cell) {
			count++
		}
	}
	return count
}

// continues reports whether a table only repeats the header of the one before, as on a new page.
func (l *layout) continues(before *layout) bool {
	sameHeader := slices.EqualFunc(l.headings, before.headings, func(a, b table.Heading) bool {
		return slices.Equal(a.Own, b.Own)
	})
	saysMore := slices.ContainsFunc(l.titles, func(title string) bool {
		return (directionIn(title) != neither || decibels.MatchString(title)) && !slices.Contains(before.titles, title)
	})
	return sameHeader && !saysMore && !l.restarts(before.Body, l.Body[0])
}

// restarts reports whether a row's frequency turns back from the course of the rows before.
func (l *layout) restarts(before []table.Row, row table.Row) bool {
	last := len(before) - 1
	for last > 0 && !isFrequency(before[last].Cell(l.Key)) {
		last--
	}
	first, reached := table.Roughly(before[0].Cell(l.Key)), table.Roughly(before[last].Cell(l.Key))
	return (table.Roughly(row.Cell(l.Key))-reached)*(reached-first) < 0
}

// sections cuts a table where a title stands among the rows, and the frequencies then start again.
func (l *layout) sections() []*layout {
	var sections []*layout
	body, titles, start := l.Body, l.titles, 0
	cut := func(end int) {
		block := *l.Block
		block.Body = slices.Clip(body[start:end])
		sections = append(sections, &layout{Block: &block, headings: l.headings, titles: titles, shared: l.shared})
	}
	for i := 1; i+1 < len(body) && len(sections) <= mostTables; i++ {
		isTitle := i > start && !table.IsNumber(body[i].Cell(l.Key)) && len(body[i].Texts()) == 1
		if !isTitle || table.IsPackedRow(body[i].Texts()[0]) || !isFrequency(body[i+1].Cell(l.Key)) {
			continue
		}
		if l.restarts(body[start:i], body[i+1]) {
			cut(i)
			titles, start = body[i].Texts(), i+1
		}
	}
	cut(len(body))
	return sections
}
