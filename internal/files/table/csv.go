package table

import (
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strings"
)

// declaredSeparator is a first line that Excel understands.
var declaredSeparator = regexp.MustCompile(`^"?sep=([,;\t|])"?[,;\t]*\n`)

const maxColumns = 16384

func parseCSV(path, contents string) ([]*Sheet, error) {
	if strings.Contains(strings.TrimRight(contents, "\x00"), "\x00") {
		return nil, errors.New("this is neither text nor an .xlsx workbook")
	}
	separator := guessSeparator(contents)
	if declared := declaredSeparator.FindStringSubmatch(contents); declared != nil {
		separator, contents = rune(declared[1][0]), contents[len(declared[0])-1:]
	}
	number := 0
	for line := range strings.Lines(contents) {
		if number++; strings.Count(line, string(separator)) >= maxColumns {
			return nil, fmt.Errorf("line %d has more columns than the limit of %d", number, maxColumns)
		}
	}
	sheet, err := readRecords(path, contents, separator, false)
	if errors.Is(err, csv.ErrBareQuote) { // as in 5" or a quoted word in a note
		sheet, err = readRecords(path, contents, separator, true)
	}
	return []*Sheet{sheet}, err
}

func readRecords(path, contents string, separator rune, lazyQuotes bool) (*Sheet, error) {
	reader := csv.NewReader(strings.NewReader(strings.TrimRight(contents, "\x00")))
	reader.Comma, reader.FieldsPerRecord, reader.LazyQuotes, reader.TrimLeadingSpace = separator, -1, lazyQuotes, separator != '\t'
	sheet, used := &Sheet{Path: path}, &budget{}
	for {
		cells, err := reader.Read()
		if errors.Is(err, io.EOF) {
			// Semicolons come from places where 1.104 is a thousand and more.
			sheet.marks.point = sheet.marks.point || separator != ';' && !sheet.marks.comma
			return sheet, nil
		}
		if err != nil {
			return nil, err
		}
		line, _ := reader.FieldPos(0)
		if err := sheet.add(line, cells, used); err != nil {
			return nil, err
		}
	}
}

var quoted = regexp.MustCompile(`"[^"]*"`)

// guessSeparator prefers the others to a comma, which may be a decimal mark.
func guessSeparator(contents string) rune {
	const separators = "\t;|,"
	var linesWith [len(separators)]int
	most := 0
	for line := range strings.Lines(quoted.ReplaceAllString(contents[:min(len(contents), 1<<15)], "")) {
		for i, separator := range separators {
			if strings.ContainsRune(strings.TrimRight(line, "\t \n"), separator) {
				linesWith[i]++
				most = max(most, linesWith[i])
			}
		}
	}
	for i, separator := range separators {
		if 2*linesWith[i] > most {
			return separator
		}
	}
	return ','
}
