package ratefile

import (
	"slices"

	"github.com/dslconform/dslconform/internal/files/table"
)

// across is where a table lies whose lengths run along a row.
type across struct {
	start, end  int // indices of rows
	firstColumn int // of the lengths
}

// findAcross finds the first such table. If there is none, its start is the end of the rows.
// Under a header that the user gave, no row of data can start one.
func (r *reader) findAcross(rows []table.Row, hasGivenHeader bool) (across, bool) {
	for start := 0; start < len(rows) && (start == 0 || !hasGivenHeader); start++ {
		firstColumn := r.firstLengthAlong(rows, start)
		if firstColumn < 0 {
			continue
		}
		end := start + 1
		if hasGivenHeader {
			end = len(rows)
		}
		for i := end; i < len(rows) && r.firstLengthAlong(rows, i) < 0; i++ {
			hasNumbers := slices.ContainsFunc(rows[i].Cells, table.MayBeNumber)
			if !hasNumbers && slices.ContainsFunc(rows[i].Cells, isLengthHeader) {
				break
			}
			if hasNumbers || len(rows[i].Texts()) > 1 {
				end = i + 1
			}
		}
		return across{start: start, end: end, firstColumn: firstColumn}, true
	}
	return across{start: len(rows)}, false
}

// firstLengthAlong is where a row's lengths start, if it is the header of such a table, or else -1.
func (r *reader) firstLengthAlong(rows []table.Row, index int) int {
	row := rows[index]
	first := slices.IndexFunc(row.Cells, table.HoldsNumber)
	if first < 1 || r.namesAny(row.Cells[:first]) {
		return -1
	}
	withUnit, bare := 0, 0
	for _, cell := range row.Cells[first:] {
		switch {
		case isALength(cell):
			withUnit++
		case table.IsNumber(cell):
			bare++
		case cell != "" && !table.HeadsNotes(cell) && !table.IsUnit(cell):
			return -1
		}
	}
	isLabelled := slices.ContainsFunc(row.Cells[:first], isLengthHeader) ||
		index > 0 && bare > 1 && slices.ContainsFunc(rows[index-1].Cells, isLengthHeader)
	if bare > 0 && (withUnit > 0 || !isLabelled) {
		return -1
	}
	const mostRowsToData = 3
	for _, under := range rows[index+1 : min(index+1+mostRowsToData, len(rows))] {
		if slices.ContainsFunc(under.Cells, isLengthHeader) && !slices.ContainsFunc(under.Cells, table.HoldsNumber) {
			break
		}
		firstFigure := slices.IndexFunc(under.Cells, table.HoldsNumber)
		if firstFigure < 0 {
			continue
		}
		if firstFigure >= first && !isALength(under.Cell(firstFigure)) && r.namesAny(under.Cells[:first]) {
			return first
		}
		break
	}
	return -1
}

// readAcross turns the table, which makes it one with a column for each victim.
func (r *reader) readAcross(sheet *table.Sheet, rows []table.Row, firstColumn int) error {
	view, err := sheet.Transpose(rows)
	if err != nil {
		return err
	}
	firstData := slices.IndexFunc(view.Rows, func(row table.Row) bool { return row.Number > firstColumn })
	block := view.BlockFrom(firstData, 0)
	// What stands left of the figures belongs to its own row alone, and is no title.
	block.Header, block.Above, block.Titles = view.Rows[max(firstData-mostNameColumns, 0):firstData], nil, nil
	return r.readBlock(block)
}
