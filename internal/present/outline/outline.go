// Package outline reads the feature files for display.
package outline

import (
	"bytes"
	"fmt"
	"io/fs"
	"strings"
	"sync"

	gherkin "github.com/cucumber/gherkin/go/v42"
	messages "github.com/cucumber/messages/go/v34"

	"github.com/dslconform/dslconform/features"
	"github.com/dslconform/dslconform/golden"
)

// Clause is one feature file.
type Clause struct {
	Number   string
	Title    string
	Japanese string
	Source   string
}

// Clauses lists the clauses in order.
var Clauses = sync.OnceValue(func() []Clause {
	var clauses []Clause
	paths, _ := fs.Glob(features.Files, "*.feature") // embedded, and checked by tests
	for _, path := range paths {
		source, _ := features.Files.ReadFile(path)
		_, heading, _ := strings.Cut(string(source), "Feature: ")
		heading, _, _ = strings.Cut(heading, ")\n")
		number, heading, _ := strings.Cut(heading, " ")
		title, japanese, _ := strings.Cut(heading, " (")
		clauses = append(clauses, Clause{number, title, japanese, string(source)})
	}
	return clauses
})

// Select finds clauses by number. A section's number, such as 4, stands for
// all its clauses, a reading such as R6 for those that have it, and no numbers for every clause.
func Select(numbers ...string) ([]Clause, error) {
	var selected []Clause
	var all []string
	used := map[string]bool{}
	for _, clause := range Clauses() {
		all = append(all, clause.Number)
		wanted := len(numbers) == 0
		for _, number := range numbers {
			if clause.Number == number || strings.HasPrefix(clause.Number, number+".") || strings.Contains(clause.Source, "@reading-"+number+"\n") {
				wanted, used[number] = true, true
			}
		}
		if wanted {
			selected = append(selected, clause)
		}
	}
	for _, number := range numbers {
		if !used[number] {
			return nil, fmt.Errorf("there is no clause %q; the clauses are %s", number, strings.Join(all, " "))
		}
	}
	return selected, nil
}

// Feature is the clause's syntax tree.
func (c Clause) Feature() *messages.Feature {
	document, err := gherkin.ParseGherkinDocument(bytes.NewBufferString(c.Source), (&messages.Incrementing{}).NewId)
	if err != nil {
		panic(fmt.Sprintf("the embedded feature %s is damaged: %v", c.Number, err))
	}
	return document.Feature
}

// Scenarios counts the clause's scenarios, each row of examples as one.
func (c Clause) Scenarios() int {
	count := 0
	for _, child := range c.Feature().Children {
		if child.Scenario == nil {
			continue
		}
		rows := 0
		for _, examples := range child.Scenario.Examples {
			rows += len(examples.TableBody)
		}
		count += max(rows, 1)
	}
	return count
}

// Vectors counts the clause's golden vectors.
func (c Clause) Vectors() int {
	count := 0
	for _, vector := range golden.Vectors() {
		if vector.Clause == c.Number {
			count++
		}
	}
	return count
}
