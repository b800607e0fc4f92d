package outline

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/internal/files/text"
)

// List writes a line for each clause, with its counts.
func List(lang language.Language) string {
	const scenariosColumn, vectorsColumn = 2, 3
	lastHeader := "heading"
	if !lang.IsEnglish() {
		lastHeader = lang.Say("see in the document")
	}
	rows := [][]string{{lang.Say("clause"), lang.Say("title"), lang.Say("scenarios"), lang.Say("vectors"), lastHeader}}
	allScenarios, allVectors := 0, 0
	for _, clause := range Clauses() {
		scenarios, vectors := clause.Scenarios(), len(clause.Vectors())
		allScenarios += scenarios
		allVectors += vectors
		heading := clause.Japanese
		if !lang.IsEnglish() {
			heading = clause.Place().Under // the title is Japanese already
		}
		rows = append(rows, []string{clause.Number, lang.Say(clause.Title), strconv.Itoa(scenarios), strconv.Itoa(vectors), heading})
	}
	var out strings.Builder
	for _, cells := range text.Aligned(rows, scenariosColumn, vectorsColumn) {
		fmt.Fprintln(&out, strings.TrimSpace(strings.Join(cells, "  ")))
	}
	fmt.Fprintln(&out, lang.Sayf("%d clauses, %d scenarios, %d vectors", len(Clauses()), allScenarios, allVectors))
	if !lang.IsEnglish() {
		fmt.Fprintln(&out, lang.Say(modelTranslated))
	}
	return out.String()
}
