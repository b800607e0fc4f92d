package explain

import (
	"slices"

	"github.com/dslconform/dslconform/internal/diagnose/ask"
	"github.com/dslconform/dslconform/internal/diagnose/fit"
	"github.com/dslconform/dslconform/internal/diagnose/mistake"
	"github.com/dslconform/dslconform/internal/diagnose/word"
	"github.com/dslconform/dslconform/internal/files/language"
)

// reportState says what an operation's answers depend on, beside their own questions.
func (d *diagnosis) reportState(o *operation) {
	if !d.Fresh {
		d.observe(o, language.Sprintf(word.TwoAnswers))
		o.stateful = true
		return
	}
	state := d.TraceState(o.Operation, o.wrongAnswers(), d.answers)
	if o.stateful = state.Changed > 0; !o.stateful {
		d.observe(o, language.Sprintf(word.OrderMatters))
		return
	}
	experiment := map[ask.StateKind]word.Experiment{
		ask.Unknown: word.State, ask.Random: word.NotRepeatable, ask.CarriedOver: word.CarriedOver, ask.Cached: word.StaleCache,
	}[state.Kind]
	f := d.experiment(o, experiment, o.Clause, language.Sprintf(experiment.Advice),
		language.Sprintf(word.State.Evidence, o.Name, state.Asked, state.Changed, state.Right))
	if state.TriggerID != "" {
		d.AskedAfter[state.Question.ID] = state.TriggerID
		f.Evidence = append(f.Evidence, language.Sprintf(word.SpoiltBy, state.Question.ID, state.TriggerID))
	}
	if state.Kind == ask.Cached {
		describeCache(o, state, &f)
	}
	// A formula that keeps state explains the operations that use it.
	if at := slices.IndexFunc(d.Findings, func(part word.Finding) bool { return slices.Contains(ask.PartsOf[o.Name], part.Operations[0]) }); at >= 0 {
		f.Mistake, f.Clause, f.OtherClauses, f.Advice = d.Findings[at].Mistake, d.Findings[at].Clause, nil, d.Findings[at].Advice
	}
	for _, id := range f.IDs {
		d.Notes[id] = language.Sprintf(word.MayPassAlone)
	}
	d.add(f)
}

func describeCache(o *operation, state ask.State, f *word.Finding) {
	what := language.Sprintf(word.SomeValue)
	f.Clause = clauseOf(o.Operation, state.MissingKeys[0])
	switch {
	case hasStaleGain(o, state):
		what, f.Clause = language.Verbatim("|H|²"), "5.1"
	case o.Whole() && f.Clause != o.Clause:
		f.OtherClauses = []string{o.Clause} // the whole result may be what is kept
	}
	f.Advice = language.Sprintf(word.StaleCache.Advice, what, word.Names(state.MissingKeys))
}

// hasStaleGain reports whether the spoilt answer is that of a line with the trigger's loss.
func hasStaleGain(o *operation, state ask.State) bool {
	if state.Spoilt == nil || !slices.Contains(state.MissingKeys, "length_m") {
		return false
	}
	e := fit.Gather(o.Operation, []fit.Answer{{Question: state.Question, Got: state.Spoilt}}, fit.Setting{})
	return !e.Fits(nil) && e.Fits(mistake.Making(mistake.StaleGain(state.Trigger.In.Number("length_m"))))
}
