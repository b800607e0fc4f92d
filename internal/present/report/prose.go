// Package report writes a run's result for terminals and for machines.
package report

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/dslconform/dslconform/internal/files/text"
	"github.com/dslconform/dslconform/internal/verify"
)

// Counts writes the counts that are not zero.
func Counts(c verify.Counts) string {
	var parts []string
	add := func(count int, words string) {
		if count > 0 {
			parts = append(parts, words)
		}
	}
	add(c.Passed, fmt.Sprint(c.Passed, " passed"))
	add(c.Failed, fmt.Sprint(c.Failed, " failed"))
	add(c.Errors, text.Count(c.Errors, "error"))
	add(c.Unsupported, fmt.Sprint(c.Unsupported, " unsupported"))
	add(c.Excused, fmt.Sprint(c.Excused, " excused"))
	return cmp.Or(strings.Join(parts, ", "), "not asked")
}

// Clause writes a clause's counts, and where its failures come from.
func Clause(c verify.Clause) string {
	if why := blame(c); why != "" {
		return Counts(c.Counts) + "; " + why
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
