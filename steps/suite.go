package steps

import (
	"bytes"
	"context"
	"fmt"
	"slices"
	"strings"
	"sync"

	gherkin "github.com/cucumber/gherkin/go/v42"
	messages "github.com/cucumber/messages/go/v34"

	"github.com/dslconform/dslconform/features"
	"github.com/dslconform/dslconform/steps/internal/featurefile"
)

// clauseNumbers lists the clauses in order. Each names a file of the suite.
var clauseNumbers = sync.OnceValue(func() []string {
	var numbers []string
	for _, name := range suiteNames() {
		number, _, _ := strings.Cut(name, "-")
		numbers = append(numbers, number)
	}
	return numbers
})

func suiteNames() []string {
	entries, _ := features.Files.ReadDir(".") // embedded, so it is there
	var names []string
	for _, entry := range entries {
		names = append(names, entry.Name())
	}
	return names
}

// suitePlans gives each clause's scenarios. A file is planned once, and only
// when it is needed, so the first questions do not wait for the last file.
var suitePlans = sync.OnceValue(func() map[string]func() ([]Scenario, error) {
	plans := map[string]func() ([]Scenario, error){}
	for i, name := range suiteNames() {
		plans[clauseNumbers()[i]] = sync.OnceValues(func() ([]Scenario, error) { return planSuiteFile(name) })
	}
	return plans
})

// planSuiteFile skips the inspection that users' files get. A test gives it to these too.
func planSuiteFile(name string) ([]Scenario, error) {
	text, err := features.Files.ReadFile(name)
	if err != nil {
		return nil, err
	}
	newID := (&messages.Incrementing{}).NewId
	document, err := gherkin.ParseGherkinDocument(bytes.NewReader(text), newID)
	if err != nil {
		return nil, err
	}
	p := planner{file: "features/" + name, faults: featurefile.Faults{}}
	scenarios := p.plan(context.Background(), gherkin.Pickles(*document, name, newID))
	return scenarios, featurefile.Join(p.faults.In(p.file))
}

func checkClauses(clauses []string) error {
	for _, clause := range clauses {
		if !slices.Contains(clauseNumbers(), clause) {
			return fmt.Errorf("there is no clause %q; the clauses are %s", clause, strings.Join(clauseNumbers(), ", "))
		}
	}
	return nil
}
