package calc

import (
	"slices"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/calc/ratefile"
	"github.com/dslconform/dslconform/internal/diagnose"
	"github.com/dslconform/dslconform/internal/diagnose/lists"
	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/reference"
	"github.com/dslconform/dslconform/reference/ratetable"
)

// Comparison is the result of holding a table against somebody else's.
type Comparison struct {
	File        string `json:"file"`
	Checked     int    `json:"checked"`
	LeftOut     int    `json:"left_out"`
	Differences int    `json:"differences"`
	// ReadingR9 says how the other table was made, if that explains every difference.
	ReadingR9 language.Text `json:"reading_r9,omitzero"`
	// OtherCable is a built-in cable with which every figure agrees.
	OtherCable string             `json:"other_cable,omitempty"`
	Diagnosis  []diagnose.Finding `json:"diagnosis"`
	// Undecided says why some differences have no diagnosis.
	Undecided language.Text `json:"undecided,omitzero"`
	// Observations are what the figures show by themselves, if the cause is undecided.
	Observations []language.Text `json:"observations,omitempty"`

	// The coarsest last digits among the figures compared.
	coarsestBPS, coarsestDB float64
}

// smallestStepBPS is about the least that one bit on one tone adds to a rate.
const smallestStepBPS = 1000

func (t *Table) compare(file *ratefile.Table) error {
	c := &Comparison{File: file.Name}
	usual := digitsOf(file)
	for i := range t.Rows {
		row := &t.Rows[i]
		figure := file.Figures[row.Cell]
		if figure.HasValue {
			theirs := usual.read(row.Victim, figure)
			row.Theirs = &theirs
			row.ValueDiffers = !Agrees(t.Study, row.Cell, row.Value, theirs)
		}
		if figure.Compatible != nil && row.Victim == ratetable.ISDN {
			row.TheirVerdict = figure.Compatible
			row.VerdictDiffers = !verdictAgrees(t.Study, *row)
		}
		c.count(*row)
	}
	if c.Checked == 0 {
		return nothingChecked(file)
	}
	c.LeftOut = len(file.Figures) - c.Checked
	if c.Differences > 0 {
		c.ReadingR9 = t.habitsThatExplain()
	}
	t.diagnose(c)
	t.Comparison = c
	return nil
}

func (c *Comparison) count(row Row) {
	if row.compared() {
		c.Checked++
	}
	if row.Differs() {
		c.Differences++
	}
	switch {
	case row.Theirs == nil:
	case row.Victim == ratetable.ISDN:
		c.coarsestDB = max(c.coarsestDB, row.Theirs.LastDigit)
	default:
		c.coarsestBPS = max(c.coarsestBPS, row.Theirs.LastDigit)
	}
}

// Agrees reports whether a correct program could have printed theirs, where
// ours is the study's value for the cell.
func Agrees(study ratetable.Study, cell ratetable.Cell, ours float64, theirs Printed) bool {
	if theirs.StandsFor(ours) {
		return true
	}
	if cell.Victim == ratetable.ISDN {
		highestDB := theirs.High - theirs.LastDigit/100 // High itself is printed as the next figure
		nearestDB := min(max(ours, theirs.Low), highestDB)
		return acceptsSNR(study, cell, nearestDB)
	}
	withinSixDigits := golden.Tolerate(protocol.Field{}, ours, ours).Contains(theirs.Value)
	return withinSixDigits || agreesOnAnEdge(study, cell, theirs)
}

// acceptsSNR allows for every integration rule that the suite accepts.
func acceptsSNR(study ratetable.Study, cell ratetable.Cell, snrDB float64) bool {
	accepted, err := golden.Accepts(Question(study, cell), protocol.Values{"snr_db": snrDB})
	return accepted && err == nil
}

