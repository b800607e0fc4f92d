package diagnose

import (
	"context"
	"slices"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/diagnose/fit"
	"github.com/dslconform/dslconform/internal/diagnose/mistake"
)

// Readings lists the readings for which the text bears another, in order.
func Readings() []string { return []string{"R4", "R7", "R9", "R10"} }

// OtherReadings finds the wrong answers that are exactly those of the other
// side of some readings. It gives, by id, the readings that each rests on.
func OtherReadings(answers []Answer, readings []string) map[string][]string {
	isAccepted := func(m *mistake.Mistake) bool { return slices.Contains(readings, m.Reading) }
	found := map[string][]string{}
	v := newInvestigation(context.Background(), answers, Options{})
	for _, n := range keep(v.inquiries, (*inquiry).hasWrongAnswers) {
		e := v.evidence(n)
		program := likeliestReading(e, keep(mistake.Catalogue(), isAccepted))
		if n.op.Name == protocol.OpISDNSNR {
			program, _ = e.FindJoin(nil, joins(isAccepted))
		}
		if program == nil {
			continue
		}
		trials := v.failedTrials(n)
		for i, reproduced := range e.Reproduces(program, trials) {
			if !reproduced {
				continue
			}
			for _, cause := range actingOn(e, program, trials[i]) {
				found[trials[i].ID] = appendNew(found[trials[i].ID], cause.Reading())
			}
		}
	}
	return found
}

// likeliestReading is the one mix of other readings that gives most of an
// operation's answers. A program cannot hold one side for some questions, and
// the other for the rest. It is nil if none gives more than our readings do.
func likeliestReading(e *fit.Evidence, others []*mistake.Mistake) mistake.Program {
	mixes := []mistake.Program{nil}
	for _, m := range others {
		withoutIt := mixes
		for _, form := range keep(m.Forms(), func(c mistake.Cause) bool { return !c.JoinsCurves() }) {
			for _, mix := range withoutIt {
				mixes = append(slices.Clip(mixes), mix.With(form))
			}
		}
	}
	var best mistake.Program
	fewest := len(e.Wrong())
	for _, mix := range mixes[1:] {
		if fewest == 0 {
			break
		}
		if missed, _ := e.Sort(mix); len(missed) < fewest {
			best, fewest = mix, len(missed)
		}
	}
	return best
}
