package calc

import (
	"fmt"
	"math"
	"slices"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/files/text"
	"github.com/dslconform/dslconform/reference/ratetable"
)

// Comparison is the result of holding a table against somebody else's.
type Comparison struct {
	Checked     int `json:"checked"`
	LeftOut     int `json:"left_out"`
	Differences int `json:"differences"`
	// ReadingR9 says how the other table was made, if that explains every difference.
	ReadingR9 string `json:"reading_r9,omitempty"`
}

type habits struct {
	pilot, round bool
	words        string
}

var allHabits = []habits{
	{false, false, "no pilot tone and no rounding"},
	{true, false, "a pilot tone (--pilot)"},
	{false, true, "rates rounded down to 32 kbit/s (--round-32k)"},
	{true, true, "a pilot tone, and rates rounded down to 32 kbit/s (--pilot --round-32k)"},
}

func modemHabits(pilot, round bool) habits {
	return allHabits[slices.IndexFunc(allHabits, func(h habits) bool { return h.pilot == pilot && h.round == round })]
}

func (t *Table) compare(theirs *figures) (*Comparison, error) {
	c := &Comparison{}
	for i := range t.Rows {
		row := &t.Rows[i]
		if figure, found := theirs.byCell[row.Cell]; found && !math.IsNaN(figure.value) {
			c.Checked++
			row.Theirs, row.Differs = &figure.value, !agrees(t.Study, row.Cell, row.Value, figure)
			if row.Differs {
				c.Differences++
			}
		}
	}
	c.LeftOut = len(theirs.byCell) - c.Checked
	for _, h := range allHabits {
		study := t.Study
		study.Pilot, study.RoundRates = h.pilot, h.round
		if c.Differences > 0 && c.ReadingR9 == "" && !slices.ContainsFunc(t.Rows, func(row Row) bool {
			if row.Theirs == nil || row.Victim == ratetable.ISDN {
				return row.Differs
			}
			value, _ := study.Value(row.Cell) // it was calculated once already
			return !agrees(study, row.Cell, value, theirs.byCell[row.Cell])
		}) {
			c.ReadingR9 = h.words
		}
	}
	return c, theirs.anyUsed(c.Checked)
}

// agrees allows for the digits that the other table shows and, for ISDN, for
// any lawful integration rule.
func agrees(study ratetable.Study, cell ratetable.Cell, ours float64, theirs figure) bool {
	distance := math.Abs(theirs.value - ours)
	if cell.Victim != ratetable.ISDN {
		return distance < theirs.lastDigit || golden.Tolerate(protocol.Field{}, ours, ours).Contains(theirs.value)
	}
	const coarsestDigitDB = 0.1 // a spreadsheet saves 30.0 as 30
	roundingDB := min(theirs.lastDigit, coarsestDigitDB) / 2
	if distance <= roundingDB {
		return true
	}
	d := study.Disturber
	lawful, err := golden.Accepts(protocol.Question{Op: "isdn_snr", In: protocol.Values{
		"direction": string(cell.Direction), "length_m": cell.LengthM, "npsl_db": study.NPSLDB, "fpsl_db": study.FPSLDB,
		"cable": study.Cable, "signal": study.ISDNSignal, "disturber.ohm": d.Ohm, "disturber.synchronous": d.Synchronous,
		"disturber.downstream": d.Downstream, "disturber.upstream": d.Upstream,
	}}, protocol.Values{"snr_db": theirs.value + math.Copysign(roundingDB, ours-theirs.value)})
	return lawful && err == nil
}

func (c *Comparison) summary() []string {
	lines := []string{fmt.Sprintf("Comparison: %s (!) in %s%s.", text.Count(c.Differences, "difference"), text.Count(c.Checked, "cell"), leftOut(c.LeftOut))}
	if c.ReadingR9 != "" {
		lines = append(lines, "The differences are only those of reading R9. Every cell agrees with", c.ReadingR9+".")
	}
	return lines
}
