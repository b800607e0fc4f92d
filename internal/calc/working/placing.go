package working

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/dslconform/dslconform/internal/files/table"
	"github.com/dslconform/dslconform/reference"
)

// placeRows gives each row its tone and its frequency, and sorts the rows by them.
func (f *File) placeRows(s subject, blocks []*table.Block) error {
	f.dropCounters(s)
	key := cmp.Or(f.first(tone), f.first(frequency))
	if key == nil {
		return table.AboutLayout(blocks[0].Errorf(blocks[0].Key, "this is no column of tones or frequencies"))
	}
	for _, r := range f.rows {
		written := key.cells[r.index]
		isAFraction := key.holds(tone) && written.value != math.Floor(written.value)
		if !written.isFinite() || written.value < 0 || written.value > math.MaxInt32 || isAFraction {
			return r.sheet.Errorf(r.Row, key.index, "%q is not a tone's number or a frequency", r.text(key.index))
		}
		r.fHz = key.frequencyOf(r).mid
		if !s.isISDN() {
			r.tone = nearestTone(r.fHz)
			r.fHz = float64(r.tone) * reference.ToneSpacingHz
		}
	}
	slices.SortStableFunc(f.rows, func(a, b *row) int {
		return cmp.Or(strings.Compare(string(b.receiver), string(a.receiver)), cmp.Compare(a.fHz, b.fHz))
	})
	f.measureWidths(key)
	return f.checkInputs(s)
}

// dropCounters leaves out a column such as "No." that only numbers the rows. ISDN's grid is the user's own,
// so beside its frequencies every such column is a counter.
func (f *File) dropCounters(s subject) {
	frequencies := f.first(frequency)
	hasTones := slices.ContainsFunc(f.columns, func(c *column) bool { return c.holds(tone) && c.header.has(toneWord) })
	f.columns = slices.DeleteFunc(f.columns, func(c *column) bool {
		switch first := c.cells[0].value; {
		case !c.holds(tone):
			return false
		case s.isISDN() && frequencies != nil:
			return true
		case c.header.has(toneWord):
			return false
		default:
			return hasTones || frequencies != nil && first <= 1 && int(first) != nearestTone(frequencies.frequencyOf(f.rows[0]).mid)
		}
	})
}

func (f *File) first(q quantity) *column {
	if at := slices.IndexFunc(f.columns, func(c *column) bool { return c.holds(q) }); at >= 0 {
		return f.columns[at]
	}
	return nil
}

func (c *column) holds(q quantity) bool { return c.meanings[0].quantity == q }

// frequencyOf reads a column of tones or of frequencies.
func (c *column) frequencyOf(r *row) span {
	if c.holds(tone) {
		return exactly(c.cells[r.index].value * reference.ToneSpacingHz)
	}
	fHz, _ := (&series{column: c, meaning: c.meanings[0]}).at(r)
	return fHz
}

func nearestTone(fHz float64) int { return int(math.Round(fHz / reference.ToneSpacingHz)) }

func (f *File) measureWidths(key *column) {
	last := len(f.rows) - 1
	for i, r := range f.rows {
		start := min(i, last-1)
		from, to := key.frequencyOf(f.rows[start]), key.frequencyOf(f.rows[start+1])
		r.widthHz = span{max(to.low-from.high, 0), to.mid - from.mid, to.high - from.low}
		if i == 0 || i == last {
			r.widthHz.low /= 2 // as in the trapezoid rule
		}
	}
}
