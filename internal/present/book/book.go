package book

import (
	"cmp"
	"slices"

	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/internal/present/chart"
	"github.com/dslconform/dslconform/internal/present/outline"
	"github.com/dslconform/dslconform/internal/present/report"
	"github.com/dslconform/dslconform/internal/verify"
)

type book struct {
	Version  string
	Report   *verify.Report // nil for the specification alone
	Failures []verify.Failure
	Own      []ownScenario
	Sections []section
	Readings []reading
}

type section struct {
	outline.Section
	Chapters []chapter
}

type chapter struct {
	outline.Text
	outline.Place
	Heading  string     // in Japanese
	Rules    []scenario // the specification's own
	Readings []scenario // ours
	Charts   []chart.Chart
	Vectors  []vectorTable
	Mistakes []verify.Mistake
	Result   *clauseResult // nil unless the suite was run
}

type scenario struct {
	outline.Scenario
	Clause string
	Badge  *badge // nil unless the suite was run
}

// reading is one of our readings, with the scenarios that state it.
type reading struct {
	Name      string
	Scenarios []scenario
}

// Clauses writes the clauses as a book. If there is a report, each clause shows its result, and the verdict comes first.
func Clauses(clauses []outline.Clause, lang language.Language, r *verify.Report) ([]byte, error) {
	charts, err := clauseCharts()
	if err != nil {
		return nil, err
	}
	b := book{Version: verify.Version, Report: r}
	for _, clause := range clauses {
		c, err := chapterOf(clause, lang, r)
		if err != nil {
			return nil, err
		}
		c.Charts = charts[clause.Number]
		b.addChapter(clause.Section(), c)
	}
	slices.SortFunc(b.Readings, func(x, y reading) int {
		return cmp.Or(cmp.Compare(len(x.Name), len(y.Name)), cmp.Compare(x.Name, y.Name)) // R9 before R10
	})
	switch {
	case r == nil:
	case ranOwnScenarios(r):
		b.Own = ownScenarios(r)
	default:
		b.Failures = report.Telling(r, r.Failures, failuresShown)
	}
	return renderIn(lang, "book.html", b)
}

func (b *book) addChapter(in outline.Section, c chapter) {
	opensSection := len(b.Sections) == 0 || b.Sections[len(b.Sections)-1].Section != in
	if opensSection {
		b.Sections = append(b.Sections, section{Section: in})
	}
	last := &b.Sections[len(b.Sections)-1]
	last.Chapters = append(last.Chapters, c)
	for _, s := range c.Readings {
		i := slices.IndexFunc(b.Readings, func(r reading) bool { return r.Name == s.Reading })
		if i < 0 {
			i = len(b.Readings)
			b.Readings = append(b.Readings, reading{Name: s.Reading})
		}
		b.Readings[i].Scenarios = append(b.Readings[i].Scenarios, s)
	}
}

func chapterOf(clause outline.Clause, lang language.Language, r *verify.Report) (chapter, error) {
	text, err := clause.Text(lang)
	if err != nil {
		return chapter{}, err
	}
	c := chapter{
		Text:     text,
		Place:    clause.Place(),
		Heading:  clause.Japanese,
		Vectors:  vectorTables(clause.Vectors(), lang),
		Mistakes: verify.Mistakes(clause.Number),
	}
	if !lang.IsEnglish() && text.Title != clause.Japanese {
		c.HeadingIsOurs = true // the translated title is the heading here, and says more than the document's
	}
	for _, source := range text.Scenarios {
		s := scenario{Scenario: source, Clause: clause.Number}
		switch {
		case s.RunsVectors: // the vectors' tables stand for it
		case s.Reading == "":
			c.Rules = append(c.Rules, s)
		default:
			c.Readings = append(c.Readings, s)
		}
	}
	if r != nil && !ranOwnScenarios(r) {
		c.layIn(r)
	}
	return c, nil
}
