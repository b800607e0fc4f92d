package outline

import (
	"fmt"
	"strings"

	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/internal/files/text"
	"github.com/dslconform/dslconform/steps"
)

// Phrases writes every phrase that a step may use, with what its blanks may hold and an example.
func Phrases(lang language.Language) string {
	phrases := steps.Phrases(lang.Code())
	var out strings.Builder
	fmt.Fprintln(&out, lang.Say("Write your own scenarios in a file such as this, and run it with: dslconform verify --reference --features FILE"))
	featureLine := "Feature:"
	if !lang.IsEnglish() {
		featureLine = "# language: ja\n機能:"
	}
	fmt.Fprintf(&out, "\n%s %s\n%s\n", featureLine, lang.Say("My scenarios"), strings.TrimRight(phrases[0].Scenario, "\n"))
	fmt.Fprintf(&out, "\n%s\n", lang.Say("These are all the phrases."))

	shown := map[string]bool{}
	for _, phrase := range phrases {
		fmt.Fprintf(&out, "\n%s %s\n", phrase.Keyword, phrase.Text)
		for _, values := range phrase.Values {
			fmt.Fprintf(&out, "    %s\n", choices(values, shown[values], lang))
			shown[values] = true
		}
		fmt.Fprintf(&out, "    %s: %s %s\n", lang.Say("Example"), phrase.Keyword, phrase.Example)
	}
	return out.String()
}

// choices gives a long list of what a blank may hold only once, with a line for each choice.
func choices(values string, shownBefore bool, lang language.Language) string {
	const longestLine = 100
	blank, list, _ := strings.Cut(values, ": ")
	switch {
	case text.Width(values) <= longestLine:
		return values
	case shownBefore:
		return blank + ": " + lang.Say("as above")
	}
	const newLine = "\n        "
	return blank + ":" + newLine + strings.ReplaceAll(list, " | ", newLine)
}
