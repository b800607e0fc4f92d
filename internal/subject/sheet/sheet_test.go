package sheet

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/xuri/excelize/v2"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/width"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/internal/verify"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

var questions = sync.OnceValue(func() []protocol.Question { return must(verify.Questions(context.Background())) })

// filledCSV answers some questions with the reference.
func filledCSV(asked []protocol.Question) string {
	rows := grid(protocol.Operations(), asked)
	for _, row := range rows[1:] {
		q := asked[slices.IndexFunc(asked, func(q protocol.Question) bool { return q.ID == row[0] })]
		op, _ := protocol.Lookup(q.Op)
		out := must(golden.Reference().Answer(q))
		for _, field := range op.Out {
			row[slices.Index(rows[0], any(answerHeader(field)))] = out[field.Name]
		}
	}
	return string(csvOf(rows))
}

func verdictOf(t *testing.T, path string) *verify.Report {
	answers, err := Read(path, questions())
	if err != nil {
		t.Fatal(err)
	}
	request := verify.Request{Problems: answers.Problems, Notes: answers.Notes}
	return must(must(verify.Prepare(t.Context(), request)).Run(t.Context(), answers))
}

func TestAFileAsPeopleSaveItReadsLikeACleanOne(t *testing.T) {
	var asked []protocol.Question
	for i, q := range questions() {
		if i%7 == 0 && !strings.Contains(q.ID, "/q-") {
			asked = append(asked, q)
		}
	}
	clean := filledCSV(asked)
	header, body, _ := strings.Cut(clean, "\n")
	reversed := strings.Split(body, "\n")
	slices.Reverse(reversed)
	number := regexp.MustCompile(`,-?\d[\d.e+-]*`)
	numbers := func(change func(string) string) string {
		return number.ReplaceAllStringFunc(clean, func(cell string) string { return "," + change(cell[1:]) })
	}
	utf16 := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder()
	withRaisedPoints := numbers(func(n string) string { return strings.Replace(n, ".", "·", 1) })
	want := must(Parse("a.csv", []byte(clean), asked))
	for name, saved := range map[string]string{
		"Shift_JIS with a title": must(japanese.ShiftJIS.NewEncoder().String("回答表,第2版\r\n\r\n" + strings.ReplaceAll(clean, "\n", "\r\n"))),
		"UTF-16 with tabs":       must(utf16.String(strings.ReplaceAll(clean, ",", "\t"))),
		"a byte-order mark":      "\ufeff" + clean,
		"decimal commas":         strings.NewReplacer(",", ";", "·", ",").Replace(withRaisedPoints),
		"full-width digits":      numbers(width.Widen.String),
		"the Unicode minus":      numbers(func(n string) string { return strings.ReplaceAll(n, "-", "−") }),
		"booleans in any case":   strings.NewReplacer(",true", ",TRUE", ",false", ",False").Replace(clean),
		"sorted, with gaps":      header + "\n" + strings.Join(reversed, "\n,,,\n\n") + "\nchecked by me\n",
		"an added column":        "note," + header + "\n" + regexp.MustCompile(`(?m)^(.)`).ReplaceAllString(body, "ok,$1"),
	} {
		got, err := Parse("a.csv", []byte(saved), asked)
		if err != nil || got.Problems != nil {
			t.Errorf("%s: %v %v", name, err, got)
			continue
		}
		for _, q := range asked {
			out, err := got.Answer(q)
			if diff := cmp.Diff(must(want.Answer(q)), out); diff != "" || err != nil {
				t.Errorf("%s, %s: %v %s", name, q.ID, err, diff)
				break
			}
		}
	}
}

func TestEachFaultIsReportedAsWhatItIs(t *testing.T) {
	const header = "id,sheet_format,op,capacity_bits [bits],answer: bits [bits]\ntruncate/edge/3,1,truncate,3,3\n"
	const id = "truncate/edge/1.99999999"
	q := must(verify.Question(t.Context(), id))
	for rows, want := range map[string]string{
		id + ",1,truncate,1.99999999,0":           "map[bits:0] <nil> []",
		id + ",1,truncate,2,0":                    "map[bits:0] <nil> []", // rounded on saving, after the calculation
		id + ",1,truncate,2,2":                    "an input was edited: capacity_bits is \"2\"",
		id + ",1,truncate,1.5,0":                  "an input was edited",
		id + ",1,truncate,1.99999999,":            "missing (an empty cell",
		id + ",1,truncate,1.99999999,#DIV/0!":     "error #DIV/0!\nat a.csv, line 3 (cell E3)",
		id + ",1,truncate,1.99999999,unsupported": "map[] unsupported",
		id + ",1,truncate,2,0\n" + id + ",1,,2,0": "duplicate id",
		"truncate/edge/typo,1,truncate,2,0":       `does not have this id [unknown id "truncate/edge/typo" at a.csv, line 3`,
		id + ",2,truncate,2,0":                    `this is sheet format "2"`,
	} {
		answers, err := Parse("a.csv", []byte(header+rows), questions())
		got := fmt.Sprint(err)
		if err == nil {
			out, err := answers.Answer(q)
			got = fmt.Sprint(out, " ", err, " ", answers.Problems)
		}
		if !strings.Contains(got, want) {
			t.Errorf("%q: got %s, want %s", rows, got, want)
		}
	}
	answers := must(Parse("a.csv", []byte(header), questions()))
	if _, err := answers.Answer(questions()[0]); !errors.Is(err, protocol.ErrUnsupported) {
		t.Errorf("an operation left blank gives %v", err)
	}
}

