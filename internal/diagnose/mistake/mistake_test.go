package mistake

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/present/outline"
	"github.com/dslconform/dslconform/steps"
)

func failsIn(t *testing.T, implementation protocol.Implementation, clauses ...string) (failed bool) {
	_, err := steps.Run(t.Context(), implementation, steps.Options{Clauses: clauses, Stop: func(check steps.Check) bool {
		failed = check.Outcome != steps.Passed
		return failed
	}})
	if err != nil {
		t.Fatal(err)
	}
	return failed
}

// Without this, every mistake could be "caught" for a fault of the model.
func TestTheModelWithNoMistakeConforms(t *testing.T) {
	if failsIn(t, Making()) {
		t.Error("it fails")
	}
}

func TestEveryMistakeIsCaughtInItsOwnClause(t *testing.T) {
	t.Parallel()
	for _, m := range Catalogue() {
		if !failsIn(t, Making(m.Forms()[0]), m.Clause) {
			t.Errorf("clause %s does not catch %s", m.Clause, m.Name)
		}
	}
}

func TestEveryMistakeIsCaughtInAWholeCalculationAlone(t *testing.T) {
	t.Parallel()
	for _, op := range []string{"isdn_snr", "adsl_rate"} {
		caught := 0
		for _, m := range Catalogue() {
			for _, form := range m.Forms() {
				wrong := Making(form)
				if !m.Reaches(op) {
					continue
				}
				if !slices.ContainsFunc(golden.Vectors(), func(v golden.Vector) bool {
					if v.Op != op {
						return false
					}
					out, _ := wrong.Answer(v.Question)
					return !v.Accepts(out)
				}) {
					t.Errorf("%s does not catch form %d of %s", op, form.index, m.Name)
				} else if form.index == 0 {
					caught++
				}
			}
		}
		t.Logf("%s alone catches %d of the %d mistakes", op, caught, len(Catalogue()))
	}
}

func TestTheCatalogueCoversEveryClauseAndReading(t *testing.T) {
	names, advice := map[string]bool{}, ""
	for _, m := range Catalogue() {
		if names[m.Name] || !strings.HasSuffix(m.Advice, ".") || !strings.Contains(m.Advice, "; ") {
			t.Errorf("%s needs a name of its own, and a sentence with what went wrong and how to mend it", m.Name)
		}
		names[m.Name], advice = true, advice+m.Advice
	}
	for _, clause := range outline.Clauses() {
		if !slices.ContainsFunc(Catalogue(), func(m *Mistake) bool { return m.Clause == clause.Number }) {
			t.Errorf("clause %s has no mistake", clause.Number)
		}
	}
	for reading := 1; reading <= 12; reading++ {
		if !strings.Contains(advice, fmt.Sprintf("(reading R%d)", reading)) {
			t.Errorf("reading R%d has no mistake", reading)
		}
	}
}
