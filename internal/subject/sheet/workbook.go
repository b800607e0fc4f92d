package sheet

import (
	"errors"
	"fmt"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/files/text"
)

// Widths of columns, in characters.
const (
	nameWidth, meaningWidth = 24, 110 // on the first sheet
	idWidth                 = 58
	toneWidth               = 8
	narrowest, widest       = 15, 40
)

const linePoints = 16 // the height of a line of text

// workbookWriter gathers the errors of its many small steps.
type workbookWriter struct {
	Guide
	book                                 *excelize.File
	headerStyle, answerStyle, guideStyle int
	errs                                 []error
}

func (w *workbookWriter) check(err error) { w.errs = append(w.errs, err) }

func workbookOf(questions []protocol.Question, guide Guide) ([]byte, error) {
	w := &workbookWriter{Guide: guide, book: excelize.NewFile()}
	defer func() { _ = w.book.Close() }()
	w.headerStyle = w.newStyle(&excelize.Style{Font: &excelize.Font{Bold: true, Family: "Calibri", Size: 11}})
	w.answerStyle = w.newStyle(&excelize.Style{Fill: fill("FFF6CC")})
	w.guideStyle = w.newStyle(&excelize.Style{
		Fill:      fill("E8F0FA"),
		Alignment: &excelize.Alignment{Vertical: "top", WrapText: true},
		Border:    []excelize.Border{{Type: "left", Color: "FFFFFF", Style: 2}},
	})
	w.addReadMe()
	for _, op := range protocol.Operations() {
		rows := grid([]protocol.Operation{op}, questions)
		w.addSheet(op.Name, idWidth, rows)
		w.addGuide(op, len(rows[0])+1)
	}
	w.addCurves(curveGrid(questions))
	data, err := w.book.WriteToBuffer()
	w.check(err)
	if err := errors.Join(w.errs...); err != nil {
		return nil, err
	}
	return data.Bytes(), nil
}

func fill(colour string) excelize.Fill {
	return excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{colour}}
}

func (w *workbookWriter) addReadMe() {
	name := w.Language.Sayf("read me")
	w.check(w.book.SetSheetName("Sheet1", name))
	w.check(w.book.SetColWidth(name, "A", "A", nameWidth))
	w.check(w.book.SetColWidth(name, "B", "B", meaningWidth))
	number := 1
	for _, part := range w.readMe() {
		w.check(w.book.SetRowStyle(name, number, number, w.headerStyle))
		for _, row := range part {
			w.check(w.book.SetSheetRow(name, fmt.Sprint("A", number), &row))
			number++
		}
		number++
	}
}

// addGuide writes an operation's clauses and formulas beside its header. There they stay in view,
// no sort moves them, and the questions start in row 2 as in every release.
func (w *workbookWriter) addGuide(op protocol.Operation, firstColumn int) {
	mostLines := 1
	for i, lines := range w.boxes(op) {
		column, _ := excelize.ColumnNumberToName(firstColumn + i)
		width := 0
		for _, line := range lines {
			width = max(width, text.Width(line))
		}
		mostLines = max(mostLines, len(lines))
		w.check(w.book.SetCellStr(op.Name, column+"1", strings.Join(lines, "\n")))
		w.check(w.book.SetCellStyle(op.Name, column+"1", column+"1", w.guideStyle))
		w.check(w.book.SetColWidth(op.Name, column, column, float64(width+3)))
	}
	w.check(w.book.SetRowHeight(op.Name, 1, float64(mostLines*linePoints+4)))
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
