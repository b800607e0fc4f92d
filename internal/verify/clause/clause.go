// Package clause lists the specification's clauses, and chooses among them.
package clause

import (
	"fmt"
	"io/fs"
	"strings"
	"sync"

	"github.com/dslconform/dslconform/features"
)

// Clause is one feature file.
type Clause struct {
	Number   string
	Title    string
	Japanese string
	Source   string
}

// All lists the clauses in order.
var All = sync.OnceValue(func() []Clause {
	var clauses []Clause
	paths, _ := fs.Glob(features.Files, "*.feature") // embedded, and checked by tests
	for _, path := range paths {
		source, _ := features.Files.ReadFile(path)
		_, heading, _ := strings.Cut(string(source), "Feature: ")
		heading, _, _ = strings.Cut(heading, ")\n")
		number, heading, _ := strings.Cut(heading, " ")
		title, japanese, _ := strings.Cut(heading, " (")
		clauses = append(clauses, Clause{Number: number, Title: title, Japanese: japanese, Source: string(source)})
	}
	return clauses
})

// Select finds clauses by number. A section's number, such as 4, stands for
// all its clauses, a reading such as R6 for those that have it, and no numbers for every clause.
func Select(numbers ...string) ([]Clause, error) {
	var selected []Clause
	var all []string
	used := map[string]bool{}
	for _, clause := range All() {
		all = append(all, clause.Number)
		wanted := len(numbers) == 0
		for _, number := range numbers {
			if clause.answersTo(number) {
				wanted = true
				used[number] = true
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

func (c Clause) answersTo(number string) bool {
	inSection := strings.HasPrefix(c.Number, number+".")
	hasReading := strings.Contains(c.Source, "@reading-"+number+"\n")
	return c.Number == number || inSection || hasReading
}
