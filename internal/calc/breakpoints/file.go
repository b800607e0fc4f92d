package breakpoints

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/internal/files/table"
)

// mostSeries limits the columns of levels in one file, over all its tables.
const mostSeries = 1000

// file is the curves that a file offers, and what has been said about those that were read.
type file struct {
	sheets []*table.Sheet
	series []*series
	notes  []language.Text
}

func open(name string, data []byte, q *quantity) (*file, error) {
	sheets, err := table.Open(name, data)
	if err != nil {
		return nil, err
	}
	f := &file{sheets: sheets}
	cover := table.CoverTexts(sheets)
	for _, sheet := range sheets {
		layouts, err := layoutsOf(sheet)
		if err != nil {
			return nil, err
		}
		for _, l := range layouts {
			l.cover = cover
			f.series = append(f.series, l.series()...)
			if len(f.series) > mostSeries {
				return nil, fmt.Errorf("%s has more columns of numbers than the limit of %d", sheet.Path, mostSeries)
			}
		}
	}
	if len(f.series) == 0 {
		noTable := fmt.Errorf("%s has no table: it needs a header row such as %q, with numbers under it", f.where(), q.cleanHeader)
		if q == attenuation {
			return nil, cmp.Or(f.checkNotAFit(), table.AboutLayout(noTable))
		}
		return nil, table.AboutLayout(noTable)
	}
	labelApart(f.series)
	return f, nil
}

func (f *file) where() language.Text {
	if len(f.sheets) == 1 {
		return f.sheets[0].WhereText()
	}
	return language.Verbatim(f.sheets[0].Path)
}

// note adds a sentence about a series, once.
func (f *file) note(s *series, format language.Format, arguments ...any) {
	sentence := language.Sprintf("%s: %s.", s.Sheet.WhereText(), language.Sprintf(format, arguments...))
	if !slices.Contains(f.notes, sentence) {
		f.notes = append(f.notes, sentence)
	}
}

// account gives the notes, with one for each number that was not used.
func (f *file) account() []language.Text {
	var others []string
	for _, s := range f.series {
		if !s.wasRead && s.label != "" {
			others = append(others, fmt.Sprintf("%.60q", s.label))
			s.passOver()
		}
	}
	notes := f.notes
	if others != nil {
		notes = append(notes, language.Sprintf("%s: columns not chosen: %s.", f.where(), table.ListOf(others)))
	}
	for _, sheet := range f.sheets {
		notes = append(notes, sheet.Account()...)
	}
	return notes
}
