package golden_test

import (
	"math"
	"testing"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
)

// answers is what one output may and may not be.
type answers struct {
	field             string
	accepted, refused []any
}

func (a answers) check(t *testing.T, name string, accepts func(protocol.Values) bool) {
	t.Helper()
	for _, answer := range a.accepted {
		if !accepts(protocol.Values{a.field: answer}) {
			t.Errorf("%s refuses %#v", name, answer)
		}
	}
	for _, answer := range a.refused {
		if accepts(protocol.Values{a.field: answer}) {
			t.Errorf("%s accepts %#v", name, answer)
		}
	}
}

func TestWhatIsAccepted(t *testing.T) {
	byID := map[string]golden.Vector{}
	for _, v := range golden.Vectors() {
		byID[v.ID] = v
	}
	for id, a := range map[string]answers{
		"snr_gap/grid/c3_m6": {
			field: "gap_db", accepted: []any{12.75, 12.7501, float32(12.75)}, refused: []any{12.7502, math.NaN(), "12.75", nil},
		},
		"next/spectrum/0w":          {field: "noise_w_per_hz", accepted: []any{0.0, 0}, refused: []any{1e-300, nil, false}},
		"line_gain/long/20000m":     {field: "power_gain", accepted: []any{2.61818e-55}, refused: []any{0.0, 2.619e-55}},
		"filter/roll-off/320000hz":  {field: "gain", accepted: []any{0.0, 1e-16}, refused: []any{1e-6}},
		"truncate/edge/2":           {field: "bits", accepted: []any{2.0, 2, uint8(2)}, refused: []any{0.0, 2.00001, 3}},
		"tone_bits/on/2":            {field: "bits", accepted: []any{0.0, 2.0}, refused: []any{1.0, 3.0}},
		"tone_bits/on/5":            {field: "bits", accepted: []any{4.0, 5}, refused: []any{4.5, 6}},
		"isdn_verdict/edge/26.46db": {field: "compatible", accepted: []any{true}, refused: []any{false, 1.0, nil}},
		"annex_a_rate/bits/0":       {field: "rate_bps", accepted: []any{0}, refused: []any{-1, 1e-9}},
		"annex_c_rate/c-dbm/next3_fext5": {
			field: "rate_bps", accepted: []any{14964.706, 14964, 14965}, refused: []any{14963.9, 14965.1},
		},
		"isdn_snr/tcm-isdn/isdn_downstream_1000m": {
			field: "snr_db", accepted: []any{60.146, 60.14, 60.15}, refused: []any{60.139, 60.151},
		},
	} {
		a.check(t, id, byID[id].Accepts)
		a.check(t, id+", worked out afresh,", func(out protocol.Values) bool {
			accepted, err := golden.Accepts(byID[id].Question, out)
			return accepted && err == nil
		})
	}
}

func TestTolerateAllowsForRoundingAndNoMore(t *testing.T) {
	for right, a := range map[float64]answers{
		26.463:  {field: "snr_db", accepted: []any{26.46, 26.464, float32(26.46)}, refused: []any{26.4599, 26.465, 26.47}},
		26.467:  {field: "snr_db", accepted: []any{26.46, 26.47, float32(26.47)}, refused: []any{26.45, 26.4701}},
		-26.467: {field: "snr_db", accepted: []any{-26.46, -26.47}, refused: []any{-26.45, -26.48}},
		2964.3:  {field: "rate_bps", accepted: []any{2964}, refused: []any{2963, 2965}},
		8000:    {field: "rate_bps", accepted: []any{7999, 8000}, refused: []any{7998, 8001}}, // 7999.999… is cut to 7999
		12.753:  {field: "gap_db", accepted: []any{12.7531}, refused: []any{12.75}},
	} {
		interval := golden.Tolerate(protocol.Field{Name: a.field}, right, right)
		a.check(t, a.field, func(out protocol.Values) bool { return interval.Contains(out.Number(a.field)) })
	}
}
