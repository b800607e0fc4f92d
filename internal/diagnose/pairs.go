package diagnose

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/diagnose/fit"
	"github.com/dslconform/dslconform/reference"
)

// disturberName is only a label, and changes with the disturber's other fields.
const disturberName = "disturber.name"

// pairs lists trials, two by two, whose questions differ in one input alone.
func (f facts) pairs(trials []*fit.Trial, field protocol.Field) [][2]*fit.Trial {
	var pairs [][2]*fit.Trial
	first := map[string]*fit.Trial{}
	for _, t := range trials {
		var others strings.Builder
		for _, other := range f.op.In {
			if other.Name != field.Name && other.Name != disturberName {
				others.WriteString(other.Format(t.In[other.Name]) + "\n")
			}
		}
		earlier := first[others.String()]
		if earlier == nil {
			first[others.String()] = t
		} else if field.Format(earlier.In[field.Name]) != field.Format(t.In[field.Name]) {
			pairs = append(pairs, [2]*fit.Trial{earlier, t})
		}
	}
	return pairs
}

// timesIgnored counts the pairs in which an input should have changed the
// answer, if it never did. It is 0 if it did, or if there are too few to tell.
func (f facts) timesIgnored(field protocol.Field) int {
	all := f.all()
	isConstant := every(all, func(t *fit.Trial) bool { return t.Got == all[0].Got })
	if isConstant || len(f.op.Out) > 1 || field.Name == disturberName {
		return 0
	}
	times := 0
	for _, pair := range f.pairs(all, field) {
		a, b := pair[0], pair[1]
		if a.Got != b.Got {
			return 0
		}
		if a.Got != 0 && !a.Allows(a.Got+f.method[b]-f.method[a]) {
			times++
		}
	}
	if times < fewestForAPattern {
		return 0
	}
	return times
}

// errorOf is by how much an answer is off, in dB where it is a power. It is NaN where that means nothing.
func (f facts) errorOf(t *fit.Trial) float64 {
	field := f.op.Out[0]
	switch {
	case field.Unit == "dB" && t.Sharp():
		return t.Got - f.method[t]
	case (field.Unit == "W/Hz" || field.Name == "power_gain") && t.Got > 0 && f.method[t] > 0:
		return reference.ToDB(t.Got / f.method[t])
	}
	return math.NaN()
}

// dependence says which inputs change the error in dB, if some clearly do and the others clearly do not.
func (f facts) dependence(subject string, trials []*fit.Trial) string {
	sameDB := 2e-4
	if f.op.Whole() {
		sameDB = 0.02
	}
	trials = keep(trials, func(t *fit.Trial) bool { return !math.IsNaN(f.errorOf(t)) })
	var changing, steady []string
	for _, field := range f.op.In {
		pairs := keep(f.pairs(trials, field), func(pair [2]*fit.Trial) bool { return f.method[pair[0]] != f.method[pair[1]] })
		changes := slices.ContainsFunc(pairs, func(pair [2]*fit.Trial) bool {
			return math.Abs(f.errorOf(pair[0])-f.errorOf(pair[1])) > sameDB
		})
		switch {
		case changes:
			changing = append(changing, field.Name)
		case len(pairs) >= fewestForAPattern:
			steady = append(steady, field.Name)
		}
	}
	if len(changing) == 0 || len(steady) == 0 {
		return ""
	}
	return fmt.Sprintf("%s in dB changes with %s, and was the same for every %s that was tried.", subject, listed(changing), listed(steady))
}
