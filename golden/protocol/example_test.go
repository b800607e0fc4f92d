package protocol_test

import (
	"fmt"

	"github.com/dslconform/dslconform/golden/protocol"
)

func ExampleFunc() {
	mine := protocol.Func(func(q protocol.Question) (protocol.Values, error) {
		if q.Op != protocol.OpAnnexARate {
			return nil, protocol.ErrUnsupported
		}
		return protocol.Values{"rate_bps": 4000 * q.In.Number("bits")}, nil
	})
	op, _ := protocol.Lookup(protocol.OpAnnexARate)
	question, _ := op.Question(protocol.Values{"bits": 100.0})
	fmt.Println(mine.Answer(question))
	// Output: map[rate_bps:400000] <nil>
}

func ExampleFormulas() {
	mine := protocol.Formulas{
		SNRGap: func(codingGainDB, marginDB float64) (float64, error) {
			return 9.75 - codingGainDB + marginDB, nil
		},
	}
	for _, question := range []protocol.Question{
		{Op: protocol.OpSNRGap, In: protocol.Values{"coding_gain_db": 3, "margin_db": 6}},
		{Op: protocol.OpSNRGap, In: protocol.Values{"coding_gain_db": 3}},
		{Op: protocol.OpTruncate, In: protocol.Values{"capacity_bits": 2.5}},
	} {
		fmt.Println(mine.Answer(question))
	}
	// Output:
	// map[gap_db:12.75] <nil>
	// map[] the field "margin_db" is missing
	// map[] unsupported
}
