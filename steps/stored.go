package steps

import (
	"sync"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
)

// index is what steps look up in the golden vectors.
type index struct {
	vectors    map[clauseAndOp][]golden.Vector
	disturbers map[string]protocol.Values // by name: the inputs of a question that has it
	lossTables []protocol.Values          // tables 2 and 3
	curveUnits map[string]string          // by name
}

type clauseAndOp struct{ clause, op string }

var stored = sync.OnceValue(func() *index {
	x := &index{
		vectors:    map[clauseAndOp][]golden.Vector{},
		disturbers: map[string]protocol.Values{},
		curveUnits: map[string]string{},
	}
	for _, vector := range golden.Vectors() {
		x.add(vector)
	}
	return x
})

func (x *index) add(vector golden.Vector) {
	key := clauseAndOp{clause: vector.Clause, op: vector.Op}
	x.vectors[key] = append(x.vectors[key], vector)
	if vector.Op == protocol.OpCrosstalkLoss {
		x.lossTables = append(x.lossTables, vector.Out)
	}
	if name := vector.In.Text(disturberName); name != "" {
		x.disturbers[name] = vector.In
	}
	op, _ := protocol.Lookup(vector.Op)
	for _, field := range op.In {
		if field.Kind == protocol.Curve {
			x.curveUnits[vector.In.Curve(field.Name).Name] = field.Unit
		}
	}
}
