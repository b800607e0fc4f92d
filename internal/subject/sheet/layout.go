// Package sheet writes the questions as a file to fill in, and reads the
// filled-in file as an implementation.
package sheet

import (
	"maps"
	"slices"
	"strings"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/files/table"
	"github.com/dslconform/dslconform/reference"
)

// FormatVersion is the version of the .csv and .xlsx layout.
const FormatVersion = 1

const (
	idHeader        = "id"
	opHeader        = "op"
	versionHeader   = "sheet_format"
	answerPrefix    = "answer: "
	toneHeader      = "tone"
	frequencyHeader = "f_hz [Hz]"
	curvesSheet     = "curves"
)

func inputHeader(field protocol.Field) string {
	switch {
	case field.Kind == protocol.Curve:
		return field.Name + " [curve in " + field.Unit + "]"
	case field.Unit == "":
		return field.Name
	}
	// Ω does not survive every encoding that a sheet is saved in.
	return field.Name + " [" + strings.ReplaceAll(field.Unit, "Ω", "ohm") + "]"
}

func answerHeader(field protocol.Field) string {
	return answerPrefix + inputHeader(field)
}

// headerKey is a header less its unit, its case and its spacing.
func headerKey(header string) string {
	name, _, _ := strings.Cut(header, "[")
	return table.Key(strings.ReplaceAll(name, ":", " "))
}

// grid lays out the questions of some operations, under a header. An answer's cell is nil.
func grid(ops []protocol.Operation, questions []protocol.Question) [][]any {
	header := []any{idHeader, versionHeader, opHeader}
	var answers []any
	for _, op := range ops {
		for _, field := range op.In {
			header = appendNew(header, inputHeader(field))
		}
		for _, field := range op.Out {
			answers = appendNew(answers, answerHeader(field))
		}
	}
	header = append(header, answers...)
	rows := [][]any{header}
	for _, op := range ops {
		for _, q := range questions {
			if q.Op == op.Name {
				rows = append(rows, rowOf(op, q, header))
			}
		}
	}
	return rows
}

func rowOf(op protocol.Operation, q protocol.Question, header []any) []any {
	row := make([]any, len(header))
	copy(row, []any{q.ID, FormatVersion, q.Op})
	for _, field := range op.In {
		value := q.In[field.Name]
		if curve, ok := value.(reference.Curve); ok {
			value = curve.Name
		}
		row[slices.Index(header, any(inputHeader(field)))] = value
	}
	return row
}

func appendNew(cells []any, cell any) []any {
	if slices.Contains(cells, cell) {
		return cells
	}
	return append(cells, cell)
}

func curvesOf(questions []protocol.Question) map[string]reference.Curve {
	curves := map[string]reference.Curve{}
	for _, q := range questions {
		for _, value := range q.In {
			if curve, ok := value.(reference.Curve); ok {
				curves[curve.Name] = curve
			}
		}
	}
	return curves
}

// curveGrid has a row for each tone and a column for each curve.
func curveGrid(questions []protocol.Question) [][]any {
	curves := curvesOf(questions)
	rows := [][]any{{toneHeader, frequencyHeader}}
	for _, name := range slices.Sorted(maps.Keys(curves)) {
		rows[0] = append(rows[0], name)
		for tone, value := range curves[name].Values {
			if tone+1 == len(rows) {
				rows = append(rows, []any{tone, float64(tone) * curves[name].StepHz})
			}
			rows[tone+1] = append(rows[tone+1], value)
		}
	}
	return rows
}
