package calc

import (
	"fmt"
	"slices"
	"strings"

	"github.com/dslconform/dslconform/internal/files/text"
	"github.com/dslconform/dslconform/reference/ratetable"
)

// Conclusion opens the text of a table that has criteria: how far each
// placement holds, and what that rests on.
func (t *Table) Conclusion() []string {
	if t.Criteria == nil {
		return nil
	}
	lines := []string{"Conclusion:"}
	for _, limit := range t.Limits {
		lines = append(lines, "  "+limit.Headline())
		for _, detail := range limit.Details() {
			lines = append(lines, "    "+detail)
		}
	}
	return slices.Concat(lines, t.Basis(), t.Coverage())
}

// Headline says in one sentence how far the placement holds.
func (l Limit) Headline() string {
	name := string(l.Placement)
	if l.Placement == Custom {
		name += ", " + losses(ratetable.Study{NPSLDB: l.NPSLDB, FPSLDB: l.FPSLDB})
	}
	if l.Chosen {
		name += " (chosen)"
	}
	switch {
	case l.LimitM == nil:
		return fmt.Sprintf("%s: falls short already at %s, the shortest length checked.", name, kilometres(*l.EndedAtM))
	case l.EndedAtM == nil:
		return fmt.Sprintf("%s: holds up to %s, the longest length checked.", name, kilometres(*l.LimitM))
	}
	return fmt.Sprintf("%s: holds up to %s, ended by %s %s.", name, kilometres(*l.LimitM), *l.Victim, *l.Direction)
}

// Details say what falls short first, and where ISDN fails.
func (l Limit) Details() []string {
	var details []string
	if ending := firstShortfalls(l.Rows); len(ending) > 0 {
		worst := ending[0]
		subject := "it"
		if l.LimitM == nil {
			subject = worst.Link().String()
		}
		details = append(details, fmt.Sprintf("At %s %s gets %s, and needs %s.",
			kilometres(worst.LengthM), subject, amount(worst.Victim, worst.Value), amount(worst.Victim, *worst.Required)))

		var others []Link
		for _, row := range ending[1:] {
			others = append(others, row.Link())
		}
		if len(others) > 0 {
			details = append(details, "Also short there: "+nameLinks(others)+".")
		}
	}
	if l.ISDNFailsFromM != nil {
		details = append(details, fmt.Sprintf("ISDN fails (under %s) from %s.", isdnLimit, isdnFailures(l.Rows)))
	}
	if l.HoldsWhileISDNFails() {
		details = append(details, fmt.Sprintf("The criteria let it fail at %s.", kilometres(*l.ISDNFailsFromM)))
	}
	return details
}

// HoldsWhileISDNFails reports whether ISDN lacks its SNR at a length that is said to hold.
func (l Limit) HoldsWhileISDNFails() bool {
	return l.ISDNFailsFromM != nil && l.LimitM != nil && *l.ISDNFailsFromM <= *l.LimitM
}

// isdnFailures gives the first length at which ISDN fails in each direction.
func isdnFailures(rows []Row) string {
	var first []Row
	for _, row := range rows {
		sameDirection := func(earlier Row) bool { return earlier.Direction == row.Direction }
		if row.isdnFails() && !slices.ContainsFunc(first, sameDirection) {
			first = append(first, row)
		}
	}
	if len(first) == 2 && first[0].LengthM == first[1].LengthM {
		return kilometres(first[0].LengthM) + " in both directions"
	}
	var parts []string
	for _, row := range first {
		parts = append(parts, fmt.Sprintf("%s %s", kilometres(row.LengthM), row.Direction))
	}
	return strings.Join(parts, " and ")
}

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
	if len(t.Criteria.Files)+min(len(t.Criteria.DerivedFrom), 1) > 1 {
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
		switch group := slices.IndexFunc(groups, sameLengths); {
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
	return strings.Join(shown, ", ") + " km"
}

func kilometres(lengthM float64) string {
	return fmt.Sprintf("%.9g km", lengthM/1000)
}
