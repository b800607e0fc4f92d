package table

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"
)

// area is a range of cells, by its rows' numbers and its columns' indices.
type area struct{ top, bottom, left, right int }

func parseArea(name string) (area, error) {
	from, to, isRange := strings.Cut(strings.ReplaceAll(name, "$", ""), ":")
	if !isRange {
		to = from
	}
	left, top, fromErr := excelize.CellNameToCoordinates(from)
	right, bottom, toErr := excelize.CellNameToCoordinates(to)
	if errors.Join(fromErr, toErr) != nil {
		return area{}, damaged(fmt.Errorf("a merged range is named %.30q", name))
	}
	return area{
		top:    min(top, bottom),
		bottom: max(top, bottom),
		left:   min(left, right) - 1,
		right:  max(left, right) - 1,
	}, nil
}

// fillMerged copies each merged range's value into its cells. It leaves out the rows and the columns that hold
// nothing of their own, which could only repeat their neighbours. So a huge range costs no more than the table in it.
func (s *Sheet) fillMerged(names []string, used *budget) error {
	if len(names) == 0 {
		return nil
	}
	columns := s.filledColumns()
	for _, name := range names {
		merged, err := parseArea(name)
		if err != nil {
			return err
		}
		first, _ := slices.BinarySearch(columns, merged.left)
		end, _ := slices.BinarySearch(columns, merged.right+1)
		if err := s.fill(merged, columns[first:end], used); err != nil {
			return fmt.Errorf("the merged range %s: %w", name, err)
		}
	}
	return nil
}

func (s *Sheet) filledColumns() []int {
	filled := map[int]bool{}
	var columns []int
	for _, row := range s.Rows {
		for column, cell := range row.Cells {
			if cell != "" && !filled[column] {
				filled[column] = true
				columns = append(columns, column)
			}
		}
	}
	slices.Sort(columns)
	return columns
}

func (s *Sheet) fill(merged area, columns []int, used *budget) error {
	first, found := slices.BinarySearchFunc(s.Rows, merged.top, func(row Row, number int) int {
		return cmp.Compare(row.Number, number)
	})
	if !found || s.Rows[first].Cell(merged.left) == "" {
		return nil
	}
	value, about := s.Rows[first].Cells[merged.left], s.Rows[first].facts[merged.left]
	for i := first; i < len(s.Rows) && s.Rows[i].Number <= merged.bottom; i++ {
		row := &s.Rows[i]
		if err := used.spendCells(len(columns)); err != nil {
			return err
		}
		if err := row.widen(columns[len(columns)-1], used); err != nil {
			return err
		}
		for _, column := range columns {
			if covered := row.Cells[column]; covered != value && IsNumber(covered) {
				s.covered = append(s.covered, area{top: row.Number, left: column})
			}
			row.Cells[column] = value
			row.facts[column] = fact{
				format:    about.format,
				concealed: row.facts[column].concealed | about.concealed&struckThrough,
				fromLeft:  column > merged.left,
				fromAbove: i > first,
			}
		}
	}
	return nil
}
