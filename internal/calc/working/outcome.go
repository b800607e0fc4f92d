package working

import (
	"slices"
	"strings"

	"github.com/dslconform/dslconform/internal/diagnose"
	"github.com/dslconform/dslconform/internal/diagnose/lists"
	"github.com/dslconform/dslconform/internal/files/language"
)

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
	Plots            []Plot          `json:"-"`
}

// Plot is a column beside its right values, in the column's own unit.
type Plot struct {
	Bitmap              language.Text // empty unless the rows are of one of Annex C's bitmaps
	Unit                string
	IsLinearPower       bool // it is easier to see in dB
	FHz, Theirs, Rights []float64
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
	if j.quantity == bits && t.isEmpty(j.receiver) {
		column.Clause = "4.7"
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
	difference, isConstantFactor := t.difference(j)
	column.Difference, column.Diagnosis = difference, t.causes(j, isConstantFactor)
	column.IsConstantFactor = isConstantFactor && j.quantity != capacity && j.quantity != bits // their factor is the SNR's
	column.Plots = plotsOf(j)
}

func plotsOf(j *judgement) []Plot {
	var plots []Plot
	samples := spread(j.samples, mostRowsSampled)
	for i, x := range samples {
		if i == 0 || x.row.receiver != samples[i-1].row.receiver {
			plots = append(plots, Plot{Unit: j.unit.Name, IsLinearPower: !j.unit.InDecibels && factsOf[j.quantity].dimension >= density})
		}
		p := &plots[len(plots)-1]
		if x.row.receiver != "" {
			p.Bitmap = bitmapName(x.row.receiver)
		}
		p.FHz = append(p.FHz, x.row.fHz)
		p.Theirs = append(p.Theirs, j.cells[x.row.index].value)
		p.Rights = append(p.Rights, j.asWritten(x.row, x.right.mid))
	}
	return plots
}

// clausesSpanned lists a column's own clauses, and then those of the steps between it and its inputs.
func (s subject) clausesSpanned(j *judgement) []string {
	if j.quantity == bits && s.isEmpty(j.receiver) {
		return []string{"4.7"}
	}
	var between []string
	isOfAnEmptyBitmap := func(x sample) bool { return x.differs && j.receiver == "" && s.isEmpty(x.row.receiver) }
	if j.quantity == bits && slices.ContainsFunc(j.samples, isOfAnEmptyBitmap) {
		between = append(between, "4.7")
	}
	for _, q := range j.absent {
		if s.judges(q) {
			between = lists.AppendNew(between, strings.Split(s.clausesOf(q), ", ")...)
		}
		if q == crosstalk {
			between = lists.AppendNew(between, s.clauseOfItsNoise())
		}
	}
	slices.Sort(between)
	return lists.AppendNew(strings.Split(s.clausesOf(j.quantity), ", "), between...)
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
