package featurefile

import (
	"regexp"
	"slices"
	"strings"

	messages "github.com/cucumber/messages/go/v34"

	"github.com/dslconform/dslconform/steps/internal/phrase"
)

// Scenario is what a file says of one scenario, or of one row of examples, and Gherkin's pickle leaves out.
type Scenario struct {
	// Remarks are the lines of prose that seem to be meant as steps, under the scenario or a heading above it.
	Remarks []Remark
	// UnusedColumns are the columns of its examples that no step uses. HeaderLine names them.
	UnusedColumns []string
	HeaderLine    int

	background, steps []*messages.Step
}

// Remark is a line of prose that gives a value for an input, or reads as a step.
type Remark struct {
	Line     int
	Text     string
	Mentions []phrase.Mention
	// IsPlain is set if the line says nothing but its mentions, or is a phrase.
	IsPlain bool
	// IsShared is set if the line stands under a heading of several scenarios.
	IsShared bool
}

// StepLines gives the line of each step of a pickle. It is nil if the pickle is not of this scenario.
func (s Scenario) StepLines(pickle *messages.Pickle) []int {
	steps := slices.Concat(s.background, s.steps)
	if len(steps) != len(pickle.Steps) {
		return nil
	}
	lines := make([]int, len(steps))
	for i, step := range steps {
		if !strings.Contains(step.Text, "<") && strings.TrimSpace(phrase.Fold(pickle.Steps[i].Text)) != step.Text {
			return nil
		}
		lines[i] = lineOf(step.Location)
	}
	return lines
}

// forReaders matches the label of a line of prose, or the header of a column, that is only for people to read.
var forReaders = regexp.MustCompile(`(?i)^(?:notes?|comments?|remarks?|by hand|the text|(?:our|another) reading|` +
	`注記?|備考|コメント|手計算|原文の記述|(?:独自|別)の解釈) *(?::|$)`)

// valueWord is a number, or a name such as g992.1-fbm.
var valueWord = regexp.MustCompile(`\d+(?:\.\d+)?|[a-z][a-z\d-]*(?:\.\d[a-z\d-]*)?`)

// HasValue reports whether a step or a cell of the file has the number or the name that a value begins with.
func (f *File) HasValue(value string) bool {
	return f.values[valueWord.FindString(strings.ToLower(value))]
}

func (f *File) keepValues(text string) {
	for _, found := range valueWord.FindAllString(strings.ToLower(phrase.FoldAll(text)), -1) {
		f.values[found] = true
	}
}
