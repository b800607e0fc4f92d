package table

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/dslconform/dslconform/internal/files/text"
)

// UnknownUnit stands in a suggested header where the file gives a unit that is not understood.
// An example there could be taken for the truth, so the name is refused until the user has replaced it.
const UnknownUnit = "UNIT"

// layoutError is a refusal about where a table's cells are or what they hold, and not about one cell's value.
type layoutError struct {
	error
	isSure bool
}

func (e layoutError) Unwrap() error { return e.error }

// AboutLayout marks a refusal that naming the cells and their header would end.
func AboutLayout(err error) error { return layoutError{error: err, isSure: true} }

// MayBeAboutLayout marks the refusal of a value that another header could make right. It gets only a name that works.
func MayBeAboutLayout(err error) error { return layoutError{error: err} }

// Refusal is an error that ends with a name under which the table can be read.
type Refusal struct {
	cause      error
	advice     string
	path, part string
	// FileInStep is set where a scenario names the table. It is the file as the step writes it.
	FileInStep string
	// Options is what followed the table's name, and must follow the new one, such as ":ohm=110".
	Options string
}

func (r *Refusal) Unwrap() error { return r.cause }

func (r *Refusal) Error() string {
	name := text.Command(r.path + "#" + r.part + r.Options)
	if r.FileInStep != "" {
		name = `"` + r.FileInStep + "#" + r.part + `"`
	}
	return fmt.Sprintf("%v\n%s\n  %s", r.cause, r.advice, name)
}

// Adviser suggests a name for one kind of table.
type Adviser struct {
	IsValue func(cell string) bool
	// Header gives an example for each column, from what the file says. It is nil if the data cannot be of this kind.
	Header func(Outline) []string
	Units  string // what may replace UnknownUnit
	Read   func(name string) error
}

// Explain adds a name for the user's own file to a refusal about its layout. It leaves other errors as they are.
func (a Adviser) Explain(name string, data []byte, refusal error) error {
	about, mayBeAboutLayout := errors.AsType[layoutError](refusal)
	at, hasPlace := errors.AsType[*cellError](refusal)
	if !mayBeAboutLayout && !hasPlace {
		return refusal
	}
	var best *Refusal
	sheets, cover := sheetsToTry(name, data, at)
	for _, sheet := range sheets {
		o, found := outlineOf(sheet, data, at, a.IsValue)
		if !found || !mayBeAboutLayout && o.holds(at) {
			continue
		}
		o.Texts = append(o.Texts, cover...)
		part, works := a.suggest(o)
		if works || part != "" && about.isSure && best == nil {
			best = &Refusal{cause: refusal, advice: a.advice(o, part), path: sheet.Path, part: part}
			if !about.isSure && hasPlace && !o.holds(at) {
				best.advice = fmt.Sprintf("If row %d is data, correct it: the range below leaves it out.\n%s", at.row, best.advice)
			}
		}
		if works {
			break
		}
	}
	if best == nil {
		return refusal
	}
	return best
}

// sheetsToTry lists the sheet of the refusal or, if it names no place, the first few, with the hidden ones last.
// It also gives their workbook's CoverTexts.
func sheetsToTry(name string, data []byte, at *cellError) (sheets []*Sheet, cover []string) {
	const mostTried = 5 // since each try reads the file again
	sheets, err := Open(name, data)
	if path, part := SplitSheet(name); err != nil && part == "" {
		return []*Sheet{{Path: path}}, nil
	}
	if len(sheets) == 1 && sheets[0].turned != nil {
		return nil, nil // the user has named each row
	}
	cover = CoverTexts(sheets)
	sheets = slices.DeleteFunc(sheets, func(s *Sheet) bool { return len(s.Rows) == 0 || at != nil && s.Name != at.sheet })
	shown := slices.DeleteFunc(slices.Clone(sheets), func(s *Sheet) bool { return s.isHidden })
	sheets = append(shown, slices.DeleteFunc(sheets, func(s *Sheet) bool { return !s.isHidden })...)
	return sheets[:min(len(sheets), mostTried)], cover
}

// suggest gives what follows the # in the name, or nothing. It reports whether the table is then read.
func (a Adviser) suggest(whole Outline) (first string, works bool) {
	for _, o := range whole.bothWays() {
		header := a.Header(o)
		if header == nil {
			continue
		}
		part := o.part(header)
		err := a.Read(o.sheet.Path + "#" + part)
		if errors.Is(err, errAmbiguous) {
			part += " (decimal comma)" // since a point is taken unless something speaks for a comma
			err = a.Read(o.sheet.Path + "#" + part)
		}
		if err == nil {
			return part, true
		}
		first = cmp.Or(first, part)
	}
	return first, false
}

func (o Outline) holds(at *cellError) bool {
	return o.rows[0].Number <= at.row && at.row <= o.rows[len(o.rows)-1].Number
}

func (a Adviser) advice(o Outline, part string) string {
	lines := []string{"You can say what the file holds: after its name, give the range of the data and a header for each column."}
	if chosen, _ := parseSelection(part); chosen.byRows {
		lines = append(lines, "This table runs along its rows, so it has a header for each row instead.")
	}
	if statedMark.MatchString(part) {
		lines = append(lines, "With (decimal comma), 1,200 is 1.2 and 1.200 is 1200. For the opposite, write (decimal point).")
	}
	if o.hasOtherData {
		lines = append(lines, "The file has other rows of numbers too, which this range leaves out.")
	}
	if strings.Contains(part, UnknownUnit) {
		lines = append(lines, fmt.Sprintf("In place of %s, write the unit of the numbers, such as %s.", UnknownUnit, a.Units),
			"If the numbers are scaled, add a factor after the unit, such as (multiply by 10).")
	}
	return strings.Join(append(lines, "These headers are an example, so check each name and unit. An empty one skips its column:"), "\n")
}

// FirstShown writes the name of one of some sheets, as a shell takes it. It prefers one that is not hidden.
func FirstShown(sheets []*Sheet, among []string) string {
	name := among[0]
	for _, sheet := range slices.Backward(sheets) {
		if !sheet.isHidden && slices.Contains(among, sheet.Name) {
			name = sheet.Name
		}
	}
	return text.Command(sheets[0].Path + "#" + name)
}
