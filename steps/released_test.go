package steps

import (
	"crypto/sha256"
	"fmt"
	"maps"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/reference"
)

const ledgerPath = "testdata/released-ids.txt"

func inputDigest(q protocol.Question) string {
	hash := sha256.New()
	for _, name := range slices.Sorted(maps.Keys(q.In)) {
		value := q.In[name]
		if curve, ok := value.(reference.Curve); ok {
			value = []any{curve.Name, curve.StepHz, curve.Values}
		}
		_, _ = fmt.Fprintln(hash, name, value)
	}
	return fmt.Sprintf("%x", hash.Sum(nil)[:6])
}

// Users' answer sheets and known-failure lists hold these ids. `make golden`
// adds new ones to the ledger, and never changes or removes one.
func TestReleasedQuestionsKeepTheirIDsAndInputs(t *testing.T) {
	ledger, err := os.ReadFile(ledgerPath)
	if err != nil {
		t.Fatal(err)
	}
	current := map[string]string{}
	for _, check := range allChecks(t) {
		current[check.Want.ID] = inputDigest(check.Want.Question)
	}
	for line := range strings.Lines(string(ledger)) {
		id, digest, _ := strings.Cut(strings.TrimSpace(line), " ")
		if now, found := current[id]; !found {
			t.Errorf("the released question %s is no longer asked", id)
		} else if now != digest {
			t.Errorf("the inputs of the released question %s have changed", id)
		}
		delete(current, id)
	}
	for _, id := range slices.Sorted(maps.Keys(current)) {
		if os.Getenv("GOLDIE_UPDATE") == "" && !strings.Contains(id, "/q-") {
			t.Fatalf("the vector %s is not in %s; run `make golden`", id, ledgerPath)
		}
		ledger = fmt.Appendln(ledger, id, current[id])
	}
	if os.Getenv("GOLDIE_UPDATE") != "" && !t.Failed() {
		if err := os.WriteFile(ledgerPath, ledger, 0o644); err != nil {
			t.Fatal(err)
		}
	}
}

func TestReleasedEditionIsAskedWhole(t *testing.T) {
	const firstEditionQuestions = 2352
	asked := map[string]bool{}
	for _, check := range allChecks(t) {
		if golden.EditionOf(check.Want.ID) == 1 {
			asked[check.Want.ID] = true
		}
	}
	if len(asked) != firstEditionQuestions {
		t.Errorf("%d questions of edition 1 are asked, want %d", len(asked), firstEditionQuestions)
	}
}
