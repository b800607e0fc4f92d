package diagnose

import (
	"fmt"
	"slices"

	"github.com/dslconform/dslconform/internal/diagnose/fit"
	"github.com/dslconform/dslconform/internal/diagnose/mistake"
	"github.com/dslconform/dslconform/internal/files/language"
)

const mostAlternatives = 5

// builtInAdvice is for a program that has its own cable or spectra.
const builtInAdvice = "If your program has such data built in, compare its table instead: see docs/built-in-data.md."

// reportSuspects makes a finding of each suspect, with the failures that it explains.
func (v *investigation) reportSuspects(wrong []*inquiry) {
	credited := map[mistake.Cause][]*fit.Trial{}
	for _, n := range wrong {
		if !n.explained {
			n.program = mistake.Making(v.knownCauses()...)
		}
		if !n.stateful && len(n.program) > 0 {
			v.credit(n, credited)
		}
	}
	var findings []Finding
	for _, s := range v.suspects {
		findings = append(findings, v.findingOf(s, credited[s.cause]))
	}
	for _, f := range findings {
		f.Evidence = append([]language.Text{language.Verbatim(v.reproduces(f, findings))}, f.Evidence...)
		v.add(f)
	}
}

// failedTrials lists the trials of the run's wrong answers, but for those that are excused.
func (v *investigation) failedTrials(n *inquiry) []*fit.Trial {
	failed := map[string]bool{}
	for _, a := range n.answers {
		failed[a.ID] = a.isWrong() && !a.Excused
	}
	return keep(v.evidence(n).Trials(), func(t *fit.Trial) bool { return failed[t.ID] })
}

// credit gives each failure that the program reproduces to the causes that change its result.
func (v *investigation) credit(n *inquiry, credited map[mistake.Cause][]*fit.Trial) {
	e, trials := v.evidence(n), v.failedTrials(n)
	missed := map[string]bool{}
	if !n.explained {
		byMethod := e.Reproduces(nil, trials)
		for i, reproduced := range e.Reproduces(n.program, trials) {
			// An answer with several outputs has some that were never wrong.
			isChance := byMethod[i] && len(n.op.Out) == 1
			missed[trials[i].ID] = missed[trials[i].ID] || !reproduced || isChance
		}
	}
	causes := n.program.Mistakes()
	for _, t := range trials {
		if missed[t.ID] {
			continue
		}
		acting := causes
		if len(causes) > 1 {
			acting = actingOn(e, n.program, t)
		}
		for _, cause := range acting {
			credited[cause] = append(credited[cause], t)
		}
	}
}

// actingOn lists the causes that an answer needs or, where each alone would do, those that would.
func actingOn(e *fit.Evidence, program mistake.Program, t *fit.Trial) []mistake.Cause {
	result := e.Result(program, t)
	needed := keep(program.Mistakes(), func(c mistake.Cause) bool { return e.Result(program.Without(c), t) != result })
	if len(needed) > 0 {
		return needed
	}
	right := e.Result(nil, t)
	return keep(program.Mistakes(), func(c mistake.Cause) bool { return e.Result(mistake.Making(c), t) != right })
}

func (v *investigation) findingOf(s *suspect, trials []*fit.Trial) Finding {
	cause := s.cause
	f := Finding{Mistake: cause.Name(), Clause: s.clauseOf(cause), Reading: cause.Reading(), WholeOnly: true}
	seen := map[string]bool{}
	for _, t := range trials {
		if !seen[t.ID] {
			seen[t.ID] = true
			f.IDs = append(f.IDs, t.ID)
		}
		f.Operations = appendNew(f.Operations, t.Op)
		f.WholeOnly = f.WholeOnly && isWhole(t.Op)
	}
	f.Advice = cause.Advice(v.uncertainty(s, cause))
	if f.Measured, f.Expected = cause.Figures(); f.Measured != nil || f.Expected != nil {
		f.Unit = &cause.Dial.Unit
	}
	f.Plot = plotOf(cause)
	f.Alternatives = language.Names(v.alternatives(s))
	f.Evidence = language.Names(v.evidenceFor(s, f))
	if v.isOnlyAnEffect(s) {
		f.Advice = language.Layout("it is as if %s", f.Advice)
		f.Evidence = append(f.Evidence, language.Verbatim("A value that is not round may be the effect of other slips. The single formulas would show which."))
	}
	return f
}

