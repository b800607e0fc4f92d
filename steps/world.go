package steps

import (
	"errors"
	"fmt"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/steps/internal/featurefile"
	"github.com/dslconform/dslconform/steps/internal/phrase"
)

// world is what one scenario has said so far.
type world struct {
	*planner
	record    Scenario
	clause    string          // of its tag, if it has one
	isExample bool            // it is a row of an outline's examples
	line      int             // of the step in hand
	role      phrase.Role     // of the step in hand
	language  phrase.Language // of the step in hand

	given   protocol.Values
	givenAt map[string]int // the line that gave each input
	// unusedGiven is the line of the first Given since the latest When, or 0.
	unusedGiven int
	asked       *question // by the latest When
	// isFaulty is set by the first fault. What is then missing or out of order may only follow from that.
	isFaulty bool
}

// question is what a When step asked.
type question struct {
	protocol.Question
	op        protocol.Operation
	text      string
	line      int
	reference *golden.Vector // only in a user's scenario
	isJudged  bool           // a Then has followed
}

func (w *world) step(text string) {
	if w.faults.Has(w.line) || w.faults.Full() {
		w.isFaulty = true
		return
	}
	w.language = phrase.LanguageOf(text)
	step, known := phrase.Match(text)
	var err error
	switch {
	case !known:
		err = unknownStep(text, w.role)
	case w.role == phrase.Given && step.Act.Role() == phrase.Then && w.asked == nil:
		err = unknownStep(text, w.role) // "Given the NPSL is 47 dB" means to set it, and not to check it
	case step.Placeholder() != "":
		err = fmt.Errorf("%s has no value: no table of examples under this step has such a column", step.Placeholder())
	case !step.WellFormed:
		err = unknownCurve(text)
	default:
		err = w.do(step, text)
	}
	if err != nil {
		w.faultAt(w.line, err)
	}
}

func (w *world) do(step phrase.Step, text string) error {
	switch step.Act {
	case phrase.SetInputs:
		return w.setInputs(step)
	case phrase.SetTabulatedLoss:
		return w.setTabulatedLoss(step.Parts)
	case phrase.SetNamedDisturber:
		return w.setNamedDisturber(step.Parts["name"])
	case phrase.Ask:
		return w.put(step, text)
	case phrase.ExpectVectors:
		return w.expectVectors(step.Parts["operation"])
	}
	return w.expect(step)
}

func unknownStep(text string, role phrase.Role) error {
	nearest := phrase.Nearest(text, role)
	cause := "unknown step " + featurefile.Quote(text) + "\n  nearest phrase: " + nearest.Text
	if nearest.Example != nearest.Text {
		cause += "\n  for example:    " + nearest.Example
	}
	const unlike = 0.5
	if nearest.Likeness < unlike {
		cause += "\n  all phrases:    dslconform spec --steps"
	}
	return errors.New(cause)
}

func (w *world) faultAt(line int, err error) {
	cause := err.Error()
	if w.isExample && w.own != nil && w.own.HasPlaceholder(line) {
		cause = fmt.Sprintf("with the examples on line %d: %s", w.record.Line, cause)
	}
	w.faults.Add(line, cause)
	w.isFaulty = true
}

// requireJudged finds a When that no Then has followed.
func (w *world) requireJudged() {
	if !w.isFaulty && w.asked != nil && !w.asked.isJudged {
		w.faultAt(w.asked.line, errors.New("this When step checks nothing: a Then step is missing after it"))
	}
}

// requireGivensUsed finds a Given that comes too late for the answer being checked.
func (w *world) requireGivensUsed() {
	if !w.isFaulty && w.unusedGiven != 0 {
		w.faultAt(w.unusedGiven, errors.New("this step has no effect, since it comes after the When step; put it before"))
	}
}

func (w *world) finish() {
	w.requireJudged()
	if !w.isFaulty && len(w.record.Checks) == 0 {
		w.faultAt(w.record.Line, errors.New("this scenario checks nothing: it needs a When step and a Then step"))
	}
	w.requireGivensUsed()
}
