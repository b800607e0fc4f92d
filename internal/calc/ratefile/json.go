package ratefile

import (
	"encoding/json"
	"fmt"

	"github.com/dslconform/dslconform/internal/files/table"
	"github.com/dslconform/dslconform/internal/files/text"
)

// sheetsOfJSON lays the rows of calc's JSON out as a sheet, with each number's digits as they are written.
func (r *reader) sheetsOfJSON(path string, data []byte) ([]*table.Sheet, error) {
	var file struct {
		Rows  []map[string]json.RawMessage
		Setup any // calc writes a list of lines
	}
	if err := json.Unmarshal([]byte(text.Decode(data)), &file); err != nil {
		return nil, fmt.Errorf(`%s is not a JSON object with a list of "rows": %w`, path, err)
	}
	setup, _ := file.Setup.([]any)
	for _, line := range setup {
		r.readPlacementTitle(fmt.Sprint(line), text.Line(path, 400))
	}
	records := make([]map[string]string, len(file.Rows))
	for i, object := range file.Rows {
		records[i] = make(map[string]string, len(object))
		for key, raw := range object {
			var cell string // stays empty for null
			if json.Unmarshal(raw, &cell) != nil {
				cell = string(raw)
			}
			records[i][key] = cell
		}
	}
	sheet, err := table.FromRecords(path, records)
	return []*table.Sheet{sheet}, err
}
