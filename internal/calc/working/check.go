// Package working checks somebody's own calculation of one cell: a table with a row for each tone, and a
// column for each step, such as |H|², NEXT, noise and bits.
//
// Each column is judged from the file's own earlier columns, so one slip marks one column. A step that has no
// column is calculated from those that there are. A figure stands for every value that its digits allow, and such
// ranges are carried through each formula (interval arithmetic).
package working

import (
	"fmt"
	"slices"

	"github.com/dslconform/dslconform/internal/diagnose/lists"
	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/reference"
	"github.com/dslconform/dslconform/reference/ratetable"
)

// Setting is what a file is held against.
type Setting struct {
	Study ratetable.Study // its curves serve where the file has none
	// Ohm and Synchronous describe the disturber, if the file has its own spectra.
	Ohm         float64
	Synchronous bool
}

// Check is the outcome for one file.
type Check struct {
	Name    string
	Columns []Column // in the order of the calculation
	Result  Result
	// The file's own inputs, by their columns' letters. Each is empty if it has none.
	OwnCable, OwnSignal string
	OwnSpectra          []string
	// LacksASpectrum is true unless the file has the disturber's spectra for both directions.
	LacksASpectrum bool
	NotChecked     []language.Text
	Notes          []language.Text
	// Contradictions are the values above the table that are not those of the flags.
	Contradictions []language.Text

	trial *trial
	rows  []*row
}

// Agrees reports whether no column differs.
func (c *Check) Agrees() bool { return c.Differing() == 0 }

// Differing counts the columns that differ.
func (c *Check) Differing() int {
	return len(lists.Keep(c.Columns, func(column Column) bool { return column.Differing > 0 }))
}

// Agrees is a quicker Check, for trying another setting.
func (f *File) Agrees(setting Setting) bool {
	t := f.interpret(setting)
	return t.failing() == 0 && len(t.bandFaults(f.rows)) == 0
}

func (t *trial) bandFaults(rows []*row) []bandFault {
	if t.isISDN() {
		return t.gridFaults(rows)
	}
	return t.toneFaults(rows)
}

// Check judges every column. It is an error if that comes to nothing.
func (f *File) Check(setting Setting) (*Check, error) {
	t := f.interpret(setting)
	if err := f.checkThatBitmapsAreNamed(t); err != nil {
		return nil, err
	}
	result, err := t.result(f.rows)
	if err != nil {
		return nil, err
	}
	c := &Check{Name: f.Name, Result: result, trial: t, rows: f.rows}
	c.addColumns()
	judgesAStep := slices.ContainsFunc(t.judged, func(j *judgement) bool { return j.quantity > adslSignal })
	if !judgesAStep && c.Agrees() {
		return nil, fmt.Errorf("%s has no figure of a step of the calculation in the victim's band, so nothing was checked", f.Name)
	}
	c.findOwnInputs()
	c.Contradictions = f.contradictions(t.subject)
	c.NotChecked = slices.Concat(f.unknown, c.notChecked())
	c.Notes = slices.Concat(c.assumptions(), f.notes)
	return c, nil
}

func (f *File) checkThatBitmapsAreNamed(t *trial) error {
	if t.annex() != reference.AnnexCDBM || !t.study.Disturber.Synchronous {
		return nil // the two bitmaps are the same
	}
	for _, s := range t.series {
		at := slices.IndexFunc(f.rows, func(r *row) bool { return r.receiver == "" })
		if s.quantity.isOfOneBitmap() && s.receiver == "" && at >= 0 {
			r := f.rows[at]
			return r.sheet.Errorf(r.Row, s.index, "nothing says whether %q is of the NEXT bitmap or of the FEXT bitmap; "+
				"name it in each header, as in \"bits, NEXT bitmap\", or give such headers after the file's name, as FILE#RANGE=HEADER|…", s.text)
		}
	}
	return nil
}

func (c *Check) findOwnInputs() {
	t := c.trial
	for _, s := range t.series {
		switch s.quantity {
		case cable:
			c.OwnCable = c.letterOf(s)
		case isdnSignal:
			c.OwnSignal = c.letterOf(s)
		case bothSpectra, nearSpectrum, farSpectrum:
			c.OwnSpectra = append(c.OwnSpectra, c.letterOf(s))
		}
	}
	slices.Sort(c.OwnSpectra)
	c.LacksASpectrum = !t.has(bothSpectra) && (!t.has(nearSpectrum) || !t.has(farSpectrum))
}
