package calc

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/internal/files/text"
	"github.com/dslconform/dslconform/reference"
	"github.com/dslconform/dslconform/reference/ratetable"
)

const (
	shortMark   = "*"
	differsMark = "!"
)

// Block is one direction of a table, laid out for people.
type Block struct {
	Title   string
	Headers [][]string // two rows
	Rows    [][]BlockCell
}

// BlockCell is a figure, and the marks that stand beside it.
type BlockCell struct {
	Text, Marks string
	Failed      bool
}

var (
	directionTitles = map[reference.Direction]language.Format{reference.Downstream: "Downstream", reference.Upstream: "Upstream"}
	annexHeaders    = map[reference.Annex]string{
		reference.AnnexA:    "A",
		reference.AnnexCDBM: "C DBM",
		reference.AnnexCFBM: "C FBM",
	}
)

func ratesTitle(direction reference.Direction) language.Text {
	return language.Sprintf("%s: rates in kbit/s", language.Sprintf(directionTitles[direction]))
}

// Blocks lays out the table's rows, or another placement's, with a line for each length.
func (t *Table) Blocks(rows []Row, lang language.Language) []Block {
	var blocks []Block
	for _, direction := range t.grid.directions {
		title := ratesTitle(direction)
		if slices.Contains(t.grid.victims, ratetable.ISDN) {
			title = language.Sprintf("%s; ISDN is ok at %s or more", title, isdnLimit)
		}
		cells := t.layOut(rows, direction, func(row Row) BlockCell { return t.resultCell(row, lang) })
		blocks = append(blocks, Block{Title: title.In(lang), Headers: t.headers(lang), Rows: cells})
	}
	return blocks
}

// RequiredBlocks lays out the criteria as Blocks does the results. A dash marks a cell that has none.
func (t *Table) RequiredBlocks(lang language.Language) []Block {
	if t.Criteria == nil {
		return nil
	}
	var blocks []Block
	for _, direction := range t.grid.directions {
		title := lang.Sayf("%s: required rates in kbit/s", language.Sprintf(directionTitles[direction]))
		blocks = append(blocks, Block{Title: title, Headers: t.headers(lang), Rows: t.layOut(t.Rows, direction, requiredCell)})
	}
	return blocks
}

func requiredCell(row Row) BlockCell {
	switch {
	case row.Required == nil:
		return BlockCell{Text: "–"}
	case row.Victim == ratetable.ISDN:
		return BlockCell{Text: fmt.Sprintf("%.2f", *row.Required)}
	}
	return BlockCell{Text: fmt.Sprintf("%.1f", *row.Required/1000)}
}

func (t *Table) headers(lang language.Language) [][]string {
	upper := []string{lang.Sayf("length")}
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

// layOut gives one direction a line for each length: the length, and then each victim's cell.
func (t *Table) layOut(rows []Row, direction reference.Direction, cellOf func(Row) BlockCell) [][]BlockCell {
	var lines [][]BlockCell
	for _, row := range rows {
		if row.Direction != direction {
			continue
		}
		if row.Victim == t.grid.victims[0] {
			lines = append(lines, []BlockCell{{Text: lengthText(row.LengthM)}})
		}
		last := len(lines) - 1
		lines[last] = append(lines[last], cellOf(row))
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

func (t *Table) resultCell(row Row, lang language.Language) BlockCell {
	_, annex := row.Victim.ADSL()
	cell := BlockCell{Failed: row.Short || row.Differs() || row.isdnFails()}
	switch {
	case row.Victim == ratetable.ISDN && row.compatible():
		cell.Text = lang.Sayf("%.2f ok", row.Value)
	case row.Victim == ratetable.ISDN:
		cell.Text = lang.Sayf("%.2f no", row.Value)
	case annex == reference.AnnexA || t.RoundRates:
		cell.Text = fmt.Sprintf("%.0f", row.Value/1000)
	default:
		cell.Text = fmt.Sprintf("%.1f", row.Value/1000)
	}
	if row.Short {
		cell.Marks += shortMark
	}
	if row.Differs() {
		cell.Marks += differsMark
	}
	return cell
}

func (b Block) text() string {
	rows := slices.Clone(b.Headers)
	for _, row := range b.Rows {
		var cells []string
		for _, cell := range row {
			cells = append(cells, cell.Text+cell.Marks)
		}
		rows = append(rows, cells)
	}
	return b.Title + "\n" + aligned(rows)
}

// aligned writes rows of one width right-aligned in columns. Marks hang to the right.
func aligned(rows [][]string) string {
	widths := make([]int, len(rows[0]))
	for _, row := range rows {
		for column, cell := range row {
			body, _ := splitMarks(cell)
			widths[column] = max(widths[column], text.Width(body))
		}
	}
	var out strings.Builder
	for _, row := range rows {
		line := ""
		for column, cell := range row {
			body, marks := splitMarks(cell)
			line += strings.Repeat(" ", widths[column]-text.Width(body)) + fmt.Sprintf("%s%-3s", body, marks)
		}
		out.WriteString(strings.TrimRight(line, " ") + "\n")
	}
	return out.String()
}

// splitMarks parts a cell from the marks at its end.
func splitMarks(cell string) (body, marks string) {
	body = strings.TrimRight(cell, shortMark+differsMark)
	return body, cell[len(body):]
}
