package steps

import (
	"context"
	"maps"
	"slices"
	"testing"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/diagnose"
	"github.com/dslconform/dslconform/internal/files/language"
)

// reportDiagnosis fails t with the causes of the wrong answers, if there are any.
// It asks further questions only after a whole run: someone who chose one scenario may be in a debugger.
func reportDiagnosis(t *testing.T, implementation protocol.Implementation, answers []diagnose.Answer, isWhole bool) {
	t.Helper()
	var options diagnose.Options
	if isWhole {
		options.Start = func(context.Context) (diagnose.Process, error) { return inProcess{implementation}, nil }
	}
	result := diagnose.Diagnose(t.Context(), answers, options)
	if text := diagnose.Text(language.Language{}, result.Findings, result.Observations, func(heading string) string { return heading }); text != "" {
		t.Error(text)
	}
}

// answersOf lists each question once, as the method judges it, and the operations that refused one.
func answersOf(scenarios []Scenario) (answers []diagnose.Answer, unsupported []string) {
	position, refused := map[string]int{}, map[string]bool{}
	for _, scenario := range scenarios {
		for _, check := range scenario.Checks {
			if check.Outcome == Unsupported {
				refused[check.Want.Op] = true
				continue
			}
			if _, seen := position[check.Want.ID]; !seen {
				position[check.Want.ID] = len(answers)
				answers = append(answers, diagnose.Answer{Question: check.Want.Question, Got: check.Got})
			}
			isScenariosFault := check.Reference != nil && check.Err == nil && check.Reference.Accepts(check.Got)
			if check.Outcome != Passed && !isScenariosFault {
				answers[position[check.Want.ID]].Failed = true
			}
		}
	}
	return answers, slices.Sorted(maps.Keys(refused))
}

// inProcess puts the diagnosis's further questions as the run puts its own.
type inProcess struct{ implementation protocol.Implementation }

func (p inProcess) Answer(q protocol.Question) (protocol.Values, error) {
	got := ask(p.implementation, q)
	return got.out, got.err
}

func (inProcess) Stop() {}
