package ratefile

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/internal/files/lazy"
	"github.com/dslconform/dslconform/internal/files/table"
	"github.com/dslconform/dslconform/internal/files/vocabulary"
)

// lastRow is what a blank cell repeats, as it does where merged cells were saved as CSV.
type lastRow struct {
	number    int
	lengthM   float64
	hasLength bool
	names     map[int]string // by column
}

func isANumber(cell string) bool {
	return table.HoldsNumber(lessRelation(cell)) || table.IsBroken(cell)
}

// readRow reports whether the row was data, and not a note, a title or a total.
func (l *layout) readRow(row table.Row) (bool, error) {
	row = l.withoutDittos(row)
	followsTheLast := row.Number == l.last.number+1 || row.FromAbove(l.length)
	if !followsTheLast || l.last.names == nil {
		l.last = lastRow{names: map[int]string{}}
	}
	l.last.number = row.Number
	if !l.isData(row) {
		l.last = lastRow{number: row.Number, names: l.namesAlone(row)}
		l.overruled = cmp.Or(l.overruled, l.checkNoNewHeader(row))
		return false, l.checkNotPacked(row)
	}
	if l.overruled != nil {
		return true, l.overruled
	}
	if err := l.checkCommas(row); err != nil {
		return true, err
	}
	lengthM, err := l.readLength(row)
	if err != nil {
		return true, err
	}
	if !l.passOverOtherRow(row) {
		err = l.readFigures(row, lengthM)
	}
	for _, c := range l.names {
		l.last.names[c.index] = cmp.Or(row.Cell(c.index), l.last.names[c.index])
	}
	return true, err
}

// withoutDittos writes out the names that a row repeats from the one above. It makes a repeated length blank.
func (l *layout) withoutDittos(row table.Row) table.Row {
	if !slices.ContainsFunc(row.Cells, table.IsDitto) {
		return row
	}
	row.Cells = slices.Clone(row.Cells)
	for _, c := range l.names {
		if table.IsDitto(row.Cell(c.index)) && l.last.names[c.index] != "" {
			row.Cells[c.index] = l.last.names[c.index]
		}
	}
	if table.IsDitto(row.Cell(l.length)) && l.last.hasLength {
		row.Cells[l.length] = ""
	}
	return row
}

func (l *layout) isData(row table.Row) bool {
	length := row.Cell(l.length)
	hasFigure, hasText := false, false
	for _, c := range l.figures {
		cell := row.Cell(c.index)
		isOwn := !row.FromLeft(c.index) || cell != length
		areBothSlips := isOwn && table.MayBeNumber(cell) && table.MayBeNumber(length)
		hasFigure = hasFigure || isANumber(cell) || areBothSlips
		hasText = hasText || isOwn && cell != ""
	}
	var named names
	for _, c := range l.names {
		if found := l.reader.label(row.Cell(c.index)); found.isPlain() {
			named = named.with(found.names)
		}
	}
	switch {
	case isANumber(length):
		return hasText || l.hasNames(row) || l.isISDNWithNoFigure(row)
	case hasFigure:
		return named != names{} || !l.isTotal(row)
	}
	return named.isWhole()
}

func (l *layout) hasNames(row table.Row) bool {
	return slices.ContainsFunc(l.names, func(c *nameColumn) bool { return row.Cell(c.index) != "" })
}

// isISDNWithNoFigure is for a row with a length alone, which still asks that ISDN be compatible there.
func (l *layout) isISDNWithNoFigure(row table.Row) bool {
	if !l.last.hasLength || len(row.Texts()) > 1 {
		return false
	}
	if len(l.names) == 0 {
		return l.hasFigures(func(c *figureColumn) bool { return c.names.system == isdn })
	}
	return l.reader.label(l.last.names[l.names[0].index]).system == isdn
}

var totalWord = lazy.Compile(`(?i)^(?:(?:sub|grand )?total|sum|average|mean|count|min(?:imum)?|max(?:imum)?)\b|` +
	`^[合小総]?計|^平均|^最[大小]|^件数`)

// isTotal reports whether a row says that it is one, or holds just the sums of its columns.
func (l *layout) isTotal(row table.Row) bool {
	isNoSum := func(c *figureColumn) bool {
		number, err := strconv.ParseFloat(row.Cell(c.index), 64)
		return row.Cell(c.index) != "" && (err != nil || math.Abs(number-c.sum) > 1e-6*c.sum)
	}
	return slices.ContainsFunc(row.Cells, totalWord.MatchString) || l.rowsRead > 1 && !l.hasFigures(isNoSum)
}

// namesAlone lets a row with only a name in it head the rows that follow.
func (l *layout) namesAlone(row table.Row) map[int]string {
	alone := map[int]string{}
	for _, c := range l.names {
		if cell := row.Cell(c.index); l.reader.namesAny([]string{cell}) {
			alone[c.index] = cell
		}
	}
	return alone
}

func (l *layout) readLength(row table.Row) (float64, error) {
	fault := func(err error) (float64, error) { return 0, l.Sheet.Errorf(row, l.length, "%w", err) }
	if row.Cell(l.length) == "" {
		if !l.hasNames(row) || !l.last.hasLength {
			return fault(errors.New("this row has no length"))
		}
		l.noteRepeat(row, l.length)
		return l.last.lengthM, nil
	}
	written, err := l.Sheet.Quantity(row, l.length)
	if err != nil {
		return fault(err)
	}
	metres := vocabulary.Length.SizeOf(written.Suffix)
	if metres == 0 && written.Suffix != "" {
		return fault(table.Unreadable(row.Cell(l.length), "a length in m, km, ft or kft"))
	}
	if metres == 0 {
		metres = vocabulary.Length.SizeOf(written.Hint)
	}
	if metres == 0 && row.HasUnitInFormat(l.length) {
		return fault(fmt.Errorf("the cell's format shows %.40q, which is no unit of length", written.Hint))
	}
	if metres == 0 {
		metres, err = l.metresPerCell()
	}
	if err != nil {
		return 0, err
	}
	metres, err = written.UnitSize(metres, vocabulary.Length.SizeOf(written.Hint) != 0)
	if err != nil {
		return fault(err)
	}
	lengthM := golden.Round(written.Value * metres)
	if lengthM < 0 || lengthM > maxLengthM {
		return fault(fmt.Errorf("a length must be from 0 to %d km, not %v m", maxLengthM/1000, lengthM))
	}
	l.last.lengthM, l.last.hasLength = lengthM, true
	return lengthM, nil
}

func (l *layout) noteRepeat(row table.Row, column int) {
	l.reader.note(l.Sheet, "repeat",
		"a blank length, victim or direction was taken to repeat the one before it, first at %s",
		l.Sheet.CellName(row, column))
}
