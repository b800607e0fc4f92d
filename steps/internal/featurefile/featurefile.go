// Package featurefile reads a feature file as people save it, and finds the
// slips that Gherkin itself would pass over in silence.
package featurefile

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	gherkin "github.com/cucumber/gherkin/go/v42"
	messages "github.com/cucumber/messages/go/v34"
)

const (
	maxLineCharacters = 10_000
	maxTags           = 100 // above one heading
	maxColumns        = 100
)

// File is a feature file that has been inspected.
type File struct {
	// Text is plain UTF-8, with the file's own line numbers. It is empty if the
	// file cannot be run even to look for further faults.
	Text   string
	Faults Faults
	// StepLines gives a step's line by its id. A parser that has read nothing
	// else gives the same ids to the same text.
	StepLines map[string]int
	// Steps and StepBytes measure the steps with every outline written out.
	Steps, StepBytes int
	// Tags are all those of the file, each with its line.
	Tags []Tag

	lines   []string
	dialect *gherkin.Dialect
}

// Tag is a tag's name, with its @, and its line.
type Tag struct {
	Name string
	Line int
}

// Read decodes and inspects a file.
func Read(data []byte) *File {
	text := decode(data)
	f := &File{Faults: Faults{}, StepLines: map[string]int{}, lines: strings.Split(text, "\n")}
	if isBinary(text) {
		f.fault(1, "this is not a text file; save the scenarios as plain text")
		return f
	}
	for i, line := range f.lines {
		if utf8.RuneCountInString(line) > maxLineCharacters {
			f.fault(i+1, "this line is longer than the limit of %d characters", maxLineCharacters)
			return f
		}
	}
	document, err := gherkin.ParseGherkinDocument(strings.NewReader(text), (&messages.Incrementing{}).NewId)
	switch {
	case err != nil:
		f.explainSyntax(err)
	case document.Feature == nil:
		f.fault(1, `this file checks nothing: it has no "Feature:" line`)
	default:
		f.Text = text
		f.dialect = dialectOf(document.Feature.Language)
		f.inspectFeature(document.Feature)
	}
	return f
}

// isBinary finds a file such as a word processor's, by its control characters.
func isBinary(text string) bool {
	controls := 0
	for _, r := range text {
		if unicode.IsControl(r) && !unicode.IsSpace(r) {
			controls++
		}
	}
	const strayControls = 4
	return controls > strayControls+len(text)/100
}

// HasPlaceholder reports whether a line differs from one row of examples to the next.
func (f *File) HasPlaceholder(line int) bool {
	return strings.Contains(f.lines[line-1], "<")
}

func dialectOf(language string) *gherkin.Dialect {
	return gherkin.DialectsBuiltin().GetDialect(language)
}

func (f *File) fault(line int, format string, arguments ...any) {
	f.Faults.Add(line, fmt.Sprintf(format, arguments...))
}
