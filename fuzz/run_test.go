package fuzz_test

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/dslconform/dslconform/fuzz"
	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
)

func TestCasesAreSpentOnWhatIsOffered(t *testing.T) {
	t.Parallel()
	const cases = 1000
	for _, ops := range [][]string{
		{protocol.OpISDNSNR, protocol.OpADSLRate}, {protocol.OpToneBits}, {protocol.OpParameters},
	} {
		var progress int
		options := fuzz.Options{Seed: 1, Cases: cases, Progress: func(asked int) { progress = asked }}
		result, err := fuzz.Run(t.Context(), offering(ops...), options)
		if err != nil || result.Passed != cases || progress != cases {
			t.Errorf("%v: %d passed, and progress reached %d; %v", ops, result.Passed, progress, err)
		}
		for _, op := range protocol.Operations() {
			refused := result.Unsupported[op.Name]
			if slices.Contains(ops, op.Name) != (refused == 0) || refused > cases/5 {
				t.Errorf("%v: %s was refused %d times", ops, op.Name, refused)
			}
		}
	}
}

func TestAnOperationOfferedInPartIsStillAsked(t *testing.T) {
	t.Parallel()
	program := protocol.Func(func(q protocol.Question) (protocol.Values, error) {
		if q.In.Text("annex") != "a" || q.In.Text("system") != "g992.2" || q.In.Text("direction") != "upstream" {
			return nil, protocol.ErrUnsupported
		}
		return golden.Reference().Answer(q)
	})
	result, err := fuzz.Run(t.Context(), program, fuzz.Options{Seed: 1, Cases: 600})
	if err != nil || result.Passed < 30 || result.Unsupported[protocol.OpADSLRate] < 500 {
		t.Errorf("%+v, %v", result, err)
	}
}

func TestARunThatChecksNothingIsAnError(t *testing.T) {
	for name, c := range map[string]struct {
		program protocol.Implementation
		cases   int
	}{
		"no cases":      {program: golden.Reference(), cases: 0},
		"no operations": {program: offering(), cases: 10_000},
	} {
		if _, err := fuzz.Run(t.Context(), c.program, fuzz.Options{Cases: c.cases}); !errors.Is(err, fuzz.ErrNothingChecked) {
			t.Errorf("%s: the error is %v", name, err)
		}
	}
}

func TestAnErrorOrAPanicIsAFailure(t *testing.T) {
	for want, misbehave := range map[string]func(right protocol.Values) (protocol.Values, error){
		"division by zero":    func(protocol.Values) (protocol.Values, error) { return nil, errors.New("division by zero") },
		"too late":            func(right protocol.Values) (protocol.Values, error) { return right, errors.New("too late") },
		"panic: out of range": func(protocol.Values) (protocol.Values, error) { panic("out of range") },
		"is missing":          func(protocol.Values) (protocol.Values, error) { return nil, nil },
	} {
		result, err := fuzz.Run(t.Context(), protocol.Func(func(q protocol.Question) (protocol.Values, error) {
			out, err := offering(protocol.OpFEXT).Answer(q)
			if err == nil && q.In.Number("length_m") == 0 {
				return misbehave(out)
			}
			return out, err
		}), fuzz.Options{Seed: 1, Cases: 1000})
		failure := result.Failure
		if err != nil || failure == nil || failure.Err == nil || !strings.Contains(failure.Err.Error(), want) {
			t.Errorf("%s: %v, %+v", want, err, failure)
		}
	}
}

func TestEditingTheInputsDoesNotMoveTheRightAnswer(t *testing.T) {
	storedCable := slices.Clone(golden.Curves()["pe-0.4"].Values)
	for name, edit := range map[string]func(protocol.Values){
		"a number": func(in protocol.Values) { in["length_m"] = 0.0 },
		"a curve":  func(in protocol.Values) { clear(in.Curve("cable").Values) },
	} {
		for seed := range uint64(5) {
			result, err := fuzz.Run(t.Context(), protocol.Func(func(q protocol.Question) (protocol.Values, error) {
				edit(q.In)
				return offering(protocol.OpADSLRate).Answer(q)
			}), fuzz.Options{Seed: seed, Cases: 100})
			if err != nil || result.Failure == nil || result.Failure.Want.In.Number("length_m") == 0 {
				t.Errorf("editing %s gives %+v, %v", name, result, err)
			}
		}
	}
	if !slices.Equal(golden.Curves()["pe-0.4"].Values, storedCable) {
		t.Error("a stored curve has changed")
	}
}

func TestReusingTheAnswersMapDoesNotChangeTheRecord(t *testing.T) {
	out := protocol.Values{}
	result, err := fuzz.Run(t.Context(), protocol.Func(func(protocol.Question) (protocol.Values, error) {
		out["gain"] = 2.0
		return out, nil
	}), fuzz.Options{Cases: 1})
	clear(out)
	if err != nil || result.Failure == nil || result.Failure.Got.Number("gain") != 2 {
		t.Errorf("%+v, %v", result.Failure, err)
	}
}
