package steps

import (
	"context"
	"errors"
	"math"
	"strings"
	"sync"
	"testing"
	"testing/fstest"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
)

func TestReference(t *testing.T) {
	Test(t, golden.Reference())
}

var referenceRun = sync.OnceValues(func() ([]Scenario, error) {
	return Run(context.Background(), golden.Reference(), Options{})
})

func allChecks(t *testing.T) []Check {
	scenarios, err := referenceRun()
	if err != nil {
		t.Fatal(err)
	}
	var checks []Check
	for _, scenario := range scenarios {
		checks = append(checks, scenario.Checks...)
	}
	return checks
}

func runText(t *testing.T, implementation protocol.Implementation, scenarios string) ([]Scenario, error) {
	files := fstest.MapFS{"2.1-test.feature": {Data: []byte("Feature: test\n" + scenarios)}}
	return runFeatures(t.Context(), files, implementation, Options{})
}

func TestEveryVectorIsReached(t *testing.T) {
	reached := map[string]bool{}
	for _, check := range allChecks(t) {
		reached[check.Want.ID] = true
	}
	for _, vector := range golden.Vectors() {
		if !reached[vector.ID] {
			t.Errorf("no scenario reaches %s, of clause %s", vector.ID, vector.Clause)
		}
	}
}

// A figure written by hand must not be stricter than the tolerances allow.
func TestScenarioFiguresAcceptEveryCorrectAnswer(t *testing.T) {
	for _, check := range allChecks(t) {
		if check.Want.Reason != "" {
			continue
		}
		lawful, err := golden.Expect(check.Want.Question)
		if err != nil {
			t.Fatal(err)
		}
		for field, stated := range check.Want.Accept {
			accept := lawful.Accept[field]
			slack := 1e-6 * math.Abs(accept.High) // a figure is itself rounded, to 7 digits
			if accept.EndsOnly {
				slack = 0
			}
			if stated.Low > accept.Low+slack || stated.High < accept.High-slack {
				t.Errorf("clause %s accepts %v for %s, but %v is lawful", check.Want.Clause, stated, field, accept)
			}
		}
	}
}

func TestFaultyScenariosAreErrors(t *testing.T) {
	const gap = "Given a coding gain of 3 dB and a margin of 6 dB\nWhen the gap is calculated\n"
	for scenario, want := range map[string]string{
		"Given a pony":                                                "2.1-test.feature:2: step is undefined: a pony",
		"Given a line of 3 kHz":                                       `its unit is "m"`,
		"Given 5 disturbers at 55 dB NPSL":                            "neither table 2 nor table 3",
		`Given the disturbers are "nobody"`:                           "no golden vector has a disturber",
		`Given the cable loses as "rope"`:                             "no stored curve",
		"Given the cable loses a flat 3 dBm/Hz":                       "would be read as",
		"When the gap is calculated":                                  "snr_gap needs coding_gain_db",
		gap:                                                           "a Then step is missing",
		gap + "When the gap is calculated":                            "a Then step is missing",
		gap + "Then the rate is 1 bit/s":                              "gives no rate",
		gap + "Then it is compatible":                                 "gives no verdict",
		gap + "Then the gap is 1 dB within 1 kHz":                     "is no tolerance",
		`Then every golden vector of this clause for "filter" is met`: "has no golden vector",
	} {
		_, err := runText(t, golden.Reference(), "Scenario: s\n"+scenario+"\n")
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", scenario, err, want)
		}
	}
}

func TestOutcomes(t *testing.T) {
	const scenario = "Scenario: s\nGiven a coding gain of 3 dB and a margin of 6 dB\nWhen the gap is calculated\nThen the gap is 12.75 dB\n"
	for _, c := range []struct {
		out     protocol.Values
		err     error
		outcome Outcome
		text    string
	}{
		{protocol.Values{"gap_db": 12.75, "extra": 1}, nil, Passed, "margin_db = 6 dB"},
		{protocol.Values{"gap_db": 13}, nil, Failed, "got     gap_db = 13 dB, which is 0.25 dB high"},
		{protocol.Values{"gap_db": "12.75"}, nil, Errored, "not a finite number"},
		{protocol.Values{}, nil, Errored, `"gap_db" is missing`},
		{protocol.Values{"gap_db": 12.75}, errors.New("broken"), Errored, "broken"},
		{nil, protocol.ErrUnsupported, Unsupported, "unsupported"},
		{nil, nil, Errored, "panic: no answer"},
	} {
		scenarios, err := runText(t, protocol.Func(func(protocol.Question) (protocol.Values, error) {
			if c.out == nil && c.err == nil {
				panic("no answer")
			}
			return c.out, c.err
		}), scenario)
		if err != nil {
			t.Fatal(err)
		}
		if check := scenarios[0].Checks[0]; check.Outcome != c.outcome || !strings.Contains(check.String(), c.text) || scenarios[0].Line != 2 {
			t.Errorf("%v, %v: got %s on line %d\n%s", c.out, c.err, check.Outcome, scenarios[0].Line, check)
		}
	}
}

func TestGherkinAsksTheSameQuestionAndAcceptsTheSame(t *testing.T) {
	var text string
	var written []golden.Vector
	seen := map[string]bool{}
	for _, check := range allChecks(t) {
		kind := check.Want.ID[:strings.LastIndex(check.Want.ID, "/")] + check.Want.In.Curve("disturber.upstream").Name
		if !seen[kind] || strings.HasPrefix(kind, "tone_bits/on") {
			seen[kind] = true
			vector, _ := golden.Expect(check.Want.Question)
			text, written = text+Gherkin("s", vector), append(written, vector)
		}
	}
	scenarios, err := runText(t, golden.Reference(), text)
	if err != nil || len(scenarios) != len(written) {
		t.Fatalf("%d of %d scenarios ran: %v", len(scenarios), len(written), err)
	}
	for i, scenario := range scenarios {
		op, _ := protocol.Lookup(written[i].Op)
		question, _ := op.Question(written[i].In)
		for _, check := range scenario.Checks {
			if check.Want.ID != question.ID || check.Outcome != Passed {
				t.Errorf("%s came back as\n%s", written[i].ID, check)
			}
			for field, got := range check.Want.Accept {
				if want := written[i].Accept[field]; width(got) > 1.01*width(want) || width(got) < 0.99*width(want) {
					t.Errorf("%s accepts %v, not %v", written[i].ID, got, want)
				}
			}
		}
	}
}
