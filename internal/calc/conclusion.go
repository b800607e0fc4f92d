package calc

import (
	"fmt"
	"slices"
	"strings"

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
	case l.EndedAtM == nil && len(l.heldLengthsM()) == 1:
		return fmt.Sprintf("%s: holds at %s, the only length checked.", name, kilometres(*l.LimitM))
	case l.EndedAtM == nil:
		return fmt.Sprintf("%s: holds up to %s, the longest length checked.", name, kilometres(*l.LimitM))
	}
	return fmt.Sprintf("%s: holds up to %s, ended by %s %s.", name, kilometres(*l.LimitM), *l.Victim, *l.Direction)
}

// Details say what ends the limit, what it leaves unchecked, and where ISDN fails.
func (l Limit) Details() []string {
	details := l.ending()
	heldM := l.heldLengthsM()
	headlineSaysSo := l.EndedAtM == nil && len(heldM) == 1
	if hasAGap(heldM) && !headlineSaysSo {
		details = append(details, "Up to the limit it was checked only at "+nameLengths(heldM)+".")
	}
	if l.LimitM != nil && l.linksCheckedToTheLimit() < len(allLinks()) {
		details = append(details, "Not every victim was checked that far.")
	}
	if l.ISDNFailsFromM == nil {
		return details
	}
	details = append(details, l.isdnFailure())
	if l.LimitM != nil && *l.ISDNFailsFromM <= *l.LimitM {
		details = append(details, fmt.Sprintf("The criteria let it fail at %s.", kilometres(*l.ISDNFailsFromM)))
	}
	return details
}

// HasReservations reports whether a reader must know more than that the placement holds.
func (l Limit) HasReservations() bool {
	return len(l.Details()) > 0 || hasAGap(l.heldLengthsM())
}

func (l Limit) ending() []string {
	short := firstShortfalls(l.Rows)
	if len(short) == 0 {
		return nil
	}
	worst := short[0]
	subject := "it" // the headline has named it
	if l.LimitM == nil {
		subject = worst.Link().String()
	}
	lines := []string{fmt.Sprintf("At %s %s gets %s, and needs %s.",
		kilometres(worst.LengthM), subject, amount(worst.Victim, worst.Value), amount(worst.Victim, *worst.Required))}

	var others []Link
	for _, row := range short[1:] {
		others = append(others, row.Link())
	}
	if len(others) > 0 {
		lines = append(lines, "Also short there: "+nameLinks(others)+".")
	}
	return lines
}

// heldLengthsM are the lengths checked, up to the limit.
func (l Limit) heldLengthsM() []float64 {
	var heldM []float64
	for _, row := range l.Rows {
		if row.Required != nil && l.LimitM != nil && row.LengthM <= *l.LimitM {
			heldM = append(heldM, row.LengthM)
		}
	}
	return slices.Compact(heldM)
}

func (l Limit) linksCheckedToTheLimit() int {
	checked := map[Link]bool{}
	for _, row := range l.Rows {
		if row.Required != nil && row.LengthM >= *l.LimitM {
			checked[row.Link()] = true
		}
	}
	return len(checked)
}

// hasAGap reports whether some lengths, counted from 0, lie so far apart that
// much could happen between them.
func hasAGap(lengthsM []float64) bool {
	const widestStepM = 500
	previousM := 0.0
	for _, lengthM := range lengthsM {
		if lengthM-previousM > widestStepM {
			return true
		}
		previousM = lengthM
	}
	return false
}

func (l Limit) isdnFailure() string {
	var lengthsM []float64
	for _, row := range l.Rows {
		if row.LengthM <= *l.ISDNFailsFromM {
			lengthsM = append(lengthsM, row.LengthM)
		}
	}
	sentence := fmt.Sprintf("ISDN fails (under %s) from %s", isdnLimit, isdnFailures(l.Rows))
	if hasAGap(lengthsM) {
		sentence += ", or sooner"
	}
	return sentence + "."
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
