// Package protocol has the questions that the suite asks, the answers that it
// takes, and the interface that an implementation offers.
package protocol

import "errors"

// Implementation is anything that answers questions: the reference, a child
// process, a filled-in sheet, or your own Go code.
type Implementation interface {
	// Answer returns the outputs of the question's operation, or
	// [ErrUnsupported]. It must not change the question's inputs.
	Answer(Question) (Values, error)
}

// Func makes an [Implementation] of a function.
type Func func(Question) (Values, error)

// Answer calls f.
func (f Func) Answer(q Question) (Values, error) { return f(q) }

// ErrUnsupported is the answer to an operation that an implementation does not
// offer. It is counted apart, and never as a pass.
var ErrUnsupported = errors.New("unsupported")

// Question is one operation with its inputs.
type Question struct {
	ID string
	Op string
	In Values
}
