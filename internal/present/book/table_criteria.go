package book

import (
	"reflect"
	"slices"

	"github.com/dslconform/dslconform/internal/calc"
	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/internal/present/chart"
	"github.com/dslconform/dslconform/reference/ratetable"
)

// criteriaCharts draws each victim that has criteria apart, since on one plot
// the criteria could not be told from the curves. Equal plots are drawn once.
func criteriaCharts(t *calc.Table) []chart.Chart {
	var charts []chart.Chart
	var names [][]language.Text // of each chart's victims
	for _, link := range checkedLinks(t) {
		c := criteriaChart(t, link)
		name := link.Text()
		equal := slices.IndexFunc(charts, func(earlier chart.Chart) bool { return reflect.DeepEqual(earlier, c) })
		if equal >= 0 {
			names[equal] = append(names[equal], name)
			continue
		}
		charts = append(charts, c)
		names = append(names, []language.Text{name})
	}
	for i := range charts {
		charts[i].Title = language.List(names[i])
		charts[i] = notingOverlaps(charts[i], "km")
	}
	return charts
}

// checkedLinks lists those that have criteria, starting with those that set a limit.
func checkedLinks(t *calc.Table) []calc.Link {
	var links []calc.Link
	add := func(link calc.Link) {
		if !slices.Contains(links, link) {
			links = append(links, link)
		}
	}
	for _, limit := range t.Limits {
		if limit.Victim != nil {
			add(calc.Link{Victim: *limit.Victim, Direction: *limit.Direction})
		}
	}
	for _, row := range t.Rows {
		if row.Required != nil {
			add(row.Link())
		}
	}
	return links
}

func criteriaChart(t *calc.Table, link calc.Link) chart.Chart {
	c := againstLength(link.Victim == ratetable.ISDN)
	for i, limit := range t.Limits {
		line := chart.Line{Label: calc.PlacementName(limit.Placement), Colour: i, Dashes: i}
		addVictimLine(&c, line, limit.Rows, link)
	}

	required := chart.Line{Label: language.Sprintf("criteria"), Marker: chart.Ring}
	short := chart.Line{Label: language.Sprintf("not met, %s", calc.PlacementName(t.ChosenLimit().Placement)), Marker: chart.Cross}
	for _, row := range t.Rows {
		if row.Link() != link || row.Required == nil {
			continue
		}
		addAtLength(&required, row.Cell, *row.Required)
		if row.Short {
			addAtLength(&short, row.Cell, row.Value)
		}
	}
	c.Lines = append(c.Lines, required)
	if len(short.Points) > 0 {
		c.Lines = append(c.Lines, short)
	}
	return c
}
