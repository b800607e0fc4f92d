package fuzz_test

import (
	"fmt"
	"iter"
	"maps"
	"math"
	"slices"

	"gonum.org/v1/gonum/integrate/quad"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/reference"
)

// This file states the integration rules and clause 1.1 afresh, with none of
// the code that makes the intervals.

const (
	symbolRateHz = 320e3
	maxStepHz    = 4312.5
)

// node is a point at which a rule looks, with its weight.
type node struct{ at, weight float64 }

// rule is the nodes of a panel from 0 to 1, in rising order. Its weights add up to 1.
type rule []node

var (
	trapezoid = closed(1, 1)
	simpson   = closed(1, 4, 1)
)

// simpleRules are those that most programs use.
var simpleRules = map[string]rule{
	"left":      {{at: 0, weight: 1}},
	"right":     {{at: 1, weight: 1}},
	"midpoint":  {{at: 0.5, weight: 1}},
	"trapezoid": trapezoid,
	"Simpson":   simpson,
}

var rules = func() map[string]rule {
	all := map[string]rule{
		"Simpson's 3/8":     closed(1, 3, 3, 1),
		"Boole":             closed(7, 32, 12, 32, 7),
		"Newton-Cotes 6":    closed(19, 75, 50, 50, 75, 19),
		"Newton-Cotes 7":    closed(41, 216, 27, 272, 27, 216, 41),
		"Newton-Cotes 8":    closed(751, 3577, 1323, 2989, 2989, 1323, 3577, 751),
		"Weddle":            closed(1, 5, 1, 6, 1, 5, 1),
		"Hardy":             closed(28, 162, 0, 220, 0, 162, 28),
		"open, 2 points":    closed(0, 1, 1, 0),
		"Milne":             closed(0, 2, -1, 2, 0),
		"open, 4 points":    closed(0, 11, 1, 1, 11, 0),
		"Romberg 8":         romberg(8),
		"Romberg 16":        romberg(16),
		"Romberg 128":       romberg(128),
		"Lobatto 4":         symmetric([]float64{-1, -1 / math.Sqrt(5)}, 1, 5),
		"Lobatto 5":         symmetric([]float64{-1, -math.Sqrt(3.0 / 7), 0}, 9, 49, 64),
		"Clenshaw-Curtis 5": symmetric([]float64{-1, -math.Sqrt(0.5), 0}, 1, 8, 12),
	}
	for _, points := range []int{2, 3, 4, 5, 8, 16, 128} {
		all[fmt.Sprint("Gauss ", points)] = gauss(points)
	}
	maps.Copy(all, simpleRules)
	return all
}()

func normalised(r rule) rule {
	var total float64
	for _, n := range r {
		total += n.weight
	}
	for i := range r {
		r[i].weight /= total
	}
	slices.SortFunc(r, func(a, b node) int { return int(math.Copysign(1, a.at-b.at)) })
	return r
}

// closed spaces its weights evenly from one end of the panel to the other. A weight of 0 is no point.
func closed(weights ...float64) rule {
	var r rule
	for k, weight := range weights {
		if weight != 0 {
			r = append(r, node{at: float64(k) / float64(len(weights)-1), weight: weight})
		}
	}
	return normalised(r)
}

// symmetric takes the nodes from -1 to 0 of a rule that runs from -1 to 1.
func symmetric(positions []float64, weights ...float64) rule {
	var r rule
	for i, x := range positions {
		r = append(r, node{at: (1 + x) / 2, weight: weights[i]})
		if x != 0 {
			r = append(r, node{at: (1 - x) / 2, weight: weights[i]})
		}
	}
	return normalised(r)
}

func gauss(points int) rule {
	r := make(rule, points)
	for k := range r {
		r[k].at, r[k].weight = quad.Legendre{}.FixedLocationSingle(points, k, 0, 1)
	}
	return normalised(r)
}

// romberg extrapolates from the trapezoid rules of 1, 2, 4 and so on to the given number of steps.
func romberg(steps int) rule {
	var column [][]float64
	for stride := steps; stride >= 1; stride /= 2 {
		weights := make([]float64, steps+1)
		for k := 0; k < steps; k += stride {
			weights[k] += float64(stride)
			weights[k+stride] += float64(stride)
		}
		column = append(column, weights)
	}
	for factor := 4.0; len(column) > 1; factor *= 4 {
		for i, finer := range column[1:] {
			for k := range finer {
				column[i][k] = (factor*finer[k] - column[i][k]) / (factor - 1)
			}
		}
		column = column[:len(column)-1]
	}
	return closed(column[0]...)
}

