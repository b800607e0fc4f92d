package diagnose

import (
	"fmt"
	"math"
	"slices"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/diagnose/fit"
	"github.com/dslconform/dslconform/internal/diagnose/model"
	"github.com/dslconform/dslconform/reference"
)

// testIndependence looks for a failed rate that is not the sum of the rates of two parts of its band.
func (v *investigation) testIndependence(n *inquiry, rest []*fit.Trial) (sentences []string) {
	const tried, parts, mostOffBPS = 6, 4, 100
	if n.op.Name != protocol.OpADSLRate {
		return nil
	}
	rest = keep(rest, func(t *fit.Trial) bool { return t.In.Number("length_m") >= 1 })
	v.askFurther(func(s *session) {
		for _, t := range fit.Spread(rest, tried) {
			band := model.Table1Of(t.Place().System, t.Place().Direction)
			for part := 1.0; part < parts; part++ {
				split := int(band.FirstTone + (band.LastTone-band.FirstTone)*part/parts)
				lower := s.rateOn(n.op, t.In, func(tone int) bool { return tone < split })
				upper := s.rateOn(n.op, t.In, func(tone int) bool { return tone >= split })
				if math.Abs(lower+upper-t.Got) > mostOffBPS && s.rateOn(n.op, t.In, func(int) bool { return false }) == 0 {
					sentences = append(sentences, fmt.Sprintf(
						"your tones are not loaded each by itself. In %s, those under tone %d alone give %.0f bit/s, the rest alone %.0f, "+
							"and all together %.0f. Look for a value that passes from one tone to the next, a loop that stops early, "+
							"or a change to the sum.", t.ID, split, lower, upper, t.Got))
					return
				}
			}
		}
	})
	return sentences
}

// rateOn kills the tones that are not alive with a huge loss. It is NaN if there is no answer.
func (s *session) rateOn(op protocol.Operation, in protocol.Values, isAlive func(tone int) bool) float64 {
	cable := reference.Curve{StepHz: reference.ToneSpacingHz, Values: slices.Clone(in.Curve("cable").Values)}
	deadlyDBPerKm, dead := golden.Round(deadlyDB/(in.Number("length_m")/1000)), 0
	for tone := range cable.Values {
		if !isAlive(tone) {
			cable.Values[tone] = deadlyDBPerKm
			dead++
		}
	}
	// One name always means the same values.
	cable.Name = fmt.Sprintf("%s with %d tones at %v dB/km, alive at 0 Hz: %t", in.Curve("cable").Name, dead, deadlyDBPerKm, isAlive(0))
	return s.measure(op, with(in, "cable", cable))
}
