package breakpoints

import (
	"slices"

	"github.com/dslconform/dslconform/internal/files/vocabulary"
)

// direction is the directions that some text names.
type direction int

const (
	neither    direction = 0
	downstream direction = 1
	upstream   direction = 2
	both                 = downstream | upstream
)

func (d direction) isOne() bool { return d == downstream || d == upstream }

func (d direction) String() string {
	return [...]string{"neither direction", "downstream", "upstream", "both directions"}[d]
}

func directionIn(text string) direction {
	named := neither
	down, up := vocabulary.Directions(text)
	if down {
		named |= downstream
	}
	if up {
		named |= upstream
	}
	return named
}

// firstDirection is the directions of the first text that names any, and that text.
// A modem's name could mean either, if another text speaks of receiving.
func firstDirection(texts []string) (direction, string) {
	for _, text := range texts {
		if vocabulary.NamesOnlyAModem(text) && slices.ContainsFunc(texts, vocabulary.SpeaksOfReceiving) {
			return both, text
		}
		if named := directionIn(text); named != neither {
			return named, text
		}
	}
	return neither, ""
}

// directionOf goes by a column's own header, from its last row up.
func (l *layout) directionOf(column int) direction {
	heading := l.headings.At(column)
	named, said := firstDirection(upwards(heading.Own))
	switch {
	case !vocabulary.NamesOnlyAModem(said):
	case directionIn(heading.Text()).isOne() && !vocabulary.NamesOnlyAModem(heading.Text()):
		return directionIn(heading.Text()) // as with ATU-R over 受信
	case slices.ContainsFunc(slices.Concat(heading.Above, l.titles, l.shared, l.Remarks()), vocabulary.SpeaksOfReceiving):
		return both
	}
	return named
}

// direction is what a series' header says or, failing that, the nearest text that says anything.
func (s *series) direction() (direction, string) {
	heading, ofFrequency := s.headings.At(s.column), s.headings.At(s.frequency)
	above := upwards(heading.Above)
	if s.frequency > s.column { // a name over the frequencies then ends its table, and does not start one
		above = slices.Concat(upwards(ofFrequency.Above), above)
	}
	return firstDirection(slices.Concat(
		[]string{s.group}, upwards(heading.Own), above, ofFrequency.Own, s.titles, s.shared, s.sideNotes,
	))
}

func upwards(texts []string) []string {
	reversed := slices.Clone(texts)
	slices.Reverse(reversed)
	return reversed
}
