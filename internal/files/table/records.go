package table

import (
	"fmt"
	"maps"
	"slices"
)

// FromRecords makes a sheet of a list of objects, such as JSON holds. The header is row 0, so that a row's number
// is its place in the list. Numbers must have decimal points.
func FromRecords(path string, records []map[string]string) (*Sheet, error) {
	columnOf := map[string]int{}
	for _, record := range records {
		for field := range record {
			columnOf[field] = 0
		}
	}
	if len(columnOf) > maxColumns {
		return nil, fmt.Errorf("%s: more fields than the limit of %d", path, maxColumns)
	}
	sheet := &Sheet{Path: path, fields: slices.Sorted(maps.Keys(columnOf)), marks: marks{point: true}, assumesPoint: true}
	for column, field := range sheet.fields {
		columnOf[field] = column
	}
	used := &budget{}
	err := sheet.addCells(0, slices.Clone(sheet.fields), used)
	for i := 0; i < len(records) && err == nil; i++ {
		cells := make([]string, len(sheet.fields))
		for field, value := range records[i] {
			cells[columnOf[field]] = value
		}
		err = sheet.addCells(i+1, cells, used)
	}
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return sheet, nil
}
