package ratefile

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"testing"

	"pgregory.net/rapid"

	"github.com/dslconform/dslconform/internal/files/table/tabletest"
	"github.com/dslconform/dslconform/reference"
	"github.com/dslconform/dslconform/reference/ratetable"
)

var (
	spellings = map[ratetable.Victim][]string{
		"isdn":         {"isdn", "TCM-ISDN"},
		"g992.1-a":     {"g992.1-a", "G.992.1 Annex A", "G.dmt 付属書A"},
		"g992.1-c-dbm": {"g992.1-c-dbm", "G.992.1 Annex C DBM", "G.992.1 C(DBM)"},
		"g992.2-c-fbm": {"g992.2-c-fbm", "G.992.2 Annex C FBM", "G.lite FBM"},
	}
	bothDirections = []reference.Direction{reference.Downstream, reference.Upstream}
)

// madeUp is a table of figures, with the words and the units that it is written in.
type madeUp struct {
	*Table
	lengthsM   []float64
	victims    []ratetable.Victim
	victimName map[ratetable.Victim]string
	directions []string

	lengthHeader string
	length       func(metres float64) string
	rateUnit     string
	bps          float64
	unitPlace    string // header, title or cell
}

func digits(number float64) string { return strconv.FormatFloat(number, 'f', -1, 64) }

func drawTable(t *rapid.T) madeUp {
	anyLength := rapid.SampledFrom([]float64{500, 1000, 1250, 3000, 4750})
	anyVictim := rapid.SampledFrom([]ratetable.Victim{"g992.1-a", "isdn", "g992.1-c-dbm", "g992.2-c-fbm"})
	m := madeUp{
		Table:      &Table{Figures: map[ratetable.Cell]Figure{}},
		lengthsM:   rapid.SliceOfNDistinct(anyLength, 1, 3, rapid.ID).Draw(t, "lengths"),
		victims:    rapid.SliceOfNDistinct(anyVictim, 1, 3, rapid.ID).Draw(t, "victims"),
		victimName: map[ratetable.Victim]string{},
		directions: tabletest.Pick(t, "directions", []string{"downstream", "upstream"}, []string{"下り", "上り"}, []string{"DS", "US"}),
		rateUnit:   tabletest.Pick(t, "unit", "kbit/s", "Mbps", "bit/s"),
		unitPlace:  tabletest.Pick(t, "unit place", "header", "title", "cell"),
	}
	m.bps = map[string]float64{"kbit/s": 1e3, "Mbps": 1e6, "bit/s": 1}[m.rateUnit]
	m.lengthHeader = tabletest.Pick(t, "length", "length_m", "線路長 (km)", "距離")
	m.length = map[string]func(float64) string{
		"length_m": digits,
		"線路長 (km)": func(metres float64) string { return digits(metres / 1000) },
		"距離":       func(metres float64) string { return digits(metres/1000) + " km" },
	}[m.lengthHeader]
	for _, victim := range m.victims {
		m.victimName[victim] = tabletest.Pick(t, "name", spellings[victim]...)
		for _, lengthM := range m.lengthsM {
			for _, direction := range bothDirections {
				value := float64(rapid.IntRange(1, 6000).Draw(t, "figure"))
				if victim == ratetable.ISDN {
					value /= 100
				} else {
					value *= 1000
				}
				m.Figures[ratetable.Cell{LengthM: lengthM, Victim: victim, Direction: direction}] = Figure{Value: value, HasValue: true}
			}
		}
	}
	return m
}

func (m madeUp) figure(lengthM float64, victim ratetable.Victim, direction int) string {
	value := m.Figures[ratetable.Cell{LengthM: lengthM, Victim: victim, Direction: bothDirections[direction]}].Value
	switch {
	case victim == ratetable.ISDN:
		return digits(value)
	case m.unitPlace == "cell":
		return digits(value/m.bps) + " " + m.rateUnit
	}
	return digits(value / m.bps)
}

func (m madeUp) unitOf(victim ratetable.Victim) string {
	switch {
	case victim == ratetable.ISDN:
		return " (dB)"
	case m.unitPlace == "header":
		return " (" + m.rateUnit + ")"
	}
	return ""
}

