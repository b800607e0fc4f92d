package fuzz

import (
	"context"
	"fmt"
	"math"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/reference"
)

// shrinkBudget matters only when each try costs a time-out or a slow restart.
const shrinkBudget = 20 * time.Second

// shrink replaces one input at a time by a simpler one, for as long as the
// question still fails in the same way.
func shrink(ctx context.Context, implementation protocol.Implementation, d draft, failure *Failure) *Failure {
	s := shrinker{implementation: implementation, draft: d, failure: failure}
	inBudget, cancel := context.WithTimeout(ctx, shrinkBudget)
	defer cancel()
	for improved := true; improved; {
		improved = false
		for _, field := range d.op.In {
			for _, value := range simpler(field, s.draft.in[field.Name]) {
				if inBudget.Err() != nil {
					return s.failure
				}
				if s.adopt(ctx, s.draft.with(field.Name, value)) {
					improved = true
					break
				}
			}
		}
	}
	return s.failure
}

// shrinker holds the simplest failing question so far.
type shrinker struct {
	implementation protocol.Implementation
	draft          draft
	failure        *Failure
	tries          int
}

// adopt takes a candidate that fails in the same way: with an error, or with a wrong answer.
func (s *shrinker) adopt(ctx context.Context, candidate draft) bool {
	s.tries++
	failure, _ := candidate.try(s.implementation, fmt.Sprint("shrunk-", s.tries))
	if failure == nil || ctx.Err() != nil {
		return false
	}
	if (failure.Err == nil) != (s.failure.Err == nil) {
		return false
	}
	s.draft, s.failure = candidate, failure
	return true
}

// simpler lists values that are strictly simpler than value, simplest first.
func simpler(field protocol.Field, value any) []any {
	var candidates []any
	switch value := value.(type) {
	case bool:
		candidates = []any{false, value}
	case string:
		candidates = []any{field.Choices[0], value}
	case float64:
		for _, number := range rounder(value, field.Edges...) {
			candidates = append(candidates, number)
		}
	case reference.Curve:
		candidates = plainCurves(field)
	case []golden.Corner:
		candidates = append(plainCurves(field), simplerCorners(value)...)
	}
	// What comes after the value itself is no simpler than it.
	same := slices.IndexFunc(candidates, func(candidate any) bool { return reflect.DeepEqual(candidate, value) })
	if same >= 0 {
		return candidates[:same]
	}
	return candidates
}

// rounder lists favourites, and then value to fewer digits, rounded each way.
func rounder(value float64, favourites ...float64) []float64 {
	// Past the first three, edges are extremes and not plain values.
	numbers := slices.Clone(favourites[:min(len(favourites), 3)])
	for digits := 1; digits < 9 && digits < digitsOf(value); digits++ {
		unit := math.Pow10(int(math.Floor(math.Log10(math.Abs(value)))) + 1 - digits)
		numbers = append(numbers, golden.Round(math.Floor(value/unit)*unit), golden.Round(math.Ceil(value/unit)*unit))
	}
	return numbers
}

// digitsOf counts a number's significant digits.
func digitsOf(value float64) int {
	mantissa, _, _ := strings.Cut(strconv.FormatFloat(math.Abs(value), 'e', -1, 64), "e")
	return len(strings.Replace(mantissa, ".", "", 1))
}

func plainCurves(field protocol.Field) []any {
	if field.Unit == "dB/km" {
		return []any{[]golden.Corner{{Level: 10}}, []golden.Corner{{Level: 20}}}
	}
	if field.Name == "signal" {
		return []any{[]golden.Corner{{Level: -40}}}
	}
	return []any{[]golden.Corner(nil), []golden.Corner{{Level: -40}}}
}

func simplerCorners(corners []golden.Corner) []any {
	var candidates []any
	for i := range corners {
		if len(corners) > 1 {
			candidates = append(candidates, slices.Delete(slices.Clone(corners), i, i+1))
		}
	}
	for i, corner := range corners {
		for _, level := range rounder(corner.Level) {
			rounded := slices.Clone(corners)
			rounded[i].Level = level
			candidates = append(candidates, rounded)
		}
	}
	return candidates
}
