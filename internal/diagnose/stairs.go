package diagnose

import (
	"math"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/diagnose/mistake"
	"github.com/dslconform/dslconform/reference"
)

// climbStairs measures how one tone's load rises with its capacity, and tries that as the program's own rule.
func (v *investigation) climbStairs(n *inquiry, known []mistake.Cause) (mistake.Program, bool) {
	var stairs []mistake.Stair
	v.askFurther(func(s *session) { stairs = s.measureStairs(n.op) })
	if stairs == nil {
		return nil, false
	}
	loads := mistake.MeasuredLoads(stairs)
	program, e := mistake.Making(known...).With(loads), v.evidence(n)
	return program, e.Fits(program) && e.Support(program, loads) >= leastSupport
}

// measureStairs is nil if the load is not a few whole steps.
func (s *session) measureStairs(op protocol.Operation) []mistake.Stair {
	const topBits, stepsPerBit, halvings, mostStairs = 17, 4, 16, 16
	var stairs []mistake.Stair
	load := 0.0
	for step := 1.0; step <= topBits*stepsPerBit; step++ {
		low, high := (step-1)/stepsPerBit, step/stepsPerBit
		next := s.loadAt(op, high)
		if next == load {
			continue
		}
		if next != math.Round(next) || len(stairs) == mostStairs {
			return nil
		}
		for range halvings {
			if middle := (low + high) / 2; s.loadAt(op, middle) == load {
				low = middle
			} else {
				high = middle
			}
		}
		stairs, load = append(stairs, mistake.Stair{FromBits: high, LoadBits: next}), next
	}
	return stairs
}

// loadAt asks for Annex A's rate on a quiet line that gives one tone a capacity, and kills the others.
// It is NaN if there is no answer.
func (s *session) loadAt(op protocol.Operation, capacityBits float64) float64 {
	const tone, symbolsPerSecond = 20, 4000
	table, _ := reference.ParametersOf(reference.G9921, reference.Upstream)
	gapDB, _ := reference.SNRGap(table.CodingGainDB, table.MarginDB)
	const backgroundDBmPerHz = -140
	lossDB := table.PSDDBmPerHz - backgroundDBmPerHz - gapDB - reference.ToDB(math.Exp2(capacityBits)-1)
	in := quietLoop(reference.Upstream)
	in["system"], in["annex"] = string(reference.G9921), string(reference.AnnexA)
	in["cable"] = golden.Draw("dB/km",
		golden.Corner{Tone: tone - 1, Level: deadlyDB},
		golden.Corner{Tone: tone, Level: golden.Round(lossDB)},
		golden.Corner{Tone: tone + 1, Level: deadlyDB})
	return s.measure(op, in) / symbolsPerSecond
}
