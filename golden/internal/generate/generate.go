// Package generate makes the golden vectors and their schemas. Only tests
// import it: they compare what it makes with the stored files.
package generate

import (
	"fmt"
	"maps"
	"math"
	"math/rand/v2"
	"strconv"
	"strings"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/reference"
)

type values = protocol.Values

// Vectors makes every vector. An id, once released, keeps its inputs: add
// cases, and never edit one.
func Vectors() ([]golden.Vector, error) {
	s := &set{}
	for _, add := range []func(*set){
		filterVectors, gapVectors, lineGainVectors, crosstalkVectors, noiseVectors,
		capacityVectors, truncationVectors, rateVectors, verdictVectors, tableVectors,
		realisticLoops, madeUpLoops, loopEdges, mixedLoops, neighbours, isdnShapes, isdnPeaks, knifeEdges,
		isdnNotches, formulaGuards, isdnGuards, adslGuards,
	} {
		add(s)
	}
	return s.vectors, s.err
}

type set struct {
	vectors []golden.Vector
	err     error
}

// group is vectors that share a clause and a reason.
type group struct {
	set                  *set
	name, clause, reason string
}

func (s *set) group(name, clause, reason string) group {
	return group{s, name, clause, reason}
}

// add adds the vector op/group/label. Later inputs replace earlier ones.
func (g group) add(opName, label string, inputs ...values) {
	op, _ := protocol.Lookup(opName)
	question, err := op.Question(merge(inputs...))
	question.ID = opName + "/" + g.name + "/" + label
	var vector golden.Vector
	if err == nil {
		vector, err = golden.Expect(question)
	}
	if err != nil {
		g.set.err = fmt.Errorf("%s: %w", question.ID, err)
		return
	}
	vector.Clause, vector.Reason = g.clause, g.reason
	g.set.vectors = append(g.set.vectors, vector)
}

// merge also rounds the numbers as they will be stored.
func merge(inputs ...values) values {
	merged := values{}
	for _, in := range inputs {
		maps.Copy(merged, in)
	}
	for name, value := range merged {
		switch number := value.(type) {
		case int:
			merged[name] = float64(number)
		case float64:
			merged[name] = golden.Round(number)
		}
	}
	return merged
}

// sweep varies one input, and names each vector for its value.
func (g group) sweep(op string, base values, field, unit string, numbers ...float64) {
	for _, number := range numbers {
		g.add(op, label(number)+unit, base, values{field: number})
	}
}

// scatter adds vectors whose inputs all differ at once, from the given
// function of a seeded source.
func (g group) scatter(op string, count int, draw func(dice) values) {
	d := newDice(op + "/" + g.name)
	for i := range count {
		g.add(op, fmt.Sprintf("%02d", i+1), draw(d))
	}
}

func label(parts ...any) string {
	texts := make([]string, len(parts))
	for i, part := range parts {
		texts[i] = fmt.Sprint(part)
		if number, ok := part.(float64); ok {
			texts[i] = strings.Replace(strconv.FormatFloat(number, 'g', 9, 64), "+", "", 1)
		}
	}
	return strings.Join(texts, "_")
}

// dice draws numbers that survive a spreadsheet's display: tiny ones have
// three digits, and others at most five.
type dice struct{ source *rand.ChaCha8 }

func newDice(seedText string) dice {
	var seed [32]byte
	copy(seed[:], seedText)
	return dice{rand.NewChaCha8(seed)}
}

// below draws from the source itself, whose stream Go promises to keep.
func (d dice) below(limit int) int {
	return int(d.source.Uint64() % uint64(limit))
}

func (d dice) between(low, high, step float64) float64 {
	return low + step*float64(d.below(int(math.Round((high-low)/step))+1))
}

// decades draws from 10^low up to 10^high.
func (d dice) decades(low, high int) float64 {
	return d.between(1, 9.99, 0.01) * math.Pow10(low+d.below(high-low))
}

func pick[T any](d dice, choices ...T) T {
	return choices[d.below(len(choices))]
}

// must is for calls whose arguments are constants of this package.
func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func rounded(curve reference.Curve) reference.Curve {
	for k, value := range curve.Values {
		curve.Values[k] = golden.Round(value)
	}
	return curve
}
