package working

import (
	"math"

	"github.com/dslconform/dslconform/reference"
)

// lookUp reads a curve that the file does not have. A working may read it at the tone or at its own frequency.
func (c *calculation) lookUp(curve reference.Curve) span {
	value := curveAt(curve, c.row.fHz)
	written, found := c.fromFile(frequency)
	isOnTheTone := !c.isISDN() && written.overlaps(exactly(c.row.fHz).toSixDigits())
	if !found || !written.isKnown() || isOnTheTone {
		return value
	}
	return value.holding(curveAt(curve, written.low)).holding(curveAt(curve, written.high))
}

// curveAt allows for any way of reading a curve between two of its values. We have it only on the tones, and
// the working may have its formula. The second differences on both sides bound the error, even at a step.
func curveAt(curve reference.Curve, fHz float64) span {
	last := len(curve.Values) - 1
	position := min(fHz/curve.StepHz, float64(last))
	value := exactly(curve.At(position * curve.StepHz))
	if math.Abs(position-math.Round(position)) < sixDigits {
		return value
	}
	secondDifference := func(k int) float64 {
		k = min(max(k, 1), last-1)
		return math.Abs(curve.Values[k-1] - 2*curve.Values[k] + curve.Values[k+1])
	}
	below := int(position)
	return value.widened((secondDifference(below) + secondDifference(below+1)) / 2)
}
