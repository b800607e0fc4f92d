package breakpoints

import (
	"fmt"
	"slices"
	"strings"

	"github.com/dslconform/dslconform/internal/files/table"
	"github.com/dslconform/dslconform/internal/files/vocabulary"
	"github.com/dslconform/dslconform/reference"
)

// choice is how to find the one series that is wanted.
type choice struct {
	flag   string // that names a column; empty where there is none
	name   string // as the user gave it
	usual  []func(*series) bool
	wanted direction
}

func spectrumChoice(flag, name string, wanted reference.Direction) choice {
	c := choice{flag: flag, name: name}
	switch wanted {
	case reference.Downstream:
		c.wanted = downstream
	case reference.Upstream:
		c.wanted = upstream
	default:
		return c
	}
	c.usual = []func(*series) bool{
		func(s *series) bool { return s.directionOf(s.column)&c.wanted != 0 },
		func(s *series) bool {
			named, _ := s.direction()
			return named&c.wanted != 0 && s.holdsLevels()
		},
	}
	return c
}

func cableChoice(name string) choice {
	return choice{flag: "--cable-column", name: name, usual: []func(*series) bool{
		func(s *series) bool { return vocabulary.Attenuation.IsIn(s.headings.At(s.column).Text()) },
		func(s *series) bool { return vocabulary.Attenuation.IsIn(s.headings.At(s.column).Whole()) },
	}}
}

// holdsLevels is false for a column that numbers the rows, refers to notes, or gives slopes or bandwidths.
func (s *series) holdsLevels() bool { return mayHeadLevels(s.headings.At(s.column).Text()) }

func mayHeadLevels(header string) bool {
	if table.HeadsCounter(header) || table.HeadsNotes(header) || slopeWord.MatchString(header) {
		return false
	}
	return decibels.MatchString(header) || !notAFrequency.MatchString(header)
}

// chooseBoth also takes a workbook that has one direction on each of two sheets.
func (f *file) chooseBoth(downName, upName string) (down, up *series, err error) {
	down, downErr := f.choose(spectrumChoice("--down-column", downName, reference.Downstream))
	up, upErr := f.choose(spectrumChoice("--up-column", upName, reference.Upstream))
	sheets := f.sheetNames()
	onePerSheet := len(sheets) == 2 && downErr == nil && upErr == nil && down.Sheet.Name != up.Sheet.Name
	switch {
	case len(sheets) > 1 && !onePerSheet:
		return nil, nil, f.chooseASheet()
	case downErr != nil:
		return nil, nil, downErr
	case upErr != nil:
		return nil, nil, upErr
	}
	if down == up && (downName == "" || upName == "") {
		f.note(down, "the one spectrum, %.60q, serves both directions", down.label)
	}
	return down, up, nil
}

func (f *file) chooseOne(c choice) (*series, error) {
	if len(f.sheetNames()) > 1 {
		return nil, f.chooseASheet()
	}
	return f.choose(c)
}

func (f *file) sheetNames() []string {
	var names []string
	for _, s := range f.series {
		names = append(names, s.Sheet.Name)
	}
	return slices.Compact(names)
}

func (f *file) chooseASheet() error {
	return fmt.Errorf("%s has tables on the sheets %.60q; choose one by writing the file as %[1]s#SHEET, for example:\n  %[3]s",
		f.where(), f.sheetNames(), table.FirstShown(f.sheets, f.sheetNames()))
}

// choose finds the series that the user named or, without a name, the usual one.
// Failing that, a table with a single column means that one.
func (f *file) choose(c choice) (*series, error) {
	tests := c.usual
	if c.name != "" {
		tests = testsOfName(c.name)
	}
	headed := keep(f.series, func(s *series) bool { return s.label != "" })
	for _, fits := range tests {
		switch found := keep(headed, fits); {
		case len(found) == 1:
			return found[0], nil
		case len(found) > 1:
			return nil, f.askFor(c, "more than one column fits")
		}
	}
	if c.name != "" {
		return nil, f.askFor(c, "no column fits")
	}
	return f.onlyOne(c, keep(headed, (*series).holdsLevels))
}

func (f *file) onlyOne(c choice, candidates []*series) (*series, error) {
	const bothNeeded = "both directions are needed; a silent one can be -200 dBm/Hz"
	switch {
	case len(candidates) != 1 && c.wanted != neither && c.flag != "":
		return nil, f.askFor(c, "no column fits ("+bothNeeded+")")
	case len(candidates) != 1:
		return nil, f.askFor(c, "no column fits")
	}
	only := candidates[0]
	for _, s := range f.series {
		if s.label == "" && s.column > only.column && s.isFull() {
			return nil, s.Errorf(s.column, "this column of numbers has no header, and so cannot be told from %.60q; "+
				"give it one, or remove it", only.label)
		}
	}
	named, said := only.direction()
	switch {
	case c.wanted == neither || named == neither:
		return only, nil
	case c.flag == "":
		return nil, only.Errorf(only.column, "the only spectrum is for %v, by %.60q, and one for %v is needed",
			named, said, c.wanted)
	}
	return nil, only.Errorf(only.column, "the only spectrum is for %v, by %.60q, and %s. "+
		"To use it for %v too, name its column (in calc, with %s %.60q)",
		named, said, bothNeeded, c.wanted, c.flag, only.label)
}

func testsOfName(name string) []func(*series) bool {
	key := table.Key(table.Clean(name))
	isKey := func(text string) bool { return table.Key(text) == key }
	isKeyLessUnit := func(text string) bool {
		lessUnit, _, _ := strings.Cut(strings.ReplaceAll(text, "[", "("), "(")
		return isKey(lessUnit)
	}
	return []func(*series) bool{
		func(s *series) bool { return isKey(s.label) },
		func(s *series) bool { return isKeyLessUnit(s.label) },
		func(s *series) bool { return slices.ContainsFunc(s.headings.At(s.column).Own, isKey) },
		func(s *series) bool { return strings.Contains(table.Key(s.label), key) },
		func(s *series) bool { return slices.ContainsFunc(s.headings.At(s.column).Above, isKey) },
		func(s *series) bool { return strings.Contains(table.Key(s.headings.At(s.column).Whole()), key) },
	}
}

func (f *file) askFor(c choice, problem string) error {
	var labels []string
	for _, s := range keep(f.series, func(s *series) bool { return s.label != "" }) {
		labels = append(labels, fmt.Sprintf("%.60q", s.label))
	}
	switch {
	case labels == nil:
		return f.series[0].Errorf(f.series[0].column, "this column of numbers has no header")
	case c.flag == "":
		return table.AboutLayout(fmt.Errorf("%s: %s; name one of the headers %s", f.where(), problem, table.List(labels)))
	}
	return table.AboutLayout(fmt.Errorf("%s: %s; name one of the headers %s (in calc, with %s)",
		f.where(), problem, table.List(labels), c.flag))
}

func keep(all []*series, fits func(*series) bool) []*series {
	return slices.DeleteFunc(slices.Clone(all), func(s *series) bool { return !fits(s) })
}
