package fuzz_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/dslconform/dslconform/fuzz"
	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/steps"
)

// offering answers as the reference does, but only the given operations.
func offering(ops ...string) protocol.Implementation {
	return protocol.Func(func(q protocol.Question) (protocol.Values, error) {
		if !slices.Contains(ops, q.Op) {
			return nil, protocol.ErrUnsupported
		}
		return golden.Reference().Answer(q)
	})
}

// faulty makes a program wrong in one operation, where applies is true.
func faulty(program protocol.Implementation, op string, applies func(protocol.Values) bool) protocol.Implementation {
	return protocol.Func(func(q protocol.Question) (protocol.Values, error) {
		out, err := program.Answer(q)
		if q.Op != op || !applies(q.In) {
			return out, err
		}
		for field, value := range out {
			if number, ok := value.(float64); ok {
				out[field] = number + 10 + math.Abs(number)/100
			} else {
				out[field] = value == false
			}
		}
		return out, err
	})
}

func TestAFaultInAWindowOfOnePercentIsFound(t *testing.T) {
	for _, op := range protocol.Operations() {
		for _, field := range op.In {
			if field.High == 0 {
				continue
			}
			t.Run(op.Name+"/"+field.Name, func(t *testing.T) {
				t.Parallel()
				t.Logf("found by case %d", lastCaseToFindAWindow(t, op.Name, field))
			})
		}
	}
}

func lastCaseToFindAWindow(t *testing.T, op string, field protocol.Field) int {
	program, windows := offering(op), 1
	if *long {
		program, windows = golden.Reference(), 20
	}
	random := rand.New(rand.NewPCG(3, uint64(len(t.Name()))))
	width := (field.High - field.Low) / 100
	last := 0
	for range windows {
		from := field.Low + 99*width*random.Float64()
		inside := func(in protocol.Values) bool {
			return in.Number(field.Name) > from && in.Number(field.Name) < from+width
		}
		result, err := fuzz.Run(t.Context(), faulty(program, op, inside), fuzz.Options{Seed: random.Uint64(), Cases: 10_000})
		if err != nil || result.Failure == nil || !inside(result.Failure.Want.In) {
			t.Fatalf("the window from %v: %v, %+v", from, err, result.Failure)
		}
		last = max(last, result.Failure.Case)
	}
	return last
}

func TestAFailureShrinksToRoundNumbersAndRepeats(t *testing.T) {
	wrong := faulty(offering(protocol.OpADSLRate), protocol.OpADSLRate, func(in protocol.Values) bool {
		return in.Number("length_m") > 3210 && in.Number("length_m") < 3390
	})
	first, err := fuzz.Run(t.Context(), wrong, fuzz.Options{Seed: 1, Cases: 10_000})
	if err != nil || first.Failure == nil {
		t.Fatal(err, first)
	}
	const want = `  Scenario: s
    Given a line of 3300 m
    And the cable loses a flat 10 dB/km
    And an NPSL of 50 dB
    And an FPSL of 51.5 dB
    And disturbers that are terminated in 100 Ω and not synchronous with ISDN
    And downstream they transmit nothing
    And upstream they transmit nothing
    When the downstream rate of G.992.1 Annex A is calculated
    Then the rate is 7136000 bit/s
`
	if diff := cmp.Diff(want, steps.Gherkin("s", first.Failure.Want)); diff != "" {
		t.Error(diff)
	}
	again, _ := fuzz.Run(t.Context(), wrong, fuzz.Options{Seed: 1, Cases: first.Failure.Case})
	if diff := cmp.Diff(first, again); diff != "" {
		t.Error(diff)
	}
}

func TestNoWindowOfOnePercentIsLeftUnasked(t *testing.T) {
	t.Parallel()
	type input struct{ op, field string }
	for seed := range uint64(3) {
		asked := map[input][]float64{}
		_, err := fuzz.Run(t.Context(), protocol.Func(func(q protocol.Question) (protocol.Values, error) {
			for field := range q.In {
				key := input{op: q.Op, field: field}
				asked[key] = append(asked[key], q.In.Number(field))
			}
			return golden.Reference().Answer(q)
		}), fuzz.Options{Seed: seed, Cases: 10_000})
		if err != nil {
			t.Fatal(err)
		}
		for _, op := range protocol.Operations() {
			for _, field := range op.In {
				for _, window := range unaskedWindows(field, asked[input{op: op.Name, field: field.Name}]) {
					t.Errorf("seed %d: %s is asked no %s in %v", seed, op.Name, field.Name, window)
				}
			}
		}
	}
}

// unaskedWindows lists the gaps of over 1 % of a field's usual range, or of its decades.
func unaskedWindows(field protocol.Field, asked []float64) [][2]float64 {
	values := append(asked, field.Low, field.High)
	slices.Sort(values)
	spansDecades := field.Low > 0 && field.High > 1000*field.Low
	var windows [][2]float64
	for i, to := range values[1:] {
		from := values[i]
		inRange := from >= field.Low && to <= field.High
		wide := to-from > (field.High-field.Low)/100
		wideByDecade := spansDecades && to/from > math.Pow(field.High/field.Low, 0.01)
		if inRange && (wide || wideByDecade) {
			windows = append(windows, [2]float64{from, to})
		}
	}
	return windows
}
