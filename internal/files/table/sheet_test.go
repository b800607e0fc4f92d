package table

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/dslconform/dslconform/internal/files/table/tabletest"
)

// shown writes a file's first sheet as "1:a|b 2:c|d", or else the error.
func shown(contents string) string { return opened("t", contents) }

// opened is shown for a table's name.
func opened(name, contents string) string {
	sheets, err := Open(name, []byte(contents))
	if err != nil {
		return err.Error()
	}
	var rows []string
	for _, row := range sheets[0].Rows {
		rows = append(rows, fmt.Sprint(row.Number, ":", strings.Join(row.Cells, "|")))
	}
	return strings.Join(rows, " ")
}

func TestTextIsCutIntoCells(t *testing.T) {
	for contents, want := range map[string]string{
		"a,b\n1,\"x, \"\"y\"\"\"":             `1:a|b 2:1|x, "y"`,
		"a,b\n1,\"two\nlines\"\n2,c":          "1:a|b 2:1|two lines 4:2|c",
		"a,b\n1,the \"A\" class\n2,\"B\" too": `1:a|b 2:1|the "A" class 3:2|"B" too`,
		"a,b\n1,\"5 inch\n2,x\n3,a \"b\"":     "t: line 2: a quote opens here and is not closed in its cell; remove it, or double it",
		"a,b\n1,5\" x\n2,\"open":              "t: line 3: a quote opens here and is never closed; remove it, or double it",
		"a,b,c\n1,2,\"\n3,4,\"\n": "t: line 2: a quote opens here and closes on line 3, so that a row of numbers " +
			"lies inside one cell; remove the quote, or double it",
		"a,b,c\n1,2,x; y\n3,4,x; y":        "1:a|b|c 2:1|2|x; y 3:3|4|x; y",
		"a;b\n1,5;2,5":                     "1:a|b 2:1,5|2,5",
		"a,  b\n1,  2":                     "1:a|b 2:1|2",
		"a b\n1 2\n3 4":                    "1:a|b 2:1|2 3:3|4",
		"f (kHz)   SNR, dB\n1,5   2,5 ok*": "1:f (kHz)|SNR, dB 2:1,5|2,5 ok*",
		"a   b   c\n1   2   3\n4       6":  "1:a|b|c 2:1|2|3 3:4||6",
		"距離   下り   上り\n   1      2      3\n   4             6": "1:距離|下り|上り 2:1|2|3 3:4||6",
		"a   b   c\n1   2   3\n4     6": `t: line 3 has fewer cells than the table, and "6" stands in no one column; ` +
			"align it, or write - for each empty cell",
	} {
		if got := shown(contents); got != want {
			t.Errorf("%q:\ngot  %s\nwant %s", contents, got, want)
		}
	}
}

func TestAWorkbookHasNoFalseBlanks(t *testing.T) {
	const sheet = "xl/worksheets/sheet1.xml"
	plain := tabletest.Book("a,b\n1,2\n3,4")
	replaced := func(book, part, old, with string) string {
		return tabletest.Edited(book, part, func(xml string) string {
			if !strings.Contains(xml, old) {
				t.Fatalf("%s has no %s", xml, old)
			}
			return strings.Replace(xml, old, with, 1)
		})
	}
	lastCell := func(xml string) string { return replaced(plain, sheet, `<c r="B3"><v>4</v></c>`, xml) }
	merged := func(names ...string) string {
		ranges := `<mergeCell ref="` + strings.Join(names, `"/><mergeCell ref="`) + `"/>`
		return replaced(plain, sheet, "</sheetData>", "</sheetData><mergeCells>"+ranges+"</mergeCells>")
	}
	storedAsZero := lastCell(`<c r="B3"><f>A3+1</f><v>0</v></c>`)
	for name, c := range map[string]struct{ contents, want string }{
		"merged":                 {tabletest.Book("a,<,b\n1,2,3\n^,4,^"), "1:a|a|b 2:1|2|3 3:1|4|3"},
		"merged over everything": {merged("A1:XFD1048576"), "1:a|a 2:a|a 3:a|a"},
		"a bad range":            {merged("A1:?"), `a merged range is named "A1:?"`},
		"no value":               {lastCell(`<c r="B3"><f>A3+1</f><v/></c>`), "3:3|=A3+1"},
		"no value, filled down":  {lastCell(`<c r="B3"><f t="shared" si="0"/></c>`), "3:3|=…"},
		"calculated as empty":    {lastCell(`<c r="B3" t="str"><f>""</f><v></v></c><c r="C3"><v>5</v></c>`), "3:3||5"},
		"calculated as 0":        {storedAsZero, "3:3|0"},
		"stored as 0, unseen":    {replaced(storedAsZero, "xl/workbook.xml", "<calcPr", `<calcPr fullCalcOnLoad="1"`), "3:3|=A3+1"},
		"17 digits":              {lastCell(`<c><v>0.40000000000000002</v></c>`), "3:3|0.4"},
		"text with its reading":  {lastCell(`<c t="inlineStr"><is><r><t>下</t></r><r><t>り_x000D_</t></r><rPh><t>クダ</t></rPh></is></c>`), "3:3|下り"},
		"missing text":           {lastCell(`<c r="B3" t="s"><v>99</v></c>`), "damaged or cut short: cell B3 refers to text that is missing"},
		"a cell twice":           {lastCell(`<c r="A3"><v>4</v></c>`), "cell A3 is there twice"},
		"a row twice":            {replaced(plain, sheet, `<row r="3"`, `<row r="2"`), `row "2" cannot follow row 2`},
		"cut between rows":       {tabletest.Edited(plain, sheet, func(xml string) string { return xml[:strings.Index(xml, `<row r="3"`)] }), "damaged"},
		"an empty part":          {tabletest.Edited(plain, sheet, func(string) string { return "" }), "damaged"},
	} {
		if got := shown(c.contents); !strings.Contains(got, c.want) {
			t.Errorf("%s: got %s, want %s", name, got, c.want)
		}
	}
}

