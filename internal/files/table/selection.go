package table

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/dslconform/dslconform/internal/files/lazy"
	"github.com/dslconform/dslconform/internal/files/text"
)

const (
	rangeForm = "to choose cells, write a range such as #A2:C, or #A2:C20=HEADER|HEADER|HEADER"
	toTheEnd  = math.MaxInt32 // the last row of a range that leaves it out
)

// selection is the cells that a table's name chooses: [SHEET!]RANGE[=HEADER|…].
type selection struct {
	sheet string
	area
	header  []string  // one for each column; nil if the range includes its own
	byRows  bool      // there is a header for each row instead
	factors []float64 // one for each header
	marks   marks     // the decimal mark, if a header states it
}

var (
	// namesCells takes a sheet's name up to the last ! before the range, since such a name cannot hold a colon.
	namesCells = lazy.Compile(`(?s)^(?:([^:]*)[!！])?([^:：=＝!！]+[:：][^=＝]*)(?:([=＝])(.*))?$`)
	corners    = lazy.Compile(`^([A-Z]{1,3})?(\d{1,9})?:([A-Z]{1,3})?(\d{1,9})?$`)
	// lineGain is a header that starts with |H| or |H(f)|, whose bars need no backslash.
	lineGain = lazy.Compile(`(^|[|｜])\|(H(?:\(f\))?)\|`)
	// headerText is up to a bar. A header's own bar is written \|.
	headerText   = lazy.Compile(`(?s)((?:\\\||[^|｜])*)[|｜]`)
	statedMark   = lazy.Compile(`(?i) ?\(decimal (?:comma|point)\)`)
	statedFactor = lazy.Compile(`(?i) ?\(multiply by ([^()]*)\)`)
)

// parseSelection reads what follows the #. Text with no range in it is taken as a sheet's name, and gives an error.
func parseSelection(part string) (selection, error) {
	parts := namesCells.FindStringSubmatch(part)
	if parts == nil {
		sheet, _, _ := strings.Cut(part, "!")
		return selection{sheet: sheet}, fmt.Errorf("%.60q has no range; %s", part, rangeForm)
	}
	chosen := selection{sheet: parts[1]}
	var isRange bool
	if chosen.area, isRange = parseRange(parts[2]); !isRange {
		return chosen, fmt.Errorf("%.60q is not a range; %s", parts[2], rangeForm)
	}
	if parts[3] == "" {
		return chosen, nil
	}
	for _, header := range headerText().FindAllStringSubmatch(lineGain.ReplaceAllString(parts[4], `$1\|$2\|`)+"|", -1) {
		if err := chosen.addHeader(Clean(strings.ReplaceAll(header[1], `\|`, "|"))); err != nil {
			return chosen, err
		}
	}
	if chosen.right == maxColumns-1 { // whole rows, as in 4:10
		chosen.right = min(chosen.right, len(chosen.header)-1)
	}
	width, height := chosen.right-chosen.left+1, chosen.bottom-chosen.top+1
	chosen.byRows = len(chosen.header) == height && width != height
	if len(chosen.header) != width && !chosen.byRows {
		return chosen, fmt.Errorf("the range %s has %s, and %s; write one for each column, with | between them, "+
			"and leave one empty to skip its column", parts[2], text.Count(width, "column"), text.Count(len(chosen.header), "header"))
	}
	if strings.Join(chosen.header, "") == "" {
		return chosen, errors.New("every header after the = is empty, so no column is left to read")
	}
	return chosen, nil
}

// addHeader takes off what a header says of how its numbers are written, so that readers see a clean one.
func (c *selection) addHeader(header string) error {
	stated := strings.ToLower(statedMark.FindString(header))
	c.marks = c.marks.or(marks{point: strings.Contains(stated, "point"), comma: strings.Contains(stated, "comma")})
	if c.marks.point && c.marks.comma {
		return errors.New("the headers give both a decimal point and a decimal comma")
	}
	factor := 1.0
	if parts := statedFactor.FindStringSubmatch(header); parts != nil {
		var err error
		if factor, err = strconv.ParseFloat(parts[1], 64); err != nil || factor == 0 || !IsNumber(parts[1]) {
			return fmt.Errorf("%.40q is not a factor; write one such as 10, 0.5 or -1", parts[1])
		}
		header = strings.Replace(header, parts[0], "", 1)
	}
	c.header, c.factors = append(c.header, statedMark.ReplaceAllString(header, "")), append(c.factors, factor)
	return nil
}

// parseRange reads B4:E22 or B4:E, and whole columns or rows, as in B:E and 4:22.
func parseRange(written string) (a area, isRange bool) {
	parts := corners.FindStringSubmatch(strings.NewReplacer("$", "", " ", "").Replace(strings.ToUpper(Clean(written))))
	if parts == nil || (parts[1] == "") != (parts[3] == "") || parts[1]+parts[4] == "" || parts[2] == "" && parts[4] != "" {
		return area{}, false
	}
	left, leftErr := excelize.ColumnNameToNumber(cmp.Or(parts[1], "A"))
	right, rightErr := excelize.ColumnNameToNumber(cmp.Or(parts[3], "XFD"))
	top, _ := strconv.Atoi(cmp.Or(parts[2], "1"))
	bottom, _ := strconv.Atoi(cmp.Or(parts[4], strconv.Itoa(toTheEnd)))
	a = area{top: min(top, bottom), bottom: max(top, bottom), left: min(left, right) - 1, right: max(left, right) - 1}
	return a, leftErr == nil && rightErr == nil && a.top > 0
}

