package table

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
	"golang.org/x/text/encoding/unicode"

	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/internal/files/table/tabletest"
)

func TestARangeChoosesCellsAndKeepsTheirPlaces(t *testing.T) {
	const grid = "a,b,c\n1,2,3\n\n4,5,6\nend"
	book := tabletest.Workbook(
		tabletest.Sheet{Name: "x", Rows: tabletest.Rows("9,9")},
		tabletest.Sheet{Name: "it's a!b=c", Rows: tabletest.Rows(grid)},
		tabletest.Sheet{Name: "merged", Rows: tabletest.Rows("7,<,8\n1,2,9")})
	for _, c := range []struct{ name, contents, want string }{
		{"t#B1:C2", grid, "1:|b|c 2:|2|3"},
		{"t#$b$2:$c", grid, "2:|2|3 4:|5|6"},
		{"t#Ｂ２：Ｃ２", grid, "2:|2|3"},
		{"t#B:B", grid, "1:|b 2:|2 4:|5"},
		{"t#2:2", grid, "2:1|2|3"},
		{"t#A2:C4=f (Hz)||PSD #1 (dBm/Hz)", grid, "1:f (Hz)||PSD #1 (dBm/Hz) 2:1||3 4:4||6"},
		{`t#A2:B2=f|\|H\|`, grid, "1:f||H| 2:1|2"},
		{"t#A3:B", "\"never closed; a; b\nx;y;z\n1\t2\n3\t4", "3:1|2 4:3|4"},
		{"t#A1:C1", "1,2,\"two\nlines\"\n3,4", "1:1|2|two lines"},
		{"t#A1:B=f|level", "4 -92,5\n1104 -36,5", "0:f|level 1:4|-92,5 2:1104|-36,5"},
		{"t#C1:E=a|b|c", "run 7a on 1 320", "0:||a|b|c 1:||on|1|320"},
		{"t#it's a!b=c!A2:B2", book, "2:1|2"},
		{"t#'it''s a!b=c'!A2:B2", book, "2:1|2"},
		{"t#merged!B1:C1", book, "1:|7|8"},
		{"t#A2:B2", tabletest.Book(grid), "2:1|2"},
	} {
		if got := opened(c.name, c.contents); got != c.want {
			t.Errorf("%s: got %q, want %q", c.name, got, c.want)
		}
	}
	for _, c := range []struct{ name, contents, want string }{
		{"t.csv#A2", grid, "to choose cells, write a range"},
		{"t.csv#A0:B", grid, `"A0:B" is not a range`},
		{"t.csv#A2:ZZZZ", grid, "is not a range"},
		{"t.csv#A2:C=f|level", grid, "has 3 columns, and 2 headers"},
		{"t.csv#A2:B=|", grid, "no column is left"},
		{"t.csv#A9:B", grid, "the range A9:B is empty"},
		{"t.csv#s!A2:B", grid, "is not a workbook"},
		{"t.csv#A1:B=km|rate", "1,900\n2,1,500", "1,500 may be one number"},
		{"t.xlsx#A2:B", book, "name one before the range, as in 't.xlsx#x!A2:B'"},
		{"t.xlsx#y!A2:B", book, `has no sheet "y"`},
		{"t.xlsx#x!A2", book, "has no range"},
	} {
		if got := opened(c.name, c.contents); !strings.Contains(got, c.want) {
			t.Errorf("%s: got %q, want %q", c.name, got, c.want)
		}
	}
}

func TestARealNameWinsOverARange(t *testing.T) {
	name := filepath.Join(t.TempDir(), "t.csv#Ａ１：Ａ") // Windows allows no plain colon
	for _, file := range []string{name, strings.Split(name, "#Ａ")[0]} {
		if err := os.WriteFile(file, nil, 0o600); err != nil {
			t.Fatal(err)
		}
	}
	if got := opened(name, "1,2"); got != "1:1|2" {
		t.Errorf("the file gives %q", got)
	}
	book := tabletest.Workbook(tabletest.Sheet{Name: "s"}, tabletest.Sheet{Name: "s!Ａ１：Ａ", Rows: tabletest.Rows("1,2")})
	if got := opened("t.xlsx#s!Ａ１：Ａ", book); got != "1:1|2" {
		t.Errorf("the sheet gives %q", got)
	}
}

func TestHiddenAndStruckCellsThatWereUsedAreNamed(t *testing.T) {
	book, err := excelize.OpenReader(strings.NewReader(tabletest.Workbook(
		tabletest.Sheet{Name: "new", Rows: tabletest.Rows("1,2,3,4\n5,6,7,8\n9,10,11,12")},
		tabletest.Sheet{Name: "old", Rows: tabletest.Rows("1")})))
	if err != nil {
		t.Fatal(err)
	}
	struck, err := book.NewStyle(&excelize.Style{Font: &excelize.Font{Strike: true}})
	err = errors.Join(err, book.SetRowVisible("new", 2, false), book.SetColVisible("new", "C:D", false),
		book.SetCellStyle("new", "A3", "A3", struck), book.SetSheetVisible("old", false),
		book.SetCellRichText("new", "B3", []excelize.RichTextRun{{Text: "1", Font: &excelize.Font{Strike: true}}, {Text: "0"}}))
	saved, saveErr := book.WriteToBuffer()
	sheets, openErr := Open("b.xlsx", saved.Bytes())
	if err := errors.Join(err, saveErr, openErr); err != nil {
		t.Fatal(err)
	}
	var notes []language.Text
	for _, sheet := range sheets {
		for _, row := range sheet.Rows {
			for column := range 3 {
				sheet.Use(row, column)
			}
			sheet.PassOver(row, 3)
		}
		notes = append(notes, sheet.Account()...)
	}
	got := language.Join(notes, "\n").String()
	for _, want := range []string{"hidden rows were used: 2. To leave", "hidden columns were used: C. To leave",
		"struck-through cells were used: A3, B3. To leave", `"old" is hidden, and was used. To leave`} {
		if !strings.Contains(got, want) || len(notes) != 4 {
			t.Errorf("got %s\nwant %s", got, want)
		}
	}
}

func TestAWorkbookMayHavePartsInUTF16(t *testing.T) {
	for _, order := range []unicode.Endianness{unicode.LittleEndian, unicode.BigEndian} {
		book := tabletest.Book("下り,1")
		for _, part := range []string{"xl/workbook.xml", "xl/sharedStrings.xml", "xl/worksheets/sheet1.xml"} {
			book = tabletest.Edited(book, part, func(xml string) string {
				encoded, _ := unicode.UTF16(order, unicode.UseBOM).NewEncoder().String(strings.Replace(xml, "UTF-8", "UTF-16", 1))
				return encoded
			})
		}
		if got := opened("b", book); got != "1:下り|1" {
			t.Error(got)
		}
	}
}

func TestADateOrAPercentageIsNoQuantity(t *testing.T) {
	for code, want := range map[string]string{
		builtInFormat(14): "date", builtInFormat(31): "date", builtInFormat(10): "percentage", `yyyy"年"m"月"`: "date",
		"[$-411]ge.m.d": "date", "[h]:mm": "date", "h:mm AM/PM": "date", "0.0%": "percentage",
		"General": "", "[Red]0.00E+00": "", `0" days"`: "", `0\ \d\B`: "", "#,##0_);(#,##0)": "", "@": "", "G/標準": "",
	} {
		_, err := Quantity{Value: 1, format: parseFormat(code)}.Level(true)
		if got := fmt.Sprint(err); want == "" && err != nil || !strings.Contains(got, want) {
			t.Errorf("%s: got %s, want %q", code, got, want)
		}
	}
}
