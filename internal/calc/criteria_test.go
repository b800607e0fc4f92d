package calc

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"testing"
)

// limitsOf writes the limits as a program reads them from the JSON.
func limitsOf(t *testing.T, table *Table) []string {
	t.Helper()
	data, err := table.JSON()
	if err != nil {
		t.Fatal(err)
	}
	var document struct{ Limits []map[string]any }
	if err := json.Unmarshal(data, &document); err != nil {
		t.Fatal(err)
	}
	var limits []string
	for _, l := range document.Limits {
		limits = append(limits, fmt.Sprintf("%v %v %v %v", l["placement"], l["limit_m"], l["victim"], l["direction"]))
	}
	return limits
}

func overlapped(r *Request) {
	r.Disturber = "g992.1-overlapped"
	r.NoWorseThan = []string{"tcm-isdn", "g992.1"}
}

func TestEachPlacementHasItsLimit(t *testing.T) {
	// A separate implementation gives these two.
	overlappedLimits := []string{"unrestricted 1500 g992.1-c-fbm upstream", "adjacent-quad 2000 g992.1-c-fbm upstream"}
	npslDB, fpslDB := 55.0, 52.0
	for _, c := range []struct {
		name   string
		change func(*Request)
		limits []string
		holds  bool
		says   []string
	}{
		{
			name:   "overlapped",
			change: overlapped,
			limits: overlappedLimits,
			says: []string{
				"Conclusion:\n  unrestricted (chosen): meets the criteria up to 1.5 km. The limit lies between 1.5 km and 1.75 km.",
				"At 1.75 km, the next length checked, G.992.1 Annex C FBM upstream gets 305.4 kbit/s and needs 308.3 kbit/s.",
				"Also below the criteria at that length: G.992.2 Annex C FBM upstream.",
				"derived from tcm-isdn, g992.1. They are not official.",
				"ISDN upstream: at 12 lengths from 0.5 to 3.25 km.",
			},
		},
		{
			name:   "the criteria keep table 2's losses in adjacent quads",
			change: func(r *Request) { overlapped(r); r.Placement = "adjacent-quad" },
			limits: overlappedLimits,
			says:   []string{"adjacent-quad (chosen): meets the criteria up to 2 km"},
		},
		{
			name:   "only the chosen placement counts",
			change: func(r *Request) { overlapped(r); r.Placement, r.Lengths = "adjacent-quad", []string{"2km"} },
			limits: []string{"unrestricted <nil> g992.1-c-fbm upstream", "adjacent-quad 2000 <nil> <nil>"},
			holds:  true,
			says: []string{
				"unrestricted: does not meet the criteria at 2 km",
				"At 2 km, G.992.1 Annex C FBM upstream gets 293.5",
				"adjacent-quad (chosen): meets the criteria at 2 km, the only length checked.\nCriteria",
			},
		},
		{
			name:   "other losses are a third case, and leave the criteria alone",
			change: func(r *Request) { overlapped(r); r.NPSLDB, r.FPSLDB = &npslDB, &fpslDB },
			limits: append(slices.Clone(overlappedLimits), "custom 2000 g992.1-c-fbm upstream"),
			says:   []string{"custom, NPSL 55 dB, FPSL 52 dB (chosen): meets the criteria up to 2 km"},
		},
		{
			name:   "a placement's own loss is no third case",
			change: func(r *Request) { overlapped(r); r.Placement, r.NPSLDB = "adjacent-quad", &npslDB },
			limits: overlappedLimits,
		},
		{
			name:   "the victim furthest short ends it",
			change: func(r *Request) { overlapped(r); r.Lengths = []string{"1km", "5km"} },
			limits: []string{"unrestricted 1000 g992.1-c-fbm upstream", "adjacent-quad 1000 g992.1-c-fbm upstream"},
			says: []string{
				"at that length: G.992.2 Annex C FBM upstream; G.992.1 Annex C DBM upstream",
				"Checked every 10 m from 1 km",
				"from 5 km in both directions. It may be so on a shorter line",
			},
		},
		{
			name: "a system is no worse than itself, though ISDN fails",
			change: func(r *Request) {
				r.Disturber, r.NoWorseThan, r.Pilot, r.Round = "g992.1", []string{"g992.1"}, true, true
			},
			limits: []string{"unrestricted 5000 <nil> <nil>", "adjacent-quad 5000 <nil> <nil>"},
			holds:  true,
			says: []string{
				"meets the criteria up to 5 km, the longest length checked.",
				"ISDN's SNR is under 26.46 dB from 3.5 km upstream and from 3.75 km downstream.",
				"The criteria do not require that SNR at 3.5 km.",
				"also calculated with a pilot tone",
			},
		},
		{
			name: "ISDN keeps the SNR that the systems leave it",
			change: func(r *Request) {
				r.Disturber, r.NoWorseThan, r.Victims = "g992.1", []string{"tcm-isdn"}, []string{"isdn"}
			},
			limits: []string{"unrestricted 3250 isdn upstream", "adjacent-quad 3750 isdn upstream"},
			says:   []string{"Not checked: every ADSL victim in both directions."},
		},
		{
			name: "a length that holds beyond a shortfall does not count",
			change: func(r *Request) {
				r.CriteriaFiles = []string{ratesFile(t,
					"600,g992.2-a,upstream,1,,", "1000,g992.2-a,upstream,9000000,,", "2000,g992.2-a,upstream,1,,")}
			},
			limits: []string{"unrestricted 600 g992.2-a upstream", "adjacent-quad 600 g992.2-a upstream"},
			says: []string{
				"Some victims were not checked up to that length: every victim downstream; ",
				"Up to that length it was checked only at 0.6 km.",
				"Checked: 3 of the table's 280 cells.\n  G.992.2 Annex A upstream: at 0.6 km / 1 km / 2 km.",
			},
		},
		{
			name: "criteria that the flags leave out are counted",
			change: func(r *Request) {
				r.Lengths = []string{"2km"}
				r.CriteriaFiles = []string{ratesFile(t,
					"1000,g992.2-a,upstream,9000000,,", "2000,g992.2-a,upstream,1,,", "2000,g992.1-a,upstream,,,")}
			},
			limits: []string{"unrestricted 2000 <nil> <nil>", "adjacent-quad 2000 <nil> <nil>"},
			holds:  true,
			says:   []string{"Not checked: 1 cell of the criteria", "left out, as blank or not chosen: 2"},
		},
	} {
		t.Run(c.name, func(t *testing.T) {
			table := calculate(t, c.change)
			if got := limitsOf(t, table); !slices.Equal(got, c.limits) {
				t.Errorf("got %q, want %q", got, c.limits)
			}
			if table.Holds() != c.holds {
				t.Errorf("holds: got %v", table.Holds())
			}
			wantText(t, table.Text(english), c.says...)
		})
	}
}

