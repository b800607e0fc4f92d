package report

import (
	"cmp"
	"slices"
	"strings"

	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/internal/files/text"
	"github.com/dslconform/dslconform/internal/verify"
	"github.com/dslconform/dslconform/internal/verify/known"
)

// mostListed is how many problems, notes or patterns are shown.
const mostListed = 10

// Caveats says all that a reader of the verdict must know, beyond the failures. One may have several lines.
func Caveats(r *verify.Report) []language.Text {
	return slices.Concat(
		[]language.Text{edition(r.Suite)},
		notes(r.Notes),
		knownFailures(r),
		problems(r.Problems),
		unsupported(r),
		filters(r.Scope),
		clausesPassed(r),
		readings(r),
	)
}

func edition(suite verify.Suite) language.Text {
	used := language.Sprintf("Edition %d of the suite, dslconform %s.", suite.Edition, suite.Version)
	if suite.Edition < suite.NewestEdition {
		return language.Sentences(used, language.Sprintf("There is a newer one: edition %d has more questions.", suite.NewestEdition))
	}
	return used
}

func notes(messages []language.Text) []language.Text {
	return firstFew(labelled("Note: %s", messages), "... and %d more note; --json FILE lists them all.",
		"... and %d more notes; --json FILE lists them all.")
}

func problems(messages []language.Text) []language.Text {
	return firstFew(labelled("Problem: %s", messages), "... and %d more problem; --json FILE lists them all.",
		"... and %d more problems; --json FILE lists them all.")
}

// labelled also makes each message safe and short enough to show, since it may quote a program or a file.
func labelled(label language.Format, messages []language.Text) []language.Text {
	const mostLines, mostCharacters = 30, 600
	shorten := func(message string) string {
		lines := strings.SplitN(message, "\n", mostLines)
		for i, line := range lines {
			lines[i] = text.Line(line, mostCharacters)
		}
		return strings.Join(lines, "\n  ")
	}
	var entries []language.Text
	for _, message := range messages {
		entries = append(entries, language.Sprintf(label, message.Map(shorten)))
	}
	return entries
}

func firstFew(lines []language.Text, oneMore string, severalMore language.Format) []language.Text {
	if len(lines) <= mostListed {
		return lines
	}
	return append(lines[:mostListed], language.Count(len(lines)-mostListed, oneMore, severalMore))
}

// knownFailures shows how many questions each pattern excuses, the most first.
func knownFailures(r *verify.Report) []language.Text {
	entries := slices.Clone(r.Scope.KnownFailureCounts)
	slices.SortStableFunc(entries, func(a, b verify.KnownFailure) int { return cmp.Compare(b.Excuses, a.Excuses) })
	var lines []language.Text
	for _, entry := range entries {
		if known.IsPattern(entry.Pattern) && entry.Excuses > 0 {
			lines = append(lines, language.Sprintf("The known failure %s excuses %d of the %s that it matches.",
				text.Line(entry.Pattern, 100), entry.Excuses, questions(entry.Matches)))
		}
	}
	return firstFew(lines, "... and %d more pattern; --json FILE lists them all.",
		"... and %d more patterns; --json FILE lists them all.")
}

func questions(number int) language.Text {
	return language.Count(number, "%d question", "%d questions")
}

func unsupported(r *verify.Report) []language.Text {
	if len(r.Unsupported) == 0 {
		return nil
	}
	lines := []language.Text{language.Sprintf("Unsupported or left unanswered: %s.", language.Commas(language.Names(r.Unsupported)))}
	for _, op := range r.Operations {
		counts := op.Counts
		answered := counts.Passed + counts.Failed
		if counts.Unsupported > 0 && answered > 0 {
			lines = append(lines, language.Sprintf("%s is supported only in part. It has %s: %d answered, %d unsupported.",
				op.Op, questions(counts.Total()), answered, counts.Unsupported))
		}
	}
	if !r.Scope.AllowUnsupported {
		lines = append(lines, language.Sprintf("A missing answer is not a pass. "+
			"To check only what is supported, add --allow-unsupported. The verdict can then be partial."))
	}
	return lines
}

func filters(scope verify.Scope) []language.Text {
	var lines []language.Text
	if scope.StoppedEarly {
		lines = append(lines, language.Sprintf("Stopped at the first failure. Without --fail-fast, the diagnosis is more reliable."))
	}
	if len(scope.Features) > 0 {
		lines = append(lines, language.Sprintf("Your own scenarios were run instead of the suite, so the verdict cannot be conforms."))
	}
	filter := strings.Join(slices.Concat(scope.Clauses, scope.IDs), " ")
	if filter != "" {
		lines = append(lines, language.Sprintf("Only this part was run: %s", text.Line(filter, 200)))
	}
	return lines
}

// clausesPassed says what a partial verdict does cover.
func clausesPassed(r *verify.Report) []language.Text {
	if r.Verdict != verify.Partial {
		return nil
	}
	byStatus := map[string][]string{}
	for _, clause := range r.Clauses {
		byStatus[clause.Status] = append(byStatus[clause.Status], clause.Clause)
	}
	var lines []language.Text
	if full := byStatus[verify.Passed]; full != nil {
		lines = append(lines, language.Sprintf("Clauses checked in full: %s", strings.Join(full, " ")))
	}
	if part := byStatus[verify.PartlyShown]; part != nil {
		lines = append(lines, language.Sprintf("Clauses checked in part: %s", strings.Join(part, " ")))
	}
	return lines
}
