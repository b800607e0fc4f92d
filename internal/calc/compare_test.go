package calc

import (
	"fmt"
	"math"
	"testing"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/internal/calc/ratefile"
	"github.com/dslconform/dslconform/reference"
	"github.com/dslconform/dslconform/reference/ratetable"
)

// Beside TCM-ISDN at 1 km, g992.1-a has 5,888,000 bit/s downstream, and ISDN 60.147 dB.
func TestAFigureAgreesToTheDigitsThatItShows(t *testing.T) {
	const rate, snr = "1000,g992.1-a,downstream,%s,,", "1000,isdn,upstream,,%s,"
	for _, c := range []struct {
		row, figure string
		agrees      bool
	}{
		{rate, "5888000", true},
		{rate, "5.89E+06", true},
		{rate, "5.88E+06", true},
		{rate, "5.888E+06", true},
		{rate, "5.87E+06", false},
		{rate, "5.90E+06", false},
		{rate, "5.9E+06", true},
		{rate, "5.890E+06", false},
		{rate, "5.887E+06", false}, // cutting leaves 5.888 as it is
		{rate, "5890000", false},
		{rate, "5884000", false},
		{snr, "60.15", true},
		{snr, "60.14", true},
		{snr, "60.1", true},
		{snr, "60.13", false},
		{snr, "60.17", false},
		{snr, "60.0", false},
		{snr, "60", false},
	} {
		table := calculate(t, func(r *Request) {
			r.Lengths = []string{"1km"}
			r.Compare = []string{ratesFile(t, fmt.Sprintf(c.row, c.figure))}
		})
		if table.Holds() != c.agrees || table.Comparison.Checked != 1 {
			t.Errorf("%s: want agreement %v, got %q", c.figure, c.agrees, table.Differences())
		}
	}
}

func TestAShortFigureIsAsFineAsItsTable(t *testing.T) {
	type figure struct{ value, lastDigit float64 }
	const adsl = ratetable.Victim("g992.1-a")
	for _, c := range []struct {
		name          string
		victim        ratetable.Victim
		figures       []figure // the first is the one read
		wantLastDigit float64
	}{
		{"6 among 7.136 and 5.888", adsl, []figure{{6e6, 1e6}, {7136e3, 1e3}, {5888e3, 1e3}}, 1e3},
		{"0 among 7.136 and 5.888", adsl, []figure{{0, 1e6}, {7136e3, 1e3}, {5888e3, 1e3}}, 1e3},
		{"0.3 among 7.14 and 5.89", adsl, []figure{{3e5, 1e5}, {714e4, 1e4}, {589e4, 1e4}}, 1e4},
		{"0.3 among 7.1 and 5.9", adsl, []figure{{3e5, 1e5}, {71e5, 1e5}, {59e5, 1e5}}, 1e5},
		{"6e+06 among 3.2e+05 and 7.2e+04", adsl, []figure{{6e6, 1e6}, {32e4, 1e4}, {72e3, 1e3}}, 1e5},
		{"5.89E+06 among 7136 and 320 kbit/s", adsl, []figure{{589e4, 1e4}, {7136e3, 1e3}, {320e3, 1e3}}, 1e4},
		{"5.9E+06 among whole bit/s", adsl, []figure{{59e5, 1e5}, {7136e3, 1}, {320e3, 1}}, 1e5},
		{"30 among 26.72 and 21.51", ratetable.ISDN, []figure{{30, 1}, {26.72, 0.01}, {21.51, 0.01}}, 0.1},
		{"30 among 27 and 22", ratetable.ISDN, []figure{{30, 1}, {27, 1}, {22, 1}}, 1},
	} {
		file := &ratefile.Table{Figures: map[ratetable.Cell]ratefile.Figure{}}
		for i, f := range c.figures {
			cell := ratetable.Cell{LengthM: float64(i), Victim: c.victim}
			file.Figures[cell] = ratefile.Figure{Value: f.value, HasValue: true, LastDigit: f.lastDigit}
		}
		got := digitsOf(file).read(c.victim, file.Figures[ratetable.Cell{Victim: c.victim}])
		if got.LastDigit != c.wantLastDigit {
			t.Errorf("%s: the last digit weighs %v, want %v", c.name, got.LastDigit, c.wantLastDigit)
		}
	}
}

func TestANegativeFigureMayBeCutTowardsZero(t *testing.T) {
	for value, want := range map[float64]bool{-3.29: true, -3.2: true, -3.11: true, -3.31: false, -3.1: false} {
		if printed(-3.2, 0.1).StandsFor(value) != want {
			t.Errorf("-3.2 stands for %v: want %v", value, want)
		}
	}
}

