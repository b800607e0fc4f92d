package calc

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/dslconform/dslconform/reference"
	"github.com/dslconform/dslconform/reference/ratetable"
)

const (
	shortMark   = "*"
	differsMark = "!"
	ratesTitle  = ": rates in kbit/s"
)

// Block is one direction of a table, laid out for people.
type Block struct {
	Title   string
	Headers [][]string // two rows
	Rows    [][]string // each cell ends in its marks
}

var (
	directionTitles = map[reference.Direction]string{reference.Downstream: "Downstream", reference.Upstream: "Upstream"}
	annexHeaders    = map[reference.Annex]string{
		reference.AnnexA:    "A",
		reference.AnnexCDBM: "C DBM",
		reference.AnnexCFBM: "C FBM",
	}
)

// Blocks lays the table out, with a row for each length.
func (t *Table) Blocks() []Block {
	var blocks []Block
	for _, direction := range t.grid.directions {
		title := directionTitles[direction] + ratesTitle
		if slices.Contains(t.grid.victims, ratetable.ISDN) {
			title += "; ISDN is ok from " + isdnLimit
		}
		blocks = append(blocks, Block{Title: title, Headers: t.headers(), Rows: t.layOut(direction, t.cellText)})
	}
	return blocks
}

// RequiredBlocks lays out the criteria as Blocks does the results. A dash marks a cell that has none.
func (t *Table) RequiredBlocks() []Block {
	if t.Criteria == nil {
		return nil
	}
	var blocks []Block
	for _, direction := range t.grid.directions {
		title := directionTitles[direction] + ": required rates in kbit/s"
		blocks = append(blocks, Block{Title: title, Headers: t.headers(), Rows: t.layOut(direction, requiredText)})
	}
	return blocks
}

func requiredText(row Row) string {
	switch {
	case row.Required == nil:
		return "–"
	case row.Victim == ratetable.ISDN:
		return fmt.Sprintf("%.2f", *row.Required)
	}
	return fmt.Sprintf("%.1f", *row.Required/1000)
}

func (t *Table) headers() [][]string {
	upper := []string{"length"}
	lower := []string{"km"}
	for _, victim := range t.grid.victims {
		system, under := headerOf(victim)
		upper = append(upper, system)
		lower = append(lower, under)
	}
	return [][]string{upper, lower}
}

func headerOf(victim ratetable.Victim) (upper, lower string) {
	if victim == ratetable.ISDN {
		return "ISDN", "SNR, dB"
	}
	system, annex := victim.ADSL()
	return strings.Replace(string(system), "g", "G.", 1), annexHeaders[annex]
}

// layOut gives one direction a line for each length: the length, and then each victim's text.
func (t *Table) layOut(direction reference.Direction, textOf func(Row) string) [][]string {
	var lines [][]string
	for _, row := range t.Rows {
		if row.Direction != direction {
			continue
		}
		if row.Victim == t.grid.victims[0] {
			lines = append(lines, []string{lengthText(row.LengthM)})
		}
		last := len(lines) - 1
		lines[last] = append(lines[last], textOf(row))
	}
	return lines
}

// lengthText gives kilometres two decimals, or as many as they need.
func lengthText(lengthM float64) string {
	if math.Mod(lengthM, 10) == 0 {
		return fmt.Sprintf("%.2f", lengthM/1000)
	}
	return fmt.Sprintf("%.9g", lengthM/1000)
}

func (t *Table) cellText(row Row) string {
	_, annex := row.Victim.ADSL()
	var cell string
	switch {
	case row.Victim == ratetable.ISDN && row.compatible():
		cell = fmt.Sprintf("%.2f ok", row.Value)
	case row.Victim == ratetable.ISDN:
		cell = fmt.Sprintf("%.2f no", row.Value)
	case annex == reference.AnnexA || t.RoundRates:
		cell = fmt.Sprintf("%.0f", row.Value/1000)
	default:
		cell = fmt.Sprintf("%.1f", row.Value/1000)
	}
	if row.Short {
		cell += shortMark
	}
	if row.Differs() {
		cell += differsMark
	}
	return cell
}

// aligned writes rows of one width right-aligned in columns. Marks hang to the right.
func aligned(rows [][]string) string {
	widths := make([]int, len(rows[0]))
	for _, row := range rows {
		for column, cell := range row {
			body, _ := SplitMarks(cell)
			widths[column] = max(widths[column], len(body))
		}
	}
	var out strings.Builder
	for _, row := range rows {
		line := ""
		for column, cell := range row {
			body, marks := SplitMarks(cell)
			line += fmt.Sprintf("%*s%-3s", widths[column], body, marks)
		}
		out.WriteString(strings.TrimRight(line, " ") + "\n")
	}
	return out.String()
}

// SplitMarks parts a cell of a Block from the marks at its end.
func SplitMarks(cell string) (body, marks string) {
	body = strings.TrimRight(cell, shortMark+differsMark)
	return body, cell[len(body):]
}
