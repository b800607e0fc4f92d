package sheet

import (
	"slices"
	"strings"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/files/table"
)

// page is a table of answers whose header has been found.
type page struct {
	*table.Sheet
	header   table.Row
	columns  map[string]int // by headerKey
	units    map[int]string // of the answer columns
	suspects []int          // columns whose header may be a mistyped answer header
}

func (p page) column(key string) int {
	if column, found := p.columns[key]; found {
		return column
	}
	return -1
}

func (p page) hasAnswers() bool { return len(p.units) > 0 }

// inputKeys and answerKeys hold each field's headerKey, by name.
var inputKeys, answerKeys = func() (in, out map[string]string) {
	in, out = map[string]string{}, map[string]string{}
	for _, op := range protocol.Operations() {
		for _, field := range slices.Concat(op.In, op.Out) {
			in[field.Name] = headerKey(inputHeader(field))
			out[field.Name] = headerKey(answerHeader(field))
		}
	}
	return in, out
}()

func isIDHeader(cell string) bool { return strings.EqualFold(cell, idHeader) }

func isAnswerHeader(cell string) bool {
	if !strings.ContainsAny(cell, "wW") { // spares most cells the work below
		return false
	}
	key := headerKey(cell)
	return key != "" && answerKeys[strings.TrimPrefix(key, "answer_")] == key
}

// pagesOf reads a header. Tables may stand side by side, each with its own ids and answers.
func pagesOf(sheet *table.Sheet, header table.Row) ([]page, error) {
	const mostSideBySide = 100
	newPage := func() page {
		return page{Sheet: sheet, header: header, columns: map[string]int{}, units: map[int]string{}}
	}
	lastAnswer := -1
	for column, cell := range header.Cells {
		if isAnswerHeader(cell) {
			lastAnswer = column
		}
	}
	pages := []page{newPage()}
	for column, cell := range header.Cells {
		if cell == "" || header.FromLeft(column) {
			continue
		}
		p := &pages[len(pages)-1]
		startsAnother := isIDHeader(cell) && p.column(idHeader) >= 0 && p.hasAnswers() && column < lastAnswer
		if startsAnother && len(pages) < mostSideBySide {
			pages = append(pages, newPage())
			p = &pages[len(pages)-1]
		}
		if err := p.addColumn(column, cell); err != nil {
			return nil, err
		}
	}
	return pages, nil
}

func (p *page) addColumn(column int, cell string) error {
	key := headerKey(cell)
	_, isTaken := p.columns[key]
	switch {
	case isTaken && isAnswerHeader(cell):
		return p.Errorf(p.header, column, "a second column is headed %.60q; rename the one that is not the answer", cell)
	case isTaken:
		return nil
	case isAnswerHeader(cell):
		_, unit, _ := strings.Cut(cell, "[")
		p.units[column], _, _ = strings.Cut(unit, "]")
	case len(p.suspects) < mostSuspects && resemblesAnAnswerHeader(cell):
		p.suspects = append(p.suspects, column)
	}
	p.columns[key] = column
	return nil
}

// takeUnits reads a row of units under the header.
func (p page) takeUnits(row table.Row) {
	if row.Number != p.header.Number+1 {
		return
	}
	for column := range p.units {
		if cell := row.Cell(column); table.IsUnit(cell) {
			p.units[column] = cell
		}
	}
}
