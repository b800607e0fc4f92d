package breakpoints

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/internal/files/lazy"
	"github.com/dslconform/dslconform/internal/files/table"
	"github.com/dslconform/dslconform/reference"
)

// band is a row that gives a level, or a formula for it, between two frequencies.
type band struct {
	Band
	edges
	level func(fHz float64) float64
	row   table.Row
}

// bands is bands in order of frequency.
type bands []band

// at gives an edge to the band below it, unless the table says otherwise. Outside the bands the nearest level is held.
func (b bands) at(fHz float64) float64 {
	i, onEdge := slices.BinarySearchFunc(b, fHz, func(b band, fHz float64) int { return cmp.Compare(b.ToHz, fHz) })
	if onEdge && i+1 < len(b) && b[i].excludesUpper && b[i+1].includesLower && b[i+1].FromHz == fHz {
		i++
	}
	return b[min(i, len(b)-1)].nearest(fHz)
}

func (b band) nearest(fHz float64) float64 { return b.level(min(max(fHz, b.FromHz), b.ToHz)) }

func (b bands) spans() []Band {
	spans := make([]Band, len(b))
	for i, band := range b {
		spans[i] = band.Band
	}
	return spans
}

// corners takes the middle of each band that no tone falls in.
func (b bands) corners() points {
	var corners points
	for _, band := range b {
		if toneBelow(band.ToHz) <= band.FromHz {
			middleHz := (band.FromHz + band.ToHz) / 2
			corners = append(corners, point{fHz: middleHz, level: band.level(middleHz)})
		}
	}
	return corners
}

var (
	openEnd   = lazy.Compile(`(?i)^(?:|-+|∞|inf)$`)
	slopeWord = lazy.Compile(`(?i)slope|/ ?(?:oct|dec)|傾[き斜]|勾配`)
)

func (r *reader) readBand(row table.Row) error {
	b := band{row: row, Band: Band{ToHz: math.Inf(1)}}
	upperColumn := r.frequency
	if r.upperEdge == none {
		b.edges, _ = edgesIn(row.Cell(r.frequency))
	} else {
		b.edges, upperColumn = r.edgesInColumns(row), r.upperEdge
	}
	_, upperUnit, _ := table.SplitNumber(b.upper)
	var err error
	if r.upperEdge != none && (b.lower != "" || len(r.bands) > 0) {
		b.FromHz, err = r.frequencyIn(row, r.frequency, b.lower, "")
	} else if b.lower != "" {
		b.FromHz, err = r.frequencyIn(row, r.frequency, b.lower, upperUnit) // as in 4-80 kHz
	}
	if err == nil && !openEnd.MatchString(b.upper) {
		b.ToHz, err = r.frequencyIn(row, upperColumn, b.upper, "")
	}
	if err != nil {
		return err
	}
	if b.ToHz < b.FromHz {
		return r.Sheet.Errorf(row, r.frequency, "this band ends at %s, below its start", kilohertz(b.ToHz))
	}
	b.level, err = r.levelOfBand(b)
	r.bands = append(r.bands, b)
	return err
}

func (r *reader) levelOfBand(b band) (func(fHz float64) float64, error) {
	if text := r.lessRemark(b.row, r.column); isFormula(text) {
		return r.levelByFormula(b, text)
	}
	start, err := r.levelIn(b.row, r.column)
	if r.endColumn == none || err != nil {
		return func(float64) float64 { return start }, err
	}
	end, err := r.levelIn(b.row, r.endColumn)
	return points{{fHz: b.FromHz, level: start}, {fHz: b.ToHz, level: end}}.at, err
}

var (
	formulaUnit = lazy.Compile(`(?i) *[(\[]?(?:db|m?np)[\w/ ]*[)\]]?$`)
	eitherMark  = lazy.Compile(`^[1-9]\d{0,2}[.,]\d{3}$`)
	// unitOfF takes "f in kHz", "f in the equations is in kHz" and "式中の f の単位は kHz".
	unitOfF = lazy.Compile(`(?i)(?:^|[^a-z])f(?: ?[:=]| (?:is|in|denotes)\b| ?[はの])[^\d;。]*?(?:^|[^a-z/\d])?([kmg]?hz)`)
)

func (r *reader) levelByFormula(b band, text string) (func(fHz float64) float64, error) {
	fault := func(err error) (func(float64) float64, error) { return nil, r.Sheet.Errorf(b.row, r.column, "%w", err) }
	suffix := formulaUnit.FindString(text)
	own, err := r.unitOfCell(b.row, r.column, strings.TrimSpace(suffix), "")
	if err != nil {
		return nil, err
	}
	fUnitHz, err := r.hzPerF(b)
	if err != nil {
		return nil, err
	}
	number := func(digits string) (float64, error) { return r.numberInFormula(b, digits, fUnitHz) }
	formula, err := parseFormula(strings.TrimSuffix(text, suffix), fUnitHz, number)
	if err != nil {
		return fault(fmt.Errorf("cannot read the formula %.60q: %w", text, err))
	}
	b.level = func(fHz float64) float64 {
		if fHz == 0 && math.IsInf(formula(0), 0) {
			fHz = min(b.ToHz, reference.ToneSpacingHz) // 0 Hz has no logarithm
		}
		return formula(fHz / fUnitHz)
	}
	for fHz := toneBelow(b.FromHz); fHz <= min(b.ToHz, topHz)+reference.ToneSpacingHz; fHz += reference.ToneSpacingHz {
		if _, err := r.convert(b.nearest(fHz), own); err != nil {
			return fault(fmt.Errorf("at %s, %w", kilohertz(min(max(fHz, b.FromHz), b.ToHz)), err))
		}
	}
	return func(fHz float64) float64 { return toOurs(b.level(fHz), own.Unit) }, nil
}

