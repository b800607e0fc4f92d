package working

import (
	"cmp"
	"slices"

	"github.com/dslconform/dslconform/internal/diagnose/lists"
	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/reference"
	"github.com/dslconform/dslconform/reference/ratetable"
)

// subject is the cell that a working is about, with the data that the file may lack.
type subject struct {
	study  ratetable.Study
	cell   ratetable.Cell
	table1 reference.Parameters // zero for ISDN
	// servesDBMToo is set for a working of FBM that also loads the NEXT bitmap, as one sheet for both does.
	servesDBMToo bool
}

func newSubject(study ratetable.Study, cell ratetable.Cell) subject {
	system, _ := cell.Victim.ADSL()
	table1, _ := reference.ParametersOf(system, cell.Direction)
	return subject{study: study, cell: cell, table1: table1}
}

func (s subject) isISDN() bool { return s.cell.Victim == ratetable.ISDN }

func (s subject) annex() reference.Annex {
	_, annex := s.cell.Victim.ADSL()
	return annex
}

func (s subject) isAnnexC() bool {
	return s.annex() == reference.AnnexCDBM || s.annex() == reference.AnnexCFBM
}

// isEmpty is true of FBM's NEXT bitmap.
func (s subject) isEmpty(receiver reference.Receiver) bool {
	return s.annex() == reference.AnnexCFBM && receiver == reference.ReceiverAnnexCNEXT && !s.servesDBMToo
}

func (s subject) victimOhm() float64 {
	if s.isISDN() {
		return reference.ISDNOhm
	}
	return s.table1.Ohm
}

// receivers lists the bitmaps that make the result. The last serves where a file names none.
func (s subject) receivers() []reference.Receiver {
	switch {
	case s.isISDN():
		return []reference.Receiver{reference.ReceiverISDN}
	case s.annex() == reference.AnnexCDBM:
		return []reference.Receiver{reference.ReceiverAnnexCNEXT, reference.ReceiverAnnexCFEXT}
	case s.annex() == reference.AnnexCFBM:
		return []reference.Receiver{reference.ReceiverAnnexCFEXT}
	}
	return []reference.Receiver{reference.ReceiverAnnexA}
}

// hasA reports whether a quantity is part of this victim's calculation.
func (s subject) hasA(q quantity) bool {
	if s.isISDN() {
		return !q.isForADSLOnly()
	}
	return !q.isForISDNOnly()
}

// uses reports whether a row is in the victim's band.
func (s subject) uses(r *row) bool {
	return s.isISDN() || s.table1.FirstTone <= r.tone && r.tone <= s.table1.LastTone
}

// clausesOf gives the clauses that state a quantity for this victim.
func (s subject) clausesOf(q quantity) string {
	switch {
	case s.isISDN() && q == frequency:
		return "3.2"
	case s.isISDN() && (q == received || q == snr):
		return "1.1"
	case (q == crosstalk || q == noise) && s.study.Disturber.Synchronous:
		return s.clauseOfItsNoise()
	}
	return factsOf[q].clause
}

// clauseOfItsNoise says which noise the victim hears.
func (s subject) clauseOfItsNoise() string {
	switch {
	case s.isISDN():
		return "3.1"
	case s.isAnnexC():
		return "4.5"
	}
	return "4.1"
}

// calculation works out the quantities of one row. It takes each from the file if it may, or else by its formula.
type calculation struct {
	subject
	sources  []*series // the columns that it may take values from, in the order of the calculation
	row      *row
	receiver reference.Receiver

	// These gather over all rows.
	taken  []*series
	absent []quantity
}

// on moves to a row. The receiver is for a column that belongs to one bitmap, and may be empty.
func (c *calculation) on(r *row, receiver reference.Receiver) *calculation {
	all := c.receivers()
	c.row, c.receiver = r, cmp.Or(receiver, r.receiver, all[len(all)-1])
	return c
}

func (c *calculation) value(q quantity) span {
	if written, found := c.fromFile(q); found {
		return written
	}
	c.absent = lists.AppendNew(c.absent, q)
	return c.formula(q)
}

// fromFile takes the last of the columns that hold a quantity.
func (c *calculation) fromFile(q quantity) (span, bool) {
	for _, s := range slices.Backward(c.sources) {
		if s.quantity != q || s.receiver != "" && s.receiver != c.receiver {
			continue
		}
		if written, found := s.at(c.row); found {
			c.taken = lists.AppendNew(c.taken, s)
			if written.mid < 0 {
				return unknown, true
			}
			return written.widened(0), true
		}
	}
	return span{}, false
}

// place names a row as an engineer would: by its tone, or for ISDN by its frequency.
func (s subject) place(r *row) language.Text {
	if s.isISDN() {
		return language.Layout("%.9g kHz", r.fHz/1000)
	}
	return language.Sprintf("tone %d", r.tone)
}
