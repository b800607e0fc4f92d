package ask

import (
	"context"
	"math"
	"testing"
	"time"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/diagnose/lists"
	"github.com/dslconform/dslconform/internal/diagnose/mistake"
)

type running struct{ protocol.Implementation }

func (running) Stop() {}

func crookedReadingOf(t *testing.T, causes ...mistake.Cause) *Reading {
	toTwoDecimals := protocol.Func(func(q protocol.Question) (protocol.Values, error) {
		got, err := mistake.Making(causes...).Answer(q)
		return protocol.Values{"snr_db": math.Round(100*got.Number("snr_db")) / 100}, err
	})
	a := New(t.Context(), func(context.Context) (Process, error) { return running{toTwoDecimals}, nil }, time.Hour)
	defer a.Close()
	return a.CrookedReading()
}

func TestAStraightLineIsNeverCalledCrooked(t *testing.T) {
	for _, rule := range append(mistake.UsualRules(), lists.Spread(mistake.RarerRules(), 37)...) {
		if reading := crookedReadingOf(t, rule); reading != nil {
			t.Errorf("at a step of %v Hz: %+v", rule.Value, *reading)
		}
	}
	if reading := crookedReadingOf(t, mistake.Find("isdn-in-100-ohm").Forms()[0]); reading != nil {
		t.Errorf("with a wrong NEXT: %+v", *reading)
	}
}

func TestAnotherJoinIsFoundByAnyRuleThatLooksBetweenTheTones(t *testing.T) {
	for _, name := range []string{"curve-weights-swapped", "curve-not-interpolated"} {
		for _, rule := range lists.Spread(mistake.RarerRules()[:120], 11) {
			if crookedReadingOf(t, mistake.Find(name).Forms()[1], rule) == nil {
				t.Errorf("%s is not found at a step of %v Hz", name, rule.Value)
			}
		}
	}
}
