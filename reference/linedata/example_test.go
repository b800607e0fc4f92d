package linedata_test

import (
	"fmt"

	"github.com/dslconform/dslconform/reference/linedata"
)

func ExampleCable() {
	cable, status, _ := linedata.Cable("pe-0.4")
	fmt.Printf("%.1f dB/km, unconfirmed: %v\n", cable.At(160e3), status.Unconfirmed)
	// Output: 11.3 dB/km, unconfirmed: true
}
