package ratefile

import (
	"encoding/json"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/internal/files/table"
	"github.com/dslconform/dslconform/internal/files/text"
	"github.com/dslconform/dslconform/reference"
	"github.com/dslconform/dslconform/reference/ratetable"
)

var csvHeader = []string{"length_m", "victim", "direction", "rate_bps", "snr_db"}

// scales holds each header that is understood, less its punctuation: what the
// column is, and what its unit is in ours.
var scales = map[string]struct {
	role   string
	factor float64
}{
	"lengthm": {"length_m", 1}, "lengthkm": {"length_m", 1000}, "victim": {"victim", 1}, "direction": {"direction", 1},
	"ratebps": {"rate_bps", 1}, "ratebits": {"rate_bps", 1}, "ratekbps": {"rate_bps", 1000}, "ratekbits": {"rate_bps", 1000},
	"snrdb": {"snr_db", 1},
}

var punctuation = regexp.MustCompile(`[^a-z]`)

type column struct {
	index  int
	factor float64
}

// Parse is Read for a file's contents.
func Parse(path string, data []byte) (*Table, error) {
	parse := table.Open
	if text.StartsWithBrace(data) {
		parse = sheetOfJSON
	}
	sheets, err := parse(path, data)
	if err != nil {
		return nil, err
	}
	f := &Table{Name: path, Figures: map[ratetable.Cell]Figure{}}
	for _, sheet := range sheets {
		var columns map[string]column
		for _, row := range sheet.Rows {
			if found := headerOf(row); found != nil {
				columns = found
			} else if columns != nil {
				if err := f.readRow(sheet, row, columns); err != nil {
					return nil, err
				}
			}
		}
	}
	if len(f.Figures) == 0 {
		return nil, fmt.Errorf("%s has no rows under a header with length_m, victim, direction, and rate_bps or snr_db, as calc --format csv writes", path)
	}
	return f, nil
}

func headerOf(row table.Row) map[string]column {
	columns := map[string]column{"rate_bps": {index: -1}, "snr_db": {index: -1}}
	for index, cell := range slices.Backward(row.Cells) {
		if scale, found := scales[punctuation.ReplaceAllString(strings.ToLower(cell), "")]; found {
			columns[scale.role] = column{index, scale.factor}
		}
	}
	if len(columns) < 5 || columns["rate_bps"].index+columns["snr_db"].index == -2 {
		return nil
	}
	return columns
}

func (f *Table) readRow(sheet *table.Sheet, row table.Row, columns map[string]column) error {
	cellOf := func(role string) string { return row.Cell(columns[role].index) }
	fault := func(role string, err error) error {
		return fmt.Errorf("%s: %w", sheet.Place(row, max(columns[role].index, 0)), err)
	}
	victim, victimErr := ratetable.ParseVictim(strings.ToLower(cellOf("victim")))
	direction, directionErr := parseDirection(cellOf("direction"))
	length, err := sheet.Number(row, columns["length_m"].index)
	lengthM := golden.Round(length * columns["length_m"].factor)
	if err == nil {
		err = checkLength(lengthM)
	}
	switch {
	case victimErr != nil && directionErr != nil && (err != nil || cellOf("victim")+cellOf("direction") == ""):
		return nil // a note or a total
	case victimErr != nil:
		return fault("victim", victimErr)
	case directionErr != nil:
		return fault("direction", directionErr)
	case err != nil:
		return fault("length_m", err)
	}
	role := "rate_bps"
	if victim == ratetable.ISDN {
		role = "snr_db"
	}
	entry := Figure{Place: sheet.Place(row, columns["length_m"].index)}
	if strings.Trim(cellOf(role), "-") != "" {
		value, err := sheet.Number(row, columns[role].index)
		if err != nil {
			return fault(role, err)
		}
		_, decimals, _ := strings.Cut(strconv.FormatFloat(value, 'f', -1, 64), ".")
		entry.HasValue = true
		entry.Value, entry.LastDigit = value*columns[role].factor, math.Pow10(-len(decimals))*columns[role].factor
	}
	cell := ratetable.Cell{LengthM: lengthM, Victim: victim, Direction: direction}
	if first, duplicate := f.Figures[cell]; duplicate {
		return fault("length_m", fmt.Errorf("%s is already at %s", describe(cell), first.Place))
	}
	f.Figures[cell] = entry
	return nil
}

// sheetOfJSON lays the rows of calc's JSON out as a sheet. A row's number is its place in the list.
func sheetOfJSON(path string, data []byte) ([]*table.Sheet, error) {
	var file struct{ Rows []map[string]any }
	if err := json.Unmarshal([]byte(text.Decode(data)), &file); err != nil {
		return nil, fmt.Errorf(`%s is not a JSON object with a list of "rows": %w`, path, err)
	}
	sheet := &table.Sheet{Path: path, Name: "rows", Rows: []table.Row{{Cells: csvHeader[:5]}}}
	for i, object := range file.Rows {
		row := table.Row{Number: i + 1, Cells: make([]string, 5)}
		for column, key := range csvHeader[:5] {
			if number, ok := object[key].(float64); ok {
				row.Cells[column] = strconv.FormatFloat(number, 'e', -1, 64) // no mark to be taken for thousands
			} else if object[key] != nil {
				row.Cells[column] = table.Clean(fmt.Sprint(object[key]))
			}
		}
		sheet.Rows = append(sheet.Rows, row)
	}
	return []*table.Sheet{sheet}, nil
}

func parseDirection(text string) (reference.Direction, error) {
	switch strings.ToLower(text) {
	case "downstream", "down", "下り":
		return reference.Downstream, nil
	case "upstream", "up", "上り":
		return reference.Upstream, nil
	}
	return "", fmt.Errorf("the direction must be downstream or upstream, not %.40q", text)
}

func checkLength(lengthM float64) error {
	if lengthM >= 0 && lengthM <= maxLengthM {
		return nil
	}
	return fmt.Errorf("a length must be from 0 to %d km, not %v m", maxLengthM/1000, lengthM)
}

func describe(cell ratetable.Cell) string {
	return fmt.Sprintf("%s %s at %.9g km", cell.Victim, cell.Direction, cell.LengthM/1000)
}

const maxLengthM = 100_000
