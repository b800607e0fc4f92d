package steps

import (
	"maps"
	"slices"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/steps/internal/featurefile"
)

// effects finds the steps of a file that only seem to have one. A whole
// calculation takes its margin from table 1, say, and a reviewer who gives it
// another would take the answer for that margin's.
type effects struct {
	used      map[int]bool   // by line
	ignoredBy map[int]string // by line: a whole calculation that has a value of its own
}

// note records what one question takes of the inputs given so far.
func (e *effects) note(op protocol.Operation, givenAt map[string]int) {
	if e.used == nil {
		e.used, e.ignoredBy = map[int]bool{}, map[int]string{}
	}
	for field, line := range givenAt {
		switch {
		case takes(op, field):
			e.used[line] = true
		case op.Whole() && !isOfAWholeCalculation(field):
			e.ignoredBy[line] = op.Name
		}
	}
}

func takes(op protocol.Operation, field string) bool {
	return slices.ContainsFunc(op.In, func(f protocol.Field) bool { return f.Name == field })
}

func isOfAWholeCalculation(field string) bool {
	return slices.ContainsFunc(protocol.Operations(), func(op protocol.Operation) bool {
		return op.Whole() && takes(op, field)
	})
}

func (e *effects) report(faults featurefile.Faults) {
	for _, line := range slices.Sorted(maps.Keys(e.ignoredBy)) {
		if !e.used[line] {
			faults.Add(line, "this step has no effect: it is for a single formula, and "+e.ignoredBy[line]+" takes no such input")
		}
	}
}
