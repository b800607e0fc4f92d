package steps

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/diagnose"
	"github.com/dslconform/dslconform/internal/files/language"
)

// Conform runs the whole suite against an implementation, with a subtest for
// each scenario. It passes only if every question is answered, and rightly. If
// some answers are wrong, it prints the diagnosis that dslconform verify would.
func Conform(t *testing.T, implementation protocol.Implementation) {
	t.Helper()
	conform(t, implementation, Options{})
}

// ConformTo runs feature files of your own against an implementation, with a
// subtest for each scenario. A faulty file or an unsupported question fails the test.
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
	scenarios, err := Run(t.Context(), implementation, options)
	if err != nil {
		t.Fatal(err)
	}
	for _, scenario := range scenarios {
		group := scenario.Clause
		if options.Features != nil {
			group = scenario.File
		}
		t.Run(group+"/"+scenario.Name, func(t *testing.T) {
			if unsupported := report(t, scenario); unsupported != "" {
				t.Errorf("%s is unsupported, and a missing answer is not a pass", unsupported)
			}
		})
	}
	answers, unsupported := answersOf(scenarios)
	if len(unsupported) > 0 {
		t.Errorf("unsupported, wholly or in part: %s", strings.Join(unsupported, ", "))
	}
	reportDiagnosis(t, implementation, answers)
}

// reportDiagnosis fails t with the causes of the wrong answers, if there are any.
func reportDiagnosis(t *testing.T, implementation protocol.Implementation, answers []diagnose.Answer) {
	t.Helper()
	start := func() (diagnose.Program, error) { return inProcess{implementation}, nil }
	result := diagnose.Diagnose(t.Context(), answers, diagnose.Options{Start: start})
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
