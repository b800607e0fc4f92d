// Package diagnose goes from wrong answers to their cause. README.md gives its design and its words.
//
// A cause is named only if a program that has it gives every answer that was given to some
// operation, the right ones as well as the wrong, and then predicts the answers to new
// questions. Where none does, the diagnosis says only what the answers themselves show.
package diagnose

import (
	"cmp"
	"context"
	"time"

	"github.com/dslconform/dslconform/internal/diagnose/ask"
	"github.com/dslconform/dslconform/internal/diagnose/explain"
	"github.com/dslconform/dslconform/internal/diagnose/word"
	"github.com/dslconform/dslconform/internal/files/language"
)

// These are what callers give and get.
type (
	Answer  = ask.Answer
	Process = ask.Process
	Result  = explain.Result
	Finding = word.Finding
)

// These lay a result out.
var (
	Text                = word.Text
	ObservationsHeading = word.ObservationsHeading
	AlternativesHeading = word.AlternativesHeading
)

// usualTimeLimit keeps a slow program's user from waiting long for a verdict that is already known.
const usualTimeLimit = 45 * time.Second

// Options says what the diagnosis may do beside reading the answers.
type Options struct {
	// Start starts the implementation again. It is nil if there is nobody to ask.
	Start ask.Start
	// Fresh says that each start forgets all earlier questions.
	Fresh bool
	// TimeLimit is how long after the diagnosis begins a question may still be asked or awaited. 0 means 45 s.
	TimeLimit time.Duration
	// Progress, if not nil, is told of each stage.
	Progress func(stage language.Text)
}

// Diagnose takes each question of a run once, in the order in which they were asked.
func Diagnose(ctx context.Context, answers []Answer, options Options) Result {
	asker := ask.New(ctx, options.Start, cmp.Or(options.TimeLimit, usualTimeLimit))
	defer asker.Close()
	return explain.Run(ctx, answers, explain.Setup{Asker: asker, Fresh: options.Fresh, Progress: options.Progress})
}
