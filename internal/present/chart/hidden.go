package chart

import (
	"math"
	"slices"

	"gonum.org/v1/plot/plotter"

	"github.com/dslconform/dslconform/internal/files/language"
)

// cover is where a line coincides with one that is drawn later.
type cover struct {
	by          language.Text
	first, last int // indices of the points
	isWhole     bool
	fromX, toX  float64
}

func (c cover) points() int {
	return c.last - c.first + 1
}

// Overlaps says which lines cannot be seen because others lie on them, or is empty. It
// compares lines that have the same x values, whose unit is xUnit.
func (c Chart) Overlaps(xUnit string) language.Text {
	low, high := c.extent()
	within := (high.Y - low.Y) * lineWidth / plotHeight / 2 // half the width of a line
	var covers []cover
	hidden := map[cover][]language.Text{}
	for i, line := range c.Lines {
		longest, found := longestCover(line, c.Lines[i+1:], within)
		if !found {
			continue
		}
		longest.isWhole = longest.points() == len(line.Points)
		longest.fromX, longest.toX = line.Points[longest.first].X, line.Points[longest.last].X
		if hidden[longest] == nil {
			covers = append(covers, longest)
		}
		hidden[longest] = append(hidden[longest], line.Label)
	}
	var sentences []language.Text
	for _, over := range covers {
		names := language.List(append(hidden[over], over.by))
		sentence := language.Sprintf("The curves for %s overlap from %.6g to %.6g %s.", names, over.fromX, over.toX, xUnit)
		if over.isWhole {
			sentence = language.Sprintf("The curves for %s overlap.", names)
		}
		sentences = append(sentences, sentence)
	}
	return language.Sentences(sentences...)
}

// longestCover finds the longest stretch of a line that one later line covers. A mere crossing is none.
func longestCover(line Line, later []Line, within float64) (longest cover, found bool) {
	const shortestShare = 0.1
	fewestPoints := max(int(shortestShare*float64(len(line.Points))), 3)
	fewestPoints = min(fewestPoints, len(line.Points))
	for _, over := range slices.Backward(later) { // of equal covers, the top one is seen
		bothAreLines := line.Marker == NoMarker && over.Marker == NoMarker
		if !bothAreLines || !slices.EqualFunc(line.Points, over.Points, sameX) {
			continue
		}
		stretch := cover{by: over.Label}
		for i, point := range line.Points {
			if math.Abs(point.Y-over.Points[i].Y) > within {
				stretch.first = i + 1
				continue
			}
			stretch.last = i
			isLongest := !found || stretch.points() > longest.points()
			if isLongest && stretch.points() >= fewestPoints {
				longest, found = stretch, true
			}
		}
	}
	return longest, found
}

func sameX(a, b plotter.XY) bool {
	return a.X == b.X
}
