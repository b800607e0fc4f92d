package breakpoints

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/internal/files/table/tabletest"
	"github.com/dslconform/dslconform/reference"
)

var wholeBand = Band{FromHz: 0, ToHz: 1099687.5}

const (
	header    = "frequency (kHz),downstream (dBm/Hz),upstream (dBm/Hz)\n"
	maskRows  = "4,-92.5,-92.5\n25.875,-,-34.5\n138,-44.2,-34.5\n138,-36.5,-\n307,-,-90\n1104,-36.5,-90\n"
	downRows  = "4,-92.5\n138,-44.2\n138,-36.5\n1104,-36.5\n"
	upRows    = "4,-92.5\n25.875,-34.5\n138,-34.5\n307,-90\n1104,-90\n"
	cableRows = "1,1.625\n25.875,7.501\n138,10.909\n552,18.896\n1104,27.291\n"
	per100m   = "1,0.1625\n25.875,0.7501\n138,1.0909\n552,1.8896\n1104,2.7291\n"
	over6kft  = "1,2.9718\n25.875,13.7178\n138,19.9504\n552,34.557\n1104,49.9098\n"
)

func disturber(contents, down, up string) (Disturber, error) {
	return ReadDisturber("m", []byte(contents), Options{Band: wholeBand, DownColumn: down, UpColumn: up})
}

func dBm(wattsPerHz float64) float64 { return 10*math.Log10(wattsPerHz) + 30 }

// differ names the first tone at which two curves are further apart than a share of their value.
func differ(got, want reference.Curve, share float64) string {
	for tone, value := range want.Values {
		if !(math.Abs(got.Values[tone]-value) <= share*value) {
			return fmt.Sprintf("tone %d is %v, want %v", tone, got.Values[tone], value)
		}
	}
	return ""
}

func checkAlike(t *testing.T, clean, contents, down, up, note string) {
	t.Helper()
	want, err := disturber(clean, "", "")
	if err != nil || want.Notes != nil {
		t.Fatal(err, want.Notes)
	}
	got, err := disturber(contents, down, up)
	if err != nil {
		t.Fatal(err)
	}
	if fault := differ(got.Downstream, want.Downstream, 1e-9) + differ(got.Upstream, want.Upstream, 1e-9); fault != "" {
		t.Error(fault)
	}
	checkNotes(t, got.Notes, note)
}

func checkNotes(t *testing.T, notes []language.Text, want string) {
	t.Helper()
	if got := language.Join(notes, "\n").String(); !strings.Contains(got, want) || want == "" && got != "" {
		t.Errorf("got the notes %q, want %q", got, want)
	}
}

func TestBreakpointsAreJoinedInLogFrequency(t *testing.T) {
	d, err := ReadDisturber("m", []byte("Hz,down,up\n4312.5,-90,-80\n69000,,-40\n138000,-90,\n138000,-40,\n1104000,-40,-40"), Options{LowerByDB: 1})
	if err != nil {
		t.Fatal(err)
	}
	up, down := d.Upstream.Values, d.Downstream.Values
	// Held below the first breakpoint; straight in log f; a step keeps its lower band's level.
	got := fmt.Sprintf("%.6g", []float64{dBm(up[0]), dBm(up[4]), dBm(down[32]), dBm(down[33]), dBm(up[256])})
	if want := "[-81 -61 -91 -41 -41]"; got != want || d.DownHeader != "down" || d.UpHeader != "up" {
		t.Errorf("got %s under %q and %q, want %s", got, d.DownHeader, d.UpHeader, want)
	}
}

