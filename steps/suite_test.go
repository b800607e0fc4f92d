package steps

import (
	"context"
	"math"
	"sync"
	"testing"

	"github.com/dslconform/dslconform/golden"
)

var referenceRun = sync.OnceValues(func() ([]Scenario, error) {
	return Run(context.Background(), golden.Reference(), Options{})
})

func allChecks(t *testing.T) []Check {
	scenarios, err := referenceRun()
	if err != nil {
		t.Fatal(err)
	}
	return checksOf(scenarios)
}

func checksOf(scenarios []Scenario) []Check {
	var checks []Check
	for _, scenario := range scenarios {
		checks = append(checks, scenario.Checks...)
	}
	return checks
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
		right, err := golden.Expect(check.Want.Question)
		if err != nil {
			t.Fatal(err)
		}
		for field, stated := range check.Want.Accept {
			accept := right.Accept[field]
			slack := 1e-6 * math.Abs(accept.High) // a figure is itself rounded, to 7 digits
			if accept.EndsOnly {
				slack = 0
			}
			if stated.Low > accept.Low+slack || stated.High < accept.High-slack {
				t.Errorf("clause %s accepts %v for %s, but a correct program may answer %v", check.Want.Clause, stated, field, accept)
			}
		}
	}
}
