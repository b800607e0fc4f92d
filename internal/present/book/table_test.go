package book

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/dslconform/dslconform/internal/calc"
	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/internal/verify"
)

func TestTheTablesPageShowsItsPartsInOrder(t *testing.T) {
	mask := filepath.Join(t.TempDir(), "mask.csv")
	if err := os.WriteFile(mask, []byte("f (MHz),down (dBm/Hz),up (dBm/Hz)\n0.004,-40,-38\n1.104,-50,-90\n"), 0o600); err != nil {
		t.Fatal(err)
	}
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
				"Disturber: g992.1", "unconfirmed data", "3 July 2003", "Results: unrestricted", "The curves for G.992.1 A and G.992.1 C DBM overlap.", `<td class="failed">21.51 no`,
				"Results: adjacent-quad", "<td>55</td><td>52</td>", "<td>138.0000</td><td>10.9",
				"dslconform " + verify.Version, "calc --html &lt;page&gt;",
			},
		},
		{
			name:    "a mask of the user's",
			request: calc.Request{Disturber: mask, DisturberFile: calc.SpectraFile{Ohm: 100, LowerByDB: 3.5}},
			plots:   4,
			parts:   []string{"lowered by 3.5 dB", "the downstream spectrum", "<td>1104</td><td>-50</td>", "<td>1104</td><td>-90</td>"},
		},
		{
			name:    "a limit",
			request: calc.Request{Disturber: "g992.1-overlapped", NoWorseThan: []string{"tcm-isdn", "g992.1"}},
			plots:   15,
			parts: []string{
				"No worse than: tcm-isdn", "between 1.5 km and 1.75 km", "adjacent-quad: meets the criteria up to 2 km", "ACCA Networks",
				"not official", "Checked: 253", `"plot-title">G.992.1 Annex C FBM upstream and G.992.2 Annex C FBM upstream<`,
				">criteria<", ">not met, unrestricted<", "Upstream: required rates",
			},
		},
		{
			name:    "not green while ISDN fails",
			request: calc.Request{Disturber: "g992.1", NoWorseThan: []string{"g992.1"}, Lengths: []string{"0.5km:3.5km:0.5km"}},
			plots:   12, // Annex A and DBM are equal beside this disturber
			parts:   []string{`class="limit partial"`, "SNR is under 26.46 dB", "The criteria do not require"},
		},
		{
			name:    "green when all holds",
			request: calc.Request{Disturber: "tcm-isdn", NoWorseThan: []string{"tcm-isdn"}},
			plots:   14,
			parts:   []string{`class="limit conforms"`, "meets the criteria up to 5 km"},
		},
	} {
		t.Run(c.name, func(t *testing.T) {
			c.request.Cable, c.request.Placement = "pe-0.4", "unrestricted"
			table, err := calc.Calculate(c.request)
			if err != nil {
				t.Fatal(err)
			}
			page, err := Table(table, "dslconform calc --html <page>", language.Language{})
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
