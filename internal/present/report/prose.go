// Package report writes a run's result for terminals and for machines.
package report

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/internal/files/text"
	"github.com/dslconform/dslconform/internal/present/outline"
	"github.com/dslconform/dslconform/internal/verify"
)

// Counts writes the counts that are not zero.
func Counts(c verify.Counts) language.Text {
	var parts []language.Text
	add := func(count int, one string, several language.Format) {
		if count > 0 {
			parts = append(parts, language.Count(count, one, several))
		}
	}
	add(c.Passed, "%d passed", "%d passed")
	add(c.Failed, "%d failed", "%d failed")
	add(c.Errors, "%d error", "%d errors")
	add(c.Unsupported, "%d unsupported", "%d unsupported")
	add(c.Excused, "%d excused", "%d excused")
	return cmp.Or(language.Commas(parts), language.Sprintf("not asked"))
}

// Clause writes a clause's counts, and where its failures come from.
func Clause(c verify.Clause) language.Text {
	if why := blame(c); !why.IsZero() {
		return language.Sprintf("%s; %s", Counts(c.Counts), why)
	}
	return Counts(c.Counts)
}

// Meaning says in a sentence what the run's verdict means.
func Meaning(r *verify.Report) language.Text {
	switch {
	case !r.RanToItsEnd():
		return language.Sprintf("The run did not finish, so it does not show whether the implementation conforms.")
	case r.Verdict == verify.Conforms:
		return language.Sprintf("The implementation conforms: it answered every question of the suite correctly.")
	case r.Verdict == verify.Partial:
		return language.Sprintf("The check passed in part: some questions were not checked or were excused, and the rest passed.")
	case r.Counts.Failed > 0:
		return language.Sprintf("The check failed: some answers differ from the wanted values.")
	case r.Counts.Errors > 0 || r.Counts.Unsupported > 0 && !r.Scope.AllowUnsupported:
		return language.Sprintf("The check failed: some questions got no answer that could be judged.")
	}
	return language.Sprintf(`The check failed for the reason that is given under "Problem".`)
}

// Failure writes all that is known of a failure, but for its id.
func Failure(f verify.Failure, lang language.Language) string {
	lines := []string{fmt.Sprintf("%s:%d: %s", f.File, f.Line, scenarioTitle(f, lang))}
	if f.Reason != "" {
		lines = append(lines, detail("tests", language.Lookup(f.Reason), lang))
	}
	lines = append(lines, f.Message.In(lang), detail("again", f.Rerun, lang))
	if !f.Working.IsZero() {
		lines = append(lines, detail("working", f.Working, lang))
	}
	return text.Plain(strings.Join(lines, "\n"))
}

// detail lines a label up with those of a check's message.
func detail(label language.Format, body language.Text, lang language.Language) string {
	const labelColumns = 8
	word := lang.Sayf(label)
	return word + strings.Repeat(" ", max(labelColumns-text.Width(word), 1)) + body.In(lang)
}

// scenarioTitle finds a translation by the scenario's line, since a row of examples puts its own values into the title.
func scenarioTitle(f verify.Failure, lang language.Language) string {
	if lang.IsEnglish() || f.InOwnScenario {
		return f.Scenario
	}
	clauses, _ := outline.Select(f.Clause) // a failure of the suite has a clause
	for _, clause := range clauses {
		translated, _ := clause.Text(lang) // the book's tests show that each translates
		for _, scenario := range translated.Scenarios {
			if slices.Contains(scenario.Lines, f.Line) {
				return scenario.Title
			}
		}
	}
	return f.Scenario
}
