// Package ask puts further questions to a running program, and returns what it measured.
// The answers are evidence for the diagnosis, and never change a verdict.
package ask

import (
	"context"
	"fmt"
	"maps"
	"math"
	"time"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
)

// Answer is a question, with what came of it.
type Answer struct {
	protocol.Question
	Got protocol.Values // nil after an error
	// Failed marks a wrong answer or an error. An excused one is evidence, and nothing more.
	Failed, Excused bool
	// Below and Above are how far a result may lie from a figure that shows only some digits.
	Below, Above float64
}

// IsWrong is true of a wrong answer, and false of an error.
func (a Answer) IsWrong() bool { return a.Failed && a.Got != nil }

// Process is one start of the implementation.
type Process interface {
	protocol.Implementation
	Stop()
}

// Start starts the implementation. An answer that is being awaited is given up when the context ends.
type Start func(context.Context) (Process, error)

// Asker puts all the further questions of one diagnosis, within one time limit.
type Asker struct {
	ctx     context.Context
	cancel  context.CancelFunc
	start   Start
	process Process
	began   time.Time
	limit   time.Duration
	asked   int
}

// New starts the clock. If start is nil there is nobody to ask, and no question gets an answer.
func New(ctx context.Context, start Start, limit time.Duration) *Asker {
	a := &Asker{start: start, began: time.Now(), limit: limit}
	a.ctx, a.cancel = context.WithTimeout(ctx, limit)
	if start == nil {
		a.cancel()
	}
	return a
}

// Close ends the questions.
func (a *Asker) Close() {
	a.stop()
	a.cancel()
}

func (a *Asker) stop() {
	if a.process != nil {
		a.process.Stop()
		a.process = nil
	}
}

// CanAsk is false once the time is spent, or the program has hung.
func (a *Asker) CanAsk() bool { return a.ctx.Err() == nil }

// answer is nil if there is no answer. Each question gets an id of its own, since one may be asked twice.
func (a *Asker) answer(q protocol.Question) protocol.Values {
	// An error that takes this share of the limit is a hang, and more questions would only wait as long.
	const hangShare = 15
	if a.CanAsk() && a.process == nil {
		if process, err := a.start(a.ctx); err == nil {
			a.process = process
		} else {
			a.cancel()
		}
	}
	if !a.CanAsk() {
		return nil
	}
	a.asked++
	q.ID = fmt.Sprintf("%s/further-%d", q.Op, a.asked)
	began := time.Now()
	got, err := a.process.Answer(q)
	if err == nil {
		return got
	}
	if time.Since(began) > a.limit/hangShare {
		a.cancel()
	}
	return nil
}

// IsInDomain reports whether the protocol allows a question.
func IsInDomain(q protocol.Question) bool {
	_, err := golden.Reference().Answer(q)
	return err == nil
}

// Try is nil for a question that gets no answer, or that lies outside its formula's domain.
func (a *Asker) Try(q protocol.Question) protocol.Values {
	if !a.CanAsk() || !IsInDomain(q) {
		return nil
	}
	return a.answer(q)
}

// measure asks a question that has one number for its answer. It is NaN if there is none.
func (a *Asker) measure(opName string, in protocol.Values) float64 {
	op, _ := protocol.Lookup(opName)
	got := a.Try(questionOf(op, in))
	if got == nil {
		return math.NaN()
	}
	return got.Number(op.Out[0].Name)
}

// sameAnswer allows for a sum that is taken in another order, as by threads.
func sameAnswer(a, b protocol.Values) bool {
	return maps.EqualFunc(a, b, func(x, y any) bool {
		number, isNumber := x.(float64)
		other, _ := y.(float64)
		return x == y || isNumber && golden.Tolerate(protocol.Field{}, number, number).Contains(other)
	})
}

// questionOf is for inputs that are complete.
func questionOf(op protocol.Operation, in protocol.Values) protocol.Question {
	q, _ := op.Question(in)
	return q
}

func with(in protocol.Values, field string, value any) protocol.Values {
	in = maps.Clone(in)
	in[field] = value
	return in
}
