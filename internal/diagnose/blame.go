package diagnose

import (
	"math"
	"slices"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/diagnose/mistake"
	"github.com/dslconform/dslconform/internal/diagnose/model"
	"github.com/dslconform/dslconform/reference"
)

// blameTheRest counts the failures that nothing explains against their own
// calculation. An operation that has only errors shows nothing of any clause.
func (v *investigation) blameTheRest(n *inquiry) {
	if every(n.answers, func(a Answer) bool { return a.Got == nil }) {
		return
	}
	var rest []Answer
	for _, a := range n.answers {
		if a.Failed && !a.Excused && v.result.Blame[a.ID] == nil && !v.blameForError(n, a) {
			rest = append(rest, a)
		}
	}
	for i, clause := range clausesOf(n.op, rest) {
		v.result.Blame[rest[i].ID] = []string{clause}
		if rest[i].isWrong() {
			v.result.Unexplained[clause] = appendNew(v.result.Unexplained[clause], n.op.Name)
		} else {
			v.result.Erring[clause] = true
		}
	}
}

// blameForError gives an error to the causes that leave its question with no finite answer.
func (v *investigation) blameForError(n *inquiry, a Answer) bool {
	calculation, err := model.Prepare(a.Question)
	if a.Got != nil || err != nil {
		return false
	}
	for _, s := range v.suspects {
		result := calculation.Result(model.Run{Change: mistake.Making(s.cause).Change})
		if (math.IsNaN(result) || math.IsInf(result, 0)) && slices.Contains(s.shows, n) {
			v.result.Blame[a.ID] = appendNew(v.result.Blame[a.ID], s.clauseOf(s.cause))
		}
	}
	return v.result.Blame[a.ID] != nil
}

// clausesOf gives each failure the clause that states its calculation. Where
// the general case fails, its special cases are not blamed as well.
func clausesOf(op protocol.Operation, failures []Answer) []string {
	clauses := make([]string, len(failures))
	for i, a := range failures {
		calculation, _ := model.Prepare(a.Question) // the place stays empty for a faulty question
		clauses[i] = mistake.ClauseWithin(op.Clause, calculation.Place)
		if calculation.Place.Placement == reference.Unrestricted {
			clauses[i] = "6.2"
		}
	}
	general := op.Clause
	if !slices.Contains(clauses, general) && slices.Contains(clauses, "4.6") {
		general = "4.6" // FBM is a special case of DBM
	}
	if slices.Contains(clauses, general) {
		return slices.Repeat([]string{general}, len(failures))
	}
	return clauses
}
