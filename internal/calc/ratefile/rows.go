package ratefile

import (
	"errors"
	"fmt"
	"regexp"
	"slices"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/internal/files/table"
	"github.com/dslconform/dslconform/reference/ratetable"
)

// lastRow is what a blank cell repeats, as it does where merged cells were saved as CSV.
type lastRow struct {
	number    int
	lengthM   float64
	hasLength bool
	names     map[int]string // by column
}

var totalWord = regexp.MustCompile(`(?i)^(?:(?:sub|grand )?total|sum|average|mean|count|min(?:imum)?|max(?:imum)?)\b|^[合小総]?計|^平均|^最[大小]|^件数`)

// readRow reports whether the row was data, and not a note, a title or a total.
func (l *layout) readRow(row table.Row) (bool, error) {
	if row.Number != l.last.number+1 && !row.FromAbove(l.length) {
		l.last = lastRow{}
	}
	l.last.number = row.Number
	if l.last.names == nil {
		l.last.names = map[int]string{}
	}
	if !l.isData(row) {
		l.last = lastRow{number: row.Number, names: l.namesAlone(row)}
		return false, l.checkNotPacked(row)
	}
	if err := l.checkCommas(row); err != nil {
		return true, err
	}
	lengthM, err := l.readLength(row)
	if err != nil {
		return true, err
	}
	return true, l.readFigures(row, lengthM)
}

func (l *layout) isData(row table.Row) bool {
	isNumber := func(cell string) bool { return table.HoldsNumber(lessRelation(cell)) || table.IsBroken(cell) }
	length := row.Cell(l.length)
	hasFigure, hasText := false, false
	for _, c := range l.figures {
		cell := row.Cell(c.index)
		isOwn := !row.FromLeft(c.index) || cell != length
		hasFigure = hasFigure || isNumber(cell) || isOwn && table.StartsAsNumber(cell) && table.StartsAsNumber(length)
		hasText = hasText || isOwn && cell != ""
	}
	var named names
	hasNames := false
	for _, c := range l.names {
		if found := l.reader.label(row.Cell(c.index)); found.isPlain() {
			named = named.with(found.names)
		}
		hasNames = hasNames || row.Cell(c.index) != ""
	}
	switch {
	case isNumber(length):
		repeatsISDN := l.last.hasLength && len(row.Texts()) == 1 && l.reader.label(l.last.names[l.firstNameColumn()]).system == isdn
		return hasText || hasNames || repeatsISDN || len(l.names) == 0 && l.last.hasLength && l.hasISDN()
	case hasFigure:
		return named != names{} || !slices.ContainsFunc(row.Cells, totalWord.MatchString)
	}
	return named.isWhole()
}

func (l *layout) firstNameColumn() int {
	if len(l.names) == 0 {
		return -1
	}
	return l.names[0].index
}

func (l *layout) hasISDN() bool {
	return slices.ContainsFunc(l.figures, func(c *figureColumn) bool { return c.names.system == isdn })
}

// namesAlone lets a row with only a name in it head the rows that follow.
func (l *layout) namesAlone(row table.Row) map[int]string {
	alone := map[int]string{}
	for _, c := range l.names {
		if cell := row.Cell(c.index); l.reader.namesAny([]string{cell}) {
			alone[c.index] = cell
		}
	}
	return alone
}

var packedNames = regexp.MustCompile(`(?i)(?:992\.\d|isdn)\S*[\t;|,]`)

func (l *layout) checkNotPacked(row table.Row) error {
	texts := row.Texts()
	if len(texts) == 0 || !table.StartsAsNumber(texts[0]) && !table.IsPackedRow(texts[0]) {
		return nil
	}
	if table.IsPackedRow(texts[0]) && (table.StartsAsNumber(texts[0]) || l.reader.label(texts[0]).namesAVictim()) || packedNames.MatchString(texts[0]) {
		return l.Sheet.Errorf(row, slices.Index(row.Cells, texts[0]), "%.60q looks like a row whose cells have another separator", texts[0])
	}
	return nil
}

func (l *layout) checkCommas(row table.Row) error {
	for _, c := range l.figures {
		next := l.heading(c.index + 1).Text()
		holdsNoNumber := next == "" || table.HeadsNotes(next) || l.isLong() && l.reader.label(next).measure >= snr && l.reader.label(next).measure != derived
		if err := l.Sheet.CheckUnsplit(row, c.index, l.Width(), holdsNoNumber); err != nil && !l.isISDNsRate(row, c) {
			return err
		}
	}
	return l.Sheet.CheckHeaded(row, l.Width())
}

// isISDNsRate is for a row such as "isdn,144,105.2", whose two numbers are a rate and an SNR.
func (l *layout) isISDNsRate(row table.Row, c *figureColumn) bool {
	return c.measure == rate && len(row.Cells) <= l.Width() && l.reader.label(row.Cell(l.firstNameColumn())).system == isdn
}

