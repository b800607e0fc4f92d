package breakpoints

import (
	"fmt"
	"math"
	"math/cmplx"
	"slices"
	"strings"

	"github.com/dslconform/dslconform/internal/files/lazy"
	"github.com/dslconform/dslconform/internal/files/table"
	"github.com/dslconform/dslconform/internal/files/vocabulary"
)

// constant is one of a cable's primary constants.
type constant struct {
	symbol    string
	kind      vocabulary.Kind
	usualUnit string
	name      lazy.Regexp
	// low and high, in the base unit, take in any pair of wires, and leave out a unit that is wrong by 1000.
	low, high float64
}

func constantName(symbol, words string) lazy.Regexp {
	return lazy.Compile(`(?:^| )` + symbol + `['sp0]?(?:\(f\))?(?:$| ?[(\[/_.])|(?i)^` + symbol + `(?:$|_)|` + words)
}

var constants = []*constant{
	{
		symbol: "R", kind: vocabulary.Resistance, usualUnit: "ohm/km", low: 5, high: 20e3,
		name: constantName("R", "resistance|抵抗"),
	},
	{
		symbol: "L", kind: vocabulary.Inductance, usualUnit: "mH/km", low: 50e-6, high: 20e-3,
		name: constantName("L", "inductance|インダクタンス"),
	},
	{
		symbol: "G", kind: vocabulary.Conductance, usualUnit: "uS/km", high: 1,
		name: constantName("G", "conductance|コンダクタンス"),
	},
	{
		symbol: "C", kind: vocabulary.Capacitance, usualUnit: "nF/km", low: 3e-9, high: 1e-6,
		name: constantName("C", "capacitance|容量|キャパシタンス"),
	},
}

const constantsNeeded = `R, L, G and C, each with its unit, as in "R (ohm/km)", "L (mH/km)", "G (uS/km)" and "C (nF/km)"`

var kindOfCable = lazy.Compile(`(?i)(?:cable|type|class|annex|loop|pair|ケーブル|タイプ|種別) ?[RLGC]\b`)

// constantIn goes by a header's unit, or else by its name. It is nil for any other header.
func constantIn(header string) *constant {
	if decibels.MatchString(header) || levelWord.MatchString(header) {
		return nil
	}
	header = kindOfCable.ReplaceAllString(header, "")
	for _, fits := range []func(*constant) bool{
		func(c *constant) bool { return c.kind.IsIn(header) },
		func(c *constant) bool { return c.name.MatchString(header) },
	} {
		if i := slices.IndexFunc(constants, fits); i >= 0 {
			return constants[i]
		}
	}
	return nil
}

// chooseConstants finds the columns of R, L, G and C, in that order. It finds none if the loss itself is there.
// A name chooses among several cables.
func (f *file) chooseConstants(name string) ([]*series, error) {
	key := table.Key(table.Clean(name))
	candidates := keep(f.series, func(s *series) bool {
		texts := slices.Concat([]string{s.label, s.headings.At(s.column).Whole(), s.Sheet.Title()}, s.titles)
		return slices.ContainsFunc(texts, func(text string) bool { return strings.Contains(table.Key(text), key) })
	})
	var chosen []*series
	var missing []string
	isRepeated := false
	for _, c := range constants {
		found := keep(candidates, func(s *series) bool { return constantIn(s.headings.At(s.column).Text()) == c })
		if len(found) == 0 {
			missing = append(missing, c.symbol)
			continue
		}
		chosen, isRepeated = append(chosen, found[0]), isRepeated || len(found) > 1
	}
	hasLoss := slices.ContainsFunc(candidates, func(s *series) bool {
		return vocabulary.Attenuation.IsIn(s.headings.At(s.column).Whole()) && constantIn(s.headings.At(s.column).Text()) == nil ||
			name != "" && table.Key(s.label) == key
	})
	switch {
	case hasLoss || len(chosen) < 2:
		return nil, nil
	case missing != nil:
		return nil, chosen[0].Errorf(chosen[0].column, "these are a cable's primary constants, without %s; a cable needs %s",
			strings.Join(missing, " and "), constantsNeeded)
	case isRepeated && len(f.sheetNames()) > 1:
		return nil, f.chooseASheet()
	case isRepeated:
		return nil, chosen[0].Errorf(chosen[0].column, "the file has the primary constants of several cables; "+
			"choose one by a word that stands over its columns (in calc, with --cable-column)")
	}
	return chosen, nil
}

