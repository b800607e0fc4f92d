package book

import (
	"slices"

	"github.com/dslconform/dslconform/internal/calc"
	"github.com/dslconform/dslconform/internal/calc/working"
	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/internal/present/chart"
	"github.com/dslconform/dslconform/internal/verify"
	"github.com/dslconform/dslconform/reference"
)

// workingPage is what working.html shows.
type workingPage struct {
	*calc.WorkingCheck
	Version, Command string
}

// Working writes the check of a working, with a plot of each column that differs.
func Working(w *calc.WorkingCheck, command string, lang language.Language) ([]byte, error) {
	return renderIn(lang, "working.html", workingPage{WorkingCheck: w, Version: verify.Version, Command: command})
}

func (workingPage) Mark(column working.Column) string           { return calc.Mark(column) }
func (workingPage) Outcome(column working.Column) language.Text { return calc.Outcome(column) }

// Charts draws each column that differs beside the values that its inputs give.
func (workingPage) Charts(party calc.CheckedWorking) []chart.Chart {
	var charts []chart.Chart
	for _, column := range party.Columns {
		for _, p := range column.Plots {
			if c := columnChart(column, p); len(c.Lines) > 0 {
				charts = append(charts, c)
			}
		}
	}
	return charts
}

func columnChart(column working.Column, p working.Plot) chart.Chart {
	c := chart.Chart{
		Title:  language.Sprintf("Column %s: %s", column.Letter, language.Commas([]language.Text{column.Quantity, p.Bitmap})),
		XLabel: language.Sprintf("frequency, kHz"),
		YLabel: language.Join([]language.Text{column.Quantity, language.Verbatim(p.Unit)}, ", "),
	}
	scale := func(value float64) float64 { return value }
	if p.IsLinearPower {
		scale, c.YLabel = reference.ToDB, language.Layout("10 log10 (%s)", c.YLabel)
	}
	right := chart.Line{Label: language.Sprintf("from its inputs")}
	theirs := chart.Line{Label: language.Sprintf("in the file"), Colour: 1, Dashes: 1}
	for i, fHz := range p.FHz {
		right.Add(fHz/1000, scale(p.Rights[i]))
		theirs.Add(fHz/1000, scale(p.Theirs[i]))
	}
	c.Lines = slices.DeleteFunc([]chart.Line{right, theirs}, func(line chart.Line) bool { return len(line.Points) == 0 })
	return c
}
