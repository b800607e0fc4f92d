package working

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/internal/files/lazy"
	"github.com/dslconform/dslconform/internal/files/table"
	"github.com/dslconform/dslconform/internal/files/text"
	"github.com/dslconform/dslconform/internal/files/vocabulary"
	"github.com/dslconform/dslconform/reference"
)

// row is one tone of a working, or one point of ISDN's grid.
type row struct {
	table.Row
	sheet    *table.Sheet
	index    int                // in each column's cells
	receiver reference.Receiver // empty unless the row belongs to one of Annex C's bitmaps
	tone     int                // for ADSL
	fHz      float64            // for ADSL the tone's, whatever the file says
	widthHz  span               // for ISDN, the step to the next row
}

func (r *row) text(column int) string     { return text.Line(r.Cell(column), 40) }
func (r *row) cellName(column int) string { return r.sheet.CellName(r.Row, column) }

func (r *row) letter(column int) string { return strings.TrimRight(r.cellName(column), "0123456789") }

// The headers of columns that say which cell or bitmap a row belongs to.
var (
	lengthHeader    = lazy.Compile(`^(?:(?:line |loop )?length|distance|線路長|距離) ?(km|m)$`)
	directionHeader = lazy.Compile(`^(?:direction|dir|方向)$`)
	bitmapHeader    = lazy.Compile(`^(?:receiver|bit ?map|symbol(?: type)?|ビットマップ|シンボル)(?:種別)?$`)
)

// findRows takes the rows of the chosen cell. A script may print several cells in one table.
func (f *File) findRows(s subject, blocks []*table.Block) error {
	others := 0
	for _, block := range blocks {
		var names []string
		for _, heading := range block.Headings(namesARow) {
			names = append(names, plainName(heading.Text()))
		}
		ofTheTable := bitmapOfTable(block)
		for _, written := range block.Body {
			if key := written.Cell(block.Key); !table.HoldsNumber(key) && !table.IsBroken(key) {
				continue // a total or a remark, whose numbers get a note
			}
			if err := block.Sheet.CheckHeaded(written, block.Width()); err != nil {
				return err
			}
			r := &row{Row: written, sheet: block.Sheet, index: len(f.rows), receiver: ofTheTable}
			if !s.claims(r, names) {
				others++
				for column := range written.Cells {
					block.Sheet.PassOver(written, column)
				}
				continue
			}
			if !s.isAnnexC() {
				r.receiver = ""
			}
			f.rows = append(f.rows, r)
		}
	}
	if len(f.rows) < 2 {
		return fmt.Errorf("%s has no rows for the chosen length and direction, so nothing was checked", blocks[0].Sheet.Where())
	}
	if others > 0 {
		f.notes = append(f.notes, language.Sprintf("%s: %d rows for other lengths or directions were not checked.", blocks[0].Sheet.WhereText(), others))
	}
	return nil
}

// claims reports whether a row is for the chosen length and direction, and finds its bitmap.
func (s subject) claims(r *row, names []string) bool {
	for column, name := range names {
		switch unit := lengthHeader.FindStringSubmatch(name); {
		case unit != nil:
			length, err := r.sheet.Number(r.Row, column)
			if err == nil && !exactly(length*vocabulary.Length.SizeOf(unit[1])).overlaps(exactly(s.cell.LengthM).toSixDigits()) {
				return false
			}
		case directionHeader.MatchString(name) && directionIn(r.Cell(column)) != "" && directionIn(r.Cell(column)) != s.cell.Direction:
			return false
		case bitmapHeader.MatchString(name):
			r.receiver = cmp.Or(bitmapIn(plainName(r.Cell(column))), r.receiver)
		}
	}
	return true
}

// bitmapOfTable is the bitmap that a table's sheet or its nearest title names.
func bitmapOfTable(block *table.Block) reference.Receiver {
	titles := []string{block.Sheet.Title()}
	if count := len(block.Titles); count > 0 && block.Titles[count-1].Cell(block.Key) != "" {
		titles = append(titles, block.Titles[count-1].Cell(block.Key))
	}
	for _, title := range slices.Backward(titles) {
		if namesABitmap(title) {
			return bitmapIn(plainName(title))
		}
	}
	return ""
}

// dropJointColumns leaves out a column that joins DBM's two bitmaps, such as their weighted bits.
func (f *File) dropJointColumns() {
	var named []quantity
	for _, c := range f.columns {
		if c.meanings[0].receiver != "" {
			named = append(named, c.meanings[0].quantity)
		}
	}
	f.columns = slices.DeleteFunc(f.columns, func(c *column) bool {
		m := c.meanings[0]
		isJoint := m.receiver == "" && slices.Contains(named, m.quantity)
		if isJoint {
			f.unknown = append(f.unknown, language.Sprintf("column %s (%.60q), which names no bitmap", f.rows[0].letter(c.index), c.text))
		}
		return isJoint
	})
}

// checkInputs refuses a hole or a negative value in the file's own cable or spectra. Nothing could be judged there.
func (f *File) checkInputs(s subject) error {
	for _, c := range f.columns {
		if c.meanings[0].quantity.isJudged() {
			continue
		}
		for _, r := range f.rows {
			if c.cells[r.index].value < 0 && !c.isInDB() && s.uses(r) {
				return r.sheet.Errorf(r.Row, c.index, "%q is negative here; write a cable's loss, and a power that is not in dB, as a positive number", c.text)
			}
			isHole := c.cells[r.index].isBlank || math.IsNaN(c.cells[r.index].value)
			if isHole && s.uses(r) && r.fHz > 0 && (!s.isISDN() || r.fHz < reference.ISDNSymbolRateHz) {
				return r.sheet.Errorf(r.Row, c.index, "%q is an input, and has no number here; for no power, write -300 dBm/Hz or 0 W/Hz", c.text)
			}
		}
	}
	return nil
}
