package report

import (
	"encoding/xml"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/internal/files/text"
	"github.com/dslconform/dslconform/internal/verify"
)

type junitSuites struct {
	XMLName  xml.Name     `xml:"testsuites"`
	Name     string       `xml:"name,attr"`
	Tests    int          `xml:"tests,attr"`
	Failures int          `xml:"failures,attr"`
	Errors   int          `xml:"errors,attr"`
	Time     seconds      `xml:"time,attr"`
	Suites   []junitSuite `xml:"testsuite"`
}

type junitSuite struct {
	Name       string          `xml:"name,attr"`
	Tests      int             `xml:"tests,attr"`
	Failures   int             `xml:"failures,attr"`
	Errors     int             `xml:"errors,attr"`
	Skipped    int             `xml:"skipped,attr"`
	Time       seconds         `xml:"time,attr"`
	Properties []junitProperty `xml:"properties>property"`
	Cases      []junitCase     `xml:"testcase"`
}

type junitProperty struct {
	Name  string `xml:"name,attr"`
	Value string `xml:"value,attr"`
}

type junitCase struct {
	Name      string     `xml:"name,attr"`
	ClassName string     `xml:"classname,attr"`
	Time      seconds    `xml:"time,attr"`
	Failure   *junitNote `xml:"failure"`
	Error     *junitNote `xml:"error"`
	Skipped   *junitNote `xml:"skipped"`
	Output    string     `xml:"system-out,omitempty"`
}

type seconds time.Duration

func (s seconds) MarshalText() ([]byte, error) {
	return fmt.Appendf(nil, "%.3f", time.Duration(s).Seconds()), nil
}

type junitNote struct {
	Message string `xml:"message,attr"`
	Text    string `xml:",chardata"`
}

// JUnit writes a test case for each scenario, and one for the verdict. So the
// file has a failure or an error exactly when the exit code is not 0.
func JUnit(r *verify.Report) ([]byte, error) {
	all := junitSuites{Name: "dslconform"}
	for _, clause := range r.Clauses {
		all.add(r, clause.Clause+" "+clause.Title, clauseCases(r, clause.Clause)...)
	}
	verdict := verdictCase(r)
	verdict.Time = max(seconds(r.Took)-all.Time, 0) // all that was not a wait for an answer
	all.add(r, "verdict", verdict)

	data, err := xml.MarshalIndent(all, "", "  ")
	return []byte(xml.Header + string(data) + "\n"), err
}

// clauseCases adds its place to a name that several scenarios have, as the rows
// of an outline may. CI tools would merge them, and a pass could hide a failure.
func clauseCases(r *verify.Report, clause string) []junitCase {
	scenarios := slices.DeleteFunc(slices.Clone(r.Scenarios), func(s verify.Scenario) bool { return s.Clause != clause })
	named := map[string]int{}
	for _, scenario := range scenarios {
		named[scenario.Name]++
	}
	var cases []junitCase
	for _, scenario := range scenarios {
		if named[scenario.Name] > 1 {
			scenario.Name = fmt.Sprintf("%s (%s:%d)", scenario.Name, scenario.File, scenario.Line)
		}
		cases = append(cases, scenarioCase(r, scenario))
	}
	return cases
}

func verdictCase(r *verify.Report) junitCase {
	c := junitCase{Name: "verdict", ClassName: "dslconform"}
	note := &junitNote{Message: r.Verdict + ": " + Counts(r.Counts).String(), Text: language.Join(Caveats(r), "\n").String()}
	note.Text += "\n" + r.DiagnosisText(language.Language{}, func(heading string) string { return heading })
	switch {
	case !r.RanToItsEnd():
		c.Error = note
	case r.Verdict == verify.Fails:
		c.Failure = note
	case r.Verdict == verify.Partial:
		c.Skipped = note
	default:
		c.Output = note.Text
	}
	return c
}

func scenarioCase(r *verify.Report, scenario verify.Scenario) junitCase {
	c := junitCase{
		Name:      text.Plain(scenario.Name),
		ClassName: "clause-" + strings.ReplaceAll(scenario.Clause, ".", "-"),
		Time:      seconds(scenario.Took),
		Output:    language.Join(slices.Concat(Values(scenario), ScenarioNotes(scenario)), "\n").String(),
	}
	counts := scenario.Counts
	note := &junitNote{Message: Counts(counts).String()}
	for _, f := range Telling(r, scenario.Failures, failuresShown) {
		note.Text += f.ID + "\n" + Failure(f, language.Language{}) + "\n\n"
	}
	refused := counts.Unsupported > 0 && !r.Scope.AllowUnsupported
	switch {
	case counts.Errors > 0:
		c.Error = note
	case counts.Failed > 0 || refused:
		c.Failure = note
	case counts.Status() != verify.Passed:
		c.Skipped = note
	}
	return c
}

func (all *junitSuites) add(r *verify.Report, name string, cases ...junitCase) {
	if len(cases) == 0 {
		return
	}
	suite := junitSuite{
		Name:  name,
		Tests: len(cases),
		Properties: []junitProperty{
			{Name: "version", Value: r.Suite.Version},
			{Name: "edition", Value: strconv.Itoa(r.Suite.Edition)},
		},
		Cases: cases,
	}
	for _, c := range cases {
		suite.Time += c.Time
		switch {
		case c.Error != nil:
			suite.Errors++
		case c.Failure != nil:
			suite.Failures++
		case c.Skipped != nil:
			suite.Skipped++
		}
	}
	all.Suites = append(all.Suites, suite)
	all.Tests += suite.Tests
	all.Failures += suite.Failures
	all.Errors += suite.Errors
	all.Time += suite.Time
}
