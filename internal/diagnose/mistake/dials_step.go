package mistake

import (
	"fmt"
	"slices"
	"sync"

	"github.com/dslconform/dslconform/internal/diagnose/model"
	"github.com/dslconform/dslconform/reference"
)

// stepDials has a dial of too coarse a step for each shape of rule.
func stepDials() []*Dial {
	stepsHz := slices.Concat(
		multiples(reference.ToneSpacingHz, 2, 10),
		[]float64{1.5 * reference.ToneSpacingHz, 12e3, 12.5e3, 15e3, 25e3, 30e3, 43125},
		multiples(500, 9, 19),
		stepsOfPanels(multiples(1, 4, 72)...),
	)
	var all []*Dial
	for _, shape := range model.Shapes {
		dial := derived("3.2", "integration-step", Span{}, reference.MaxStepHz,
			"your integrals step by {value}, which misses narrow peaks; the step is at most {right}.", setRule(shape))
		dial.being(aRule)
		all = append(all, dial.in("Hz").among(stepsHz...).keyed(stepKey(shape)))
	}
	return all
}

func stepKey(shape model.Shape) string { return fmt.Sprint("integration-step-", shape) }

func setRule(shape model.Shape) func(*model.Model, float64) {
	return func(m *model.Model, stepHz float64) { m.Equaliser.Rule = model.Rule{Shape: shape, StepHz: stepHz} }
}

func stepsOfPanels(counts ...float64) []float64 {
	stepsHz := make([]float64, len(counts))
	for i, count := range counts {
		stepsHz[i] = reference.ISDNSymbolRateHz / count
	}
	return stepsHz
}

var lawfulDials = sync.OnceValue(func() map[model.Shape]*Dial {
	byShape := map[model.Shape]*Dial{}
	for _, shape := range model.Shapes {
		byShape[shape] = &Dial{kind: lawfulRule, set: setRule(shape), traits: aRule}
	}
	return byShape
})

// Lawful is a rule that the method allows, as a cause that is no mistake.
func Lawful(rule model.Rule) Cause {
	return Cause{Dial: lawfulDials()[rule.Shape], Value: rule.StepHz}
}

// UsualRules lists the lawful rules that most programs use.
func UsualRules() []Cause {
	const toneHz = reference.ToneSpacingHz
	stepsHz := slices.Concat(
		[]float64{toneHz},
		stepsOfPanels(75, 76, 80, 100, 128, 150, 160, 320),
		[]float64{toneHz / 2, toneHz / 4},
	)
	return rulesAt(stepsHz)
}

// RarerRules lists further lawful rules, down to a step of 100 Hz.
func RarerRules() []Cause {
	const toneHz = reference.ToneSpacingHz
	stepsHz := slices.Concat(
		stepsOfPanels(77, 78, 96, 120, 148, 149, 200, 256, 296, 297, 298, 300, 400, 500, 512, 640, 1000, 1024, 1280, 2000, 3200),
		[]float64{4312, 4300, 3000, 1500, toneHz / 3, toneHz / 5, toneHz / 8, toneHz / 10, toneHz / 16, toneHz / 32},
	)
	return rulesAt(stepsHz)
}

func rulesAt(stepsHz []float64) []Cause {
	var rules []Cause
	for _, stepHz := range stepsHz {
		for _, shape := range model.Shapes {
			rules = append(rules, Lawful(model.Rule{Shape: shape, StepHz: stepHz}))
		}
	}
	return rules
}