// isOnlyAnEffect is true of a value measured through a whole calculation, if it or one measured with it is odd.
func (v *investigation) isOnlyAnEffect(s *suspect) bool {
	m, _ := s.cause.Catalogued()
	first := s.shows[0]
	return m == nil && !v.isTable() && first.op.Whole() && slices.ContainsFunc(v.suspects, func(other *suspect) bool {
		return other.shows[0] == first && other.cause.IsOdd()
	})
}

// uncertainty is the span of values that fit in every operation where the suspect shows.
func (v *investigation) uncertainty(s *suspect, cause mistake.Cause) mistake.Span {
	var within mistake.Span
	for i, n := range s.shows {
		span := v.evidence(n).Uncertainty(n.program.Without(s.cause).With(cause), cause)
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

func (v *investigation) evidenceFor(s *suspect, f Finding) []string {
	cause := s.cause
	lines := []string{fmt.Sprintf("It shows in %s, and its name in reports is %s.", listed(f.Operations), f.Mistake)}
	if right := v.disagreeing(s, cause); len(right) > 0 {
		lines = append(lines, fmt.Sprintf("It does not show in %s.", listed(right)))
		if f.WholeOnly {
			lines[1] += " It shows only in the whole calculation, so look in its main loop."
		}
	}
	if f.Reading != "" {
		lines = append(lines, fmt.Sprintf("That agrees with the text, and differs only on reading %s; --accept-reading %[1]s excuses it.", f.Reading))
	}
	if input := cause.Dial.Input; input == "cable" || input == "signal" {
		lines = append(lines, builtInAdvice)
	}
	return lines
}

// alternatives describes the believable rivals, one of each name.
func (v *investigation) alternatives(s *suspect) []string {
	var lines []string
	if otherwise := s.cause.Dial.Otherwise.String(); otherwise != "" {
		lines = append(lines, otherwise)
	}
	told := []string{s.cause.Name()}
	mostDoubt := v.doubt(s, s.cause) + doubtOfRivalsTold
	ownDisagreements := v.disagreeing(s, s.cause)
	for _, rival := range s.rivals {
		disagreements := keep(v.disagreeing(s, rival), func(op string) bool { return !slices.Contains(ownDisagreements, op) })
		// A whole calculation may have its own copy of a formula. A single formula has no such excuse.
		isRefuted := len(disagreements) > 0 && !s.shows[0].op.Whole()
		if isRefuted || slices.Contains(told, rival.Name()) || rival.Restates(s.cause) || v.doubt(s, rival) > mostDoubt {
			continue
		}
		within := v.uncertainty(s, rival)
		if rival.OnlySwitchesOff(within) {
			continue
		}
		line := fmt.Sprintf("clause %s, %s: %s", s.clauseOf(rival), rival.Name(), rival.Advice(within))
		if len(disagreements) > 0 {
			line += fmt.Sprintf(" If so, it is not made in %s.", listed(disagreements))
		}
		if len(lines) < mostAlternatives {
			lines, told = append(lines, line), append(told, rival.Name())
		}
	}
	return lines
}

// reproduces says how many of the wrong answers a finding gives, alone or with the others.
func (v *investigation) reproduces(f Finding, all []Finding) string {
	explained, isShared := map[string]bool{}, false
	for _, other := range keep(all, func(other Finding) bool { return other.Advice != f.Advice }) {
		for _, id := range other.IDs {
			explained[id] = true
		}
	}
	for _, id := range f.IDs {
		isShared = isShared || explained[id]
		explained[id] = true
	}
	if isShared {
		return fmt.Sprintf("It has a part in %s, and the causes together reproduce %s.", v.share(len(f.IDs)), v.share(len(explained)))
	}
	return "That reproduces " + v.share(len(f.IDs)) + "."
}

// share writes a count as a part of all the wrong answers.
func (v *investigation) share(count int) string {
	one, many := "wrong answer", "wrong answers"
	if v.isTable() {
		one, many = "cell that differs", "cells that differ"
	}
	wrong := len(keep(v.answers, func(a Answer) bool { return a.isWrong() && !a.Excused }))
	switch {
	case wrong == 1:
		return "the " + one
	case count == wrong:
		return fmt.Sprintf("all %d %s", wrong, many)
	}
	return fmt.Sprintf("%d of the %d %s", count, wrong, many)
}
