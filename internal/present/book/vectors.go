package book

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/internal/verify"
)

// vectorTable is a clause's vectors for one operation.
type vectorTable struct {
	Op          string
	ManyOutputs bool
	Rows        []vectorRow
	Failed      int
}

type vectorRow struct {
	ID       string
	Inputs   []string
	Values   []string // a line for each output
	Accepted []string
	Reason   string
	Failed   bool
}

func vectorTables(vectors []golden.Vector, lang language.Language) []vectorTable {
	var tables []vectorTable
	for _, op := range protocol.Operations() {
		table := vectorTable{Op: op.Name, ManyOutputs: len(op.Out) > 1}
		for _, vector := range vectors {
			if vector.Op == op.Name {
				table.Rows = append(table.Rows, rowOf(op, vector, lang))
			}
		}
		if len(table.Rows) > 0 {
			tables = append(tables, table)
		}
	}
	return tables
}

func rowOf(op protocol.Operation, vector golden.Vector, lang language.Language) vectorRow {
	row := vectorRow{ID: vector.ID, Inputs: inputsOf(op, vector), Reason: lang.Say(vector.Reason)}
	for _, field := range op.Out {
		name := ""
		if len(op.Out) > 1 {
			name = field.Name + ": "
		}
		row.Values = append(row.Values, name+field.Format(vector.Out[field.Name]))
		row.Accepted = append(row.Accepted, name+accepted(vector, field, lang))
	}
	return row
}

// inputsOf writes the inputs under the protocol's names, with the disturber's on a line of their own.
func inputsOf(op protocol.Operation, vector golden.Vector) []string {
	var general, disturber []string
	for _, field := range op.In {
		field.Unit = "" // its name carries it
		input := field.Name + "=" + field.Format(vector.In[field.Name])
		if short, found := strings.CutPrefix(input, "disturber."); found {
			disturber = append(disturber, short)
		} else {
			general = append(general, input)
		}
	}
	lines := []string{strings.Join(general, ", ")}
	if len(disturber) > 0 {
		lines = append(lines, "disturber: "+strings.Join(disturber, ", "))
	}
	return lines
}

func accepted(vector golden.Vector, field protocol.Field, lang language.Language) string {
	interval, isNumber := vector.Accept[field.Name]
	low, high := strconv.FormatFloat(interval.Low, 'g', 9, 64), strconv.FormatFloat(interval.High, 'g', 9, 64)
	switch {
	case !isNumber:
		return lang.Sayf("only %s", fmt.Sprint(vector.Out[field.Name]))
	case low == high:
		return lang.Sayf("only %s", low)
	case interval.EndsOnly:
		return lang.Sayf("either %s or %s", low, high)
	}
	return lang.Sayf("from %s to %s", low, high)
}

func (t *vectorTable) markFailures(failures []verify.Failure) {
	failed := map[string]bool{}
	for _, f := range failures {
		failed[f.ID] = true
	}
	for i, row := range t.Rows {
		if failed[row.ID] {
			t.Rows[i].Failed = true
			t.Failed++
		}
	}
}
