package explain

import (
	"math"
	"slices"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/diagnose/fit"
	"github.com/dslconform/dslconform/internal/diagnose/lists"
	"github.com/dslconform/dslconform/internal/diagnose/word"
	"github.com/dslconform/dslconform/internal/files/language"
)

// branch names the choices, such as an annex, outside which every answer is right, and leaves those answers out.
func (f facts) branch() (conditions []language.Text, within facts) {
	for _, field := range f.op.In {
		if field.Kind != protocol.Flag && field.Choices == nil || len(f.wrong) < fewestForATerm {
			continue
		}
		var values []string
		for _, t := range f.wrong {
			values = lists.AppendNew(values, field.Format(t.In[field.Name]))
		}
		inside := lists.Keep(f.right, func(t *fit.Trial) bool { return slices.Contains(values, field.Format(t.In[field.Name])) })
		if len(f.right)-len(inside) >= fewestForATerm {
			slices.Sort(values)
			conditions, f.right = append(conditions, language.Sprintf(word.InputIs, field.Name, word.Either(values))), inside
		}
	}
	return conditions, f
}

// region says where the failures lie, among the questions that were asked.
func (f facts) region() language.Text {
	conditions, within := f.branch()
	if where := within.narrowestInput(); !where.IsZero() {
		conditions = append(conditions, where)
	}
	if conditions == nil {
		return language.Text{}
	}
	return language.Sprintf(word.FailsOnlyWhere, language.List(conditions))
}

// narrowestInput names the range of one input that holds every wrong answer and the
// fewest right ones. Most answers inside must be wrong, and most right ones outside.
func (f facts) narrowestInput() language.Text {
	if min(len(f.right), len(f.wrong)) < fewestForAPattern {
		return language.Text{}
	}
	best, fewest := language.Text{}, min(len(f.right)/2, len(f.wrong))+1
	for _, field := range f.op.In {
		describe := f.oneValue
		if field.Kind == protocol.Number || field.Kind == protocol.Count {
			describe = f.oneRange
		}
		where, rightInside := describe(field)
		if rightInside < fewest && !f.onlyZeroOutside(field, rightInside) {
			best, fewest = where, rightInside
		}
	}
	return best
}

// onlyZeroOutside is for an input that, at zero, hides any fault.
func (f facts) onlyZeroOutside(field protocol.Field, rightInside int) bool {
	atZero := lists.Keep(f.right, func(t *fit.Trial) bool { return t.In[field.Name] == 0.0 })
	return len(f.right)-rightInside == len(atZero)
}

func (f facts) oneValue(field protocol.Field) (where language.Text, rightInside int) {
	value := field.Format(f.wrong[0].In[field.Name])
	same := func(t *fit.Trial) bool { return field.Format(t.In[field.Name]) == value }
	if !lists.Every(f.wrong, same) {
		return where, len(f.right)
	}
	return language.Sprintf(word.InputIs, field.Name, value), len(lists.Keep(f.right, same))
}

func (f facts) oneRange(field protocol.Field) (where language.Text, rightInside int) {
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
		where = language.Sprintf(word.InputIs, field.Name, field.Format(low))
	case above == nil && below != nil:
		where = language.Sprintf(word.InputAbove, field.Name, field.Format(slices.Max(below)))
	case below == nil && above != nil:
		where = language.Sprintf(word.InputBelow, field.Name, field.Format(slices.Min(above)))
	default:
		where = language.Sprintf(word.InputFromTo, field.Name, field.Format(low), field.Format(high))
	}
	return where, len(f.right) - len(below) - len(above)
}
