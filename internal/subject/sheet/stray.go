package sheet

import (
	"errors"
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/internal/files/table"
)

// A stray is what looks like an answer, and stands where none is read. Were it passed over, its operation
// would count as not offered. It is an error only for a question with no other answer, so working columns stay allowed.
type stray struct {
	id  string
	err error
	// mayBeWorkings is set on a sheet that never says "answer". It counts only if no other sheet has the question.
	mayBeWorkings bool
}

const mostSuspects = 50

var (
	// answerWord is "answer", as it is mistyped or translated.
	answerWord = regexp.MustCompile(`^(?:[answer]{5,8}|a?ns\w{0,3}r|ans\w{2,4}|ans|回答|解答|答え?)(?:_|$)`)
	fieldNames = slices.Sorted(maps.Keys(answerKeys))
)

func resemblesAnAnswerHeader(cell string) bool {
	const longest = 80
	if cell == "" || len(cell) > longest || table.IsNumber(cell) || isAnswerHeader(cell) {
		return false
	}
	key := headerKey(cell)
	return answerWord.MatchString(key) || slices.ContainsFunc(fieldNames, func(name string) bool {
		return key == name || strings.Contains(cell, ":") && strings.HasSuffix(key, "_"+name)
	})
}

// idIn finds a question's id anywhere in a row.
func (a *Answers) idIn(row table.Row) string {
	for _, cell := range row.Cells {
		if !strings.Contains(cell, "/") {
			continue
		}
		if _, known := a.questions[strings.ToLower(cell)]; known {
			return strings.ToLower(cell)
		}
	}
	return ""
}

func looksLikeAnAnswer(cell string) bool {
	if cell == "" {
		return false
	}
	_, notAFlag := table.Flag(cell)
	return table.HoldsNumber(cell) || table.IsBroken(cell) || notAFlag == nil
}

// findStray looks for an answer under a mistyped header, or in another operation's column.
func (a *Answers) findStray(p page, row table.Row, id string) {
	q, known := a.questions[id]
	if !known {
		return
	}
	op, _ := protocol.Lookup(q.Op)
	for _, field := range op.Out {
		own := p.column(answerKeys[field.Name])
		if p.column(idHeader) < 0 && row.Cell(own) != "" {
			err := language.Errorf("the header above this answer has no column %q", idHeader)
			a.addStray(stray{id: id, err: at(p.PlaceText(row, own), err)})
		}
		if row.Cell(own) != "" {
			continue
		}
		for _, column := range slices.Concat(p.suspects, slices.Sorted(maps.Keys(p.units))) {
			header := p.header.Cell(column)
			if !looksLikeAnAnswer(row.Cell(column)) || !isMeantFor(header, op, field, own >= 0) {
				continue
			}
			err := language.Errorf("this looks like an answer, but its header is %.60q; an answer is read only under %q",
				header, answerHeader(field))
			a.addStray(stray{
				id:            id,
				err:           at(p.PlaceText(row, column), err),
				mayBeWorkings: !p.hasAnswers() && !answerWord.MatchString(headerKey(header)),
			})
		}
	}
}

// isMeantFor asks more of a header where the field has its own column too.
func isMeantFor(header string, op protocol.Operation, field protocol.Field, hasOwnColumn bool) bool {
	key := headerKey(header)
	isAnotherOutput := slices.ContainsFunc(op.Out, func(f protocol.Field) bool { return answerKeys[f.Name] == key })
	isAnInput := slices.ContainsFunc(op.In, func(f protocol.Field) bool { return inputKeys[f.Name] == key })
	saysAnswer := answerWord.MatchString(key)
	namesTheField := key == field.Name || strings.HasSuffix(key, "_"+field.Name)
	switch {
	case isAnotherOutput || isAnInput:
		return false
	case hasOwnColumn:
		return saysAnswer && (namesTheField || strings.Contains(header, ":"))
	}
	return saysAnswer || namesTheField
}

// findStraysAbove is for the rows that a sort has put above their header.
func (a *Answers) findStraysAbove(p page, rows []table.Row) {
	err := language.Errorf("this answer stands above the header; move the header to the top")
	column := p.column(idHeader)
	for _, row := range rows {
		if p.hasOwnAnswer(row) {
			a.addStray(stray{id: strings.ToLower(row.Cell(column)), err: at(p.PlaceText(row, column), err)})
		}
	}
}

func (a *Answers) addStray(s stray) {
	_, known := a.questions[s.id]
	isNew := len(a.strays) == 0 || a.strays[len(a.strays)-1].id != s.id
	if known && isNew {
		a.strays = append(a.strays, s)
	}
}

func (a *Answers) firstStray() error {
	if len(a.strays) == 0 {
		return nil
	}
	return a.strays[0].err
}

// chargeStrays makes each stray the error of its question, unless that has an answer.
func (a *Answers) chargeStrays() {
	for _, s := range a.strays {
		e, found := a.entries[s.id]
		if !found || errors.Is(e.err, errBlank) && !s.mayBeWorkings {
			a.entries[s.id] = entry{place: e.place, err: s.err}
			a.attempted[a.questions[s.id].Op] = true
		}
	}
}
