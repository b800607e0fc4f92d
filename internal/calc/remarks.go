package calc

import (
	"fmt"

	"github.com/dslconform/dslconform/reference/ratetable"
)

// Remarks list the first shortfalls and differences, sum them up, and end with the notes.
func (t *Table) Remarks() []string {
	var lines []string
	if t.Criteria != nil {
		lines = append(lines, t.listFirst(func(row Row) bool { return row.Short }, explainShortfall)...)
		lines = append(lines, t.Criteria.summary()...)
	}
	if t.Comparison != nil {
		lines = append(lines, t.comparisonLines()...)
	}
	return append(lines, t.Notes()...)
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
