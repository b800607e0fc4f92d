package breakpoints

import (
	"cmp"
	"math"
	"slices"

	"github.com/dslconform/dslconform/internal/files/table"
)

type point struct {
	fHz, level float64
	row        table.Row
}

// points is breakpoints in order of frequency.
type points []point

// at takes the lower band's level at a step, since a band includes its upper edge.
// Outside the breakpoints the nearest is held.
func (p points) at(fHz float64) float64 {
	i, _ := slices.BinarySearchFunc(p, fHz, func(p point, fHz float64) int { return cmp.Compare(p.fHz, fHz) })
	if i == 0 || i == len(p) {
		return p[max(i-1, 0)].level
	}
	from, to := p[i-1], p[i]
	share := math.Log(fHz/from.fHz) / math.Log(to.fHz/from.fHz)
	if from.fHz == 0 {
		share = fHz / to.fHz // 0 Hz has no logarithm
	}
	return from.level + share*(to.level-from.level)
}

func (p points) spans() []Band { return []Band{{FromHz: p[0].fHz, ToHz: p[len(p)-1].fHz}} }

func (p points) corners() points { return p }

// falls reports whether the level is lower at the higher end. The rows may be in either order.
func (p points) falls() bool {
	last := len(p) - 1
	return last > 0 && (p[last].level-p[0].level)*(p[last].fHz-p[0].fHz) < 0
}

func (r *reader) joinPoints() (line, error) {
	all := r.points
	trend := 0.0 // the first change in frequency
	for i := 1; i < len(all); i++ {
		change := all[i].fHz - all[i-1].fHz
		if change*trend < 0 {
			return nil, r.Sheet.Errorf(all[i].row, r.frequency, "the frequency %.40s is out of order",
				all[i].row.Cell(r.frequency))
		}
		if trend == 0 {
			trend = change
		}
	}
	if trend < 0 {
		slices.Reverse(all)
	}
	return all, r.checkSteps(all, trend < 0)
}

// checkSteps refuses a repeated frequency whose rows cannot be taken as one step.
func (r *reader) checkSteps(all points, wereFalling bool) error {
	frequencies, steps := 0, 0
	var inDoubt []string
	for first, last := 0, 0; first < len(all); first = last + 1 {
		for last = first; last+1 < len(all) && all[last+1].fHz == all[first].fHz; last++ {
		}
		frequencies++
		below, above := all[first], all[last]
		for _, between := range all[first:last] {
			if between.level != below.level && between.level != above.level {
				return r.Sheet.Errorf(between.row, r.column, "%s has three levels, and a step has two",
					kilohertz(below.fHz))
			}
		}
		if below.level == above.level {
			continue
		}
		steps++
		if !wereFalling {
			continue
		}
		if !continuesItsNeighbours(all, first, last) {
			return r.Sheet.Errorf(above.row, r.frequency,
				"the frequencies fall, so the two rows of the step at %s could be in "+
					"either order; put the rows in order of rising frequency, with the lower band's level first",
				kilohertz(below.fHz))
		}
		inDoubt = append(inDoubt, kilohertz(below.fHz))
	}
	if steps == frequencies && steps > 1 {
		return r.Sheet.Errorf(all[1].row, r.frequency,
			"every frequency has two levels, as if two curves were mixed; give each its own column")
	}
	if inDoubt != nil {
		r.file.note(r.series,
			"the frequencies fall, so at each step of %.60q (%s) the first row was taken as the upper band's",
			r.label, table.ListOf(inDoubt))
	}
	return nil
}

// continuesItsNeighbours is for a table in falling order. Turned upside down, it has a step's rows reversed;
// sorted by a spreadsheet, it has not. The first holds if the step then ends or starts a flat band, and goes
// the way of the lines beside it. The second would make a sawtooth of that.
func continuesItsNeighbours(all points, first, last int) bool {
	step := all[last].level - all[first].level
	isFlat, turnsBack := false, false
	side := func(from, to int) {
		if from >= 0 && to < len(all) {
			change := all[to].level - all[from].level
			isFlat = isFlat || change == 0
			turnsBack = turnsBack || change*step < 0
		}
	}
	side(first-1, first)
	side(last, last+1)
	return isFlat && !turnsBack
}
