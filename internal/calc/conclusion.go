package calc

import (
	"slices"

	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/reference/ratetable"
)

// Conclusion opens the text of a table that has criteria: up to what length each
// placement meets them, and where they come from.
func (t *Table) Conclusion() []language.Text {
	if t.Criteria == nil {
		return nil
	}
	lines := []language.Text{language.Sprintf("Conclusion:")}
	for _, limit := range t.Limits {
		lines = append(lines, indented(limit.Headline()))
		for _, detail := range limit.Details() {
			lines = append(lines, indented(indented(detail)))
		}
	}
	return slices.Concat(lines, t.Basis(), t.Coverage())
}

func indented(line language.Text) language.Text { return language.Layout("  %s", line) }

// Name names the placement, and says whether it is the chosen one.
func (l Limit) Name() language.Text {
	name := PlacementName(l.Placement)
	if l.Placement == Custom {
		name = language.Layout("%s, %s", name, losses(ratetable.Study{NPSLDB: l.NPSLDB, FPSLDB: l.FPSLDB}))
	}
	if l.Chosen {
		return language.Sprintf("%s (chosen)", name)
	}
	return name
}

// Headline says up to what length the placement meets the criteria.
func (l Limit) Headline() language.Text {
	switch {
	case l.LimitM == nil:
		return language.Sprintf("%s: does not meet the criteria at %s, the shortest length checked.", l.Name(), kilometres(*l.EndedAtM))
	case l.EndedAtM == nil && len(l.heldLengthsM()) == 1:
		return language.Sprintf("%s: meets the criteria at %s, the only length checked.", l.Name(), kilometres(*l.LimitM))
	case l.EndedAtM == nil:
		return language.Sprintf("%s: meets the criteria up to %s, the longest length checked.", l.Name(), kilometres(*l.LimitM))
	case l.firstMissM != nil && *l.firstMissM < *l.LimitM:
		return language.Sprintf("%s: meets the criteria at the table's lengths up to %s, but not at every length between them.",
			l.Name(), kilometres(*l.LimitM))
	}
	return language.Sprintf("%s: meets the criteria up to %s. The limit lies between %[2]s and %s.",
		l.Name(), kilometres(*l.LimitM), kilometres(*l.EndedAtM))
}

// Details say which victim sets the limit, what was not checked, and where ISDN fails.
func (l Limit) Details() []language.Text {
	details := l.ending()
	heldM := l.heldLengthsM()
	headlineSaysSo := l.EndedAtM == nil && len(heldM) == 1
	switch {
	case l.firstMissM != nil:
		details = append(details, language.Sprintf("Checked every %d m from %s, it meets them up to %s, and not at %s.",
			fineStepM, kilometres(heldM[0]), kilometres(l.lastMetM), kilometres(*l.firstMissM)))
	case hasAGap(heldM) && !headlineSaysSo:
		details = append(details, language.Sprintf("Up to that length it was checked only at %s.", nameLengths(heldM)))
	}
	if unchecked := l.linksNotCheckedToTheLimit(); len(unchecked) > 0 {
		details = append(details, language.Sprintf("Some victims were not checked up to that length: %s.", nameLinks(unchecked)))
	}
	if l.ISDNFailsFromM == nil {
		return details
	}
	details = append(details, l.isdnFailure())
	if l.LimitM != nil && *l.ISDNFailsFromM <= *l.LimitM {
		details = append(details, language.Sprintf("The criteria do not require that SNR at %s.", kilometres(*l.ISDNFailsFromM)))
	}
	return details
}

// HasReservations reports whether a reader must know more than that the placement meets the criteria.
func (l Limit) HasReservations() bool {
	return len(l.Details()) > 0 || hasAGap(l.heldLengthsM())
}

func (l Limit) ending() []language.Text {
	short := firstShortfalls(l.Rows)
	if len(short) == 0 {
		return nil
	}
	worst := short[0]
	gets, needs := amounts(worst.Victim, worst.Value, *worst.Required)
	format := language.Format("At %s, the next length checked, %s gets %s and needs %s.")
	if l.LimitM == nil {
		format = "At %s, %s gets %s and needs %s."
	}
	lines := []language.Text{language.Sprintf(format, kilometres(worst.LengthM), worst.Link(), gets, needs)}

	var others []Link
	for _, row := range short[1:] {
		others = append(others, row.Link())
	}
	if len(others) > 0 {
		lines = append(lines, language.Sprintf("Also below the criteria at that length: %s.", nameLinks(others)))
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

func (l Limit) linksNotCheckedToTheLimit() []Link {
	if l.LimitM == nil {
		return nil
	}
	checked := map[Link]bool{}
	for _, row := range l.Rows {
		if row.Required != nil && row.LengthM >= *l.LimitM {
			checked[row.Link()] = true
		}
	}
	return slices.DeleteFunc(allLinks(), func(link Link) bool { return checked[link] })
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

func (l Limit) isdnFailure() language.Text {
	var lengthsM []float64
	for _, row := range l.Rows {
		if row.LengthM <= *l.ISDNFailsFromM {
			lengthsM = append(lengthsM, row.LengthM)
		}
	}
	sentence := language.Sprintf("ISDN's SNR is under %s %s.", isdnLimit, isdnFailures(l.Rows))
	if hasAGap(lengthsM) {
		return language.Sentences(sentence, language.Sprintf("It may be so on a shorter line that was not checked."))
	}
	return sentence
}

// isdnFailures gives the first length at which ISDN fails in each direction.
func isdnFailures(rows []Row) language.Text {
	var first []Row
	for _, row := range rows {
		sameDirection := func(earlier Row) bool { return earlier.Direction == row.Direction }
		if row.isdnFails() && !slices.ContainsFunc(first, sameDirection) {
			first = append(first, row)
		}
	}
	if len(first) == 2 && first[0].LengthM == first[1].LengthM {
		return language.Sprintf("from %s in both directions", kilometres(first[0].LengthM))
	}
	var parts []language.Text
	for _, row := range first {
		parts = append(parts, language.Sprintf("from %s %s", kilometres(row.LengthM), language.Term(row.Direction)))
	}
	return language.List(parts)
}
