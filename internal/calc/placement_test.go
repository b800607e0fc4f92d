package calc

import (
	"strings"
	"testing"
)

func TestAFileForAnotherPlacementIsNotUsedInSilence(t *testing.T) {
	const header, row = "length_m,victim,direction,rate_bps,placement\n", "3000,g992.1-a,downstream,320000,"
	const wide = "km,G.992.1 A DS (kbit/s)\n3,320\n"
	npslDB := 47.0
	adjacent := func(r *Request) { r.Placement = "adjacent-quad" }
	printed := outputsOf(t, calculate(t, func(r *Request) { adjacent(r); r.Lengths = []string{"3km"} }))
	const other = `names the placement "adjacent-quad", and was used for unrestricted`
	for name, c := range map[string]struct {
		contents     string
		change       func(*Request)
		fault, notes string
	}{
		"the chosen one":  {contents: header + row + "Unrestricted"},
		"chosen by flag":  {contents: header + row + "adjacent quad", change: adjacent},
		"blank":           {contents: header + row},
		"the other one":   {contents: header + row + "adjacent-quad", fault: "(cell E2): this row is for the placement adjacent-quad"},
		"in Japanese":     {contents: "収容条件,距離 (km),G.992.1 A 下り\n隣接カッド収容,3,320", fault: "--placement adjacent-quad"},
		"both":            {contents: header + row + "unrestricted\n" + row + "adjacent-quad", fault: "(cell E3): this row is for"},
		"an unknown one":  {contents: header + row + "same unit", notes: `(cell E2) names the placement "same unit"`},
		"a title":         {contents: "adjacent-quad\n" + wide, notes: other},
		"a label":         {contents: "Placement,adjacent-quad\n" + wide, notes: other},
		"calc's printout": {contents: printed["text"], notes: other},
		"calc's JSON":     {contents: printed["json"], notes: other},
		"calc's own":      {contents: printed["text"], change: adjacent},
		"custom losses": {
			contents: header + row + "unrestricted",
			change:   func(r *Request) { r.NPSLDB = &npslDB },
			notes:    `names the placement "unrestricted", and was used for custom`,
		},
	} {
		file := fileOf(t, c.contents)
		for flag, use := range map[string]func(*Request){
			"criteria": func(r *Request) { r.CriteriaFiles = []string{file} },
			"compare":  func(r *Request) { r.Compare = []string{file} },
		} {
			t.Run(name+"/"+flag, func(t *testing.T) {
				request := usual(use)
				if c.change != nil {
					c.change(&request)
				}
				table, err := Calculate(request)
				if (err != nil) != (c.fault != "") {
					t.Fatalf("got the error %v, want %q", err, c.fault)
				}
				if err != nil {
					wantText(t, err.Error(), c.fault)
					return
				}
				notes := lines(english.All(table.Notes()))
				wantText(t, notes, c.notes)
				if c.notes == "" && strings.Contains(notes, "names the placement") {
					t.Error(notes)
				}
			})
		}
	}
}
