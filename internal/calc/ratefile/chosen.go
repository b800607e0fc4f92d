package ratefile

import (
	"cmp"
	"slices"

	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/internal/files/table"
	"github.com/dslconform/dslconform/reference"
	"github.com/dslconform/dslconform/reference/ratetable"
)

// Chosen is what the user asked to check. It names the victim or the direction of a table that names none,
// and lets the figures of a system that is not the method's be passed over.
type Chosen struct {
	Victims     []ratetable.Victim  // nil unless the user named some
	Direction   reference.Direction // empty for both
	AreCriteria bool                // the table is wanted for what it requires
}

// withChosen fills in what the table leaves out everywhere. Where only some figures lack a name, it is not known whose
// they are.
func (l *layout) withChosen(named names) names {
	chosen := l.reader.chosen
	if !named.hasVictim() && len(chosen.Victims) == 1 && !l.namesVictims {
		if victim := l.reader.label(string(chosen.Victims[0])).names; !named.contradicts(victim) {
			named = named.with(victim)
			l.reader.note(l.Sheet, "--victims", "the table names no victim, and was taken to be for %s, by --victims", chosen.Victims[0])
		}
	}
	if named.direction == "" && chosen.Direction != "" && !l.namesDirections {
		named.direction = chosen.Direction
		l.reader.note(l.Sheet, "--direction", "the table names no direction, and was taken to be for %s, by --direction",
			language.Term(chosen.Direction))
	}
	return named
}

// noteWhatIsNamed looks in the headers of the figures, and in the first cell of every other column.
func (l *layout) noteWhatIsNamed(held map[int]contents) {
	var labels []label
	for _, c := range l.figures {
		labels = append(labels, c.labels...)
		l.namesVictims = l.namesVictims || c.names.hasVictim()
	}
	for column, cells := range held {
		header := l.headings.At(column).Text()
		if !cells.isNumeric && !table.HeadsNotes(header) && !l.reader.label(header).aboutADisturber {
			labels = append(labels, l.reader.label(cells.first))
		}
	}
	for _, found := range labels {
		l.namesVictims = l.namesVictims || found.hasVictim() || found.doubtfulVictim
		l.namesDirections = l.namesDirections || found.direction != "" || found.bothDirections
	}
}

// passOverOtherSystems drops the columns for a system that is not the method's, if the user has chosen the victims.
func (l *layout) passOverOtherSystems() {
	l.figures = slices.DeleteFunc(l.figures, func(c *figureColumn) bool {
		if l.reader.chosen.Victims == nil || !slices.ContainsFunc(l.labelsOfVictim(c), func(found label) bool { return found.isOtherSystem }) {
			return false
		}
		l.reader.note(l.Sheet, "other "+c.header, "the column %.60q is for another system, and was not used", c.header)
		for _, row := range l.Body {
			l.Sheet.PassOver(row, c.index)
		}
		return true
	})
}

// passOverOtherRow is the same for a table with a row for each cell, where a blank repeats the name above.
func (l *layout) passOverOtherRow(row table.Row) bool {
	for _, c := range l.names {
		name := cmp.Or(row.Cell(c.index), l.last.names[c.index])
		if l.reader.chosen.Victims == nil || !l.reader.label(name).isOtherSystem {
			continue
		}
		l.reader.note(l.Sheet, "other "+name, "the rows of %.60q are for another system, and were not used", name)
		l.Sheet.PassOver(row, l.length)
		for _, figures := range l.figures {
			l.Sheet.PassOver(row, figures.index)
		}
		return true
	}
	return false
}
