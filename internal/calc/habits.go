package calc

import (
	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/reference/ratetable"
)

// habits are what modems do and the method does not (reading R9).
type habits struct {
	pilot, round bool
}

var allHabits = []habits{{}, {pilot: true}, {round: true}, {pilot: true, round: true}}

func habitsOf(study ratetable.Study) habits {
	return habits{pilot: study.Pilot, round: study.RoundRates}
}

func (h habits) Text() language.Text {
	switch {
	case h.pilot && h.round:
		return language.Sprintf("a pilot tone, and rates rounded down to 32 kbit/s (--pilot --round-32k)")
	case h.pilot:
		return language.Sprintf("a pilot tone (--pilot)")
	case h.round:
		return language.Sprintf("rates rounded down to 32 kbit/s (--round-32k)")
	}
	return language.Sprintf("no pilot tone and no rounding")
}
