package fuzz

import (
	"maps"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
)

// draft is a question whose curves may still be corners, which can be shrunk.
type draft struct {
	op protocol.Operation
	in protocol.Values
}

func (d draft) question() (protocol.Question, error) {
	in := maps.Clone(d.in)
	for _, field := range d.op.In {
		if corners, ok := in[field.Name].([]golden.Corner); ok {
			in[field.Name] = golden.Draw(field.Unit, corners...)
		}
	}
	return d.op.Question(in)
}

func (d draft) with(field string, value any) draft {
	d.in = maps.Clone(d.in)
	d.in[field] = value
	return d
}
