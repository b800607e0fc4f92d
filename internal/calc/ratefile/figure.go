package ratefile

import (
	"math"
	"slices"
	"strings"

	"github.com/dslconform/dslconform/internal/files/lazy"
	"github.com/dslconform/dslconform/internal/files/table"
	"github.com/dslconform/dslconform/reference/ratetable"
)

// entry is a figure of the row that is being read, which several columns may add to.
type entry struct {
	Figure
	cell      ratetable.Cell
	column    *figureColumn // that gave its value
	unitSize  float64
	misplaced *figureColumn // with a number of the wrong kind for the victim
}

var noFigure = lazy.Compile(`(?i)^(?:[-ー]*|n/a|null)$`)

func isNoFigure(cell string) bool { return cell == "" || len(cell) < 20 && noFigure.MatchString(cell) }

// lessRelation takes the "at least" off a required value.
func lessRelation(cell string) string {
	for _, relation := range []string{">=", "≥", "≧"} {
		cell = strings.TrimPrefix(cell, relation)
	}
	return strings.TrimSpace(strings.TrimSuffix(cell, "以上"))
}

func (l *layout) readFigures(row table.Row, lengthM float64) error {
	var entries []*entry
	for _, c := range l.figures {
		cell, err := l.cellOf(row, c, lengthM)
		if err != nil && !l.isLong && isNoFigure(row.Cell(c.index)) {
			continue // a column that only spaces or heads the others
		}
		if err != nil {
			return err
		}
		i := slices.IndexFunc(entries, func(e *entry) bool { return e.cell == cell })
		if i < 0 {
			i = len(entries)
			entries = append(entries, &entry{cell: cell, Figure: Figure{Place: l.Sheet.Place(row, c.index)}})
		}
		if err := l.readInto(entries[i], row, c); err != nil {
			return err
		}
	}
	l.rowsRead++
	for _, e := range entries {
		if err := l.checkNotShifted(e, row); err != nil {
			return err
		}
		if err := l.checkMisplaced(e, row); err != nil {
			return err
		}
		if err := l.reader.add(l.Sheet, e.cell, e.Figure); err != nil {
			return err
		}
	}
	return nil
}

func (l *layout) readInto(e *entry, row table.Row, c *figureColumn) error {
	text := lessRelation(row.Cell(c.index))
	isISDN := e.cell.Victim == ratetable.ISDN
	compatible, isVerdict := readVerdict(text)
	_, suffix, _ := table.SplitNumber(text)
	isForOthers := c.measure == verdict && !isISDN || c.measure == either && isISDN && l.hasSNR(row)
	isISDNsRate := isISDN && c.measure == rate && !hasDecibels(suffix+row.UnitHint(c.index))
	switch {
	case isNoFigure(text), isForOthers:
		return nil
	case c.measure == verdict && !isVerdict:
		l.reader.note(l.Sheet, "verdict", "%.40q at %s is neither yes nor no, and was not used",
			text, l.Sheet.CellName(row, c.index))
		return nil
	case c.measure == verdict, isISDN && isVerdict && !table.IsNumber(text):
		l.Sheet.Use(row, c.index)
		return l.setVerdict(e, row, c, compatible)
	case isISDNsRate, !isISDN && c.measure == snr:
		if table.StartsAsNumber(text) || table.IsBroken(text) {
			e.misplaced = c
		}
		return nil
	}
	written, err := l.Sheet.QuantityIn(row, c.index, text)
	if err != nil {
		return l.Sheet.Errorf(row, c.index, "%w", err)
	}
	unitText, verdictText := splitSuffix(written.Suffix)
	if compatible, _ := readVerdict(verdictText); verdictText != "" && isISDN {
		if err := l.setVerdict(e, row, c, compatible); err != nil {
			return err
		}
	}
	written.Suffix = unitText
	c.sum += written.Value
	size := 1.0
	if isISDN {
		written.Value, err = l.readSNR(row, c, written)
	} else {
		size, err = l.bpsPerCell(row, c, written)
	}
	if err != nil {
		return err
	}
	return l.setValue(e, row, c, written, size)
}

// hasSNR reports whether a row has a figure in a column that says it holds SNRs.
func (l *layout) hasSNR(row table.Row) bool {
	return l.isLong && l.hasFigures(func(c *figureColumn) bool {
		return c.measure == snr && !isNoFigure(row.Cell(c.index))
	})
}

// splitSuffix parts what follows a number, such as "dB ok*", into its unit and its verdict.
func splitSuffix(suffix string) (unitText, verdictText string) {
	suffix = strings.TrimRight(suffix, "*! ")
	last := suffix[strings.LastIndex(suffix, " ")+1:]
	if _, isVerdict := readVerdict(last); isVerdict && len(strings.Trim(last, "()")) > 1 { // not the O of 1O
		return strings.TrimSpace(strings.TrimSuffix(suffix, last)), last
	}
	return suffix, ""
}

func (l *layout) setVerdict(e *entry, row table.Row, c *figureColumn, compatible bool) error {
	if e.Compatible != nil && *e.Compatible != compatible {
		return l.Sheet.Errorf(row, c.index, "this row says both that %s is compatible, and that it is not",
			describe(e.cell))
	}
	e.Compatible = &compatible
	return nil
}

// setValue allows a second column only if it is the first in another unit.
func (l *layout) setValue(e *entry, row table.Row, c *figureColumn, written table.Quantity, size float64) error {
	value, lastDigit := table.Scaled(written.Value, size), table.Scaled(written.LastDigit, size)
	if math.IsInf(value, 0) {
		return l.Sheet.Errorf(row, c.index, "%w", table.Unreadable(row.Cell(c.index), "a finite number"))
	}
	if e.HasValue {
		isClose := math.Abs(value-e.Value) <= max(lastDigit, e.LastDigit)/2
		isRounded := isClose && size != e.unitSize && value != 0 && e.Value != 0
		if value != e.Value && !isRounded {
			return table.AboutLayout(l.Sheet.Errorf(row, c.index, "the columns %.60q and %.60q both give %s, and differ; keep one of them",
				e.column.header, c.header, describe(e.cell)))
		}
		if lastDigit >= e.LastDigit {
			return nil
		}
	}
	e.Value, e.HasValue, e.LastDigit, e.Place = value, true, lastDigit, l.Sheet.Place(row, c.index)
	e.column, e.unitSize = c, size
	return nil
}