func TestLayoutsOfOneMaskReadAlike(t *testing.T) {
	const sides = "4,-92.5,,4,-92.5\n138,-44.2,,25.875,-34.5\n138,-36.5,,138,-34.5\n1104,-36.5,,307,-90\n,,,1104,-90"
	for name, c := range map[string]struct{ contents, down, up, note string }{
		"Japanese, in MHz, with a title and a footnote": {contents: "表 1 周波数とマスク (kHz),第2版\n\n周波数［ＭＨｚ］,上り,下り\n" +
			"0.004,-92.5,-92.5\n0.025875,-34.5,－\n0.138,-34.5,-44.2\n0.138,Z,-36.5\n0.307,-90,\n1.104,-90,-36.5\n注: 暫定値\n",
			note: `"下り" names no unit, and was taken as dBm/Hz`},
		"units in a second row": {contents: "f,DS,US\nkHz,dBm/Hz,dBm/Hz\n" + maskRows},
		"a unit over both":      {contents: "freq_khz,PSD (dBm/Hz),\n,down,up\n" + maskRows},
		"units in the title":    {contents: "Mask [dBm/Hz] against frequency [kHz]\nf,ATU-C,ATU-R\n" + maskRows, note: "was taken as dBm/Hz, by"},
		"chosen columns": {contents: "周波数,下り,,上り,\n(kHz),ピーク,公称,ピーク,公称\n" + strings.NewReplacer(",", ",-1,").Replace(maskRows),
			down: "下り 公称", up: "上り 公称", note: `columns not chosen: "下り ピーク", "上り ピーク"`},
		"a merged level": {contents: tabletest.Book(header +
			"4,-92.5,-92.5\n25.875,-,-34.5\n138,-44.2,^\n138,-36.5,-\n307,^,-90\n1104,-36.5,-90")},
		"a merged title and footnote": {contents: tabletest.Book("Upstream mask of 2003,<,<\n" + header + maskRows + "1) see text,<,<")},
		"narrow columns, merged in pairs": {contents: tabletest.Book(",a title\n" +
			strings.NewReplacer(",", ",<,", "\n", ",<\n").Replace(header+maskRows))},
		"side by side, merged": {contents: tabletest.Book("下り,<,,上り,<\n周波数 (kHz),PSD (dBm/Hz),,周波数 (kHz),PSD (dBm/Hz)\n" + sides)},
		"side by side, as CSV": {contents: "下り,,,上り,\n周波数 (kHz),PSD (dBm/Hz),,周波数 (kHz),PSD (dBm/Hz)\n" + sides},
		"frequencies last": {contents: "down dBm/Hz,kHz,up dBm/Hz,kHz\n" +
			"-92.5,4,-92.5,4\n-44.2,138,-34.5,25.875\n-36.5,138,-34.5,138\n-36.5,1104,-90,307\n,,-90,1104"},
		"frequencies last, and named": {contents: ",下り,,上り\ndBm/Hz,kHz,dBm/Hz,kHz\n" +
			"-92.5,4,-92.5,4\n-44.2,138,-34.5,25.875\n-36.5,138,-34.5,138\n-36.5,1104,-90,307\n,,-90,1104"},
		"one under the other": {contents: "Downstream\nkHz,dBm/Hz\n" + downRows + "\nUpstream\nkHz,dBm/Hz\n" + upRows},
		"under one header":    {contents: "kHz,dBm/Hz\n下り\n" + downRows + "上り\n" + upRows},
		"a sheet for each": {contents: tabletest.Workbook(
			tabletest.Sheet{Name: "下り", Rows: tabletest.Rows("kHz,dBm/Hz\n" + downRows)},
			tabletest.Sheet{Name: "上り", Rows: tabletest.Rows("kHz,dBm/Hz\n" + upRows)},
			tabletest.Sheet{Name: "log", Rows: tabletest.Rows("rev,2")}), note: `sheet "log" was not used, and holds 1 number`},
		"a column of directions": {contents: "direction,kHz,dBm/Hz\nDS,4,-92.5\nUS,4,-92.5\nUS,25.875,-34.5\n" +
			"DS,138,-44.2\nDS,138,-36.5\nUS,138,-34.5\nUS,307,-90\nDS,1104,-36.5\nUS,1104,-90"},
		"a header on each page": {contents: header + strings.Replace(maskRows, "307,", header+"307,", 1)},
		"along rows": {contents: "A mask\nfrequency (kHz),4,25.875,138,138,307,1104\n" +
			"downstream (dBm/Hz),-92.5,-,-44.2,-36.5,-,-36.5\nupstream (dBm/Hz),-92.5,-34.5,-34.5,-,-90,-90\n1) a note"},
		"a semicolon in each note": {contents: strings.ReplaceAll(header+maskRows, "\n", ",peak; 100 ohm\n")},
		"units in the cells": {contents: "frequency,down,up\n4000 Hz,-92.5 dBm/Hz,-62.5 dBm/kHz\n25.875kHz,-,-34.5dBm/Hz\n" +
			"138 kHz,-74.2 dBW/Hz,-34.5 dBm/Hz\n138 kHz,-36.5 dBm/Hz,-\n307 kHz,-,1e-9 mW/Hz\n1.104 MHz,-36.5 dBm/Hz,1e-12 W/Hz",
			note: `converted to dBm/Hz from "W/Hz"`},
		"a printout": {contents: "A mask\n\n  f (kHz)   down (dBm/Hz)   up (dBm/Hz)\n  -------   -------------   -----------\n" +
			"        4           -92.5         -92.5\n   25.875                         -34.5\n      138           -44.2         -34.5\n" +
			"      138           -36.5\n      307               -           -90\n     1104           -36.5           -90\n"},
		"single spaces": {contents: "# f(kHz) down(dBm/Hz) up(dBm/Hz)\n" + strings.ReplaceAll(maskRows, ",", " ")},
		"Markdown": {
			contents: "|f (kHz)|down (dBm/Hz)|up (dBm/Hz)|\n|---|---|---|\n|" + strings.NewReplacer(",", "|", "\n", "|\n|").Replace(maskRows),
		},
		"upside down": {contents: header + "1104,-36.5,-90\n307,-,-90\n138,-36.5,-\n138,-44.2,-34.5\n25.875,-,-34.5\n4,-92.5,-92.5",
			note: "(138 kHz) the first row was taken as the upper band's"},
		"a stray number": {contents: tabletest.Book(header + maskRows + ",,,,17"), note: "not used: the number in E8"},
		"a narrow peak": {contents: header + strings.Replace(maskRows, "1104,", "500.5,-36.5,-\n502,-10,-\n504,-36.5,-\n1104,", 1),
			note: "a peak of 26.5 dB at 502 kHz"},
	} {
		t.Run(name, func(t *testing.T) { checkAlike(t, header+maskRows, c.contents, c.down, c.up, c.note) })
	}
}

