package table

// turned ties a transposed view to the rows that it was made of.
type turned struct {
	source *Sheet
	rows   []Row
}

// Transpose gives a view in which some of the sheet's rows are columns. Its places are those of the file.
func (s *Sheet) Transpose(rows []Row) (*Sheet, error) {
	width := widthOf(rows)
	if err := new(budget).spendCells(width * len(rows)); err != nil {
		return nil, s.Errorf(rows[0], 0, "%w", err)
	}
	view := &Sheet{Path: s.Path, Name: s.Name, assumesPoint: s.assumesPoint, turned: &turned{source: s, rows: rows}}
	for column := range width {
		turnedRow := newRow(column+1, make([]string, len(rows)))
		isEmpty := true
		for i, row := range rows {
			was := row.fact(column)
			turnedRow.Cells[i] = row.Cell(column)
			turnedRow.facts[i] = fact{format: was.format, fromLeft: was.fromAbove, fromAbove: was.fromLeft}
			view.noteDecimalMark(i, row.Cell(column))
			isEmpty = isEmpty && row.Cell(column) == ""
		}
		if !isEmpty {
			view.Rows = append(view.Rows, turnedRow)
		}
	}
	view.marks, view.doubtsPoint = s.marks, s.doubtsPoint
	return view, nil
}

// locate finds a cell in the sheet that the file holds.
func (s *Sheet) locate(row Row, column int) (*Sheet, Row, int) {
	if s.turned == nil || column < 0 || column >= len(s.turned.rows) {
		return s, row, column
	}
	return s.turned.source.locate(s.turned.rows[column], row.Number-1)
}

// Part gives a view of some of the sheet's rows.
func (s *Sheet) Part(rows []Row) *Sheet {
	part := *s
	part.Rows = rows
	return &part
}
