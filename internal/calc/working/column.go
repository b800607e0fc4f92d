package working

import (
	"math"
	"slices"
	"strings"

	"github.com/dslconform/dslconform/internal/files/lazy"
	"github.com/dslconform/dslconform/internal/files/table"
	"github.com/dslconform/dslconform/internal/files/vocabulary"
	"github.com/dslconform/dslconform/reference"
)

// column is a column of the file whose header is known.
type column struct {
	index    int
	text     string // of its header
	header   header
	meanings []meaning // the likeliest first
	cells    []cell    // one for each row
	// titledUnit is the unit that a title or a footnote gives the table's powers. It may be zero.
	titledUnit vocabulary.Unit
}

// cell is a figure as it is written. Its value is NaN for a spreadsheet's error.
type cell struct {
	value, lastDigit float64
	isBlank          bool
}

func (c cell) isFinite() bool { return !c.isBlank && !math.IsNaN(c.value) && !math.IsInf(c.value, 0) }

// columnsOf finds the columns of a table that hold a step of the calculation, or an input.
func (s subject) columnsOf(block *table.Block) []*column {
	var columns []*column
	holdsNumbers := block.ColumnsWith(func(cell string) bool { return table.HoldsNumber(cell) || table.IsBroken(cell) })
	for index, heading := range block.Headings(namesARow) {
		text := strings.Join(heading.Own, " ")
		if above := groupOf(block, heading); above != "" {
			isKnown := len(s.quantities(parseHeader(text))) > 0
			if !isKnown || s.isAnnexC() && namesABitmap(above) {
				text = strings.TrimSpace(above + " " + text)
			}
		}
		h := parseHeader(text)
		if index == block.Key && h.has(counterWord) {
			h.name = "index" // elsewhere n is the noise, and k the cable's loss
		}
		if holdsNumbers[index] && len(s.quantities(h)) > 0 {
			columns = append(columns, &column{index: index, text: text, header: h})
		}
	}
	return columns
}

// groupOf is the header that stands over a column's own, if its row touches theirs.
func groupOf(block *table.Block, heading table.Heading) string {
	if len(heading.Above) == 0 {
		return ""
	}
	nearest, above := block.Above[len(block.Above)-1], heading.Above[len(heading.Above)-1]
	if nearest.Number+1 != block.Header[0].Number || !slices.Contains(nearest.Cells, above) || table.HoldsNumber(above) {
		return ""
	}
	return above
}

func namesARow(cell string) bool { return parseHeader(cell).namesARow() }

func namesABitmap(text string) bool {
	h := parseHeader(text)
	return bitmapIn(h.name) != "" && (h.has(bitmapWord, symbolWord) || h.name == "next" || h.name == "fext")
}

var (
	noValue    = lazy.Compile(`(?i)^(?:-*|n/?a|none|null)$`)
	notANumber = lazy.Compile(`(?i)^(?:[-+]?nan|\+?(?:inf|infinity|∞))$`)
	minusInf   = lazy.Compile(`(?i)^-(?:inf|infinity|∞)$`)
)

func (c *column) readCell(r *row) (cell, error) {
	written := r.Cell(c.index)
	if !table.IsNumber(written) {
		r.sheet.Use(r.Row, c.index)
		switch {
		case noValue.MatchString(written):
			return cell{isBlank: true}, nil
		case minusInf.MatchString(written):
			return cell{value: math.Inf(-1)}, nil
		case notANumber.MatchString(written), table.IsBroken(written) && !strings.HasPrefix(written, "=") && !strings.HasPrefix(written, "###"):
			return cell{value: math.NaN()}, nil
		}
	}
	figure, err := r.sheet.Quantity(r.Row, c.index)
	if err != nil {
		return cell{}, err
	}
	if _, err := figure.Level(false); err != nil {
		return cell{}, err
	}
	return cell{value: figure.Value, lastDigit: figure.LastDigit}, c.header.unit.take(figure)
}

// findMeanings runs once the cells are read, since they settle a unit that the header does not name.
func (s subject) findMeanings(c *column, earlier, later []*column) error {
	var refusal error
	for _, q := range s.quantities(c.header) {
		units, err := c.unitsFor(q)
		if err != nil {
			refusal = err
		}
		for _, u := range units {
			m := meaning{quantity: q, unit: u}
			if s.isAnnexC() && q.isOfOneBitmap() {
				m.receiver = bitmapIn(c.header.name)
			}
			c.meanings = append(c.meanings, m)
		}
	}
	if len(c.meanings) == 0 {
		return refusal
	}
	likeliest := c.meanings[0]
	switch last := c.meanings[len(c.meanings)-1]; {
	case likeliest.quantity == bits && s.hasLaterBits(likeliest.receiver, later):
		c.meanings = c.partialTruncations(likeliest)
	case likeliest.quantity == noise && (last.quantity == next || last.quantity == fext):
		// The crosstalk comes first, and then the noise of its symbols.
		if slices.ContainsFunc(earlier, func(e *column) bool { return e.meanings[0].quantity == last.quantity }) {
			c.meanings = c.meanings[:1]
		} else {
			slices.Reverse(c.meanings)
		}
	}
	return nil
}

func (s subject) hasLaterBits(receiver reference.Receiver, later []*column) bool {
	return slices.ContainsFunc(later, func(c *column) bool {
		return s.quantities(c.header)[0] == bits && (!s.isAnnexC() || bitmapIn(c.header.name) == receiver)
	})
}

// partialTruncations lists what a column of bits can be when another follows it. It has any rule that its header names.
func (c *column) partialTruncations(m meaning) []meaning {
	var meanings []meaning
	isWhole := !slices.ContainsFunc(c.numbers(), func(number cell) bool { return number.value != math.Floor(number.value) })
	roundsDown := isWhole || c.header.has(roundingWord)
	for _, dropsUnder2 := range []bool{false, true} {
		for _, rules := range []truncation{{roundsDown: roundsDown}, {roundsDown: roundsDown, caps: true}} {
			m.quantity, m.rules = partlyTruncated, rules
			m.rules.dropsUnder2 = dropsUnder2
			if m.rules == (truncation{}) {
				m.quantity = capacity
			}
			if rules.caps || !c.header.has(capWord) {
				meanings = append(meanings, m)
			}
		}
	}
	return meanings
}
