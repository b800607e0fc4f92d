package breakpoints

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/dslconform/dslconform/internal/files/lazy"
	"github.com/dslconform/dslconform/internal/files/table"
)

const none = -1

// series is one curve that a table offers.
type series struct {
	*layout
	axis
	column    int
	endColumn int // of the level at a band's upper edge, or none
	rows      []table.Row
	group     string   // the direction that its rows have in a column of their own, if any
	sideNotes []string // the headers of the columns that hold no number
	label     string   // empty for a column with no header
	wasRead   bool
}

// axis is the columns of a table's frequencies.
type axis struct {
	frequency int
	upperEdge int // none unless frequency holds each band's lower edge
}

var (
	lowerWord = lazy.Compile(`(?i)(?:^|[^a-z])f?(?:from|start|begin|lower|low|lo|min|1)(?:$|[^a-z\d])|` +
		`下限|下端|開始|始点|から|以上|超`)
	upperWord = lazy.Compile(`(?i)(?:^|[^a-z])f?(?:to|stop|end|upper|high|hi|max|2)(?:$|[^a-z\d])|` +
		`上限|上端|終了|終点|まで|以下|未満`)
	startWord = lazy.Compile(`(?i)(?:^|[^a-z])(?:from|start|begin)(?:$|[^a-z])|開始|始点`)
	endWord   = lazy.Compile(`(?i)(?:^|[^a-z])(?:to|stop|end)(?:$|[^a-z])|終了|終点`)

	directionHeader = lazy.Compile(`(?i)^(?:dir\.?|direction|(?:伝送)?方向|向き|区分|[上下]り[/・]?[上下]り|[du]s/[du]s|)$`)
)

func (l *layout) headsFrequencies(column int) bool {
	own := l.headings.At(column).Own
	hasLevelUnit := slices.ContainsFunc(own, func(cell string) bool {
		return decibels.MatchString(cell) && !isFrequencyHeader(cell)
	})
	return column == l.Key || !hasLevelUnit && slices.ContainsFunc(own, isFrequencyHeader)
}

// series pairs each column of levels with its frequencies.
func (l *layout) series() []*series {
	numeric := l.ColumnsWith(isValue)
	axes, levels := l.sortColumns(slices.Sorted(maps.Keys(numeric)))
	if len(axes) == 0 {
		return nil
	}
	var sideNotes []string
	for column, heading := range l.headings {
		if !numeric[column] && len(sideNotes) < table.MostTitles {
			sideNotes = append(sideNotes, heading.Own...)
		}
	}
	groups := l.directionGroups(numeric)
	var all []*series
	for i := 0; i < len(levels) && len(all) <= mostSeries; i++ {
		s := series{layout: l, column: levels[i], endColumn: none, rows: l.Body, sideNotes: sideNotes}
		s.axis = l.axisOf(s.column, axes, levels)
		if s.upperEdge != none && i+1 < len(levels) && l.areEndsOfASlope(levels[i], levels[i+1]) {
			i++
			s.endColumn = levels[i]
		}
		if len(groups) == 0 || directionIn(l.headings.At(s.column).Text()) != neither {
			all = append(all, &s)
			continue
		}
		for _, name := range slices.Sorted(maps.Keys(groups)) {
			part := s
			part.group, part.rows = name, groups[name]
			all = append(all, &part)
		}
	}
	return all
}

func (l *layout) sortColumns(numeric []int) (axes []axis, levels []int) {
	for i := 0; i < len(numeric) && len(axes) <= mostSeries; i++ {
		column := numeric[i]
		if !l.headsFrequencies(column) {
			levels = append(levels, column)
			continue
		}
		found := axis{frequency: column, upperEdge: none}
		if i+1 < len(numeric) {
			found = l.axisFrom(column, numeric[i+1])
		}
		if found.upperEdge != none {
			i++
		}
		axes = append(axes, found)
	}
	return axes, levels
}

// axisFrom takes in the next column of numbers, if the two are the edges of bands.
func (l *layout) axisFrom(column, next int) axis {
	switch {
	case l.areEdges(column, next):
		return axis{frequency: column, upperEdge: next}
	case l.headsFrequencies(next) && l.areEdges(next, column):
		return axis{frequency: next, upperEdge: column}
	}
	return axis{frequency: column, upperEdge: none}
}

