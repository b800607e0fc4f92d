// Package report writes a run's result for terminals and for machines.
package report

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/files/text"
	"github.com/dslconform/dslconform/internal/verify"
)

// Counts writes the counts that are not zero.
func Counts(c verify.Counts) string {
	var parts []string
	for _, part := range []struct {
		count int
		text  string
	}{
		{c.Passed, fmt.Sprint(c.Passed, " passed")},
		{c.Failed, fmt.Sprint(c.Failed, " failed")},
		{c.Errors, text.Count(c.Errors, "error")},
		{c.Unsupported, fmt.Sprint(c.Unsupported, " unsupported")},
		{c.Excused, fmt.Sprint(c.Excused, " excused")},
	} {
		if part.count > 0 {
			parts = append(parts, part.text)
		}
	}
	return cmp.Or(strings.Join(parts, ", "), "not asked")
}

// Clause writes a clause's counts, and where its failures come from.
func Clause(c verify.Clause) string {
	if len(c.FollowsFrom) > 0 {
		return Counts(c.Counts) + "; follows from " + strings.Join(c.FollowsFrom, ", ")
	}
	return Counts(c.Counts)
}

// Failure writes all that is known of a failure, but for its id.
func Failure(f verify.Failure) string {
	lines := []string{fmt.Sprintf("%s:%d: %s", f.File, f.Line, f.Scenario)}
	if f.Reason != "" {
		lines = append(lines, "tests   "+f.Reason)
	}
	lines = append(lines, f.Message, "again   "+f.Rerun)
	if f.Working != "" {
		lines = append(lines, "working "+f.Working)
	}
	return text.Plain(strings.Join(lines, "\n"))
}

// Caveats says why the verdict is not "conforms", beyond the failures.
func Caveats(r *verify.Report) []string {
	const mostProblems = 10
	var lines []string
	for _, problem := range r.Problems[:min(len(r.Problems), mostProblems)] {
		lines = append(lines, "Problem: "+text.Line(problem, 600))
	}
	if more := len(r.Problems) - mostProblems; more > 0 {
		lines = append(lines, fmt.Sprintf("... and %d more problems; --json lists them.", more))
	}
	if len(r.Unsupported) > 0 {
		lines = append(lines, "Unsupported or left unanswered: "+strings.Join(r.Unsupported, ", ")+".")
		if !r.Scope.AllowUnsupported {
			lines = append(lines, "A missing answer is not a pass. With --allow-unsupported, the rest can get the verdict partial.")
		}
	}
	if r.Scope.StoppedEarly {
		lines = append(lines, "Stopped at the first failure. A whole run gives a surer diagnosis.")
	}
	if len(r.Scope.Clauses)+len(r.Scope.IDs) > 0 {
		lines = append(lines, "Only part of the suite was run, by the filter: "+text.Line(strings.Join(slices.Concat(r.Scope.Clauses, r.Scope.IDs), " "), 200))
	}
	if r.Verdict == verify.Partial {
		for _, shown := range [][2]string{{verify.Passed, "Clauses shown in full:"}, {verify.PartlyShown, "Clauses shown in part:"}} {
			line := shown[1]
			for _, clause := range r.Clauses {
				if clause.Status == shown[0] {
					line += " " + clause.Clause
				}
			}
			if line != shown[1] {
				lines = append(lines, line)
			}
		}
	}
	return lines
}

var particulars = regexp.MustCompile(`"[^"]*"|[\d.]+`)

// Telling picks at most limit failures, one for each cause, with the smallest
// calculation that shows it.
func Telling(r *verify.Report, failures []verify.Failure, limit int) []verify.Failure {
	rank := map[string]int{}
	for i, op := range protocol.Operations() {
		rank[op.Name] = i
	}
	cost := func(f verify.Failure) int {
		atRoot := slices.ContainsFunc(r.Diagnosis, func(d verify.Diagnosis) bool {
			return d.Clause == f.Clause && slices.Contains(f.Mistakes, d.Mistake)
		})
		switch {
		case f.NotAsked:
			return 200
		case f.Error != "":
			return -1
		case atRoot || f.Mistakes == nil:
			return rank[f.Op]
		}
		return 100 + rank[f.Op]
	}
	sorted := slices.Clone(failures)
	slices.SortStableFunc(sorted, func(a, b verify.Failure) int { return cmp.Compare(cost(a), cost(b)) })
	var picked []verify.Failure
	seen := map[string]bool{}
	for _, f := range sorted {
		causes := f.Mistakes
		switch {
		case f.NotAsked:
			causes = []string{"not asked"}
		case f.Error != "":
			first, _, _ := strings.Cut(f.Error, "\n")
			causes = []string{fmt.Sprintf("%.40s", particulars.ReplaceAllString(first, ""))}
		case causes == nil:
			causes = []string{f.Op}
		}
		if len(picked) < limit && slices.ContainsFunc(causes, func(cause string) bool { return !seen[cause] }) {
			picked = append(picked, f)
		}
		for _, cause := range causes {
			seen[cause] = true
		}
	}
	return picked
}
