package sheet

import (
	"errors"
	"fmt"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/dslconform/dslconform/golden/protocol"
)

var instructions = [][]any{
	{"dslconform answer sheet"},
	{"Each sheet is one operation. Put a formula in its yellow answer column, and fill it down."},
	{"Then run: dslconform verify --answers FILE"},
	{"You may sort rows and add rows, columns and sheets. Leave the ids, the inputs and the headers as they are."},
	{"Leave a whole sheet empty if you do not offer its operation, and pass --allow-unsupported."},
	{"A curve's 257 values are INDEX(curve_values, 0, MATCH(name, curve_names, 0)), at the frequencies tone_hz."},
	{"黄色の answer 列に式を入れ、下までコピーしてください。id・入力・見出しは変更しないでください。"},
}

// Widths of columns, in characters.
const (
	instructionsWidth = 110
	idWidth           = 58
	toneWidth         = 8
	narrowest, widest = 15, 40
)

// workbookWriter gathers the errors of its many small steps.
type workbookWriter struct {
	book                     *excelize.File
	headerStyle, answerStyle int
	errs                     []error
}

func (w *workbookWriter) check(err error) { w.errs = append(w.errs, err) }

func workbookOf(questions []protocol.Question) ([]byte, error) {
	w := &workbookWriter{book: excelize.NewFile()}
	defer func() { _ = w.book.Close() }()
	w.headerStyle = w.newStyle(&excelize.Style{Font: &excelize.Font{Bold: true}})
	w.answerStyle = w.newStyle(&excelize.Style{Fill: excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{"FFF6CC"}}})
	w.check(w.book.SetSheetName("Sheet1", "read me"))
	w.addSheet("read me", instructionsWidth, instructions)
	for _, op := range protocol.Operations() {
		w.addSheet(op.Name, idWidth, grid([]protocol.Operation{op}, questions))
	}
	w.addCurves(curveGrid(questions))
	data, err := w.book.WriteToBuffer()
	w.check(err)
	if err := errors.Join(w.errs...); err != nil {
		return nil, err
	}
	return data.Bytes(), nil
}

func (w *workbookWriter) newStyle(style *excelize.Style) int {
	id, err := w.book.NewStyle(style)
	w.check(err)
	return id
}

func (w *workbookWriter) addCurves(rows [][]any) {
	w.addSheet(curvesSheet, toneWidth, rows)
	lastColumn, _ := excelize.ColumnNumberToName(len(rows[0]))
	define := func(name, cells string) {
		w.check(w.book.SetDefinedName(&excelize.DefinedName{Name: name, RefersTo: curvesSheet + "!" + cells}))
	}
	define("tones", fmt.Sprintf("$A$2:$A$%d", len(rows)))
	define("tone_hz", fmt.Sprintf("$B$2:$B$%d", len(rows)))
	define("curve_names", fmt.Sprintf("$C$1:$%s$1", lastColumn))
	define("curve_values", fmt.Sprintf("$C$2:$%s$%d", lastColumn, len(rows)))
}

func (w *workbookWriter) addSheet(name string, firstWidth float64, rows [][]any) {
	_, err := w.book.NewSheet(name)
	w.check(err)
	w.check(w.book.SetPanes(name, &excelize.Panes{Freeze: true, YSplit: 1, TopLeftCell: "A2", ActivePane: "bottomLeft"}))
	for i, row := range rows {
		w.check(w.book.SetSheetRow(name, fmt.Sprint("A", i+1), &row))
	}
	for i, cell := range rows[0] {
		header := fmt.Sprint(cell)
		column, _ := excelize.ColumnNumberToName(i + 1)
		width := min(max(len(header)+3, narrowest), widest)
		w.check(w.book.SetColWidth(name, column, column, float64(width)))
		if strings.HasPrefix(header, answerPrefix) {
			w.check(w.book.SetCellStyle(name, column+"2", fmt.Sprint(column, len(rows)), w.answerStyle))
		}
	}
	w.check(w.book.SetColWidth(name, "A", "A", firstWidth))
	w.check(w.book.SetRowStyle(name, 1, 1, w.headerStyle))
}
