package breakpoints

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/internal/files/table"
)

// Find finds the table in a file's sheets. If several hold one, name must choose.
func Find(sheets []*table.Sheet, name string) (*Table, error) {
	var tables []*Table
	var names []string
	for _, sheet := range sheets {
		if t := findHeader(sheet); t != nil {
			if name != "" && strings.EqualFold(sheet.Name, name) {
				return t, nil
			}
			tables, names = append(tables, t), append(names, sheet.Name)
		}
	}
	switch {
	case len(tables) == 0:
		return nil, fmt.Errorf(`%s has no table: it needs a header row such as "frequency (kHz),downstream,upstream", with numbers under it`, sheets[0].Path)
	case len(tables) > 1 || name != "":
		return nil, fmt.Errorf("%s has tables on the sheets %q; choose one by writing the file as %[1]s#SHEET", sheets[0].Path, names)
	}
	return tables[0], nil
}

// quantity is what a column of levels holds.
type quantity struct {
	unit       string
	anyUnit    *regexp.Regexp // finds a unit of this kind, in two parts
	low, high  float64        // what is physically possible
	unnamedTop float64        // above this, a column that names no unit cannot be in ours
}

var (
	spectrum    = quantity{"dBm/Hz", perHertz, -1000, 20, -1}
	attenuation = quantity{"dB/km", perLength, 0, 1000, 1000}
)

// Spectra reads the two directions' columns, in dBm/Hz.
func (t *Table) Spectra(downName, upName string, band Band) (down, up Line, err error) {
	if down, err = t.line("--down-column", downName, downstreamWord, spectrum, band); err == nil {
		up, err = t.line("--up-column", upName, upstreamWord, spectrum, band)
	}
	return down, up, err
}

// Cable reads the column of attenuation, in dB/km.
func (t *Table) Cable(name string, band Band) (Line, error) {
	return t.line("--cable-column", name, perLength, attenuation, band)
}

// gap is a cell where a column has no breakpoint: blank, dashes or one letter.
var gap = regexp.MustCompile(`^(?:[-ー]*|\pL)$`)

func (t *Table) line(flag, name string, usual *regexp.Regexp, q quantity, band Band) (Line, error) {
	column, err := t.choose(flag, name, usual)
	if err != nil {
		return Line{}, err
	}
	line := Line{Header: t.headers[column]}
	if unit := q.anyUnit.FindStringSubmatch(line.Header); unit == nil {
		q.high = q.unnamedTop
	} else if !strings.EqualFold(unit[1]+"/"+unit[2], q.unit) {
		return line, fmt.Errorf("%s: the column %q must be in %s", t.place(column), line.Header, q.unit)
	}
	if line.points, err = t.points(column, q); err != nil {
		return line, err
	}
	if err := line.covers(band); err != nil {
		return line, fmt.Errorf("%s: %w", t.sheet.Path, err)
	}
	return line, nil
}

func (t *Table) points(column int, q quantity) ([]point, error) {
	frequencies := t.frequencyOf(column)
	hzPerUnit, err := t.hzPerUnit(frequencies)
	if err != nil {
		return nil, err
	}
	var points []point
	trend := 0.0 // the sign of the first change in frequency
	for _, row := range t.body {
		fault := func(column int, err error) ([]point, error) {
			return nil, fmt.Errorf("%s: %w", t.sheet.Place(row, column), err)
		}
		frequencyCell, levelCell := row.Cell(frequencies), row.Cell(column)
		if !table.IsNumber(frequencyCell) && !table.IsNumber(levelCell) && (!startsAsNumber(frequencyCell) || !startsAsNumber(levelCell)) {
			continue // a footnote
		}
		if beyond := slices.IndexFunc(row.Cells[min(len(t.headers), len(row.Cells)):], table.IsNumber); beyond >= 0 && t.sheet.Name == "" {
			return fault(len(t.headers)+beyond, fmt.Errorf("a number with no header; is a decimal comma unquoted in this row?"))
		}
		if gap.MatchString(levelCell) {
			continue
		}
		frequency, err := t.sheet.Number(row, frequencies)
		if err != nil {
			err = fmt.Errorf("%w; each row must be one breakpoint, with one frequency", err)
		} else if frequency < 0 || frequency > 1e12 {
			err = fmt.Errorf("%v is not a possible frequency", frequency)
		}
		if err != nil {
			return fault(frequencies, err)
		}
		level, err := t.sheet.Number(row, column)
		if err == nil && (level < q.low || level > q.high) {
			err = fmt.Errorf("%v is not a level in %s, from %v to %v; check its sign, and the unit in the header", level, q.unit, q.low, q.high)
		}
		if err != nil {
			return fault(column, err)
		}
		fHz := golden.Round(frequency * hzPerUnit) // so that 0.138 MHz is exactly tone 32
		if len(points) > 0 {
			change := fHz - points[len(points)-1].fHz
			if change*trend < 0 {
				return fault(frequencies, fmt.Errorf("the frequency %v is out of order", frequency))
			}
			if trend == 0 {
				trend = change
			}
		}
		points = append(points, point{fHz, level})
	}
	if trend < 0 {
		slices.Reverse(points)
	}
	return points, nil
}
