package explain

import (
	"slices"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/diagnose/ask"
	"github.com/dslconform/dslconform/internal/diagnose/fit"
	"github.com/dslconform/dslconform/internal/diagnose/lists"
	"github.com/dslconform/dslconform/internal/diagnose/mistake"
	"github.com/dslconform/dslconform/internal/diagnose/word"
	"github.com/dslconform/dslconform/internal/files/language"
)

// reportFaults makes a finding of each fault, with the failures that it explains.
func (d *diagnosis) reportFaults(wrong []*operation) {
	credited, times := map[mistake.Cause][]*fit.Trial{}, map[string]int{}
	for _, o := range wrong {
		if !o.explained {
			o.hypothesis = mistake.Making(d.knownCauses()...)
		}
		if len(o.hypothesis) > 0 {
			d.credit(o, credited)
		}
	}
	var findings []word.Finding
	var told []*fault
	for _, f := range d.faults {
		finding := d.findingOf(f, credited[f.cause])
		if at := slices.IndexFunc(told, f.sharesAFormulaWith); at >= 0 {
			one := &findings[at]
			one.Advice, one.IDs = language.Sprintf(word.OneFormula, one.Advice, finding.Advice), lists.AppendNew(one.IDs, finding.IDs...)
			one.Measured, one.Expected, one.Unit, one.Alternatives, one.Plot = nil, nil, nil, nil, nil
			continue
		}
		findings, told = append(findings, finding), append(told, f)
	}
	for _, f := range findings {
		for _, id := range f.IDs {
			times[id]++
		}
	}
	all := len(lists.Keep(d.answers, func(a ask.Answer) bool { return a.IsWrong() && !a.Excused }))
	for i, f := range findings {
		own := word.Share(len(f.IDs), all, d.IsTable)
		first := language.Sprintf(word.Reproduces, own)
		if slices.ContainsFunc(f.IDs, func(id string) bool { return times[id] > 1 }) {
			first = language.Sprintf(word.ReproducesTogether, own, word.Share(len(times), all, d.IsTable))
		}
		if predicted := told[i].predicted; predicted > 1 {
			first = language.Sentences(first, language.Sprintf(word.Predicted, predicted))
		}
		f.Evidence = slices.Insert(f.Evidence, 0, first)
		d.add(f)
	}
}

// sharesAFormulaWith is true of two values that were measured together, through a whole calculation,
// in one formula. They are told as one statement, since one slip often moves both (case seed-1-04).
func (f *fault) sharesAFormulaWith(other *fault) bool {
	isMeasured := func(c mistake.Cause) bool {
		m, _ := c.Catalogued()
		return m == nil && c.Clause() == f.cause.Clause() && slices.Contains([]string{"1.1", "1.2", "2.1", "2.2", "5.1"}, c.Clause())
	}
	return f.shows[0] == other.shows[0] && f.shows[0].Whole() && isMeasured(f.cause) && isMeasured(other.cause)
}

// unsettledTrials lists the trials of the run's wrong answers that are not excused, and have no finding yet.
func (d *diagnosis) unsettledTrials(o *operation) []*fit.Trial {
	open := map[string]bool{}
	for _, a := range o.wrongAnswers() {
		open[a.ID] = !a.Excused && !d.settled[a.ID]
	}
	return lists.Keep(d.evidence(o).Trials(), func(t *fit.Trial) bool { return open[t.ID] })
}

// credit gives each failure that the hypothesis reproduces to the causes that change its result.
func (d *diagnosis) credit(o *operation, credited map[mistake.Cause][]*fit.Trial) {
	e, trials := d.evidence(o), d.unsettledTrials(o)
	missed := map[string]bool{}
	if !o.explained {
		byMethod := e.Reproduces(nil, trials)
		for i, reproduced := range e.Reproduces(o.hypothesis, trials) {
			// An answer with several outputs has some that were never wrong.
			isChance := byMethod[i] && len(o.Out) == 1
			missed[trials[i].ID] = missed[trials[i].ID] || !reproduced || isChance
		}
	}
	for _, t := range lists.Keep(trials, func(t *fit.Trial) bool { return !missed[t.ID] }) {
		for _, cause := range actingOn(e, o.hypothesis, t) {
			credited[cause] = append(credited[cause], t)
		}
	}
}

// actingOn lists the causes that an answer needs or, where each alone would do, those that would.
func actingOn(e *fit.Evidence, h mistake.Hypothesis, t *fit.Trial) []mistake.Cause {
	causes := h.Mistakes()
	if len(causes) == 1 {
		return causes
	}
	result, right := e.Result(h, t), e.Result(nil, t)
	if needed := lists.Keep(causes, func(c mistake.Cause) bool { return e.Result(h.Without(c), t) != result }); needed != nil {
		return needed
	}
	return lists.Keep(causes, func(c mistake.Cause) bool { return e.Result(mistake.Making(c), t) != right })
}

func (f *fault) clauseOf(cause mistake.Cause) string {
	if len(f.shows) == 1 && f.shows[0].Name == protocol.OpISDNSNR {
		return cause.ClauseForISDN()
	}
	return cause.Clause()
}

