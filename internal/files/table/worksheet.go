package table

import (
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/dslconform/dslconform/internal/files/lazy"
	"github.com/xuri/excelize/v2"
)

// richText leaves out the readings (rPh) that Japanese Excel stores beside typed text.
type richText struct {
	Text string `xml:"t"`
	Runs []struct {
		Text string `xml:"t"`
		Font font   `xml:"rPr"`
	} `xml:"r"`
}

// cellText is text that may be struck through, wholly or in part.
type cellText struct {
	text     string
	isStruck bool
}

var escapedCharacter = lazy.Compile(`_x[0-9A-Fa-f]{4}_`)

func (r richText) clean() cellText {
	var runs strings.Builder
	isStruck := false
	for _, run := range r.Runs {
		runs.WriteString(run.Text)
		isStruck = isStruck || run.Font.isStruck()
	}
	joined := r.Text + runs.String()
	if strings.Contains(joined, "_x") {
		joined = escapedCharacter().ReplaceAllStringFunc(joined, func(escape string) string {
			code, _ := strconv.ParseUint(escape[2:6], 16, 16)
			return string(rune(code))
		})
	}
	return cellText{text: Clean(strings.ReplaceAll(joined, "\r", "")), isStruck: isStruck}
}

type storedCell struct {
	Name    string   `xml:"r,attr"`
	Type    string   `xml:"t,attr"`
	Style   int      `xml:"s,attr"`
	Formula *string  `xml:"f"`
	Value   *string  `xml:"v"`
	Inline  richText `xml:"is"`
}

// sheetReader holds what is known part of the way through a sheet's XML.
type sheetReader struct {
	book   *workbook
	sheet  *Sheet
	row    Row
	column int // of the last cell
	merged []string

	rowIsHidden   bool
	hiddenColumns [maxColumns]bool

	zeroFormulas []zeroFormula
	calculated   bool // some formula has a value other than 0
}

type zeroFormula struct {
	row, column int // indices
	text        string
}

func (w *workbook) readSheet(sheet *Sheet, part string) error {
	decoder, err := w.open(part)
	if err != nil {
		return damaged(err)
	}
	r := &sheetReader{book: w, sheet: sheet}
	for isEmpty := true; ; {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) && !isEmpty {
			return r.finish()
		}
		if err != nil {
			return damaged(err)
		}
		if element, starts := token.(xml.StartElement); starts {
			isEmpty = false
			if err := r.readElement(decoder, element); err != nil {
				return err
			}
		}
	}
}

func (r *sheetReader) readElement(decoder *xml.Decoder, element xml.StartElement) error {
	var err error
	switch element.Name.Local {
	case "worksheet", "sheetData", "mergeCells", "cols":
	case "col":
		return r.readColumns(element)
	case "row":
		r.rowIsHidden = isHidden(element, "ht")
		return r.startRow(attribute(element, "r"))
	case "mergeCell":
		r.merged = append(r.merged, attribute(element, "ref"))
	case "c":
		var cell storedCell
		err = decoder.DecodeElement(&cell, &element)
		if err == nil {
			return r.addCell(cell)
		}
	default:
		err = decoder.Skip()
	}
	if err != nil {
		return damaged(err)
	}
	return nil
}

func attribute(element xml.StartElement, name string) string {
	for _, attribute := range element.Attr {
		if attribute.Name.Local == name {
			return attribute.Value
		}
	}
	return ""
}

// isHidden reports whether a row or a column says so, or has no size.
func isHidden(element xml.StartElement, sizeAttribute string) bool {
	size, err := strconv.ParseFloat(attribute(element, sizeAttribute), 64)
	return isTrue(attribute(element, "hidden")) || err == nil && size == 0
}

func (r *sheetReader) readColumns(element xml.StartElement) error {
	if !isHidden(element, "width") {
		return nil
	}
	first, _ := strconv.Atoi(attribute(element, "min"))
	last, _ := strconv.Atoi(attribute(element, "max"))
	first, last = max(first, 1), min(last, maxColumns)
	for column := first; column <= last; column++ {
		r.hiddenColumns[column-1] = true
	}
	return r.book.used.spendCells(max(last-first, 0) / 100) // a file that lists them without end is refused
}

