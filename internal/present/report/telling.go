package report

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/verify"
)

// examples picks the failures for a terminal, so that they and the diagnosis fit on one screen. One
// example serves for all the failures that the diagnosis explains, and one for the wrong answers that it
// does not. Each kind of error is shown, since its message is all that is known of its cause.
func examples(r *verify.Report) []verify.Failure {
	telling := Telling(r, r.Failures, len(r.Failures))
	if chosenByTheUser := len(r.Scope.IDs)+len(r.Scope.Features) > 0; !chosenByTheUser {
		hasExample := map[bool]bool{}
		telling = slices.DeleteFunc(telling, func(f verify.Failure) bool {
			isExplained := len(f.Mistakes) > 0
			if f.Error != "" && !isExplained {
				return false
			}
			isFurther := hasExample[isExplained]
			hasExample[isExplained] = true
			return isFurther
		})
	}
	return telling[:min(len(telling), failuresShown)]
}

// Telling picks at most limit failures, one for each cause, with the smallest
// calculation that shows it.
func Telling(r *verify.Report, failures []verify.Failure, limit int) []verify.Failure {
	size := map[string]int{} // the operations are listed from the smallest up
	for i, op := range protocol.Operations() {
		size[op.Name] = i
	}
	sorted := slices.Clone(failures)
	slices.SortStableFunc(sorted, func(a, b verify.Failure) int {
		return cmp.Or(cmp.Compare(rankOf(r, a), rankOf(r, b)), cmp.Compare(size[a.Op], size[b.Op]))
	})

	var picked []verify.Failure
	seen := map[string]bool{}
	for _, f := range sorted {
		showsMore := false
		for _, cause := range causesOf(f) {
			showsMore = showsMore || !seen[cause]
			seen[cause] = true
		}
		if showsMore && len(picked) < limit {
			picked = append(picked, f)
		}
	}
	return picked
}

// The ranks of failures, the most telling first.
const (
	rankError = iota
	rankAtItsCause
	rankFollowing
	rankNotAsked
)

func rankOf(r *verify.Report, f verify.Failure) int {
	atRoot := slices.ContainsFunc(r.Diagnosis, func(d verify.Diagnosis) bool {
		return d.Clause == f.Clause && slices.Contains(f.Mistakes, d.Mistake)
	})
	switch {
	case f.NotAsked:
		return rankNotAsked
	case f.Error != "":
		return rankError
	case atRoot || len(f.Mistakes) == 0:
		return rankAtItsCause
	}
	return rankFollowing
}

// particulars are the parts in which two errors of one cause differ.
var particulars = regexp.MustCompile(`"[^"]*"|-?[\d.,]+(?:[eEdD][-+]?\d+)?`)

func causesOf(f verify.Failure) []string {
	switch {
	case f.NotAsked:
		return []string{"not asked"}
	case f.ScenarioAtFault:
		return []string{f.ID}
	case f.Error != "":
		firstLine, _, _ := strings.Cut(f.Error, "\n")
		plain := particulars.ReplaceAllString(firstLine, "")
		if _, cause, found := strings.Cut(plain, " which "); found {
			plain = cause
		}
		return []string{fmt.Sprintf("%.40s", plain)}
	case len(f.Mistakes) == 0:
		return []string{f.Op}
	}
	return f.Mistakes
}
