package ratefile

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/internal/files/table/tabletest"
)

const long = "length_m,victim,direction,rate_bps,snr_db\n"

// summary writes a table's figures in order, as "1000 g992.1-a down 5888000".
func summary(read *Table) string {
	var lines []string
	for cell, figure := range read.Figures {
		line := fmt.Sprint(cell.LengthM, " ", cell.Victim, " ", strings.TrimSuffix(string(cell.Direction), "stream"))
		if figure.HasValue {
			line += fmt.Sprintf(" %.10g", figure.Value)
		}
		if figure.Compatible != nil {
			line += fmt.Sprint(" ", *figure.Compatible)
		}
		lines = append(lines, line)
	}
	slices.Sort(lines)
	return strings.Join(lines, "; ")
}

func parseAll(name string, data []byte) (*Table, error) { return Parse(name, data, Chosen{}) }

type reading struct{ contents, want, note string }

func (c reading) check(t *testing.T) {
	got, err := parseAll("r", []byte(c.contents))
	if err != nil {
		t.Fatal(err)
	}
	if summary(got) != c.want {
		t.Errorf("got  %s\nwant %s", summary(got), c.want)
	}
	if notes := language.Join(got.Notes, "\n").String(); !strings.Contains(notes, c.note) || c.note == "" && notes != "" {
		t.Errorf("got the notes %q, want %q", notes, c.note)
	}
}

