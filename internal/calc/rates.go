package calc

import (
	"fmt"
	"strings"

	"github.com/dslconform/dslconform/internal/calc/ratefile"
	"github.com/dslconform/dslconform/internal/files/table"
	"github.com/dslconform/dslconform/internal/files/text"
)

// rateFile is a file of criteria, or a table to compare.
type rateFile struct {
	*ratefile.Table
	isPrintout bool // calc wrote it, with --format table
}

// readRates reads each file that is named.
func readRates(names ...string) ([]rateFile, error) {
	var files []rateFile
	for _, name := range names {
		if name == "" {
			continue
		}
		data, err := table.ReadFile(name)
		if err != nil {
			return nil, err
		}
		rates, err := ratefile.Parse(name, data)
		if err != nil {
			return nil, err
		}
		files = append(files, rateFile{Table: rates, isPrintout: isPrintout(text.Decode(data))})
	}
	return files, nil
}

func isPrintout(contents string) bool {
	for _, title := range directionTitles {
		if strings.Contains("\n"+contents, "\n"+title+ratesTitle) {
			return true
		}
	}
	return false
}

func nothingChecked(file *ratefile.Table) error {
	return fmt.Errorf("%s has no figure for any of the chosen lengths and victims, so nothing was checked", file.Name)
}

func leftOut(count int) string {
	if count == 0 {
		return ""
	}
	return fmt.Sprintf("; left out, as blank or not chosen: %d", count)
}
