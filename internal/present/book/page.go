// Package book writes pages for people: the clauses as a book, with or without
// a verdict, and a compatibility table with its plots. Each is one file that
// needs nothing else.
package book

import (
	"bytes"
	"embed"
	"fmt"
	"html/template"
	"strings"

	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/internal/files/text"
	"github.com/dslconform/dslconform/internal/present/chart"
	"github.com/dslconform/dslconform/internal/present/report"
	"github.com/dslconform/dslconform/internal/verify"
)

//go:embed templates
var templates embed.FS

func renderIn(lang language.Language, name string, data any) ([]byte, error) {
	functions := template.FuncMap{
		"language":  lang.Code,
		"english":   lang.IsEnglish,
		"say":       func(english any) string { return say(lang, english) },
		"sayf":      lang.Sayf,
		"svg":       func(c chart.Chart) (template.HTML, error) { return c.SVG(lang) },
		"continues": continues,
		"prose":     prose,
		"unbroken":  unbroken,
		"formula":   formula,
		"counts":    report.Counts,
		"failure":   func(f verify.Failure) string { return report.Failure(f, lang) },
		"meaning":   report.Meaning,
		"caveats":   report.Caveats,
		"count":     text.Count,
		"plain":     text.Plain,

		"diagnosisCharts":     diagnosisCharts,
		"observationsHeading": verify.ObservationsHeading,
		"alternativesHeading": verify.AlternativesHeading,
	}
	pages, err := template.New("").Funcs(functions).ParseFS(templates, "templates/*")
	if err != nil {
		return nil, err
	}
	var page bytes.Buffer
	err = pages.ExecuteTemplate(&page, name, data)
	return page.Bytes(), err
}

// say lets a template translate a Text, and its own or a feature's prose, in the same way.
func say(lang language.Language, english any) string {
	if worded, isWorded := english.(language.Worded); isWorded {
		return worded.Text().In(lang)
	}
	return lang.Say(fmt.Sprint(english))
}

// continues reports whether one of calc's lines belongs to the one above, which its indent shows.
func continues(line language.Text) bool { return strings.HasPrefix(line.String(), " ") }
