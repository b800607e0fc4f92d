package report

import (
	"slices"
	"strings"

	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/internal/files/text"
	"github.com/dslconform/dslconform/internal/verify"
)

// mark stands before a clause.
type mark struct{ word, colour string }

var marks = map[string]mark{
	verify.Passed:      {word: "ok", colour: green},
	verify.Failed:      {word: "FAIL", colour: red},
	verify.PartlyShown: {word: "part", colour: yellow},
	verify.NotShown:    {word: "--", colour: yellow},
}

var notAtFaultMark = mark{word: "fail", colour: yellow}

func markOf(clause verify.Clause) mark {
	switch {
	case clause.Reading != "":
		return mark{word: "read", colour: yellow}
	case clause.Status == verify.Failed && !clause.AtFault:
		return notAtFaultMark
	}
	return marks[clause.Status]
}

// clauses writes a line for each clause. But one mistake can make most clauses fail, so those
// that fail and are not at fault share a line: one if another clause is the cause, and one if none is known.
func (s *screen) clauses(r *verify.Report) {
	var following, unexplained []verify.Clause
	for _, clause := range r.Clauses {
		switch {
		case markOf(clause) != notAtFaultMark:
		case len(clause.FollowsFrom) > 0 && len(clause.CauseNotFound) == 0 && !clause.Undecided:
			following = append(following, clause)
		case len(r.Scope.Features) == 0: // a user's scenario may itself be wrong, which its clause's line says
			unexplained = append(unexplained, clause)
		}
	}
	var shared []language.Text
	var folded []string
	if len(following) > 1 {
		shared = append(shared, language.Sprintf("%d clauses, where the failure follows from %s: %s",
			len(following), language.Commas(language.Names(causeClauses(following))), strings.Join(numbersOf(following), " ")))
		folded = append(folded, numbersOf(following)...)
	}
	if len(unexplained) > 1 {
		shared = append(shared, language.Sprintf("%d clauses, none of them shown to be at fault: %s",
			len(unexplained), strings.Join(numbersOf(unexplained), " ")))
		folded = append(folded, numbersOf(unexplained)...)
	}

	s.clauseLines(slices.DeleteFunc(slices.Clone(r.Clauses), func(clause verify.Clause) bool {
		filteredOut := len(r.Scope.IDs) > 0 && clause.Counts.Total() == 0
		return filteredOut || slices.Contains(folded, clause.Clause)
	}))
	for _, line := range shared {
		s.printf("%s %s\n", s.paintMark(notAtFaultMark), line)
	}
}

func (s *screen) clauseLines(clauses []verify.Clause) {
	titleWidth := 0
	for _, clause := range clauses {
		titleWidth = max(titleWidth, text.Width(s.lang.Say(clause.Title)))
	}
	for _, clause := range clauses {
		title := s.lang.Say(clause.Title)
		padding := strings.Repeat(" ", titleWidth-text.Width(title))
		s.printf("%s %s %s%s  %s\n", s.paintMark(markOf(clause)), clause.Clause, title, padding, Clause(clause))
	}
}

func numbersOf(clauses []verify.Clause) []string {
	numbers := make([]string, len(clauses))
	for i, clause := range clauses {
		numbers[i] = clause.Clause
	}
	return numbers
}

// causeClauses lists, in order, the clauses that the failures of these follow from.
func causeClauses(clauses []verify.Clause) []string {
	var causes []string
	for _, clause := range clauses {
		causes = append(causes, clause.FollowsFrom...)
	}
	slices.Sort(causes)
	return slices.Compact(causes)
}
