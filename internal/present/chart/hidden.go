package chart

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"gonum.org/v1/plot/plotter"
)

// cover is where a line coincides with one that is drawn later.
type cover struct {
	by          string
	first, last int    // indices of the points
	where       string // in words; empty for the whole line
}

func (c cover) points() int {
	return c.last - c.first + 1
}

// Hidden says which lines hide others, or is empty if none does. It
// compares lines that have the same x values, whose unit is xUnit.
func (c Chart) Hidden(xUnit string) string {
	low, high := c.extent()
	within := (high.Y - low.Y) * lineWidth / plotHeight / 2 // half the width of a line
	var covers []cover
	hidden := map[cover][]string{}
	for i, line := range c.Lines {
		longest, found := longestCover(line, c.Lines[i+1:], within)
		if !found {
			continue
		}
		if longest.points() < len(line.Points) {
			from, to := line.Points[longest.first].X, line.Points[longest.last].X
			longest.where = fmt.Sprintf(" from %.6g to %.6g %s", from, to, xUnit)
		}
		if hidden[longest] == nil {
			covers = append(covers, longest)
		}
		hidden[longest] = append(hidden[longest], line.Label)
	}
	if len(covers) == 0 {
		return ""
	}
	var clauses []string
	for _, over := range covers {
		clauses = append(clauses, over.by+" hides "+strings.Join(hidden[over], ", ")+over.where)
	}
	return "Curves coincide: " + strings.Join(clauses, "; ") + "."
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
