package outline

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/steps"
)

var japaneseKeywords = map[string]string{"Given": "前提", "When": "もし", "Then": "ならば", "And": "かつ", "But": "しかし"}

// rowInATitle ends the Japanese title of an outline. It names one row, so a heading leaves it out.
var rowInATitle = regexp.MustCompile(`（[^（）]*<[^（）]*）$`)

// translate puts a clause into Japanese: its steps through the vocabulary, and its prose through the catalogue.
func translate(english Text, lang language.Language) (Text, error) {
	background, err := translateSteps(english.Background, strings.NewReplacer())
	text := Text{
		Number:     english.Number,
		Title:      lang.Say(english.Title),
		Paragraphs: each(english.Paragraphs, lang.Say),
		Background: background,
	}
	for _, parts := range english.Formulas {
		text.Formulas = append(text.Formulas, each(parts, lang.Say))
	}
	for _, scenario := range english.Scenarios {
		translated, scenarioErr := translateScenario(scenario, lang)
		text.Scenarios = append(text.Scenarios, translated)
		err = errors.Join(err, scenarioErr)
	}
	return text, err
}

func translateScenario(english Scenario, lang language.Language) (Scenario, error) {
	var placeholders []string
	for _, table := range english.Examples {
		for _, column := range table.Header {
			placeholders = append(placeholders, "<"+column+">", "<"+lang.Say(column)+">")
		}
	}
	renameColumns := strings.NewReplacer(placeholders...)

	s := english
	s.Title = rowInATitle.ReplaceAllString(lang.Say(english.Title), "")
	s.Notes = each(english.Notes, func(note Note) Note {
		return Note{Label: lang.Say(note.Label), Text: lang.Say(note.Text), StatesReading: note.StatesReading}
	})
	s.Examples = each(english.Examples, func(table Examples) Examples {
		return translateExamples(table, english.Steps, lang)
	})
	var err error
	s.Steps, err = translateSteps(english.Steps, renameColumns)
	return s, err
}

func translateSteps(english []Step, renameColumns *strings.Replacer) ([]Step, error) {
	var translated []Step
	for _, step := range english {
		text, known := steps.Japanese(step.Text)
		if !known {
			return nil, fmt.Errorf("the vocabulary has no Japanese for the step %q", step.Text)
		}
		translated = append(translated, Step{Keyword: japaneseKeywords[step.Keyword], Text: renameColumns.Replace(text)})
	}
	return translated, nil
}

func translateExamples(english Examples, usedBy []Step, lang language.Language) Examples {
	table := Examples{Caption: lang.Say(english.Caption), Header: each(english.Header, lang.Say)}
	for _, row := range english.Rows {
		cells := make([]string, len(row))
		for i, cell := range row {
			cells[i] = translateCell(cell, english.Header[i], usedBy, lang)
		}
		table.Rows = append(table.Rows, cells)
	}
	return table
}

// translateCell takes a cell for a name, a value or prose, by how the steps use its column.
func translateCell(cell, column string, usedBy []Step, lang language.Language) string {
	someStepHas := func(text string) bool {
		return slices.ContainsFunc(usedBy, func(step Step) bool { return strings.Contains(step.Text, text) })
	}
	placeholder := "<" + column + ">"
	switch {
	case someStepHas(`"` + placeholder + `"`):
		return cell
	case someStepHas(placeholder):
		value, _ := steps.Japanese(cell) // a bare figure stays
		return value
	}
	return lang.Say(cell)
}

func each[T any](values []T, change func(T) T) []T {
	changed := make([]T, len(values))
	for i, value := range values {
		changed[i] = change(value)
	}
	return changed
}
