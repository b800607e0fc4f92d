package diagnose

import (
	"fmt"
	"math"
	"slices"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/steps"
)

// region names the range of one input that holds every wrong answer and the
// fewest right ones. Most answers inside must be wrong, and most right ones outside.
func (e *evidence) region() string {
	best, fewest := "", min(len(e.right)/2, len(e.wrong))+1
	if len(e.right) < fewestForAPattern {
		return ""
	}
	for _, field := range e.op.In {
		describe := e.oneValue
		if field.Kind == protocol.Number || field.Kind == protocol.Count {
			describe = e.oneRange
		}
		if where, rightInside := describe(field); rightInside < fewest && !e.onlyZeroOutside(field, rightInside) {
			best, fewest = where, rightInside
		}
	}
	return best
}

// onlyZeroOutside is for an input that, at zero, hides any fault.
func (e *evidence) onlyZeroOutside(field protocol.Field, rightInside int) bool {
	return len(e.right)-rightInside == count(e.right, func(c steps.Check) bool { return c.Want.In[field.Name] == 0.0 })
}

func (e *evidence) oneValue(field protocol.Field) (where string, rightInside int) {
	value := field.Format(e.wrong[0].Want.In[field.Name])
	same := func(c steps.Check) bool { return field.Format(c.Want.In[field.Name]) == value }
	if count(e.wrong, same) < len(e.wrong) {
		return "", len(e.right)
	}
	return fmt.Sprintf("where %s is %s", field.Name, value), count(e.right, same)
}

func (e *evidence) oneRange(field protocol.Field) (where string, rightInside int) {
	low, high := math.Inf(1), math.Inf(-1)
	for _, c := range e.wrong {
		low, high = min(low, c.Want.In.Number(field.Name)), max(high, c.Want.In.Number(field.Name))
	}
	var below, above []float64
	for _, c := range e.right {
		if value := c.Want.In.Number(field.Name); value < low {
			below = append(below, value)
		} else if value > high {
			above = append(above, value)
		}
	}
	rightInside = len(e.right) - len(below) - len(above)
	switch {
	case low == high:
		where = field.Format(low)
	case above == nil && below != nil:
		where = "above " + field.Format(slices.Max(below))
	case below == nil && above != nil:
		where = "below " + field.Format(slices.Min(above))
	default:
		where = "from " + field.Format(low) + " to " + field.Format(high)
	}
	return fmt.Sprintf("where %s is %s", field.Name, where), rightInside
}

func count(checks []steps.Check, matches func(steps.Check) bool) int {
	number := 0
	for _, check := range checks {
		if matches(check) {
			number++
		}
	}
	return number
}
