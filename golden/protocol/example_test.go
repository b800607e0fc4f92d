package protocol_test

import (
	"fmt"

	"github.com/dslconform/dslconform/golden/protocol"
)

func ExampleFunc() {
	mine := protocol.Func(func(q protocol.Question) (protocol.Values, error) {
		if q.Op != "annex_a_rate" {
			return nil, protocol.ErrUnsupported
		}
		return protocol.Values{"rate_bps": 4000 * q.In.Number("bits")}, nil
	})
	op, _ := protocol.Lookup("annex_a_rate")
	question, _ := op.Question(protocol.Values{"bits": 100.0})
	fmt.Println(mine.Answer(question))
	// Output: map[rate_bps:400000] <nil>
}
