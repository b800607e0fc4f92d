// Package book writes pages for people: the clauses as a book, with or without
// a verdict, and a compatibility table with its plots. Each is one file that
// needs nothing else.
package book

import (
	"bytes"
	"embed"
	"html/template"

	"github.com/dslconform/dslconform/internal/files/text"
	"github.com/dslconform/dslconform/internal/present/language"
	"github.com/dslconform/dslconform/internal/present/report"
	"github.com/dslconform/dslconform/internal/verify"
)

//go:embed templates
var templates embed.FS

func render(name string, data any) ([]byte, error) {
	return renderIn(language.Language{}, name, data)
}

func renderIn(lang language.Language, name string, data any) ([]byte, error) {
	functions := template.FuncMap{
		"language": lang.Code,
		"english":  lang.IsEnglish,
		"say":      lang.Say,
		"sayf":     lang.Sayf,
		"prose":    prose,
		"unbroken": unbroken,
		"formula":  formula,
		"counts":   report.Counts,
		"failure":  report.Failure,
		"caveats":  report.Caveats,
		"count":    text.Count,
		"plain":    text.Plain,

		"diagnosisCharts":     diagnosisCharts,
		"observationsHeading": func() string { return verify.ObservationsHeading },
	}
	pages, err := template.New("").Funcs(functions).ParseFS(templates, "templates/*")
	if err != nil {
		return nil, err
	}
	var page bytes.Buffer
	err = pages.ExecuteTemplate(&page, name, data)
	return page.Bytes(), err
}
