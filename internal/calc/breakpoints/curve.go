package breakpoints

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/reference"
)

// topHz is the last frequency that a curve is sampled at.
const topHz = 256 * reference.ToneSpacingHz

// line is a level against frequency, as a table defines it.
type line interface {
	at(fHz float64) float64
	spans() []Band // where the table defines it, in order
	asRead() []Breakpoint
	corners() points // where a peak or a notch can be
}

func kilohertz(fHz float64) string { return fmt.Sprintf("%.10g kHz", fHz/1000) }

// uncovered describes the needed frequencies that a line leaves out. It is empty if there are none.
func uncovered(l line, needed Band) string {
	if needed == (Band{}) {
		return ""
	}
	var missing []string
	add := func(fromHz, toHz float64) {
		fromHz, toHz = max(fromHz, needed.FromHz), min(toHz, needed.ToHz)
		missing = append(missing, fmt.Sprintf("%.10g to %s", fromHz/1000, kilohertz(toHz)))
	}
	spans := l.spans()
	if first := spans[0].FromHz; first > max(needed.FromHz, reference.ToneSpacingHz) {
		add(0, first)
	}
	const mostListed = 5
	for i := 1; i < len(spans) && len(missing) < mostListed; i++ {
		fromHz, toHz := spans[i-1].ToHz, spans[i].FromHz
		toneHz := max(toneBelow(fromHz)+reference.ToneSpacingHz, toneBelow(needed.FromHz))
		if toneHz < toHz && toneHz <= needed.ToHz {
			add(fromHz, toHz)
		}
	}
	if last := spans[len(spans)-1].ToHz; last < needed.ToHz {
		add(last, needed.ToHz)
	}
	return strings.Join(missing, " or ")
}

func toneBelow(fHz float64) float64 {
	return math.Floor(fHz/reference.ToneSpacingHz) * reference.ToneSpacingHz
}

// missedBetweenTones describes the largest peaks and notches that no tone samples. It is empty if there are none.
func missedBetweenTones(l line, needed Band, unit string) language.Text {
	const leastMissed, mostListed = 1.0, 5
	if needed == (Band{}) {
		needed.ToHz = topHz
	}
	type feature struct{ fHz, excess float64 }
	largest := map[float64]feature{} // by the tone below
	for _, corner := range l.corners() {
		if corner.fHz < needed.FromHz || corner.fHz > needed.ToHz {
			continue
		}
		toneHz := toneBelow(corner.fHz)
		below, above := l.at(toneHz), l.at(toneHz+reference.ToneSpacingHz)
		excess := max(corner.level-max(below, above), 0) + min(corner.level-min(below, above), 0)
		if math.Abs(excess) > max(leastMissed, math.Abs(largest[toneHz].excess)) {
			largest[toneHz] = feature{fHz: corner.fHz, excess: excess}
		}
	}
	var features []feature
	for _, f := range largest {
		features = append(features, f)
	}
	slices.SortFunc(features, func(a, b feature) int {
		return cmp.Or(cmp.Compare(math.Abs(b.excess), math.Abs(a.excess)), cmp.Compare(a.fHz, b.fHz))
	})
	var parts []language.Text
	for _, f := range features[:min(len(features), mostListed)] {
		format := language.Format("a peak of %.1f %s at %s")
		if f.excess < 0 {
			format = language.Format("a notch of %.1f %s at %s")
		}
		parts = append(parts, language.Sprintf(format, math.Abs(f.excess), unit, kilohertz(f.fHz)))
	}
	if len(features) > mostListed {
		parts = append(parts, language.Sprintf("%d smaller ones", len(features)-mostListed))
	}
	return language.List(parts)
}
