package working

import (
	"math"

	"github.com/dslconform/dslconform/reference"
)

// curveErrorDB allows for a cable or a spectrum that was exported with three decimals. It is in dB/km for a cable.
const curveErrorDB = 0.0005

func (c *calculation) lookUpCable() span { return c.lookUp(c.study.Cable).widened(curveErrorDB) }

func (c *calculation) lookUpSpectrum(curve reference.Curve) span {
	return c.lookUp(curve).times(span{reference.FromDB(-curveErrorDB), 1, reference.FromDB(curveErrorDB)})
}

// lookUp reads a curve that the file does not have. A working may read it at the tone, or at its own frequency.
//
// We have a curve only on the tones, and the working may have its formula. Between two tones, the second
// differences there bound the error of a straight line, even if the curve has a step.
func (c *calculation) lookUp(curve reference.Curve) span {
	written, found := c.fromFile(frequency)
	if !found || !written.isKnown() {
		written = exactly(c.row.fHz)
	}
	value := curveAt(curve, c.row.fHz, anywhere)
	if !c.isISDN() && written.overlaps(exactly(c.row.fHz).toSixDigits()) {
		return value.holding(curveAt(curve, written.mid, nearATone)) // the tone's frequency, perhaps rounded
	}
	return value.holding(curveAt(curve, written.low, anywhere)).holding(curveAt(curve, written.high, anywhere))
}

// These give the share of the second differences that is allowed, at some distance in tones from the nearest one.
func anywhere(float64) float64           { return 0.5 }
func nearATone(distance float64) float64 { return distance }

func curveAt(curve reference.Curve, fHz float64, share func(distance float64) float64) span {
	last := len(curve.Values) - 1
	position := min(fHz/curve.StepHz, float64(last))
	value := exactly(curve.At(position * curve.StepHz))
	distance := math.Abs(position - math.Round(position))
	if distance < sixDigits {
		return value
	}
	secondDifference := func(k int) float64 {
		k = min(max(k, 1), last-1)
		return math.Abs(curve.Values[k-1] - 2*curve.Values[k] + curve.Values[k+1])
	}
	below := int(position)
	return value.widened((secondDifference(below) + secondDifference(below+1)) * share(distance))
}