func TestBandsReadAsTheirBreakpoints(t *testing.T) {
	const clean = header + "0,-97.5,-97.5\n4,-97.5,-97.5\n4,-90,-90\n25.875,-90,-90\n25.875,-90,-34.5\n138,-90,-34.5\n138,-36.5,-90\n1104,-36.5,-90"
	const rows = "%s,-97.5,-97.5\n%s,-90,-90\n%s,-90,-34.5\n%s,-36.5,-90"
	const levels = ",下り (dBm/Hz),上り (dBm/Hz)\n"
	for _, c := range [][]any{
		{"下限周波数 (kHz),上限周波数 (kHz)", "0,4", "4,25.875", "25.875,138", "138,1104"},
		{"from (Hz),to", "0,4000", "4000,25875", "25875,138000", "138000,"},
		{"to (kHz),from (kHz)", "4,0", "25.875,4", "138,25.875", "1104,138"},
		{"f1 (kHz),f2 (MHz)", "0,0.004", "4,0.025875", "25.875,0.138", "138,1.104"},
		{"周波数 (kHz),,", "0,～,4", "4,～,25.875", "25.875,～,138", "138,～,1104"},
		{"周波数 (kHz)", "0＜f≦4", "4＜f≦25.875", "25.875＜f≦138", "138＜f≦1104"},
		{"周波数 (kHz)", "4以下", "4を超え25.875以下", "25.875〜138", "138超"},
		{"Frequency band f (kHz)", "f <= 4", "4 - 25.875", "25.875 to 138", "f > 138"},
		{"frequency", "0-4 kHz", "4–25.875 kHz", "25.875 kHz < f < 138 kHz", "138 kHz - 1.104 MHz"},
	} {
		t.Run(fmt.Sprint(c), func(t *testing.T) { checkAlike(t, clean, fmt.Sprintf("%s"+levels+rows, c...), "", "", "") })
	}
}

