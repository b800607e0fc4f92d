package breakpoints

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/dslconform/dslconform/internal/files/table/tabletest"
)

// piece is a band of a made-up curve, with the level at each of its ends.
type piece struct{ fromKHz, toKHz, start, end float64 }

// drawCurves gives curves that share their bands, from 4 to 1104 kHz.
func drawCurves(t *rapid.T, count, lowest, highest int, mayStep bool) [][]piece {
	edges := rapid.SliceOfNDistinct(rapid.SampledFrom([]float64{25.875, 80, 138, 200.5, 307, 552}), 1, 4, rapid.ID).Draw(t, "edges")
	edges = append(edges, 4, 1104)
	slices.Sort(edges)
	level := func() float64 { return float64(rapid.IntRange(10*lowest, 10*highest).Draw(t, "level")) / 10 }
	curves := make([][]piece, count)
	for i := range curves {
		start := level()
		for edge := range len(edges) - 1 {
			if mayStep && tabletest.Pick(t, "step", false, false, true) {
				start = level()
			}
			end := start
			if !mayStep || tabletest.Pick(t, "slope", false, true) {
				end = level()
			}
			curves[i] = append(curves[i], piece{fromKHz: edges[edge], toKHz: edges[edge+1], start: start, end: end})
			start = end
		}
	}
	return curves
}

func digits(number float64) string { return strconv.FormatFloat(number, 'g', 12, 64) }

// style is how a table writes its numbers.
type style struct {
	frequency func(kHz float64) string
	level     func(level float64) string
}

var plainStyle = style{frequency: digits, level: digits}

func (s style) breakpointRows(curves [][]piece) [][]string {
	var rows [][]string
	for band := range curves[0] {
		starts, ends := []string{s.frequency(curves[0][band].fromKHz)}, []string{s.frequency(curves[0][band].toKHz)}
		for _, curve := range curves {
			starts, ends = append(starts, s.level(curve[band].start)), append(ends, s.level(curve[band].end))
		}
		if band == 0 || !slices.Equal(rows[len(rows)-1], starts) {
			rows = append(rows, starts)
		}
		rows = append(rows, ends)
	}
	return rows
}

// bandRows joins each band's edges as form says. Its formulas are in our unit, with f in kHz.
func bandRows(curves [][]piece, form string) [][]string {
	var rows [][]string
	for band, first := range curves[0] {
		row := strings.Split(fmt.Sprintf(form, first.fromKHz, first.toKHz), ",")
		for _, curve := range curves {
			p := curve[band]
			cell := digits(p.start)
			if p.end != p.start {
				cell += fmt.Sprintf(" %+.12f log2(f/%v)", (p.end-p.start)/math.Log2(p.toKHz/p.fromKHz), p.fromKHz)
			}
			row = append(row, cell)
		}
		rows = append(rows, row)
	}
	return rows
}

type levelUnit struct {
	name string
	from func(ours float64) float64
}

// layOut draws one of the ways to set curves down. names has a header for each.
func layOut(t *rapid.T, curves [][]piece, names []string, units []levelUnit) [][]string {
	hertz, perKHz := "kHz", 1.0
	in := units[0]
	bandForm := tabletest.Pick(t, "bands", "", "", "", "%v,%v", "%v < f ≦ %v", "%v~%v")
	if bandForm == "" {
		in = tabletest.Pick(t, "unit", units...)
		hertz = tabletest.Pick(t, "hertz", "kHz", "Hz", "MHz")
		perKHz = map[string]float64{"kHz": 1, "Hz": 1000, "MHz": 0.001}[hertz]
	}
	unitPlace := tabletest.Pick(t, "unit place", "header", "second row", "over all", "title", "cell")
	s := style{
		frequency: func(kHz float64) string { return digits(kHz * perKHz) },
		level:     func(level float64) string { return digits(in.from(level)) },
	}
	if unitPlace == "cell" {
		s.level = func(level float64) string { return digits(in.from(level)) + " " + in.name }
	}
	keys := []string{tabletest.Pick(t, "key", "frequency", "周波数", "f") + " (" + hertz + ")"}
	if strings.Contains(bandForm, ",") {
		keys = []string{"from (kHz)", "to (kHz)"}
	}
	header := [][]string{slices.Concat(keys, names)}
	under := slices.Repeat([]string{tabletest.Up}, len(keys))
	switch unitPlace {
	case "header":
		for i := range names {
			header[0][len(keys)+i] += " [" + in.name + "]"
		}
	case "second row":
		header = append(header, slices.Concat(under, slices.Repeat([]string{in.name}, len(names))))
	case "over all":
		over := slices.Concat(keys, []string{in.name}, slices.Repeat([]string{tabletest.Left}, len(names)-1))
		header = [][]string{over, slices.Concat(under, names)}
	}
	body := s.breakpointRows(curves)
	if bandForm != "" {
		body = bandRows(curves, bandForm)
	}
	if tabletest.Pick(t, "upside down", false, false, true) {
		slices.Reverse(body)
	}
	rows, headerRows := slices.Concat(header, body), len(header)
	if tabletest.Pick(t, "transposed", false, false, true) {
		rows, headerRows = tabletest.Transposed(rows), 1
	}
	rows = tabletest.Dress(t, rows, headerRows)
	if unitPlace == "title" {
		rows = slices.Insert(rows, 0, []string{fmt.Sprintf(tabletest.Pick(t, "unit title", "Levels in %s", "(単位: %s)"), in.name)})
	}
	return rows
}

