package working

import (
	"slices"

	"github.com/dslconform/dslconform/internal/diagnose/lists"
	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/reference"
)

// mainSteps are those that a reader expects to hear of. The others are only ways to write them in more columns.
var mainSteps = []quantity{gain, next, fext, noise, capacity, bits, filter, numerator, denominator}

// notChecked lists the steps that no column depends on, and the rows that were passed over.
func (c *Check) notChecked() []language.Text {
	t := c.trial
	var items []language.Text
	for _, q := range mainSteps {
		isReached := slices.ContainsFunc(t.judged, func(j *judgement) bool { return j.quantity == q || slices.Contains(j.absent, q) })
		if !isReached && t.needs(q) {
			items = append(items, language.Layout("%s (%s)", q, t.clausesOf(q)))
		}
	}
	for _, receiver := range t.receivers() {
		if t.isAnnexC() && c.lacksBitmap(receiver) {
			items = append(items, language.Sprintf("the %s", bitmapName(receiver)))
		}
	}
	inBand := len(lists.Keep(c.rows, t.uses))
	for _, j := range t.judged {
		if skipped := c.rowsOf(j.receiver) - len(j.samples); skipped > 0 {
			items = append(items, language.Sprintf("column %s, where a cell is empty or follows from an error: %s", c.letterOf(j.series), countRows(skipped)))
		}
	}
	if outside := len(c.rows) - inBand; outside > 0 {
		items = append(items, language.Sprintf("%s outside the victim's band, where only the bits are checked", countRows(outside)))
	}
	return append(items, t.lastStep())
}

func countRows(count int) language.Text { return language.Count(count, "%d row", "%d rows") }

func (s subject) needs(q quantity) bool {
	isUnheard := q == next && s.study.Disturber.Synchronous && (s.isISDN() || s.annex() == reference.AnnexCFBM)
	return !isUnheard && s.hasA(q)
}

// rowsOf counts the rows in the band that a bitmap's columns should have.
func (c *Check) rowsOf(receiver reference.Receiver) int {
	count := 0
	for _, r := range c.rows {
		if c.trial.uses(r) && (receiver == "" || r.receiver == "" || r.receiver == receiver) {
			count++
		}
	}
	return count
}

func (c *Check) lacksBitmap(receiver reference.Receiver) bool {
	var named []reference.Receiver
	for _, j := range c.trial.judged {
		if j.receiver != "" {
			named = append(named, j.receiver)
		}
	}
	return c.rowsOf(receiver) == 0 || len(named) > 0 && !slices.Contains(named, receiver)
}

func (s subject) lastStep() language.Text {
	clause := map[reference.Annex]string{reference.AnnexA: "4.4", reference.AnnexCDBM: "4.6", reference.AnnexCFBM: "4.7"}[s.annex()]
	if s.isISDN() {
		return language.Sprintf("your own sums of the integrands (1.1)")
	}
	return language.Sprintf("your own sum of the bits, and its rate (%s)", clause)
}

// assumptions say how the things that the file leaves open were settled.
func (c *Check) assumptions() []language.Text {
	t := c.trial
	var read []language.Text
	for _, s := range t.series {
		isInDoubt := slices.ContainsFunc(s.meanings, func(m meaning) bool { return m.quantity != s.quantity })
		hasAssumedUnit := s.unit.isAssumed && factsOf[s.quantity].dimension != count && (s.unit.Name != "" || len(s.meanings) > 1)
		switch {
		case hasAssumedUnit:
			read = append(read, language.Sprintf("%s as %s in %s", c.letterOf(s), s.name(), s.unitName()))
		case isInDoubt && s.meaning != s.meanings[0]:
			read = append(read, language.Sprintf("%s as %s", c.letterOf(s), s.name()))
		}
	}
	var notes []language.Text
	if len(read) > 0 {
		notes = append(notes, language.Sprintf("some headers leave the meaning or the unit open. These columns were read as follows: %s.", language.Commas(read)))
	}
	if t.habits.cutsDigits {
		notes = append(notes, language.Sprintf("the figures agree only if their last digits were cut, and not rounded."))
	}
	if t.habits.loadsNEXT {
		notes = append(notes, language.Sprintf("the NEXT bitmap has bits, and was checked as DBM's. FBM's rate does not count them (clause 4.7)."))
	}
	if t.habits.timesStep {
		notes = append(notes, language.Sprintf("the integrands were read as multiplied by the step in frequency."))
	}
	return notes
}

func (s *series) unitName() language.Text {
	switch {
	case s.unit.Name == "":
		return language.Sprintf("linear terms")
	case s.hasOtherScale() && s.unit.InDecibels:
		return language.Sprintf("dBm per tone")
	case s.hasOtherScale():
		return language.Verbatim("mW/Hz")
	}
	return language.Verbatim(s.unit.Name)
}