// At 3 km, g992.1-a has 320,000 bit/s downstream beside TCM-ISDN.
func TestTheHighestOfSeveralCriteriaCounts(t *testing.T) {
	low := ratesFile(t, "3000,g992.1-a,downstream,100000,,", "1000,isdn,upstream,,,")
	high := ratesFile(t, "3000,g992.1-a,downstream,320001,,")
	for _, c := range []struct {
		files, systems []string
		want           string
	}{
		{[]string{low}, nil, "0 shortfalls (*) in 2 cells."},
		{[]string{low, high}, nil, "1 shortfall (*) in 2 cells."},
		{[]string{high, low}, nil, "1 shortfall (*) in 2 cells."},
		{[]string{high}, []string{"tcm-isdn"}, "1 shortfall (*) in 28 cells."},
	} {
		table := calculate(t, func(r *Request) {
			r.Lengths, r.CriteriaFiles, r.NoWorseThan = []string{"1km", "3km"}, c.files, c.systems
		})
		wantText(t, table.Text(english), c.want)
	}
}

// At 500 m, g992.1-c-dbm has 7,136,000 bit/s downstream, and at 1 km 6,350,494.
func TestCriteriaGetNoAllowanceForTheirDigits(t *testing.T) {
	for _, row := range []string{"500,g992.1-c-dbm,downstream,7.14E+06,,", "1000,g992.1-c-dbm,downstream,6.3505E+06,,"} {
		table := calculate(t, func(r *Request) { r.CriteriaFiles = []string{ratesFile(t, row)} })
		if table.Holds() {
			t.Errorf("%s must fall short", row)
		}
	}
}

