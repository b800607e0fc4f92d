package ratefile

import (
	"fmt"
	"strings"
	"testing"

	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/internal/files/table/tabletest"
	"github.com/dslconform/dslconform/reference"
	"github.com/dslconform/dslconform/reference/ratetable"
)

const bothWays = "3000 g992.1-a down 320000; 3000 g992.1-a up 448000"

func TestTablesWithOneMeaning(t *testing.T) {
	const title = "G.992.1 Annex A (kbit/s)\n"
	for name, c := range map[string]reading{
		"receivers":           {contents: title + "km,ATU-R受信速度(kbps),ATU-C受信速度(kbps)\n3,320,448"},
		"receivers, in rows":  {contents: title + "km,ATU-R,\n,Rx (kbps),Tx (kbps)\n3,320,448"},
		"senders":             {contents: title + "km,ATU-C (kbps),ATU-R (kbps)\n3,320,448", note: "was taken to name the modem that sends"},
		"an index":            {contents: title + ",km,DS,US\n0,3,320,448", note: "not used: the number in A3"},
		"ditto marks":         {contents: "方式,方向,km,kbps\nG.992.1 Annex A,下り,3,320\n〃,上り,同上,448", note: "repeat"},
		"rounding in a title": {contents: "32kbps単位で切り捨て\nkm,g992.1-a DS,g992.1-a US\n3,320,448", note: "taken as kbit/s"},
	} {
		c.want = bothWays
		t.Run(name, c.check)
	}
}

func TestAColumnThatIsNotUsedDoesNotDecideTheDecimalMark(t *testing.T) {
	const header = "km,g992.1-a DS (kbit/s),"
	for _, contents := range []string{header + "note\n3,\"1,200\",\"4,5\"", strings.ReplaceAll(header, ",", ";") + "note\n3;1.200;4.3"} {
		if got, err := parseAll("r", []byte(contents)); !tabletest.IsAmbiguous(err) {
			t.Errorf("%q: got %v and %v", contents, got, err)
		}
	}
	reading{contents: "km;g992.1-a DS (Mbit/s);margin\n3;1,200;3,5", want: "3000 g992.1-a down 1200000", note: "margin"}.check(t)
}

func TestTheChosenVictimNamesATableThatNamesNone(t *testing.T) {
	one := Chosen{Victims: []ratetable.Victim{"g992.1-a"}}
	down := Chosen{Victims: one.Victims, Direction: reference.Downstream}
	for _, c := range []struct {
		contents string
		chosen   Chosen
		want     string // the figures and a note, or part of the error
	}{
		{"km,下り(kbps),上り(kbps)\n3,320,448", one, bothWays + " r: the table names no victim"},
		{"km,kbps\n3,320", down, "3000 g992.1-a down 320000 r: the table names no victim"},
		{"km,g992.1-a DS kbps,g992.1-a US kbps,G.992.1 Annex I DS\n3,320,448,9", one, bothWays + ` r: the column "G.992.1 Annex I DS" is for`},
		{"km,victim,direction,kbps\n3,VDSL,DS,9\n3,,US,9\n3,g992.1-a,DS,320\n3,,US,448", one, bothWays + ` r: the rows of "VDSL" are for`},
		{"G.992.2 Annex A\nkm,DS kbps\n3,320", one, "3000 g992.2-a down 320000"},

		{"km,下り(kbps)\n3,320", Chosen{Victims: []ratetable.Victim{"g992.1-a", "g992.2-a"}}, "name it with --victims"},
		{"km,kbps\n3,320", one, "name it with --direction"},
		{"G.992.2\nkm,DS kbps\n3,320", one, "not named in full"},
		{"km,g992.2-a US kbps,DS kbps\n3,1,320", one, "names a victim"},
		{"km,modem,DS kbps\n3,VDSL,320", one, "names a victim"},
		{"km,g992.1-a US kbps,g992.1-a kbps\n3,1,320", down, "says downstream or upstream"},
		{"km,g992.1-a US kbps,G.992.1 Annex A measured DS\n3,448,9", one, "is not known"},
		{"km,g992.1-a US kbps,G.992.1 Annex I DS\n3,448,9", Chosen{}, "choose the victims to check with --victims"},
	} {
		read, err := Parse("r", []byte(c.contents), c.chosen)
		got := fmt.Sprint(err)
		if err == nil {
			got = summary(read) + " " + language.Join(read.Notes, " ").String()
		}
		if !strings.Contains(got, c.want) {
			t.Errorf("%q: got %s, want %s", c.contents, got, c.want)
		}
	}
}

