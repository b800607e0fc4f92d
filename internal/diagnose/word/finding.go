// Package word holds every sentence of a diagnosis but the causes' own, and lays the findings out.
package word

import (
	"fmt"
	"slices"
	"strings"

	"github.com/dslconform/dslconform/internal/files/language"
)

// Finding is a cause, and the failures that it explains. It is also an entry of
// the JSON reports, whose fields may be added to but never changed.
type Finding struct {
	Mistake string `json:"mistake"`
	Clause  string `json:"clause"`
	// OtherClauses are as likely as Clause to hold the mistake. If there are any, no clause is at fault.
	OtherClauses []string      `json:"other_clauses,omitempty"`
	Advice       language.Text `json:"advice"`
	// Untested says that no new question could be asked, as with a sheet or a table.
	Untested bool `json:"untested,omitempty"`
	// Reading, such as "R7", is set if the difference is only one of reading.
	Reading  string   `json:"reading,omitempty"`
	Measured *float64 `json:"measured,omitempty"`
	Expected *float64 `json:"expected,omitempty"`
	Unit     *string  `json:"unit,omitempty"`

	Explains   int      `json:"explains"`
	Operations []string `json:"operations"`
	WholeOnly  bool     `json:"whole_calculation_only"`
	// Alternatives would give the very same answers.
	Alternatives []language.Text `json:"alternatives"`
	// Evidence says in sentences what the finding rests on.
	Evidence []language.Text `json:"evidence"`

	IDs  []string `json:"-"`
	Plot *Plot    `json:"-"`
}

// Heading starts a finding's first line.
func (f Finding) Heading() language.Text {
	return language.Sprintf("Diagnosis: clause %s:", Either(append([]string{f.Clause}, f.OtherClauses...)))
}

// Statement follows the heading. It is the advice, which does not stand alone if it is untested or has alternatives.
func (f Finding) Statement() language.Text {
	statement := f.Advice
	if f.Untested {
		statement = language.Sprintf("the results are consistent with this cause: %s", statement)
	}
	if len(f.Alternatives) > 0 {
		statement = language.Sentences(statement, language.Sprintf("Or it is one of the causes listed below."))
	}
	return statement
}

// Lines are what follows the statement: the evidence, and then the alternatives.
func (f Finding) Lines() []language.Text {
	lines := slices.Clone(f.Evidence)
	if len(f.Alternatives) > 0 {
		lines = append(lines, AlternativesHeading())
	}
	for _, alternative := range f.Alternatives {
		lines = append(lines, language.Layout("  %s", alternative))
	}
	return lines
}

// ObservationsHeading goes above a result's observations.
func ObservationsHeading() language.Text {
	return language.Sprintf("The cause of some failures was not found. The answers show this much:")
}

// AlternativesHeading goes above a finding's alternatives.
func AlternativesHeading() language.Text {
	return language.Sprintf("These causes would give the same answers:")
}

// Text writes findings and observations as a terminal shows them. Each heading goes through emphasise.
func Text(lang language.Language, findings []Finding, observations []language.Text, emphasise func(string) string) string {
	var out strings.Builder
	paragraph := func(first string, lines []language.Text) {
		fmt.Fprintf(&out, "\n%s\n", first)
		for _, line := range lines {
			fmt.Fprintf(&out, "  %s\n", line.In(lang))
		}
	}
	for _, f := range findings {
		paragraph(emphasise(f.Heading().In(lang))+" "+f.Statement().In(lang), f.Lines())
	}
	if len(observations) > 0 {
		paragraph(emphasise(ObservationsHeading().In(lang)), observations)
	}
	return out.String()
}

// Names gives "a, b and c".
func Names(names []string) language.Text { return language.List(language.Names(names)) }

// Either gives "a, b or c".
func Either(names []string) language.Text {
	texts, last := language.Names(names), len(names)-1
	if last < 1 {
		return language.Commas(texts)
	}
	return language.Sprintf("%s or %s", language.Commas(texts[:last]), texts[last])
}

// Share writes a count as a part of all the wrong answers, or of all the cells of a table that differ.
func Share(count, all int, isTable bool) language.Text {
	switch {
	case all == 1 && isTable:
		return language.Sprintf("the cell that differs")
	case all == 1:
		return language.Sprintf("the wrong answer")
	case count == all && isTable:
		return language.Sprintf("all %d cells that differ", all)
	case count == all:
		return language.Sprintf("all %d wrong answers", all)
	case isTable:
		return language.Sprintf("%d of the %d cells that differ", count, all)
	}
	return language.Sprintf("%d of the %d wrong answers", count, all)
}
