package book

import (
	"fmt"
	"slices"
	"strings"

	"github.com/dslconform/dslconform/internal/calc"
	"github.com/dslconform/dslconform/internal/present/chart"
	"github.com/dslconform/dslconform/reference"
	"github.com/dslconform/dslconform/reference/ratetable"
)

// Table writes a compatibility table with its plots.
func Table(t *calc.Table) ([]byte, error) {
	charts := []chart.Chart{rateChart(t, reference.Downstream), rateChart(t, reference.Upstream), snrChart(t), spectraChart(t.Disturber)}
	return render("table.html", struct {
		*calc.Table
		Charts []chart.Chart
	}{t, slices.DeleteFunc(charts, func(c chart.Chart) bool { return len(c.Lines) == 0 })})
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