func TestLayoutsOfOneTableReadAlike(t *testing.T) {
	const want = "1000 g992.1-a down 5888000; 1000 g992.1-a up 832000; 1000 g992.1-c-dbm down 6350500; 1000 g992.1-c-dbm up 832000; " +
		"3000 g992.1-a down 320000; 3000 g992.1-a up 448000; 3000 g992.1-c-dbm down 2316700; 3000 g992.1-c-dbm up 590300"
	const wide = "1,5888,832,6350.5,832\n3,320,448,2316.7,590.3\n"
	const inMbps = "1,5.888,0.832,6.3505,0.832\n3,0.32,0.448,2.3167,0.5903\n"
	const oneHeader = "G.992.1 A DS,G.992.1 A US,G.992.1 C DBM DS,G.992.1 C DBM US\n"
	const down, up = "1,5888,6350.5\n3,320,2316.7\n", "1,832,832\n3,448,590.3\n"
	const rows = "1,g992.1-a,down,5888\n1,g992.1-a,up,832\n1,g992.1-c-dbm,down,6350.5\n1,g992.1-c-dbm,up,832\n" +
		"3,g992.1-a,down,320\n3,g992.1-a,up,448\n3,g992.1-c-dbm,down,2316.7\n3,g992.1-c-dbm,up,590.3\n"
	const merged = "victim,direction,length (km),rate (kbit/s)\nG.992.1 Annex A,下り,1,5888\n^,^,3,320\n^,上り,1,832\n^,^,3,448\n" +
		"G.992.1 Annex C (DBM),下り,1,6350.5\n^,^,3,2316.7\n^,上り,1,832\n^,^,3,590.3"
	for name, c := range map[string]reading{
		"long":               {contents: "length_km,victim,direction,rate_kbps\n" + rows},
		"long, run together": {contents: "LengthKm,Victim,Direction,RateKbps\n" + rows},
		"long, in Japanese": {contents: "表2 線路長と速度\n線路長 (km),被干渉回線,方向,伝送速度 [kbit/s]\n" + rows + "合計,,,18077.5\n注: 暫定値",
			note: "not used: the number in D11"},
		"long, with other columns": {contents: "length_km,victim,direction,rate_kbps,disturber,margin (kbit/s),tones\n" +
			strings.ReplaceAll(rows, "\n", ",tcm-isdn,5,223\n"), note: `8 numbers from G2 to G9 (under "tones")`},
		"long, with a column of units": {contents: "length_km,victim,direction,value,unit\n" + strings.ReplaceAll(rows, "\n", ",kbps\n")},
		"long, with a sum":             {contents: "length_km,victim,direction,rate_kbps\n" + rows + ",,,17577.5", note: "the number in D10"},
		"long, with spaces":            {contents: "length_km victim direction rate_kbps\n" + strings.ReplaceAll(rows, ",", " ")},
		"merged downwards":             {contents: tabletest.Book(merged)},
		"merged, and saved as CSV":     {contents: strings.ReplaceAll(merged, "^", ""), note: "was taken to repeat the one before it, first at A3"},
		"side by side": {contents: "length_km,victim,direction,rate_kbps,,length_m,victim,direction,rate (Mbit/s)\n" +
			"1,g992.1-a,DS,5888,,3000,g992.1-a,DS,0.32\n1,g992.1-a,US,832,,3000,g992.1-a,US,0.448\n" +
			"1,g992.1-c-dbm,DS,6350.5,,3000,g992.1-c-dbm,DS,2.3167\n1,g992.1-c-dbm,US,832,,3000,g992.1-c-dbm,US,0.5903"},
		"wide, merged": {contents: tabletest.Book("線路長,G.992.1 Annex A,<,G.992.1 Annex C DBM,<\n(km),下り,上り,下り,上り\n" + wide),
			note: "the rates name no unit, and were taken as kbit/s"},
		"wide, in four rows":               {contents: ",G.992.1,,,\n,Annex A,,Annex C DBM,\n距離,DS,US,DS,US\nkm,kbps,kbps,kbps,kbps\n" + wide},
		"wide, with its unit in the title": {contents: "Rates in Mbit/s, beside TCM-ISDN\ndistance [km]," + oneHeader + inMbps},
		"wide, with its unit below":        {contents: "distance [km]," + oneHeader + inMbps + "(単位: Mbps)"},
		"wide, with units in the cells": {contents: "," + oneHeader +
			"1 km,5.888 Mbit/s,832 kbps,6350.5kbit/s,832000 bit/s\n3000m,≥320 kb/s,448kbps以上,2316.7 kbps,590.3 kbps"},
		"a column for each direction": {contents: "方式,Annex,距離(km),下り(kbps),上り(kbps)\n" +
			"G.dmt,A,1,5888,832\nG.dmt,A,3,320,448\nG.dmt,C DBM,1,6350.5,832\nG.dmt,C DBM,3,2316.7,590.3"},
		"a table for each direction": {contents: "G.992.1 (kbit/s)\n下り\n距離 km,Annex A,DBM\n" + down + "\n上り\n距離 km,Annex A,DBM\n" + up},
		"a section for each":         {contents: "km,G.992.1 A kbit/s,G.992.1 DBM kbit/s\nDownstream\n" + down + "Upstream\n" + up},
		"a sheet for each": {contents: tabletest.Workbook(
			tabletest.Sheet{Name: "下り", Rows: tabletest.Rows("km,G.992.1 A kbit/s,G.992.1 DBM kbit/s\n" + down)},
			tabletest.Sheet{Name: "上り", Rows: tabletest.Rows("km,G.992.1 A kbit/s,G.992.1 DBM kbit/s\n" + up)})},
		"wide tables side by side": {contents: "Downstream (kbit/s),,,,Upstream (kbit/s),,\nkm,g992.1-a,g992.1-c-dbm,,km,g992.1-a,g992.1-c-dbm\n" +
			"1,5888,6350.5,,3,448,590.3\n3,320,2316.7,,1,832,832"},
		"lengths along a row": {contents: "kbit/s\nvictim,direction,1 km,3 km\ng992.1-a,down,5888,320\n,up,832,448\n" +
			"g992.1-c-dbm,down,6350.5,2316.7\n,up,832,590.3"},
		"lengths under their name": {contents: tabletest.Book("速度 (kbit/s)\n方式,線路長 (km),<,<,<\n^,1,<,3,<\n^,下り,上り,下り,上り\n" +
			"G.992.1 Annex A,5888,832,320,448\nG.992.1 Annex C DBM,6350.5,832,2316.7,590.3")},
		"turned": {contents: "length (km),1,3\nG.992.1 A DS (kbps),5888,320\nG.992.1 A US (kbps),832,448\n" +
			"G.992.1 DBM DS (kbps),6350.5,2316.7\nG.992.1 DBM US (kbps),832,590.3"},
		"a printout with centred names": {contents: "RATES IN KBIT/S\n" +
			"          G.992.1 Annex A    G.992.1 Annex C DBM\n" +
			"L [km]       DS       US         DS         US\n" +
			"------------------------------------------------\n" +
			"  1.00     5888      832     6350.5      832.0\n\n" +
			"  3.00      320      448     2316.7      590.3\n"},
	} {
		c.want = want
		t.Run(name, c.check)
	}
}

