package diagnose

import (
	"slices"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/diagnose/fit"
	"github.com/dslconform/dslconform/internal/diagnose/mistake"
	"github.com/dslconform/dslconform/internal/files/language"
)

// Step lists the causes that each give every row of one column of a working, the likeliest first. The rows are
// answers to one single formula. They have one length and one cable, which is too little to search for several causes.
//
// Almost any constant of a formula can give a constant factor. So for that only a known mistake or another input is told.
func Step(rows []Answer, isConstantFactor bool, isPossible func(clause string) bool) []Finding {
	const mostTold, fewestRows, anyPenalty = 3, 3, 10
	var answers []fit.Answer
	wrong := 0
	for _, row := range rows {
		answers = append(answers, fit.Answer{Question: row.Question, Got: row.Got, Below: row.Below, Above: row.Above})
		if row.Failed {
			wrong++
		}
	}
	if wrong < fewestRows {
		return nil
	}
	op, _ := protocol.Lookup(rows[0].Op)
	evidence := fit.Gather(op, answers, fit.Setting{Dials: mistake.UserDataDials(rows[0].In.Number("npsl_db"), rows[0].In.Number("fpsl_db"))})
	var findings []Finding
	for _, cause := range evidence.Completions(nil, anyPenalty) {
		known, _ := cause.Catalogued()
		isWorthTelling := known != nil || cause.IsAnotherInput() ||
			!isConstantFactor && len(findings) == 0 && !cause.IsOfTheWholeTable() && cause.Dial.Input == "" // a column has no named inputs
		isTold := slices.ContainsFunc(findings, func(f Finding) bool { return f.Mistake == cause.Name() })
		if !isWorthTelling || isTold || len(findings) == mostTold || !cause.IsPlain() || !isPossible(cause.Clause()) {
			continue
		}
		findings = append(findings, Finding{
			Mistake: cause.Name(), Clause: cause.Clause(), Reading: cause.Reading(), Untested: true,
			Advice:   cause.Advice(evidence.Uncertainty(mistake.Making(cause), cause)),
			Explains: wrong, Operations: []string{op.Name}, Alternatives: []language.Text{}, Evidence: []language.Text{},
		})
	}
	return findings
}
