// Package book writes pages for people: the clauses as a book, with or without
// a verdict, and a compatibility table with its plots. Each is one file that
// needs nothing else.
package book

import (
	"bytes"
	"embed"
	"html/template"
	"slices"
	"strings"

	"github.com/dslconform/dslconform/internal/calc"
	"github.com/dslconform/dslconform/internal/files/text"
	"github.com/dslconform/dslconform/internal/present/chart"
	"github.com/dslconform/dslconform/internal/present/report"
	"github.com/dslconform/dslconform/reference"
)

//go:embed templates
var templates embed.FS

func render(name string, data any) ([]byte, error) {
	pages, err := template.New("").Funcs(template.FuncMap{
		"counts": report.Counts, "clauseResult": report.Clause, "failure": report.Failure, "evidence": report.Diagnosis,
		"caveats": report.Caveats, "count": text.Count, "plain": text.Plain,
		"marked": func(cell string) bool { return strings.ContainsAny(cell, "*!") || strings.Contains(cell, "no") },
	}).ParseFS(templates, "templates/*")
	if err != nil {
		return nil, err
	}
	var page bytes.Buffer
	err = pages.ExecuteTemplate(&page, name, data)
	return page.Bytes(), err
}

// Table writes a compatibility table with its plots.
func Table(t *calc.Table) ([]byte, error) {
	charts := []chart.Chart{rateChart(t, reference.Downstream), rateChart(t, reference.Upstream), snrChart(t), spectraChart(t.Disturber)}
	return render("table.html", struct {
		*calc.Table
		Charts []chart.Chart
	}{t, slices.DeleteFunc(charts, func(c chart.Chart) bool { return len(c.Lines) == 0 })})
}
