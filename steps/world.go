package steps

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	messages "github.com/cucumber/messages/go/v34"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/steps/internal/featurefile"
	"github.com/dslconform/dslconform/steps/internal/phrase"
)

// world is what one scenario has said so far. It makes the questions and the
// checks, and asks nothing: that is left to [Run], or to [Register]'s steps.
type world struct {
	record    Scenario
	own       *ownFile             // nil in a planned run of the suite
	inspected featurefile.Scenario // empty unless own has the file's text
	clause    string               // of its tag, if it has one
	isExample bool                 // it is a row of an outline's examples
	steps     []*written

	current  *written        // the step in hand
	language phrase.Language // of the step in hand

	settings []*setting          // all that were made, in order
	given    map[string]*setting // the latest of each input
	// lateGiven is the first Given since the latest When.
	lateGiven *written
	asked     *question // by the latest When

	faults []fault
	// isFaulty is set by the first fault. What is then missing or out of order may only follow from that.
	isFaulty bool
}

// question is what a When step asked.
type question struct {
	protocol.Question
	op        protocol.Operation
	step      *written
	reference *golden.Vector // only in a user's scenario
	isJudged  bool           // a Then has followed
}

// fault is what is wrong with a line of the feature file.
type fault struct {
	line  int
	cause error
}

// clauseTag starts a tag that files a scenario under a clause.
const clauseTag = "@clause-"

func newWorld(file string, own *ownFile, pickle *messages.Pickle) *world {
	w := &world{
		record:    Scenario{Name: phrase.Fold(pickle.Name), File: file, Line: int(pickle.Location.Line)},
		own:       own,
		isExample: len(pickle.AstNodeIds) > 1, // an outline's id, and then its row's
		given:     map[string]*setting{},
	}
	if own != nil {
		w.inspected = own.Scenarios[w.record.Line]
	}
	w.steps = stepsOf(pickle, w.inspected.StepLines(pickle))
	for _, tag := range pickle.Tags {
		clause, isClause := strings.CutPrefix(tag.Name, clauseTag)
		if isClause && slices.Contains(clauseNumbers(), clause) {
			w.clause = clause
		}
	}
	w.record.Clause = w.clause
	return w
}

// take does what a step says, or records its fault.
func (w *world) take(current *written) {
	w.current, w.language = current, phrase.LanguageOf(current.text)
	step, known := phrase.Match(current.text, w.expectedRole())
	var err error
	switch {
	case !known:
		err = unknownStep(current)
	case w.asked == nil && isACheckInAGivensPlace(step, current.role):
		err = unknownStep(&written{text: current.text, role: phrase.Given}) // "Given the margin is 6 dB" means to set it, and not to check it
	case step.Placeholder() != "":
		err = fmt.Errorf("%s has no value: no table of examples under this step has such a column", step.Placeholder())
	case !step.WellFormed:
		err = unknownCurve(current.text, step)
	default:
		err = w.do(step)
	}
	if err != nil {
		w.faultAt(current.line, err)
	}
}

// isACheckInAGivensPlace allows for And as a scenario's first keyword, which has no role.
func isACheckInAGivensPlace(step phrase.Step, role phrase.Role) bool {
	return step.Act.Role() == phrase.Then && (role == phrase.Given || role == phrase.AnyRole && step.Act != phrase.ExpectVectors)
}

// expectedRole is that of the step's keyword. But after the losses were read, "the NPSL is 50 dB" checks them.
// Only in Japanese does it set them again, as a Given that follows their check.
func (w *world) expectedRole() phrase.Role {
	hasLosses := w.asked != nil && w.asked.Op == protocol.OpCrosstalkLoss && w.lateGiven == nil
	if hasLosses && (!w.asked.isJudged || w.current.role != phrase.Given || w.language == phrase.English) {
		return phrase.Then
	}
	return w.current.role
}

func (w *world) do(step phrase.Step) error {
	switch step.Act {
	case phrase.SetInputs, phrase.SetBothLosses:
		return w.setInputs(step)
	case phrase.SetLossesOfTable:
		return w.setLossesOfTable(step.Parts)
	case phrase.SetTabulatedLoss:
		return w.setTabulatedLoss(step.Parts)
	case phrase.SetNamedCable:
		return w.setInputs(phrase.Step{Phrase: phrase.Setting("cable"), Parts: phrase.Parts{"cable": phrase.StoredNamed(step.Parts["name"])}})
	case phrase.SetNamedDisturber:
		return w.setNamedDisturber(step.Parts["name"])
	case phrase.Ask:
		return w.put(step)
	case phrase.ExpectVectors:
		return w.expectVectors(step.Parts["operation"])
	}
	return w.expect(step)
}

func unknownStep(step *written) error {
	nearest := phrase.Nearest(step.text, step.role)
	cause := "unknown step " + featurefile.Quote(step.text) + "\n  nearest phrase: " + nearest.Text
	if nearest.Example != nearest.Text {
		cause += "\n  for example:    " + nearest.Example
	}
	const unlike = 0.5
	if nearest.Likeness < unlike {
		cause += "\n  all phrases:    dslconform spec --steps" + phrase.Wording{"", " --lang ja"}[phrase.LanguageOf(step.text)]
	}
	return errors.New(cause)
}

func (w *world) faultAt(line int, cause error) {
	w.faults = append(w.faults, fault{line: line, cause: cause})
	w.isFaulty = true
}

// requireJudged finds a When that no Then has followed.
func (w *world) requireJudged() {
	if !w.isFaulty && w.asked != nil && !w.asked.isJudged {
		w.faultAt(w.asked.step.line, errors.New("this When step checks nothing: a Then step is missing after it"))
	}
}

// requireGivensUsed finds a Given that comes too late for the answer being checked.
func (w *world) requireGivensUsed() {
	if !w.isFaulty && w.lateGiven != nil {
		w.faultAt(w.lateGiven.line, errors.New("this step has no effect, since it comes after the When step; put it before"))
	}
}

// finish ends a scenario whose steps are all ours.
func (w *world) finish() {
	w.requireJudged()
	if !w.isFaulty && len(w.record.Checks) == 0 {
		w.faultAt(w.record.Line, errors.New("this scenario checks nothing: it needs a When step and a Then step"))
	}
	w.requireGivensUsed()
	w.noteWhatWasIgnored()
}
