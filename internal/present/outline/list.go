package outline

import (
	"fmt"
	"strings"
)

// List writes a line for each clause, with its counts.
func List() string {
	const line = "%-6s  %-42s  %9v  %7v  %s\n"
	var out strings.Builder
	fmt.Fprintf(&out, line, "clause", "title", "scenarios", "vectors", "heading")
	allScenarios, allVectors := 0, 0
	for _, clause := range Clauses() {
		scenarios, vectors := clause.Scenarios(), len(clause.Vectors())
		allScenarios, allVectors = allScenarios+scenarios, allVectors+vectors
		fmt.Fprintf(&out, line, clause.Number, clause.Title, scenarios, vectors, clause.Japanese)
	}
	fmt.Fprintf(&out, "%d clauses, %d scenarios, %d vectors\n", len(Clauses()), allScenarios, allVectors)
	return out.String()
}
