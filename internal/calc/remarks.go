package calc

import (
	"slices"
	"strconv"
	"strings"

	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/reference/ratetable"
)

// Remarks are all the words that go with the cells.
func (t *Table) Remarks() []language.Text {
	return slices.Concat(t.Conclusion(), t.closingLines())
}

// closingLines go under the cells.
func (t *Table) closingLines() []language.Text {
	return slices.Concat(t.shortfalls(), t.Differences(), t.Notes())
}

// shortfalls list the chosen placement's first shortfalls, and count them all.
func (t *Table) shortfalls() []language.Text {
	c := t.Criteria
	if c == nil {
		return nil
	}
	lines := t.listFirst(func(row Row) bool { return row.Short }, explainShortfall)
	return append(lines, language.Sprintf("Criteria: %s (*) in %s%s.",
		language.Count(c.Shortfalls, "%d shortfall", "%d shortfalls"), countCells(c.Checked), leftOut(c.LeftOut)))
}

// Differences are the result of the comparison, if there is one.
func (t *Table) Differences() []language.Text {
	switch {
	case t.Parties != nil:
		return t.Parties.lines()
	case t.Comparison != nil:
		return append(t.listFirst(Row.Differs, explainDifference), t.Comparison.summary()...)
	}
	return nil
}

// listFirst explains the first few of the marked rows.
func (t *Table) listFirst(marked func(Row) bool, explain func(Row) language.Text) []language.Text {
	var lines []language.Text
	for _, row := range t.Rows {
		if marked(row) && len(lines) <= mostListed {
			lines = append(lines, explain(row))
		}
	}
	return firstOf(lines)
}

const mostListed = 10

func firstOf(lines []language.Text) []language.Text {
	if len(lines) <= mostListed {
		return lines
	}
	return append(lines[:mostListed], indented(language.Sprintf("The others are marked in the table.")))
}

func explainShortfall(row Row) language.Text {
	gets, needs := amounts(row.Victim, row.Value, *row.Required)
	return language.Sprintf("* %s: %s, and %s is required", describe(row.Cell), gets, needs)
}

// amounts writes two SNRs or rates of a victim with their unit: to 0.01 dB or 0.1 kbit/s, as
// the table does, and with more digits only if they would look equal.
func amounts(victim ratetable.Victim, first, second float64) (string, string) {
	const mostDecimals = 6
	unit, perUnit, decimals := " kbit/s", 1000.0, 1
	if victim == ratetable.ISDN {
		unit, perUnit, decimals = " dB", 1, 2
	}
	write := func(value float64) string {
		return strings.TrimSuffix(strconv.FormatFloat(value/perUnit, 'f', decimals, 64), ".0") + unit
	}
	for first != second && write(first) == write(second) && decimals < mostDecimals {
		decimals++
	}
	return write(first), write(second)
}
