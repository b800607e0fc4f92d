// Package chart draws line charts as SVG, to go inside a page.
package chart

import (
	"bytes"
	"html/template"
	"image/color"
	"math"
	"regexp"
	"strconv"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
	"gonum.org/v1/plot/vg/vgsvg"
)

// Chart is some lines on shared axes. Its labels go into the page as they are,
// so they must be ours and not a user's.
type Chart struct {
	Caption        string
	XLabel, YLabel string
	FromZero       bool
	Lines          []Line
}

// Line is one series. Points that are not finite are left out.
type Line struct {
	Label  string
	Points plotter.XYs
	// Colour and Dashes choose a style, each from 0 to 2.
	Colour, Dashes int
}

// Add adds a point.
func (l *Line) Add(x, y float64) {
	if !math.IsInf(y, 0) && !math.IsNaN(y) {
		l.Points = append(l.Points, plotter.XY{X: x, Y: y})
	}
}

// These differ in lightness too, so that they part in print and for colour-blind readers.
var (
	colours = []color.RGBA{{0, 76, 153, 255}, {213, 94, 0, 255}, {0, 158, 115, 255}}
	dashes  = [][]vg.Length{nil, {6, 3}, {2, 2}}
)

const (
	width, plotHeight = 360, 220
	legendRowHeight   = 14
	legendColumns     = 2
)

var beforeTheDrawing = regexp.MustCompile(`(?s)^.*?<svg width="[^"]*" height="[^"]*"`)

// SVG draws the chart. It scales to the width of whatever holds it.
func (c Chart) SVG() (template.HTML, error) {
	p := plot.New()
	p.X.Label.Text, p.Y.Label.Text = c.XLabel, c.YLabel
	p.X.Tick.Marker, p.Y.Tick.Marker = plot.TickerFunc(roundTicks), plot.TickerFunc(roundTicks)
	for _, axis := range []*plot.Axis{&p.X, &p.Y} {
		axis.Label.TextStyle.Font.Variant, axis.Tick.Label.Font.Variant = "Sans", "Sans"
	}
	grid := plotter.NewGrid()
	grid.Horizontal.Color, grid.Vertical.Color = color.Gray{225}, color.Gray{225}
	p.Add(grid)
	var legends [legendColumns]plot.Legend
	for i := range legends {
		legends[i] = plot.NewLegend()
		legends[i].Padding = 3
		legends[i].Top, legends[i].Left, legends[i].TextStyle.Font.Variant, legends[i].TextStyle.Font.Size = true, true, "Sans", 11
	}
	rows := (len(c.Lines) + legendColumns - 1) / legendColumns
	for i, series := range c.Lines {
		line, dots, err := plotter.NewLinePoints(series.Points)
		if err != nil {
			return "", err
		}
		line.Color, line.Dashes, line.Width = colours[series.Colour], dashes[series.Dashes], 1.5
		dots.Color, dots.Shape = line.Color, draw.CircleGlyph{}
		if p.Add(line); len(series.Points) == 1 {
			p.Add(dots)
		}
		legends[i/rows].Add(series.Label, line)
	}
	if c.FromZero {
		p.Y.Min = 0
	}
	legendHeight := vg.Length(rows*legendRowHeight + 4)
	svg := vgsvg.New(width, plotHeight+legendHeight)
	canvas := draw.New(svg)
	p.Draw(draw.Crop(canvas, 0, -10, legendHeight, -6))
	for i, legend := range legends {
		legend.Draw(draw.Crop(canvas, vg.Length(40+i*(width-40)/legendColumns), 0, 0, -plotHeight-4))
	}
	var out bytes.Buffer
	_, err := svg.WriteTo(&out)
	return template.HTML(beforeTheDrawing.ReplaceAllLiteral(out.Bytes(), []byte(`<svg role="img" aria-label="`+template.HTMLEscapeString(c.Caption)+`"`))), err
}

// roundTicks labels the multiples of a step of 1, 2 or 5, which gonum's own ticks often are not.
func roundTicks(low, high float64) []plot.Tick {
	const mostTicks = 8
	step := math.Pow10(int(math.Floor(math.Log10((high - low) / mostTicks))))
	for _, factor := range []float64{2, 2.5, 2} {
		if (high-low)/step > mostTicks {
			step *= factor
		}
	}
	var ticks []plot.Tick
	first := math.Ceil(low/step - 1e-9)
	for i := range mostTicks + 1 {
		if value := (first + float64(i)) * step; value <= high+step*1e-9 {
			ticks = append(ticks, plot.Tick{Value: value, Label: strconv.FormatFloat(value, 'g', 6, 64)})
		}
	}
	return ticks
}
