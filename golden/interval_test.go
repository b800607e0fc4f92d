package golden_test

import (
	"math"
	"testing"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
)

func TestWhatIsAccepted(t *testing.T) {
	byID := map[string]golden.Vector{}
	for _, v := range golden.Vectors() {
		byID[v.ID] = v
	}
	for _, c := range []struct {
		id, field         string
		accepted, refused []any
	}{
		{"snr_gap/grid/c3_m6", "gap_db", []any{12.75, 12.7501}, []any{12.7502, math.NaN(), "12.75", nil}},
		{"next/spectrum/0w", "noise_w_per_hz", []any{0.0}, []any{1e-300}},
		{"line_gain/long/20000m", "power_gain", []any{2.61818e-55}, []any{0.0, 2.619e-55}},
		{"filter/roll-off/320000hz", "gain", []any{0.0, 1e-16}, []any{1e-6}},
		{"truncate/edge/2", "bits", []any{2.0}, []any{0.0, 2.00001}},
		{"tone_bits/on/2", "bits", []any{0.0, 2.0}, []any{1.0, 3.0}},
		{"tone_bits/on/5", "bits", []any{4.0, 5.0}, []any{4.5, 6.0}},
		{"isdn_verdict/edge/26.46db", "compatible", []any{true}, []any{false, 1.0, nil}},
		{"isdn_snr/tcm-isdn/isdn_downstream_1000m", "snr_db", []any{60.146, 60.14, 60.15}, []any{60.139, 60.151}},
		{"annex_c_rate/c-dbm/next3_fext5", "rate_bps", []any{14964.706, 14964.0, 14965.0}, []any{14963.9, 14965.1}},
		{"annex_a_rate/bits/0", "rate_bps", []any{0.0}, []any{-1.0, 1e-9}},
	} {
		for want, answers := range map[bool][]any{true: c.accepted, false: c.refused} {
			for _, answer := range answers {
				out := protocol.Values{c.field: answer}
				quick, _ := golden.Accepts(byID[c.id].Question, out)
				if byID[c.id].Accepts(out) != want || quick != want {
					t.Errorf("%s: accepting %v should be %v; the value is %v", c.id, answer, want, byID[c.id].Out)
				}
			}
		}
	}
}
