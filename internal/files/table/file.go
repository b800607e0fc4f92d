package table

import (
	"fmt"
	"os"
	"strings"

	"github.com/dslconform/dslconform/internal/files/lazy"
	"github.com/dslconform/dslconform/internal/files/text"
)

// SplitSheet splits FILE#SHEET, unless a file has that whole name.
func SplitSheet(name string) (path, sheet string) {
	if _, err := os.Stat(name); err == nil {
		return name, ""
	}
	// A sheet's name may hold a # of its own.
	for i := len(name) - 1; i > 0; i-- {
		if name[i] != '#' {
			continue
		}
		if _, err := os.Stat(name[:i]); err == nil {
			return name[:i], name[i+1:]
		}
	}
	if i := strings.LastIndex(name, "#"); i > 0 {
		return name[:i], name[i+1:]
	}
	return name, ""
}

// ReadFile reads the file that FILE or FILE#SHEET names.
func ReadFile(name string) ([]byte, error) {
	path, _ := SplitSheet(name)
	return text.ReadFile(path)
}

// namesASheet tells masks.xlsx#Sheet2 from a file called mask#2.csv.
var namesASheet = lazy.Compile(`(?i)^(.*\.(?:xlsx|xlsm|csv|tsv|txt))#([^/\\]+)$`)

// Open is Parse for a name that may end in #SHEET. It gives that sheet alone, or else all of them.
func Open(name string, data []byte) ([]*Sheet, error) {
	path, wanted := name, ""
	if parts := namesASheet.FindStringSubmatch(name); parts != nil {
		path, wanted = parts[1], parts[2]
	}
	sheets, err := Parse(path, data)
	if err != nil {
		return nil, err
	}
	var names []string
	for _, sheet := range sheets {
		if sheet.Name == "" {
			continue
		}
		names = append(names, sheet.Name)
		if wanted != "" && strings.EqualFold(Clean(sheet.Name), Clean(wanted)) {
			return []*Sheet{sheet}, nil
		}
		if bare, chosen := strings.CutSuffix(name, "#"+sheet.Name); chosen {
			sheet.Path = bare
			return []*Sheet{sheet}, nil
		}
	}
	switch {
	case wanted == "":
		return sheets, nil
	case names == nil:
		return nil, fmt.Errorf("%s is not a workbook, so it has no sheet %.60q", path, wanted)
	}
	return nil, fmt.Errorf("%s has no sheet %.60q; its sheets are %.60q", path, wanted, names)
}