func TestSlopesAndEdges(t *testing.T) {
	const slope = -92.5 + 4.63*3 // at tone 8, which is three octaves above tone 1
	for contents, want := range map[string]float64{
		"f (kHz),PSD\n0<f<1104,-92.5 + 4.63 log2(f/4.3125)":                                               slope,
		"f (kHz),PSD\n0<f<1104,−92.5＋4.63×log₂(f/4.3125) dBm/Hz":                                          slope,
		"f (Hz);PSD\n0<f<1104000;-92,5 + 4,63 x log2(f/4,3125 kHz)":                                       slope,
		"f (MHz),PSD (f in kHz)\n0<f<1.104,-92.5+4.63*log10(f/4.3125)/log10(2)":                           slope,
		"f (kHz),PSD\n0<f<1104,\"-92.5 + 4.63 log2(f/4.3125) peak, with max power of 15 dBrn\"":           slope,
		"f (kHz),PSD\n0<f<1104,-40 - 2^2 (f/34.5)^2 / 1000":                                               -40.004,
		"from (kHz),to (kHz),PSD at start,PSD at end\n0,17.25,-90,-90\n17.25,69,-60,-40\n69,1104,-40,-40": -50,
		"f (kHz),PSD\n0 < f ≤ 34.5,-90\n34.5 < f ≤ 1104,-40":                                              -90,
		"f (kHz),PSD\n0 ≤ f < 34.5,-90\n34.5 ≤ f < 1104,-40":                                              -40,
		"f (kHz),PSD\n34.5以上1104未満,-40\n34.5未満,-90":                                                       -40,
	} {
		got, err := ReadSpectrum("m", []byte(contents), Options{Band: wholeBand})
		if err != nil || math.Abs(dBm(got.Curve.Values[8])-want) > 1e-9 {
			t.Errorf("%q: got %v and %v, want %v", contents, err, got.Curve.At(34500), want)
		}
	}
}

