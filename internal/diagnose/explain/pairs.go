package explain

import (
	"math"
	"slices"
	"strings"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/diagnose/ask"
	"github.com/dslconform/dslconform/internal/diagnose/fit"
	"github.com/dslconform/dslconform/internal/diagnose/lists"
	"github.com/dslconform/dslconform/internal/diagnose/word"
	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/reference"
)

// pairs lists trials, two by two, whose questions differ in one input alone.
func (f facts) pairs(trials []*fit.Trial, field protocol.Field) [][2]*fit.Trial {
	var pairs [][2]*fit.Trial
	first := map[string]*fit.Trial{}
	for _, t := range trials {
		var others strings.Builder
		for _, other := range f.op.In {
			if other.Name != field.Name && other.Name != ask.DisturberName {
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
	times := 0
	for _, pair := range f.pairs(f.all(), field) {
		a, b := pair[0], pair[1]
		if a.Got != b.Got {
			return 0
		}
		if a.Got != 0 && !a.Saturated && !a.Allows(a.Got+f.method[b]-f.method[a]) {
			times++
		}
	}
	if times < fewestForAPattern {
		return 0
	}
	return times
}

// ignoredInputs lists the inputs that should have changed the answer, and never did. Of a whole calculation's
// disturber, only both spectra together count: a term that is far too small hides any one of its inputs (case seed-1-49).
func (f facts) ignoredInputs() []protocol.Field {
	ignored := lists.Keep(f.op.In, func(field protocol.Field) bool { return f.timesIgnored(field) > 0 })
	isOfTheDisturber := func(field protocol.Field) bool { return strings.HasPrefix(field.Name, "disturber.") }
	spectra := lists.Keep(ignored, func(field protocol.Field) bool { return isOfTheDisturber(field) && isCurve(field) })
	return lists.Keep(ignored, func(field protocol.Field) bool {
		return !isOfTheDisturber(field) || isCurve(field) && len(spectra) == 2
	})
}

func isCurve(field protocol.Field) bool { return field.Kind == protocol.Curve }

// noEffect says in one statement which inputs never changed an answer.
func (f facts) noEffect() language.Text {
	var names []string
	ignored := f.ignoredInputs()
	for _, field := range ignored {
		names = append(names, field.Name)
	}
	ofTheNoise := []string{"length_m", "cable", "npsl_db", "fpsl_db", "disturber.downstream", "disturber.upstream"}
	switch {
	case names == nil:
		return language.Text{}
	case lists.Every(ofTheNoise, func(input string) bool { return slices.Contains(names, input) }):
		return language.Sprintf(word.NoiseHasNoEffect)
	case slices.ContainsFunc(ignored, isCurve):
		return language.Sentences(language.Sprintf(word.InputsHadNoEffect, word.Names(names)), language.Sprintf(word.BuiltIn))
	}
	return language.Sprintf(word.InputsHadNoEffect, word.Names(names))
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
func (f facts) dependence(trials []*fit.Trial) language.Text {
	// The same error is the same within six digits of a formula, or within what the integration rule changes.
	sameDB := 2e-4
	if f.op.Whole() {
		sameDB = 0.02
	}
	trials = lists.Keep(trials, func(t *fit.Trial) bool { return !math.IsNaN(f.errorOf(t)) })
	var changing, steady []string
	for _, field := range f.op.In {
		pairs := lists.Keep(f.pairs(trials, field), func(pair [2]*fit.Trial) bool { return f.method[pair[0]] != f.method[pair[1]] })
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
		return language.Text{}
	}
	return language.Sprintf(word.ErrorChangesWith, word.Names(changing), word.Names(steady))
}
