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

func workbookOf(questions []protocol.Question) ([]byte, error) {
	book := excelize.NewFile()
	defer func() { _ = book.Close() }()
	headerStyle, headerErr := book.NewStyle(&excelize.Style{Font: &excelize.Font{Bold: true}})
	answerStyle, answerErr := book.NewStyle(&excelize.Style{Fill: excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{"FFF6CC"}}})
	errs := []error{headerErr, answerErr, book.SetSheetName("Sheet1", "read me")}
	add := func(name string, firstWidth float64, rows [][]any) {
		errs = append(errs, addSheet(book, name, firstWidth, rows, headerStyle, answerStyle))
	}
	add("read me", 110, instructions)
	for _, op := range protocol.Operations() {
		add(op.Name, 58, grid([]protocol.Operation{op}, questions))
	}
	curves := curveGrid(questions)
	add(curvesSheet, 8, curves)
	lastColumn, _ := excelize.ColumnNumberToName(len(curves[0]))
	for _, named := range [][2]string{
		{"tones", fmt.Sprintf("$A$2:$A$%d", len(curves))},
		{"tone_hz", fmt.Sprintf("$B$2:$B$%d", len(curves))},
		{"curve_names", fmt.Sprintf("$C$1:$%s$1", lastColumn)},
		{"curve_values", fmt.Sprintf("$C$2:$%s$%d", lastColumn, len(curves))},
	} {
		errs = append(errs, book.SetDefinedName(&excelize.DefinedName{Name: named[0], RefersTo: curvesSheet + "!" + named[1]}))
	}
	data, err := book.WriteToBuffer()
	if err := errors.Join(append(errs, err)...); err != nil {
		return nil, err
	}
	return data.Bytes(), nil
}

func addSheet(book *excelize.File, name string, firstWidth float64, rows [][]any, headerStyle, answerStyle int) error {
	_, err := book.NewSheet(name)
	errs := []error{err, book.SetPanes(name, &excelize.Panes{Freeze: true, YSplit: 1, TopLeftCell: "A2", ActivePane: "bottomLeft"})}
	for i, row := range rows {
		errs = append(errs, book.SetSheetRow(name, fmt.Sprint("A", i+1), &row))
	}
	for i, cell := range rows[0] {
		header := fmt.Sprint(cell)
		column, _ := excelize.ColumnNumberToName(i + 1)
		errs = append(errs, book.SetColWidth(name, column, column, float64(min(max(len(header)+3, 15), 40))))
		if strings.HasPrefix(header, answerPrefix) {
			errs = append(errs, book.SetCellStyle(name, column+"2", fmt.Sprint(column, len(rows)), answerStyle))
		}
	}
	return errors.Join(append(errs, book.SetColWidth(name, "A", "A", firstWidth), book.SetRowStyle(name, 1, 1, headerStyle))...)
}
