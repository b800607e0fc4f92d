// Package book writes pages for people: the clauses as a book, with or without
// a verdict, and a compatibility table with its plots. Each is one file that
// needs nothing else.
package book

import (
	"bytes"
	"embed"
	"html/template"
	"strings"

	"github.com/dslconform/dslconform/internal/files/text"
	"github.com/dslconform/dslconform/internal/present/report"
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
