package book

import (
	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/internal/present/report"
	"github.com/dslconform/dslconform/internal/verify"
)

// ownScenario is the result of a scenario that the user wrote.
type ownScenario struct {
	verify.Scenario
	Badge         *badge
	Values, Notes []language.Text
	// Failures are the first few, and MoreFailures counts the rest.
	Failures     []verify.Failure
	MoreFailures int
}

func ranOwnScenarios(r *verify.Report) bool { return len(r.Scope.Features) > 0 }

func ownScenarios(r *verify.Report) []ownScenario {
	var scenarios []ownScenario
	for _, result := range r.Scenarios {
		shown := min(len(result.Failures), failuresShown)
		s := ownScenario{
			Scenario:     result,
			Badge:        countsBadge(result.Counts, red),
			Values:       report.Values(result),
			Notes:        report.ScenarioNotes(result),
			Failures:     result.Failures[:shown],
			MoreFailures: len(result.Failures) - shown,
		}
		scenarios = append(scenarios, s)
	}
	return scenarios
}
