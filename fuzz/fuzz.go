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

// ErrNothingChecked is the error of a run that judged no answer, because it had
// no cases or the implementation offers no operation.
var ErrNothingChecked = errors.New("nothing was checked")

// Options describes a run. The same seed and the same answers always give the same questions.
type Options struct {
	Seed uint64
	// Cases are spent on the operations that the implementation offers. The few
	// questions that it takes to learn that one is not offered do not count.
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

// Run asks until an answer is wrong or the cases are done. The implementation
// gets its own copy of each question, and a panic is that question's error. If
// ctx is cancelled, Run returns what it has, with ctx's error.
func Run(ctx context.Context, implementation protocol.Implementation, options Options) (Result, error) {
	result := Result{Unsupported: map[string]int{}}
	if options.Cases < 1 {
		return result, fmt.Errorf("%w: Cases is %d", ErrNothingChecked, options.Cases)
	}
	source := newSource(options.Seed)
	offered := map[string]bool{}
	for asked, cases := 1, 0; cases < options.Cases; asked++ {
		if source.isEmpty() {
			return result, fmt.Errorf("%w: every operation is unsupported", ErrNothingChecked)
		}
		d := source.next()
		failure, err := d.try(implementation, fmt.Sprint("fuzz-", asked))
		switch {
		case ctx.Err() != nil:
			return result, ctx.Err()
		case errors.Is(err, protocol.ErrUnsupported):
			result.Unsupported[d.op.Name]++
		case err != nil:
			return result, fmt.Errorf("case %d is outside the reference's domain: %w", cases+1, err)
		case failure != nil:
			result.Failure = shrink(ctx, implementation, d, failure)
			result.Failure.Case = cases + 1
			result.Failure.Want, err = golden.Expect(result.Failure.Want.Question)
			return result, err
		default:
			result.Passed++
			offered[d.op.Name] = true
		}
		if !offered[d.op.Name] {
			if result.Unsupported[d.op.Name] >= patienceWith(d.op) {
				source.drop(d.op)
			}
			continue
		}
		cases++
		if options.Progress != nil {
			options.Progress(cases)
		}
	}
	return result, nil
}

// patienceWith is how many refusals show that an operation is not offered. A
// program may offer it for one combination of choices alone, such as Annex A
// of G.992.1 downstream, so it grows with their number.
func patienceWith(op protocol.Operation) int {
	const triesForEachCombination = 8
	combinations := 1
	for _, field := range op.In {
		if field.Kind == protocol.Flag {
			combinations *= 2
		}
		if field.Choices != nil {
			combinations *= len(field.Choices)
		}
	}
	return triesForEachCombination * combinations
}
