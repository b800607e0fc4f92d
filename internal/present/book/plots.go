package book

import (
	"fmt"

	"github.com/dslconform/dslconform/internal/calc"
	"github.com/dslconform/dslconform/internal/present/chart"
	"github.com/dslconform/dslconform/reference"
	"github.com/dslconform/dslconform/reference/ratetable"
)

// clauseCharts draws, from the reference, the clauses that a plot explains.
func clauseCharts() (map[string][]chart.Chart, error) {
	usual := calc.Request{Disturber: "tcm-isdn", Cable: "pe-0.4", Placement: string(reference.Unrestricted)}
	rates, err := calc.Calculate(usual)
	if err != nil {
		return nil, err
	}
	usual.Disturber = "g992.1"
	snrs, err := calc.Calculate(usual)
	if err != nil {
		return nil, err
	}
	rate, snr := rateChart(rates, reference.Downstream), snrChart(snrs)
	rate.Caption += " The disturber is TCM-ISDN. " + rates.Notice()
	snr.Caption += " The disturber is G.992.1. " + snrs.Notice()
	return map[string][]chart.Chart{
		"1.1": {snr}, "1.2": {filterChart()}, "2.2": {crosstalkChart(rates.Study)}, "4.3": {staircaseChart()}, "4.6": {rate},
	}, nil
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
	gain := func(fKHz float64) (float64, error) { return reference.Filter(1000*fKHz, reference.ISDNSymbolRateHz) }
	return chart.Chart{Caption: "The filter for ISDN, and its square, which weighs the integrals.", XLabel: "frequency, kHz", YLabel: "gain", Lines: []chart.Line{
		trace(chart.Line{Label: "filter"}, 0, 400, gain),
		trace(chart.Line{Label: "filter squared", Colour: 1, Dashes: 1}, 0, 400, func(fKHz float64) (float64, error) {
			amplitude, err := gain(fKHz)
			return amplitude * amplitude, err
		}),
	}}
}

func crosstalkChart(study ratetable.Study) chart.Chart {
	coupling := func(fKHz float64) reference.Coupling {
		return reference.Coupling{PSDWPerHz: reference.FromDBm(-40), FHz: 1000 * fKHz, VictimOhm: 100, DisturberOhm: 100}
	}
	lines := []chart.Line{trace(chart.Line{Label: "NEXT"}, 10, 1100, func(fKHz float64) (float64, error) {
		noise, err := reference.NEXT(coupling(fKHz), study.NPSLDB)
		return reference.ToDBm(noise), err
	})}
	for i, lengthM := range []float64{500, 2000} {
		line := chart.Line{Label: fmt.Sprintf("FEXT, %v km", lengthM/1000), Colour: i + 1, Dashes: i + 1}
		lines = append(lines, trace(line, 10, 1100, func(fKHz float64) (float64, error) {
			noise, err := reference.FEXT(coupling(fKHz), study.FPSLDB, study.Cable.At(1000*fKHz), lengthM)
			return reference.ToDBm(noise), err
		}))
	}
	return chart.Chart{
		Caption: "Crosstalk from a flat -40 dBm/Hz, with table 2's losses. FEXT uses the pe-0.4 cable, which is unconfirmed.",
		XLabel:  "frequency, kHz", YLabel: "noise, dBm/Hz", Lines: lines,
	}
}

func staircaseChart() chart.Chart {
	load, capacity := chart.Line{Label: "load"}, chart.Line{Label: "capacity", Colour: 1, Dashes: 2}
	for whole := range 11 {
		bits, _ := reference.Truncate(float64(whole))
		load.Add(float64(whole), float64(bits))
		load.Add(float64(whole+1), float64(bits))
		capacity.Add(float64(whole), float64(whole))
	}
	return chart.Chart{Caption: "A tone's load against its capacity.", XLabel: "capacity, bits", YLabel: "load, bits", Lines: []chart.Line{load, capacity}}
}