func TestBadSpectraNameTheCauseAndThePlace(t *testing.T) {
	const short = "kHz,down,up\n"
	const flat = "\n4,-90,-90\n1104,-40,-40"
	for contents, want := range map[string]string{
		"frequency,down,up" + flat:           `(cell A1): the header "frequency" names no unit`,
		"frequency (×10 kHz),down,up" + flat: "has a scale",
		"kHz,down (W/Hz),up" + flat:          "(cell B2): -90 is not a possible level in W/Hz",
		"kHz,down (dBm),up" + flat: `(cell B1): the column "down (dBm)" is in "dBm"; ` +
			`it must be in dBm/Hz`,
		"kHz,down_dbmv,up" + flat:                                 `is in "dbmv"`,
		"kHz,down (dB),up" + flat:                                 `is in "dB"`,
		"kHz,down [V/√Hz],up" + flat:                              `is in "V`,
		"kHz,down (dBm/tone),up" + flat:                           `is in "dBm"`,
		"Levels in dBm\nkHz,down,up" + flat:                       `is in "dBm", by "Levels in dBm"`,
		"kHz,down,up" + flat + "\n単位: dBµV":                       `is in "dBµV"`,
		"kHz,down,up,unit\n4,-90,-90,dBm\n1104,-40,-40,dBm":       `is in "dBm"`,
		short + "4,1e-7,1e-7\n1104,1e-7,1e-7":                     "(cell B2): 1e-07 is not a level in dBm/Hz",
		short + "25.875,-90,-90\n1104,-40,-40":                    "does not cover 0 to 25.875 kHz",
		short + "4,-90,-90\n307,-40,-90\n1104,-40,":               `"up" does not cover 307 to 1099.6875 kHz`,
		short + "4,-90,-90\n80,-4O,-40\n1104,-40,-40":             `(cell B3): "-4O" is not a number`,
		short + "4,-90,-90\n8O,-40,-40\n1104,-40,-40":             `(cell A3): "8O" is not a number`,
		short + "4,-90,-90\n80,〃,-40\n1104,-40,-40":               `(cell B3): "〃" is not a number`,
		short + "4,-90,-90\n#REF!,#REF!,#REF!\n1104,-40,-40":      "(cell A3): the formula gave the spreadsheet error",
		short + "4,-90,-90\n80;-40;-40\n1104,-40,-40":             `(cell A3): "80;-40;-40" looks like a row`,
		short + ",-80,-80" + flat:                                 "(cell A2): this row has a level and no frequency",
		short + "4,-90,-90\n80,-40,-40\n8,-40,-40":                "(cell A4): the frequency 8 is out of order",
		short + "4,-97,5,-90\n1104,-40,-40":                       "(cell D2): a number with no header",
		short + "4,-90,-90\n4,-80,-90\n4,-70,-90\n1104,-40,-40":   "(cell B3): 4 kHz has three levels",
		"kHz,down dBm/Hz,up dBm/Hz,note\n4,-97,5,-90\n1104,-4,-4": "(cell B2): -97,5 may be one number",
		"2,-95,-95\nkHz,down,up" + flat:                           "(cell A1): this row looks like a breakpoint",
		"kHz,down 1,down 2,up\n4,-9,-9,-9\n1104,-4,-4,-4": `more than one column fits; ` +
			`name one of the headers "down 1", "down 2", "up" (in calc, with --down-column)`,
		"kHz,down\n4,-90\n1104,-40":                                            "both directions are needed",
		"kHz,PSD," + flat:                                                      "(cell C1): this column of numbers has no header",
		"kHz,PSD\n4,-90\n4,-80\n1104,-40\n1104,-90":                            "every frequency has two levels",
		"上り PSDマスク\n周波数 (kHz),PSD (dBm/Hz)\n" + upRows:                         `the only spectrum is for upstream, by "上り PSDマスク"`,
		short + "4 kHz,-90 dBm,-90 dBm":                                        `(cell B2): "-90 dBm" is not in dBm/Hz`,
		"4,-90,-90\n1104,-40,-40":                                              "has no table",
		header + "1104,-36.5,-90\n138,-44.2,-34.5\n138,-36.5,-\n4,-92.5,-92.5": "the two rows of the step at 138 kHz",
		tabletest.Book(short + "4,-90,-90\n138,=B2+1,=C2\n1104,-40,-40"):       "cell B3: the formula =B2+1 was never calculated",
		"上限周波数 (kHz),PSD\n4,-90\n1104,-40":                                     "gives only one frequency for each",
		"centre (kHz),width (kHz),PSD\n2,4,-90\n1104,2200,-40":                 "gives only one frequency for each",
		"kHz,PSD\n0-100,-90\n138-1104,-40":                                     "does not cover 100 to 138 kHz",
		"kHz,PSD\n0-200,-90\n138-1104,-40":                                     "(cell A3): this band overlaps the one at m, line 2",
		"kHz,PSD\n0-138,-90\n1104,-40":                                         "(cell A3): this row has one frequency",
		"kHz,PSD\n0-1104,-90 + 4 log(f/4)":                                     "log needs its base",
		"kHz,PSD\n0-1104,-90 + 4 log2(f/4":                                     "a bracket is not closed",
		"kHz,PSD\n0-1104,-90 + 4 log2(f-500)":                                  "at 0 kHz, NaN is not a level",
		"kHz,PSD\n0-1104,-36 dB/octave":                                        "(cell B2)",
		"from kHz,to kHz,PSD,slope (dB/oct)\n0,4,-90,0\n4,1104,-90,4.6":        "(cell D3): a slope must be part of the level",
		"f,PSD\n0-4 kHz,-90-f/4\n4 kHz-1.2 MHz,-90-f/400":                      "that of f is in doubt",
	} {
		if _, err := disturber(contents, "", ""); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.80q: got %v, want %s", contents, err, want)
		}
	}
}