func TestAFileOfTheSystemsTakesItsOwnOptions(t *testing.T) {
	mask := fileOf(t, "frequency (kHz),down (dBm/Hz),up (dBm/Hz)\n4,-40,-38\n1104,-50,-90\n")
	for _, c := range []struct {
		disturber SpectraFile
		options   string
		holds     bool
	}{
		{SpectraFile{Ohm: 100}, "", true},
		{SpectraFile{Ohm: 100, LowerByDB: -3}, "", false},
		{SpectraFile{Ohm: 100}, ":lower-by=3", false},
		{SpectraFile{Ohm: 100}, ":synchronous", false},
		{SpectraFile{Ohm: 100}, ":ohm=135", false},
		{SpectraFile{Ohm: 100}, ":down-column=up:up-column=up", false},
		{SpectraFile{Ohm: 135, Synchronous: true, LowerByDB: 3}, ":ohm=135:synchronous:lower-by=3", true},
	} {
		table := calculate(t, func(r *Request) {
			r.Disturber, r.DisturberFile, r.NoWorseThan = mask, c.disturber, []string{mask + c.options}
			r.Lengths = []string{"1km", "3km"}
		})
		if table.Holds() != c.holds {
			t.Errorf("%+v against %q: holds is %v", c.disturber, c.options, table.Holds())
		}
		saysWhatItAssumed := strings.Contains(lines(english.All(table.Remarks())), "is taken as 100 ohm")
		if saysWhatItAssumed != (c.options == "") {
			t.Errorf("%q: the remarks are %q", c.options, table.Remarks())
		}
	}
}

func TestLinksAreNamedExactly(t *testing.T) {
	all := allLinks()
	for want, links := range map[string][]Link{
		"every victim in both directions":                                          all,
		"every ADSL victim in both directions; ISDN upstream":                      all[1:],
		"ISDN, G.992.1 Annex A in both directions; G.992.1 Annex C DBM downstream": all[:5],
		"every ADSL victim upstream":                                               {all[3], all[5], all[7], all[9], all[11], all[13]},
	} {
		if got := nameLinks(links).String(); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestTheFineStepsFindTheLimitOfAFineTable(t *testing.T) {
	coarse := calculate(t, overlapped)
	fine := calculate(t, func(r *Request) { overlapped(r); r.Lengths = []string{"0.5km:2.25km:10m"} })
	for _, limit := range fine.Limits {
		wantText(t, coarse.Text(english),
			fmt.Sprintf("every 10 m from 0.5 km, it meets them up to %s, and not at %s.", kilometres(*limit.LimitM), kilometres(*limit.EndedAtM)))
	}
}

func TestAmountsGetMoreDigitsOnlyToDiffer(t *testing.T) {
	for want, bps := range map[string][2]float64{
		"2530.4 kbit/s 2600 kbit/s":     {2530376, 2600000},
		"320.000 kbit/s 320.001 kbit/s": {320000, 320001},
	} {
		if first, second := amounts("g992.1-c-dbm", bps[0], bps[1]); first+" "+second != want {
			t.Errorf("got %s and %s, want %s", first, second, want)
		}
	}
}
