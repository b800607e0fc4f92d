package table

import (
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
type layoutError struct{ error }

func (e layoutError) Unwrap() error { return e.error }

// AboutLayout marks a refusal that naming the cells and their header would end.
func AboutLayout(err error) error { return layoutError{err} }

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
	// HeaderAlong is for a table that runs along its rows. It is given the first row, whose place its header takes.
	HeaderAlong func(o Outline, firstRow []string) []string
	Units       string // what may replace UnknownUnit
	Read        func(name string) error
}

// Explain adds a name for the user's own file to a refusal about its layout. It leaves other errors as they are.
func (a Adviser) Explain(name string, data []byte, refusal error) error {
	_, isAboutLayout := errors.AsType[layoutError](refusal)
	at, hasPlace := errors.AsType[*cellError](refusal)
	if !isAboutLayout && !hasPlace {
		return refusal
	}
	var best *Refusal
	sheets, cover := sheetsToTry(name, data, at)
	for _, sheet := range sheets {
		o, found := outlineOf(sheet, data, at, a.IsValue)
		if !found || !isAboutLayout && o.holds(at) {
			continue
		}
		o.Texts = append(o.Texts, cover...)
		part, works := a.suggest(o)
		if works || part != "" && isAboutLayout && best == nil {
			best = &Refusal{cause: refusal, advice: a.advice(o, part), path: sheet.Path, part: part}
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
	cover = CoverTexts(sheets)
	sheets = slices.DeleteFunc(sheets, func(s *Sheet) bool { return len(s.Rows) == 0 || at != nil && s.Name != at.sheet })
	shown := slices.DeleteFunc(slices.Clone(sheets), func(s *Sheet) bool { return s.isHidden })
	sheets = append(shown, slices.DeleteFunc(sheets, func(s *Sheet) bool { return !s.isHidden })...)
	return sheets[:min(len(sheets), mostTried)], cover
}

// suggest gives what follows the # in the name, or nothing. It reports whether the table is then read.
func (a Adviser) suggest(o Outline) (part string, works bool) {
	if firstRow, isAlong := o.Along(); isAlong {
		part = o.part(a.HeaderAlong(o, firstRow), 1)
		if a.Read(o.sheet.Path+"#"+part) == nil {
			return part, true
		}
	}
	header := a.Header(o)
	if header == nil {
		return part, false
	}
	part = o.part(header, 0)
	return part, a.Read(o.sheet.Path+"#"+part) == nil
}

func (o Outline) holds(at *cellError) bool {
	return o.rows[0].Number <= at.row && at.row <= o.rows[len(o.rows)-1].Number
}

func (a Adviser) advice(o Outline, part string) string {
	lines := []string{"You can say what the file holds: after its name, give the range of the data and a header for each column."}
	if o.hasOtherData {
		lines = append(lines, "The file has other rows of numbers too, which this range leaves out.")
	}
	if strings.Contains(part, UnknownUnit) {
		lines = append(lines, fmt.Sprintf("In place of %s, write the unit of the numbers, such as %s.", UnknownUnit, a.Units))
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