func (r *sheetReader) startRow(written string) error {
	number := r.row.Number + 1
	if written != "" {
		number, _ = strconv.Atoi(written) // 0, and so out of order, if it is no number
	}
	if number <= r.row.Number || number > excelize.TotalRows {
		return damaged(fmt.Errorf("row %.20q cannot follow row %d", written, r.row.Number))
	}
	err := r.sheet.add(r.row, &r.book.used)
	r.row, r.column = Row{Number: number}, -1
	return err
}

func (r *sheetReader) addCell(cell storedCell) error {
	r.column++
	if cell.Name != "" {
		column, _, err := excelize.CellNameToCoordinates(cell.Name)
		if err != nil {
			return damaged(fmt.Errorf("a cell is named %.20q", cell.Name))
		}
		r.column = column - 1
	}
	if r.column >= maxColumns {
		return fmt.Errorf("row %d has more columns than the limit of %d", r.row.Number, maxColumns)
	}
	value, format, err := r.book.valueOf(cell)
	text := value.text
	if err == nil && text != "" && r.row.Cell(r.column) != "" {
		err = errors.New("is there twice")
	}
	if err != nil {
		return damaged(fmt.Errorf("cell %s %w", cellName(r.row.Number, r.column), err))
	}
	if text == "" {
		return nil
	}
	if err := r.row.widen(r.column, &r.book.used); err != nil {
		return err
	}
	r.row.Cells[r.column] = text
	r.row.facts[r.column] = fact{format: format, concealed: r.concealment(value.isStruck || r.book.styleOf(cell).isStruck)}
	switch {
	case cell.Formula == nil:
	case text == "0":
		r.zeroFormulas = append(r.zeroFormulas, zeroFormula{row: len(r.sheet.Rows), column: r.column, text: *cell.Formula})
	default:
		r.calculated = true
	}
	return nil
}

func (r *sheetReader) concealment(isStruck bool) concealment {
	var concealed concealment
	if r.rowIsHidden {
		concealed |= inHiddenRow
	}
	if r.hiddenColumns[r.column] {
		concealed |= inHiddenColumn
	}
	if isStruck {
		concealed |= struckThrough
	}
	return concealed
}

func (w *workbook) styleOf(cell storedCell) cellStyle {
	if cell.Style < 0 || cell.Style >= len(w.styles) {
		return cellStyle{format: generalFormat}
	}
	return w.styles[cell.Style]
}

// valueOf gives a cell's text and, if it stores a number, its format.
func (w *workbook) valueOf(cell storedCell) (cellText, *numberFormat, error) {
	var value cellText
	if cell.Value != nil {
		value.text = strings.TrimSpace(*cell.Value)
	}
	if cell.Type == "inlineStr" && value.text == "" {
		value = cell.Inline.clean()
	}
	gaveEmptyText := cell.Type == "str" && cell.Value != nil && !w.uncalculated
	switch {
	case value.text == "" && cell.Formula != nil && !gaveEmptyText:
		return cellText{text: formulaText(*cell.Formula)}, nil, nil
	case value.text == "":
		return value, nil, nil
	case cell.Type == "s":
		index, err := strconv.Atoi(value.text)
		if err != nil || index < 0 || index >= len(w.strings) {
			return cellText{}, nil, errors.New("refers to text that is missing")
		}
		return w.strings[index], nil, nil
	case cell.Type != "" && cell.Type != "n":
		value.text = Clean(value.text)
		return value, nil, nil
	}
	return cellText{text: shortest(value.text)}, w.styleOf(cell).format.sectionFor(value.text), nil
}

func formulaText(formula string) string {
	if formula == "" {
		return "=…" // filled down from another cell
	}
	return "=" + strings.TrimPrefix(formula, "=")
}

// shortest writes Excel's 0.40000000000000002 as 0.4, which is the same number.
func shortest(stored string) string {
	const exactDigits = 15
	if len(stored) <= exactDigits {
		return stored
	}
	number, err := strconv.ParseFloat(stored, 64)
	switch {
	case err != nil:
		return stored
	case strings.ContainsAny(stored, "eE"):
		return strconv.FormatFloat(number, 'E', -1, 64)
	}
	return strconv.FormatFloat(number, 'f', -1, 64)
}

func (r *sheetReader) finish() error {
	if err := r.sheet.add(r.row, &r.book.used); err != nil {
		return err
	}
	r.sheet.assumeMarks()
	if r.book.uncalculated && !r.calculated {
		for _, formula := range r.zeroFormulas {
			r.sheet.Rows[formula.row].Cells[formula.column] = formulaText(formula.text)
		}
	}
	return r.sheet.fillMerged(r.merged, &r.book.used)
}
