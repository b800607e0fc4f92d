package fuzz

import (
	"errors"
	"fmt"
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

// try asks the draft's question. An error means that there is nothing to judge.
func (d draft) try(implementation protocol.Implementation, label string) (*Failure, error) {
	q, err := d.question()
	if err != nil {
		return nil, err
	}
	q.ID = q.Op + "/" + label
	got, answerErr := d.ask(implementation, q)
	if errors.Is(answerErr, protocol.ErrUnsupported) {
		return nil, answerErr
	}
	// After an error got is nil, and this only checks that the question has an answer.
	right, err := golden.Accepts(q, got)
	if err != nil || right {
		return nil, err
	}
	return &Failure{Want: golden.Vector{Question: q}, Got: got, Err: answerErr}, nil
}

// ask copies the inputs on the way in and the outputs on the way out, so that
// the implementation holds nothing that it is judged by.
func (d draft) ask(implementation protocol.Implementation, q protocol.Question) (out protocol.Values, err error) {
	defer func() {
		if cause := recover(); cause != nil {
			out, err = nil, fmt.Errorf("panic: %v", cause)
		}
	}()
	q.In = q.In.Clone()
	answer, err := implementation.Answer(q)
	if err != nil {
		return nil, err
	}
	return protocol.Read(d.op.Out, answer, nil)
}
