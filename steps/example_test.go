package steps_test

import (
	"context"
	"fmt"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/steps"
)

func ExampleRun() {
	mine := protocol.Func(func(q protocol.Question) (protocol.Values, error) {
		return protocol.Values{"gap_db": 9.8 - q.In.Number("coding_gain_db") + q.In.Number("margin_db")}, nil
	})
	scenarios, _ := steps.Run(context.Background(), mine, steps.Options{Clauses: []string{"1.4"}})
	fmt.Println(scenarios[0].Name)
	fmt.Println(scenarios[0].Checks[0])
	// Output:
	// With no coding and no margin the gap is 9.75 dB
	// inputs  coding_gain_db = 0 dB, margin_db = 0 dB
	// wanted  gap_db = 9.75 dB (from 9.7498925 to 9.7501075)
	// got     gap_db = 9.8 dB, which is 0.05 dB high
}
