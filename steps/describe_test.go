package steps

import (
	"testing"

	"github.com/dslconform/dslconform/golden/protocol"
)

func TestADifferenceIsGivenInTheUnitThatExplainsIt(t *testing.T) {
	for _, c := range []struct {
		field     protocol.Field
		want, got float64
		text      string
	}{
		{field: protocol.Field{Name: "gain"}, want: 1, got: 0.1, text: "20 dB low"},
		{field: protocol.Field{Name: "gain"}, want: 0, got: 0.1, text: "0.1 high"},
		{field: protocol.Field{Name: "power_gain"}, want: 1, got: 0.1, text: "10 dB low"},
		{field: protocol.Field{Unit: "W/Hz"}, want: 1e-12, got: 2e-12, text: "3.01 dB high"},
		{field: protocol.Field{Unit: "W/Hz"}, want: 1e-12, got: 0, text: "1e-12 W/Hz low"},
		{field: protocol.Field{Unit: "dBm/Hz"}, want: -40, got: -38, text: "2 dB high"},
		{field: protocol.Field{Unit: "bit/s"}, want: 40e3, got: 8e3, text: "32000 bit/s low (8 bits a symbol)"},
	} {
		if got := withDifference(c.field, c.want, c.got).String(); got != c.field.Format(c.got)+", which is "+c.text {
			t.Errorf("%v for %v: %q", c.got, c.want, got)
		}
	}
}
