package book

import (
	"fmt"
	"slices"
	"strings"

	"github.com/dslconform/dslconform/internal/calc"
	"github.com/dslconform/dslconform/internal/present/chart"
	"github.com/dslconform/dslconform/internal/verify"
	"github.com/dslconform/dslconform/reference"
)

// tablePage is what table.html shows.
type tablePage struct {
	*calc.Table
	Version, Command       string
	Charts, CriteriaCharts []chart.Chart
	Results, Required      []pageBlock
	Curves                 [][]string
}

// pageBlock is a calc.Block whose marks are apart from its figures, so that the digits line up.
type pageBlock struct {
	Title   string
	Systems []spanningHeader
	Columns []string
	Rows    [][]pageCell
}

type spanningHeader struct {
	Text    string
	Columns int
}

type pageCell struct {
	Text, Marks string
	Failed      bool
}

// Table writes a compatibility table with its plots, and the command that made it.
func Table(t *calc.Table, command string) ([]byte, error) {
	charts := []chart.Chart{
		notingHidden(rateChart(t, reference.Downstream), "km"),
		notingHidden(rateChart(t, reference.Upstream), "km"),
		notingHidden(snrChart(t), "km"),
		notingHidden(spectraChart(t.Disturber), "kHz"),
	}
	isEmpty := func(c chart.Chart) bool { return len(c.Lines) == 0 }
	return render("table.html", tablePage{
		Table:          t,
		Version:        verify.Version,
		Command:        command,
		Charts:         slices.DeleteFunc(charts, isEmpty),
		CriteriaCharts: criteriaCharts(t),
		Results:        pageBlocks(t.Blocks()),
		Required:       pageBlocks(t.RequiredBlocks()),
		Curves:         curveRows(t),
	})
}

// LimitClass colours a limit green only if it needs no reservation.
func (tablePage) LimitClass(limit calc.Limit) string {
	switch {
	case limit.LimitM == nil:
		return "fails"
	case limit.HasReservations():
		return "partial"
	}
	return "conforms"
}

// pageLine is one of calc's lines of prose.
type pageLine string

// Continues reports whether the line belongs to the one above.
func (l pageLine) Continues() bool {
	return strings.HasPrefix(string(l), " ")
}

// Lines lets the template ask each line whether it continues.
func (tablePage) Lines(lines []string) []pageLine {
	var all []pageLine
	for _, line := range lines {
		all = append(all, pageLine(line))
	}
	return all
}

func pageBlocks(blocks []calc.Block) []pageBlock {
	var all []pageBlock
	for _, block := range blocks {
		laidOut := pageBlock{Title: block.Title, Systems: spanning(block.Headers[0]), Columns: block.Headers[1]}
		for _, row := range block.Rows {
			var cells []pageCell
			for _, cell := range row {
				body, marks := calc.SplitMarks(cell)
				cells = append(cells, pageCell{Text: body, Marks: marks, Failed: marks != "" || strings.HasSuffix(body, "no")})
			}
			laidOut.Rows = append(laidOut.Rows, cells)
		}
		all = append(all, laidOut)
	}
	return all
}

// spanning merges equal neighbours, which lets the table fit a phone.
func spanning(headers []string) []spanningHeader {
	var merged []spanningHeader
	for column, header := range headers {
		if column == 0 || header != headers[column-1] {
			merged = append(merged, spanningHeader{Text: header})
		}
		merged[len(merged)-1].Columns++
	}
	return merged
}

// curveRows gives the cable and the spectra on each tone, so that the page stands without the user's files.
func curveRows(t *calc.Table) [][]string {
	var rows [][]string
	for tone, dbPerKm := range t.Cable.Values {
		fHz := float64(tone) * t.Cable.StepHz
		rows = append(rows, []string{
			fmt.Sprintf("%.4f", fHz/1000),
			fmt.Sprintf("%.4f", dbPerKm),
			levelText(t.Disturber.Downstream.At(fHz)),
			levelText(t.Disturber.Upstream.At(fHz)),
		})
	}
	return rows
}

func levelText(wPerHz float64) string {
	if wPerHz == 0 {
		return "silent"
	}
	return fmt.Sprintf("%.4f", reference.ToDBm(wPerHz))
}