func (l *layout) readLength(row table.Row) (float64, error) {
	fault := func(err error) (float64, error) { return 0, l.Sheet.Errorf(row, l.length, "%w", err) }
	if row.Cell(l.length) == "" {
		hasNames := slices.ContainsFunc(l.names, func(c *nameColumn) bool { return row.Cell(c.index) != "" })
		if !hasNames || !l.last.hasLength {
			return fault(errors.New("this row has no length"))
		}
		l.noteRepeat(row, l.length)
		return l.last.lengthM, nil
	}
	written, err := l.Sheet.Quantity(row, l.length)
	if err != nil {
		return fault(err)
	}
	metres := table.MetresIn(written.Suffix)
	if metres == 0 && written.Suffix != "" {
		return fault(table.Unreadable(row.Cell(l.length), "a length in m, km, ft or kft"))
	}
	if metres == 0 {
		metres = table.MetresIn(written.Hint)
	}
	if metres == 0 {
		metres, err = l.metresPerCell()
	}
	if err != nil {
		return 0, err
	}
	lengthM := golden.Round(written.Value * metres)
	if lengthM < 0 || lengthM > maxLengthM {
		return fault(fmt.Errorf("a length must be from 0 to %d km, not %v m", maxLengthM/1000, lengthM))
	}
	l.last.lengthM, l.last.hasLength = lengthM, true
	return lengthM, nil
}

func (l *layout) noteRepeat(row table.Row, column int) {
	l.reader.note(l.Sheet, "repeat", "a blank length, victim or direction was taken to repeat the one before it, first at %s",
		l.Sheet.Place(row, column))
}

// readNames reads a row's name columns, until with what its figures' headers say they make a whole.
func (l *layout) readNames(row table.Row, fromHeader names) (names, error) {
	var named names
	var blank []*nameColumn
	for _, c := range l.names {
		cell := row.Cell(c.index)
		if cell == "" {
			blank = append(blank, c)
			continue
		}
		if c.role > directionRole && named.with(fromHeader).isWhole() {
			continue
		}
		l.Sheet.Use(row, c.index)
		found := l.reader.label(cell)
		isNoPiece := c.role >= pieceRole && isNoFigure(cell)
		switch {
		case isNoPiece:
		case c.role == directionRole && (found.direction == "" || !found.isPlain()):
			return named, l.Sheet.Errorf(row, c.index, "the direction must be downstream or upstream, not %.40q", cell)
		case !found.isPlain() || c.role == victimRole && !found.namesAVictim():
			return named, l.Sheet.Errorf(row, c.index, "%w", unknownVictim(cell))
		}
		named = named.with(found.names)
	}
	for _, c := range blank {
		repeated := named.with(l.reader.label(l.last.names[c.index]).names)
		if repeated.with(fromHeader) != named.with(fromHeader) {
			l.noteRepeat(row, c.index)
			named = repeated
		} else if c.role == victimRole && !named.with(fromHeader).namesAVictim() {
			return named, l.Sheet.Errorf(row, c.index, "this row has no victim")
		}
	}
	return named, nil
}

func unknownVictim(name string) error {
	return fmt.Errorf(`the victim %.60q is not known; write one of %q, or a name such as "G.992.1 Annex C DBM"`, name, victims)
}

// cellOf joins what the row, the column's header and the titles say.
func (l *layout) cellOf(row table.Row, c *figureColumn, lengthM float64) (ratetable.Cell, error) {
	var ownHeader names
	for _, text := range l.heading(c.index).Own {
		named, _ := l.reader.label(text).strictNames()
		ownHeader = named.with(ownHeader)
	}
	named, err := l.readNames(row, ownHeader)
	if err != nil {
		return ratetable.Cell{}, err
	}
	if named.contradicts(ownHeader) && row.Cell(c.index) != "" {
		return ratetable.Cell{}, l.Sheet.Errorf(row, c.index, "the header %.60q contradicts this row's victim or direction", c.header)
	}
	named, err = l.withTitles(named.with(c.names))
	victim, isWhole := named.victim()
	switch {
	case err != nil:
		return ratetable.Cell{}, l.Sheet.Errorf(row, c.index, "%w", err)
	case !isWhole && named.namesAVictim():
		return ratetable.Cell{}, l.Sheet.Errorf(row, c.index, "this figure's victim is not named in full: "+
			"ADSL needs G.992.1 or G.992.2, and Annex A, Annex C DBM or Annex C FBM")
	case !isWhole:
		return ratetable.Cell{}, l.Sheet.Errorf(row, c.index, "neither this figure's row nor its header %.60q names a victim, such as g992.1-a", c.header)
	case named.direction == "":
		return ratetable.Cell{}, l.Sheet.Errorf(row, c.index, "neither this figure's row nor its header %.60q says downstream or upstream", c.header)
	}
	return ratetable.Cell{LengthM: lengthM, Victim: victim, Direction: named.direction}, nil
}

// withTitles takes what is still missing from the nearest title that has it.
func (l *layout) withTitles(named names) (names, error) {
	const wordsOfASentence = 4
	for _, t := range l.reader.titles {
		if named.isWhole() {
			break
		}
		needsVictim := !named.hasVictim()
		switch {
		case t.aboutADisturber && t.direction == "":
			continue
		case needsVictim && t.doubtfulVictim && !t.aboutADisturber, named.direction == "" && t.bothDirections:
			return named, fmt.Errorf("the title %.60q leaves this figure's victim or direction in doubt; name them in its header", t.text)
		}
		offered := t.names
		if t.aboutADisturber || t.doubtfulVictim {
			offered = names{direction: t.direction}
		}
		filled := named.with(offered)
		if filled != named && t.isAmongRows && t.unknown >= wordsOfASentence {
			return named, fmt.Errorf("%.60q, above this row, may be a note or a title; shorten it to the name, or move it", t.text)
		}
		if needsVictim && filled.system != named.system && !t.isPlain() {
			l.reader.note(l.Sheet, t.text, "the victim was taken from the title %.80q", t.text)
		}
		named = filled
	}
	return named, nil
}
