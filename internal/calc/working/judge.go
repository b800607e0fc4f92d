package working

import (
	"cmp"
	"math"
	"slices"
)

// sample is one figure of a column, beside the value that its inputs give.
type sample struct {
	row           *row
	theirs, right span
	differs       bool
}

// judgement is one column held against its inputs.
type judgement struct {
	*series
	samples   []sample
	differing int
	sources   []*series  // the columns that it could take its inputs from
	taken     []*series  // those that it did
	absent    []quantity // what had to be calculated on the way
}

// judgeAll judges each column from those before it. The columns are in the order of the calculation.
func (s subject) judgeAll(all []*series, rows []*row) []*judgement {
	var judged []*judgement
	var wrong []*series
	for i, column := range all {
		if !s.judges(column.quantity) {
			continue
		}
		j := s.judge(column, all[:i], rows)
		for _, unused := range possiblyUnused(all[:i], wrong) {
			if j.differing == 0 {
				break
			}
			sources := slices.DeleteFunc(slices.Clone(all[:i]), func(s *series) bool { return slices.Contains(unused, s) })
			if other := s.judge(column, sources, rows); other.differing == 0 && len(other.samples) > 0 {
				j = other
			}
		}
		if j.differing > 0 {
			wrong = append(wrong, column)
		}
		if len(j.samples) > 0 {
			judged = append(judged, j)
		}
	}
	return judged
}

// judges is false for the inputs, and for ISDN's frequencies, which are the user's choice.
func (s subject) judges(q quantity) bool { return q.isJudged() && (q != frequency || !s.isISDN()) }

// possiblyUnused lists sets of columns that later ones may not be calculated from. A column can be only for display,
// as an SNR in dB often is. A slip in it must not mark the columns after it too.
func possiblyUnused(earlier, wrong []*series) [][]*series {
	var sets [][]*series
	for i, s := range earlier {
		repeats := slices.ContainsFunc(earlier[:i], func(other *series) bool { return other.quantity == s.quantity })
		if repeats || slices.Contains(wrong, s) {
			sets = append(sets, []*series{s})
		}
	}
	if len(wrong) > 1 {
		sets = append(sets, wrong)
	}
	return sets
}

func (s subject) judge(column *series, sources []*series, rows []*row) *judgement {
	j := &judgement{series: column, sources: sources}
	c := &calculation{subject: s, sources: sources}
	for _, r := range rows {
		theirs, found := column.at(r)
		isOfTheOtherBitmap := column.receiver != "" && r.receiver != "" && column.receiver != r.receiver
		if !found || !s.uses(r) || isOfTheOtherBitmap {
			continue
		}
		right := c.on(r, column.receiver).value(column.quantity)
		if column.quantity == partlyTruncated {
			right = right.through(column.rules.apply)
		}
		if !right.isKnown() {
			continue // an earlier column is marked for it
		}
		differs := !column.agrees(theirs, right)
		j.samples = append(j.samples, sample{row: r, theirs: theirs, right: right, differs: differs})
		if differs {
			j.differing++
		}
	}
	j.taken, j.absent = c.taken, c.absent
	return j
}

// standsForZero is −200 dBm/Hz. Zero has no value in dB, so a working shows such a level, a lower one, or an error.
const standsForZero = 1e-23

func (s *series) agrees(theirs, right span) bool {
	switch {
	case s.unit.InDecibels && right.low == 0 && theirs.low <= standsForZero:
		return true
	case !theirs.isKnown():
		return false
	case s.holdsWholeBits() && theirs.mid != math.Floor(theirs.mid):
		return false
	case s.quantity == bits && theirs.mid == 1: // it lies between the two loads of a tone on the edge
		return false
	}
	return theirs.overlaps(right.toSixDigits())
}

func inOrderOfCalculation(all []*series) []*series {
	slices.SortStableFunc(all, func(a, b *series) int { return cmp.Compare(a.quantity, b.quantity) })
	return all
}
