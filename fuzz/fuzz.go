// Package fuzz asks an implementation seeded random questions, and judges its
// answers by the same intervals as the golden vectors. Its tests hold the fuzz
// targets and the properties of the method's rules.
package fuzz

import (
	"context"
	"errors"
	"fmt"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
)

// Options describes a run. The same seed always gives the same questions.
type Options struct {
	Seed     uint64
	Cases    int
	Progress func(asked int) // called after each case, if not nil
}

// Result is how a run ended.
type Result struct {
	Passed      int
	Unsupported map[string]int // questions, by operation
	Failure     *Failure       // nil if there was none
}

// Failure is the first wrong answer or error, shrunk to a small question.
type Failure struct {
	Case int // counted from 1
	Want golden.Vector
	Got  protocol.Values
	Err  error
}

// Run asks until an answer is wrong or the cases are done. If ctx is
// cancelled, it returns what it has, with ctx's error.
func Run(ctx context.Context, implementation protocol.Implementation, options Options) (Result, error) {
	result := Result{Unsupported: map[string]int{}}
	source := newSource(options.Seed)
	for number := 1; number <= options.Cases; number++ {
		d := source.next()
		failure, err := d.try(implementation, fmt.Sprint("fuzz-", number))
		switch {
		case ctx.Err() != nil:
			return result, ctx.Err()
		case errors.Is(err, protocol.ErrUnsupported):
			result.Unsupported[d.op.Name]++
		case err != nil:
			return result, fmt.Errorf("case %d is outside the reference's domain: %w", number, err)
		case failure != nil:
			failure = shrink(ctx, implementation, d, failure)
			failure.Case, result.Failure = number, failure
			failure.Want, err = golden.Expect(failure.Want.Question)
			return result, err
		default:
			result.Passed++
		}
		if options.Progress != nil {
			options.Progress(number)
		}
	}
	return result, nil
}

// try asks a draft's question. An error means that there is nothing to judge.
func (d draft) try(implementation protocol.Implementation, label string) (*Failure, error) {
	q, err := d.question()
	if err != nil {
		return nil, err
	}
	q.ID = q.Op + "/" + label
	got, answerErr := implementation.Answer(q)
	if errors.Is(answerErr, protocol.ErrUnsupported) {
		return nil, answerErr
	}
	if answerErr == nil {
		got, answerErr = protocol.Read(d.op.Out, got, nil)
	}
	right, err := golden.Accepts(q, got)
	if err != nil || right {
		return nil, err
	}
	return &Failure{Want: golden.Vector{Question: q}, Got: got, Err: answerErr}, nil
}