// numberInFormula takes a mark as thousands only in one of the band's own edges. A formula is typed as text,
// and so need not follow the marks of the numbers around it.
func (r *reader) numberInFormula(b band, digits string, fUnitHz float64) (float64, error) {
	r.Sheet.Use(b.row, r.column)
	asDecimal, err := strconv.ParseFloat(strings.Replace(digits, ",", ".", 1), 64)
	if err != nil || !eitherMark.MatchString(digits) {
		return asDecimal, err
	}
	isAnEdge := func(number float64) bool {
		fHz := golden.Round(number * fUnitHz)
		return fHz == b.FromHz || fHz == b.ToHz
	}
	if isAnEdge(asDecimal) {
		return asDecimal, nil
	}
	number, err := r.Sheet.NumberIn(b.row, r.column, digits)
	if err == nil && number != asDecimal && !isAnEdge(number) {
		return 0, fmt.Errorf("the mark in %s could be decimal or thousands; "+
			"write it with no thousands mark, or with one more decimal", digits)
	}
	return number, err
}

// hzPerF is the unit of a formula's f: the one that the table gives for it, or else that of the bands.
func (r *reader) hzPerF(b band) (float64, error) {
	if r.fUnitHz == 0 {
		if err := r.findUnitOfF(); err != nil {
			return 0, err
		}
	}
	if r.fUnitIsStated {
		return r.fUnitHz, nil
	}
	sizeHz, err := r.hzPerCell(r.frequency)
	for _, edge := range []string{b.lower, b.upper} {
		_, suffix, _ := table.SplitNumber(edge)
		ownHz, hasOwn := hertzIn(suffix)
		if hasOwn && err != nil {
			sizeHz, err = ownHz, nil
		}
		if hasOwn && ownHz != sizeHz || err == nil && r.fUnitHz != 0 && sizeHz != r.fUnitHz {
			return 0, r.Errorf(r.column,
				`the bands are in several units, so that of f is in doubt; add "f in kHz" or the like to the header`)
		}
	}
	r.fUnitHz = sizeHz
	return sizeHz, err
}

// findUnitOfF refuses any other text with a unit of frequency that is not the bands', since it may be about f.
func (r *reader) findUnitOfF() error {
	_, around := r.surroundings()
	texts := slices.Concat(r.headings.At(r.column).Own, r.headings.At(r.column).Above, around, r.Remarks())
	if i := slices.IndexFunc(texts, speaksOfF); i >= 0 {
		r.fUnitHz, _ = hertzIn(unitOfF.FindStringSubmatch(texts[i])[1])
		r.fUnitIsStated = true
		return nil
	}
	bandsHz, err := r.hzPerCell(r.frequency)
	for _, text := range texts {
		sizeHz, isStated := hertzInProse(text)
		if err == nil && isStated && sizeHz != bandsHz && !slices.Contains(r.headings.At(r.upperEdge).Own, text) {
			return r.Errorf(r.column, `%.80q leaves the unit of f in doubt; add "f in kHz" or the like to the header`, text)
		}
	}
	return nil
}

// speaksOfF reports whether text gives the unit of f, and no second unit that could be meant instead.
func speaksOfF(text string) bool {
	statement := unitOfF.FindString(text)
	_, rest, _ := strings.Cut(text, statement)
	_, hasSecond := hertzIn(rest)
	return statement != "" && !hasSecond && !decibels.MatchString(statement)
}

func (r *reader) joinBands() (line, error) {
	slices.SortStableFunc(r.bands, func(a, b band) int {
		return cmp.Or(cmp.Compare(a.FromHz, b.FromHz), cmp.Compare(a.ToHz, b.ToHz))
	})
	for i := 1; i < len(r.bands); i++ {
		if r.bands[i].FromHz < r.bands[i-1].ToHz {
			return nil, r.Sheet.Errorf(r.bands[i].row, r.frequency, "this band overlaps the one at %s",
				r.Sheet.Place(r.bands[i-1].row, r.frequency))
		}
	}
	return r.bands, r.checkNoSlopes()
}

// checkNoSlopes refuses a column of slopes, since the bands are not flat then, and it does not say where each starts.
func (r *reader) checkNoSlopes() error {
	for _, other := range r.file.series {
		if other.layout != r.layout || other == r.series || !slopeWord.MatchString(other.label) {
			continue
		}
		for _, b := range r.bands {
			if table.Roughly(b.row.Cell(other.column)) != 0 && !isFormula(b.row.Cell(r.column)) && r.endColumn == none {
				return r.Sheet.Errorf(b.row, other.column,
					"a slope must be part of the level, as in -92.5 + 4.63 log2(f/4)")
			}
		}
	}
	return nil
}