// panelHz is the width of a panel whose neighbouring points are at most stepHz apart.
func (r rule) panelHz(stepHz float64) float64 {
	widestGap := 1 + r[0].at - r[len(r)-1].at
	for i, n := range r[1:] {
		widestGap = max(widestGap, n.at-r[i].at)
	}
	return stepHz / widestGap
}

// over lays panels side by side from fromHz.
func (r rule) over(fromHz, panelHz, panels float64) []node {
	var nodes []node
	for panel := range int(panels) {
		for _, n := range r {
			nodes = append(nodes, node{at: fromHz + (float64(panel)+n.at)*panelHz, weight: n.weight * panelHz})
		}
	}
	return nodes
}

// grid is a way of coping with a panel that does not divide f_sym.
type grid func(r rule, stepHz float64) []node

var grids = map[string]grid{
	"even": func(r rule, stepHz float64) []node {
		panels := math.Ceil(symbolRateHz / r.panelHz(stepHz))
		return r.over(0, symbolRateHz/panels, panels)
	},
	"overshot": func(r rule, stepHz float64) []node {
		return r.over(0, r.panelHz(stepHz), math.Ceil(symbolRateHz/r.panelHz(stepHz)))
	},
	"shortened": func(r rule, stepHz float64) []node {
		nodes, endHz := r.wholePanels(0, stepHz)
		return append(nodes, r.over(endHz, symbolRateHz-endHz, 1)...)
	},
	// What is less than a step is dropped. Steps that fill no panel are trapezoids.
	"dropped": func(r rule, stepHz float64) []node {
		nodes, endHz := r.wholePanels(0, stepHz)
		rest, _ := trapezoid.wholePanels(endHz, stepHz)
		return append(nodes, rest...)
	},
	"after a trapezoid": func(r rule, stepHz float64) []node {
		if len(r) == 1 { // rectangles leave no step over
			return r.over(0, stepHz, math.Ceil(symbolRateHz/stepHz))
		}
		nodes, endHz := r.wholePanels(stepHz, stepHz)
		rest, _ := trapezoid.wholePanels(endHz, stepHz)
		return slices.Concat(trapezoid.over(0, stepHz, 1), nodes, rest)
	},
}

// wholePanels lays as many panels as fit between fromHz and f_sym.
func (r rule) wholePanels(fromHz, stepHz float64) (nodes []node, endHz float64) {
	panelHz := r.panelHz(stepHz)
	panels := math.Floor((symbolRateHz - fromHz) / panelHz)
	return r.over(fromHz, panelHz, panels), fromHz + panels*panelHz
}

// everyWay yields the nodes of each rule on each grid at each step, with a name.
func everyWay(rules map[string]rule, stepsHz ...float64) iter.Seq2[string, []node] {
	return func(yield func(string, []node) bool) {
		for ruleName, r := range rules {
			for gridName, lay := range grids {
				for _, stepHz := range stepsHz {
					if !yield(fmt.Sprintf("%s, %s, %v Hz", ruleName, gridName, stepHz), lay(r, stepHz)) {
						return
					}
				}
			}
		}
	}
}

func straightLines(curve reference.Curve, fHz float64) float64 {
	k, share := math.Modf(fHz / curve.StepHz)
	return curve.Values[int(k)] + share*(curve.Values[int(k)+1]-curve.Values[int(k)])
}

func snrBy(nodes []node, in protocol.Values) float64 {
	return snrJoining(straightLines, nodes, in)
}

// snrJoining is clause 1.1, with at to read a curve between its values.
func snrJoining(at func(reference.Curve, float64) float64, nodes []node, in protocol.Values) float64 {
	loop, sent := in.Loop(), in.Curve("signal")
	far, near := loop.Disturber.Downstream, loop.Disturber.Upstream
	if loop.Direction == reference.Upstream {
		far, near = near, far
	}
	km := loop.LengthM / 1000
	nextShare := 110 / loop.Disturber.Ohm * math.Pow(10, -loop.NPSLDB/10)
	fextShare := 110 / loop.Disturber.Ohm * math.Pow(10, -loop.FPSLDB/10)
	if loop.Disturber.Synchronous {
		nextShare = 0
	}
	var signal, noise float64
	for _, n := range nodes {
		if n.at >= symbolRateHz {
			continue
		}
		cosine := math.Cos(math.Pi * n.at / symbolRateHz / 2)
		weight := n.weight * cosine * cosine * cosine * cosine
		loss := math.Exp(math.Ln10 * at(loop.Cable, n.at) * km / 10)
		x := n.at / 160e3
		next := nextShare * at(near, n.at) * x * math.Sqrt(x)
		fextBeforeLoss := fextShare * at(far, n.at) * km * x * x
		signal += weight * 4 * at(sent, n.at)
		noise += weight * (loss*(1e-17+next) + fextBeforeLoss)
	}
	return 10 * math.Log10(signal/noise)
}