func (m madeUp) long(isMerged bool) [][]string {
	rows := [][]string{{"victim", "direction", m.lengthHeader, "rate" + m.unitOf(""), "SNR (dB)"}}
	for _, victim := range m.victims {
		for direction := range bothDirections {
			for i, lengthM := range m.lengthsM {
				row := []string{m.victimName[victim], m.directions[direction], m.length(lengthM), m.figure(lengthM, victim, direction), ""}
				if victim == ratetable.ISDN {
					row[3], row[4] = row[4], row[3]
				}
				if isMerged && i > 0 {
					row[1] = tabletest.Up
				}
				if isMerged && i+direction > 0 {
					row[0] = tabletest.Up
				}
				rows = append(rows, row)
			}
		}
	}
	return rows
}

// wide has two header rows: the victims, and under them the directions that it holds.
func (m madeUp) wide(directions ...int) [][]string {
	rows := [][]string{{m.lengthHeader}, {tabletest.Up}}
	for _, lengthM := range m.lengthsM {
		rows = append(rows, []string{m.length(lengthM)})
	}
	for _, victim := range m.victims {
		name := m.victimName[victim]
		for _, direction := range directions {
			rows[0], name = append(rows[0], name), tabletest.Left
			rows[1] = append(rows[1], m.directions[direction]+m.unitOf(victim))
			for i, lengthM := range m.lengthsM {
				rows[2+i] = append(rows[2+i], m.figure(lengthM, victim, direction))
			}
		}
	}
	return rows
}

func (m madeUp) layOut(t *rapid.T) [][]string {
	var rows [][]string
	switch tabletest.Pick(t, "layout", "long", "merged", "wide", "turned", "stacked", "side by side") {
	case "long":
		rows = tabletest.Dress(t, m.long(false), 1)
	case "merged":
		rows = tabletest.Dress(t, m.long(true), 1)
	case "wide":
		rows = tabletest.Dress(t, m.wide(0, 1), 2)
	case "turned":
		rows = tabletest.Dress(t, tabletest.Transposed(m.wide(0, 1)), 1)
	case "stacked":
		rows = slices.Concat(tabletest.Dress(t, m.wide(0), 2), [][]string{{""}}, tabletest.Dress(t, m.wide(1), 2))
	case "side by side":
		right := m.wide(1)
		for i, left := range m.wide(0) {
			rows = append(rows, slices.Concat(left, []string{""}, right[i]))
		}
		rows = tabletest.Dress(t, rows, 2)
	}
	if m.unitPlace == "title" {
		rows = slices.Insert(rows, 0, []string{fmt.Sprintf(tabletest.Pick(t, "unit title", "Rates in %s", "(単位: %s)"), m.rateUnit)})
	}
	return rows
}

func TestARateTableInAnyLayoutIsReadRightlyOrRefused(t *testing.T) {
	tabletest.Check(t, func(t *rapid.T) bool {
		want := drawTable(t)
		got, err := parseAll("r", tabletest.Save(t, want.layOut(t)))
		if err != nil {
			t.Log(err)
			return false
		}
		if summary(got) != summary(want.Table) {
			t.Fatalf("got  %s\nwant %s\n%q", summary(got), summary(want.Table), got.Notes)
		}
		return true
	})
}

func TestAnyLayoutNamedWithItsRangeAndHeaderReadsAsTheCleanTable(t *testing.T) {
	tabletest.Check(t, func(t *rapid.T) bool {
		want := drawTable(t)
		if want.unitPlace == "title" {
			want.unitPlace = "header"
		}
		rows := want.wide(0, 1)
		header, data := []string{want.lengthHeader}, rows[2:]
		for column := 1; column < len(rows[1]); column++ {
			header = append(header, want.victimName[want.victims[(column-1)/2]]+" "+rows[1][column])
		}
		if tabletest.Pick(t, "long", false, true) {
			rows = want.long(false)
			header, data = rows[0], rows[1:]
			for _, row := range data {
				row[3], row[4] = cmp.Or(row[3], "-"), cmp.Or(row[4], "-") // a printout shows no column that is all blank
			}
		}
		name, contents := tabletest.Bury(t, header, data)
		got, err := parseAll(name, contents)
		if tabletest.IsAmbiguous(err) {
			return false
		}
		if err != nil {
			t.Fatal(name, err)
		}
		if summary(got) != summary(want.Table) || got.Notes != nil {
			t.Fatalf("%s\ngot  %s\nwant %s\n%q", name, summary(got), summary(want.Table), got.Notes)
		}
		return true
	})
}