func TestOneSpectrum(t *testing.T) {
	for _, c := range []struct {
		contents string
		options  Options
		want     string // the header, or part of the error
	}{
		{contents: header + maskRows, options: Options{Direction: reference.Upstream}, want: "upstream (dBm/Hz)"},
		{contents: header + maskRows, options: Options{Column: "Downstream"}, want: "downstream (dBm/Hz)"},
		{contents: header + maskRows, want: "name one of the headers"},
		{contents: "上り\nkHz,PSD\n" + upRows, want: "PSD"},
		{contents: "上り\nkHz,PSD\n" + upRows, options: Options{Direction: reference.Downstream}, want: "one for downstream is needed"},
	} {
		got, err := ReadSpectrum("m", []byte(c.contents), c.options)
		if err == nil && got.Header != c.want || err != nil && !strings.Contains(err.Error(), c.want) {
			t.Errorf("%+v: got %q and %v", c, got.Header, err)
		}
	}
}

func TestAWorkbookWithSeveralTablesNeedsASheet(t *testing.T) {
	book := []byte(tabletest.Workbook(
		tabletest.Sheet{Name: "old", Rows: tabletest.Rows("kHz,dBm/Hz\n" + upRows)},
		tabletest.Sheet{Name: "new", Rows: tabletest.Rows(header + maskRows)}))
	if _, err := ReadDisturber("m.xlsx", book, Options{}); err == nil || !strings.Contains(err.Error(), "m.xlsx#SHEET") {
		t.Error(err)
	}
	got, err := ReadDisturber("m.xlsx#old", book, Options{})
	if err != nil {
		t.Fatal(err)
	}
	checkNotes(t, got.Notes, `the one spectrum, "dBm/Hz", serves both directions`)
}

func TestLayoutsOfOneCableReadAlike(t *testing.T) {
	want, err := ReadCable("c", []byte("frequency (kHz),loss (dB/km)\n"+cableRows), Options{Band: wholeBand})
	if err != nil || want.Notes != nil || want.Curve.Values[32] != 10.909 {
		t.Fatal(err, want)
	}
	gauges := strings.ReplaceAll(cableRows, "\n", ",1\n")
	for _, c := range []struct{ contents, column, note string }{
		{contents: "frequency (kHz),100mあたりの減衰量 (dB)\n" + per100m, note: `converted to dB/km from "dB per 100 m"`},
		{contents: "0.4mm PE 減衰量 (dB/100m)\n周波数 (kHz),減衰量\n" + per100m, note: `from "dB/100m", by "0.4mm PE`},
		{contents: "kHz,loss\n" + per100m + "Values are per 100 m", note: "dB per 100 m"},
		{contents: "kHz,loss (dB)\n" + per100m + "※ 100m当たり", note: "dB per 100 m"},
		{contents: "unit,dB/100m\n\nkHz,loss\n" + per100m, note: "dB/100m"},
		{contents: "kHz,loss_db_per_100m\n" + per100m, note: "db_per_100m"},
		{contents: "kHz,loss\n" + strings.ReplaceAll(per100m, "\n", " dB/100 m\n"), note: "dB/100 m"},
		{contents: "kHz,loss,unit\n" + strings.ReplaceAll(per100m, "\n", ",dB/100m\n"), note: "dB/100m"},
		{contents: "frequency (kHz),Insertion loss at 1828.8 m (dB)\n" + over6kft, note: "dB per 1828.8 m"},
		{contents: "26 AWG, 6 kft\nkHz,loss (dB)\n" + over6kft, note: "dB per 6 kft"},
		{contents: "Cable for lines up to 5 km; 100 ohm\nkHz,loss\n" + cableRows, note: "was taken as dB/km"},
		{contents: "kHz,loss\n" + cableRows + "measured 2003/4/1 on 500 m", note: "was taken as dB/km"},
		{contents: "100メートルあたり\nkHz,損失\n" + per100m, note: "dB per 100 m"},
		{contents: "kHz,2×0.4 mm (dB per kilometre)\n" + cableRows},
		{contents: "dB/km\nkHz,C,D\n" + gauges, column: "C", note: `not chosen: "D"`},
		{contents: "kHz,1kmあたりの損失 (dB)\n" + cableRows},
		{
			contents: "tone,kHz,dB/km,R (ohm/km)\n1," + strings.ReplaceAll(cableRows, "\n", ",280\n1,"),
			note:     `columns not chosen: "tone", "R (ohm/km)"`,
		},
		{contents: tabletest.Book("周波数 (kHz),減衰量 (dB/km),<\n^,0.4,0.5\n" + gauges), column: "0.4", note: `"減衰量 (dB/km) 0.5"`},
		{contents: "周波数 (kHz),減衰量 (dB/km),\n,0.4,0.45\n" + gauges, column: "0.4", note: `"減衰量 (dB/km) 0.45"`},
		{contents: ",0.4 mm,0.5 mm\nkHz,dB/km,dB/km\n" + gauges, column: "0.4", note: `"0.5 mm dB/km"`},
		{contents: "0.5 mm\nkHz,dB/km\n" + per100m + "0.4 mm\nkHz,dB/km\n" + cableRows, column: "0.4 mm", note: `"0.5 mm dB/km"`},
		{
			contents: "dB/km\nkHz,1,25.875,138,552,1104\n0.4,1.625,7.501,10.909,18.896,27.291\n0.5,1,2,3,4,5",
			column:   "0.4",
			note:     `not chosen: "0.5"`,
		},
	} {
		got, err := ReadCable("c", []byte(c.contents), Options{Band: wholeBand, Column: c.column})
		if err != nil {
			t.Errorf("%.80q: %v", c.contents, err)
			continue
		}
		if fault := differ(got.Curve, want.Curve, 1e-5); fault != "" {
			t.Errorf("%.80q: %s", c.contents, fault)
		}
		checkNotes(t, got.Notes, c.note)
	}
}

