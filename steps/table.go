package steps

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"path"
	"regexp"
	"strings"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/files/table"
	"github.com/dslconform/dslconform/reference"
	"github.com/dslconform/dslconform/steps/internal/phrase"
)

// Table is a curve that a step takes from a user's table.
type Table struct {
	// Path is the file that the step names, joined to the feature file's folder and its source's Root.
	// It keeps any #SHEET or #[SHEET!]RANGE[=HEADER|…] that follows the file.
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
	table       Table
	loweredByDB float64
}

func (w *world) parseTable(field protocol.Field, parts phrase.Parts) (tableCurve, error) {
	if w.own == nil || w.own.source.ReadTable == nil {
		return tableCurve{}, errors.New("this step needs a reader of tables: set ReadTable in steps.Source")
	}
	file, cells := table.CutRange(parts["file"])
	file = strings.ReplaceAll(file, `\`, "/")
	if path.IsAbs(file) || strings.Contains(file, ":/") {
		return tableCurve{}, errors.New("name the table from the feature file's folder, so that the two can be moved together")
	}
	curve := tableCurve{table: Table{Path: path.Join(path.Dir(w.file), file) + cells, Column: parts["column"], Field: field.Name}}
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
		curve, err := w.own.readTable(wanted)
		if err != nil {
			w.faultAt(w.givenAt[field.Name], err)
		}
		in[field.Name] = curve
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

var unsafeInName = regexp.MustCompile(`[^A-Za-z0-9._-]+`)

// read names the curve by its file and a digest of its values. Ids come from
// names, and on the wire one name must always mean the same values.
func (t tableCurve) read(reader func(Table) (reference.Curve, error)) (reference.Curve, error) {
	read, err := reader(t.table)
	if err != nil {
		return reference.Curve{}, err
	}
	values := make([]float64, len(read.Values))
	for k, value := range read.Values {
		values[k] = golden.Round(value * reference.FromDB(-t.loweredByDB))
	}
	digest := sha256.Sum256(fmt.Append(nil, read.StepHz, values))
	file, _ := table.CutRange(t.table.Path)
	name := fmt.Sprintf("%.40s@%x", unsafeInName.ReplaceAllString(path.Base(file), "_"), digest[:5])
	return reference.Curve{Name: name, StepHz: read.StepHz, Values: values}, nil
}
