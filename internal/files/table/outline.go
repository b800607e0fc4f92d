package table

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/dslconform/dslconform/internal/files/text"
)

// Outline is where a file's data seems to lie. It only serves to suggest a name for the table, which the user checks.
type Outline struct {
	Columns []Column
	Texts   []string // the titles and the footnotes, the nearest first

	sheet        *Sheet
	rows         []Row
	isLast       bool // nothing follows its rows
	hasOtherData bool
	along        area // where the numbers lie, if Columns are the file's rows
}

// Column is one column of an outline.
type Column struct {
	Header    string // the text that stands over it
	Cells     []string
	IsNumeric bool
}

// First is the column's first cell that is not empty.
func (c Column) First() string {
	return append(slices.DeleteFunc(slices.Clone(c.Cells), func(cell string) bool { return cell == "" }), "")[0]
}

// Largest is roughly the largest number in the column.
func (c Column) Largest() float64 {
	largest := 0.0
	for _, cell := range c.Cells {
		for _, number := range firstNumber().FindAllString(cell, -1) {
			largest = max(largest, Roughly(number))
		}
	}
	return largest
}

// CountsRows reports whether the column goes up in steps of 1, from 0 or 1.
func (c Column) CountsRows() bool {
	for i, cell := range c.Cells {
		if cell != strconv.Itoa(i+int(math.Min(Roughly(c.Cells[0]), 1))) {
			return false
		}
	}
	return true
}

// outlineOf takes the run of data that a refusal is about or, if it names no place, the longest.
// The sheet has no rows if it is a text file that could not be read as a whole.
func outlineOf(sheet *Sheet, data []byte, at *cellError, isValue func(string) bool) (o Outline, found bool) {
	o.sheet = sheet
	runs := runsOf(sheet, isValue)
	here := slices.IndexFunc(runs, func(run []Row) bool { return at != nil && at.row <= run[len(run)-1].Number && len(run) > 1 })
	if here >= 0 {
		o.rows = runs[here]
	} else if runs != nil {
		o.rows = longest(runs)
	}
	o.hasOtherData = len(runs) > 1
	if !isArchive(data) && !sheet.IsCut() {
		o.readLinesAlone(text.Decode(data), isValue)
	}
	if o.rows == nil {
		return o, false
	}
	o.describe(sheet, isValue)
	return o, true
}

func longest(runs [][]Row) []Row {
	return slices.MaxFunc(runs, func(a, b []Row) int { return len(a) - len(b) })
}

// runsOf lists the runs of rows that have a value in one column, and start with two values.
func runsOf(sheet *Sheet, isValue func(string) bool) [][]Row {
	var runs [][]Row
	key := -1 // the column of the first value in the run's first row
	for _, row := range sheet.Rows {
		first := slices.IndexFunc(row.Cells, isValue)
		switch {
		case first < 0 || sheet.isGivenHeader(row) || len(row.Texts()) < 2:
			key = -1
		case first == key || key >= 0 && first > key && row.Cell(key) == "":
			runs[len(runs)-1] = append(runs[len(runs)-1], row)
		case slices.ContainsFunc(row.Cells[first+1:], isValue):
			runs, key = append(runs, []Row{row}), first
		default:
			key = -1
		}
	}
	return runs
}

// readLinesAlone reads a text file's data as its range will be read, since the other lines may have suggested
// another separator or other columns. If the whole file gave no data, it takes the longest run of lines with numbers.
func (o *Outline) readLinesAlone(contents string, isValue func(string) bool) {
	var lines area
	if o.rows != nil {
		lines = area{top: o.rows[0].Number, bottom: o.rows[len(o.rows)-1].Number}
	} else if lines = longestRunOfNumbers(contents); lines.top == 0 {
		return
	}
	lines.right = 1
	sheet, err := parseTextIn(o.sheet.Path, contents, selection{area: lines, header: []string{}})
	if err != nil {
		return
	}
	if runs := runsOf(sheet, isValue); runs != nil {
		o.sheet = sheet
		o.rows = longest(runs)
	}
}

func longestRunOfNumbers(contents string) (run area) {
	number, top := 0, 1
	for line := range strings.Lines(contents) {
		number++
		pieces := strings.FieldsFunc(Clean(line), func(r rune) bool { return strings.ContainsRune(separators+` "`, r) })
		isData := len(pieces) > 1 && !prose.MatchString(pieces[0]) && (IsNumber(pieces[0]) || IsNumber(pieces[len(pieces)-1])) &&
			len(slices.DeleteFunc(pieces, func(piece string) bool { return !IsNumber(piece) })) > 1
		if !isData {
			top = number + 1
		} else if run.top == 0 || number-top > run.bottom-run.top {
			run = area{top: top, bottom: number}
		}
	}
	return run
}

