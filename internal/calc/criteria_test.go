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
				"Conclusion:\n  unrestricted (chosen): holds up to 1.5 km, ended by g992.1-c-fbm upstream.",
				"Also short there: g992.2-c-fbm upstream.",
				"derived from tcm-isdn, g992.1. They are not official.",
				"isdn upstream: at 12 lengths from 0.5 to 3.25 km.",
			},
		},
		{
			name:   "the criteria keep table 2's losses in adjacent quads",
			change: func(r *Request) { overlapped(r); r.Placement = "adjacent-quad" },
			limits: overlappedLimits,
			says:   []string{"adjacent-quad (chosen): holds up to 2 km"},
		},
		{
			name:   "only the chosen placement counts",
			change: func(r *Request) { overlapped(r); r.Placement, r.Lengths = "adjacent-quad", []string{"2km"} },
			limits: []string{"unrestricted <nil> g992.1-c-fbm upstream", "adjacent-quad 2000 <nil> <nil>"},
			holds:  true,
			says: []string{
				"unrestricted: falls short already at 2 km",
				"At 2 km g992.1-c-fbm upstream gets 293.5",
				"adjacent-quad (chosen): holds at 2 km, the only length checked.\nCriteria",
			},
		},
		{
			name:   "other losses are a third case, and leave the criteria alone",
			change: func(r *Request) { overlapped(r); r.NPSLDB, r.FPSLDB = &npslDB, &fpslDB },
			limits: append(slices.Clone(overlappedLimits), "custom 2000 g992.1-c-fbm upstream"),
			says:   []string{"custom, NPSL 55 dB, FPSL 52 dB (chosen): holds up to 2 km"},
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
				"Also short there: g992.2-c-fbm upstream; g992.1-c-dbm upstream",
				"Up to the limit it was checked only at 1 km.",
				"from 5 km in both directions, or sooner.",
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
				"holds up to 5 km, the longest length checked.",
				"ISDN fails (under 26.46 dB) from 3.5 km upstream and 3.75 km downstream.",
				"The criteria let it fail at 3.5 km.",
				"Their rates too are taken with a pilot tone",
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
				"Not every victim was checked that far.",
				"Checked: 3 of the table's 280 cells.\n  g992.2-a upstream: at 0.6 / 1 / 2 km.",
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
			wantText(t, table.Text(), c.says...)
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
		wantText(t, table.Text(), c.want)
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
		saysWhatItAssumed := strings.Contains(lines(table.Remarks()), "is taken as 100 ohm")
		if saysWhatItAssumed != (c.options == "") {
			t.Errorf("%q: the remarks are %q", c.options, table.Remarks())
		}
	}
}

func TestLinksAreNamedExactly(t *testing.T) {
	all := allLinks()
	for want, links := range map[string][]Link{
		"every victim in both directions":                            all,
		"every ADSL victim in both directions; isdn upstream":        all[1:],
		"isdn, g992.1-a in both directions; g992.1-c-dbm downstream": all[:5],
		"every ADSL victim upstream":                                 {all[3], all[5], all[7], all[9], all[11], all[13]},
	} {
		if got := nameLinks(links); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
