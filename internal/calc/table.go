package calc

import (
	"fmt"
	"slices"

	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/internal/files/text"
	"github.com/dslconform/dslconform/reference"
	"github.com/dslconform/dslconform/reference/ratetable"
)

// Table is a compatibility table, with what was checked against it.
type Table struct {
	Setup
	Rows       []Row
	Criteria   *Criteria
	Limits     []Limit     // with criteria, one for each placement
	Comparison *Comparison // with one table to compare
	Parties    *Parties    // with two
	grid       grid
}

// Row is one cell's result. Its values are in dB for ISDN, and in bit/s for the others.
type Row struct {
	ratetable.Cell
	Value float64

	// These come from the criteria.
	Required *float64
	Short    bool

	// These come from the table compared, which may give a number, ISDN's verdict, both or neither.
	Theirs         *Printed
	TheirVerdict   *bool
	ValueDiffers   bool
	VerdictDiffers bool
}

// Differs reports whether the table compared disagrees on this cell.
func (r Row) Differs() bool {
	return r.ValueDiffers || r.VerdictDiffers
}

func (r Row) compared() bool {
	return r.Theirs != nil || r.TheirVerdict != nil
}

func (r Row) compatible() bool {
	compatible, _ := reference.ISDNCompatible(r.Value) // an SNR is finite
	return compatible
}

func (r Row) isdnFails() bool {
	return r.Victim == ratetable.ISDN && !r.compatible()
}

// Holds reports whether the criteria are met and the other table agrees.
func (t *Table) Holds() bool {
	return !slices.ContainsFunc(t.Rows, func(row Row) bool { return row.Short || row.Differs() })
}

// Calculate makes the table. Unless lengths were chosen, it also has every
// length that the criteria or the other table mention.
func Calculate(r Request) (*Table, error) {
	g, err := r.grid()
	if err != nil {
		return nil, err
	}
	required, err := r.readRates(r.CriteriaFiles...)
	if err != nil {
		return nil, err
	}
	theirs, err := r.readRates(r.Compare...)
	if err != nil {
		return nil, pointToWorking(r.Compare, err)
	}
	files := slices.Concat(required, theirs)
	if r.Lengths == nil {
		if err := g.addLengthsOf(files); err != nil {
			return nil, err
		}
	}

	setup, err := r.setup(g)
	if err != nil {
		return nil, err
	}
	systems, err := setup.loadSystems(r.NoWorseThan, g)
	if err != nil {
		return nil, err
	}
	for _, file := range files {
		setup.note(file.Notes...)
		if err := setup.checkPlacements(file); err != nil {
			return nil, err
		}
	}
	rows, err := rowsOf(setup.Study, g.cells())
	if err != nil {
		return nil, err
	}
	t := &Table{Setup: setup, Rows: rows, grid: g}

	if len(required) > 0 || len(systems) > 0 {
		if err := t.applyCriteria(required, systems); err != nil {
			return nil, err
		}
	}
	for _, file := range theirs {
		t.Heading = append(t.Heading, language.Sprintf("Compared with: %s", text.Line(file.Name, longestName)))
	}
	switch len(theirs) {
	case 1:
		err = t.compare(theirs[0].Table)
	case 2:
		err = t.compareBoth(theirs)
	}
	return t, err
}

func rowsOf(study ratetable.Study, cells []ratetable.Cell) ([]Row, error) {
	rows := make([]Row, len(cells))
	for i, cell := range cells {
		value, err := study.Value(cell)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", describe(cell), err)
		}
		rows[i] = Row{Cell: cell, Value: value}
	}
	return rows, nil
}
