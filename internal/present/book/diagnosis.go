package book

import (
	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/internal/present/chart"
	"github.com/dslconform/dslconform/internal/verify"
)

// diagnosisCharts draws the formula that was measured beside the method's, if that helps.
func diagnosisCharts(d verify.Diagnosis) []chart.Chart {
	if d.Plot == nil {
		return nil
	}
	method := chart.Line{Label: language.Sprintf("the method")}
	yours := chart.Line{Label: language.Sprintf("yours, as measured"), Colour: 1, Dashes: 1}
	for i, x := range d.Plot.X {
		method.Add(x, d.Plot.Method[i])
		yours.Add(x, d.Plot.Yours[i])
	}
	return []chart.Chart{{
		Title:  d.Plot.Caption,
		XLabel: d.Plot.XLabel,
		YLabel: d.Plot.YLabel,
		Lines:  []chart.Line{method, yours},
	}}
}
