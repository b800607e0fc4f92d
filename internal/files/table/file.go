package table

import (
	"fmt"
	"os"
	"slices"
	"strings"

	"github.com/dslconform/dslconform/internal/files/lazy"
	"github.com/dslconform/dslconform/internal/files/text"
)

// SplitSheet splits a table's name, FILE#SHEET or FILE#[SHEET!]RANGE[=HEADER|…], at the # after the file.
// A file whose real name matches more of the text wins.
func SplitSheet(name string) (path, part string) {
	// A file's name, a sheet's name and a header may each hold a # of its own.
	for i := len(name); i > 0; i = strings.LastIndex(name[:i], "#") {
		if _, err := os.Stat(name[:i]); err == nil {
			return name[:i], name[min(i+1, len(name)):]
		}
	}
	if parts := afterExtension.FindStringSubmatch(name); parts != nil {
		return parts[1], parts[2]
	}
	if path, part, _ = strings.Cut(name, "#"); namesCells.MatchString(part) {
		return path, part
	}
	return name, ""
}

// afterExtension tells masks.xlsx#Sheet2 from mask#2.csv, where neither file exists.
var afterExtension = lazy.Compile(`(?is)^(.*?\.(?:xlsx|xlsm|csv|tsv|txt))#(.*)$`)

// CutRange parts a table's name before the colon of its range, whatever files exist. What follows is no path,
// though a header may hold slashes. It is empty if the name has no range.
func CutRange(name string) (before, after string) {
	if file, part, found := strings.Cut(name, "#"); found && namesCells.MatchString(part) {
		colon := len(file) + 1 + strings.IndexAny(part, ":：")
		return name[:colon], name[colon:]
	}
	return name, ""
}

// ReadFile reads the file that a table's name starts with.
func ReadFile(name string) ([]byte, error) {
	path, _ := SplitSheet(name)
	return text.ReadFile(path)
}

// Open is Parse for a table's name. It gives all the sheets of FILE, the one of FILE#SHEET, or for
// FILE#[SHEET!]RANGE[=HEADER|…] a sheet that has only those cells, in their places, under any header that is given.
func Open(name string, data []byte) ([]*Sheet, error) {
	path, part := SplitSheet(name)
	sheets, err := open(path, part, data)
	for _, sheet := range sheets {
		sheet.takesRanges = true
	}
	return sheets, err
}

func open(path, part string, data []byte) ([]*Sheet, error) {
	if part == "" {
		return Parse(path, data)
	}
	chosen, partErr := parseSelection(part)
	if !isArchive(data) {
		switch {
		case chosen.sheet != "":
			return nil, fmt.Errorf("%s is not a workbook, so it has no sheet %.60q; %s", path, chosen.sheet, rangeForm)
		case partErr != nil:
			return nil, fmt.Errorf("%s: %w", path, partErr)
		}
		sheet, err := parseTextIn(path, text.Decode(data), chosen)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", path, err)
		}
		return chosen.cut(sheet)
	}
	sheets, err := Parse(path, data)
	if err != nil {
		return nil, err
	}
	if sheet := sheetNamed(sheets, part); sheet != nil {
		return []*Sheet{sheet}, nil
	}
	if partErr != nil && chosen.sheet == "" {
		return nil, fmt.Errorf("%s: %w", path, partErr)
	}
	sheet, err := chosen.sheetAmong(sheets, part)
	switch {
	case err != nil:
		return nil, err
	case partErr != nil:
		return nil, fmt.Errorf("%s: %w", path, partErr)
	}
	return chosen.cut(sheet)
}

// sheetNamed prefers the exact name. It also takes one in the quotes that a spreadsheet's formulas have.
func sheetNamed(sheets []*Sheet, name string) *Sheet {
	unquoted := name
	if len(name) > 2 && name[0] == '\'' && name[len(name)-1] == '\'' {
		unquoted = strings.ReplaceAll(name[1:len(name)-1], "''", "'")
	}
	for _, isNamed := range []func(*Sheet) bool{
		func(s *Sheet) bool { return s.Name == name || s.Name == unquoted },
		func(s *Sheet) bool { return strings.EqualFold(Clean(s.Name), Clean(unquoted)) },
	} {
		if i := slices.IndexFunc(sheets, isNamed); i >= 0 {
			return sheets[i]
		}
	}
	return nil
}

// sheetAmong finds the sheet of a range. It need not be named if no other holds anything.
func (c selection) sheetAmong(sheets []*Sheet, part string) (*Sheet, error) {
	var names []string
	for _, sheet := range sheets {
		names = append(names, sheet.Name)
	}
	path := sheets[0].Path
	if c.sheet != "" {
		if sheet := sheetNamed(sheets, c.sheet); sheet != nil {
			return sheet, nil
		}
		return nil, fmt.Errorf("%s has no sheet %.60q; its sheets are %.60q", path, c.sheet, names)
	}
	filled := slices.DeleteFunc(slices.Clone(sheets), func(s *Sheet) bool { return len(s.Rows) == 0 })
	if len(filled) > 1 {
		return nil, fmt.Errorf("%s has the sheets %.60q; name one before the range, as in %s",
			path, names, text.Command(path+"#"+filled[0].Name+"!"+part))
	}
	return append(filled, sheets[0])[0], nil
}
