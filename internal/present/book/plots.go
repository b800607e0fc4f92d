package book

import (
	"github.com/dslconform/dslconform/internal/calc"
	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/internal/present/chart"
	"github.com/dslconform/dslconform/reference"
	"github.com/dslconform/dslconform/reference/ratetable"
)

// clauseCharts draws, from the reference, the clauses that a plot explains.
func clauseCharts() (map[string][]chart.Chart, error) {
	besideISDN, err := usualTable("tcm-isdn")
	if err != nil {
		return nil, err
	}
	besideADSL, err := usualTable("g992.1")
	if err != nil {
		return nil, err
	}
	rate := rateChart(besideISDN, reference.Downstream)
	const caption = "The disturber is %s, with table 2's losses. The pe-0.4 cable and the spectra are unconfirmed."
	rate.Caption = language.Sprintf(caption, "TCM-ISDN")
	snr := snrChart(besideADSL)
	snr.Caption = language.Sprintf(caption, "G.992.1")
	return map[string][]chart.Chart{
		"1.1": {snr},
		"1.2": {filterChart()},
		"2.2": {crosstalkChart(besideISDN.Study)},
		"4.3": {staircaseChart()},
		"4.6": {rate},
	}, nil
}

func usualTable(disturber string) (*calc.Table, error) {
	return calc.Calculate(calc.Request{Disturber: disturber, Cable: "pe-0.4", Placement: string(reference.Unrestricted)})
}

// trace samples a formula. The inputs below are all in its domain.
func trace(line chart.Line, from, to float64, formula func(x float64) (float64, error)) chart.Line {
	const points = 200
	for i := range points + 1 {
		x := from + (to-from)*float64(i)/points
		if y, err := formula(x); err == nil {
			line.Add(x, y)
		}
	}
	return line
}

func filterChart() chart.Chart {
	const highestKHz = 400
	gain := func(fKHz float64) (float64, error) {
		return reference.Filter(1000*fKHz, reference.ISDNSymbolRateHz)
	}
	gainSquared := func(fKHz float64) (float64, error) {
		amplitude, err := gain(fKHz)
		return amplitude * amplitude, err
	}
	return chart.Chart{
		Title:   language.Sprintf("The filter for ISDN, and its square"),
		Caption: language.Sprintf("The square is the weight in both integrals."),
		XLabel:  language.Sprintf("frequency, kHz"),
		YLabel:  language.Sprintf("gain"),
		Lines: []chart.Line{
			trace(chart.Line{Label: language.Sprintf("filter")}, 0, highestKHz, gain),
			trace(chart.Line{Label: language.Sprintf("filter squared"), Colour: 1, Dashes: 1}, 0, highestKHz, gainSquared),
		},
	}
}

func crosstalkChart(study ratetable.Study) chart.Chart {
	const lowestKHz, highestKHz = 10, 1100
	coupling := func(fKHz float64) reference.Coupling {
		return reference.Coupling{PSDWPerHz: reference.FromDBm(-40), FHz: 1000 * fKHz, VictimOhm: 100, DisturberOhm: 100}
	}
	next := func(fKHz float64) (float64, error) {
		noise, err := reference.NEXT(coupling(fKHz), study.NPSLDB)
		return reference.ToDBm(noise), err
	}
	lines := []chart.Line{trace(chart.Line{Label: language.Verbatim("NEXT")}, lowestKHz, highestKHz, next)}
	for i, lengthM := range []float64{500, 2000} {
		fext := func(fKHz float64) (float64, error) {
			noise, err := reference.FEXT(coupling(fKHz), study.FPSLDB, study.Cable.At(1000*fKHz), lengthM)
			return reference.ToDBm(noise), err
		}
		line := chart.Line{Label: language.Layout("FEXT, %v km", lengthM/1000), Colour: i + 1, Dashes: i + 1}
		lines = append(lines, trace(line, lowestKHz, highestKHz, fext))
	}
	return chart.Chart{
		Title:   language.Sprintf("Crosstalk from a flat spectrum of -40 dBm/Hz"),
		Caption: language.Sprintf("The losses are table 2's. FEXT uses the pe-0.4 cable, which is unconfirmed."),
		XLabel:  language.Sprintf("frequency, kHz"),
		YLabel:  language.Sprintf("noise, dBm/Hz"),
		Lines:   lines,
	}
}

func staircaseChart() chart.Chart {
	load := chart.Line{Label: language.Sprintf("load")}
	capacity := chart.Line{Label: language.Sprintf("capacity"), Colour: 1, Dashes: 2}
	for whole := range 11 {
		bits, _ := reference.Truncate(float64(whole))
		load.Add(float64(whole), float64(bits))
		load.Add(float64(whole+1), float64(bits))
		capacity.Add(float64(whole), float64(whole))
	}
	return chart.Chart{
		Title:  language.Sprintf("A tone's load against its capacity"),
		XLabel: language.Sprintf("capacity, bits"),
		YLabel: language.Sprintf("load, bits"),
		Lines:  []chart.Line{load, capacity},
	}
}
