package book

import (
	"strings"
	"testing"

	"github.com/dslconform/dslconform/internal/calc"
	"github.com/dslconform/dslconform/internal/verify"
)

func TestTheTablesPageShowsItsPartsInOrder(t *testing.T) {
	for _, c := range []struct {
		name    string
		request calc.Request
		plots   int
		parts   []string
	}{
		{
			name:    "no criteria",
			request: calc.Request{Disturber: "g992.1"},
			plots:   4,
			parts: []string{
				"Disturber: g992.1", "unconfirmed data", "G.992.1 C DBM hides G.992.1 A", `<td class="failed">21.51 no`,
				"dslconform " + verify.Version, "calc --html &lt;page&gt;", "<td>138.0000</td><td>10.9",
			},
		},
		{
			name:    "a limit",
			request: calc.Request{Disturber: "g992.1-overlapped", NoWorseThan: []string{"tcm-isdn", "g992.1"}},
			plots:   15,
			parts: []string{
				"unrestricted (chosen): holds up to 1.5 km", "adjacent-quad: holds up to 2 km", "not official", "Checked: 253",
				"No worse than: tcm-isdn", ">criteria<", ">short, unrestricted<", "G.992.1 C FBM upstream and G.992.2 C FBM upstream.",
				"56 shortfalls", "Upstream: required rates",
			},
		},
		{
			name:    "not green while ISDN fails",
			request: calc.Request{Disturber: "g992.1", NoWorseThan: []string{"g992.1"}, Lengths: []string{"0.5km:3.5km:0.5km"}},
			plots:   12, // Annex A and DBM are equal beside this disturber
			parts:   []string{`class="limit partial"`, "ISDN fails", "The criteria let it fail"},
		},
		{
			name:    "green when all holds",
			request: calc.Request{Disturber: "tcm-isdn", NoWorseThan: []string{"tcm-isdn"}},
			plots:   14,
			parts:   []string{`class="limit conforms"`, "holds up to 5 km"},
		},
	} {
		t.Run(c.name, func(t *testing.T) {
			c.request.Cable, c.request.Placement = "pe-0.4", "unrestricted"
			table, err := calc.Calculate(c.request)
			if err != nil {
				t.Fatal(err)
			}
			page, err := Table(table, "dslconform calc --html <page>")
			if err != nil {
				t.Fatal(err)
			}
			rest := string(page)
			if plots := strings.Count(rest, "<svg"); plots != c.plots {
				t.Errorf("%d plots, want %d", plots, c.plots)
			}
			for _, part := range c.parts {
				_, after, found := strings.Cut(rest, part)
				if !found {
					t.Fatalf("%q is missing or out of order", part)
				}
				rest = after
			}
		})
	}
}
