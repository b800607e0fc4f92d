package linedata_test

import (
	"math"
	"strings"
	"testing"

	"github.com/dslconform/dslconform/reference"
	"github.com/dslconform/dslconform/reference/linedata"
)

func TestAttenuation(t *testing.T) {
	tones := []int{0, 6, 32, 128, 256}
	for name, want := range map[string][]float64{
		"pe-0.4": {0, 7.501, 10.909, 18.896, 27.291},
		"awg26":  {0, 7.760, 11.503, 18.837, 26.753},
	} {
		cable, status, err := linedata.Cable(name)
		if err != nil || status.Unconfirmed != (name == "pe-0.4") {
			t.Fatal(name, status, err)
		}
		for i, tone := range tones {
			if !(math.Abs(cable.Values[tone]-want[i]) <= 0.0005) {
				t.Errorf("%s, tone %d: got %v dB/km, want %v", name, tone, cable.Values[tone], want[i])
			}
		}
	}
}

func TestSpectra(t *testing.T) {
	for _, c := range []struct {
		name        string
		synchronous bool
		tone        int
		down, up    float64 // dBm/Hz
	}{
		{"g992.1", false, 0, -101, -101},
		{"g992.1", false, 32, -47.682, -38}, // a band includes its upper edge
		{"g992.1-fbm", true, 64, -40, -86},
		{"g992.1-overlapped", false, 7, -40, -38},
		{"g992.2", false, 128, -40, -93.5},
		{"g992.2", false, 192, -61.059, -93.5},
		{"g992.2", false, 256, -68.5, -93.5},
		{"tcm-isdn", true, 37, -33.837, -33.837},
	} {
		d, status, err := linedata.Disturber(c.name)
		if err != nil || !status.Unconfirmed || d.Synchronous != c.synchronous {
			t.Fatal(c.name, status, err)
		}
		down, up := reference.ToDBm(d.Downstream.Values[c.tone]), reference.ToDBm(d.Upstream.Values[c.tone])
		if !(math.Abs(down-c.down) <= 0.001 && math.Abs(up-c.up) <= 0.001) {
			t.Errorf("%s, tone %d: got %v and %v dBm/Hz", c.name, c.tone, down, up)
		}
	}
}

func TestUnknownNamesListTheKnown(t *testing.T) {
	_, _, cableErr := linedata.Cable("rope")
	_, _, disturberErr := linedata.Disturber("vdsl")
	if cableErr == nil || disturberErr == nil || !strings.Contains(cableErr.Error(), "awg26") || !strings.Contains(disturberErr.Error(), "g992.2") {
		t.Error(cableErr, disturberErr)
	}
}
