package book

import (
	"slices"

	"github.com/dslconform/dslconform/internal/calc"
	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/internal/present/chart"
	"github.com/dslconform/dslconform/internal/verify"
	"github.com/dslconform/dslconform/reference"
)

// tablePage is what table.html shows.
type tablePage struct {
	*calc.Table
	Version, Command       string
	Charts, CriteriaCharts []chart.Chart
	Placements             []pagePlacement
	Required               []pageBlock
}

type pagePlacement struct {
	calc.Limit
	Blocks []pageBlock
}

// pageBlock is a calc.Block whose equal headers are merged.
type pageBlock struct {
	Title   string
	Systems []spanningHeader
	Columns []string
	Rows    [][]calc.BlockCell
}

type spanningHeader struct {
	Text    string
	Columns int
}

// Table writes a compatibility table with its plots, and the command that made it.
func Table(t *calc.Table, command string, lang language.Language) ([]byte, error) {
	limits, err := t.EachPlacement()
	if err != nil {
		return nil, err
	}
	var placements []pagePlacement
	for _, limit := range limits {
		placements = append(placements, pagePlacement{Limit: limit, Blocks: pageBlocks(t.Blocks(limit.Rows, lang))})
	}
	charts := []chart.Chart{
		notingOverlaps(rateChart(t, reference.Downstream), "km"),
		notingOverlaps(rateChart(t, reference.Upstream), "km"),
		notingOverlaps(snrChart(t), "km"),
		notingOverlaps(spectraChart(t.Disturber), "kHz"),
	}
	isEmpty := func(c chart.Chart) bool { return len(c.Lines) == 0 }
	return renderIn(lang, "table.html", tablePage{
		Table:          t,
		Version:        verify.Version,
		Command:        command,
		Charts:         slices.DeleteFunc(charts, isEmpty),
		CriteriaCharts: criteriaCharts(t),
		Placements:     placements,
		Required:       pageBlocks(t.RequiredBlocks(lang)),
	})
}

// Agrees reports whether the table compared has no difference.
func (p tablePage) Agrees() bool { return !slices.ContainsFunc(p.Rows, calc.Row.Differs) }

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

func pageBlocks(blocks []calc.Block) []pageBlock {
	var all []pageBlock
	for _, block := range blocks {
		all = append(all, pageBlock{Title: block.Title, Systems: spanning(block.Headers[0]), Columns: block.Headers[1], Rows: block.Rows})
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
