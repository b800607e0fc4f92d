package working

import (
	"fmt"
	"math"
	"slices"

	"github.com/dslconform/dslconform/internal/files/language"
)

// difference says what is wrong with a column: where, by how much, and with an example.
// isConstantFactor is true if that is one factor on all of its rows.
func (s subject) difference(j *judgement) (says language.Text, isConstantFactor bool) {
	where, stretch := s.whereItDiffers(j.samples)
	pattern, isFactor := s.pattern(j, j.samples)
	isConstantFactor = isFactor
	switch {
	case !pattern.IsZero():
		where = language.Text{} // it holds on every row, and on some it is too small to show
	case len(stretch) < len(j.samples):
		pattern, _ = s.pattern(j, stretch)
	}
	if pattern.IsZero() {
		pattern = side(j)
	}
	return language.Layout("%s (%s)", language.Commas([]language.Text{where, pattern}), example(j)), isConstantFactor
}

// whereItDiffers also gives the rows from the first that differs to the last.
func (s subject) whereItDiffers(samples []sample) (language.Text, []sample) {
	from := slices.IndexFunc(samples, func(x sample) bool { return x.differs })
	to := len(samples) - 1
	for !samples[to].differs {
		to--
	}
	stretch := samples[from : to+1]
	first, last := stretch[0].row, stretch[len(stretch)-1].row
	switch {
	case len(stretch) == len(samples) || first.receiver != last.receiver:
		return language.Text{}, stretch
	case samples[0].row.receiver != samples[len(samples)-1].row.receiver:
		tones, _ := s.whereItDiffers(slices.DeleteFunc(slices.Clone(samples), func(x sample) bool { return x.row.receiver != first.receiver }))
		return language.Commas([]language.Text{language.Sprintf("only in the %s", bitmapName(first.receiver)), tones}), stretch
	case len(stretch) == 1:
		return language.Sprintf("only at %s", s.place(first)), stretch
	case to == len(samples)-1:
		return language.Sprintf("only from %s", s.place(first)), stretch
	case from == 0:
		return language.Sprintf("only up to %s", s.place(last)), stretch
	}
	return language.Sprintf("only from %s to %s", s.place(first), s.place(last)), stretch
}

// side says whether the differing figures are all too high, or all too low, as the file writes them.
func side(j *judgement) language.Text {
	var higher, lower int
	for _, x := range j.samples {
		switch theirs, right := j.asWritten(x.row, x.theirs.mid), j.asWritten(x.row, x.right.mid); {
		case x.differs && theirs > right:
			higher++
		case x.differs && theirs < right:
			lower++
		}
	}
	switch j.differing {
	case higher:
		return language.Sprintf("higher than its inputs give")
	case lower:
		return language.Sprintf("lower than its inputs give")
	}
	return language.Sprintf("not what its inputs give")
}

// example quotes the first cell that differs, with as many digits as show the difference.
func example(j *judgement) language.Text {
	const usualDigits, mostDigits = 4, 9
	x := j.samples[slices.IndexFunc(j.samples, func(x sample) bool { return x.differs })]
	theirs, right := j.cells[x.row.index].value, j.asWritten(x.row, x.right.mid)
	digits := usualDigits
	for digits < mostDigits && math.Abs(theirs-right) < math.Abs(right)*math.Pow10(2-digits) {
		digits++
	}
	shown := language.Layout("%.*g", digits, theirs)
	switch {
	case j.cells[x.row.index].isBlank:
		shown = language.Sprintf("empty")
	case math.IsNaN(theirs):
		shown = language.Verbatim(x.row.text(j.index))
	}
	return language.Sprintf("%s is %s, and should be %s", x.row.cellName(j.index), shown, fmt.Sprintf("%.*g", digits, right))
}
