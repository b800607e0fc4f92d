package breakpoints

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/dslconform/dslconform/internal/files/table"
)

var (
	frequencyWord = regexp.MustCompile(`(?i)freq|周波数|^f(?:$|[^a-z])`)
	// hertz is a unit of frequency, and not the end of dBm/Hz or dbm_per_hz.
	hertz      = regexp.MustCompile(`(?i)(?:^|[^a-z])(?:([kmg]) ?)?hz(?:$|[^a-z])`)
	perHertz   = regexp.MustCompile(`(?i)(db[a-z]*|[mµμun]?w)\s*(?:/|[_ ]per[_ ]|_)\s*([kmg]?hz)`)
	perLength  = regexp.MustCompile(`(?i)(db|m?np)\s*(?:/|[_ ]per[_ ]|_)\s*(\d*\s*(?:km|kft|mile|mi|ft|m))(?:$|[^a-z])`)
	unitsAlone = regexp.MustCompile(`(?i)^[(\[]?(?:[kmg]?hz|(?:db|np|m?w)[a-z]*(?:/\w+)?)?[)\]]?$`)

	downstreamWord = regexp.MustCompile(`(?i)下り|(?:^|[^a-z])(?:down|downstream|ds)(?:$|[^a-z])`)
	upstreamWord   = regexp.MustCompile(`(?i)上り|(?:^|[^a-z])(?:up|upstream|us)(?:$|[^a-z])`)
)

var hzPerPrefix = map[string]float64{"": 1, "k": 1e3, "m": 1e6, "g": 1e9}

// startsAsNumber also takes in cells such as "4 kHz", so that they get an error and are not passed over.
func startsAsNumber(cell string) bool {
	digits := strings.TrimLeft(cell, "-+")
	return digits != "" && digits[0] >= '0' && digits[0] <= '9' || table.IsNumber(cell)
}

func isFrequencyHeader(cell string) bool {
	return !perHertz.MatchString(cell) && !perLength.MatchString(cell) && (frequencyWord.MatchString(cell) || hertz.MatchString(cell))
}

// Table is a sheet whose header has been found.
type Table struct {
	sheet     *table.Sheet
	headerRow table.Row
	headers   []string
	frequency int // the first column of frequencies
	body      []table.Row
}

// findHeader takes the last row that names a frequency before the numbers
// under it begin, so that a title which mentions one is passed over.
func findHeader(sheet *table.Sheet) *Table {
	var t *Table
	for i, row := range sheet.Rows {
		if t != nil && startsAsNumber(row.Cell(t.frequency)) {
			return t
		}
		filled := slices.DeleteFunc(slices.Clone(row.Cells), func(cell string) bool { return cell == "" })
		column := slices.IndexFunc(row.Cells, isFrequencyHeader)
		// A header may take two rows: names over units, or a merged cell over its columns.
		isSecondRow := t != nil && i > 0 && sheet.Rows[i-1].Number == t.headerRow.Number &&
			unitsAlone.MatchString(row.Cell(t.frequency)) && !slices.ContainsFunc(filled, table.IsNumber)
		switch {
		case isSecondRow:
			t.addHeaderRow(row)
			t.body = sheet.Rows[i+1:]
		case column >= 0 && len(filled) > 1:
			t = &Table{sheet, row, slices.Clone(row.Cells), column, sheet.Rows[i+1:]}
		}
	}
	return nil
}

func (t *Table) addHeaderRow(row table.Row) {
	above := ""
	for column, cell := range row.Cells {
		if column == len(t.headers) {
			t.headers = append(t.headers, "")
		}
		if t.headers[column] != "" || column == t.frequency+1 {
			above = t.headers[column]
		}
		if cell != "" {
			t.headers[column] = strings.TrimSpace(above + " " + cell)
		}
	}
}

func (t *Table) place(column int) string { return t.sheet.Place(t.headerRow, column) }

// frequencyOf is the nearest column of frequencies on a column's left, since
// tables are sometimes set side by side.
func (t *Table) frequencyOf(column int) int {
	for ; column > t.frequency; column-- {
		if isFrequencyHeader(t.headers[column]) {
			return column
		}
	}
	return t.frequency
}

func (t *Table) hzPerUnit(column int) (float64, error) {
	header := t.headers[column]
	unit := hertz.FindStringSubmatch(header)
	if unit == nil {
		return 0, fmt.Errorf(`%s: the header %q names no unit; write Hz, kHz or MHz in it, as in "frequency (kHz)"`, t.place(column), header)
	}
	return hzPerPrefix[strings.ToLower(unit[1])], nil
}

// levelColumns lists the headed columns, other than the frequency, that hold a number.
func (t *Table) levelColumns() []int {
	var columns []int
	for column, header := range t.headers {
		if column != t.frequency && header != "" && !isFrequencyHeader(header) &&
			slices.ContainsFunc(t.body, func(row table.Row) bool { return startsAsNumber(row.Cell(column)) }) {
			columns = append(columns, column)
		}
	}
	return columns
}

// choose finds the one column that a flag names or, without the flag, that
// usual matches. Failing that, a table with a single column means that one.
func (t *Table) choose(flag, name string, usual *regexp.Regexp) (int, error) {
	key := table.Key(table.Clean(name))
	tests := []func(header string) bool{
		func(header string) bool { return table.Key(header) == key },
		func(header string) bool {
			lessUnit, _, _ := strings.Cut(strings.ReplaceAll(header, "[", "("), "(")
			return table.Key(lessUnit) == key
		},
		func(header string) bool { return strings.Contains(table.Key(header), key) },
	}
	columns := t.levelColumns()
	if name == "" {
		tests = []func(string) bool{usual.MatchString, func(header string) bool {
			return len(columns) == 1 && !downstreamWord.MatchString(header) && !upstreamWord.MatchString(header)
		}}
	}
	problem := "no column fits (both directions are needed; a silent one can be -200 dBm/Hz)"
	if usual == perLength || name != "" {
		problem = "no column fits"
	}
	for _, fits := range tests {
		found := slices.DeleteFunc(slices.Clone(columns), func(column int) bool { return !fits(t.headers[column]) })
		if len(found) == 1 {
			return found[0], nil
		}
		if len(found) > 1 {
			problem = "more than one column fits"
			break
		}
	}
	var headers []string
	for _, column := range columns[:min(len(columns), 20)] {
		headers = append(headers, t.headers[column])
	}
	return 0, fmt.Errorf("%s: %s; give %s one of the headers %.60q", t.sheet.Path, problem, flag, headers)
}
