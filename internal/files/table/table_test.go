package table

import (
	"archive/zip"
	"bytes"
	"fmt"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
)

func TestTheLastCellIsReadAsItsAuthorMeantIt(t *testing.T) {
	for contents, want := range map[string]string{
		"a,b\n1,-34.5":                        "-34.5",
		"a;b\n1;-34,5":                        "-34.5",
		"a\tb\n1\t-34,5":                      "-34.5",
		"sep=;\na;b\n1;2,5E-17":               "2.5e-17",
		"Mask, rev. 2\na;b\n0,5;1,104":        "1.104",
		"a;b\n1;1,104e-15":                    "1.104e-15",
		"a;b\n0,5;1.104":                      "1104",
		"a,b\n0.5,\"1,104\"":                  "1104",
		"a,b\n1,\"7,136,000\"":                "7.136e+06",
		"a,b\n1,1.104":                        "1.104",
		"a,b\n1, \"2.5\"":                     "2.5",
		"a,5\" note\n1,2":                     "2",
		"a,b\n1,－３４．５":                        "-34.5",
		"a,b\n1,\u221234.5\u00a0":             "-34.5",
		"a,b\n1,▲34.5":                        "-34.5",
		"a;b\n1;1.104":                        "ambiguous",
		"a;b\n1;1,104":                        "ambiguous",
		"a;b\n0.5;0,5\n1;1,104":               "1.104",
		"a;b\n1;308 329,412":                  "308329.412",
		"a;b;c\n0.5;0,5\n1;1;1,104":           "ambiguous",
		"a,b\n1,10²":                          "not a number",
		"a,b\n1,NaN":                          "not a number",
		"a,b\n1,1e999":                        "not a finite number",
		"a,b\n1,1.2.3":                        "not a number",
		"a,b\n1,#DIV/0!":                      "spreadsheet error #DIV/0!",
		"a,b\n1,=A2*2":                        "never calculated",
		"a,b\n1,\"2\n3,4":                     "line 2",
		"\xd0\xcf\x11\xe0":                    "old .xls",
		"PK\x03\x04":                          "damaged",
		strings.Repeat(",", maxColumns):       "more columns than the limit",
		strings.Repeat("1\n", MaxRows+1):      "more rows than the limit",
		string(archive(maxUnzippedBytes + 1)): "unzips to more than the limit",
	} {
		var got any
		sheets, err := Parse("t.csv", []byte(contents))
		if err == nil {
			row := sheets[0].Rows[len(sheets[0].Rows)-1]
			got, err = sheets[0].Number(row, len(row.Cells)-1)
		}
		if fmt.Sprint(got) != want && (err == nil || !strings.Contains(err.Error(), want)) {
			t.Errorf("%.60q: got %v and %v, want %s", contents, got, err, want)
		}
	}
}

func TestAWorkbooksStoredNumbersAreNeverInDoubt(t *testing.T) {
	book := excelize.NewFile()
	_ = book.SetSheetRow("Sheet1", "A1", &[]any{"0,5", 1.104, "1.104"})
	data, _ := book.WriteToBuffer()
	sheets, err := Parse("t.xlsx", data.Bytes())
	if err != nil {
		t.Fatal(err)
	}
	stored, _ := sheets[0].Number(sheets[0].Rows[0], 1)
	if _, typed := sheets[0].Number(sheets[0].Rows[0], 2); stored != 1.104 || typed == nil {
		t.Errorf("got %v and %v", stored, typed)
	}
}

func archive(declaredBytes uint64) []byte {
	var data bytes.Buffer
	writer := zip.NewWriter(&data)
	_, _ = writer.CreateRaw(&zip.FileHeader{Name: "xl/worksheets/sheet1.xml", Method: zip.Deflate, UncompressedSize64: declaredBytes})
	_ = writer.Close()
	return data.Bytes()
}
