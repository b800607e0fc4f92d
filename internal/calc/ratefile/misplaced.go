package ratefile

import (
	"slices"
	"strconv"

	"github.com/dslconform/dslconform/internal/files/table"
	"github.com/dslconform/dslconform/reference/ratetable"
)

// checkNotShifted refuses a row with no rate, whose rate seems to have slipped into the notes.
func (l *layout) checkNotShifted(e *entry, row table.Row) error {
	if !l.isLong || e.HasValue || e.cell.Victim == ratetable.ISDN {
		return nil
	}
	for column := l.figures[0].index + 1; column < len(row.Cells); column++ {
		const longestFootnoteNumber = 2
		header, cell := l.heading(column).Text(), row.Cell(column)
		if len(cell) > longestFootnoteNumber && table.IsNumber(cell) && (header == "" || table.HeadsNotes(header)) {
			return l.Sheet.Errorf(row, column,
				"this row has no rate, and %s here looks like one; has it slipped a column?", cell)
		}
		if l.headsLengths(column) {
			break // the next table
		}
	}
	return nil
}

// isdnRates are what a table of rates shows for ISDN where it works, in kbit/s.
var isdnRates = []float64{64, 128, 144, 160, 320}

// checkMisplaced deals with an SNR for ADSL, or a rate for ISDN. Beside the right figure it is only left unused.
// Alone it may be the right figure in the wrong column, unless it is ISDN's own rate.
func (l *layout) checkMisplaced(e *entry, row table.Row) error {
	c := e.misplaced
	if c == nil || e.HasValue {
		return nil
	}
	if e.cell.Victim != ratetable.ISDN {
		return l.Sheet.Errorf(row, c.index, "%s has an SNR here, and no rate", describe(e.cell))
	}
	number, err := strconv.ParseFloat(row.Cell(c.index), 64)
	works := slices.ContainsFunc(isdnRates, func(kbps float64) bool {
		return number == kbps || number == kbps*1000 || number == kbps/1000
	})
	switch {
	case err != nil || !works && number != 0:
		return l.Sheet.Errorf(row, c.index,
			"ISDN has an SNR in dB, and %.40q stands under the rates %.60q; give it a column of its own, "+
				"or write dB after it", row.Cell(c.index), c.header)
	case l.isLong:
		return nil
	}
	l.Sheet.Use(row, c.index)
	l.reader.note(l.Sheet, "isdn", "a rate for ISDN was taken to say that it is compatible, and 0 that it is not")
	return l.setVerdict(e, row, c, works)
}