// Beside G.992.1, ISDN has 26.72 dB downstream at 3.5 km, and 21.51 dB at 4 km.
func TestISDNsVerdictIsCompared(t *testing.T) {
	for row, want := range map[string]string{
		"3500,isdn,downstream,,26.72,true":  "0 differences (!) in 1 cell",
		"4000,isdn,downstream,,21.51,false": "0 differences (!) in 1 cell",
		"4000,isdn,downstream,,,false":      "0 differences (!) in 1 cell",
		"3500,isdn,downstream,,26.72,false": "dB (compatible), theirs 26.72 dB (not compatible)",
		"4000,isdn,downstream,,21.51,true":  "dB (not compatible), theirs 21.51 dB (compatible)",
		"4000,isdn,downstream,,,true":       "dB (not compatible), theirs compatible",
	} {
		table := calculate(t, func(r *Request) {
			r.Disturber, r.Lengths = "g992.1", []string{"3.5km", "4km"}
			r.Compare = []string{ratesFile(t, row)}
		})
		wantText(t, table.Text(english), want)
		if table.Comparison.Differences > 0 {
			wantText(t, table.CSV(), "theirs,differs,theirs_compatible\n")
		}
	}
}

// lengthWhere finds the length at which a falling quantity passes zero.
func lengthWhere(quantity func(lengthM float64) float64) float64 {
	shortM, longM := 500.0, 5000.0
	for range 40 {
		middleM := (shortM + longM) / 2
		if quantity(middleM) > 0 {
			shortM = middleM
		} else {
			longM = middleM
		}
	}
	return shortM
}

func TestEitherVerdictAgreesOnlyAtTheLimit(t *testing.T) {
	study := calculate(t, func(r *Request) { r.Disturber, r.Lengths = "g992.1", []string{"1km"} }).Study
	rowAt := func(lengthM float64) Row {
		row := Row{Cell: ratetable.Cell{LengthM: lengthM, Victim: ratetable.ISDN, Direction: reference.Downstream}}
		row.Value, _ = study.Value(row.Cell)
		return row
	}
	for offsetDB, want := range map[float64]bool{0.0002: true, -0.0002: true, 0.2: false, -0.2: false} {
		row := rowAt(lengthWhere(func(lengthM float64) float64 {
			return rowAt(lengthM).Value - reference.ISDNRequiredSNRDB - offsetDB
		}))
		other := !row.compatible()
		row.TheirVerdict = &other
		if verdictAgrees(study, row) != want {
			t.Errorf("the other verdict at %v dB: want agreement %v", row.Value, want)
		}
	}
}

func TestAToneOnTheEdgeMayHaveEitherLoad(t *testing.T) {
	study := calculate(t, func(r *Request) { r.Lengths = []string{"1km"} }).Study
	cell := ratetable.Cell{Victim: "g992.1-a", Direction: reference.Downstream}
	rateAt := func(lengthM float64) float64 {
		cell.LengthM = lengthM
		rateBPS, _ := study.Value(cell)
		return rateBPS
	}
	edgeM := lengthWhere(func(lengthM float64) float64 { return rateAt(lengthM) - 3e6 })
	beyondBPS := rateAt(edgeM + 1e-6)
	oursBPS := rateAt(edgeM)
	if beyondBPS == oursBPS || !Agrees(study, cell, oursBPS, printed(beyondBPS, 1)) {
		t.Errorf("%v must agree with %v at %v m", beyondBPS, oursBPS, edgeM)
	}
	if Agrees(study, cell, oursBPS, printed(beyondBPS-4000, 1)) {
		t.Error("a further bit must differ")
	}
}

func TestACellsQuestionHasTheCellsValue(t *testing.T) {
	table := calculate(t, func(r *Request) { r.Placement, r.Lengths = "adjacent-quad", []string{"3km"} })
	for _, row := range table.Rows {
		out, err := golden.Reference().Answer(Question(table.Study, row.Cell))
		got := out.Number("rate_bps") + out.Number("snr_db")
		if err != nil || math.Abs(got-row.Value) > 1e-6 {
			t.Errorf("%s: got %v, %v; want %v", describe(row.Cell), got, err, row.Value)
		}
	}
}

func TestTheHabitsOfModemsAreNamed(t *testing.T) {
	for _, h := range allHabits[1:] {
		theirs := calculate(t, func(r *Request) { r.Pilot, r.Round = h.pilot, h.round })
		ours := calculate(t, func(r *Request) { r.Compare = []string{fileOf(t, theirs.CSV())} })
		if ours.Comparison.ReadingR9 != h.Text() {
			t.Errorf("got %q, want %q", ours.Comparison.ReadingR9, h.Text())
		}
	}
}
