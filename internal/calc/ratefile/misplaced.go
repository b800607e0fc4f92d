package ratefile

import (
	"slices"
	"strconv"

	"github.com/dslconform/dslconform/internal/files/lazy"
	"github.com/dslconform/dslconform/internal/files/table"
	"github.com/dslconform/dslconform/internal/files/vocabulary"
	"github.com/dslconform/dslconform/reference/ratetable"
)

// checkNotShifted refuses a row with no rate, whose rate seems to have slipped into the notes.
func (l *layout) checkNotShifted(e *entry, row table.Row) error {
	if !l.isLong || e.HasValue || e.cell.Victim == ratetable.ISDN {
		return nil
	}
	for column := l.figures[0].index + 1; column < len(row.Cells); column++ {
		const longestFootnoteNumber = 2
		header, cell := l.headings.At(column).Text(), row.Cell(column)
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

var packedNames = lazy.Compile(`(?i)(?:992\.\d|isdn)\S*[\t;|,]\S`)

// checkNotPacked refuses a row of data that has fallen into one cell.
func (l *layout) checkNotPacked(row table.Row) error {
	column := slices.IndexFunc(row.Cells, func(cell string) bool { return cell != "" })
	first := row.Cell(column)
	isPacked := table.MayBeNumber(first) && (table.IsPackedRow(first) || packedNames.MatchString(first)) ||
		table.IsPackedRow(first) && l.reader.label(first).namesAVictim()
	if isPacked {
		return l.Sheet.Errorf(row, column, "%.60q looks like a row whose cells have another separator", first)
	}
	return nil
}

func (l *layout) checkCommas(row table.Row) error {
	// ISDN's row may well hold a rate and then an SNR, as in 144,105.2.
	isISDN := len(l.names) > 0 && l.reader.label(row.Cell(l.names[0].index)).system == isdn
	width := l.Width()
	for _, c := range l.figures {
		nextHoldsNoNumber := c.nextHoldsNoRate && (!isISDN || c.measure != rate)
		if err := l.Sheet.CheckUnsplit(row, c.index, width, nextHoldsNoNumber); err != nil {
			return err
		}
	}
	return l.Sheet.CheckHeaded(row, width)
}

// checkNoNewHeader finds text among the rows that says otherwise than the header, as a second header does
// when its word for length is not known.
func (l *layout) checkNoNewHeader(row table.Row) error {
	fault := func(column int) error {
		return l.Sheet.Errorf(row, column, "%.60q stands among the rows, and says otherwise than their header; "+
			`start a new table with a whole header, that has a length such as "length (km)"`, row.Cell(column))
	}
	lengths, isNamed := vocabulary.Length.In(row.Cell(l.length))
	if isNamed && l.lengthUnit != nil && lengths.Size != l.lengthUnit.Size {
		return fault(l.length)
	}
	first := slices.IndexFunc(row.Cells, func(cell string) bool { return cell != "" })
	for _, c := range l.figures {
		if found := l.reader.label(row.Cell(c.index)); found.isPlain() && found.contradicts(c.names) {
			return fault(c.index)
		}
		for _, column := range []int{c.index, first} {
			stated := l.reader.label(row.Cell(column)).rateUnit
			hasItsOwn := c.rateUnit != nil && c.rateUnit.Size != 0
			if hasItsOwn && stated.Size != 0 && stated.Size != c.rateUnit.Size {
				return fault(column)
			}
		}
	}
	return nil
}
