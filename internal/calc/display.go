package calc

import (
	"fmt"
	"strings"

	"github.com/dslconform/dslconform/reference"
	"github.com/dslconform/dslconform/reference/ratetable"
)

// Block is one direction of a table, laid out for people.
type Block struct {
	Title   string
	Headers [][]string // two rows
	Rows    [][]string // each cell ends in its marks
}

var annexHeaders = map[reference.Annex]string{reference.AnnexA: "A", reference.AnnexCDBM: "C DBM", reference.AnnexCFBM: "C FBM"}

// Blocks lays the table out, with a row for each length.
func (t *Table) Blocks() []Block {
	var blocks []Block
	for _, direction := range t.grid.directions {
		block := Block{
			Title:   fmt.Sprintf("%s%s: rates in kbit/s", strings.ToUpper(string(direction[:1])), direction[1:]),
			Headers: [][]string{{"length"}, {"km"}},
		}
		for _, victim := range t.grid.victims {
			system, annex := victim.ADSL()
			under := annexHeaders[annex]
			if victim == ratetable.ISDN {
				under = "SNR, dB"
				block.Title += fmt.Sprintf("; ISDN is ok from %v dB", reference.ISDNRequiredSNRDB)
			}
			block.Headers[0], block.Headers[1] = append(block.Headers[0], strings.ReplaceAll(strings.ToUpper(string(system)), "G", "G.")), append(block.Headers[1], under)
		}
		for _, row := range t.Rows {
			if row.Direction != direction {
				continue
			}
			if row.Victim == t.grid.victims[0] {
				block.Rows = append(block.Rows, []string{kilometres(row.LengthM)})
			}
			last := &block.Rows[len(block.Rows)-1]
			*last = append(*last, t.cellText(row))
		}
		blocks = append(blocks, block)
	}
	return blocks
}

func kilometres(lengthM float64) string {
	if int(lengthM)%10 == 0 && lengthM == float64(int(lengthM)) {
		return fmt.Sprintf("%.2f", lengthM/1000)
	}
	return fmt.Sprintf("%.9g", lengthM/1000)
}

func (t *Table) cellText(row Row) string {
	var cell string
	switch _, annex := row.Victim.ADSL(); {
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
		cell += "*"
	}
	if row.Differs() {
		cell += "!"
	}
	return cell
}

// aligned writes rows right-aligned in columns. Marks hang to the right.
func aligned(rows [][]string) string {
	var widths []int
	split := func(cell string) (body, marks string) {
		body = strings.TrimRight(cell, "*!")
		return body, cell[len(body):]
	}
	for _, row := range rows {
		for column, cell := range row {
			if column == len(widths) {
				widths = append(widths, 0)
			}
			body, _ := split(cell)
			widths[column] = max(widths[column], len(body))
		}
	}
	var out strings.Builder
	for _, row := range rows {
		line := ""
		for column, cell := range row {
			body, marks := split(cell)
			line += fmt.Sprintf("%*s%-3s", widths[column], body, marks)
		}
		out.WriteString(strings.TrimRight(line, " ") + "\n")
	}
	return out.String()
}
