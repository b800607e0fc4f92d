package verify

import (
	"testing"

	"github.com/dslconform/dslconform/internal/files/language"
)

func TestTheVerdictsRules(t *testing.T) {
	clean := Counts{Passed: 9}
	allowing := Scope{AllowUnsupported: true}
	for name, c := range map[string]struct {
		report  Report
		verdict string
		exit    int
	}{
		"all passed":            {Report{Counts: clean}, Conforms, 0},
		"allowed, none refused": {Report{Counts: clean, Scope: allowing}, Conforms, 0},
		"a note":                {Report{Counts: clean, Notes: language.Names([]string{"x"})}, Conforms, 0},
		"an earlier edition":    {Report{Counts: clean, Suite: Suite{Edition: 1, NewestEdition: 2}}, Conforms, 0},

		"some clauses":        {Report{Counts: clean, Scope: Scope{Clauses: []string{"4"}}}, Partial, 0},
		"some ids":            {Report{Counts: clean, Scope: Scope{IDs: []string{"*"}}}, Partial, 0},
		"own scenarios":       {Report{Counts: clean, Scope: Scope{Features: []string{"a"}}}, Partial, 0},
		"one excused":         {Report{Counts: Counts{Passed: 9, Excused: 1}}, Partial, 0},
		"unsupported allowed": {Report{Counts: Counts{Passed: 9, Unsupported: 1}, Scope: allowing}, Partial, 0},

		"one wrong":       {Report{Counts: Counts{Passed: 9, Failed: 1}, Scope: allowing}, Fails, 1},
		"one error":       {Report{Counts: Counts{Passed: 9, Errors: 1}, Scope: allowing}, Fails, 1},
		"one unsupported": {Report{Counts: Counts{Passed: 9, Unsupported: 1}}, Fails, 1},
		"a problem":       {Report{Counts: clean, Problems: language.Names([]string{"x"})}, Fails, 1},
		"nothing asked":   {Report{}, Fails, 1},
		"all excused":     {Report{Counts: Counts{Excused: 9}}, Fails, 1},
		"all unsupported": {Report{Counts: Counts{Unsupported: 9}, Scope: allowing}, Fails, 1},

		"interrupted": {Report{Counts: clean, Scope: Scope{Interrupted: true}}, Fails, 2},
	} {
		reachVerdict(&c.report)
		if c.report.Verdict != c.verdict || c.report.ExitCode != c.exit {
			t.Errorf("%s: %s with exit code %d", name, c.report.Verdict, c.report.ExitCode)
		}
	}
}

func TestStatus(t *testing.T) {
	for counts, want := range map[Counts]string{
		{Passed: 1}:                  Passed,
		{Passed: 1, Excused: 1}:      PartlyShown,
		{Passed: 1, Unsupported: 1}:  PartlyShown,
		{}:                           NotShown,
		{Unsupported: 1, Excused: 1}: NotShown,
		{Passed: 1, Failed: 1}:       Failed,
		{Errors: 1}:                  Failed,
	} {
		if counts.Status() != want {
			t.Errorf("%+v is %s, want %s", counts, counts.Status(), want)
		}
	}
}
