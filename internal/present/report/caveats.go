package report

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/dslconform/dslconform/internal/files/text"
	"github.com/dslconform/dslconform/internal/verify"
	"github.com/dslconform/dslconform/internal/verify/known"
)

// mostListed is how many problems, notes or patterns are shown.
const mostListed = 10

// Caveats says all that a reader of the verdict must know, beyond the failures. One may have several lines.
func Caveats(r *verify.Report) []string {
	return slices.Concat(
		[]string{edition(r.Suite)},
		labelled("Note", r.Notes),
		knownFailures(r),
		labelled("Problem", r.Problems),
		refusals(r),
		filters(r.Scope),
		clausesPassed(r),
		readings(r),
	)
}

func edition(suite verify.Suite) string {
	line := fmt.Sprintf("Edition %d of the suite, dslconform %s.", suite.Edition, suite.Version)
	if suite.Edition < suite.NewestEdition {
		line += fmt.Sprintf(" There is a newer one: edition %d has more questions.", suite.NewestEdition)
	}
	return line
}

func labelled(label string, messages []string) []string {
	const mostLines, mostCharacters = 30, 600
	var entries []string
	for _, message := range messages {
		lines := strings.SplitN(message, "\n", mostLines)
		for i, line := range lines {
			lines[i] = text.Line(line, mostCharacters)
		}
		entries = append(entries, label+": "+strings.Join(lines, "\n  "))
	}
	return firstFew(entries, strings.ToLower(label))
}

func firstFew(lines []string, noun string) []string {
	if len(lines) <= mostListed {
		return lines
	}
	more := text.Count(len(lines)-mostListed, "more "+noun)
	return append(lines[:mostListed], "... and "+more+"; --json lists them.")
}

// knownFailures shows how much each pattern hides, the widest first.
func knownFailures(r *verify.Report) []string {
	entries := slices.Clone(r.Scope.KnownFailureCounts)
	slices.SortStableFunc(entries, func(a, b verify.KnownFailure) int { return cmp.Compare(b.Excuses, a.Excuses) })
	var lines []string
	for _, entry := range entries {
		if known.IsPattern(entry.Pattern) && entry.Excuses > 0 {
			lines = append(lines, fmt.Sprintf("The known failure %s excuses %d of the %s that it matches.",
				text.Line(entry.Pattern, 100), entry.Excuses, text.Count(entry.Matches, "question")))
		}
	}
	return firstFew(lines, "pattern")
}

func refusals(r *verify.Report) []string {
	if len(r.Unsupported) == 0 {
		return nil
	}
	lines := []string{"Unsupported or left unanswered: " + strings.Join(r.Unsupported, ", ") + "."}
	for _, op := range r.Operations {
		counts := op.Counts
		answered := counts.Passed + counts.Failed
		if counts.Unsupported > 0 && answered > 0 {
			lines = append(lines, fmt.Sprintf("%s is offered only in part: it answered %d and refused %d of its %s.",
				op.Op, answered, counts.Unsupported, text.Count(counts.Total(), "question")))
		}
	}
	if !r.Scope.AllowUnsupported {
		lines = append(lines,
			"A missing answer is not a pass. With --allow-unsupported, the rest can get the verdict partial.")
	}
	return lines
}

func filters(scope verify.Scope) []string {
	var lines []string
	if scope.StoppedEarly {
		lines = append(lines, "Stopped at the first failure. A whole run gives a surer diagnosis.")
	}
	if len(scope.Features) > 0 {
		lines = append(lines, "Your own scenarios were run in place of the suite, so the verdict is at best partial.")
	}
	filter := strings.Join(slices.Concat(scope.Clauses, scope.IDs), " ")
	if filter != "" {
		lines = append(lines, "Only part of the suite was run, by the filter: "+text.Line(filter, 200))
	}
	return lines
}

// clausesPassed says what a partial verdict does cover.
func clausesPassed(r *verify.Report) []string {
	if r.Verdict != verify.Partial {
		return nil
	}
	byStatus := map[string][]string{}
	for _, clause := range r.Clauses {
		byStatus[clause.Status] = append(byStatus[clause.Status], clause.Clause)
	}
	var lines []string
	if full := byStatus[verify.Passed]; full != nil {
		lines = append(lines, "Clauses checked in full: "+strings.Join(full, " "))
	}
	if part := byStatus[verify.PartlyShown]; part != nil {
		lines = append(lines, "Clauses checked in part: "+strings.Join(part, " "))
	}
	return lines
}
