package breakpoints

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/internal/files/lazy"
	"github.com/dslconform/dslconform/internal/files/table"
	"github.com/dslconform/dslconform/internal/files/vocabulary"
	"github.com/dslconform/dslconform/reference"
)

// reader reads one series' rows.
type reader struct {
	*series
	file     *file
	quantity *quantity
	unit     columnUnit
	unitErr  error                 // for a cell with no unit of its own
	hzPer    map[int]frequencyUnit // by column

	overruled     error // by a note among the rows, for any that follow it
	unitsNoted    map[string]bool
	fUnitHz       float64 // of the formulas; 0 until the first is read
	fUnitIsStated bool

	points points
	bands  bands
}

type frequencyUnit struct {
	sizeHz float64
	err    error // for a cell with no unit of its own
}

func (f *file) readerOf(s *series, q *quantity) *reader {
	columns := []int{s.frequency, s.upperEdge, s.column, s.endColumn}
	for _, other := range f.series {
		if other.layout == s.layout && (other.directionOf(other.column) != neither || constantIn(other.label) != nil) {
			columns = append(columns, other.frequency, other.column)
		}
	}
	s.DecideMarksBy(columns)
	return &reader{series: s, file: f, quantity: q, hzPer: map[int]frequencyUnit{}, unitsNoted: map[string]bool{}}
}

func (f *file) read(s *series, q *quantity, needed Band) (line, error) {
	s.wasRead = true
	s.UseHeader(s.column)
	r := f.readerOf(s, q)
	if err := s.checkNoScale(); err != nil {
		return nil, err
	}
	r.unit, r.unitErr = s.levelUnit(q)
	if err := r.checkTitles(); err != nil {
		return nil, err
	}
	for _, row := range s.rows {
		if err := r.readRow(row); err != nil {
			return nil, err
		}
	}
	if q == attenuation && (r.unit.isAssumed || otherQuantityIn(s.label) != "") && r.points.falls() {
		return nil, s.Sheet.Errorf(r.points[0].row, s.column,
			"the column %.60q falls with frequency, as a gain does, and a loss does not; %s", s.label, cableNeeded)
	}
	return r.finish(needed)
}

// finish joins the rows that were read, and checks that they serve the calculation.
func (r *reader) finish(needed Band) (line, error) {
	levels, err := r.joinUp()
	if err != nil {
		return nil, err
	}
	if missing := uncovered(levels, needed); missing != "" {
		return nil, fmt.Errorf("%s: the column %.60q does not cover %s, which these victims need; add breakpoints there",
			r.Sheet.Where(), r.label, missing)
	}
	if missed := missedBetweenTones(levels, needed, r.quantity.difference); !missed.IsZero() {
		r.file.note(r.series, "%.60q has %s; the calculation sees only the tones, every 4.3125 kHz, and so misses that",
			r.label, missed)
	}
	return levels, nil
}

func (r *reader) joinUp() (line, error) {
	switch {
	case len(r.bands) > 0 && len(r.points) > 0:
		return nil, r.Sheet.Errorf(r.points[0].row, r.frequency, "this row has one frequency, and others have a band; "+
			"write all as bands, or all as breakpoints")
	case len(r.bands) > 0:
		return r.joinBands()
	case len(r.points) > 0:
		if err := r.checkNotEdges(); err != nil {
			return nil, err
		}
		return r.joinPoints()
	}
	return nil, r.Errorf(r.column, "the column %.60q has no breakpoints", r.label)
}

var (
	edgeWord   = lazy.Compile(`(?i)^\D*(?:\b(?:from|to|start|stop|upper|lower)\b|[上下]限|まで|以[上下]|未満)\D*$`)
	centreWord = lazy.Compile(`(?i)cent(?:re|er)|中心`)
	widthWord  = lazy.Compile(`(?i)width|^bw\b|帯域幅`)
)

// checkNotEdges refuses bands that are given in some other way than by both edges, since they are no breakpoints.
func (r *reader) checkNotEdges() error {
	header := r.headings.At(r.frequency).Text()
	hasWidths := slices.ContainsFunc(r.headings, func(h table.Heading) bool { return widthWord.MatchString(h.Text()) })
	if edgeWord.MatchString(header) || centreWord.MatchString(header) && hasWidths {
		return r.Errorf(r.frequency, "the header %.60q speaks of bands, and gives only one frequency for each; "+
			`give each band a column "from" and a column "to"`, header)
	}
	return nil
}

// checkTitles refuses a row of data that stands above its header, as one does after a sort.
func (r *reader) checkTitles() error {
	for _, row := range r.Titles {
		isLevel := table.IsNumber(row.Cell(r.column)) && (r.quantity == attenuation || table.Roughly(row.Cell(r.column)) < 0)
		if table.IsNumber(row.Cell(r.frequency)) && isLevel && !row.FromLeft(r.column) {
			return r.Sheet.Errorf(row, r.frequency, "this row looks like a breakpoint, and stands above the header")
		}
	}
	return nil
}

// gap is a cell where a column has no breakpoint: blank, dashes, or one letter that is no ditto mark.
var gap = lazy.Compile(`^(?:[-ー]*|[^\PL同仝々ゝヽ]|[Nn]/[Aa])$`)