// agreesOnAnEdge allows either load for a tone whose capacity is within rounding error of a whole number.
func agreesOnAnEdge(study ratetable.Study, cell ratetable.Cell, theirs Printed) bool {
	if study.Pilot || study.RoundRates {
		return false // the suite's intervals know neither
	}
	vector, err := golden.Expect(Question(study, cell))
	if err != nil {
		return false
	}
	accepted := vector.Accept["rate_bps"]
	hasAnEdge := accepted.High-accepted.Low > smallestStepBPS
	return hasAnEdge && theirs.Low <= accepted.High && accepted.Low < theirs.High
}

// verdictAgrees excuses the other verdict on ISDN only where an accepted
// integration rule gives it, and their own SNR can bear it out.
func verdictAgrees(study ratetable.Study, row Row) bool {
	if *row.TheirVerdict == row.compatible() {
		return true
	}
	const (
		limitDB = reference.ISDNRequiredSNRDB
		pastDB  = 0.001 // the suite accepts an SNR that only rounds to the limit, which is no excuse here
	)
	if *row.TheirVerdict {
		borneOut := row.Theirs == nil || row.Theirs.High > limitDB
		return borneOut && acceptsSNR(study, row.Cell, limitDB+pastDB)
	}
	borneOut := row.Theirs == nil || row.Theirs.Low < limitDB
	return borneOut && acceptsSNR(study, row.Cell, limitDB-pastDB)
}

// habitsThatExplain names the habits with which every cell agrees, if there are any.
func (t *Table) habitsThatExplain() language.Text {
	if slices.ContainsFunc(t.Rows, func(row Row) bool { return row.Victim == ratetable.ISDN && row.Differs() }) {
		return language.Text{} // no habit touches ISDN
	}
	rates := lists.Keep(t.Rows, func(row Row) bool { return row.Victim != ratetable.ISDN && row.Theirs != nil })
	for _, h := range allHabits {
		study := t.Study
		study.Pilot, study.RoundRates = h.pilot, h.round
		if h != habitsOf(t.Study) && allAgree(study, rates) {
			return h.Text()
		}
	}
	return language.Text{}
}

// summary counts the differences, and says what is known of their cause.
func (c *Comparison) summary() []language.Text {
	said := []language.Text{language.Sprintf("Comparison: %s (!) in %s%s.",
		language.Count(c.Differences, "%d difference", "%d differences"), countCells(c.Checked), leftOut(c.LeftOut))}
	if c.coarsestBPS > fineRateBPS {
		said = append(said, language.Sprintf("Their rates have steps of up to %.9g kbit/s, which can hide a smaller difference.", c.coarsestBPS/1000))
	}
	if c.coarsestDB > fineSNRDB {
		said = append(said, language.Sprintf("Their SNRs have steps of %.9g dB, which can hide a smaller difference.", c.coarsestDB))
	}
	if !c.ReadingR9.IsZero() {
		said = append(said, language.Sprintf("The differences are only those of reading R9. Every cell agrees with %s.", c.ReadingR9))
	}
	return append(said, c.diagnosisLines()...)
}

func explainDifference(row Row) language.Text {
	both := theirsAndOurs(row)
	return language.Sprintf("! %s: ours %s, theirs %s", describe(row.Cell), both[1], both[0])
}

// theirsAndOurs writes a compared cell's two values, with ISDN's verdicts if those differ.
func theirsAndOurs(row Row) [2]language.Text {
	ours, _ := amounts(row.Victim, row.Value, row.Value)
	theirs := ""
	if row.Theirs != nil {
		theirs, _ = amounts(row.Victim, row.Theirs.Value, row.Theirs.Value)
	}
	if row.ValueDiffers {
		ours, theirs = amounts(row.Victim, row.Value, row.Theirs.Value)
	}
	if row.VerdictDiffers || row.Theirs == nil {
		return [2]language.Text{withVerdict(theirs, *row.TheirVerdict), withVerdict(ours, row.compatible())}
	}
	return [2]language.Text{language.Verbatim(theirs), language.Verbatim(ours)}
}

func withVerdict(snr string, compatible bool) language.Text {
	verdict := language.Sprintf("compatible")
	if !compatible {
		verdict = language.Sprintf("not compatible")
	}
	if snr == "" {
		return verdict
	}
	return language.Layout("%s (%s)", snr, verdict)
}
