package verify

import (
	"errors"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/files/language"
)

// Subject is what is under test: a program, a filled-in sheet or the reference.
type Subject interface {
	protocol.Implementation
	// Expect adds to the questions that are coming, in order, so that work on them can start early.
	Expect(questions []protocol.Question)
	// Close ends the subject, and says how it ended.
	Close() Ending
}

// Ending is what is known of a subject only once it has ended.
type Ending struct {
	// Withdrawn holds, by id, the errors of questions that had seemed well answered.
	Withdrawn map[string]error
	// Problems are faults that belong to no question. They fail the run.
	Problems []language.Text
	// Notes are worth telling, and leave the verdict as it is.
	Notes []language.Text
}

// AsSubject makes a subject of any implementation. One that is not a subject already
// has nothing to prepare or to end.
func AsSubject(implementation protocol.Implementation) Subject {
	if subject, isSubject := implementation.(Subject); isSubject {
		return subject
	}
	return inProcess{implementation}
}

type inProcess struct{ protocol.Implementation }

func (inProcess) Expect([]protocol.Question) {}

func (inProcess) Close() Ending { return Ending{} }

// notAsked is the error of a question that a subject gave up without putting it.
type notAsked interface {
	error
	NotAsked()
}

func wasNotAsked(err error) bool {
	_, givenUp := errors.AsType[notAsked](err)
	return givenUp
}

// undelivered is an error that can say whether the fault lies in how the answer was handed in.
type undelivered interface {
	error
	IsUndelivered() bool
}

// showsNothingOfTheCalculation holds for a stray line or an empty cell, say, and not for a crash or a NaN.
func showsNothingOfTheCalculation(err error) bool {
	fault, canSay := errors.AsType[undelivered](err)
	return canSay && fault.IsUndelivered()
}