// readConstants gives the loss at each row's frequency, as breakpoints.
func (f *file) readConstants(chosen []*series, needed Band) (line, error) {
	first := chosen[0]
	var labels []string
	for _, s := range chosen {
		if s.layout != first.layout || s.axis != first.axis || s.upperEdge != none {
			return nil, s.Errorf(s.column, "R, L, G and C must share one column of frequencies, with one frequency in each row")
		}
		labels = append(labels, fmt.Sprintf("%.60q", s.label))
	}
	r := f.readerOf(first, attenuation)
	units := make([]vocabulary.Unit, len(chosen))
	for i, s := range chosen {
		var err error
		if units[i], err = s.unitOfConstant(constants[i]); err != nil {
			return nil, err
		}
		s.wasRead = true
		s.UseHeader(s.column)
	}
	for _, row := range first.rows {
		if err := r.readRowOfConstants(row, chosen, units); err != nil {
			return nil, err
		}
	}
	f.note(first, "the loss was calculated from the primary constants %s", table.ListOf(labels))
	return r.finish(needed)
}

// unitOfConstant looks in the header, in the first cell, and then around the table. There is no default.
func (s *series) unitOfConstant(c *constant) (vocabulary.Unit, error) {
	heading := s.headings.At(s.column)
	if err := s.checkNoScale(); err != nil {
		return vocabulary.Unit{}, err
	}
	_, around := s.surroundings()
	if strings.ContainsAny(strings.ReplaceAll(heading.Text(), "(f)", ""), "/") {
		around = nil // the header has a unit of its own, be it known or not
	}
	for _, text := range slices.Concat(upwards(heading.Own), upwards(heading.Above), around) {
		if unit, found := c.kind.In(text); found {
			return unit, nil
		}
	}
	return vocabulary.Unit{}, s.Errorf(s.column, "these are a cable's primary constants, and the column %.60q has no unit "+
		"per length that is known; a cable needs %s", s.label, constantsNeeded)
}

func (r *reader) readRowOfConstants(row table.Row, chosen []*series, units []vocabulary.Unit) error {
	if !slices.ContainsFunc(chosen, func(s *series) bool { return isFrequency(row.Cell(s.column)) }) && r.isNote(row) {
		return nil
	}
	if err := r.Sheet.CheckHeaded(row, r.Width()); err != nil {
		return err
	}
	fHz, err := r.frequencyIn(row, r.frequency, row.Cell(r.frequency), "")
	if err != nil {
		return err
	}
	var perKm [4]float64
	for i, s := range chosen {
		if perKm[i], err = constants[i].read(r.Sheet, row, s.column, units[i]); err != nil {
			return r.Sheet.Errorf(row, s.column, "%w", err)
		}
	}
	r.points = append(r.points, point{fHz: fHz, level: lossDBPerKm(fHz, perKm[0], perKm[1], perKm[2], perKm[3]), row: row})
	return nil
}

// read gives a cell's value in the base unit.
func (c *constant) read(sheet *table.Sheet, row table.Row, column int, unit vocabulary.Unit) (float64, error) {
	if row.Cell(column) == "" {
		return 0, fmt.Errorf("this row has no %s; each row needs R, L, G and C", c.symbol)
	}
	written, err := sheet.Quantity(row, column)
	if err != nil {
		return 0, err
	}
	hinted, isHinted := c.kind.Named(written.Hint)
	if own, hasOwn := c.kind.Named(written.Suffix); hasOwn {
		unit = own
	} else if written.Suffix != "" {
		return 0, table.Unreadable(row.Cell(column), "a number in "+unit.Name)
	} else if isHinted {
		unit = hinted
	}
	number, err := written.Level(isHinted)
	if value := unit.ToBase(number); err == nil && (value < c.low || value > c.high) {
		err = fmt.Errorf("%v %s is not possible for a cable's %s; check the unit in the header", number, unit.Name, c.symbol)
	}
	return unit.ToBase(number), err
}

// lossDBPerKm is 20·log₁₀(e)·Re √((R + jωL)(G + jωC)), and 0 at 0 Hz, as for the built-in cables.
func lossDBPerKm(fHz, ohm, henry, siemens, farad float64) float64 {
	if fHz == 0 {
		return 0
	}
	omega := 2 * math.Pi * fHz
	return 20 * math.Log10E * real(cmplx.Sqrt(complex(ohm, omega*henry)*complex(siemens, omega*farad)))
}
