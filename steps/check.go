package steps

import (
	"errors"
	"fmt"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
)

// Outcome is how a check ended.
type Outcome string

// The outcomes. Errored means that there was no answer to judge.
const (
	Passed      Outcome = "passed"
	Failed      Outcome = "failed"
	Unsupported Outcome = "unsupported"
	Errored     Outcome = "error"
)

// Check is one answer, held against a golden vector or a scenario's figure.
type Check struct {
	Want    golden.Vector
	Got     protocol.Values
	Err     error
	Outcome Outcome

	// When is the step that put the question, as written. A golden vector has none.
	When string
	// FromReference is set if the scenario gave no figure, and Want is the reference's.
	FromReference bool
	// Reference is what the method accepts, where the scenario is from [Load]
	// and so may be mistaken. An answer that it accepts is not wrong, even if
	// the check failed. It is nil where Want is the suite's own.
	Reference *golden.Vector
}

type answer struct {
	out protocol.Values
	err error
}

var errNoImplementation = errors.New("the implementation is nil")

// ask shares no memory with the implementation: it gets a copy of the
// question, and its outputs are read into a new map.
func ask(implementation protocol.Implementation, q protocol.Question) (got answer) {
	if implementation == nil {
		return answer{err: errNoImplementation}
	}
	defer func() {
		if cause := recover(); cause != nil {
			got = answer{err: fmt.Errorf("panic: %v", cause)}
		}
	}()
	out, err := implementation.Answer(cloneQuestion(q))
	if err != nil {
		return answer{err: err}
	}
	op, _ := protocol.Lookup(q.Op)
	out, err = protocol.Read(op.Out, out, nil)
	return answer{out: out, err: err}
}

func (c *Check) judge(got answer) {
	c.Got, c.Err = got.out, got.err
	switch {
	case errors.Is(got.err, protocol.ErrUnsupported):
		c.Outcome = Unsupported
	case got.err != nil:
		c.Outcome = Errored
	case c.Want.Accepts(got.out):
		c.Outcome = Passed
	default:
		c.Outcome = Failed
	}
}
