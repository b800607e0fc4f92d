package diagnose

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/dslconform/dslconform/internal/files/language"
)

// Finding is a cause, and the failures that it explains. It is also an entry of
// the JSON reports, whose fields may be added to but never changed.
type Finding struct {
	Mistake string        `json:"mistake"`
	Clause  string        `json:"clause"`
	Advice  language.Text `json:"advice"`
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
func (f Finding) Heading() language.Text { return language.Sprintf("Diagnosis: clause %s:", f.Clause) }

// Statement follows the heading. It is the advice, which does not stand alone if it has alternatives.
func (f Finding) Statement() language.Text {
	if len(f.Alternatives) > 0 {
		return language.Sentences(f.Advice, language.Sprintf("Or it is one of the causes listed below."))
	}
	return f.Advice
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

// add records a finding, or adds its failures to one that says the same.
func (v *investigation) add(f Finding) {
	for _, id := range f.IDs {
		v.result.Blame[id] = appendNew(v.result.Blame[id], f.Clause)
	}
	findings := v.result.Findings
	at := slices.IndexFunc(findings, func(other Finding) bool { return other.Advice == f.Advice })
	if at < 0 {
		v.result.Findings = append(findings, f)
		return
	}
	same := &findings[at]
	same.IDs = appendNew(same.IDs, f.IDs...)
	same.Operations = appendNew(same.Operations, f.Operations...)
	same.Evidence = appendNew(same.Evidence, f.Evidence...)
	same.WholeOnly = same.WholeOnly && f.WholeOnly
}

// sortFindings drops those that explain only excused answers, which are no news.
func (v *investigation) sortFindings() {
	findings := keep(v.result.Findings, func(f Finding) bool { return len(f.IDs) > 0 })
	for i := range findings {
		findings[i].Explains = len(findings[i].IDs)
		findings[i].Alternatives = append([]language.Text{}, findings[i].Alternatives...)
	}
	slices.SortStableFunc(findings, func(a, b Finding) int { return cmp.Compare(b.Explains, a.Explains) })
	v.result.Findings = findings
}

// listed joins words as a sentence does.
func listed(words []string) string {
	last := len(words) - 1
	if last < 1 {
		return strings.Join(words, "")
	}
	return strings.Join(words[:last], ", ") + " and " + words[last]
}
