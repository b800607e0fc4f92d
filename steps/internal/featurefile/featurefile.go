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
	// Unread holds those of the faults that are lines which Gherkin passes over in silence.
	Unread Faults
	// Scenarios are listed by the line of the heading, or of the row of examples.
	Scenarios map[int]Scenario
	// Steps and StepBytes measure the steps with every outline written out.
	Steps, StepBytes int
	// Tags are all those of the file, each with its line.
	Tags []Tag

	lines    []string
	dialect  *gherkin.Dialect
	document *messages.GherkinDocument
	ids      *messages.Incrementing
	values   map[string]bool // the numbers and names in the steps and the examples
}

// Tag is a tag's name, with its @, and its line.
type Tag struct {
	Name string
	Line int
}

// Read decodes and inspects a file.
func Read(data []byte) *File {
	text := decode(data)
	f := &File{
		Faults: Faults{}, Unread: Faults{}, Scenarios: map[int]Scenario{},
		lines: strings.Split(text, "\n"), ids: &messages.Incrementing{}, values: map[string]bool{},
	}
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
	document, err := gherkin.ParseGherkinDocument(strings.NewReader(text), f.ids.NewId)
	switch {
	case err != nil:
		f.explainSyntax(err)
	case document.Feature == nil:
		f.fault(1, `this file checks nothing: it has no "Feature:" line`)
	default:
		f.Text, f.document = text, document
		f.dialect = dialectOf(document.Feature.Language)
		f.inspectFeature(document.Feature)
	}
	return f
}

// Pickles writes each scenario out, with its Background and once for each row of its examples.
func (f *File) Pickles() []*messages.Pickle {
	if f.Text == "" {
		return nil
	}
	return gherkin.Pickles(*f.document, "", f.ids.NewId)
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

// unread records the fault of a line that Gherkin passes over.
func (f *File) unread(line int, format string, arguments ...any) {
	f.fault(line, format, arguments...)
	f.Unread.Add(line, f.Faults[line])
}
