package fuzz_test

import (
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/dslconform/dslconform/fuzz"
	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/steps"
)

// faulty offers one operation, and is wrong where applies is true.
func faulty(op string, applies func(protocol.Values) bool) protocol.Implementation {
	return protocol.Func(func(q protocol.Question) (protocol.Values, error) {
		if q.Op != op {
			return nil, protocol.ErrUnsupported
		}
		out, err := golden.Reference().Answer(q)
		for field, value := range out {
			if !applies(q.In) {
				break
			}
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
				random, windows, latest := rand.New(rand.NewPCG(3, uint64(len(t.Name())))), 1, 0
				if *long {
					windows = 20
				}
				for range windows {
					width := (field.High - field.Low) / 100
					from := field.Low + 99*width*random.Float64()
					inside := func(in protocol.Values) bool {
						return in.Number(field.Name) > from && in.Number(field.Name) < from+width
					}
					result, err := fuzz.Run(t.Context(), faulty(op.Name, inside), fuzz.Options{Seed: random.Uint64(), Cases: 10_000})
					if err != nil || result.Failure == nil || !inside(result.Failure.Want.In) {
						t.Fatalf("the window from %v: %v, %+v", from, err, result.Failure)
					}
					latest = max(latest, result.Failure.Case)
				}
				t.Logf("found by case %d", latest)
			})
		}
	}
}

func TestAFailureShrinksToRoundNumbersAndRepeats(t *testing.T) {
	wrong := faulty("adsl_rate", func(in protocol.Values) bool { return in.Number("length_m") > 3210 && in.Number("length_m") < 3390 })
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

func TestAnErrorIsAFailure(t *testing.T) {
	result, err := fuzz.Run(t.Context(), protocol.Func(func(q protocol.Question) (protocol.Values, error) {
		if q.Op == "fext" && q.In.Number("length_m") == 0 {
			return nil, errors.New("division by zero")
		}
		return golden.Reference().Answer(q)
	}), fuzz.Options{Seed: 1, Cases: 10_000})
	if err != nil || result.Failure == nil || !strings.Contains(steps.Gherkin("s", result.Failure.Want), "a line of 0 m") || result.Failure.Err == nil {
		t.Errorf("%v, %+v", err, result.Failure)
	}
}

func TestNoWindowOfOnePercentIsLeftUnasked(t *testing.T) {
	t.Parallel()
	for seed := range uint64(5) {
		asked := map[[2]string][]float64{}
		_, err := fuzz.Run(t.Context(), protocol.Func(func(q protocol.Question) (protocol.Values, error) {
			for field, value := range q.In {
				if number, ok := value.(float64); ok {
					asked[[2]string{q.Op, field}] = append(asked[[2]string{q.Op, field}], number)
				}
			}
			return nil, protocol.ErrUnsupported
		}), fuzz.Options{Seed: seed, Cases: 10_000})
		if err != nil {
			t.Fatal(err)
		}
		for _, op := range protocol.Operations() {
			for _, field := range op.In {
				values := append(asked[[2]string{op.Name, field.Name}], field.Low, field.High)
				slices.Sort(values)
				for i, to := range values[1:] {
					from := values[i]
					byDecade := field.Low > 0 && field.High > 1000*field.Low && to/from > math.Pow(field.High/field.Low, 0.01)
					if from >= field.Low && to <= field.High && (byDecade || to-from > (field.High-field.Low)/100) {
						t.Errorf("seed %d: %s is asked no %s between %v and %v", seed, op.Name, field.Name, from, to)
					}
				}
			}
		}
	}
}
