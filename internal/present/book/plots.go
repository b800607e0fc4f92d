package book

import (
	"fmt"

	"github.com/dslconform/dslconform/internal/calc"
	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/internal/present/chart"
	"github.com/dslconform/dslconform/reference"
	"github.com/dslconform/dslconform/reference/ratetable"
)

// clauseCharts draws, from the reference, the clauses that a plot explains.
func clauseCharts(lang language.Language) (map[string][]chart.Chart, error) {
	besideISDN, err := usualTable("tcm-isdn")
	if err != nil {
		return nil, err
	}
	besideADSL, err := usualTable("g992.1")
	if err != nil {
		return nil, err
	}
	rate := rateChart(besideISDN, reference.Downstream)
	rate.Caption = "The downstream rate against length, beside TCM-ISDN, with table 2's losses. " +
		"The pe-0.4 cable and the spectra are unconfirmed."
	snr := snrChart(besideADSL)
	snr.Caption = "ISDN's SNR against length, beside G.992.1, with table 2's losses. " +
		"The pe-0.4 cable and the spectra are unconfirmed."
	return map[string][]chart.Chart{
		"1.1": {translated(snr, lang)},
		"1.2": {translated(filterChart(), lang)},
		"2.2": {translated(crosstalkChart(besideISDN.Study), lang)},
		"4.3": {translated(staircaseChart(), lang)},
		"4.6": {translated(rate, lang)},
	}, nil
}

func usualTable(disturber string) (*calc.Table, error) {
	return calc.Calculate(calc.Request{Disturber: disturber, Cable: "pe-0.4", Placement: string(reference.Unrestricted)})
}

func translated(c chart.Chart, lang language.Language) chart.Chart {
	c.Caption = lang.Say(c.Caption)
	c.XLabel = lang.Say(c.XLabel)
	c.YLabel = lang.Say(c.YLabel)
	for i, line := range c.Lines {
		c.Lines[i].Label = lang.Say(line.Label)
	}
	return c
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
		Caption: "The filter for ISDN, and its square, which weighs the integrals.",
		XLabel:  "frequency, kHz",
		YLabel:  "gain",
		Lines: []chart.Line{
			trace(chart.Line{Label: "filter"}, 0, highestKHz, gain),
			trace(chart.Line{Label: "filter squared", Colour: 1, Dashes: 1}, 0, highestKHz, gainSquared),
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
	lines := []chart.Line{trace(chart.Line{Label: "NEXT"}, lowestKHz, highestKHz, next)}
	for i, lengthM := range []float64{500, 2000} {
		fext := func(fKHz float64) (float64, error) {
			noise, err := reference.FEXT(coupling(fKHz), study.FPSLDB, study.Cable.At(1000*fKHz), lengthM)
			return reference.ToDBm(noise), err
		}
		line := chart.Line{Label: fmt.Sprintf("FEXT, %v km", lengthM/1000), Colour: i + 1, Dashes: i + 1}
		lines = append(lines, trace(line, lowestKHz, highestKHz, fext))
	}
	return chart.Chart{
		Caption: "Crosstalk from a flat -40 dBm/Hz, with table 2's losses. FEXT uses the pe-0.4 cable, which is unconfirmed.",
		XLabel:  "frequency, kHz",
		YLabel:  "noise, dBm/Hz",
		Lines:   lines,
	}
}

func staircaseChart() chart.Chart {
	load := chart.Line{Label: "load"}
	capacity := chart.Line{Label: "capacity", Colour: 1, Dashes: 2}
	for whole := range 11 {
		bits, _ := reference.Truncate(float64(whole))
		load.Add(float64(whole), float64(bits))
		load.Add(float64(whole+1), float64(bits))
		capacity.Add(float64(whole), float64(whole))
	}
	return chart.Chart{
		Caption: "A tone's load against its capacity.",
		XLabel:  "capacity, bits",
		YLabel:  "load, bits",
		Lines:   []chart.Line{load, capacity},
	}
}
