package book

import (
	"fmt"
	"strings"

	"github.com/dslconform/dslconform/internal/calc"
	"github.com/dslconform/dslconform/internal/present/chart"
	"github.com/dslconform/dslconform/reference"
	"github.com/dslconform/dslconform/reference/ratetable"
)

const (
	lengthAxisLabel = "length, km"
	rateAxisLabel   = "rate, kbit/s"
	snrAxisLabel    = "SNR, dB"
)

var tableDirections = []reference.Direction{reference.Downstream, reference.Upstream}

// victimLabel writes g992.1-c-dbm as G.992.1 C DBM.
func victimLabel(victim ratetable.Victim) string {
	return strings.ToUpper(strings.NewReplacer("-", " ", "g", "g.").Replace(string(victim)))
}

// addAtLength plots a cell's SNR in dB, or its rate in kbit/s, against kilometres.
func addAtLength(line *chart.Line, cell ratetable.Cell, value float64) {
	if cell.Victim != ratetable.ISDN {
		value /= 1000
	}
	line.Add(cell.LengthM/1000, value)
}

// addVictimLine adds one victim's line in one direction, if the rows have it.
func addVictimLine(c *chart.Chart, line chart.Line, rows []calc.Row, link calc.Link) {
	for _, row := range rows {
		if row.Link() == link {
			addAtLength(&line, row.Cell, row.Value)
		}
	}
	if len(line.Points) > 0 {
		c.Lines = append(c.Lines, line)
	}
}

func rateChart(t *calc.Table, direction reference.Direction) chart.Chart {
	c := chart.Chart{
		Caption:  fmt.Sprintf("The %s rate against length.", direction),
		XLabel:   lengthAxisLabel,
		YLabel:   rateAxisLabel,
		FromZero: true,
	}
	const annexes = 3 // each has a colour, and each system its dashes
	adslVictims := ratetable.Victims()[1:]
	for i, victim := range adslVictims {
		line := chart.Line{Label: victimLabel(victim), Colour: i % annexes, Dashes: i / annexes}
		addVictimLine(&c, line, t.Rows, calc.Link{Victim: victim, Direction: direction})
	}
	return c
}

func snrChart(t *calc.Table) chart.Chart {
	c := chart.Chart{Caption: "ISDN's SNR against length.", XLabel: lengthAxisLabel, YLabel: snrAxisLabel}
	for i, direction := range tableDirections {
		line := chart.Line{Label: string(direction), Colour: i, Dashes: i}
		addVictimLine(&c, line, t.Rows, calc.Link{Victim: ratetable.ISDN, Direction: direction})
	}
	if len(c.Lines) == 0 {
		return c
	}
	needed := chart.Line{Label: fmt.Sprintf("needed, %v dB", reference.ISDNRequiredSNRDB), Colour: 2, Dashes: 2}
	needed.Add(t.Rows[0].LengthM/1000, reference.ISDNRequiredSNRDB)
	needed.Add(t.Rows[len(t.Rows)-1].LengthM/1000, reference.ISDNRequiredSNRDB)
	c.Lines = append(c.Lines, needed)
	return c
}

func spectraChart(d reference.Disturber) chart.Chart {
	return chart.Chart{
		Caption: "The disturber's spectra, as used.",
		XLabel:  "frequency, kHz",
		YLabel:  "spectrum, dBm/Hz",
		Lines: []chart.Line{
			spectrumLine(chart.Line{Label: "downstream"}, d.Downstream),
			spectrumLine(chart.Line{Label: "upstream", Colour: 1, Dashes: 1}, d.Upstream),
		},
	}
}

func spectrumLine(line chart.Line, spectrum reference.Curve) chart.Line {
	const backgroundDBmPerHz = -140 // nothing under it matters, and a null would squash the rest
	for tone, wPerHz := range spectrum.Values {
		line.Add(float64(tone)*spectrum.StepHz/1000, max(reference.ToDBm(wPerHz), backgroundDBmPerHz))
	}
	return line
}

// notingHidden adds to the caption which curves hide others.
func notingHidden(c chart.Chart, xUnit string) chart.Chart {
	c.Caption = strings.TrimSpace(c.Caption + " " + c.Hidden(xUnit))
	return c
}
