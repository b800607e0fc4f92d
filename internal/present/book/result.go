package book

import (
	"slices"

	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/internal/present/report"
	"github.com/dslconform/dslconform/internal/verify"
)

// failuresShown is how many failures stand under the verdict, and under each clause.
const failuresShown = 3

// badge is a result in a word or two.
type badge struct {
	Class string // in style.css
	Text  language.Text
}

// The badges' classes.
const (
	green = "passed"
	red   = "failed"
	amber = "partial"
)

type clauseResult struct {
	Badge    badge
	Counts   language.Text
	Failures []verify.Failure
}

// layIn gives the chapter, its scenarios and its vectors their results.
func (c *chapter) layIn(r *verify.Report) {
	i := slices.IndexFunc(r.Clauses, func(result verify.Clause) bool { return result.Clause == c.Number })
	if i < 0 {
		c.Result = &clauseResult{Badge: badge{Class: amber, Text: language.Sprintf("not run")}}
		return
	}
	var failures []verify.Failure
	for _, f := range r.Failures {
		if f.Clause == c.Number {
			failures = append(failures, f)
		}
	}
	c.Result = &clauseResult{
		Badge:    clauseBadge(r.Clauses[i]),
		Counts:   report.Clause(r.Clauses[i]),
		Failures: report.Telling(r, failures, failuresShown),
	}
	failedClass := amber
	if c.Result.Badge.Class == red {
		failedClass = red
	}
	for _, scenarios := range [][]scenario{c.Rules, c.Readings} {
		for j := range scenarios {
			scenarios[j].Badge = countsBadge(countsOf(scenarios[j], r), failedClass)
		}
	}
	for j := range c.Vectors {
		c.Vectors[j].markFailures(r.Failures)
	}
}

// clauseBadge is red only for a clause that is shown to be at fault.
func clauseBadge(result verify.Clause) badge {
	switch {
	case len(result.FollowsFrom) > 0:
		return badge{Class: amber, Text: language.Sprintf("follows from %s", language.Commas(language.Names(result.FollowsFrom)))}
	case result.Reading != "":
		return badge{Class: amber, Text: language.Sprintf("reading %s", result.Reading)}
	case result.AtFault:
		return badge{Class: red, Text: language.Sprintf("at fault")}
	case result.Status == verify.Failed:
		return badge{Class: amber, Text: language.Sprintf("failed")}
	case result.Status == verify.Passed:
		return badge{Class: green, Text: language.Sprintf("passed")}
	case result.Status == verify.PartlyShown:
		return badge{Class: amber, Text: language.Sprintf("passed in part")}
	}
	return badge{Class: amber, Text: language.Sprintf("not checked")}
}

// countsBadge shows a scenario's counts.
func countsBadge(counts verify.Counts, failedClass string) *badge {
	b := &badge{Class: amber, Text: report.Counts(counts)}
	switch counts.Status() {
	case verify.Passed:
		b.Class = green
	case verify.Failed:
		b.Class = failedClass
	}
	return b
}

// countsOf sums the results of a scenario and of the rows of its examples.
func countsOf(s scenario, r *verify.Report) verify.Counts {
	var counts verify.Counts
	for _, result := range r.Scenarios {
		if result.Clause == s.Clause && slices.Contains(s.Lines, result.Line) {
			counts.Add(result.Counts)
		}
	}
	return counts
}