func TestISDNAndItsVerdict(t *testing.T) {
	for name, c := range map[string]reading{
		"calc's CSV": {contents: "length_m,victim,direction,rate_bps,snr_db,compatible,required,shortfall,theirs,differs,theirs_compatible\n" +
			"1000,isdn,downstream,,60.15,true,26.46,false,,,false\n1000,g992.2-a,upstream,832000,,,,,,,\n" +
			"* isdn, 1 km: 3 dB, and 4 dB, \"is\" required\n",
			want: "1000 g992.2-a up 832000; 1000 isdn down 60.15 true", note: `G2 (under "required")`},
		"calc's JSON": {contents: `{"limits":[1],"rows":[` +
			`{"length_m":1e3,"victim":"isdn","direction":"upstream","snr_db":-1.104,"compatible":false},` +
			`{"length_m":5,"victim":"g992.2-a","direction":"upstream","rate_bps":null}]}`,
			want: "1000 isdn up -1.104 false; 5 g992.2-a up"},
		"calc's printout": {contents: "Conclusion: no.\n  unrestricted: holds up to 1.5 km; at 1.75 km, 2, 3\nDisturber: tcm-isdn, 110 ohm\n\n" +
			"Downstream: rates in kbit/s; ISDN is ok from 26.46 dB\nlength       ISDN   G.992.1\n    km    SNR, dB     C FBM\n" +
			"  1.00   21.51 no*!  2644.5*\n\nUpstream: rates in kbit/s; ISDN is ok from 26.46 dB\nlength       ISDN   G.992.1\n" +
			"    km    SNR, dB     C FBM\n  1.00   60.15 ok      308.3!\n\n* isdn downstream at 1 km: 21.51 dB, and 26.46 dB is required\n",
			want: "1000 g992.1-c-fbm down 2644500; 1000 g992.1-c-fbm up 308300; 1000 isdn down 21.51 false; 1000 isdn up 60.15 true"},
		"calc's JSON, with criteria": {contents: `{"rows":[{"length_m":1,"victim":"isdn","direction":"up","snr_db":30,"required":26.46}]}`,
			want: "1 isdn up 30", note: `(under "required")`},
		"three header rows": {contents: "線路長 [km],TCM-ISDN,,G.992.1 Annex A (FDM),,G.992.2 Annex C,,,\n,,,,,DBM,,FBM,\n" +
			",DS,US,DS,US,DS,US,DS,US\n1,30,31,40,41,42,43,44,45", note: "taken as kbit/s",
			want: "1000 g992.1-a down 40000; 1000 g992.1-a up 41000; 1000 g992.2-c-dbm down 42000; 1000 g992.2-c-dbm up 43000; " +
				"1000 g992.2-c-fbm down 44000; 1000 g992.2-c-fbm up 45000; 1000 isdn down 30; 1000 isdn up 31"},
		"no figure":        {contents: long + "1000,isdn,up,,\n2000,isdn,up,-,-", want: "1000 isdn up; 2000 isdn up"},
		"a verdict alone":  {contents: "km,ISDN 下り,ISDN 上り\n1,○,×", want: "1000 isdn down true; 1000 isdn up false"},
		"a verdict beside": {contents: "km,ISDN 下り,\n,SNR (dB),判定\n1,21.5,NG", want: "1000 isdn down 21.5 false"},
		"a verdict's unknown header": {
			contents: "km,ISDN DS SNR (dB),outcome\n1,30,fail",
			want:     "1000 isdn down 30",
			note:     `"outcome" was not used`,
		},
		"a bare header": {contents: "km,TCM-ISDN DS\n1,30", want: "1000 isdn down 30", note: "taken as an SNR in dB"},
		"ISDN's own rate": {
			contents: "km,ISDN DS (kbit/s)\n1,144\n4,0",
			want:     "1000 isdn down true; 4000 isdn down false",
			note:     "was taken to say",
		},
		"a rate beside it": {contents: long + "1000,isdn,up,144000,", want: "1000 isdn up", note: "not used: the number in D2"},
		"one column for both": {contents: "km,victim,direction,rate (kbit/s)\n1,isdn,up,30 dB\n1,g992.2-a,up,30",
			want: "1000 g992.2-a up 30000; 1000 isdn up 30"},
	} {
		t.Run(name, c.check)
	}
}

