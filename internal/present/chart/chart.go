// Package chart draws line charts as SVG, to go inside a page.
package chart

import (
	"math"

	"gonum.org/v1/plot/plotter"

	"github.com/dslconform/dslconform/internal/files/language"
)

// Chart is some lines on shared axes. Its labels go into the page as they are,
// so they must be ours and not a user's.
type Chart struct {
	Title          language.Text
	Caption        language.Text // may be empty
	XLabel, YLabel language.Text
	FromZero       bool
	Lines          []Line
}

// Line is one series. Points that are not finite are left out.
type Line struct {
	Label  language.Text
	Points plotter.XYs
	// Colour and Dashes choose a style, each from 0 to 2.
	Colour, Dashes int
	// Marker, if there is one, is drawn at each point instead of a line.
	Marker Marker
}

// Marker is a symbol with a colour of its own.
type Marker int

// The markers.
const (
	NoMarker Marker = iota
	Ring
	Cross
)

// extent is the lowest and highest of the chart's values on each axis.
func (c Chart) extent() (low, high plotter.XY) {
	var all plotter.XYs
	for _, line := range c.Lines {
		all = append(all, line.Points...)
	}
	low.X, high.X, low.Y, high.Y = plotter.XYRange(all)
	if c.FromZero {
		low.Y = 0
	}
	return low, high
}

// Add adds a point.
func (l *Line) Add(x, y float64) {
	if !math.IsInf(y, 0) && !math.IsNaN(y) {
		l.Points = append(l.Points, plotter.XY{X: x, Y: y})
	}
}