// describe fills in the columns and the texts. whole is the sheet with the rows around the data.
func (o *Outline) describe(whole *Sheet, isValue func(string) bool) {
	start, _ := slices.BinarySearchFunc(whole.Rows, o.rows[0].Number, func(row Row, number int) int { return row.Number - number })
	before, after := whole.Rows[:start], whole.Rows[min(start+len(o.rows), len(whole.Rows)):]
	o.isLast = whole.Rows != nil && !whole.IsCut() && len(after) == 0
	width := widthOf(o.rows)
	headerStart := len(before)
	for headerStart > 0 && len(before)-headerStart < mostHeaderRows && standsOver(before[headerStart-1], o.rows[0]) {
		headerStart--
	}
	headings := (&Block{Header: before[headerStart:]}).Headings(func(string) bool { return false })
	if whole.separator != 0 && len(headings) == width-1 && !o.sheet.IsCut() {
		headings = slices.Insert(headings, 0, Heading{}) // R gives its rows' names no header
	}
	for index := range width {
		column := Column{Header: headings.At(index).Text()}
		for _, row := range o.rows {
			cell := row.Cell(index)
			if o.sheet.separator == ',' && withPoint.MatchString(cell) {
				cell = fromPoint.Replace(cell) // so that 1,200 is not taken for a small number
			}
			column.Cells = append(column.Cells, cell)
		}
		column.IsNumeric = slices.ContainsFunc(column.Cells, isValue) && !o.rows[0].FromLeft(index)
		o.Columns = append(o.Columns, column)
	}
	o.Texts = slices.Concat(TitlesIn(before[:headerStart]), TitlesIn(after), []string{o.sheet.Title()})
}

// standsOver reports whether a row may be a header of some data, and is not a title or a setting with its value.
func standsOver(row, data Row) bool {
	return len(row.Texts()) > 1 && !slices.ContainsFunc(row.Cells, IsNumber) || row.Cell(0) == "" && data.Cell(0) != ""
}

// bothWays adds the outline of a table that runs along its rows, if the first row's numbers rise.
// That comes first if the rows start with names.
func (o Outline) bothWays() []Outline {
	const mostRows = 200
	numbers, last := 0, -1.0
	for _, column := range o.Columns {
		if cell := column.Cells[0]; column.IsNumeric && cell != "" {
			if Roughly(cell) < last || strings.HasPrefix(cell, "-") {
				return []Outline{o}
			}
			numbers, last = numbers+1, Roughly(cell)
		}
	}
	left := slices.IndexFunc(o.Columns, func(c Column) bool { return c.IsNumeric })
	switch {
	case numbers < 3 || len(o.rows) < 2 || o.rows[len(o.rows)-1].Number-o.rows[0].Number > mostRows:
		return []Outline{o}
	case slices.IndexFunc(o.Columns, func(c Column) bool { return c.First() != "" }) < left:
		return []Outline{o.turned(left), o}
	}
	return []Outline{o, o.turned(left)}
}

// turned makes each row a column, under the names that stand left of its numbers.
func (o Outline) turned(left int) Outline {
	o.along = area{top: o.rows[0].Number, bottom: o.rows[len(o.rows)-1].Number, left: left, right: len(o.Columns) - 1}
	o.Columns = slices.Repeat([]Column{{Cells: []string{""}}}, o.along.bottom-o.along.top+1)
	names := make([]string, left)
	for _, row := range o.rows {
		for column := range names {
			if cell := row.Cell(column); cell != "" && !IsDitto(cell) {
				names[column] = cell
			}
		}
		header := strings.TrimSpace(strings.Join(names, " "))
		o.Columns[row.Number-o.along.top] = Column{Header: header, Cells: row.Cells[left:], IsNumeric: true}
	}
	return o
}

// part writes what follows the # in the table's name.
func (o Outline) part(header []string) string {
	cells := o.along
	if cells == (area{}) {
		cells, header = o.columnsNamed(header)
	} else if cells.right-cells.left == cells.bottom-cells.top {
		cells.right++ // since a square range has a header for each column
	}
	var escaped []string
	for _, text := range header {
		escaped = append(escaped, strings.ReplaceAll(text, "|", `\|`))
	}
	part := cells.String() + "=" + strings.Join(escaped, "|")
	if o.sheet.Name != "" {
		return o.sheet.Name + "!" + part
	}
	return part
}

// columnsNamed leaves out the empty headers at both ends.
func (o Outline) columnsNamed(header []string) (area, []string) {
	cells := area{top: o.rows[0].Number, bottom: o.rows[len(o.rows)-1].Number}
	for len(header) > 1 && header[0] == "" {
		header, cells.left = header[1:], cells.left+1
	}
	for len(header) > 1 && header[len(header)-1] == "" {
		header = header[:len(header)-1]
	}
	cells.right = cells.left + len(header) - 1
	if o.isLast {
		cells.bottom = toTheEnd
	}
	return cells, header
}
