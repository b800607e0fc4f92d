package steps

import (
	"errors"
	"path"
	"strings"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/files/table"
	"github.com/dslconform/dslconform/reference"
	"github.com/dslconform/dslconform/steps/internal/phrase"
)

// Table is a curve that a step takes from a user's table.
type Table struct {
	// Path is the file that the step names, joined to the feature file's folder and its source's Root.
	// It ends with the step's #SHEET or #[SHEET!]RANGE[=HEADER|…], if there is one.
	Path string
	// Column is the header that the step names, if it names one.
	Column string
	// Field is "cable", whose curve is in dB/km, or else "signal",
	// "disturber.downstream" or "disturber.upstream", whose curves are in W/Hz.
	Field string
	// FromHz and ToHz bound the frequencies that the question needs.
	FromHz, ToHz float64
}

// tableCurve stands for a curve until a When step tells which band it must cover.
type tableCurve struct {
	name        string // as the step has it
	table       Table  // with no Path yet
	loweredByDB float64
}

func (w *world) parseTable(field protocol.Field, parts phrase.Parts) (tableCurve, error) {
	if w.own == nil {
		return tableCurve{}, errors.New("the suite's own scenarios cannot name a table")
	}
	file, _ := table.CutRange(parts["file"])
	if file = withSlashes(file); path.IsAbs(file) || strings.Contains(file, ":/") {
		return tableCurve{}, errors.New("name the table from the feature file's folder, so that the two can be moved together")
	}
	curve := tableCurve{name: parts["file"], table: Table{Column: parts["column"], Field: field.Name}}
	lowering, isLowered := parts["lowering"]
	if !isLowered {
		return curve, nil
	}
	if field.Unit == cableUnit {
		return tableCurve{}, errors.New("only a spectrum can be lowered")
	}
	var err error
	curve.loweredByDB, err = parseFigure(protocol.Field{Name: "the lowering", Unit: "dB"}, lowering)
	return curve, err
}

// readTables replaces each tableCurve among an operation's inputs by its curve.
func (w *world) readTables(op protocol.Operation, in protocol.Values) (ok bool) {
	for _, field := range op.In {
		wanted, isTable := in[field.Name].(tableCurve)
		if !isTable {
			continue
		}
		wanted.table.FromHz, wanted.table.ToHz = bandOf(op, in)
		read, line := w.own.tables.curve(wanted), w.given[field.Name].step.line
		if read.err != nil {
			w.faultAt(line, read.err)
		}
		for _, note := range read.notes {
			w.note(line, note)
		}
		in[field.Name] = read.curve
	}
	return !w.isFaulty
}

func bandOf(op protocol.Operation, in protocol.Values) (fromHz, toHz float64) {
	if op.Name == protocol.OpISDNSNR {
		return 0, reference.ISDNSymbolRateHz
	}
	// The vocabulary has no system or direction that table 1 lacks.
	p, _ := reference.ParametersOf(reference.System(in.Text("system")), reference.Direction(in.Text("direction")))
	return float64(p.FirstTone) * p.SpacingHz, float64(p.LastTone) * p.SpacingHz
}
