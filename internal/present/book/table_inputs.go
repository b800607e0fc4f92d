package book

import (
	"fmt"
	"math"
	"slices"

	"github.com/dslconform/dslconform/internal/calc"
	"github.com/dslconform/dslconform/internal/calc/breakpoints"
	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/reference"
)

const (
	// mostBreakpoints is a value for each tone. An instrument's trace can have thousands, which nobody would read.
	mostBreakpoints = 260
	// rowsInAStrip keeps a strip under a third of a page. Strips stand side by side.
	rowsInAStrip = 20
)

// pageCurve is a curve of the user's, cut into strips of a frequency in kHz and a level.
type pageCurve struct {
	calc.FileCurve
	Strips [][][2]string // none if there are too many breakpoints
}

// Breakpoints gives the user's curves as they were read.
func (p tablePage) Breakpoints() []pageCurve {
	var curves []pageCurve
	for _, curve := range p.FileCurves {
		laidOut := pageCurve{FileCurve: curve}
		if len(curve.Points) <= mostBreakpoints {
			laidOut.Strips = slices.Collect(slices.Chunk(breakpointRows(curve.Points), rowsInAStrip))
		}
		curves = append(curves, laidOut)
	}
	return curves
}

func breakpointRows(points []breakpoints.Breakpoint) [][2]string {
	var rows [][2]string
	for _, point := range points {
		level := "–"
		if !math.IsInf(point.Level, 0) && !math.IsNaN(point.Level) {
			level = fmt.Sprintf("%.6g", point.Level)
		}
		rows = append(rows, [2]string{fmt.Sprintf("%.10g", point.FHz/1000), level})
	}
	return rows
}

// Tones gives the cable and the spectra on each tone, as they were used.
func (p tablePage) Tones() [][]language.Text {
	var rows [][]language.Text
	for tone, dbPerKm := range p.Cable.Values {
		fHz := float64(tone) * p.Cable.StepHz
		rows = append(rows, []language.Text{
			language.Layout("%.4f", fHz/1000),
			language.Layout("%.4f", dbPerKm),
			levelText(p.Disturber.Downstream.At(fHz)),
			levelText(p.Disturber.Upstream.At(fHz)),
		})
	}
	return rows
}

func levelText(wPerHz float64) language.Text {
	if wPerHz == 0 {
		return language.Sprintf("no signal")
	}
	return language.Layout("%.4f", reference.ToDBm(wPerHz))
}
