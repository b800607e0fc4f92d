package working

import (
	"cmp"
	"slices"

	"github.com/dslconform/dslconform/internal/diagnose/lists"
	"github.com/dslconform/dslconform/reference"
)

// interpretation settles what a file leaves open, such as whether its SNR includes the gap.
type interpretation struct {
	habits  habits
	choices []int // for each column, the index of its meaning
}

// trial is a file that is judged under one interpretation.
type trial struct {
	subject
	interpretation
	series []*series // in the order of the calculation
	judged []*judgement
}

func (f *File) try(setting Setting, i interpretation, rows []*row) *trial {
	t := &trial{subject: newSubject(setting.Study, f.cell), interpretation: i}
	t.servesDBMToo = i.habits.loadsNEXT
	for k, c := range f.columns {
		t.series = append(t.series, &series{column: c, meaning: c.meanings[i.choices[k]], habits: i.habits})
	}
	if t.hasSpectra() {
		t.study.Disturber.Ohm, t.study.Disturber.Synchronous = setting.Ohm, setting.Synchronous
	}
	t.judged = t.judgeAll(inOrderOfCalculation(t.series), rows)
	return t
}

func (t *trial) has(quantities ...quantity) bool {
	return slices.ContainsFunc(t.series, func(s *series) bool { return slices.Contains(quantities, s.quantity) })
}

func (t *trial) hasSpectra() bool { return t.has(bothSpectra, nearSpectrum, farSpectrum) }

func (t *trial) failing() int {
	return len(lists.Keep(t.judged, func(j *judgement) bool { return j.differing > 0 }))
}

// isBetterThan wants more columns to agree. So an interpretation cannot win by leaving a wrong column unjudged,
// unless the later columns lose nothing by it.
func (t *trial) isBetterThan(other *trial) bool {
	return cmp.Or(
		cmp.Compare(len(t.judged)-t.failing(), len(other.judged)-other.failing()),
		cmp.Compare(other.failing(), t.failing()),
		cmp.Compare(other.differingRows(), t.differingRows())) > 0
}

func (t *trial) differingRows() int {
	rows := 0
	for _, j := range t.judged {
		rows += j.differing
	}
	return rows
}

// interpret starts from each header's likeliest meaning, and makes one change at a time while that helps.
func (f *File) interpret(setting Setting) *trial {
	some := spread(f.rows, mostRowsSampled)
	best := f.try(setting, interpretation{choices: make([]int, len(f.columns))}, some)
	for isImproved := true; isImproved; {
		isImproved = false
		for _, changed := range f.changesOf(best.interpretation) {
			if t := f.try(setting, changed, some); t.isBetterThan(best) {
				best, isImproved = t, true
				break
			}
		}
	}
	// Cut digits make every column vaguer, so they are assumed only if they explain every difference.
	cut := best.interpretation
	cut.habits.cutsDigits = true
	best = f.try(setting, best.interpretation, f.rows)
	if best.failing() > 0 {
		if t := f.try(setting, cut, f.rows); t.failing() == 0 {
			return t
		}
	}
	return best
}

// mostRowsSampled holds both of Annex C's bitmaps. It keeps the work on a fine grid in line with its rows.
const mostRowsSampled = 2 * int(1104e3/reference.ToneSpacingHz+1)

func (f *File) changesOf(i interpretation) []interpretation {
	var changes []interpretation
	for k, c := range f.columns {
		for choice := range c.meanings {
			if choice != i.choices[k] {
				changed := interpretation{habits: i.habits, choices: slices.Clone(i.choices)}
				changed.choices[k] = choice
				changes = append(changes, changed)
			}
		}
	}
	otherScale, timesStep, loadsNEXT := i, i, i
	otherScale.habits.otherScale = !i.habits.otherScale
	timesStep.habits.timesStep = !i.habits.timesStep
	loadsNEXT.habits.loadsNEXT = !i.habits.loadsNEXT
	return append(changes, otherScale, timesStep, loadsNEXT)
}

// spread takes evenly spaced items, at most so many.
func spread[T any](items []T, most int) []T {
	if len(items) <= most {
		return items
	}
	some := make([]T, most)
	for k := range some {
		some[k] = items[k*(len(items)-1)/(most-1)]
	}
	return some
}