func TestTheLastDigitIsTheLastShown(t *testing.T) {
	inKbps := func(cell string) string { return "length_m,victim,direction,rate_kbps\n1,g992.1-a,up," + cell }
	stored := func(cell, format string) string {
		return tabletest.Workbook(tabletest.Sheet{Name: "s", Rows: tabletest.Rows(inKbps(cell)), Formats: map[string]string{"D2": format}})
	}
	for i, c := range []struct {
		contents         string
		value, lastDigit float64
	}{
		{contents: stored("1.5", `0.0#" Mbit/s"`), value: 1_500_000, lastDigit: 100_000},
		{contents: stored("1.25", `?.##" Mbps"`), value: 1_250_000, lastDigit: 10_000},
		{contents: long + "1,g992.1-a,up,5.89E+06", value: 5_890_000, lastDigit: 10_000},
		{contents: long + "1,g992.1-a,up,5.890E+06", value: 5_890_000, lastDigit: 1000},
		{contents: long + "1,g992.1-a,up,\"7,136,000\"", value: 7_136_000, lastDigit: 1},
		{contents: long + "1,isdn,up,,30.0", value: 30, lastDigit: 0.1},
		{contents: inKbps("1.50 Mbit/s"), value: 1_500_000, lastDigit: 10_000},
		{contents: inKbps("1.001 Mbit/s"), value: 1_001_000, lastDigit: 1000},
		{contents: `{"rows":[{"length_m":1,"victim":"g992.1-a","direction":"up","rate_bps":7136000}]}`, value: 7_136_000, lastDigit: 1},
		{contents: stored("5890", "General"), value: 5_890_000, lastDigit: 1000},
		{contents: stored("5890", "0.00E+00"), value: 5_890_000, lastDigit: 10_000},
		{contents: stored("5888", "0.00E+00"), value: 5_888_000, lastDigit: 1000},
		{contents: stored("832", "#,##0.0_ "), value: 832_000, lastDigit: 100},
		{contents: stored("308.25", "0.0"), value: 308_250, lastDigit: 10},
		{contents: stored("1.5", `0.0" Mbit/s"`), value: 1_500_000, lastDigit: 100_000},
		{contents: stored("1500", `0.0," Mbit/s"`), value: 1_500_000, lastDigit: 1000},
	} {
		got, err := parseAll("r", []byte(c.contents))
		if err != nil || len(got.Figures) != 1 {
			t.Errorf("case %d: %v", i, err)
			continue
		}
		for _, figure := range got.Figures {
			if figure.Value != c.value || figure.LastDigit != c.lastDigit {
				t.Errorf("case %d: got %+v, want %v to the nearest %v", i, figure, c.value, c.lastDigit)
			}
		}
	}
}

