package chart

import (
	"bytes"
	"html/template"
	"image/color"
	"regexp"
	"slices"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
	"gonum.org/v1/plot/vg/vgsvg"

	"github.com/dslconform/dslconform/internal/files/language"
)

// These differ in lightness too, so that they part in print and for colour-blind readers.
var (
	colours = []color.RGBA{
		{R: 0, G: 76, B: 153, A: 255},
		{R: 213, G: 94, B: 0, A: 255},
		{R: 0, G: 158, B: 115, A: 255},
	}
	dashes     = [][]vg.Length{nil, {6, 3}, {2, 2}}
	gridColour = color.Gray{Y: 225}
	markers    = map[Marker]draw.GlyphStyle{
		Ring:  {Shape: draw.RingGlyph{}, Radius: 3.5, Color: color.Black},
		Cross: {Shape: boldCross{}, Radius: 2.5, Color: color.RGBA{R: 190, G: 20, B: 20, A: 255}},
	}
)

// Sizes are in points.
const (
	width       = 360
	plotHeight  = 220
	rightMargin = 10
	topMargin   = 6
	lineWidth   = 1.5

	legendColumns   = 2
	legendIndent    = 40
	legendGap       = 4 // under the plot
	legendRowHeight = 14
	legendPadding   = 3
	legendFontSize  = 11

	fontVariant = "Sans"
)

// fixedSize matches gonum's prologue, up to the end of the size that it gives the drawing.
var fixedSize = regexp.MustCompile(`(?s)^.*?<svg width="[^"]*" height="[^"]*"`)

// SVG draws the chart. It scales to the width of whatever holds it.
func (c Chart) SVG(lang language.Language) (template.HTML, error) {
	p := c.axes(lang)
	legends := newLegends()
	legendRows := (len(c.Lines) + legendColumns - 1) / legendColumns
	for i, line := range c.Lines {
		sample, err := c.addLine(p, line)
		if err != nil {
			return "", err
		}
		legends[i/legendRows].Add(line.Label.In(lang), sample)
	}
	if c.FromZero {
		p.Y.Min = 0
	}

	legendHeight := vg.Length(legendRows*legendRowHeight + legendGap)
	svg := vgsvg.New(width, plotHeight+legendHeight)
	canvas := draw.New(svg)
	p.Draw(draw.Crop(canvas, 0, -rightMargin, legendHeight, -topMargin))
	for column, legend := range legends {
		left := vg.Length(legendIndent + column*(width-legendIndent)/legendColumns)
		legend.Draw(draw.Crop(canvas, left, 0, 0, -plotHeight-legendGap))
	}

	var out bytes.Buffer
	if _, err := svg.WriteTo(&out); err != nil {
		return "", err
	}
	opening := `<svg role="img" aria-label="` + template.HTMLEscapeString(c.Title.In(lang)) + `"`
	return template.HTML(fixedSize.ReplaceAllLiteralString(out.String(), opening)), nil
}

func (c Chart) axes(lang language.Language) *plot.Plot {
	p := plot.New()
	p.X.Label.Text = c.XLabel.In(lang)
	p.Y.Label.Text = c.YLabel.In(lang)
	for _, axis := range []*plot.Axis{&p.X, &p.Y} {
		axis.Tick.Marker = plot.TickerFunc(roundTicks)
		axis.Tick.Label.Font.Variant = fontVariant
		axis.Label.TextStyle.Font.Variant = fontVariant
	}
	grid := plotter.NewGrid()
	grid.Horizontal.Color = gridColour
	grid.Vertical.Color = gridColour
	p.Add(grid)
	return p
}

// newLegends makes a legend for each column, since gonum's has only one.
func newLegends() []plot.Legend {
	legend := plot.NewLegend()
	legend.Top = true
	legend.Left = true
	legend.Padding = legendPadding
	legend.TextStyle.Font.Variant = fontVariant
	legend.TextStyle.Font.Size = legendFontSize
	return slices.Repeat([]plot.Legend{legend}, legendColumns)
}

// addLine draws a line, and returns its sample for the legend.
func (c Chart) addLine(p *plot.Plot, l Line) (plot.Thumbnailer, error) {
	if l.Marker != NoMarker {
		return c.addMarkers(p, l)
	}
	line, dots, err := plotter.NewLinePoints(l.Points)
	if err != nil {
		return nil, err
	}
	line.Color = colours[l.Colour]
	line.Dashes = dashes[l.Dashes]
	line.Width = lineWidth
	p.Add(line)
	if len(l.Points) == 1 {
		dots.Color = line.Color
		dots.Shape = draw.CircleGlyph{}
		p.Add(dots)
	}
	return line, nil
}

// addMarkers passes over a marker that would lie on the one before it.
func (c Chart) addMarkers(p *plot.Plot, l Line) (plot.Thumbnailer, error) {
	const mostMarkers = 100
	low, high := c.extent()
	var apart plotter.XYs
	for _, point := range l.Points {
		if len(apart) == 0 || point.X-apart[len(apart)-1].X >= (high.X-low.X)/mostMarkers {
			apart = append(apart, point)
		}
	}
	scatter, err := plotter.NewScatter(apart)
	if err != nil {
		return nil, err
	}
	scatter.GlyphStyle = markers[l.Marker]
	p.Add(scatter)
	return scatter, nil
}

// boldCross is as thick as a line. Gonum's own cross is lost against one.
type boldCross struct{}

func (boldCross) DrawGlyph(c *draw.Canvas, style draw.GlyphStyle, at vg.Point) {
	stroke := draw.LineStyle{Color: style.Color, Width: lineWidth}
	r := style.Radius
	c.StrokeLine2(stroke, at.X-r, at.Y-r, at.X+r, at.Y+r)
	c.StrokeLine2(stroke, at.X-r, at.Y+r, at.X+r, at.Y-r)
}
