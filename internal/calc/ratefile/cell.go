package ratefile

import (
	"errors"
	"fmt"
	"slices"

	"github.com/dslconform/dslconform/internal/files/table"
	"github.com/dslconform/dslconform/internal/files/vocabulary"
	"github.com/dslconform/dslconform/reference/ratetable"
)

// cellOf joins what the row, the column's header and the titles say of a figure.
func (l *layout) cellOf(row table.Row, c *figureColumn, lengthM float64) (ratetable.Cell, error) {
	named, err := l.readNames(row, c.ownNames)
	if err != nil {
		return ratetable.Cell{}, err
	}
	isContradicted := named.contradicts(c.ownNames) && row.Cell(c.index) != ""
	named, err = l.withTitles(named.with(c.names))
	if err == nil && !named.isWhole() {
		named = l.withChosen(named)
	}
	victim, isWhole := named.victim()
	switch {
	case err != nil:
	case isContradicted:
		err = fmt.Errorf("the header %.60q contradicts this row's victim or direction", c.header)
	case !isWhole && named.namesAVictim():
		err = errors.New("this figure's victim is not named in full: " +
			"ADSL needs G.992.1 or G.992.2, and Annex A, Annex C DBM or Annex C FBM")
	case !isWhole:
		err = fmt.Errorf("neither this figure's row nor its header %.60q names a victim, such as g992.1-a; "+
			"if the whole table is for one, name it with --victims", c.header)
	case named.direction == "":
		err = fmt.Errorf("neither this figure's row nor its header %.60q says downstream or upstream; "+
			"if the whole table is for one, name it with --direction", c.header)
	default:
		return ratetable.Cell{LengthM: lengthM, Victim: victim, Direction: named.direction}, nil
	}
	err = l.Sheet.Errorf(row, c.index, "%w", err)
	if l.rowsRead == 0 {
		err = table.AboutLayout(err)
	}
	return ratetable.Cell{}, err
}

// readNames reads a row's name columns until, with what a figure's header says, they make a whole.
func (l *layout) readNames(row table.Row, fromHeader names) (names, error) {
	var named names
	var blank []*nameColumn
	for _, c := range l.names {
		cell := row.Cell(c.index)
		if cell == "" {
			blank = append(blank, c)
			continue
		}
		if c.role >= pieceRole && (isNoFigure(cell) || named.with(fromHeader).isWhole()) {
			continue
		}
		l.Sheet.Use(row, c.index)
		found := l.reader.label(cell)
		switch {
		case c.role == directionRole && (found.direction == "" || !found.isPlain()):
			return named, l.Sheet.Errorf(row, c.index, "the direction must be downstream or upstream, not %.40q", cell)
		case !found.isPlain(), c.role == victimRole && !found.namesAVictim():
			return named, l.Sheet.Errorf(row, c.index, "%w", unknownVictim(found))
		}
		named = named.with(found.names)
	}
	for _, c := range blank {
		repeated := named.with(l.reader.label(l.last.names[c.index]).names)
		switch {
		case repeated.with(fromHeader) != named.with(fromHeader):
			l.noteRepeat(row, c.index)
			named = repeated
		case c.role == victimRole && !named.with(fromHeader).namesAVictim():
			return named, l.Sheet.Errorf(row, c.index, "this row has no victim")
		}
	}
	return named, nil
}

func unknownVictim(name label) error {
	if name.isOtherSystem {
		return fmt.Errorf("the victim %.60q is not known; to pass over it, choose the victims to check with --victims, among %q",
			name.text, victims)
	}
	return fmt.Errorf(`the victim %.60q is not known; write one of %q, or a name such as "G.992.1 Annex C DBM"`,
		name.text, victims)
}

// checkModems refuses a direction that comes from a modem's name alone, where other words may make it the receiver.
func (l *layout) checkModems() error {
	var around []string
	for _, t := range slices.Concat(l.reader.titles, l.footnotes()) {
		around = append(around, t.text)
	}
	for _, c := range l.figures {
		texts := []string{c.header}
		if c.names.direction == "" && !l.namesDirections {
			texts = around
		}
		i := slices.IndexFunc(texts, vocabulary.NamesOnlyAModem)
		if i < 0 {
			continue
		}
		if vocabulary.IsAtAModem(texts[i]) || slices.ContainsFunc(append(around, c.header), vocabulary.SpeaksOfReceiving) {
			return l.Errorf(c.index, "%.60q names a modem, which may be the sender or the receiver; "+
				"write downstream or upstream in the header", texts[i])
		}
		l.reader.note(l.Sheet, "modem", "%.60q was taken to name the modem that sends", texts[i])
	}
	return nil
}

// withTitles takes what is still missing from the nearest title that has it.
func (l *layout) withTitles(named names) (names, error) {
	const wordsOfASentence = 4
	for _, t := range l.reader.titles {
		if named.isWhole() {
			break
		}
		needsVictim := !named.hasVictim() && !t.aboutADisturber
		if needsVictim && t.doubtfulVictim || named.direction == "" && t.bothDirections {
			return named, fmt.Errorf("the title %.60q leaves this figure's victim or direction in doubt; "+
				"name them in its header", t.text)
		}
		offered := names{direction: t.direction}
		if needsVictim {
			offered = t.names
		}
		filled := named.with(offered)
		if filled != named && t.isAmongRows && t.unknown >= wordsOfASentence {
			return named, fmt.Errorf("%.60q, above this row, may be a note or a title; "+
				"shorten it to the name, or move it", t.text)
		}
		if filled.system != named.system && !t.isPlain() {
			l.reader.note(l.Sheet, "victim", "the victim was taken from a title, such as %.80q", t.text)
		}
		named = filled
	}
	return named, nil
}
