package book

import (
	"slices"

	"github.com/dslconform/dslconform/internal/calc"
	"github.com/dslconform/dslconform/internal/present/chart"
	"github.com/dslconform/dslconform/reference"
)

// tablePage is what table.html shows.
type tablePage struct {
	*calc.Table
	Charts []chart.Chart
}

// Table writes a compatibility table with its plots.
func Table(t *calc.Table) ([]byte, error) {
	charts := []chart.Chart{
		rateChart(t, reference.Downstream),
		rateChart(t, reference.Upstream),
		snrChart(t),
		spectraChart(t.Disturber),
	}
	isEmpty := func(c chart.Chart) bool { return len(c.Lines) == 0 }
	return render("table.html", tablePage{Table: t, Charts: slices.DeleteFunc(charts, isEmpty)})
}
