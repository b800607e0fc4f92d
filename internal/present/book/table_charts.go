package book

import (
	"strings"

	"github.com/dslconform/dslconform/internal/calc"
	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/internal/present/chart"
	"github.com/dslconform/dslconform/reference"
	"github.com/dslconform/dslconform/reference/ratetable"
)

// againstLength is an empty chart of a victim's SNR or rate.
func againstLength(isISDN bool) chart.Chart {
	if isISDN {
		return chart.Chart{XLabel: language.Sprintf("length, km"), YLabel: language.Verbatim("SNR, dB")}
	}
	return chart.Chart{XLabel: language.Sprintf("length, km"), YLabel: language.Sprintf("rate, kbit/s"), FromZero: true}
}

var tableDirections = []reference.Direction{reference.Downstream, reference.Upstream}

// victimLabel is short enough for a legend, as G.992.1 C DBM.
func victimLabel(victim ratetable.Victim) language.Text {
	return language.Verbatim(strings.Replace(calc.VictimName(victim), " Annex", "", 1))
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
	c := againstLength(false)
	c.Title = language.Sprintf("The %s rate against length", language.Term(direction))
	const annexes = 3 // each has a colour, and each system its dashes
	adslVictims := ratetable.Victims()[1:]
	for i, victim := range adslVictims {
		line := chart.Line{Label: victimLabel(victim), Colour: i % annexes, Dashes: i / annexes}
		addVictimLine(&c, line, t.Rows, calc.Link{Victim: victim, Direction: direction})
	}
	return c
}

func snrChart(t *calc.Table) chart.Chart {
	c := againstLength(true)
	c.Title = language.Sprintf("ISDN's SNR against length")
	for i, direction := range tableDirections {
		line := chart.Line{Label: language.Term(direction), Colour: i, Dashes: i}
		addVictimLine(&c, line, t.Rows, calc.Link{Victim: ratetable.ISDN, Direction: direction})
	}
	if len(c.Lines) == 0 {
		return c
	}
	needed := chart.Line{Label: language.Sprintf("required, %v dB", reference.ISDNRequiredSNRDB), Colour: 2, Dashes: 2}
	needed.Add(t.Rows[0].LengthM/1000, reference.ISDNRequiredSNRDB)
	needed.Add(t.Rows[len(t.Rows)-1].LengthM/1000, reference.ISDNRequiredSNRDB)
	c.Lines = append(c.Lines, needed)
	return c
}

func spectraChart(d reference.Disturber) chart.Chart {
	return chart.Chart{
		Title:  language.Sprintf("The disturber's spectra, as used"),
		XLabel: language.Sprintf("frequency, kHz"),
		YLabel: language.Sprintf("spectrum, dBm/Hz"),
		Lines: []chart.Line{
			spectrumLine(chart.Line{Label: language.Sprintf("downstream")}, d.Downstream),
			spectrumLine(chart.Line{Label: language.Sprintf("upstream"), Colour: 1, Dashes: 1}, d.Upstream),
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

// notingOverlaps adds to the caption which curves lie on others.
func notingOverlaps(c chart.Chart, xUnit string) chart.Chart {
	c.Caption = language.Sentences(c.Caption, c.Overlaps(xUnit))
	return c
}