// areEdges reports whether two columns hold the lower and the upper edges of bands.
func (l *layout) areEdges(lower, upper int) bool {
	header := l.headings.At(upper).Text()
	saysUpper := upperWord.MatchString(header) && !decibels.MatchString(header)
	bothHeaded := l.headsFrequencies(upper)
	mayBeUpper := saysUpper || bothHeaded || len(l.headings.At(upper).Own) == 0
	if !mayBeUpper || l.directionOf(lower) != l.directionOf(upper) {
		return false
	}
	if saysUpper && lowerWord.MatchString(l.headings.At(lower).Text()) {
		return true
	}
	scale := 1.0
	lowerUnit, lowerKnown := hertzIn(l.headings.At(lower).Text())
	if upperUnit, known := hertzIn(header); known && lowerKnown {
		scale = upperUnit / lowerUnit
	}
	starts := map[float64]bool{}
	var ends []float64
	wider := 0
	const rowsSampled = 500
	for _, row := range l.Body[:min(len(l.Body), rowsSampled)] {
		if !isFrequency(row.Cell(lower)) || !isFrequency(row.Cell(upper)) {
			continue
		}
		from, to := table.Roughly(row.Cell(lower)), table.Roughly(row.Cell(upper))*scale
		starts[from], ends = true, append(ends, to)
		if to > 1.1*from { // and so not the same frequency in another unit
			wider++
		}
	}
	joined := len(slices.DeleteFunc(slices.Clone(ends), func(to float64) bool { return !starts[to] }))
	mostJoin := joined > 0 && 2*joined >= len(ends)
	mostAreWider := 2*wider > len(ends)
	return wider > 0 && mostJoin || bothHeaded && mostAreWider
}

func (l *layout) areEndsOfASlope(first, second int) bool {
	return startWord.MatchString(l.headings.At(first).Text()) && endWord.MatchString(l.headings.At(second).Text())
}

// axisOf is the nearest frequencies on a column's left, since tables are sometimes set side by side.
// They are on its right if each table ends with them, and anywhere if they alone name its direction.
func (l *layout) axisOf(column int, axes []axis, levels []int) axis {
	if direction := l.directionOf(column); direction != neither {
		named := slices.DeleteFunc(slices.Clone(axes), func(a axis) bool { return l.directionOf(a.frequency) != direction })
		if len(named) == 1 {
			return named[0]
		}
	}
	onTheLeft, _ := slices.BinarySearchFunc(axes, column, func(a axis, column int) int { return a.frequency - column })
	frequenciesComeLast := levels[0] < axes[0].frequency && levels[len(levels)-1] < axes[len(axes)-1].frequency
	if frequenciesComeLast {
		return axes[onTheLeft]
	}
	return axes[max(onTheLeft-1, 0)]
}

// directionGroups sorts the rows by a column that gives each one's direction. A blank there repeats the row above.
func (l *layout) directionGroups(numeric map[int]bool) map[string][]table.Row {
	for column, heading := range l.headings {
		first := l.Body[0].Cell(column)
		if first == "" || numeric[column] || !directionHeader.MatchString(heading.Text()) || !directionIn(first).isOne() {
			continue
		}
		groups := map[string][]table.Row{}
		nameOf := map[direction]string{}
		current := neither
		for _, row := range l.Body {
			if cell := row.Cell(column); cell != "" && isFrequency(row.Cell(l.Key)) || current == neither {
				current = directionIn(cell)
				if !current.isOne() {
					return nil
				}
				if nameOf[current] == "" {
					nameOf[current] = cell
				}
			}
			groups[nameOf[current]] = append(groups[nameOf[current]], row)
		}
		return groups
	}
	return nil
}

// labelApart names each series by its header, with more of what stands over it where two would be the same.
func labelApart(all []*series) {
	unclear := keep(all, func(s *series) bool { return s.headings.At(s.column).Whole() != "" })
	for _, s := range unclear {
		s.label = strings.TrimSpace(s.group + " " + s.headings.At(s.column).Text())
	}
	for _, longer := range []func(s *series) string{
		func(s *series) string { return s.group + " " + s.headings.At(s.column).Whole() },
		func(s *series) string { return strings.Join(s.titles[:min(len(s.titles), 1)], "") + " " + s.label },
		func(s *series) string { return s.Sheet.Name + " " + s.label },
		func(s *series) string { return fmt.Sprintf("%s #%d", s.label, slices.Index(all, s)+1) },
	} {
		longerOnes := map[string]map[string]bool{} // by the label that they share
		for _, s := range unclear {
			if longerOnes[s.label] == nil {
				longerOnes[s.label] = map[string]bool{}
			}
			longerOnes[s.label][longer(s)] = true
		}
		count := map[string]int{}
		for _, s := range unclear {
			if tellsApart := len(longerOnes[s.label]) > 1; tellsApart {
				s.label = strings.TrimSpace(longer(s))
			}
			count[s.label]++
		}
		unclear = keep(unclear, func(s *series) bool { return count[s.label] > 1 })
	}
}

// passOver counts a series as accounted for.
func (s *series) passOver() {
	for _, row := range s.Header {
		s.Sheet.PassOver(row, s.column)
	}
	for _, row := range s.rows {
		if row.Cell(s.column) == "" {
			continue
		}
		for _, column := range []int{s.frequency, s.upperEdge, s.column, s.endColumn} {
			s.Sheet.PassOver(row, column)
		}
	}
}

// isFull reports whether most rows have a number in the column, so that it looks like data.
func (s *series) isFull() bool {
	numbers := 0
	for _, row := range s.rows {
		if cell := row.Cell(s.column); table.HoldsNumber(cell) || isFormula(cell) {
			numbers++
		}
	}
	return numbers >= max(2, (len(s.rows)+1)/2)
}
