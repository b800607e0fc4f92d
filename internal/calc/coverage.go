package calc

import (
	"fmt"
	"slices"
	"strings"

	"github.com/dslconform/dslconform/internal/files/text"
	"github.com/dslconform/dslconform/reference/ratetable"
)

// Basis says where the criteria come from. An indented line continues the one above.
func (t *Table) Basis() []string {
	var lines []string
	if systems := t.Criteria.DerivedFrom; len(systems) > 0 {
		lines = append(lines,
			"Criteria derived from "+nameFiles(systems)+". They are not official.",
			"  Each rate must reach the lowest that any of these leaves under table 2's losses.")
		if slices.Contains(t.grid.victims, ratetable.ISDN) {
			lines = append(lines, "  ISDN needs "+isdnLimit+" wherever all of them leave it that.")
		}
		if t.Pilot || t.RoundRates {
			lines = append(lines, "  Their rates too are taken with "+habitsOf(t.Study).String()+".")
		}
	}
	if files := t.Criteria.Files; len(files) > 0 {
		lines = append(lines, "Criteria from "+nameFiles(files)+".")
	}
	severalFiles := len(t.Criteria.Files) > 1
	bothKinds := len(t.Criteria.Files) > 0 && len(t.Criteria.DerivedFrom) > 0
	if severalFiles || bothKinds {
		lines = append(lines, "  All apply together: where they share a cell, the highest counts.")
	}
	return lines
}

func nameFiles(names []string) string {
	var shown []string
	for _, name := range names {
		shown = append(shown, text.Line(name, longestName))
	}
	return strings.Join(shown, ", ")
}

// Coverage says which cells the criteria checked, and so what the conclusion leaves open.
func (t *Table) Coverage() []string {
	checkedM := map[Link][]float64{}
	for _, row := range t.Rows {
		if row.Required != nil {
			checkedM[row.Link()] = append(checkedM[row.Link()], row.LengthM)
		}
	}
	// Links that were checked at the same lengths share a line.
	var groups [][]Link
	var unchecked []Link
	for _, link := range allLinks() {
		sameLengths := func(group []Link) bool { return slices.Equal(checkedM[group[0]], checkedM[link]) }
		group := slices.IndexFunc(groups, sameLengths)
		switch {
		case len(checkedM[link]) == 0:
			unchecked = append(unchecked, link)
		case group >= 0:
			groups[group] = append(groups[group], link)
		default:
			groups = append(groups, []Link{link})
		}
	}

	lines := []string{fmt.Sprintf("Checked: %d of the table's %s.", t.Criteria.Checked, text.Count(len(t.Rows), "cell"))}
	for _, group := range groups {
		lines = append(lines, fmt.Sprintf("  %s: at %s.", nameLinks(group), nameLengths(checkedM[group[0]])))
	}
	if len(unchecked) > 0 {
		lines = append(lines, "Not checked: "+nameLinks(unchecked)+".")
	}
	if count := t.Criteria.notChosen; count > 0 {
		lines = append(lines, fmt.Sprintf("Not checked: %s of the criteria, which --lengths, --victims or --direction left out.",
			text.Count(count, "cell")))
	}
	return lines
}

func nameLengths(lengthsM []float64) string {
	const mostListed = 5
	if len(lengthsM) > mostListed {
		return fmt.Sprintf("%d lengths from %.9g to %s", len(lengthsM), lengthsM[0]/1000, kilometres(slices.Max(lengthsM)))
	}
	var shown []string
	for _, lengthM := range lengthsM {
		shown = append(shown, fmt.Sprintf("%.9g", lengthM/1000))
	}
	// Numbers between commas would read back as a row, where these lines were saved with the CSV.
	return strings.Join(shown, " / ") + " km"
}

func kilometres(lengthM float64) string {
	return fmt.Sprintf("%.9g km", lengthM/1000)
}
