package calc

import (
	"errors"
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/dslconform/dslconform/internal/files/language"
)

// outputsOf gives each format, and CSV as 2>&1 saves it.
func outputsOf(t *testing.T, result Result) map[string]string {
	t.Helper()
	data, err := result.JSON()
	if err != nil {
		t.Fatal(err)
	}
	return map[string]string{
		"text":            result.Text(english),
		"Japanese text":   result.Text(language.Both()[1]),
		"json":            string(data),
		"csv":             result.CSV(),
		"csv and remarks": result.CSV() + lines(english.All(result.Remarks())),
	}
}

func TestAllThatIsPrintedReadsBack(t *testing.T) {
	npslDB := 47.0
	wrong := ratesFile(t, "3000,g992.1-c-fbm,upstream,1.23E+05,,", "4000,isdn,upstream,,20,true")
	for name, c := range map[string]struct{ line, checks func(*Request) }{
		"plain": {line: func(*Request) {}, checks: func(*Request) {}},
		"one victim, one direction and odd lengths": {
			line: func(r *Request) {
				r.Victims, r.Direction, r.Lengths = []string{"g992.2-c-dbm"}, "upstream", []string{"0m", "1234.5m", "12km"}
			},
			checks: func(r *Request) { r.NoWorseThan = []string{"g992.1"} },
		},
		"ISDN alone, below 0 dB": {
			line: func(r *Request) {
				r.Disturber, r.Victims, r.Lengths = "g992.1", []string{"isdn"}, []string{"3km", "7km"}
			},
			checks: func(r *Request) { r.NoWorseThan = []string{"g992.1"} },
		},
		"with a conclusion and every mark": {
			line: func(r *Request) {
				r.Disturber, r.NPSLDB, r.Pilot, r.Lengths = "g992.1-overlapped", &npslDB, true, []string{"1km:5km:1km"}
			},
			checks: func(r *Request) {
				r.NoWorseThan, r.CriteriaFiles, r.Compare = []string{"tcm-isdn", "g992.1"}, []string{wrong}, []string{wrong}
			},
		},
	} {
		first := calculate(t, func(r *Request) { c.line(r); c.checks(r) })
		for format, output := range outputsOf(t, first) {
			t.Run(name+"/"+format, func(t *testing.T) {
				saved := fileOf(t, output)
				second := calculate(t, func(r *Request) {
					c.line(r)
					r.CriteriaFiles, r.Compare = []string{saved}, []string{saved}
				})
				if notes := lines(english.All(second.FileNotes())); strings.HasSuffix(format, "text") && strings.Contains(notes, "Note:") {
					t.Error(notes)
				}
				wantText(t, second.Text(english),
					fmt.Sprintf("0 shortfalls (*) in %d cells.", len(first.Rows)),
					fmt.Sprintf("0 differences (!) in %d cells.", len(first.Rows)))
			})
		}
	}
}

func TestAPrintoutAsCriteriaAllowsOnlyForItsRounding(t *testing.T) {
	printout := calculate(t, func(r *Request) { r.Lengths = []string{"2km"} }).Text(english)
	fpslDB := 51.48
	table := calculate(t, func(r *Request) { r.FPSLDB, r.CriteriaFiles = &fpslDB, []string{fileOf(t, printout)} })
	wantText(t, table.Text(english), "* ISDN upstream at 2 km")
}

func TestTheFilesNotesAreInEveryFormat(t *testing.T) {
	oneCell := func(r *Request) {
		r.Disturber = fileOf(t, "frequency (kHz),down,up,spare mask\n4,-40,-38,-30\n1104,-50,-90,-30\n")
		r.Cable = fileOf(t, "frequency (kHz),loss (dB/100m)\n4,0.5\n1104,2.5\n")
		r.Lengths, r.Victims, r.Direction = []string{"2km"}, []string{"g992.1-a"}, "upstream"
	}
	working, err := WorkingOf(usual(oneCell))
	if err != nil {
		t.Fatal(err)
	}
	table := calculate(t, func(r *Request) {
		oneCell(r)
		r.CriteriaFiles = []string{fileOf(t, "length_m,victim,direction,rate_bps,lines\n2000,g992.1-a,upstream,1,17\n")}
	})
	for _, c := range []struct {
		result Result
		notes  []string
	}{
		{working, []string{"spare mask", "dB/km"}},
		{table, []string{"spare mask", "dB/km", "lines"}},
	} {
		wantText(t, lines(english.All(c.result.Remarks())), c.notes...)
		outputs := outputsOf(t, c.result)
		wantText(t, outputs["text"], c.notes...)
		wantText(t, outputs["json"], c.notes...)
	}
}

func TestMarksHangBesideTheColumn(t *testing.T) {
	got := aligned([][]string{{"km", "A", "B"}, {"0.50", "72*", "8"}, {"1.00", "7136", "16*!"}})
	want := "" +
		"  km      A    B\n" +
		"0.50     72*   8\n" +
		"1.00   7136   16*!\n"
	if got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
}

func TestEveryFlagForAFileCanChooseASheet(t *testing.T) {
	workbook := excelize.NewFile()
	for name, rows := range map[string][][]any{
		"loud":  {{"kHz", "down", "up"}, {4, -30, -30}, {1104, -30, -30}},
		"quiet": {{"kHz", "down", "up"}, {4, -90, -90}, {1104, -90, -90}},
		"right": {{"length_m", "victim", "direction", "rate_bps"}, {3000, "g992.1-a", "downstream", 320000}},
		"high":  {{"length_m", "victim", "direction", "rate_bps"}, {3000, "g992.1-a", "downstream", 324000}},
	} {
		_, err := workbook.NewSheet(name)
		for i, row := range rows {
			err = errors.Join(err, workbook.SetSheetRow(name, fmt.Sprintf("A%d", i+1), &row))
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	path := filepath.Join(t.TempDir(), "all.xlsx")
	if err := workbook.SaveAs(path); err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct {
		holds, fails string // sheets
		set          func(r *Request, name string)
	}{
		{"right", "high", func(r *Request, name string) { r.CriteriaFiles = []string{name} }},
		{"right", "high", func(r *Request, name string) { r.Compare = []string{name} }},
		{"loud", "quiet:synchronous", func(r *Request, name string) { r.NoWorseThan = []string{name} }},
	} {
		for sheet, want := range map[string]bool{c.holds: true, c.fails: false} {
			table := calculate(t, func(r *Request) {
				r.Lengths = []string{"3km"}
				c.set(r, path+"#"+sheet)
			})
			if table.Holds() != want {
				t.Errorf("%s: want %v, got %q", sheet, want, table.Remarks())
			}
		}
	}
}

func TestEveryFormatAccountsForARequirementInWords(t *testing.T) {
	required := ratesFile(t, "1000,g992.1-a,downstream,1500000,,", "At 3 km it needs 1500 kbit/s")
	table := calculate(t, func(r *Request) { r.CriteriaFiles = []string{required} })
	for format, output := range outputsOf(t, table) {
		t.Run(format, func(t *testing.T) {
			wantText(t, output+lines(english.All(table.Remarks())), "the numbers in A3", "At 3 km it needs 1500 kbit/s")
			if _, err := (Request{}).readRates(fileOf(t, output)); err != nil {
				t.Error(err)
			}
		})
	}
}
