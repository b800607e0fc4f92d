package diagnose

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/diagnose/fit"
)

// branch names the choices, such as an annex, outside which every answer is right, and leaves those answers out.
func (f facts) branch() (where string, within facts) {
	var conditions []string
	for _, field := range f.op.In {
		if field.Kind != protocol.Flag && field.Choices == nil || len(f.wrong) < fewestForATerm {
			continue
		}
		var values []string
		for _, t := range f.wrong {
			values = appendNew(values, field.Format(t.In[field.Name]))
		}
		inside := keep(f.right, func(t *fit.Trial) bool { return slices.Contains(values, field.Format(t.In[field.Name])) })
		if len(f.right)-len(inside) >= fewestForATerm {
			slices.Sort(values)
			conditions, f.right = append(conditions, field.Name+" is "+strings.Join(values, " or ")), inside
		}
	}
	if conditions == nil {
		return "", f
	}
	return listed(conditions), f
}

// region names the range of one input that holds every wrong answer and the
// fewest right ones. Most answers inside must be wrong, and most right ones outside.
func (f facts) region() string {
	if len(f.right) < fewestForAPattern {
		return ""
	}
	best, fewest := "", min(len(f.right)/2, len(f.wrong))+1
	for _, field := range f.op.In {
		describe := f.oneValue
		if field.Kind == protocol.Number || field.Kind == protocol.Count {
			describe = f.oneRange
		}
		where, rightInside := describe(field)
		if rightInside < fewest && !f.onlyZeroOutside(field, rightInside) {
			best, fewest = fmt.Sprintf("where %s is %s", field.Name, where), rightInside
		}
	}
	return best
}

// onlyZeroOutside is for an input that, at zero, hides any fault.
func (f facts) onlyZeroOutside(field protocol.Field, rightInside int) bool {
	atZero := keep(f.right, func(t *fit.Trial) bool { return t.In[field.Name] == 0.0 })
	return len(f.right)-rightInside == len(atZero)
}

func (f facts) oneValue(field protocol.Field) (where string, rightInside int) {
	value := field.Format(f.wrong[0].In[field.Name])
	same := func(t *fit.Trial) bool { return field.Format(t.In[field.Name]) == value }
	if !every(f.wrong, same) {
		return "", len(f.right)
	}
	return value, len(keep(f.right, same))
}

func (f facts) oneRange(field protocol.Field) (where string, rightInside int) {
	low, high := math.Inf(1), math.Inf(-1)
	for _, t := range f.wrong {
		low, high = min(low, t.In.Number(field.Name)), max(high, t.In.Number(field.Name))
	}
	var below, above []float64
	for _, t := range f.right {
		value := t.In.Number(field.Name)
		if value < low {
			below = append(below, value)
		} else if value > high {
			above = append(above, value)
		}
	}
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
	return where, len(f.right) - len(below) - len(above)
}
