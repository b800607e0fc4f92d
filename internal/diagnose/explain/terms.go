package explain

import (
	"slices"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/diagnose/ask"
	"github.com/dslconform/dslconform/internal/diagnose/fit"
	"github.com/dslconform/dslconform/internal/diagnose/lists"
	"github.com/dslconform/dslconform/internal/diagnose/mistake"
	"github.com/dslconform/dslconform/internal/diagnose/model"
	"github.com/dslconform/dslconform/internal/diagnose/word"
	"github.com/dslconform/dslconform/internal/files/language"
)

// term is NEXT or FEXT.
type term struct {
	crosstalk          fit.Crosstalk
	name, clause, loss string
}

var terms = [2]term{{fit.NEXTAlone, "NEXT", "2.1", "npsl_db"}, {fit.FEXTAlone, "FEXT", "2.2", "fpsl_db"}}

// termAtFault narrows a whole calculation's failures to one term of its noise, and gives the clause if they point to one.
// Only the isolating questions can point, since a fault of the integrals fails others that have one crosstalk too.
func (f facts) termAtFault() (sentence language.Text, clause string) {
	if !f.op.Whole() {
		return f.dependence(f.all()), ""
	}
	if having(f.wrong, fit.NoCrosstalk) != nil {
		return f.faultInSilence()
	}
	if !f.isRightWith(fit.NoCrosstalk) {
		return language.Text{}, ""
	}
	isolating := map[string]bool{}
	for _, q := range ask.Isolating(f.op) {
		isolating[q.ID] = true
	}
	wrong := lists.Keep(f.wrong, func(t *fit.Trial) bool { return isolating[t.ID] })
	for i, t := range terms {
		other, failed := terms[1-i], having(wrong, t.crosstalk)
		if f.isRightWith(other.crosstalk) && len(failed) >= fewestForATerm && !f.followsANoiseRule(t, failed) {
			sentence = language.Sprintf(word.OneCrosstalk, other.name, t.name, t.clause)
			return language.Sentences(sentence, f.dependence(having(f.all(), t.crosstalk))), t.clause
		}
	}
	if f.isRightWith(fit.NEXTAlone) && f.isRightWith(fit.FEXTAlone) && len(wrong) >= fewestForAPattern {
		var questions []protocol.Question
		for _, t := range wrong {
			questions = append(questions, t.Question)
		}
		if clauses := lists.AppendNew(nil, clausesOf("2.3", questions)...); len(clauses) == 1 {
			return language.Sprintf(word.OnlyTheSum, clauses[0]), clauses[0]
		}
	}
	if wrong == nil {
		return language.Text{}, ""
	}
	return language.Sprintf(word.OnlyCrosstalk), ""
}

// isRightWith needs some right answers that the crosstalk has an effect on.
func (f facts) isRightWith(crosstalk fit.Crosstalk) bool {
	doubled := mistake.Making(mistake.DoubledCrosstalk())
	telling := lists.Keep(having(f.right, crosstalk), func(t *fit.Trial) bool {
		return crosstalk == fit.NoCrosstalk || !t.Allows(f.evidence.Result(doubled, t))
	})
	return having(f.wrong, crosstalk) == nil && len(telling) >= fewestForAPattern
}

// followsANoiseRule reports whether the failures of a term keep to one timing or one annex. A wrong formula would not.
func (f facts) followsANoiseRule(t term, failed []*fit.Trial) bool {
	isOneSided := func(holds func(*fit.Trial) bool) bool {
		return lists.Every(failed, holds) || !slices.ContainsFunc(failed, holds)
	}
	return t.crosstalk == fit.FEXTAlone && isOneSided(func(t *fit.Trial) bool { return t.Place().Timing == model.Synchronous }) ||
		f.op.Name == protocol.OpADSLRate && isOneSided(func(t *fit.Trial) bool { return t.Place().Receiver == model.AnnexC })
}

// faultInSilence looks for a crosstalk that does not vanish with its spectrum.
func (f facts) faultInSilence() (sentence language.Text, clause string) {
	silent := having(f.all(), fit.NoCrosstalk)
	acting := lists.Keep(terms[:], func(t term) bool {
		return slices.ContainsFunc(f.pairs(silent, protocol.Field{Name: t.loss}), func(pair [2]*fit.Trial) bool {
			return pair[0].Got < pair[1].Got || pair[0].Got > pair[1].Got
		})
	})
	if len(acting) == 1 {
		return language.Sprintf(word.SilenceDependsOn, acting[0].loss, acting[0].name, acting[0].clause), acting[0].clause
	}
	return language.Sprintf(word.FailsWithSilence), ""
}
