package steps

import (
	"testing"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
)

func differingInputs(op protocol.Operation, a, b protocol.Question) []string {
	var names []string
	for _, field := range op.In {
		if field.Name != "disturber.name" && field.Format(a.In[field.Name]) != field.Format(b.In[field.Name]) {
			names = append(names, field.Name)
		}
	}
	return names
}

// A program may work its answer out afresh only when some of its inputs have changed.
func TestKeepingTheLastAnswerFailsWhicheverInputIsOverlooked(t *testing.T) {
	last, caught := map[string]protocol.Question{}, map[[2]string]bool{}
	recorder := protocol.Func(func(q protocol.Question) (protocol.Values, error) {
		op, _ := protocol.Lookup(q.Op)
		if before, asked := last[q.Op]; asked {
			if inputs := differingInputs(op, before, q); len(inputs) == 1 {
				stale, _ := golden.Reference().Answer(before)
				if accepted, _ := golden.Accepts(q, stale); !accepted {
					caught[[2]string{q.Op, inputs[0]}] = true
				}
			}
		}
		last[q.Op] = q
		return golden.Reference().Answer(q)
	})
	if _, err := Run(t.Context(), recorder, Options{}); err != nil {
		t.Fatal(err)
	}
	for _, op := range protocol.Operations() {
		for _, field := range op.In {
			if field.Name != "disturber.name" && !caught[[2]string{op.Name, field.Name}] {
				t.Errorf("%s: no question follows one that differs only in %s, and has another answer", op.Name, field.Name)
			}
		}
	}
}
