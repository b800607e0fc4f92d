// Package outline reads the feature files for display.
package outline

import (
	"bytes"
	"fmt"

	gherkin "github.com/cucumber/gherkin/go/v42"
	messages "github.com/cucumber/messages/go/v34"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/internal/verify/clause"
)

// Clause is one feature file.
type Clause clause.Clause

// Clauses lists the clauses in order.
func Clauses() []Clause { return outlinesOf(clause.All()) }

// Select finds clauses as [clause.Select] does.
func Select(numbers ...string) ([]Clause, error) {
	selected, err := clause.Select(numbers...)
	return outlinesOf(selected), err
}

func outlinesOf(clauses []clause.Clause) []Clause {
	outlines := make([]Clause, len(clauses))
	for i, c := range clauses {
		outlines[i] = Clause(c)
	}
	return outlines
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

// Vectors lists the clause's golden vectors.
func (c Clause) Vectors() []golden.Vector {
	var vectors []golden.Vector
	for _, vector := range golden.Vectors() {
		if vector.Clause == c.Number {
			vectors = append(vectors, vector)
		}
	}
	return vectors
}
