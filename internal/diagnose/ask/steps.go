package ask

import (
	"cmp"
	"slices"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/diagnose/fit"
	"github.com/dslconform/dslconform/internal/diagnose/lists"
)

// step is a range of one input in which an answer that moves in steps should jump.
// Where it does is a measurement, as fine as that of a continuous answer.
type step struct {
	in        protocol.Values
	input     string
	low, high float64
}

func stepsToFind(op protocol.Operation, run []Answer) []step {
	switch op.Name {
	case protocol.OpADSLRate:
		return rateSteps(op)
	case protocol.OpTruncate, protocol.OpISDNVerdict:
		return stepsBesideFailures(op, run)
	}
	return nil
}

// rateSteps change each noise by about 1 dB, which moves some tone by a bit.
func rateSteps(op protocol.Operation) []step {
	const count = 18 // six for each noise; each costs 17 questions
	var steps []step
	for i, q := range Isolating(op)[:count] {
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
func stepsBesideFailures(op protocol.Operation, run []Answer) []step {
	const most = 12 // more than the 7 steps of a right load
	input := op.In[0].Name
	answers := lists.Keep(run, func(a Answer) bool { return a.Got != nil })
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

// findStep bisects for a jump, and returns one answer that holds its two sides, or none.
func (a *Asker) findStep(op protocol.Operation, within step) []fit.Answer {
	const halvings = 15 // finer than that, the suite's own tolerance on a capacity decides
	at := func(value float64) fit.Answer {
		q := questionOf(op, with(within.in, within.input, value))
		return fit.Answer{Question: q, Got: a.Try(q)}
	}
	below, above := at(within.low), at(within.high)
	if below.Got == nil || above.Got == nil || sameAnswer(below.Got, above.Got) {
		return nil
	}
	for range halvings {
		middle := at(golden.Round((below.In.Number(within.input) + above.In.Number(within.input)) / 2))
		switch {
		case middle.Got == nil:
			return nil
		case sameAnswer(middle.Got, below.Got):
			below = middle
		default:
			above = middle
		}
	}
	below.ID, below.Across = below.ID+"-step", &above
	return []fit.Answer{below}
}
