package ratetable_test

import (
	"fmt"

	"github.com/dslconform/dslconform/reference"
	"github.com/dslconform/dslconform/reference/linedata"
	"github.com/dslconform/dslconform/reference/ratetable"
)

func ExampleStudy() {
	study := ratetable.Study{NPSLDB: 50, FPSLDB: 51.5}
	study.Cable, _, _ = linedata.Cable("pe-0.4")
	study.Disturber, _, _ = linedata.Disturber("tcm-isdn")
	study.ISDNSignal, _ = linedata.ISDNSignal()
	pilot, modem := study, study
	pilot.Pilot, modem.Pilot, modem.RoundRates = true, true, true

	for _, victim := range ratetable.Victims() {
		cell := ratetable.Cell{LengthM: 500, Victim: victim, Direction: reference.Downstream}
		method, _ := study.Value(cell)
		withPilot, _ := pilot.Value(cell)
		rounded, _ := modem.Value(cell)
		fmt.Printf("%-12s %7.0f %7.0f %7.0f\n", victim, method, withPilot, rounded)
	}
	// Output:
	// isdn              63      63      63
	// g992.1-a     7136000 7104000 7104000
	// g992.1-c-dbm 7136000 7104000 7104000
	// g992.1-c-fbm 2644518 2632659 2624000
	// g992.2-a     3040000 3008000 3008000
	// g992.2-c-dbm 3040000 3008000 3008000
	// g992.2-c-fbm 1126588 1114729 1088000
}

func ExampleParseVictim() {
	victim, _ := ratetable.ParseVictim("g992.2-c-fbm")
	fmt.Println(victim.ADSL())
	_, err := ratetable.ParseVictim("vdsl")
	fmt.Println(err != nil)
	// Output:
	// g992.2 c-fbm
	// true
}
