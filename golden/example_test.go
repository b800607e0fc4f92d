package golden_test

import (
	"fmt"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
)

func ExampleVectors() {
	for _, vector := range golden.Vectors() {
		if vector.ID == "snr_gap/grid/c3_m6" {
			mine := 9.8 - vector.In.Number("coding_gain_db") + vector.In.Number("margin_db")
			fmt.Println(vector.Clause, vector.Out, vector.Accepts(protocol.Values{"gap_db": mine}))
		}
	}
	// Output: 1.4 map[gap_db:12.75] false
}

func ExampleExpect() {
	vector, err := golden.Expect(protocol.Question{
		Op: protocol.OpLineGain,
		In: protocol.Values{"attenuation_db_per_km": 10, "length_m": 2000},
	})
	fmt.Println(vector.Accept["power_gain"].Low, vector.Accept["power_gain"].High, err)
	// Output: 0.0099999 0.0100001 <nil>
}
