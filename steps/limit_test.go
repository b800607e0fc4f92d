package steps

import (
	"strings"
	"testing"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
)

func answering(op string, out protocol.Values) protocol.Implementation {
	return changed(func(protocol.Question) (protocol.Values, error) { return out, nil }, op)
}

// The right rate is 320 kbit/s.
func TestAtLeastAndAtMost(t *testing.T) {
	for _, c := range []struct {
		limit   string
		rateBPS float64
		failure string
	}{
		{limit: "at least 0.3 Mbps", rateBPS: 320e3},
		{limit: "at least 320 kbps", rateBPS: 320e3},
		{limit: "at least 320 kbps", rateBPS: 319999.9}, // rounded, as a correct program may
		{limit: "at most 320 kbps", rateBPS: 320000.1},
		{limit: "at least 320 kbps", rateBPS: 316e3, failure: "rate_bps of at least 320000 bit/s"},
		{limit: "at most 320 kbps", rateBPS: 324e3, failure: "rate_bps of at most 320000 bit/s"},
		{limit: "at least 320000.1 bit/s", rateBPS: 320e3, failure: "the scenario's figure is wrong"},
		{limit: "at most 319999.9 bit/s", rateBPS: 320e3, failure: "the scenario's figure is wrong"},
	} {
		loaded := mustLoad(t, withLoop+"Scenario: s\n"+rateStep+"Then the rate is "+c.limit)
		check := runLoaded(t, answering(protocol.OpADSLRate, protocol.Values{"rate_bps": c.rateBPS}), loaded)[0]
		if (check.Outcome == Passed) != (c.failure == "") || !strings.Contains(check.String(), c.failure) {
			t.Errorf("%v is %s: %s\n%s", c.rateBPS, c.limit, check.Outcome, check)
		}
	}
}

func TestAVerdictAfterTheSNRChecksBothTheSNRAndTheVerdict(t *testing.T) {
	lenient := answering(protocol.OpISDNVerdict, protocol.Values{"compatible": true})
	for _, c := range []struct {
		length, verdict string
		implementation  protocol.Implementation
		want            [2]Outcome
	}{
		{"2 km", "compatible", golden.Reference(), [2]Outcome{Passed, Passed}},
		{"10 km", "not compatible", golden.Reference(), [2]Outcome{Passed, Passed}},
		{"10 km", "compatible", golden.Reference(), [2]Outcome{Failed, Failed}},
		{"2 km", "not compatible", golden.Reference(), [2]Outcome{Failed, Failed}},
		{"10 km", "not compatible", lenient, [2]Outcome{Passed, Failed}},
		{"10 km", "not compatible", answering(protocol.OpISDNSNR, protocol.Values{"snr_db": 26.46}), [2]Outcome{Failed, Passed}},
		{"2 km", "compatible", answering(protocol.OpISDNSNR, protocol.Values{"snr_db": 26.459}), [2]Outcome{Failed, Passed}},
	} {
		checks := runLoaded(t, c.implementation, mustLoad(t, withLoop+"Scenario: s\nGiven a line of "+c.length+
			"\nAnd ISDN transmits as \"tcm-isdn\"\nWhen ISDN's upstream SNR is calculated\nThen it is "+c.verdict))
		if got := [2]Outcome{checks[0].Outcome, checks[1].Outcome}; got != c.want {
			t.Errorf("%s at %s: %v\n%s\n%s", c.verdict, c.length, got, checks[0], checks[1])
		}
	}
}
