package report

import (
	"encoding/xml"
	"strings"

	"github.com/dslconform/dslconform/internal/verify"
)

type junitSuites struct {
	XMLName  xml.Name      `xml:"testsuites"`
	Name     string        `xml:"name,attr"`
	Tests    int           `xml:"tests,attr"`
	Failures int           `xml:"failures,attr"`
	Errors   int           `xml:"errors,attr"`
	Suites   []*junitSuite `xml:"testsuite"`
}

type junitSuite struct {
	Name     string      `xml:"name,attr"`
	Tests    int         `xml:"tests,attr"`
	Failures int         `xml:"failures,attr"`
	Errors   int         `xml:"errors,attr"`
	Skipped  int         `xml:"skipped,attr"`
	Cases    []junitCase `xml:"testcase"`
}

type junitCase struct {
	Name      string     `xml:"name,attr"`
	ClassName string     `xml:"classname,attr"`
	Failure   *junitNote `xml:"failure"`
	Error     *junitNote `xml:"error"`
	Skipped   *junitNote `xml:"skipped"`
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
		var cases []junitCase
		for _, scenario := range r.Scenarios {
			if scenario.Clause == clause.Clause {
				cases = append(cases, scenarioCase(r, scenario))
			}
		}
		all.add(clause.Clause+" "+clause.Title, cases...)
	}
	verdict := junitCase{Name: "verdict", ClassName: "dslconform"}
	note := &junitNote{r.Verdict + ": " + Counts(r.Counts), strings.Join(Caveats(r), "\n")}
	for _, d := range r.Diagnosis {
		note.Text += "\nclause " + d.Clause + ": " + d.Advice
	}
	switch {
	case r.Scope.Interrupted:
		verdict.Error = note
	case r.Verdict == verify.Fails:
		verdict.Failure = note
	case r.Verdict == verify.Partial:
		verdict.Skipped = note
	}
	all.add("verdict", verdict)
	data, err := xml.MarshalIndent(all, "", "  ")
	return append(append([]byte(xml.Header), data...), '\n'), err
}

func scenarioCase(r *verify.Report, scenario verify.Scenario) junitCase {
	c := junitCase{Name: scenario.Name, ClassName: "clause-" + strings.ReplaceAll(scenario.Clause, ".", "-")}
	note := &junitNote{Message: Counts(scenario.Counts)}
	for _, f := range Telling(r, scenario.Failures, failuresShown) {
		note.Text += f.ID + "\n" + Failure(f) + "\n\n"
	}
	switch counts := scenario.Counts; {
	case counts.Errors > 0:
		c.Error = note
	case counts.Failed > 0, counts.Unsupported > 0 && !r.Scope.AllowUnsupported:
		c.Failure = note
	case counts.Status() != verify.Passed:
		c.Skipped = note
	}
	return c
}

func (all *junitSuites) add(name string, cases ...junitCase) {
	if len(cases) == 0 {
		return
	}
	suite := &junitSuite{Name: name, Tests: len(cases), Cases: cases}
	for _, c := range cases {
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
	all.Tests, all.Failures, all.Errors = all.Tests+suite.Tests, all.Failures+suite.Failures, all.Errors+suite.Errors
}
