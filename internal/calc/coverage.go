package calc

import (
	"fmt"
	"slices"
	"strings"

	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/internal/files/text"
	"github.com/dslconform/dslconform/reference/ratetable"
)

// Basis says where the criteria come from. An indented line continues the one above.
func (t *Table) Basis() []language.Text {
	var lines []language.Text
	add := func(format language.Format, values ...any) {
		lines = append(lines, indented(language.Sprintf(format, values...)))
	}
	if systems := t.Criteria.DerivedFrom; len(systems) > 0 {
		lines = append(lines, language.Sprintf("Criteria derived from %s. They are not official.", nameFiles(systems)))
		add("Each rate must reach the lowest rate that the victim gets beside those systems, with table 2's losses.")
		if slices.Contains(t.grid.victims, ratetable.ISDN) {
			add("ISDN is checked only at the lengths where it reaches %s beside every one of those systems.", isdnLimit)
		}
		if t.Pilot || t.RoundRates {
			add("The criteria are also calculated with %s.", habitsOf(t.Study))
		}
	}
	if files := t.Criteria.Files; len(files) > 0 {
		lines = append(lines, language.Sprintf("Criteria from %s.", nameFiles(files)))
	}
	severalFiles := len(t.Criteria.Files) > 1
	bothKinds := len(t.Criteria.Files) > 0 && len(t.Criteria.DerivedFrom) > 0
	if severalFiles || bothKinds {
		add("All of the criteria apply. Where several give a value for the same cell, the highest is required.")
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
func (t *Table) Coverage() []language.Text {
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

	lines := []language.Text{language.Sprintf("Checked: %d of the table's %s.", t.Criteria.Checked, countCells(len(t.Rows)))}
	for _, group := range groups {
		lines = append(lines, indented(language.Sprintf("%s: at %s.", nameLinks(group), nameLengths(checkedM[group[0]]))))
	}
	if len(unchecked) > 0 {
		lines = append(lines, language.Sprintf("Not checked: %s.", nameLinks(unchecked)))
	}
	if count := t.Criteria.notChosen; count > 0 {
		lines = append(lines, language.Sprintf("Not checked: %s of the criteria, outside the chosen lengths, victims and directions.",
			countCells(count)))
	}
	return lines
}

func countCells(count int) language.Text { return language.Count(count, "%d cell", "%d cells") }

// Scope names the victims and the lengths that the table has.
func (t *Table) Scope() []language.Text {
	var victims []language.Text
	for _, victim := range t.grid.victims {
		victims = append(victims, language.Verbatim(VictimName(victim)))
	}
	all := inBothDirections(language.Commas(victims))
	if len(t.grid.directions) == 1 {
		all = inDirection(language.Commas(victims), t.grid.directions[0])
	}
	return []language.Text{language.Sprintf("Victims: %s", all), language.Sprintf("Line lengths: %s", nameLengths(t.grid.lengthsM))}
}

func nameLengths(lengthsM []float64) language.Text {
	const mostListed = 5
	if len(lengthsM) > mostListed {
		return language.Sprintf("%d lengths from %.9g to %s", len(lengthsM), lengthsM[0]/1000, kilometres(slices.Max(lengthsM)))
	}
	var shown []string
	for _, lengthM := range lengthsM {
		shown = append(shown, kilometres(lengthM))
	}
	// Numbers between commas would read back as a row, where these lines were saved with the CSV.
	return language.Verbatim(strings.Join(shown, " / "))
}

func kilometres(lengthM float64) string {
	return fmt.Sprintf("%.9g km", lengthM/1000)
}
