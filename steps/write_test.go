package steps

import (
	"math"
	"path"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/dslconform/dslconform/fuzz"
	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/files/slowtest"
)

// runsAsWritten wants each vector's scenario to ask its question, and to accept what it accepts.
func runsAsWritten(t *testing.T, vectors []golden.Vector) {
	t.Helper()
	text := "Feature: f\n"
	for _, vector := range vectors {
		text += Gherkin("s", vector)
	}
	scenarios, err := Run(t.Context(), golden.Reference(), Options{Features: mustLoad(t, text)})
	if err != nil || len(scenarios) != len(vectors) {
		t.Fatalf("%d of %d scenarios ran: %v", len(scenarios), len(vectors), err)
	}
	for i, scenario := range scenarios {
		written := vectors[i]
		delete(written.In, disturberName)
		for _, check := range scenario.Checks {
			delete(check.Want.In, disturberName)
			if !cmp.Equal(check.Want.In, written.In) || check.Outcome != Passed {
				t.Errorf("%s came back as\n%s", Gherkin("s", written), check)
			}
			for field, got := range check.Want.Accept {
				want := written.Accept[field]
				if math.Abs(got.Low-want.Low)+math.Abs(got.High-want.High) > 0.01*(want.High-want.Low) {
					t.Errorf("%s accepts %v, not %v", Gherkin("s", written), got, want)
				}
			}
		}
	}
}

func TestTheSuitesQuestionsCanBeWrittenAsScenarios(t *testing.T) {
	var vectors []golden.Vector
	seen := map[string]bool{}
	for _, check := range allChecks(t) {
		kind := path.Dir(check.Want.ID) + check.Want.In.Curve("disturber.upstream").Name
		if !seen[kind] || strings.HasPrefix(kind, "tone_bits/on") {
			seen[kind] = true
			vector, _ := golden.Expect(cloneQuestion(check.Want.Question))
			vectors = append(vectors, vector)
		}
	}
	runsAsWritten(t, vectors)
}

func TestTheFuzzersScenariosRunAsTheyStand(t *testing.T) {
	var vectors []golden.Vector
	ops := map[string]bool{}
	recorder := protocol.Func(func(q protocol.Question) (protocol.Values, error) {
		vector, err := golden.Expect(cloneQuestion(q))
		vectors = append(vectors, vector)
		ops[q.Op] = true
		return vector.Out, err
	})
	if _, err := fuzz.Run(t.Context(), recorder, fuzz.Options{Seed: 1, Cases: slowtest.Size(200, 800)}); err != nil {
		t.Fatal(err)
	}
	if len(ops) != len(protocol.Operations()) {
		t.Errorf("only %v were asked", ops)
	}
	runsAsWritten(t, vectors)
}
