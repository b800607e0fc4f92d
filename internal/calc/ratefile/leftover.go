package ratefile

import (
	"slices"

	"github.com/dslconform/dslconform/internal/files/table"
)

// checkLeftOvers refuses an unused number that has an unused name of a victim beside or above it.
// Any other is only noted.
func (r *reader) checkLeftOvers(sheet *table.Sheet) error {
	victimAbove := map[int]string{}
	for _, row := range sheet.Rows {
		leftOver := -1
		for column := range row.Cells {
			if !sheet.IsLeftOver(row, column) {
				continue
			}
			leftOver = column
			if victimAbove[column] != "" {
				return cannotPlace(sheet, row, column, victimAbove[column])
			}
		}
		isHeader := !slices.ContainsFunc(row.Cells, table.HoldsNumber) && len(row.Texts()) > 1
		if leftOver < 0 && !isHeader {
			continue
		}
		var beside names
		for column, l := range r.unusedLabels(sheet, row) {
			beside = beside.with(l.names)
			if isHeader && l.hasVictim() && l.system != isdn {
				victimAbove[column] = l.text
			}
		}
		if victim, _ := beside.victim(); leftOver >= 0 && beside.isWhole() {
			return cannotPlace(sheet, row, leftOver, string(victim))
		}
	}
	return nil
}

// unusedLabels has a label for each column, empty unless the cell is a plain name that nothing has used.
// A row about the disturber has none.
func (r *reader) unusedLabels(sheet *table.Sheet, row table.Row) []label {
	labels := make([]label, len(row.Cells))
	for column, cell := range row.Cells {
		if sheet.IsUsed(row, column) {
			continue
		}
		l := r.label(cell)
		if l.aboutADisturber {
			return nil
		}
		if l.isPlain() {
			labels[column] = l
		}
	}
	return labels
}

func cannotPlace(sheet *table.Sheet, row table.Row, column int, victim string) error {
	return table.AboutLayout(sheet.Errorf(row, column, "%.40q looks like a figure for %.60q, and is in no table; "+
		`it needs a header above it, with a length such as "length (km)"`, row.Cell(column), victim))
}

// checkTitles refuses a row of data that stands above its header, as one does after a sort.
func (l *layout) checkTitles() error {
	for _, row := range l.Titles {
		hasFigure := slices.ContainsFunc(l.figures, func(c *figureColumn) bool { return l.Sheet.IsLeftOver(row, c.index) })
		if hasFigure && table.IsNumber(row.Cell(l.length)) {
			return l.Sheet.Errorf(row, l.length, "this row looks like data, and stands above the header")
		}
	}
	return nil
}
