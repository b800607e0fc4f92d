package diagnose

import (
	"fmt"
	"math"
	"slices"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/diagnose/fit"
	"github.com/dslconform/dslconform/internal/diagnose/mistake"
	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/reference"
)

// weights holds each tone's share of ISDN's integrals: the filter squared, times what the rule gives it.
type weights []float64

// weighBand measures the weights, and tries them as the program's own filter.
func (v *investigation) weighBand(n *inquiry, known []mistake.Cause) (mistake.Program, bool) {
	v.askFurther(func(s *session) { n.weights = s.measureWeights(n.op) })
	if n.weights == nil || n.weights.gaps() != nil {
		return nil, false
	}
	clause := "1.2"
	isRightFilter := func(other *inquiry) bool {
		return other.op.Name == protocol.OpFilter && every(other.answers, func(a Answer) bool { return !a.Failed })
	}
	if slices.ContainsFunc(v.inquiries, isRightFilter) {
		clause = n.op.Clause
	}
	filter, differs := mistake.MeasuredFilter(clause, n.weights)
	program, e := mistake.Making(known...).With(filter), v.evidence(n)
	return program, differs && e.Fits(program) && e.Support(program, filter) >= leastSupport
}

// measureWeights raises a flat signal on one tone at a time, on a quiet line with no loss.
// It is nil unless the weights add up to 1, as they do in any weighted sum of the signal.
func (s *session) measureWeights(op protocol.Operation) weights {
	const lastTone, flatDBm, raisedDBm, mostOff = 75, -90, -30, 0.02
	snrOf := func(corners ...golden.Corner) float64 {
		return reference.FromDB(s.measure(op, with(quietLoop(reference.Downstream), "signal", golden.Draw("W/Hz", corners...))))
	}
	flat, sum := snrOf(golden.Corner{Level: flatDBm}), 0.0
	var measured weights
	for tone := range lastTone + 1 {
		corners := []golden.Corner{{Tone: tone - 1, Level: flatDBm}, {Tone: tone, Level: raisedDBm}, {Tone: tone + 1, Level: flatDBm}}
		if tone == 0 {
			corners = corners[1:]
		}
		weight := (snrOf(corners...)/flat - 1) / (reference.FromDB(raisedDBm-flatDBm) - 1)
		measured, sum = append(measured, max(weight, 0)), sum+weight
	}
	if !(math.Abs(sum-1) < mostOff) {
		return nil
	}
	return measured
}

// gap is a run of tones that count for nothing, between two that count.
type gap struct{ firstTone, lastTone int }

// gaps is nil unless there are several, since a wrong filter can touch 0 too.
func (w weights) gaps() []gap {
	const nothing, fewest = 1e-9, 3
	var all []gap
	counted := -1
	for tone, weight := range w {
		if weight < nothing {
			continue
		}
		if counted >= 0 && tone > counted+1 {
			all = append(all, gap{firstTone: counted + 1, lastTone: tone - 1})
		}
		counted = tone
	}
	if len(all) < fewest {
		return nil
	}
	return all
}

// reportGaps names integrals that pass over some tones, whatever their steps are.
func (v *investigation) reportGaps(n *inquiry, rest []*fit.Trial) bool {
	gaps := n.weights.gaps()
	if gaps == nil {
		return false
	}
	widest := slices.MaxFunc(gaps, func(a, b gap) int { return (a.lastTone - a.firstTone) - (b.lastTone - b.firstTone) })
	hertz := func(tone int) string { return mistake.WithUnit(float64(tone)*reference.ToneSpacingHz, "Hz").String() }
	v.add(Finding{
		Mistake: "integrals-skip-tones",
		Clause:  "3.2",
		Advice: language.Layout("your integrals pass over the signal between %s and %s, so they miss narrow peaks; the step is at most 4312.5 Hz.",
			hertz(widest.firstTone-1), hertz(widest.lastTone+1)),
		Operations: []string{n.op.Name},
		WholeOnly:  true,
		IDs:        idsOf(rest),
		Evidence: language.Names([]string{
			fmt.Sprintf("The signal was raised by 60 dB on one tone at a time, and in %d parts of the band your SNR did not move.", len(gaps)),
			"Other mistakes may lie hidden behind that.",
		}),
	})
	return true
}
