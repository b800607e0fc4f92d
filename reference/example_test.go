package reference_test

import (
	"fmt"

	"github.com/dslconform/dslconform/reference"
	"github.com/dslconform/dslconform/reference/linedata"
)

func ExampleNEXT() {
	noise, _ := reference.NEXT(reference.Coupling{PSDWPerHz: reference.FromDBm(-40), FHz: 160e3, VictimOhm: 100, DisturberOhm: 100}, 50)
	fmt.Printf("%.1f dBm/Hz\n", reference.ToDBm(noise))
	// Output: -90.0 dBm/Hz
}

func ExampleADSLRate() {
	cable, _, _ := linedata.Cable("pe-0.4")
	disturber, _, _ := linedata.Disturber("tcm-isdn")
	loop := reference.Loop{Direction: reference.Downstream, LengthM: 3750, NPSLDB: 50, FPSLDB: 51.5, Cable: cable, Disturber: disturber}
	fmt.Println(reference.ADSLRate(loop, reference.G9921, reference.AnnexA))

	loop.LengthM = -1
	_, err := reference.ADSLRate(loop, reference.G9921, reference.AnnexA)
	fmt.Println(err)
	// Output:
	// 72000 <nil>
	// length_m must be finite and 0 or more, not -1
}
