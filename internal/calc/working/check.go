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
	"strings"

	"github.com/dslconform/dslconform/internal/diagnose"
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

	trial *trial
	rows  []*row
}

// Column is one column that was judged. It is also an entry of calc's JSON.
type Column struct {
	Header string `json:"header"`
	// Clause lists the clauses that a difference can lie in, the column's own first.
	Clause    string `json:"clause"`
	Rows      int    `json:"rows"`
	Differing int    `json:"differing"`

	Letter     string             `json:"column"`
	Quantity   language.Text      `json:"quantity"`
	Difference language.Text      `json:"difference,omitzero"`
	Diagnosis  []diagnose.Finding `json:"diagnosis,omitempty"`

	// Given names the earlier columns that it was judged from, and that are wrong themselves.
	Given []language.Text `json:"-"`
	// Spans names the steps that have no column, and so are judged with this one.
	Spans            []language.Text `json:"-"`
	IsConstantFactor bool            `json:"-"`
	Plot             *Plot           `json:"-"`
}

// Plot is a column beside its right values, in the column's own unit.
type Plot struct {
	Unit                string
	IsLinearPower       bool // it is easier to see in dB
	FHz, Theirs, Rights []float64
}

// Agrees reports whether no column differs.
func (c *Check) Agrees() bool { return c.Differing() == 0 }

// Differing counts the columns that differ.
func (c *Check) Differing() int {
	return len(slices.DeleteFunc(slices.Clone(c.Columns), func(column Column) bool { return column.Differing == 0 }))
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
			return t.refuse(r.sheet, r.sheet.Errorf(r.Row, s.index, "nothing says whether %q is of the NEXT bitmap or of the FEXT bitmap", s.text))
		}
	}
	return nil
}

func (c *Check) addColumns() {
	t := c.trial
	faults := t.bandFaults(c.rows)
	for _, s := range t.series {
		column := Column{Header: s.text, Letter: c.letterOf(s), Quantity: s.name(), Clause: t.clausesOf(s.quantity)}
		at := slices.IndexFunc(t.judged, func(j *judgement) bool { return j.series == s })
		if at >= 0 {
			t.describe(&column, t.judged[at])
		} else if s.quantity == frequency || s.quantity == tone {
			column.Rows = len(c.rows)
		}
		for _, fault := range faults {
			if fault.series == s {
				column.add(fault)
			}
		}
		if column.Rows > 0 && (s.quantity != tone || column.Differing > 0) {
			c.Columns = append(c.Columns, column)
		}
	}
}

func (c *Check) letterOf(s *series) string { return c.rows[0].letter(s.index) }

func (t *trial) describe(column *Column, j *judgement) {
	column.Rows, column.Differing = len(j.samples), j.differing
	for _, earlier := range t.judged {
		if earlier.differing > 0 && slices.Contains(j.taken, earlier.series) {
			column.Given = append(column.Given, earlier.name())
		}
	}
	if j.differing == 0 {
		return
	}
	column.Clause = strings.Join(t.clausesSpanned(j), ", ")
	for _, q := range mainSteps {
		if q != j.quantity && slices.Contains(j.absent, q) && !slices.Contains(strings.Split(t.clausesOf(j.quantity), ", "), t.clausesOf(q)) {
			column.Spans = append(column.Spans, q.Text())
		}
	}
	column.Difference, column.IsConstantFactor = t.difference(j)
	column.Diagnosis = t.causes(j)
	column.Plot = &Plot{Unit: j.unit.Name, IsLinearPower: !j.unit.InDecibels && factsOf[j.quantity].dimension >= density}
	for _, x := range spread(j.samples, mostRowsSampled) {
		column.Plot.FHz = append(column.Plot.FHz, x.row.fHz)
		column.Plot.Theirs = append(column.Plot.Theirs, j.cells[x.row.index].value)
		column.Plot.Rights = append(column.Plot.Rights, j.asWritten(x.row, x.right.mid))
	}
}

// clausesSpanned lists a column's own clauses, and then those of the steps between it and its inputs.
func (s subject) clausesSpanned(j *judgement) []string {
	var between []string
	for _, q := range j.absent {
		if s.judges(q) {
			between = appendNew(between, strings.Split(s.clausesOf(q), ", ")...)
		}
		if q == crosstalk {
			between = appendNew(between, s.clauseOfItsNoise())
		}
	}
	slices.Sort(between)
	return appendNew(strings.Split(s.clausesOf(j.quantity), ", "), between...)
}

func (column *Column) add(fault bandFault) {
	if column.Differing == 0 {
		column.Clause = fault.clause
	} else if !strings.Contains(column.Clause, fault.clause) {
		column.Clause += ", " + fault.clause
	}
	column.Differing += fault.rows
	column.Rows += fault.extraRows
	column.Difference = language.Join([]language.Text{column.Difference, fault.says}, "; ")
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
	c.LacksASpectrum = !t.has(bothSpectra) && (!t.has(nearSpectrum) || !t.has(farSpectrum))
}
