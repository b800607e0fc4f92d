package book

import (
	"reflect"
	"slices"
	"strings"

	"github.com/dslconform/dslconform/internal/calc"
	"github.com/dslconform/dslconform/internal/present/chart"
	"github.com/dslconform/dslconform/reference/ratetable"
)

// criteriaCharts draws each victim that has criteria apart, since on one plot
// the criteria could not be told from the curves. Equal plots are drawn once.
func criteriaCharts(t *calc.Table) []chart.Chart {
	var charts []chart.Chart
	var names [][]string // of each chart's victims
	for _, link := range checkedLinks(t) {
		c := criteriaChart(t, link)
		name := victimLabel(link.Victim) + " " + string(link.Direction)
		equal := slices.IndexFunc(charts, func(earlier chart.Chart) bool { return reflect.DeepEqual(earlier, c) })
		if equal >= 0 {
			names[equal] = append(names[equal], name)
			continue
		}
		charts = append(charts, c)
		names = append(names, []string{name})
	}
	for i := range charts {
		charts[i].Caption = strings.Join(names[i], " and ") + "."
		charts[i] = notingHidden(charts[i], "km")
	}
	return charts
}

// checkedLinks lists those that have criteria, starting with those that end a limit.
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
	c := chart.Chart{XLabel: lengthAxisLabel, YLabel: rateAxisLabel, FromZero: true}
	if link.Victim == ratetable.ISDN {
		c = chart.Chart{XLabel: lengthAxisLabel, YLabel: snrAxisLabel}
	}
	for i, limit := range t.Limits {
		line := chart.Line{Label: string(limit.Placement), Colour: i, Dashes: i}
		addVictimLine(&c, line, limit.Rows, link)
	}

	required := chart.Line{Label: "criteria", Marker: chart.Ring}
	short := chart.Line{Label: "short, " + string(t.ChosenLimit().Placement), Marker: chart.Cross}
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
