package reference

import (
	"fmt"
	"math"
)

// Curve is a quantity against frequency. Value k is at k·StepHz, and between
// two values the curve is a straight line in its own unit.
type Curve struct {
	Name   string
	StepHz float64
	Values []float64
}

// At is the curve's value at fHz, or NaN where the curve has none.
func (c Curve) At(fHz float64) float64 {
	position := fHz / c.StepHz
	if !(position >= 0 && position <= float64(len(c.Values)-1)) {
		return math.NaN()
	}
	k := int(position)
	share := position - float64(k)
	if share == 0 {
		return c.Values[k]
	}
	return c.Values[k]*(1-share) + c.Values[k+1]*share
}

func (c Curve) check(field string, topHz float64) error {
	if positive(field, c.StepHz) != nil {
		return positive(field+".step_hz", c.StepHz)
	}
	for k, value := range c.Values {
		if !isNotNegative(value) {
			return notNegative(fmt.Sprintf("%s.values[%d]", field, k), value)
		}
	}
	if math.IsNaN(c.At(topHz)) {
		return &DomainError{field + ".values", fmt.Sprintf("enough in number to reach %.10g Hz", topHz), len(c.Values)}
	}
	return nil
}
