package book

import (
	"fmt"
	"strings"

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

func lengthLine(t *calc.Table, line chart.Line, victim ratetable.Victim, direction reference.Direction, scale float64) []chart.Line {
	for _, row := range t.Rows {
		if row.Victim == victim && row.Direction == direction {
			line.Add(row.LengthM/1000, row.Value*scale)
		}
	}
	if len(line.Points) == 0 {
		return nil
	}
	return []chart.Line{line}
}

func rateChart(t *calc.Table, direction reference.Direction) chart.Chart {
	c := chart.Chart{Caption: fmt.Sprintf("The %s rate against length.", direction), XLabel: "length, km", YLabel: "rate, kbit/s", FromZero: true}
	if direction == reference.Upstream {
		c.Caption += " G.992.1 and G.992.2 coincide."
	}
	for i, victim := range ratetable.Victims()[1:] {
		label := strings.ToUpper(strings.NewReplacer("-", " ", "g", "g.").Replace(string(victim)))
		c.Lines = append(c.Lines, lengthLine(t, chart.Line{Label: label, Colour: i % 3, Dashes: i / 3}, victim, direction, 1e-3)...)
	}
	return c
}

func snrChart(t *calc.Table) chart.Chart {
	c := chart.Chart{Caption: "ISDN's SNR against length.", XLabel: "length, km", YLabel: "SNR, dB"}
	for i, direction := range []reference.Direction{reference.Downstream, reference.Upstream} {
		c.Lines = append(c.Lines, lengthLine(t, chart.Line{Label: string(direction), Colour: i, Dashes: i}, ratetable.ISDN, direction, 1)...)
	}
	if len(c.Lines) > 0 {
		needed := chart.Line{Label: fmt.Sprint("needed, ", reference.ISDNRequiredSNRDB, " dB"), Colour: 2, Dashes: 2}
		needed.Add(t.Rows[0].LengthM/1000, reference.ISDNRequiredSNRDB)
		needed.Add(t.Rows[len(t.Rows)-1].LengthM/1000, reference.ISDNRequiredSNRDB)
		c.Lines = append(c.Lines, needed)
	}
	return c
}

func spectraChart(d reference.Disturber) chart.Chart {
	c := chart.Chart{Caption: "The disturber's spectra, as used.", XLabel: "frequency, kHz", YLabel: "spectrum, dBm/Hz"}
	for i, curve := range []reference.Curve{d.Downstream, d.Upstream} {
		line := chart.Line{Label: []string{"downstream", "upstream"}[i], Colour: i, Dashes: i}
		for tone, wPerHz := range curve.Values {
			// Nothing under the background matters, and a null would squash the rest.
			line.Add(float64(tone)*curve.StepHz/1000, max(reference.ToDBm(wPerHz), -140))
		}
		c.Lines = append(c.Lines, line)
	}
	return c
}