func (d *diagnosis) findingOf(f *fault, trials []*fit.Trial) word.Finding {
	cause, within := f.cause, d.uncertainty(f, f.cause)
	finding := word.Finding{
		Mistake: cause.Name(), Clause: f.clauseOf(cause), Reading: cause.Reading(), Untested: f.untested,
		Advice: cause.Advice(within), Plot: word.PlotOf(cause), WholeOnly: true,
	}
	for _, t := range trials {
		finding.IDs = lists.AppendNew(finding.IDs, t.ID)
		op, _ := protocol.Lookup(t.Op)
		finding.Operations = lists.AppendNew(finding.Operations, t.Op)
		finding.WholeOnly = finding.WholeOnly && op.Whole()
	}
	if finding.Measured, finding.Expected = cause.Figures(); finding.Measured != nil || finding.Expected != nil {
		finding.Unit = &cause.Dial.Unit
	}
	if cause.OnlySwitchesOff(within) {
		finding.Measured = nil
	}
	d.addAlternatives(f, &finding)
	d.addEvidence(f, &finding)
	return finding
}

// uncertainty is the range of values that fit in every operation where the fault shows.
func (d *diagnosis) uncertainty(f *fault, cause mistake.Cause) mistake.Span {
	var within mistake.Span
	for i, o := range f.shows {
		span := d.evidence(o).Uncertainty(o.hypothesis.Without(f.cause).With(cause), cause)
		if span == (mistake.Span{}) {
			return span
		}
		if i > 0 {
			span = mistake.Span{Low: max(span.Low, within.Low), High: min(span.High, within.High)}
		}
		within = span
	}
	return within
}

func namesOf(operations []*operation) []string {
	var names []string
	for _, o := range operations {
		names = append(names, o.Name)
	}
	return names
}

func (d *diagnosis) addEvidence(f *fault, finding *word.Finding) {
	say := func(sentence language.Format, values ...any) {
		finding.Evidence = append(finding.Evidence, language.Sprintf(sentence, values...))
	}
	say(word.ShowsIn, word.Names(finding.Operations), finding.Mistake)
	if right := namesOf(d.disagreeing(f, f.cause)); right != nil && finding.WholeOnly {
		say(word.LookInTheLoop, word.Names(right), word.Names(finding.Operations))
	} else if right != nil {
		say(word.NotIn, word.Names(right))
	}
	// Where the other whole calculation fails in another way, the cause may be only a part of the mistake.
	failsOtherwise := slices.ContainsFunc(d.operations, func(o *operation) bool { return o.Whole() && o.hasWrongAnswers() && !o.explained })
	isDoubtful := !f.cause.IsPlain() || finding.OtherClauses != nil || failsOtherwise
	if isDoubtful && f.shows[0].Whole() && !f.untested && f.cause.Dial.Otherwise.IsZero() {
		finding.Advice = language.Sprintf(word.AsIf, finding.Advice)
		say(word.MayBeOtherSlips)
	}
	if finding.Reading != "" {
		say(word.OnlyAReading, finding.Reading)
	}
	if d.IsTable {
		return // the rest is about verify
	}
	if finding.Reading != "" {
		say(word.AcceptReading, finding.Reading)
	}
	if input := f.cause.Dial.Input; input == "cable" || input == "signal" {
		say(word.BuiltIn)
	}
}

// addAlternatives tells the likely alternatives, one of each name. If one of them is in another clause
// and about as likely as the cause, the answers do not show which clause is at fault.
func (d *diagnosis) addAlternatives(f *fault, finding *word.Finding) {
	// A plain cause yields only to an equal. Any other yields to a general change that is about as round.
	// Wider margins would mark fewer wrong clauses, and fewer right ones (cases gap-constant and seed-1-10).
	const mostTold, marginIfPlain, marginOtherwise = 5, 0.05, 2
	if otherwise := f.cause.Dial.Otherwise; !otherwise.IsZero() {
		finding.Alternatives, finding.OtherClauses = []language.Text{otherwise}, f.cause.Dial.OtherClauses
	}
	if finding.Clause == "4.2" && f.shows[0].Whole() && !f.cause.IsPlain() {
		finding.OtherClauses = []string{"1.3"} // a rate cannot tell a cell of table 1 from its use (case seed-2-32)
	}
	told, own, ownDisagreeing := []string{f.cause.Name()}, d.penalty(f, f.cause), d.disagreeing(f, f.cause)
	for _, other := range f.alternatives {
		disagreeing := lists.Keep(d.disagreeing(f, other), func(o *operation) bool { return !slices.Contains(ownDisagreeing, o) })
		// A whole calculation may have its own copy of a formula. A single formula has no such excuse.
		isRefuted, extra := disagreeing != nil && !f.shows[0].Whole(), d.penalty(f, other)-own
		if isRefuted || len(told) > mostTold || slices.Contains(told, other.Name()) || other.Restates(f.cause) || extra > alternativesTold {
			continue
		}
		within, clause := d.uncertainty(f, other), f.clauseOf(other)
		if other.OnlySwitchesOff(within) && clause == finding.Clause {
			continue
		}
		line := language.Sprintf(word.Alternative, clause, other.Name(), other.Advice(within))
		if disagreeing != nil {
			line = language.Sentences(line, language.Sprintf(word.AlternativeNotIn, word.Names(namesOf(disagreeing))))
		}
		finding.Alternatives, told = append(finding.Alternatives, line), append(told, other.Name())
		isAsLikely := disagreeing == nil && (extra < marginIfPlain || extra < marginOtherwise && !f.cause.IsPlain())
		if isAsLikely && clause != finding.Clause && finding.Reading == "" {
			finding.OtherClauses = lists.AppendNew(finding.OtherClauses, clause)
		}
	}
}
