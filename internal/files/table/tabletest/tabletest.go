// Package tabletest saves tables as people do, for the tests of the readers.
//
// In a table's cells, [Left] and [Up] continue a merged range, and a cell that starts with = is a formula with no value.
package tabletest

import (
	"archive/zip"
	"bytes"
	"encoding/csv"
	"errors"
	"io"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/unicode"
	"pgregory.net/rapid"

	"github.com/dslconform/dslconform/internal/files/text"
)

// The cells that a merged range covers.
const (
	Left = "<"
	Up   = "^"
)

// Sheet is one sheet of a workbook.
type Sheet struct {
	Name    string
	Rows    [][]string
	Formats map[string]string // number formats, by cell
}

// Rows splits lines at their commas.
func Rows(lines string) [][]string {
	var rows [][]string
	for line := range strings.SplitSeq(lines, "\n") {
		rows = append(rows, strings.Split(line, ","))
	}
	return rows
}

// Book is a workbook of one sheet, written as lines with commas.
func Book(lines string) string {
	return Workbook(Sheet{Name: "Sheet1", Rows: Rows(lines)})
}

// Workbook saves sheets as an .xlsx file.
func Workbook(sheets ...Sheet) string {
	book := excelize.NewFile()
	check(book.SetSheetName("Sheet1", sheets[0].Name))
	for _, sheet := range sheets {
		_, err := book.NewSheet(sheet.Name)
		check(err)
		for row, cells := range sheet.Rows {
			for column := range cells {
				check(setCell(book, sheet, row, column))
			}
		}
		for cell, code := range sheet.Formats {
			style, err := book.NewStyle(&excelize.Style{CustomNumFmt: &code})
			check(errors.Join(err, book.SetCellStyle(sheet.Name, cell, cell, style)))
		}
	}
	data, err := book.WriteToBuffer()
	check(err)
	return data.String()
}

func setCell(book *excelize.File, sheet Sheet, row, column int) error {
	cell, name := sheet.Rows[row][column], cellName(row, column)
	number, notANumber := strconv.ParseFloat(cell, 64)
	var err error
	switch {
	case cell == "" || cell == Left || cell == Up:
		return nil
	case strings.HasPrefix(cell, "="):
		err = book.SetCellFormula(sheet.Name, name, cell[1:])
	case notANumber == nil:
		err = book.SetCellValue(sheet.Name, name, number)
	default:
		err = book.SetCellValue(sheet.Name, name, cell)
	}
	bottom, right := row, column
	for right+1 < len(sheet.Rows[row]) && sheet.Rows[row][right+1] == Left {
		right++
	}
	for bottom+1 < len(sheet.Rows) && column < len(sheet.Rows[bottom+1]) && sheet.Rows[bottom+1][column] == Up {
		bottom++
	}
	if err != nil || bottom == row && right == column {
		return err
	}
	return book.MergeCell(sheet.Name, name, cellName(bottom, right))
}

func cellName(row, column int) string {
	name, err := excelize.CoordinatesToCellName(column+1, row+1)
	check(err)
	return name
}

// Edited is a workbook with one of its parts changed.
func Edited(workbook, part string, edit func(xml string) string) string {
	archive, err := zip.NewReader(strings.NewReader(workbook), int64(len(workbook)))
	check(err)
	var out bytes.Buffer
	writer := zip.NewWriter(&out)
	for _, file := range archive.File {
		if file.Name != part {
			check(writer.Copy(file))
			continue
		}
		reader, err := file.Open()
		check(err)
		contents, readErr := io.ReadAll(reader)
		edited, createErr := writer.Create(part)
		check(errors.Join(readErr, createErr))
		_, err = io.WriteString(edited, edit(string(contents)))
		check(err)
	}
	check(writer.Close())
	return out.String()
}

// Transposed turns rows into columns.
func Transposed(rows [][]string) [][]string {
	var turned [][]string
	for i, row := range rows {
		for column, cell := range row {
			if column == len(turned) {
				turned = append(turned, make([]string, len(rows)))
			}
			switch cell {
			case Left:
				cell = Up
			case Up:
				cell = Left
			}
			turned[column][i] = cell
		}
	}
	return turned
}

// Save draws a format and an encoding. Text formats leave the rest of a merged range blank, as spreadsheets do.
func Save(t *rapid.T, rows [][]string) []byte {
	format := rapid.SampledFrom([]string{"xlsx", ",", ";", "\t", "printout"}).Draw(t, "format")
	if format == "xlsx" {
		t.Log("\n" + printout(rows))
		return []byte(Workbook(Sheet{Name: "Sheet1", Rows: rows}))
	}
	plain := make([][]string, len(rows))
	for i, row := range rows {
		for _, cell := range row {
			if cell == Left || cell == Up {
				cell = ""
			}
			if _, err := strconv.ParseFloat(cell, 64); err == nil && format == ";" {
				cell = strings.Replace(cell, ".", ",", 1)
			}
			plain[i] = append(plain[i], cell)
		}
	}
	var saved strings.Builder
	if format == "printout" {
		saved.WriteString(printout(plain))
	} else {
		writer := csv.NewWriter(&saved)
		writer.Comma, writer.UseCRLF = rune(format[0]), rapid.Bool().Draw(t, "CRLF")
		check(writer.WriteAll(plain))
	}
	t.Log("\n" + saved.String())
	switch rapid.SampledFrom([]string{"UTF-8", "UTF-16", "Shift_JIS"}).Draw(t, "encoding") {
	case "UTF-16":
		encoded, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(saved.String())
		check(err)
		return []byte(encoded)
	case "Shift_JIS":
		if encoded, err := japanese.ShiftJIS.NewEncoder().String(saved.String()); err == nil {
			return []byte(encoded)
		}
	}
	return []byte(saved.String())
}

// printout aligns cells to the right. A row of one cell is a title, and stands apart from the columns.
func printout(rows [][]string) string {
	widths := map[int]int{}
	for _, row := range rows {
		for column, cell := range row {
			if len(row) > 1 {
				widths[column] = max(widths[column], text.Width(cell))
			}
		}
	}
	var out strings.Builder
	for _, row := range rows {
		for column, cell := range row {
			if len(row) > 1 {
				out.WriteString(strings.Repeat(" ", widths[column]-text.Width(cell)+2))
			}
			out.WriteString(cell)
		}
		out.WriteString("\n")
	}
	return out.String()
}

func check(err error) {
	if err != nil {
		panic(err)
	}
}
