package golden

import (
	"iter"

	"github.com/dslconform/dslconform/reference"
)

// A rule's error depends on where its points fall on the curves' corners, so
// it swings with every extra step. Four tries for each step follow the swings,
// and the slack covers their tips. The swings shrink with the step, so the scan
// stops at half the coarsest step.
const (
	fewestSteps = reference.ISDNSymbolRateHz / reference.MaxStepHz
	stepsPerTry = 0.25
	slackShare  = 0.1 // of the span
)

// panelRule is the weights of a rule's equally spaced points over one panel,
// up to a common factor.
type panelRule []float64

// closedRules are the standard rules that weigh their points unevenly. Rules
// that space their points unevenly, such as Gauss's, weigh each by about its
// spacing, and so fall among these. Newton–Cotes rules of 9 points or more are
// left out: their negative weights can make a peak's power negative.
var closedRules = []panelRule{
	{1, 4, 1},                       // Simpson
	{1, 3, 3, 1},                    // Simpson's 3/8
	{7, 32, 12, 32, 7},              // Boole
	{19, 75, 50, 50, 75, 19},        // Newton–Cotes, 6 points
	{1, 5, 1, 6, 1, 5, 1},           // Weddle
	{41, 216, 27, 272, 27, 216, 41}, // Newton–Cotes, 7 points
	{751, 3577, 1323, 2989, 2989, 1323, 3577, 751},    // Newton–Cotes, 8 points
	{217, 1024, 352, 1024, 436, 1024, 352, 1024, 217}, // Romberg; further halvings move no weight by 3 %
}

// openRules are the open Newton–Cotes rules. They skip the ends of their panels,
// so their weights are half a step apart.
var openRules = []panelRule{
	{0, 2, -1, 2, 0}, // Milne
	{0, 11, 1, 1, 11, 0},
}

// integrationSpans yields ever wider spans of the SNR in dB. The last holds the
// result of every standard rule at every step that clause 3.2 allows (reading R4).
func integrationSpans(equaliser *reference.Equaliser, snrDB float64) iter.Seq2[float64, float64] {
	return func(yield func(lowDB, highDB float64) bool) {
		lowDB, highDB := snrDB, snrDB
		for steps := fewestSteps; steps < 2*fewestSteps+stepsPerTry; steps += stepsPerTry {
			for _, integrals := range byEveryRule(equaliser, reference.ISDNSymbolRateHz/steps) {
				if integrals.signal <= 0 || integrals.noise <= 0 {
					continue // this rule gives no SNR at all
				}
				ruleDB := reference.ToDB(integrals.signal / integrals.noise)
				lowDB, highDB = min(lowDB, ruleDB), max(highDB, ruleDB)
			}
			slackDB := slackShare * (highDB - lowDB)
			if !yield(lowDB-slackDB, highDB+slackDB) {
				return
			}
		}
	}
}

// sums is the two integrands, or a weighted sum of them.
type sums struct{ signal, noise float64 }

func (s sums) plus(weight float64, other sums) sums {
	return sums{signal: s.signal + weight*other.signal, noise: s.noise + weight*other.noise}
}

// byEveryRule gives the two integrals by each rule, in units of the step. The
// trapezoid rule lies between the left and right rectangles.
func byEveryRule(equaliser *reference.Equaliser, stepHz float64) []sums {
	halfSteps := sample(equaliser, stepHz/2)
	points, midpoints := everyOther(halfSteps), everyOther(halfSteps[1:])
	left, right := total(points), total(points[1:])
	integrals := []sums{left, right, total(midpoints)}
	// Steps that do not fill a panel may be taken first, which shifts every panel.
	for _, rule := range closedRules {
		for spare := range rule.steps() {
			integrals = append(integrals, trapezoids(points, spare).plus(1, rule.integrate(points[spare:])))
		}
	}
	for _, rule := range openRules {
		for spare := range rule.steps() {
			integrals = append(integrals, trapezoids(points, spare).plus(0.5, rule.integrate(halfSteps[2*spare:])))
		}
	}
	return integrals
}

// sample gives the integrands at every step below f_sym. From there on the filter makes both zero.
func sample(equaliser *reference.Equaliser, stepHz float64) []sums {
	points := make([]sums, 0, int(reference.ISDNSymbolRateHz/stepHz)+1)
	for {
		fHz := float64(len(points)) * stepHz
		if fHz >= reference.ISDNSymbolRateHz {
			return points
		}
		signal, noise := equaliser.Integrands(fHz)
		points = append(points, sums{signal: signal, noise: noise})
	}
}

func everyOther(points []sums) []sums {
	kept := make([]sums, 0, len(points)/2+1)
	for k := 0; k < len(points); k += 2 {
		kept = append(kept, points[k])
	}
	return kept
}

func total(points []sums) sums {
	var sum sums
	for _, point := range points {
		sum = sum.plus(1, point)
	}
	return sum
}

// trapezoids integrates over the first few steps.
func trapezoids(points []sums, steps int) sums {
	var sum sums
	for k := range steps {
		sum = sum.plus(0.5, points[k]).plus(0.5, points[k+1])
	}
	return sum
}

func (rule panelRule) steps() int { return len(rule) - 1 }

// integrate lays panels until the points run out. The result is in units of the points' spacing.
func (rule panelRule) integrate(points []sums) sums {
	var sum sums
	for start := 0; start < len(points); start += rule.steps() {
		for k, point := range points[start:min(start+len(rule), len(points))] {
			sum = sum.plus(rule[k], point)
		}
	}
	var panelWeight float64
	for _, weight := range rule {
		panelWeight += weight
	}
	return sums{}.plus(float64(rule.steps())/panelWeight, sum)
}