func (r *reader) readRow(row table.Row) error {
	frequency, level := row.Cell(r.frequency), row.Cell(r.column)
	if table.StartsAsNumber(frequency) && table.IsPackedRow(frequency) && !isBand(frequency) && level == "" {
		return r.Sheet.Errorf(row, r.frequency, "%.40q looks like a row whose cells have another separator", frequency)
	}
	if r.isNote(row) {
		r.overruled = cmp.Or(r.overruled, r.checkNoNewUnit(row))
		return nil
	}
	if r.overruled != nil {
		return r.overruled
	}
	if err := r.Sheet.CheckHeaded(row, r.Width()); err != nil {
		return err
	}
	if !table.IsNumber(level) && gap.MatchString(level) && gap.MatchString(row.Cell(r.endColumn)) {
		r.Sheet.PassOver(row, r.frequency)
		r.Sheet.PassOver(row, r.upperEdge)
		return nil
	}
	if err := r.checkUnsplit(row); err != nil {
		return err
	}
	if r.upperEdge != none || isBand(frequency) {
		return r.readBand(row)
	}
	fHz, err := r.frequencyIn(row, r.frequency, frequency, "")
	if err != nil {
		return err
	}
	value, err := r.levelIn(row, r.column)
	r.points = append(r.points, point{fHz: fHz, level: value, row: row})
	return err
}

// isNote reports whether neither the frequency nor the level of a row reads as a number, or as a slip for one.
func (r *reader) isNote(row table.Row) bool {
	frequency, level := row.Cell(r.frequency), row.Cell(r.column)
	isData := func(cell string) bool { return table.HoldsNumber(cell) || table.IsBroken(cell) }
	isMergedAcross := row.FromLeft(max(r.column, r.frequency)) && frequency == level
	switch {
	case isData(frequency) || isData(level):
		return false
	case isMergedAcross || table.IsFootnote(frequency):
		return true
	case isBand(frequency):
		return level != "" && !gap.MatchString(level) && !strings.ContainsAny(level, "0123456789")
	}
	return !table.StartsAsNumber(frequency) || !table.StartsAsNumber(level)
}

func (r *reader) checkUnsplit(row table.Row) error {
	next := r.headings.At(r.column + 1).Text()
	nextHoldsNoNumber := next == "" || table.HeadsNotes(next)
	if err := r.Sheet.CheckUnsplit(row, r.column, r.Width(), nextHoldsNoNumber); err != nil {
		return err
	}
	// No spectrum is as strong as 1 dBm/Hz, so such a level is the 5 of -97,5.
	isInDBmPerHz := r.quantity == spectrum && r.unitErr == nil && r.unit.Equals(spectrum.ours)
	isPushedAlong := nextHoldsNoNumber && table.IsNumber(row.Cell(r.column+1))
	if isInDBmPerHz && isPushedAlong && strings.HasPrefix(row.Cell(r.column-1), "-") {
		return r.Sheet.CheckUnsplit(row, r.column-1, 0, true)
	}
	return nil
}

// frequencyIn reads a cell or a part of it. Its unit is its own, or else the one given, or else the column's.
func (r *reader) frequencyIn(row table.Row, column int, part, otherwise string) (float64, error) {
	fault := func(err error) (float64, error) { return 0, r.Sheet.Errorf(row, column, "%w", err) }
	if part == "" {
		return fault(errors.New("this row has a level and no frequency"))
	}
	written, err := r.Sheet.QuantityIn(row, column, part)
	if err != nil {
		return fault(err)
	}
	if written.Suffix != "" && !isHertz(written.Suffix) || row.HasUnitInFormat(column) && !isHertz(written.Hint) {
		return fault(table.Unreadable(part, "a number, in Hz, kHz or MHz"))
	}
	units := []string{written.Suffix, otherwise, written.Hint}
	var sizeHz float64
	if own := slices.IndexFunc(units, isHertz); own >= 0 {
		sizeHz, _ = hertzIn(units[own])
	} else {
		sizeHz, err = r.hzPerCell(column)
	}
	if err != nil {
		return 0, err
	}
	sizeHz, err = written.UnitSize(sizeHz, isHertz(written.Hint))
	if err != nil {
		return fault(err)
	}
	if written.Value < 0 || written.Value > 1e12 {
		err := r.Sheet.Errorf(row, column, "%v is not a possible frequency", written.Value)
		if r.isAtFirstRow() {
			return 0, table.AboutLayout(err) // as under an instrument's setting, "X unit,Hz"
		}
		return 0, err
	}
	return golden.Round(written.Value * sizeHz), nil // so that 0.138 MHz is exactly tone 32
}

// isAtFirstRow reports whether no row has been read yet, so that an impossible value may be the header's fault.
func (r *reader) isAtFirstRow() bool { return r.points == nil && r.bands == nil }

func isHertz(unit string) bool { return vocabulary.Frequency.SizeOf(unit) != 0 }

func (r *reader) hzPerCell(column int) (float64, error) {
	found, known := r.hzPer[column]
	if !known {
		found.sizeHz, found.err = r.hzPerUnit(column)
		if found.sizeHz == reference.ToneSpacingHz {
			r.file.note(r.series, "%.60q was taken to number the tones, every 4.3125 kHz", r.headings.At(column).Text())
		}
		r.hzPer[column] = found
	}
	return found.sizeHz, found.err
}
