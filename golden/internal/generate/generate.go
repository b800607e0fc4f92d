// Package generate makes the golden vectors and their schemas. Only tests
// import it: they compare what it makes with the stored files.
package generate

import (
	"fmt"
	"maps"
	"math"
	"strconv"
	"strings"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
)

type values = protocol.Values

// Vectors makes every vector. An id, once released, keeps its inputs: add
// cases, and never edit one.
func Vectors() ([]golden.Vector, error) {
	s := &set{}
	for _, add := range []func(*set){
		filterVectors, gapVectors, lineGainVectors, crosstalkVectors, noiseVectors,
		capacityVectors, truncationVectors, loadVectors, rateVectors, verdictVectors, tableVectors,
		realisticLoops, madeUpLoops, loopEdges, mixedLoops, neighbours,
		isdnShapes, isdnBandEdges, isdnLevels, isdnPeaks, isdnNotches, knifeEdges,
		formulaGuards, isdnGuards, adslGuards, walks, emptyTones,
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
	return group{set: s, name: name, clause: clause, reason: reason}
}

// add adds the vector op/group/label. Later inputs replace earlier ones.
func (g group) add(opName, label string, inputs ...values) {
	id := opName + "/" + g.name + "/" + label
	vector, err := answered(opName, merge(inputs...))
	if err != nil {
		g.set.err = fmt.Errorf("%s: %w", id, err)
		return
	}
	vector.ID, vector.Clause, vector.Reason = id, g.clause, g.reason
	g.set.vectors = append(g.set.vectors, vector)
}

func answered(opName string, in values) (golden.Vector, error) {
	op, _ := protocol.Lookup(opName)
	question, err := op.Question(in)
	if err != nil {
		return golden.Vector{}, err
	}
	return golden.Expect(question)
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

func toDecimals(number float64, decimals int) float64 {
	scale := math.Pow10(decimals)
	return math.Round(number*scale) / scale
}

// must is for calls whose arguments are constants of this package.
func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}