func TestAFilledCSVConformsAndABlankOneFails(t *testing.T) {
	t.Parallel()
	path := filepath.Join(t.TempDir(), "a.csv")
	filled := filledCSV(questions())
	blank := string(must(Files(path, questions(), Guide{}))[0].Data)
	for contents, want := range map[string]string{filled: verify.Conforms, blank: verify.Fails} {
		if err := os.WriteFile(path, []byte(contents), 0o600); err != nil {
			t.Fatal(err)
		}
		if report := verdictOf(t, path); report.Verdict != want {
			t.Errorf("got %s with %+v, want %s", report.Verdict, report.Counts, want)
		}
	}
}

// The samples were filled in with sheet format 1. Never rewrite them.
func TestStoredSheetsStillOpen(t *testing.T) {
	for _, extension := range []string{"csv", "xlsx", "jsonl"} {
		answers := must(Read("testdata/format-1."+extension, questions()))
		passed := 0
		for _, vector := range golden.Vectors() {
			if out, err := answers.Answer(vector.Question); err == nil && vector.Accepts(out) {
				passed++
			}
		}
		if passed != len(protocol.Operations()) || answers.Problems != nil {
			t.Errorf("%s: %d answers pass, and %v", extension, passed, answers.Problems)
		}
	}
}

func TestAnEditedCurveAndAnUncalculatedFormulaAreReported(t *testing.T) {
	t.Parallel()
	book := must(excelize.OpenReader(strings.NewReader(string(must(workbookOf(questions(), guideIn(language.Japanese)))))))
	if err := book.SetCellValue(curvesSheet, "D9", 0.5); err != nil {
		t.Fatal(err)
	}
	formulaErr := book.SetCellFormula("isdn_snr", "O2", "E2")
	chartErr := book.AddChartSheet("my chart", &excelize.Chart{Type: excelize.Line})
	if err := errors.Join(formulaErr, chartErr); err != nil {
		t.Fatal(err)
	}
	answers := must(Parse("a.xlsx", must(book.WriteToBuffer()).Bytes(), questions()))
	if _, err := answers.Answer(questions()[0]); !strings.Contains(fmt.Sprint(err), "recalculate and save") {
		t.Error(err)
	}
	if len(answers.Problems) != 1 || !strings.Contains(answers.Problems[0].String(), `sheet "curves", cell D9`) {
		t.Error(answers.Problems)
	}
}

func TestTheManualsFormulasConformInLibreOffice(t *testing.T) {
	t.Parallel()
	if _, err := exec.LookPath("soffice"); err != nil && os.Getenv("DSLCONFORM_REQUIRE_TOOLS") == "" {
		t.Skip("soffice is not installed")
	}
	book := must(excelize.OpenReader(strings.NewReader(string(must(workbookOf(questions(), guideIn(language.Japanese)))))))
	secondRow := regexp.MustCompile(`\b([A-Z])2\b`)
	for _, line := range strings.Split(strings.TrimSpace(string(must(os.ReadFile("../../../docs/adapters/formulas.txt")))), "\n")[1:] {
		parts := strings.Fields(line)
		for row := len(must(book.GetRows(parts[0]))); row >= 2; row-- {
			down := func(text string) string { return secondRow.ReplaceAllString(text, fmt.Sprint("${1}", row)) }
			if err := book.SetCellFormula(parts[0], down(parts[1]), down(parts[2][1:])); err != nil {
				t.Fatal(err)
			}
		}
	}
	folder := t.TempDir()
	if err := book.SaveAs(filepath.Join(folder, "a.xlsx")); err != nil {
		t.Fatal(err)
	}
	profile := "-env:UserInstallation=file://" + filepath.ToSlash(folder) + "/profile"
	convert := exec.Command("soffice", profile, "--headless", "--convert-to", "xlsx", "--outdir", "saved", "a.xlsx")
	convert.Dir = folder
	if output, err := convert.CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, output)
	}
	if report := verdictOf(t, filepath.Join(folder, "saved", "a.xlsx")); report.Verdict != verify.Conforms {
		t.Errorf("%+v %v %+v", report.Counts, report.Problems, report.Failures[:min(len(report.Failures), 2)])
	} else if len(report.Notes) > 0 {
		t.Error(report.Notes)
	}
}

func BenchmarkReadRows(b *testing.B) {
	for _, rows := range []int{10_000, 100_000} {
		b.Run(fmt.Sprint(rows), func(b *testing.B) {
			var asked []protocol.Question
			for i := range rows {
				asked = append(asked, protocol.Question{ID: fmt.Sprint("truncate/", i), Op: "truncate", In: protocol.Values{"capacity_bits": 3.5}})
			}
			op, _ := protocol.Lookup("truncate")
			data := []byte(strings.ReplaceAll(string(csvOf(grid([]protocol.Operation{op}, asked))), ",\n", ",3\n"))
			for b.Loop() {
				must(Parse("a.csv", data, asked))
			}
		})
	}
}