func TestBadCablesNameTheCause(t *testing.T) {
	for contents, want := range map[string]string{
		"kHz,loss (dB)\n" + cableRows:                    `is in "dB"; it must be in dB/km`,
		"kHz,loss (dB/furlong)\n" + cableRows:            "it must be in dB/km",
		"kHz,loss per hundred feet\n" + cableRows:        "a length that is not understood",
		"百メートル当たり\nkHz,減衰量\n1,0.1\n1104,0.9":             "may be the loss over the length",
		"Length (m),100\nkHz,loss\n" + per100m:           "may be the loss over the length",
		"kHz,dB/km\n1,1\n,dB/100m\n1104,2":               `(cell B3): "dB/100m" stands among the rows`,
		"kHz,R (ohm/km)\n" + cableRows:                   "holds the primary constant R",
		"kHz,loss (0.1 dB/km)\n" + cableRows:             "has a scale",
		"kHz,loss at 1828.8 m\n" + over6kft:              "may be the loss over the length",
		"Loss of a 1828.8 m loop\nkHz,loss\n" + over6kft: "may be the loss over the length",
		"dB/km or dB/kft\nkHz,loss\n" + cableRows:        "leaves it in doubt",
		"kHz,loss (dB/km),note\n1,1,625\n1104,27,291":    "(cell B2): 1,625 may be one number",
		"kHz,gain (dB/km)\n1,-1\n1104,-27":               "check its sign",
		tabletest.Book("周波数 (kHz),減衰量 (dB/km),<\n^,0.4,0.5\n1,1,1\n1104,2,2"): `"減衰量 (dB/km) 0.4", "減衰量 (dB/km) 0.5" ` +
			`(in calc, with --cable-column)`,
	} {
		if _, err := ReadCable("c", []byte(contents), Options{Band: wholeBand}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.80q: got %v, want %s", contents, err, want)
		}
	}
}

func BenchmarkBreakpoints(b *testing.B) {
	for _, count := range []int{10_000, 100_000} {
		b.Run(fmt.Sprint(count), func(b *testing.B) {
			var contents strings.Builder
			contents.WriteString("Hz,down,up\n")
			for i := range count + 1 {
				fmt.Fprintf(&contents, "%d,-40.5,-38.5\n", i*1104000/count)
			}
			for b.Loop() {
				if _, err := disturber(contents.String(), "", ""); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
