package steps

import (
	"fmt"
	"strings"
	"testing"

	"github.com/dslconform/dslconform/golden/protocol"
)

// Conform runs the whole suite against an implementation, with a subtest for
// each scenario. It passes only if every question is answered, and rightly. If
// some answers are wrong, it prints the diagnosis that dslconform verify would.
// A scenario that -run leaves out asks nothing.
func Conform(t *testing.T, implementation protocol.Implementation) {
	t.Helper()
	conform(t, implementation, Options{})
}

// ConformTo runs feature files of your own against an implementation, with a
// subtest for each scenario. A faulty file or an unsupported question fails the
// test. Each subtest logs the values that were calculated, and the scenario's notes.
func ConformTo(t *testing.T, implementation protocol.Implementation, sources ...Source) {
	t.Helper()
	loaded, err := Load(t.Context(), sources...)
	if err != nil {
		t.Fatal(err)
	}
	conform(t, implementation, Options{Features: loaded})
}

func conform(t *testing.T, implementation protocol.Implementation, options Options) {
	t.Helper()
	done, isWhole := runSubtests(t, implementation, options, func(t *testing.T, op string) { t.Error(unsupportedMessage(op)) })
	answers, unsupported := answersOf(done)
	if len(unsupported) > 0 {
		t.Errorf("unsupported, wholly or in part: %s", strings.Join(unsupported, ", "))
	}
	reportDiagnosis(t, implementation, answers, isWhole)
}

// Test is [Conform] for an implementation that is not complete yet. A scenario
// whose operation is unsupported is skipped, which is not conformance; if
// nothing at all is supported, the test fails.
func Test(t *testing.T, implementation protocol.Implementation) {
	t.Helper()
	done, isWhole := runSubtests(t, implementation, Options{}, func(t *testing.T, op string) { t.Skipf("%s is unsupported", op) })
	answers, _ := answersOf(done)
	if len(answers) == 0 && isWhole {
		t.Error("the implementation supports no operation, so nothing was checked")
	}
	reportDiagnosis(t, implementation, answers, isWhole)
}

// runSubtests asks each scenario's questions inside its subtest. It reports whether go test chose them all.
func runSubtests(t *testing.T, implementation protocol.Implementation, options Options,
	onUnsupported func(t *testing.T, op string),
) (done []Scenario, isWhole bool) {
	t.Helper()
	r, isWhole := newRun(t.Context(), implementation, options), true
	for planned, err := range plannedScenarios(options) {
		if err != nil {
			t.Fatal(err)
		}
		group, wasChosen := planned.Clause, false
		if options.Features != nil {
			group = planned.File
		}
		t.Run(group+"/"+planned.Name, func(t *testing.T) {
			wasChosen = true
			scenario := r.runScenario(planned)
			if options.Features != nil {
				logOwn(t, scenario)
			}
			messages, unsupported := failuresOf(scenario)
			for _, message := range messages {
				t.Error(message)
			}
			if unsupported != "" {
				onUnsupported(t, unsupported)
			}
		})
		isWhole = isWhole && wasChosen
	}
	return r.done, isWhole
}

const noteLabel = "note: "

func logOwn(t *testing.T, scenario Scenario) {
	previous := ""
	for _, check := range scenario.Checks {
		if check.When != "" && check.Err == nil && check.Want.ID != previous {
			t.Log(check.calculated())
		}
		previous = check.Want.ID
	}
	for _, note := range scenario.Notes {
		t.Log(noteLabel + note.String())
	}
}

// failuresOf words a scenario's first wrong answers and errors, and finds an operation that was unsupported, if any.
func failuresOf(scenario Scenario) (messages []string, unsupported string) {
	const failuresShown = 3
	failures := 0
	for _, check := range scenario.Checks {
		switch check.Outcome {
		case Unsupported:
			unsupported = check.Want.Op
		case Failed, Errored:
			failures++
			if failures <= failuresShown {
				messages = append(messages, fmt.Sprintf("%s:%d: %s\n%s", scenario.File, scenario.Line, check.Want.ID, check))
			}
		}
	}
	if failures > failuresShown {
		messages = append(messages, fmt.Sprintf("and %d more", failures-failuresShown))
	}
	return messages, unsupported
}

func unsupportedMessage(op string) string {
	return op + " is unsupported, and a missing answer is not a pass"
}
