package breakpoints

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/dslconform/dslconform/internal/files/lazy"
	"github.com/dslconform/dslconform/internal/files/table"
)

// levelIn reads a level, and converts it to our unit.
func (r *reader) levelIn(row table.Row, column int) (float64, error) {
	text := r.lessRemark(row, column)
	written, err := r.Sheet.QuantityIn(row, column, text)
	if err != nil {
		return 0, r.Sheet.Errorf(row, column, "%w", err)
	}
	own, err := r.unitOfCell(row, column, written.Suffix, written.Hint)
	if err != nil {
		return 0, err
	}
	_, isHinted := r.quantity.unitIn(written.Hint)
	value, err := written.Level(isHinted)
	if err != nil {
		return 0, r.Sheet.Errorf(row, column, "%w", err)
	}
	level, err := r.convert(value, own)
	if err != nil && r.isAtFirstRow() && r.quantity == attenuation && !own.isAssumed {
		err = table.MayBeAboutLayout(err) // it may be a gain in dB/km
	}
	if err != nil {
		return 0, r.Sheet.Errorf(row, column, "%w", err)
	}
	return level, nil
}

// remark is what standards add to a level: a footnote's mark, "at most", or a further limit on the power.
var remark = lazy.Compile(`(?i)(?: ?[*†]+| ?※\d?| ?\((?:see )?(?:note|注) ?\d?\)| ?以下| max\.?| or less| peak|(?: peak)?,? with .*)$`)

func (r *reader) lessRemark(row table.Row, column int) string {
	cell := row.Cell(column)
	if table.IsNumber(cell) {
		return cell
	}
	left := remark.FindString(cell)
	if strings.Contains(left, "with") {
		r.file.note(r.series, "the further limits that follow some levels, from the word \"with\", were not used")
	}
	return lessRelation(strings.TrimSuffix(cell, left))
}

// lessRelation takes the "at most" off the start of a level.
func lessRelation(cell string) string {
	for _, relation := range []string{"<=", "≤", "≦"} {
		cell = strings.TrimPrefix(cell, relation)
	}
	return strings.TrimSpace(cell)
}

// unitOfCell is a cell's own unit or, failing that, its column's.
func (r *reader) unitOfCell(row table.Row, column int, suffix, hint string) (columnUnit, error) {
	q, cell := r.quantity, row.Cell(column)
	own, isKnown := q.unitIn(suffix)
	abbreviatesHeader := strings.EqualFold(suffix, "dB") && !r.unit.isAssumed && strings.HasPrefix(r.unit.Name, "dB")
	switch {
	case suffix == "" || abbreviatesHeader:
	case !table.IsUnit(suffix):
		return columnUnit{}, r.Sheet.Errorf(row, column, "%w", table.Unreadable(cell, "a number"))
	case !isKnown:
		return columnUnit{}, r.Sheet.Errorf(row, column, "%.40q is not in %s, or in %s", cell, q.ours.Name, q.others)
	default:
		return columnUnit{Unit: own.Unit}, nil
	}
	if hinted, isKnown := q.unitIn(hint); isKnown {
		return columnUnit{Unit: hinted.Unit}, nil
	}
	if row.HasUnitInFormat(column) && !strings.EqualFold(hint, "dB") {
		return columnUnit{}, r.Sheet.Errorf(row, column, "the cell's format shows %.40q, and not %s", hint, q.ours.Name)
	}
	return r.unit, r.unitErr
}

// convert checks that a level is possible, and notes how its unit was known.
func (r *reader) convert(written float64, from columnUnit) (float64, error) {
	q := r.quantity
	level, high := toOurs(written, from.Unit), q.high
	if from.isAssumed {
		high = q.unnamedTop
	}
	if math.IsNaN(level) || level < q.low || level > high {
		if !from.Equals(q.ours) {
			return 0, fmt.Errorf("%v is not a possible level in %s; check its sign, and the unit", written, from.Name)
		}
		return 0, fmt.Errorf("%v is not a level in %s, from %v to %v; check its sign, and the unit in the header",
			written, q.ours.Name, q.low, high)
	}
	r.noteUnit(from)
	return level, nil
}

func (r *reader) noteUnit(from columnUnit) {
	if r.unitsNoted[from.Name] || len(r.unitsNoted) > table.MostTitles {
		return
	}
	r.unitsNoted[from.Name] = true
	ours := r.quantity.ours
	switch {
	case from.isAssumed:
		r.file.note(r.series, "%.60q names no unit, and was taken as %s", r.label, ours.Name)
	case !from.Equals(ours) && from.source == "":
		r.file.note(r.series, "%.60q was converted to %s from %.40q", r.label, ours.Name, from.Name)
	case !from.Equals(ours):
		r.file.note(r.series, "%.60q was converted to %s from %.40q, by %.60q", r.label, ours.Name, from.Name, from.source)
	case from.source != "":
		r.file.note(r.series, "%.60q was taken as %s, by %.60q", r.label, ours.Name, from.source)
	}
}

// checkNoNewUnit finds a note among the rows that gives another unit than the header does.
func (r *reader) checkNoNewUnit(row table.Row) error {
	first := slices.IndexFunc(row.Cells, func(cell string) bool { return cell != "" })
	for _, column := range []int{r.column, first} {
		cell := row.Cell(column)
		stated, isKnown := r.quantity.unitIn(cell)
		if isKnown && r.unitErr == nil && !stated.IsFigure && !stated.Equals(r.unit.Unit) {
			return r.Sheet.Errorf(row, column, "%.60q stands among the rows, and gives another unit than their header; "+
				"use one unit, or write each level's in its cell", cell)
		}
	}
	return nil
}
