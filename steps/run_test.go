package steps

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/reference"
)

func TestOutcomes(t *testing.T) {
	loaded := mustLoad(t, "Feature: f\nScenario: s\n"+gapSteps+"Then the gap is 12.75 dB\n")
	for _, c := range []struct {
		out     protocol.Values
		err     error
		outcome Outcome
		text    string
	}{
		{out: protocol.Values{"gap_db": 12.75, "extra": 1}, outcome: Passed, text: "margin_db = 6 dB"},
		{out: protocol.Values{"gap_db": 13}, outcome: Failed, text: "got     gap_db = 13 dB, which is 0.25 dB high"},
		{out: protocol.Values{"gap_db": "12.75"}, outcome: Errored, text: "not a finite number"},
		{out: protocol.Values{}, outcome: Errored, text: `"gap_db" is missing`},
		{out: protocol.Values{"gap_db": 12.75}, err: errors.New("broken"), outcome: Errored, text: "broken"},
		{err: protocol.ErrUnsupported, outcome: Unsupported, text: "unsupported"},
		{outcome: Errored, text: "panic: no answer"},
	} {
		implementation := protocol.Func(func(protocol.Question) (protocol.Values, error) {
			if c.out == nil && c.err == nil {
				panic("no answer")
			}
			return c.out, c.err
		})
		check := runLoaded(t, implementation, loaded)[0]
		if check.Outcome != c.outcome || !strings.Contains(check.String(), c.text) {
			t.Errorf("%v, %v: got %s\n%s", c.out, c.err, check.Outcome, check)
		}
	}
}

func spoil(values protocol.Values) {
	for _, value := range values {
		if curve, isCurve := value.(reference.Curve); isCurve {
			clear(curve.Values)
		}
	}
	clear(values)
}

func spoilCheck(check Check) {
	spoil(check.Want.In)
	spoil(check.Want.Out)
	spoil(check.Got)
	clear(check.Want.Accept)
	if check.Reference != nil {
		spoilCheck(Check{Want: *check.Reference})
	}
}

func fingerprint(scenarios []Scenario) string {
	var text strings.Builder
	for _, check := range checksOf(scenarios) {
		fmt.Fprintln(&text, check.Want, check.Got, check.Outcome, check.Reference)
	}
	return text.String()
}

func TestNothingThatIsHandedOutReachesTheJudgeOrALaterRun(t *testing.T) {
	own := mustLoad(t, "Feature: f\nScenario: s\n"+loopSteps+rateStep+agrees+"Then the rate is 320 kbit/s\n")
	for name, options := range map[string]Options{"suite": {Clauses: []string{"4.2", "6.1"}}, "own": {Features: own}} {
		clean, _ := Run(t.Context(), golden.Reference(), options)
		want := fingerprint(clean)

		var lastAnswer protocol.Values
		vandal := protocol.Func(func(q protocol.Question) (out protocol.Values, err error) {
			spoil(lastAnswer)
			lastAnswer, err = golden.Reference().Answer(q)
			spoil(q.In)
			return lastAnswer, err
		})
		spoiling := options
		spoiling.Preview = func(questions []protocol.Question) {
			for _, q := range questions {
				spoil(q.In)
			}
		}
		record, _ := Run(t.Context(), vandal, spoiling)
		if fingerprint(record) != want {
			t.Errorf("%s: the record was spoiled", name)
		}

		for _, check := range checksOf(record) {
			spoilCheck(check)
		}
		spoiling.Stop = func(check Check) bool {
			if check.Outcome != Passed {
				t.Errorf("%s: the judgement of %s was spoiled", name, check.Want.ID)
			}
			spoilCheck(check)
			return false
		}
		_, _ = Run(t.Context(), vandal, spoiling)
		later, _ := Run(t.Context(), golden.Reference(), options)
		if fingerprint(later) != want {
			t.Errorf("%s: a later run was spoiled", name)
		}
	}
}

func TestEachQuestionIsPreviewedAndThenAskedOnce(t *testing.T) {
	var previewed, asked []string
	recorder := protocol.Func(func(q protocol.Question) (protocol.Values, error) {
		if len(asked) >= len(previewed) {
			t.Fatalf("%s was not previewed", q.ID)
		}
		asked = append(asked, q.ID)
		return nil, protocol.ErrUnsupported
	})
	_, err := Run(t.Context(), recorder, Options{
		Select: func(id string) bool { return !strings.HasPrefix(id, protocol.OpADSLRate) },
		Preview: func(questions []protocol.Question) {
			for _, q := range questions {
				previewed = append(previewed, q.ID)
			}
		},
	})
	distinct := slices.Compact(slices.Sorted(slices.Values(asked)))
	if err != nil || !slices.Equal(previewed, asked) || len(distinct) != len(asked) || len(asked) == 0 {
		t.Errorf("%d previewed, %d asked, %d distinct: %v", len(previewed), len(asked), len(distinct), err)
	}
	if strings.HasPrefix(distinct[0], protocol.OpADSLRate) {
		t.Errorf("%s was not selected", distinct[0])
	}
}

func TestARunEndsWhenStoppedOrCancelled(t *testing.T) {
	made := 0
	scenarios, err := Run(t.Context(), golden.Reference(), Options{Stop: func(Check) bool {
		made++
		return made == 3
	}})
	if len(checksOf(scenarios)) != 3 || err != nil {
		t.Errorf("stopped after %d checks: %v", len(checksOf(scenarios)), err)
	}

	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	asked := 0
	scenarios, err = Run(ctx, protocol.Func(func(q protocol.Question) (protocol.Values, error) {
		asked++
		if asked == 3 {
			cancel()
			return nil, errors.New("killed")
		}
		return golden.Reference().Answer(q)
	}), Options{})
	if len(checksOf(scenarios)) != 2 || !errors.Is(err, context.Canceled) {
		t.Errorf("cancelled after %d checks: %v", len(checksOf(scenarios)), err)
	}
}

func TestAnUnknownClauseIsRefused(t *testing.T) {
	_, err := Run(t.Context(), golden.Reference(), Options{Clauses: []string{"9.9"}})
	if err == nil || !strings.Contains(err.Error(), `there is no clause "9.9"`) {
		t.Error(err)
	}
}