func TestARefusalEndsWithANameThatReadsTheRates(t *testing.T) {
	const named = "=length (km)|g992.1-a downstream rate (kbit/s)|g992.1-a upstream rate (kbit/s)"
	const unknown = "=length (km)|g992.1-a downstream rate (UNIT)"
	for contents, want := range map[string]string{
		"km,g992.1-a DS (bit/s),g992.1-a US\n3,32000,44800": "A2:C" + strings.ReplaceAll(named, "kbit", "bit"),
		tabletest.Workbook(
			tabletest.Sheet{Name: "cover", Rows: tabletest.Rows("All rates are in bit/s")},
			tabletest.Sheet{Name: "s", Rows: tabletest.Rows("km,g992.1-a DS,g992.1-a US\n3,32000,44800")},
		): "s!A2:C" + strings.ReplaceAll(named, "kbit", "bit"),
		"3,320,448": "A1:C" + named,
		"km,g992.1-a DS,g992.1-a US,temperature\n3,320,448,20":                 "A2:C" + named,
		"G.992.1 Annex A\nkm,rate at ATU-R,rate at ATU-C\n3,320,448":           "A3:C" + named,
		"G.992.1 Annex A 受信速度\nkm,ATU-R,ATU-C\n3,320,448":                      "A3:C" + named,
		"Strecke,System,Richtung,Rate\n3000,G.992.1 Annex A,DS,0.32":           "A2:D=length (m)|victim|direction|rate (Mbit/s)",
		"km,victim,direction,rate,required\n3,g992.1-a,DS,320,1500":            "A2:E=length (km)|victim|direction||rate (kbit/s)",
		"span,1,2,3\ng992.1-a DS,5888,1632,320":                                "B1:D2=length (km)|g992.1-a downstream rate (kbit/s)",
		"方式,方向,1km,2km,3km,4km\nADSL,下り,900,800,700,600\n〃,上り,400,400,400,400": "C1:F3" + named,
		"km,g992.1-a DS,g992.1-a US,note\n3,\"1,200\",448,\"4,5\"":             "A2:C" + named,
		"km,g992.1-a DS (\xd71000 bit/s)\n3,400":                               "A2:B" + unknown,
		"km,g992.1-a DS (bit/s)\n3,400\nValues in thousands":                   "A2:B2" + unknown,
		"単位: M\nkm,g992.1-a DS\n3,20":                                          "A3:B" + unknown,
		"km,g992.1-a DS,note\n3,400,the figures are bytes per second":          "A2:B" + unknown,
	} {
		chosen := Chosen{AreCriteria: true}
		_, refusal := Parse("r", []byte(contents), chosen)
		name := tabletest.Suggested(refusal)
		_, err := Parse(name, []byte(contents), chosen)
		if name != "r#"+want || (err != nil) != strings.Contains(want, "UNIT") {
			t.Errorf("%.80q: got %v, and then %v; want %s", contents, refusal, err, want)
		}
	}
}

func TestAGivenHeaderSaysHowTheTableIsRead(t *testing.T) {
	const both = "length (km)|g992.1-a DS (kbit/s)|g992.1-a US (kbit/s)"
	for _, c := range []struct{ part, contents, want string }{
		{"B1:B3=" + both, "x,3\ny,320\nz,448", bothWays + " r was read along its rows"},
		{"B1:B4=km||g992.1-a DS (kbit/s) (multiply by 8)|g992.1-a US (kbit/s)", "x,3\nw,9\ny,40\nz,448", bothWays},
		{"A2:B=rate (kbit/s)|3 km", "x,y\ng992.1-a DS,320\ng992.1-a US,448", bothWays},
		{"A1:C=km (multiply by 0.1)|g992.1-a DS (bit/s)|g992.1-a US (bit/s) (decimal comma)", "30;320.000;448.000", bothWays},
		{"A1:C=km (decimal point)|g992.1-a DS (bit/s)|g992.1-a US (bit/s)", "3.000;320,000;448,000", bothWays},
		{"A1:B=km|g992.1-a DS (kbit/s) (multiply by 8)", "3,40 kbit/s", "cannot be multiplied"},
		{"A1:B=km|g992.1-a DS (kbit/s) (multiply by ten)", "3,40", "is not a factor"},
		{"A1:B=km (decimal point)|g992.1-a DS (decimal comma)", "3,40", "both a decimal point and"},
		{"A1:B=km|g992.1-a DS (kB/s)", "3,40", "is not in a unit of rate"},
		{"A1:A2=km|g992.1-a DS (kB/s)", "3\n40", "the header given for row 2"},
		{"A1:B=km|g992.1-a DS (kbit/s)", "to,3km\ng992.1-a DS,320", `"to" is not a number`},
	} {
		read, err := parseAll("r#"+c.part, []byte(c.contents))
		got := fmt.Sprint(err)
		if err == nil {
			got = summary(read) + " " + language.Join(read.Notes, " ").String()
		}
		if !strings.Contains(got, c.want) {
			t.Errorf("%s: got %s, want %s", c.part, got, c.want)
		}
	}
}

func TestAFactorAppliesToTheLastDigitToo(t *testing.T) {
	read, err := parseAll("r#A1:B=km|g992.1-a DS (kbit/s) (multiply by 10)", []byte("3,32"))
	if err != nil {
		t.Fatal(err)
	}
	got := read.Figures[ratetable.Cell{LengthM: 3000, Victim: "g992.1-a", Direction: reference.Downstream}]
	if got.Value != 320_000 || got.LastDigit != 10_000 {
		t.Error(got)
	}
}

func TestAPlacementIsFoundAsTheSpecificationWritesIt(t *testing.T) {
	for _, contents := range []string{
		"km,g992.1-a DS,収容条件\n3,320,収容制限無", "km,g992.1-a DS,収容制限\n3,320,無", "表2 計算結果 (収容制限無)\nkm,g992.1-a DS\n3,320",
	} {
		got, err := parseAll("r", []byte(contents))
		if err != nil || len(got.Placements) != 1 || got.Placements[0].Name != reference.Unrestricted {
			t.Errorf("%q: got %v and %v", contents, got, err)
		}
	}
}
