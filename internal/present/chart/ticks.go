package chart

import (
	"math"
	"strconv"

	"gonum.org/v1/plot"
)

const mostTicks = 8

// roundTicks labels the multiples of a round step, which gonum's own ticks often are not.
func roundTicks(low, high float64) []plot.Tick {
	const slack = 1e-9 // of a step: keeps a tick that lies on either end
	step := roundStep(high - low)
	first := math.Ceil(low/step - slack)
	var ticks []plot.Tick
	for i := range mostTicks + 1 {
		value := (first + float64(i)) * step
		if value <= high+step*slack {
			ticks = append(ticks, plot.Tick{Value: value, Label: strconv.FormatFloat(value, 'g', 6, 64)})
		}
	}
	return ticks
}

// roundStep is the finest of 1, 2 or 5 times a power of ten that does not crowd the axis.
func roundStep(span float64) float64 {
	power := math.Pow10(int(math.Floor(math.Log10(span / mostTicks))))
	for _, multiple := range []float64{1, 2, 5} {
		if span/(multiple*power) <= mostTicks {
			return multiple * power
		}
	}
	return 10 * power
}
