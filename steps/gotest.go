package steps

import (
	"testing"

	"github.com/dslconform/dslconform/golden/protocol"
)

const failuresShown = 3

// Test is [Conform] for an implementation that is not complete yet. A scenario
// whose operation is unsupported is skipped, which is not conformance; if
// nothing at all is supported, the test fails.
func Test(t *testing.T, implementation protocol.Implementation) {
	t.Helper()
	scenarios, err := Run(t.Context(), implementation, Options{})
	if err != nil {
		t.Fatal(err)
	}
	for _, scenario := range scenarios {
		t.Run(scenario.Clause+"/"+scenario.Name, func(t *testing.T) {
			if unsupported := report(t, scenario); unsupported != "" {
				t.Skipf("%s is unsupported", unsupported)
			}
		})
	}
	answers, _ := answersOf(scenarios)
	if len(answers) == 0 {
		t.Error("the implementation supports no operation, so nothing was checked")
	}
	reportDiagnosis(t, implementation, answers)
}

// report fails t for a scenario's wrong answers and errors, and returns an operation that it found unsupported, if any.
func report(t *testing.T, scenario Scenario) (unsupported string) {
	failures := 0
	for _, check := range scenario.Checks {
		switch check.Outcome {
		case Unsupported:
			unsupported = check.Want.Op
		case Failed, Errored:
			failures++
			if failures <= failuresShown {
				t.Errorf("%s:%d: %s\n%s", scenario.File, scenario.Line, check.Want.ID, check)
			}
		}
	}
	if failures > failuresShown {
		t.Errorf("and %d more", failures-failuresShown)
	}
	return unsupported
}
