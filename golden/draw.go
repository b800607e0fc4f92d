package golden

import (
	"fmt"
	"strings"

	"github.com/dslconform/dslconform/reference"
	"github.com/dslconform/dslconform/reference/linedata"
)

// Corner is a point of a drawn curve.
type Corner struct {
	Tone  int
	Level float64 // dBm/Hz for a spectrum, dB/km for a cable
}

// Draw makes a curve for a field whose unit is "W/Hz" or "dB/km". It joins
// corners, in rising order of tone, by straight lines in dB, and holds the
// first and last. With no corners it is zero. The curve's name is its
// description, in the words that a scenario uses.
func Draw(unit string, corners ...Corner) reference.Curve {
	levelUnit, toUnit := unit, func(level float64) float64 { return level }
	if unit == "W/Hz" {
		levelUnit, toUnit = "dBm/Hz", reference.FromDBm
	}
	return linedata.Sample(describe(corners, levelUnit), func(fHz float64) float64 {
		if len(corners) == 0 {
			return 0
		}
		return Round(toUnit(levelAt(corners, fHz/reference.ToneSpacingHz)))
	})
}

func levelAt(corners []Corner, tone float64) float64 {
	from := corners[0]
	for _, to := range corners {
		if tone <= float64(from.Tone) {
			break
		}
		if tone < float64(to.Tone) {
			rise, run := to.Level-from.Level, float64(to.Tone-from.Tone)
			return from.Level + rise*(tone-float64(from.Tone))/run
		}
		from = to
	}
	return from.Level
}

func describe(corners []Corner, unit string) string {
	switch len(corners) {
	case 0:
		return "nothing"
	case 1:
		return fmt.Sprintf("a flat %v %s", corners[0].Level, unit)
	}
	points := make([]string, len(corners))
	for i, corner := range corners {
		points[i] = fmt.Sprintf("%v %s at tone %d", corner.Level, unit, corner.Tone)
	}
	return "a curve through " + strings.Join(points, ", ")
}
