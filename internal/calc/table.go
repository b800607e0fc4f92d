package calc

import (
	"fmt"
	"slices"

	"github.com/dslconform/dslconform/reference"
	"github.com/dslconform/dslconform/reference/ratetable"
)

// Table is a compatibility table, with what was checked against it.
type Table struct {
	Setup
	Rows       []Row
	Criteria   *Criteria
	Comparison *Comparison
	grid       grid
}

// Row is one cell's result. Its values are in dB for ISDN, and in bit/s for the others.
type Row struct {
	ratetable.Cell
	Value    float64
	Required *float64 // by the criteria
	Short    bool
	Theirs   *float64 // in the table compared
	Differs  bool
}

func (r Row) compatible() bool {
	compatible, _ := reference.ISDNCompatible(r.Value) // an SNR is finite
	return compatible
}

// Holds reports whether the criteria are met and the other table agrees.
func (t *Table) Holds() bool {
	return !slices.ContainsFunc(t.Rows, func(row Row) bool { return row.Short || row.Differs })
}

// Calculate makes the table. Unless lengths were chosen, it also has every
// length that the criteria or the other table mention.
func Calculate(r Request) (*Table, error) {
	g, err := r.grid()
	if err != nil {
		return nil, err
	}
	var files [2]*figures
	for i, path := range []string{r.Criteria, r.Compare} {
		if files[i], err = readFigures(path); err != nil {
			return nil, err
		}
		if files[i] != nil && r.Lengths == nil {
			for cell := range files[i].byCell {
				g.lengthsM = append(g.lengthsM, cell.LengthM)
			}
		}
	}
	slices.Sort(g.lengthsM)
	if g.lengthsM = slices.Compact(g.lengthsM); len(g.lengthsM) > maxLengths {
		return nil, fmt.Errorf("more lengths than the limit of %d", maxLengths)
	}
	t := &Table{grid: g}
	if t.Setup, err = r.setup(g); err != nil {
		return nil, err
	}
	for _, cell := range g.cells() {
		value, err := t.Value(cell)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", describe(cell), err)
		}
		t.Rows = append(t.Rows, Row{Cell: cell, Value: value})
	}
	if files[0] != nil {
		t.Criteria, err = t.applyCriteria(files[0])
	}
	if files[1] != nil && err == nil {
		t.Comparison, err = t.compare(files[1])
	}
	return t, err
}
