package calc

import (
	"fmt"
	"slices"

	"github.com/dslconform/dslconform/internal/files/text"
	"github.com/dslconform/dslconform/reference/ratetable"
)

// Remarks are all the words that go with the cells.
func (t *Table) Remarks() []string {
	return slices.Concat(t.Conclusion(), t.closingLines())
}

// closingLines go under the cells.
func (t *Table) closingLines() []string {
	return slices.Concat(t.Shortfalls(), t.Differences(), t.Notes())
}

// Shortfalls list the chosen placement's first shortfalls, and count them all.
func (t *Table) Shortfalls() []string {
	c := t.Criteria
	if c == nil {
		return nil
	}
	lines := t.listFirst(func(row Row) bool { return row.Short }, explainShortfall)
	return append(lines, fmt.Sprintf("Criteria: %s (*) in %s%s.",
		text.Count(c.Shortfalls, "shortfall"), text.Count(c.Checked, "cell"), leftOut(c.LeftOut)))
}

// Differences are the result of the comparison, if there is one.
func (t *Table) Differences() []string {
	if t.Comparison == nil {
		return nil
	}
	return t.comparisonLines()
}

// listFirst explains the first few of the marked rows.
func (t *Table) listFirst(marked func(Row) bool, explain func(Row) string) []string {
	const mostListed = 10
	var lines []string
	for _, row := range t.Rows {
		if !marked(row) {
			continue
		}
		if len(lines) == mostListed {
			return append(lines, "  ... --format csv lists the rest")
		}
		lines = append(lines, explain(row))
	}
	return lines
}

func explainShortfall(row Row) string {
	return fmt.Sprintf("* %s: %s, and %s is required",
		describe(row.Cell), amount(row.Victim, row.Value), amount(row.Victim, *row.Required))
}

// amount writes a victim's SNR or rate with its unit.
func amount(victim ratetable.Victim, value float64) string {
	if victim == ratetable.ISDN {
		return fmt.Sprintf("%.6g dB", value)
	}
	return fmt.Sprintf("%.7g kbit/s", value/1000)
}
