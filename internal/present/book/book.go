package book

import (
	"cmp"
	"slices"
	"strings"

	messages "github.com/cucumber/messages/go/v34"

	"github.com/dslconform/dslconform/internal/present/chart"
	"github.com/dslconform/dslconform/internal/present/outline"
	"github.com/dslconform/dslconform/internal/present/report"
	"github.com/dslconform/dslconform/internal/verify"
)

const failuresPerClause = 3

type book struct {
	Version  string
	Report   *verify.Report // nil for the specification alone
	Failures []verify.Failure
	Chapters []chapter
	Readings []scenario
}

type chapter struct {
	outline.Clause
	Formula    string
	Paragraphs []string
	Background []*messages.Step
	Rules      []scenario // the specification's own
	Readings   []scenario // ours
	Charts     []chart.Chart
	Mistakes   []verify.Mistake
	Result     *verify.Clause
	Failures   []verify.Failure
}

type scenario struct {
	*messages.Scenario
	Clause  string
	Reading string // such as "R1"
	Notes   []note
	Result  *verify.Counts
}

type note struct{ Label, Text string }

// Clauses writes the clauses as a book. A report, if there is one, is laid in.
func Clauses(clauses []outline.Clause, r *verify.Report) ([]byte, error) {
	charts, err := clauseCharts()
	if err != nil {
		return nil, err
	}
	b := book{Version: verify.Version, Report: r}
	for _, clause := range clauses {
		c := chapterOf(clause, r)
		c.Charts = charts[clause.Number]
		b.Chapters, b.Readings = append(b.Chapters, c), append(b.Readings, c.Readings...)
	}
	slices.SortStableFunc(b.Readings, func(x, y scenario) int {
		return cmp.Or(cmp.Compare(len(x.Reading), len(y.Reading)), cmp.Compare(x.Reading, y.Reading))
	})
	if r != nil {
		b.Failures = report.Telling(r, r.Failures, failuresPerClause)
	}
	return render("book.html", b)
}

func chapterOf(clause outline.Clause, r *verify.Report) chapter {
	feature := clause.Feature()
	paragraphs := strings.Split(feature.Description, "\n\n")
	c := chapter{Clause: clause, Formula: strings.ReplaceAll(strings.TrimSpace(paragraphs[0]), "\n    ", "\n"), Paragraphs: paragraphs[1:]}
	c.Mistakes = verify.Mistakes(clause.Number)
	for _, child := range feature.Children {
		if child.Background != nil {
			c.Background = child.Background.Steps
			continue
		}
		s := scenario{Scenario: child.Scenario, Clause: clause.Number, Notes: notesOf(child.Scenario.Description)}
		if r != nil {
			s.Result = resultOf(s, r)
		}
		if len(s.Tags) == 0 {
			c.Rules = append(c.Rules, s)
			continue
		}
		s.Reading = strings.TrimPrefix(s.Tags[0].Name, "@reading-")
		c.Readings = append(c.Readings, s)
	}
	if r == nil {
		return c
	}
	if i := slices.IndexFunc(r.Clauses, func(result verify.Clause) bool { return result.Clause == clause.Number }); i >= 0 {
		c.Result = &r.Clauses[i]
	}
	own := slices.DeleteFunc(slices.Clone(r.Failures), func(f verify.Failure) bool { return f.Clause != clause.Number })
	c.Failures = report.Telling(r, own, failuresPerClause)
	return c
}

// notesOf splits a scenario's description at its labels. A note's further
// lines are indented more.
func notesOf(description string) []note {
	var notes []note
	for paragraph := range strings.Lines(strings.ReplaceAll(description, "\n      ", " ")) {
		if label, text, found := strings.Cut(strings.TrimSpace(paragraph), ": "); found {
			notes = append(notes, note{label, text})
		}
	}
	return notes
}

// resultOf sums the results of a scenario and of the rows of its examples.
func resultOf(s scenario, r *verify.Report) *verify.Counts {
	lines := []int64{s.Location.Line}
	for _, examples := range s.Examples {
		for _, row := range examples.TableBody {
			lines = append(lines, row.Location.Line)
		}
	}
	var counts verify.Counts
	for _, result := range r.Scenarios {
		if result.Clause == s.Clause && slices.Contains(lines, int64(result.Line)) {
			counts.Add(result.Counts)
		}
	}
	return &counts
}