func cleanCSV(header string, curves [][]piece) []byte {
	for _, row := range plainStyle.breakpointRows(curves) {
		header += strings.Join(row, ",") + "\n"
	}
	return []byte(header)
}

func TestASpectrumInAnyLayoutIsReadRightlyOrRefused(t *testing.T) {
	units := []levelUnit{
		{name: "dBm/Hz", from: func(ours float64) float64 { return ours }},
		{name: "dBW/Hz", from: func(level float64) float64 { return level - 30 }},
		{name: "dBm/10kHz", from: func(level float64) float64 { return level + 40 }},
		{name: "mW/Hz", from: func(level float64) float64 { return math.Pow(10, level/10) }},
	}
	tabletest.Check(t, func(t *rapid.T) bool {
		curves := drawCurves(t, 2, -110, -30, true)
		want, err := ReadDisturber("clean", cleanCSV(header, curves), Options{Band: wholeBand})
		if err != nil {
			t.Fatal(err)
		}
		names := tabletest.Pick(t, "names", []string{"downstream", "upstream"}, []string{"下り", "上り"}, []string{"DS", "US"})
		got, err := ReadDisturber("m", tabletest.Save(t, layOut(t, curves, names, units)), Options{Band: wholeBand})
		if err != nil {
			t.Log(err)
			return false
		}
		if fault := differ(got.Downstream, want.Downstream, 1e-8) + differ(got.Upstream, want.Upstream, 1e-8); fault != "" {
			t.Fatal(fault, got.Notes)
		}
		return true
	})
}

func TestACableInAnyLayoutIsReadRightlyOrRefused(t *testing.T) {
	units := []levelUnit{
		{name: "dB/km", from: func(ours float64) float64 { return ours }},
		{name: "dB/100m", from: func(loss float64) float64 { return loss / 10 }},
		{name: "dB/kft", from: func(loss float64) float64 { return loss * 0.3048 }},
		{name: "Np/km", from: func(loss float64) float64 { return loss / 8.685889638065 }},
	}
	tabletest.Check(t, func(t *rapid.T) bool {
		curves := drawCurves(t, 2, 1, 40, false)
		want, err := ReadCable("clean", cleanCSV("kHz,dB/km\n", curves[:1]), Options{Band: wholeBand})
		if err != nil {
			t.Fatal(err)
		}
		names := tabletest.Pick(t, "names", []string{"減衰量"}, []string{"0.4 mm", "0.5 mm"}, []string{"PE", "paper"}, []string{"0.4", "0.65"})
		rows := layOut(t, curves[:len(names)], names, units)
		got, err := ReadCable("c", tabletest.Save(t, rows), Options{Band: wholeBand, Column: names[0]})
		if err != nil {
			t.Log(err)
			return false
		}
		if fault := differ(got.Curve, want.Curve, 1e-8); fault != "" {
			t.Fatal(fault, got.Notes)
		}
		return true
	})
}

func TestAnyLayoutNamedWithItsRangeAndHeaderReadsAsTheCleanTable(t *testing.T) {
	tabletest.Check(t, func(t *rapid.T) bool {
		curves := drawCurves(t, 2, -110, -30, true)
		want, err := ReadDisturber("clean", cleanCSV(header, curves), Options{Band: wholeBand})
		if err != nil {
			t.Fatal(err)
		}
		columns := []string{"周波数 (Hz)", "down (dBm/kHz)", "up (dBm/kHz)"}
		rows := style{
			frequency: func(kHz float64) string { return digits(kHz * 1000) },
			level:     func(level float64) string { return digits(level + 30) },
		}.breakpointRows(curves)
		if tabletest.Pick(t, "bands", false, true) {
			columns, rows = []string{"from (kHz)", "to (kHz)", "下り (dBm/Hz)", "上り (dBm/Hz)"}, bandRows(curves, "%v,%v")
		}
		name, contents := tabletest.Bury(t, columns, rows)
		got, err := ReadDisturber(name, contents, Options{Band: wholeBand})
		if tabletest.IsAmbiguous(err) {
			return false
		}
		if err != nil {
			t.Fatal(name, err)
		}
		if fault := differ(got.Downstream, want.Downstream, 1e-8) + differ(got.Upstream, want.Upstream, 1e-8); fault != "" {
			t.Fatal(name, fault, got.Notes)
		}
		return true
	})
}
