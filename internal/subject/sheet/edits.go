package sheet

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/internal/files/table"
	"github.com/dslconform/dslconform/internal/files/text"
	"github.com/dslconform/dslconform/reference"
)

// checkInputs finds an input that is no longer the question's. Saving may
// round one, which matters only if the answer was worked out from the rounded value.
func (p page) checkInputs(row table.Row, op protocol.Operation, q protocol.Question, out protocol.Values) error {
	for _, field := range op.In {
		column := p.column(inputKeys[field.Name])
		if column < 0 {
			continue
		}
		cell, original := row.Cell(column), q.In[field.Name]
		var same bool
		switch original := original.(type) {
		case float64:
			saved, err := p.Number(row, column)
			if err != nil && table.IsNumber(cell) {
				return at(p.PlaceText(row, column), err)
			}
			same = err == nil && saved == original
			if err == nil && !same && onlyRounded(cell, saved, original) {
				same = !answersInstead(q, field.Name, saved, out)
			}
		case bool:
			saved, err := table.Flag(cell)
			same = err == nil && saved == original
		default:
			same = strings.EqualFold(cell, field.Format(original))
		}
		if !same {
			return at(p.PlaceText(row, column), language.Errorf(`an input was edited: %s is "%s", and the question has %s`,
				field.Name, text.Line(cell, 40), field.Format(original)))
		}
	}
	return nil
}

// onlyRounded allows six digits, or the three of Excel's scientific format.
func onlyRounded(cell string, saved, original float64) bool {
	hasSixDigits := math.Abs(saved-original) <= 5e-6*math.Abs(original)
	isScientific := strings.ContainsAny(cell, "eE")
	return hasSixDigits || isScientific && fmt.Sprintf("%.2e", saved) == fmt.Sprintf("%.2e", original)
}

// answersInstead reports whether an answer is wrong for the question, and right for the saved input.
func answersInstead(q protocol.Question, field string, saved float64, out protocol.Values) bool {
	if right, _ := golden.Accepts(q, out); right {
		return false
	}
	q.In = maps.Clone(q.In)
	q.In[field] = saved
	right, _ := golden.Accepts(q, out)
	return right
}

// checkCurves reports the first edited value of each curve.
func (a *Answers) checkCurves(sheet *table.Sheet, curves map[string]reference.Curve) {
	var header table.Row
	toneColumn := -1
	reported := map[string]bool{}
	for _, row := range sheet.Rows {
		if column := slices.IndexFunc(row.Cells, isToneHeader); column >= 0 {
			header, toneColumn = row, column
			continue
		}
		tone, err := sheet.Number(row, toneColumn)
		if err != nil || tone < 0 {
			continue
		}
		for column, cell := range row.Cells {
			if header.Cell(column) == frequencyHeader {
				sheet.Use(row, column)
			}
			curve := curves[header.Cell(column)]
			if tone >= float64(len(curve.Values)) {
				continue
			}
			original := curve.Values[int(tone)]
			saved, err := sheet.Number(row, column)
			isEdited := err != nil || !onlyRounded(cell, saved, original)
			if isEdited && !reported[curve.Name] {
				reported[curve.Name] = true
				a.problem(`an input was edited: the curve %s has "%s" for %.9g at %s`,
					curve.Name, text.Line(cell, 40), original, sheet.PlaceText(row, column))
			}
		}
	}
}

func isToneHeader(cell string) bool { return strings.EqualFold(cell, toneHeader) }
