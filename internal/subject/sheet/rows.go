package sheet

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/internal/files/table"
	"github.com/dslconform/dslconform/internal/subject/wire"
	"github.com/dslconform/dslconform/reference"
)

func (a *Answers) readSheets(sheets []*table.Sheet, curves map[string]reference.Curve) error {
	found := false
	for _, sheet := range sheets {
		if sheet.Name == curvesSheet {
			a.checkCurves(sheet, curves)
		}
		hasHeader, err := a.readSheet(sheet)
		if err != nil {
			return err
		}
		found = found || hasHeader
	}
	if !found {
		missing := fmt.Errorf(`%s has no header row with "id" and an "answer:" column; `+
			`start from a file made by dslconform questions, `+
			`or check a workbook of your own with dslconform calc --working --compare`, a.path)
		return errors.Join(missing, a.firstStray())
	}
	a.chargeStrays()
	for _, sheet := range sheets {
		a.Notes = append(a.Notes, sheet.Account()...)
	}
	return nil
}

// readSheet reports whether the sheet has a whole header.
func (a *Answers) readSheet(sheet *table.Sheet) (bool, error) {
	var pages []page
	found := false
	for i, row := range sheet.Rows {
		hasID := slices.ContainsFunc(row.Cells, isIDHeader)
		hasAnswer := slices.ContainsFunc(row.Cells, isAnswerHeader)
		isWhole := hasID && hasAnswer
		lacksItsID := hasAnswer && !found
		lacksItsAnswer := hasID && slices.ContainsFunc(row.Cells, resemblesAnAnswerHeader)
		isMistyped := (lacksItsID || lacksItsAnswer) && a.idIn(row) == ""
		if !isWhole && !isMistyped {
			if err := a.readRow(pages, row); err != nil {
				return false, err
			}
			continue
		}
		var err error
		pages, err = pagesOf(sheet, row)
		if err != nil && isWhole {
			return false, err
		}
		if isWhole && !found {
			a.findStraysAbove(pages[0], sheet.Rows[:i])
			found = true
		}
	}
	return found, nil
}

func (a *Answers) readRow(pages []page, row table.Row) error {
	for _, p := range pages {
		if p.column(idHeader) < 0 || !p.hasAnswers() {
			a.findStray(p, row, a.idIn(row))
		} else if err := a.readAnswer(p, row); err != nil {
			return err
		}
	}
	return nil
}

func (a *Answers) readAnswer(p page, row table.Row) error {
	idColumn := p.column(idHeader)
	id := row.Cell(idColumn)
	if _, isQuestion := a.questions[strings.ToLower(id)]; isQuestion {
		id = strings.ToLower(id)
	} else if id == "" || !startsWithAnOperation(id) && !isOperation(row.Cell(p.column(opHeader))) {
		p.takeUnits(row)
		return nil // a note or a total
	}
	if row.FromAbove(idColumn) && !p.hasOwnAnswer(row) {
		return nil // the rest of a merged row
	}
	if err := p.checkVersion(row); err != nil {
		return err
	}
	a.findStray(p, row, id)
	a.record(id, p.PlaceText(row, idColumn), func(q protocol.Question) (protocol.Values, error) {
		op, _ := protocol.Lookup(q.Op)
		p.useFields(row, op)
		out, err := p.outputs(row, op)
		if err != nil {
			return nil, err
		}
		return out, p.checkInputs(row, op, q, out)
	})
	return nil
}

func (p page) hasOwnAnswer(row table.Row) bool {
	for column := range p.units {
		if row.Cell(column) != "" && !row.FromAbove(column) {
			return true
		}
	}
	return false
}

func (p page) checkVersion(row table.Row) error {
	column := p.column(versionHeader)
	if row.Cell(column) == "" {
		return nil
	}
	if version, err := p.Number(row, column); err == nil && version == FormatVersion {
		return nil
	}
	return p.Errorf(row, column,
		"this is sheet format %.20q, and this dslconform reads format %d; use a later dslconform",
		row.Cell(column), FormatVersion)
}

// useFields counts a question's own cells as used, even where it has no answer.
func (p page) useFields(row table.Row, op protocol.Operation) {
	for _, field := range op.In {
		p.Use(row, p.column(inputKeys[field.Name]))
	}
	for _, field := range op.Out {
		p.Use(row, p.column(answerKeys[field.Name]))
	}
}

func isOperation(name string) bool {
	_, found := protocol.Lookup(name)
	return found
}

// startsWithAnOperation also takes snr-gap/… for snr_gap/…, so that it is reported and not passed over.
func startsWithAnOperation(id string) bool {
	first, _, hasMore := strings.Cut(id, "/")
	return isOperation(first) || hasMore && isOperation(table.Key(strings.ReplaceAll(first, "-", "_")))
}

func (p page) outputs(row table.Row, op protocol.Operation) (protocol.Values, error) {
	out := protocol.Values{}
	var blank error
	for _, field := range op.Out {
		column := p.column(answerKeys[field.Name])
		cell := row.Cell(column)
		var err error
		switch {
		case column < 0:
			blank = language.Wrap(errBlank, language.OfError(errBlank), language.Sprintf("%s has no column %q", p.Path, answerHeader(field)))
		case cell == "":
			blank = at(p.PlaceText(row, column), errBlank)
		case p.Name != "" && strings.HasPrefix(cell, "="):
			err = wire.Undelivered(language.Errorf("the answer is missing: its formula has no value; " +
				"open the file in a spreadsheet program, recalculate and save"))
		case strings.EqualFold(cell, protocol.ErrUnsupported.Error()):
			return nil, protocol.ErrUnsupported
		case field.Kind == protocol.Flag:
			out[field.Name], err = table.Flag(cell)
		default:
			if err := p.CheckUnsplit(row, column, len(p.header.Cells), false); err != nil {
				return nil, err
			}
			out[field.Name], err = p.answerIn(row, column, field.Unit)
		}
		if err != nil {
			return nil, at(p.PlaceText(row, column), err)
		}
	}
	if blank != nil && len(out) > 0 {
		// It is not errBlank, since the operation is attempted.
		return nil, wire.Undelivered(language.Errorf("part of %s", language.OfError(blank)))
	}
	return out, blank
}
