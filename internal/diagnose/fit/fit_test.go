package fit

import (
	"math"
	"testing"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/diagnose/lists"
	"github.com/dslconform/dslconform/internal/diagnose/mistake"
)

func evidenceOf(t *testing.T, h mistake.Hypothesis, opName string) *Evidence {
	var answers []Answer
	for _, v := range golden.Vectors() {
		if v.Op != opName {
			continue
		}
		got, err := h.Answer(v.Question)
		if err != nil {
			t.Fatal(err)
		}
		answers = append(answers, Answer{Question: v.Question, Got: got})
	}
	op, _ := protocol.Lookup(opName)
	return Gather(op, answers, Setting{})
}

// Otherwise a true cause could be refused, and a slightly false one bent to fit the rule.
func TestATrueCauseFitsByEveryLawfulRule(t *testing.T) {
	t.Parallel()
	cause := mistake.Find("next-exponent-2").Forms()[0]
	for _, rule := range append(lists.Spread(mistake.UsualRules(), 23), lists.Spread(mistake.RarerRules()[:48], 7)...) {
		if missed, _ := evidenceOf(t, mistake.Making(cause, rule), protocol.OpISDNSNR).Partition(mistake.Making(cause)); len(missed) > 0 {
			t.Errorf("at %v Hz it misses %s", rule.Value, missed[0].ID)
		}
	}
}

func TestBetweenIsTheRoundestNumberInside(t *testing.T) {
	for _, c := range []struct {
		low, high   float64
		logarithmic bool
		want        float64
	}{
		{1.33, 1.47, false, 1.4},
		{9.5, 9.6, false, 9.55},
		{-3, 40, false, 0},
		{-141, -129, false, -140},
		{1e-30, 1e-10, true, 1e-20},
		{4300, 4312.5, true, 4310},
	} {
		if got := between(c.low, c.high, c.logarithmic); got != c.want {
			t.Errorf("between %v and %v: got %v, want %v", c.low, c.high, got, c.want)
		}
	}
}

func TestLeastSquaresRecoversTheMultiples(t *testing.T) {
	columns := [][]float64{{1, 1, 1, math.NaN()}, {0, 1, 2, math.NaN()}}
	got := leastSquares(columns, []float64{3, 1, -1, 7}, []float64{1, 5, 2, 1})
	if math.Abs(got[0]-3) > 1e-6 || math.Abs(got[1]+2) > 1e-6 {
		t.Errorf("got %v, want 3 and -2", got)
	}
}

func TestASearchKeepsToItsEffort(t *testing.T) {
	e := evidenceOf(t, mistake.Making(mistake.Find("gap-of-9.8").Forms()[0]), protocol.OpSNRGap)
	if _, found := e.Search(t.Context(), nil, 0); found {
		t.Error("a cause is found with no effort")
	}
	if h, found := e.Search(t.Context(), nil, 1e6); !found || h[0].Name() != "gap-of-9.8" {
		t.Errorf("got %v", h)
	}
}
