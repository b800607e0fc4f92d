package table

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"
)

var errNotAWorkbook = errors.New("this is not an .xlsx workbook; save it as .xlsx or CSV")

func parseWorkbook(path string, data []byte) (sheets []*Sheet, err error) {
	// excelize trusts some indices that it finds in the file.
	defer func() {
		if cause := recover(); cause != nil {
			sheets, err = nil, fmt.Errorf("the workbook is damaged: %v", cause)
		}
	}()
	if err := checkArchive(data); err != nil {
		return nil, err
	}
	options := excelize.Options{RawCellValue: true, UnzipSizeLimit: maxUnzippedBytes, UnzipXMLSizeLimit: maxUnzippedBytes}
	workbook, err := excelize.OpenReader(bytes.NewReader(data), options)
	if err != nil {
		return nil, fmt.Errorf("the workbook is damaged: %w", err)
	}
	defer func() { _ = workbook.Close() }()
	used := &budget{}
	for _, name := range workbook.GetSheetList() {
		sheet := &Sheet{Path: path, Name: name, marks: marks{point: true}}
		if err := sheet.readRows(workbook, options, used); err != nil {
			return nil, fmt.Errorf("sheet %q: %w", name, err)
		}
		sheets = append(sheets, sheet)
	}
	if len(sheets) == 0 {
		return nil, errNotAWorkbook
	}
	return sheets, nil
}

// checkArchive can trust the sizes, since archive/zip reads no further.
func checkArchive(data []byte) error {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return fmt.Errorf("the workbook is damaged or cut short: %w", err)
	}
	if !slices.ContainsFunc(archive.File, func(file *zip.File) bool {
		return strings.HasPrefix(file.Name, "xl") && strings.HasSuffix(file.Name, ".xml")
	}) {
		return errNotAWorkbook
	}
	var total uint64
	for _, file := range archive.File {
		if total += min(file.UncompressedSize64, maxUnzippedBytes+1); total > maxUnzippedBytes {
			return fmt.Errorf("the workbook unzips to more than the limit of %d MiB", maxUnzippedBytes>>20)
		}
	}
	return nil
}

func (s *Sheet) readRows(workbook *excelize.File, options excelize.Options, used *budget) error {
	rows, err := workbook.Rows(s.Name)
	if err != nil {
		return err
	}
	defer func() { _ = rows.Close() }()
	for number := 1; rows.Next(); number++ {
		if number > excelize.TotalRows {
			return errors.New("a row lies beyond the last that a workbook can have")
		}
		cells, err := rows.Columns(options)
		if err == nil {
			err = s.add(number, cells, used)
		}
		if err != nil {
			return err
		}
	}
	if s.marks.comma {
		s.settleStoredNumbers(workbook)
	}
	return rows.Error()
}

// settleStoredNumbers is for a sheet that also has numbers typed as text, with
// decimal commas. A stored 1.234 is not in doubt, and one more digit says so.
func (s *Sheet) settleStoredNumbers(workbook *excelize.File) {
	for _, row := range s.Rows {
		for column, cell := range row.Cells {
			if !eitherMark.MatchString(cell) {
				continue
			}
			name, _ := excelize.CoordinatesToCellName(column+1, row.Number)
			if kind, _ := workbook.GetCellType(s.Name, name); kind == excelize.CellTypeUnset || kind == excelize.CellTypeNumber {
				row.Cells[column] += "0"
			}
		}
	}
}
