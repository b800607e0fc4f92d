package sheet

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/files/output"
	"github.com/dslconform/dslconform/internal/subject/wire"
)

// Files makes the file to fill in, in the format of path's extension. A CSV
// file has no second sheet, so its curves go into NAME.curves.csv. Only a workbook shows the guide.
func Files(path string, questions []protocol.Question, guide Guide) ([]output.File, error) {
	switch extension := filepath.Ext(path); strings.ToLower(extension) {
	case ".jsonl":
		var encoder wire.Encoder
		var lines []byte
		for _, q := range questions {
			lines = encoder.Append(lines, q)
		}
		return []output.File{{Path: path, Data: lines}}, nil
	case ".csv":
		return []output.File{
			{Path: path, Data: csvOf(grid(protocol.Operations(), questions))},
			{Path: strings.TrimSuffix(path, extension) + ".curves.csv", Data: csvOf(curveGrid(questions))},
		}, nil
	case ".xlsx":
		data, err := workbookOf(questions, guide)
		return []output.File{{Path: path, Data: data}}, err
	}
	return nil, fmt.Errorf("%s: the name must end in .xlsx, .csv or .jsonl", path)
}

func csvOf(rows [][]any) []byte {
	records := make([][]string, len(rows))
	for i, row := range rows {
		records[i] = make([]string, len(row))
		for j, cell := range row {
			switch cell := cell.(type) {
			case nil:
			case float64:
				records[i][j] = strconv.FormatFloat(cell, 'g', 9, 64)
			default:
				records[i][j] = fmt.Sprint(cell)
			}
		}
	}
	var data bytes.Buffer
	_ = csv.NewWriter(&data).WriteAll(records) // a buffer takes everything
	return data.Bytes()
}
