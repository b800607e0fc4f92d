package outline

import (
	"regexp"
	"slices"
	"strings"

	messages "github.com/cucumber/messages/go/v34"

	"github.com/dslconform/dslconform/internal/files/language"
)

// Text is what a clause says, in one language.
type Text struct {
	Number     string
	Title      string
	Formulas   [][]string // the lines that open the clause, each split at its wide gaps
	Paragraphs []string
	Background []Step
	Scenarios  []Scenario
}

// Scenario is a scenario, or an outline with its examples.
type Scenario struct {
	Title    string
	Reading  string // such as "R1"; empty for a rule of the document's own
	Notes    []Note
	Steps    []Step
	Examples []Examples
	// Lines are where it and the rows of its examples stand in the feature file.
	Lines []int
	// RunsVectors is whether all that it does is to run the clause's golden vectors.
	RunsVectors bool
}

// Note is a labelled part of a scenario's description.
type Note struct {
	Label, Text string
	// StatesReading is whether it gives the document's text or a reading of it.
	StatesReading bool
}

// Step is one step.
type Step struct{ Keyword, Text string }

// Examples is a table of an outline's examples.
type Examples struct {
	Caption string
	Header  []string
	Rows    [][]string
}

// Text reads the clause in a language.
func (c Clause) Text(lang language.Language) (Text, error) {
	english := c.english()
	if lang.IsEnglish() {
		return english, nil
	}
	return translate(english, lang)
}

var wideGap = regexp.MustCompile(` {3,}`)

func (c Clause) english() Text {
	feature := c.Feature()
	text := Text{Number: c.Number, Title: c.Title}
	paragraphs := strings.Split(feature.Description, "\n\n")
	for line := range strings.Lines(paragraphs[0]) {
		text.Formulas = append(text.Formulas, wideGap.Split(strings.TrimSpace(line), -1))
	}
	for _, paragraph := range paragraphs[1:] {
		text.Paragraphs = append(text.Paragraphs, oneLine(paragraph))
	}
	for _, child := range feature.Children {
		if child.Background != nil {
			text.Background = stepsOf(child.Background.Steps)
			continue
		}
		text.Scenarios = append(text.Scenarios, scenarioOf(child.Scenario))
	}
	return text
}

func oneLine(text string) string { return strings.Join(strings.Fields(text), " ") }

func scenarioOf(source *messages.Scenario) Scenario {
	s := Scenario{
		Title:       source.Name,
		Notes:       notesOf(source.Description),
		Steps:       stepsOf(source.Steps),
		Lines:       []int{int(source.Location.Line)},
		RunsVectors: len(source.Steps) == 1 && strings.HasPrefix(source.Steps[0].Text, "every golden vector"),
	}
	for _, tag := range source.Tags {
		if reading, found := strings.CutPrefix(tag.Name, "@reading-"); found {
			s.Reading = reading
		}
	}
	for _, table := range source.Examples {
		examples := Examples{Caption: table.Name, Header: cellsOf(table.TableHeader)}
		for _, row := range table.TableBody {
			examples.Rows = append(examples.Rows, cellsOf(row))
			s.Lines = append(s.Lines, int(row.Location.Line))
		}
		s.Examples = append(s.Examples, examples)
	}
	return s
}

var readingLabels = []string{"The text", "Our reading", "Another reading"}

// notesOf splits a scenario's description at its labels. A note's further lines are indented more.
func notesOf(description string) []Note {
	var notes []Note
	for line := range strings.Lines(strings.ReplaceAll(description, "\n      ", " ")) {
		label, text, _ := strings.Cut(strings.TrimSpace(line), ": ")
		notes = append(notes, Note{
			Label:         label,
			Text:          oneLine(text),
			StatesReading: slices.Contains(readingLabels, label),
		})
	}
	return notes
}

func stepsOf(source []*messages.Step) []Step {
	steps := make([]Step, len(source))
	for i, step := range source {
		steps[i] = Step{Keyword: strings.TrimSpace(step.Keyword), Text: step.Text}
	}
	return steps
}

func cellsOf(row *messages.TableRow) []string {
	cells := make([]string, len(row.Cells))
	for i, cell := range row.Cells {
		cells[i] = cell.Value
	}
	return cells
}
