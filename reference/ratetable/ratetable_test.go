package ratetable_test

import (
	"errors"
	"math"
	"testing"

	"github.com/dslconform/dslconform/reference"
	"github.com/dslconform/dslconform/reference/ratetable"
)

func flat(value float64) reference.Curve {
	return reference.Curve{StepHz: 2e6, Values: []float64{value, value}}
}

// quietStudy has a cable of 10 dB/km and a silent disturber, so that every figure can be worked by hand.
func quietStudy() ratetable.Study {
	return ratetable.Study{
		Cable:      flat(10),
		Disturber:  reference.Disturber{Ohm: 100, Downstream: flat(0), Upstream: flat(0)},
		NPSLDB:     50,
		FPSLDB:     51.5,
		ISDNSignal: flat(1e-7),
	}
}

func TestValue(t *testing.T) {
	const (
		down, up  = reference.Downstream, reference.Upstream
		fextShare = 126.0 / 340
	)
	for name, c := range map[string]struct {
		victim       ratetable.Victim
		direction    reference.Direction
		lengthM      float64
		pilot, round bool
		want         float64
	}{
		"ISDN has an SNR":          {victim: ratetable.ISDN, direction: down, lengthM: 2000, want: 86.0206},
		"ISDN is never rounded":    {victim: ratetable.ISDN, direction: up, pilot: true, round: true, want: 106.0206},
		"223 full tones":           {victim: "g992.1-a", direction: down, want: 223 * 8 * 4000},
		"95 full tones":            {victim: "g992.2-c-dbm", direction: down, want: 95 * 8 * 4000},
		"FBM has its share":        {victim: "g992.1-c-fbm", direction: up, want: 26 * 8 * 4000 * fextShare},
		"a long line has 4 bits":   {victim: "g992.1-a", direction: down, lengthM: 7500, want: 223 * 4 * 4000},
		"the pilot takes a tone":   {victim: "g992.1-a", direction: down, pilot: true, want: 222 * 8 * 4000},
		"from both bitmaps":        {victim: "g992.2-c-dbm", direction: down, pilot: true, want: 94 * 8 * 4000},
		"upstream has no pilot":    {victim: "g992.1-a", direction: up, pilot: true, want: 26 * 8 * 4000},
		"rounding goes down":       {victim: "g992.1-c-fbm", direction: up, round: true, want: 9 * 32000},
		"a whole step is kept":     {victim: "g992.1-c-dbm", direction: up, round: true, want: 26 * 32000},
		"a dead line has no rates": {victim: "g992.2-a", direction: up, lengthM: 10000, round: true, want: 0},
	} {
		study := quietStudy()
		study.Pilot, study.RoundRates = c.pilot, c.round
		got, err := study.Value(ratetable.Cell{LengthM: c.lengthM, Victim: c.victim, Direction: c.direction})
		if err != nil || !(math.Abs(got-c.want) < 1e-4) {
			t.Errorf("%s: got %v, %v; want %v", name, got, err, c.want)
		}
	}
}

func TestThePilotIsTone64Alone(t *testing.T) {
	study := quietStudy()
	study.Pilot = true
	loading, err := study.Load(ratetable.Cell{Victim: "g992.1-c-dbm", Direction: reference.Downstream})
	if err != nil || len(loading.Bitmaps) != 2 {
		t.Fatal(len(loading.Bitmaps), err)
	}
	for _, bitmap := range loading.Bitmaps {
		for _, tone := range bitmap.Tones {
			if (tone.Bits == 0) != (tone.Index == 64) {
				t.Errorf("%s: tone %d has %d bits", bitmap.Receiver, tone.Index, tone.Bits)
			}
		}
	}
}

func TestABadCellNamesItsField(t *testing.T) {
	for field, cell := range map[string]ratetable.Cell{
		"length_m":  {LengthM: -1, Victim: ratetable.ISDN, Direction: reference.Upstream},
		"direction": {Victim: "g992.1-a", Direction: "sideways"},
		"system":    {Victim: "vdsl", Direction: reference.Upstream},
		"annex":     {Victim: "g992.1-b", Direction: reference.Upstream},
	} {
		_, err := quietStudy().Value(cell)
		var domainErr *reference.DomainError
		if !errors.As(err, &domainErr) || domainErr.Field != field {
			t.Errorf("%+v gives %v; want an error in %s", cell, err, field)
		}
	}
}

func TestParseVictim(t *testing.T) {
	for name, known := range map[string]bool{
		"isdn": true, "g992.1-a": true, "g992.2-c-fbm": true, "g992.1": false, "ISDN": false, "": false,
	} {
		victim, err := ratetable.ParseVictim(name)
		if (err == nil) != known || known && string(victim) != name {
			t.Errorf("%q gives %q, %v", name, victim, err)
		}
	}
}
