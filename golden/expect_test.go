package golden_test

import (
	"strings"
	"testing"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
)

func TestExpectReadsEveryKindOfNumber(t *testing.T) {
	for _, in := range []protocol.Values{
		{"coding_gain_db": 3, "margin_db": 6},
		{"coding_gain_db": int64(3), "margin_db": uint8(6)},
		{"coding_gain_db": float32(3), "margin_db": 6.0},
	} {
		vector, err := golden.Expect(protocol.Question{Op: protocol.OpSNRGap, In: in})
		if err != nil || vector.Out["gap_db"] != 12.75 {
			t.Errorf("%#v gives %v, %v", in, vector.Out, err)
		}
	}
}

func TestAQuestionThatCannotBeJudgedIsAnError(t *testing.T) {
	for _, c := range []struct {
		op   string
		in   protocol.Values
		want string
	}{
		{op: protocol.OpSNRGap, want: `"coding_gain_db" is missing`},
		{op: protocol.OpSNRGap, in: protocol.Values{"coding_gain_db": 3, "margin": 6}, want: `"margin_db" is missing`},
		{op: protocol.OpSNRGap, in: protocol.Values{"coding_gain_db": "3", "margin_db": 6}, want: `is "3", not a number`},
		{op: protocol.OpSNRGap, in: protocol.Values{"coding_gain_db": nil, "margin_db": 6}, want: "is null, not a number"},
		{op: protocol.OpTruncate, in: protocol.Values{"capacity_bits": -1}, want: "capacity_bits must be"},
		{op: protocol.OpCrosstalkLoss, in: protocol.Values{"placement": "anywhere"}, want: "placement must be"},
		{op: "snr-gap", want: "unsupported"},
	} {
		q := protocol.Question{Op: c.op, In: c.in}
		_, expectErr := golden.Expect(q)
		accepted, acceptsErr := golden.Accepts(q, protocol.Values{"gap_db": 9.75})
		for _, err := range []error{expectErr, acceptsErr} {
			if accepted || err == nil || !strings.Contains(err.Error(), c.want) {
				t.Errorf("%s of %v: %v, %v; want %q", c.op, c.in, accepted, err, c.want)
			}
		}
	}
}

func TestTheReferenceMeetsEveryVector(t *testing.T) {
	for _, v := range golden.Vectors() {
		out, err := golden.Reference().Answer(v.Question)
		if err != nil || !v.Accepts(out) {
			t.Errorf("%s: got %v, %v; want %v", v.ID, out, err, v.Out)
		}
	}
}
