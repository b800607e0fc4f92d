package steps

import (
	"strconv"
	"strings"

	messages "github.com/cucumber/messages/go/v34"

	"github.com/dslconform/dslconform/steps/internal/phrase"
)

// written is a step as it stands in a scenario.
type written struct {
	text string // without its keyword
	role phrase.Role
	line int // or its scenario's, if the file could not be read
	// section counts the headings between the step and the end of its scenario: it is 0 unless the step is a Background's.
	section int
}

var roles = map[messages.PickleStepType]phrase.Role{
	messages.PickleStepType_CONTEXT: phrase.Given,
	messages.PickleStepType_ACTION:  phrase.When,
	messages.PickleStepType_OUTCOME: phrase.Then,
}

// stepsOf lists a pickle's steps. Their lines may be nil.
func stepsOf(pickle *messages.Pickle, lines []int) []*written {
	steps := make([]*written, len(pickle.Steps))
	section := 0
	for i := len(steps) - 1; i >= 0; i-- {
		step := pickle.Steps[i]
		if i+1 < len(steps) && !areNeighbours(step, pickle.Steps[i+1]) {
			section++
		}
		// In a cell of examples, Gherkin has made a line end of the \n in data\new.csv.
		text := strings.ReplaceAll(phrase.Fold(step.Text), "\n", `\n`)
		steps[i] = &written{text: text, role: roles[step.Type], line: int(pickle.Location.Line), section: section}
		if lines != nil {
			steps[i].line = lines[i]
		}
	}
	return steps
}

// areNeighbours tells whether two steps stand under one heading, which a pickle does not say.
// Gherkin numbers a file's parts as each ends: a table's rows, its step, and after the last step the heading.
func areNeighbours(step, next *messages.PickleStep) bool {
	id, _ := strconv.Atoi(step.AstNodeIds[0])
	nextID, _ := strconv.Atoi(next.AstNodeIds[0])
	if next.Argument != nil && next.Argument.DataTable != nil {
		nextID -= len(next.Argument.DataTable.Rows)
	}
	return nextID == id+1
}