func TestTextWithAPointAmongStoredWholeNumbersIsAmbiguous(t *testing.T) {
	// The apostrophe keeps a number as text until the workbook is saved.
	for rows, want := range map[string]string{
		"'3.008,832":    "ambiguous",
		"'3.008,832.5":  "3.008",
		"'3.008,'832.5": "3.008",
		"'3.008,'832":   "3.008",
		"3.008,832":     "3.008",
		"3.008 km,832":  "3.008",
		"'3.0080,832":   "3.008",
	} {
		book := tabletest.Edited(tabletest.Book(rows), "xl/sharedStrings.xml", strings.NewReplacer("&#39;", "").Replace)
		sheets, err := Parse("t", []byte(book))
		if err != nil {
			t.Fatal(err)
		}
		read, err := sheets[0].Quantity(sheets[0].Rows[0], 0)
		if got := fmt.Sprint(read.Value, err); !strings.Contains(got, want) || want != "ambiguous" && err != nil {
			t.Errorf("%s: got %s, want %s", rows, got, want)
		}
	}
}

func TestMergedRangesCountTowardsTheLimitOnCells(t *testing.T) {
	row := strings.Repeat("1,", 99) + "1\n"
	book := tabletest.Edited(tabletest.Book(strings.Repeat(row, 100)), "xl/worksheets/sheet1.xml", func(xml string) string {
		return strings.Replace(xml, "</sheetData>", "</sheetData>"+strings.Repeat(`<mergeCell ref="A1:XFD1048576"/>`, 1000), 1)
	})
	if got, want := shown(book), "the merged range A1:XFD1048576: more cells than the limit"; !strings.Contains(got, want) {
		t.Errorf("got %.100s, want %s", got, want)
	}
}

func TestWhatIsNotUsedIsAccountedFor(t *testing.T) {
	sheets, err := Parse("t", []byte("Title\nf,level,spare\n1,2,3\n4,5,6 dB\n,,,=A1\nnote 7"))
	if err != nil {
		t.Fatal(err)
	}
	sheet := sheets[0]
	if got, want := fmt.Sprint(sheet.Account()), "[t was not used, and holds 7 numbers.]"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
	view, err := sheet.Transpose(sheet.Rows[2:4])
	if err != nil {
		t.Fatal(err)
	}
	for _, row := range view.Rows[:2] {
		view.Use(row, 0)
		view.Use(row, 1)
	}
	want := `[t: not used: 2 numbers from C3 to C4 (under "spare"), the number in D5.] t, line 4 (cell B4)`
	if got := fmt.Sprint(sheet.Account(), " ", view.Place(view.Rows[1], 1)); got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestHeadersSpreadOverTheirColumns(t *testing.T) {
	isKey := func(cell string) bool { return cell == "f" }
	key := KeyColumn{IsHeader: isKey, IsSureHeader: isKey, IsValue: IsNumber}
	for contents, want := range map[string]string{
		"Title\nf,A,,B\n,x,y,z\n1,2,3,4":   "[f A x A y B z] 1 row",
		",A,,B,\nf,x,y,,z\n1,2,3,4,5":      "[f A x A y B B z] 1 row",
		"f,A,\n,0.4,0.5\n1,2,3":            "[f A 0.4 A 0.5] 1 row",
		"f,A,B\n,0.4,0.5\n1,2,3":           "[f A B] 2 rows",
		"f,A\n1,2\n3,4\nTitle\nf,B\n5,6\n": "[f A] 2 rows[f B] 1 row",
	} {
		sheets, _ := Parse("t", []byte(contents))
		got := ""
		for _, block := range sheets[0].Blocks(key) {
			var headings []string
			for _, heading := range block.Headings(isKey) {
				headings = append(headings, heading.Whole())
			}
			got += fmt.Sprint(headings, " ", len(block.Body), " row", strings.Repeat("s", len(block.Body)-1))
		}
		if got != want {
			t.Errorf("%q: got %s, want %s", contents, got, want)
		}
	}
}

func TestASheetIsChosenByName(t *testing.T) {
	folder := t.TempDir()
	book := tabletest.Workbook(tabletest.Sheet{Name: "one"}, tabletest.Sheet{Name: "No#2"})
	for name, contents := range map[string]string{"a.xlsx": book, "b#1.xlsx": book, "c#1.csv": "1,2"} {
		if err := os.WriteFile(filepath.Join(folder, name), []byte(contents), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	for name, want := range map[string]string{
		"a.xlsx":       `2 from "one"`,
		"a.xlsx#no#2":  `1 from "No#2"`,
		"b#1.xlsx":     `2 from "one"`,
		"b#1.xlsx#one": `1 from "one"`,
		"c#1.csv":      `1 from ""`,
		"a.xlsx#three": `has no sheet "three"; its sheets are ["one" "No#2"]`,
		"c#1.csv#one":  "is not a workbook",
	} {
		data, err := ReadFile(filepath.Join(folder, name))
		if err != nil {
			t.Fatal(err)
		}
		sheets, err := Open(name, data)
		got := fmt.Sprint(err)
		if err == nil {
			got = fmt.Sprintf("%d from %q", len(sheets), sheets[0].Name)
		}
		if !strings.Contains(got, want) {
			t.Errorf("%s: got %s, want %s", name, got, want)
		}
	}
}