// String writes the range as a spreadsheet does.
func (a area) String() string {
	if a.bottom == toTheEnd {
		return cellName(a.top, a.left) + ":" + columnName(a.right)
	}
	return cellName(a.top, a.left) + ":" + cellName(a.bottom, a.right)
}

// headerOf is the index of a cell's header. It is -1 if the cell is outside the range.
func (c selection) headerOf(rowNumber, column int) int {
	switch {
	case rowNumber < c.top || rowNumber > c.bottom || column < c.left || column > c.right:
		return -1
	case c.byRows:
		return rowNumber - c.top
	}
	return column - c.left
}

func (c selection) keeps(rowNumber, column int) bool {
	i := c.headerOf(rowNumber, column)
	return i >= 0 && (c.header == nil || c.header[i] != "")
}

// factorOf is what the table's name says to multiply a cell by.
func (c selection) factorOf(rowNumber, column int) float64 {
	if i := c.headerOf(rowNumber, column); i >= 0 && c.header != nil {
		return c.factors[i]
	}
	return 1
}

// cut gives a sheet that knows nothing of the other cells. Those that it keeps stay in their places, for messages.
func (c selection) cut(whole *Sheet) ([]*Sheet, error) {
	sheet := &Sheet{Path: whole.Path, Name: whole.Name, separator: whole.separator, isHidden: whole.isHidden, chosen: c}
	if err := c.checkNoneCutInTwo(whole); err != nil {
		return nil, err
	}
	used := &budget{}
	for _, row := range whole.Rows {
		kept := c.cutRow(row)
		if err := cmp.Or(sheet.checkMultipliable(kept), sheet.add(kept, used)); err != nil {
			return nil, err
		}
	}
	if sheet.Rows == nil {
		return nil, fmt.Errorf("%s: the range %v is empty", whole.Where(), c.area)
	}
	sheet.covered = slices.DeleteFunc(whole.covered, func(cell area) bool { return !c.keeps(cell.top, cell.left) })
	sheet.assumeMarks()
	if c.byRows {
		return c.turn(sheet)
	}
	if c.header != nil {
		sheet.Rows = slices.Insert(sheet.Rows, 0, newRow(c.top-1, append(make([]string, c.left), c.header...)))
	}
	return []*Sheet{sheet}, nil
}

// turn makes each row of a range a column, under its header.
func (c selection) turn(sheet *Sheet) ([]*Sheet, error) {
	view, err := sheet.Transpose(sheet.Rows)
	if err != nil {
		return nil, err
	}
	var header []string
	for _, row := range sheet.Rows {
		header = append(header, c.header[row.Number-c.top])
	}
	view.chosen = selection{area: area{top: c.left + 1}, header: header}
	view.Rows = slices.Insert(view.Rows, 0, newRow(c.left, header))
	return []*Sheet{view}, nil
}

// checkMultipliable refuses a formula, a band or a number with its own unit, where a header has a factor.
func (s *Sheet) checkMultipliable(row Row) error {
	for column, cell := range row.Cells {
		if s.chosen.factorOf(row.Number, column) != 1 && strings.ContainsAny(cell, decimalDigits) && !IsNumber(cell) {
			return s.Errorf(row, column, "%w", Unreadable(cell, "a plain number, so it cannot be multiplied"))
		}
	}
	return nil
}

func (c selection) cutRow(row Row) Row {
	if row.Number < c.top || row.Number > c.bottom {
		return Row{}
	}
	kept := newRow(row.Number, make([]string, min(len(row.Cells), c.right+1)))
	for column := range kept.Cells {
		if !c.keeps(row.Number, column) {
			continue
		}
		about := row.facts[column]
		about.fromLeft = about.fromLeft && c.keeps(row.Number, column-1)
		about.fromAbove = about.fromAbove && row.Number > c.top
		kept.Cells[column], kept.facts[column] = row.Cells[column], about
	}
	return kept
}

// checkNoneCutInTwo refuses an unquoted 1,500 whose second half would fall outside the cells that are kept.
// It shows as a row with more numbers than the others.
func (c selection) checkNoneCutInTwo(whole *Sheet) error {
	narrowest := maxColumns
	for _, row := range whole.Rows {
		if len(row.Cells) > c.right && slices.ContainsFunc(row.Cells, HoldsNumber) {
			narrowest = min(narrowest, len(row.Cells))
		}
	}
	for _, row := range whole.Rows {
		for column := c.left; len(row.Cells) > narrowest && column <= c.right; column++ {
			if !c.keeps(row.Number, column) || c.keeps(row.Number, column+1) && !IsNumber(row.Cell(narrowest)) {
				continue
			}
			if err := whole.CheckUnsplit(row, column, len(row.Cells), true); err != nil {
				return err
			}
		}
	}
	return nil
}

// IsCut reports whether a range chose the sheet's cells.
func (s *Sheet) IsCut() bool { return s.chosen.top > 0 }

// HasGivenHeader reports whether the first row is the header that the table's name gave. The rest is then its data.
func (s *Sheet) HasGivenHeader() bool {
	return len(s.Rows) > 0 && s.isGivenHeader(s.Rows[0])
}

func (s *Sheet) isGivenHeader(row Row) bool {
	return s.chosen.header != nil && row.Number == s.chosen.top-1
}

// Title is the sheet's name, as a title of its tables. It is empty for a range, outside which nothing has any effect.
func (s *Sheet) Title() string {
	if s.IsCut() {
		return ""
	}
	return Clean(s.Name)
}