func TestBadTablesNameTheCauseAndThePlace(t *testing.T) {
	const first = long + "1000,g992.1-a,down,1500000,\n"
	const keys = "length_km,victim,direction,"
	const wide = "km,G.992.1 A DS,"
	for contents, want := range map[string]string{
		keys + "rate_kbps,minimum\n3,g992.1-a,down,320,1500": `"rate_kbps" and "minimum" both give`,
		keys + "速度 (kbit/s),所要速度\n3,g992.1-a,down,320,1500":  `"速度 (kbit/s)" and "所要速度" both give`,
		keys + "計算 rate_kbps,要求 rate_kbps\n3,g992.1-a,down,320,1500": `"計算 rate_kbps" and "要求 rate_kbps" both give ` +
			`g992.1-a downstream at 3 km`,
		keys + "rate_kbps\n3,g992.1-a,down,1,500":                              "line 2 (cell D2): 1,500 may be one number",
		keys + "rate_kbps,snr_db\n3,g992.1-a,down,1,500":                       "line 2 (cell D2): 1,500 may be one number",
		keys + "rate_kbps,note\n3,g992.1-a,down,1,500":                         "line 2 (cell D2): 1,500 may be one number",
		keys + "rate (kB/s)\n3,g992.1-a,down,1":                                "(cell D1): the column \"rate (kB/s)\" is not in a unit of rate",
		keys + "rate (×32 kbit/s)\n3,g992.1-a,down,1":                          "is not in a unit of rate",
		keys + "rate (M)\n3,g992.1-a,down,1":                                   "is not in a unit of rate that is known",
		keys + "rate\n3,g992.1-a,down,1500000":                                 "too much for kbit/s",
		keys + "rate\n3,g992.1-a,down,1.5":                                     "look like Mbit/s",
		keys + "snr_db,goal\n3,g992.1-a,down,,1500":                            `the column "goal" holds numbers`,
		"length,victim,direction,rate_bps\n3,g992.1-a,down,1":                  "names no unit of length",
		"length (100 m),victim,direction,rate_bps\n3,g992.1-a,up,1":            "names no unit of length",
		first + "3000,g992.1-i,down,1,":                                        `(cell B3): the victim "g992.1-i" is not known`,
		first + "3000,G.992.1 Annex C DBM-OL,down,1,":                          "is not known",
		first + "3000,G.992.1 Annex C,down,1,":                                 "not named in full",
		first + "3000,g992.1-a,both,1,":                                        "(cell C3): the direction must be",
		first + "3OOO,g992.1-a,down,1,":                                        `(cell A3): "3OOO" is not a length`,
		first + "three,ADSL,out,1500000,":                                      `(cell A3): "three" is not a number`,
		first + "3000,g992.1-a,down,15OO,":                                     `(cell D3): "15OO" is not a rate`,
		first + "3000,g992.1-a,down,(1500),":                                   "cannot be negative",
		first + "3000,g992.1-a,down,,1500000":                                  "(cell E3): g992.1-a downstream at 3 km has an SNR here",
		first + "3000,isdn,down,30,":                                           "(cell D3): ISDN has an SNR in dB",
		first + ",,,1500000,":                                                  "(cell A3): this row has no length",
		first + "\n3000,,,1500000,":                                            "(cell B4): this row has no victim",
		first + "3000;g992.1-a;down;1500000":                                   "(cell A3): \"3000;g992.1-a;down;1500000\" looks like a row",
		first + "1000,g992.1-a,down,1500000,":                                  "is already at r, line 2",
		keys + "rate_kbps,note\n3,g992.1-a,down,,1500":                         "(cell E2): this row has no rate",
		first + "span,victim,direction,Mbit/s\n3000,g992.1-a,down,1.5,":        `(cell D3): "Mbit/s" stands among the rows`,
		first + "span (km),victim\n3,g992.1-a,down,1500000,":                   `(cell A3): "span (km)" stands among the rows`,
		"km,G.992.1 A DS\n1,100\nspan,G.992.2 A DS\n2,100":                     "(cell B3)",
		first + "1e9,g992.1-a,down,1,":                                         "a length must be from 0 to 100 km",
		"3000,g992.1-a,down,1500000\n" + first:                                 "(cell A1): this row looks like data",
		tabletest.Book(first + "2000,g992.1-a,down,=D2*2"):                     "cell D3: the formula =D2*2 was never calculated",
		tabletest.Book(long + "1,isdn,up,,,,3,g992.1-a,up,1"):                  `looks like a figure for "g992.1-a", and is in no table`,
		wide + "VDSL DS\n1,100,100":                                            `(cell C1): the victim "VDSL DS" is not known`,
		wide + "other\n1,100,100":                                              `(cell C1): the column "other" holds numbers`,
		wide + "\n1,100,100":                                                   "(cell C1): this column holds numbers, and has no header",
		wide + "G.992.1 A\n1,100,100":                                          "says downstream or upstream",
		wide + "G.992.1 A US (dB)\n1,100,100":                                  "is not in a unit of rate",
		wide + "G.992.1 A US\n1,100,100\nfar,50,50":                            `(cell A3): "far" is not a number`,
		"Downstream and upstream\nkm,G.992.1 A\n1,100":                         "leaves this figure's victim or direction in doubt",
		"DS\nkm,G.992.1 A\n1,100\nUpstream is limited by the same noise\n2,90": "may be a note or a title",
		"frequency,loss\n1,2":                                                  "has no rows under a header",
		`{"rows":[{"length_m":1,"victim":"x","direction":"up","rate_bps":1}]}`: `r, row 1, field "victim": the victim "x"`,
		`{"rows":3}`: "is not a JSON object with a list",
		tabletest.Workbook(
			tabletest.Sheet{Name: "a", Rows: tabletest.Rows(first)},
			tabletest.Sheet{Name: "b", Rows: tabletest.Rows("far,G.992.1 A DS\nyes,1500")}): "write the file as r#SHEET",
	} {
		if got, err := parseAll("r", []byte(contents)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.100q: got %v and %v, want %s", contents, got, err, want)
		}
	}
}

func TestASheetCanBeChosen(t *testing.T) {
	book := []byte(tabletest.Workbook(
		tabletest.Sheet{Name: "old", Rows: tabletest.Rows(long + "3000,g992.1-a,down,1500000")},
		tabletest.Sheet{Name: "new", Rows: tabletest.Rows(long + "3000,g992.1-a,down,320000")}))
	if _, err := parseAll("r.xlsx", book); err == nil || !strings.Contains(err.Error(), `is already at r.xlsx, sheet "old"`) {
		t.Error(err)
	}
	if got, err := parseAll("r.xlsx#New", book); err != nil || summary(got) != "3000 g992.1-a down 320000" {
		t.Error(got, err)
	}
}

func BenchmarkRates(b *testing.B) {
	for _, count := range []int{10_000, 100_000} {
		b.Run(fmt.Sprint(count), func(b *testing.B) {
			var contents strings.Builder
			contents.WriteString(long)
			for i := range count {
				fmt.Fprintf(&contents, "%d,g992.1-a,downstream,1500000,\n", i)
			}
			for b.Loop() {
				if _, err := parseAll("r", []byte(contents.String())); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
