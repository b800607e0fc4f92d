package sheet

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/files/table"
	"github.com/dslconform/dslconform/reference"
)

// page is a sheet whose header has been found.
type page struct {
	*table.Sheet
	columns map[string]int // by headerKey
}

func (p page) column(key string) int {
	if column, found := p.columns[key]; found {
		return column
	}
	return -1
}

// inputKeys and answerKeys hold each field's headerKey, by name.
var inputKeys, answerKeys = func() (in, out map[string]string) {
	in, out = map[string]string{}, map[string]string{}
	for _, op := range protocol.Operations() {
		for _, field := range slices.Concat(op.In, op.Out) {
			in[field.Name], out[field.Name] = headerKey(inputHeader(field)), headerKey(answerHeader(field))
		}
	}
	return in, out
}()

func (a *Answers) readSheets(sheets []*table.Sheet, curves map[string]reference.Curve) error {
	found := false
	for _, sheet := range sheets {
		if sheet.Name == curvesSheet {
			a.checkCurves(sheet, curves)
		}
		p := page{Sheet: sheet}
		for _, row := range sheet.Rows {
			var err error
			if slices.ContainsFunc(row.Cells, isIDHeader) && slices.ContainsFunc(row.Cells, isAnswerHeader) {
				found = true
				p.columns, err = columnsOf(sheet, row)
			} else if p.columns != nil {
				err = a.readRow(p, row)
			}
			if err != nil {
				return err
			}
		}
	}
	if !found {
		return fmt.Errorf(`%s has no header row with "id" and an "answer:" column; start from a file made by dslconform questions`, a.path)
	}
	return nil
}

func isIDHeader(cell string) bool { return strings.EqualFold(cell, idHeader) }

func isAnswerHeader(cell string) bool {
	key := headerKey(cell)
	return answerKeys[strings.TrimPrefix(key, "answer_")] == key && key != ""
}

func columnsOf(sheet *table.Sheet, header table.Row) (map[string]int, error) {
	columns := map[string]int{}
	for column, cell := range header.Cells {
		key := headerKey(cell)
		if _, taken := columns[key]; !taken {
			columns[key] = column
		} else if isAnswerHeader(cell) {
			return nil, fmt.Errorf("%s: a second column is headed %q; rename the one that is not the answer", sheet.Place(header, column), cell)
		}
	}
	return columns, nil
}

func (a *Answers) readRow(p page, row table.Row) error {
	id, version := row.Cell(p.column(idHeader)), row.Cell(p.column(versionHeader))
	number, err := p.Number(row, p.column(versionHeader))
	if _, isQuestion := a.questions[strings.ToLower(id)]; isQuestion {
		id = strings.ToLower(id)
	} else if op, _, _ := strings.Cut(id, "/"); id == "" || !isOperation(op) && !isOperation(row.Cell(p.column(opHeader))) {
		return nil // a note or a total
	}
	if version != "" && (err != nil || number != FormatVersion) {
		return fmt.Errorf("%s: this is sheet format %.20q, and this dslconform reads format %d; use a later dslconform",
			p.Place(row, p.column(versionHeader)), version, FormatVersion)
	}
	a.record(id, p.Place(row, p.column(idHeader)), func(q protocol.Question) (protocol.Values, error) {
		op, _ := protocol.Lookup(q.Op)
		out, err := p.outputs(row, op)
		if err != nil {
			return nil, err
		}
		return out, p.checkInputs(row, op, q, out)
	})
	return nil
}

func isOperation(name string) bool {
	_, found := protocol.Lookup(name)
	return found
}

func (p page) outputs(row table.Row, op protocol.Operation) (protocol.Values, error) {
	out := protocol.Values{}
	var blank error
	for _, field := range op.Out {
		column := p.column(answerKeys[field.Name])
		var err error
		switch cell := row.Cell(column); {
		case column < 0:
			blank = fmt.Errorf("%w\n%s has no column %q", errBlank, p.Path, answerHeader(field))
		case p.Uncalculated(row, column):
			err = errors.New("the answer is missing: its formula has no value; open the file in a spreadsheet program, recalculate and save")
		case cell == "":
			blank = at(p.Place(row, column), errBlank)
		case strings.EqualFold(cell, protocol.ErrUnsupported.Error()):
			return nil, protocol.ErrUnsupported
		case field.Kind == protocol.Flag:
			out[field.Name], err = table.Flag(cell)
		default:
			out[field.Name], err = p.Number(row, column)
		}
		if err != nil {
			return nil, at(p.Place(row, column), err)
		}
	}
	if blank != nil && len(out) > 0 {
		return nil, errors.New("part of " + blank.Error()) // no longer errBlank, since the operation is attempted
	}
	return out, blank
}
