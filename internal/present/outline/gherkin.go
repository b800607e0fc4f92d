package outline

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/internal/files/text"
)

// Gherkin writes the clause as a feature file that runs. In English, that is its source.
func (c Clause) Gherkin(lang language.Language) (string, error) {
	if lang.IsEnglish() {
		return c.Source, nil
	}
	text, err := c.Text(lang)
	return japaneseFeature(text, lang), err
}

// Readings writes only the scenarios of some readings, such as R7, as a feature file that runs.
func (c Clause) Readings(names []string, lang language.Language) (string, error) {
	if !lang.IsEnglish() {
		text, err := c.Text(lang)
		text.Formulas, text.Paragraphs = nil, nil
		text.Scenarios = slices.DeleteFunc(text.Scenarios, func(s Scenario) bool { return !slices.Contains(names, s.Reading) })
		return japaneseFeature(text, lang), err
	}
	// In the source, a blank line and an indent of two start the Background and each scenario.
	parts := partStart.Split(c.Source, -1)
	starts := partStart.FindAllString(c.Source, -1)
	heading := strings.SplitAfterN(c.Source, "\n", 3)
	feature := strings.TrimSpace(heading[0] + heading[1])
	for i, start := range starts {
		name, isReading := strings.CutPrefix(strings.TrimSpace(start), "@reading-")
		if isReading && slices.Contains(names, name) || name == "Background:" {
			feature += start + parts[i+1]
		}
	}
	return strings.TrimSpace(feature) + "\n", nil
}

var partStart = regexp.MustCompile(`\n\n  (?:Background:|Scenario|@\S+)`)

func japaneseFeature(text Text, lang language.Language) string {
	var out strings.Builder
	fmt.Fprintf(&out, "# language: %s\n# %s\n", lang.Code(), lang.Say(modelTranslated))
	fmt.Fprintf(&out, "@clause-%s\n機能: %s %s\n", text.Number, text.Number, text.Title)
	for _, parts := range text.Formulas {
		fmt.Fprintf(&out, "    %s\n", strings.Join(parts, "    "))
	}
	for _, paragraph := range text.Paragraphs {
		fmt.Fprintf(&out, "\n  %s\n", sentenceALine(paragraph, "  "))
	}
	if len(text.Background) > 0 {
		out.WriteString("\n  背景:\n")
		writeSteps(&out, text.Background)
	}
	for _, scenario := range text.Scenarios {
		writeScenario(&out, scenario)
	}
	return out.String()
}

const modelTranslated = "Model-translated from the English. This is not the document's own wording."

func writeScenario(out *strings.Builder, s Scenario) {
	out.WriteString("\n")
	if s.Reading != "" {
		fmt.Fprintf(out, "  @reading-%s\n", s.Reading)
	}
	keyword := "シナリオ"
	if len(s.Examples) > 0 {
		keyword = "シナリオアウトライン"
	}
	fmt.Fprintf(out, "  %s: %s\n", keyword, s.Title)
	for _, note := range s.Notes {
		fmt.Fprintf(out, "    %s: %s\n", note.Label, sentenceALine(note.Text, "      "))
	}
	writeSteps(out, s.Steps)
	for _, table := range s.Examples {
		fmt.Fprintf(out, "\n    %s\n", strings.TrimSpace("例: "+table.Caption))
		for _, cells := range text.Aligned(append([][]string{table.Header}, table.Rows...)) {
			fmt.Fprintf(out, "      | %s |\n", strings.Join(cells, " | "))
		}
	}
}

func writeSteps(out *strings.Builder, steps []Step) {
	for _, step := range steps {
		fmt.Fprintf(out, "    %s %s\n", step.Keyword, step.Text)
	}
}

// sentenceALine breaks Japanese after each full stop, since it has no spaces to wrap at.
func sentenceALine(text, indent string) string {
	return strings.TrimSpace(strings.ReplaceAll(text, "。", "。\n"+indent))
}
