package diagnose

import (
	"cmp"
	"slices"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/diagnose/fit"
)

// step is a range of one input in which an answer that moves in steps should jump.
// Where it does is a measurement, as fine as that of a continuous answer.
type step struct {
	in        protocol.Values
	input     string
	low, high float64
}

func stepsToFind(n *inquiry) []step {
	switch n.op.Name {
	case protocol.OpADSLRate:
		return rateSteps(n.op)
	case protocol.OpTruncate, protocol.OpISDNVerdict:
		return stepsBesideFailures(n)
	}
	return nil
}

// rateSteps change each noise by about 1 dB, which moves some tone by a bit.
func rateSteps(op protocol.Operation) []step {
	const count = 18
	var steps []step
	for i, q := range isolatingQuestions(op)[:count] {
		input, width := "length_m", q.In.Number("length_m")/70
		switch crosstalkOfProbe(i) {
		case fit.NEXTAlone:
			input, width = "npsl_db", 1
		case fit.FEXTAlone:
			input, width = "fpsl_db", 1
		}
		low := q.In.Number(input)
		steps = append(steps, step{in: q.In, input: input, low: low, high: golden.Round(low + width)})
	}
	return steps
}

// stepsBesideFailures is for an operation of one input.
func stepsBesideFailures(n *inquiry) []step {
	const most = 12
	input := n.op.In[0].Name
	answers := keep(n.answers, func(a Answer) bool { return a.Got != nil })
	slices.SortFunc(answers, func(a, b Answer) int { return cmp.Compare(a.In.Number(input), b.In.Number(input)) })
	var steps []step
	for i := 1; i < len(answers) && len(steps) < most; i++ {
		below, above := answers[i-1], answers[i]
		if !sameAnswer(below.Got, above.Got) && (below.Failed || above.Failed) {
			steps = append(steps, step{in: below.In, input: input, low: below.In.Number(input), high: above.In.Number(input)})
		}
	}
	return steps
}

// findStep bisects for a jump, and returns the answers on its two sides. It is nil if there is none.
func (s *session) findStep(op protocol.Operation, within step) *fit.Answer {
	const halvings = 15
	at := func(value float64) *fit.Answer { return s.try(questionOf(op, with(within.in, within.input, value))) }
	below, above := at(within.low), at(within.high)
	if below == nil || above == nil || sameAnswer(below.Got, above.Got) {
		return nil
	}
	for range halvings {
		middle := at(golden.Round((below.In.Number(within.input) + above.In.Number(within.input)) / 2))
		switch {
		case middle == nil:
			return nil
		case sameAnswer(middle.Got, below.Got):
			below = middle
		default:
			above = middle
		}
	}
	below.ID, below.Across = below.ID+"-step", above
	return below
}
