package table

import (
	"fmt"
	"slices"
	"strings"

	"github.com/dslconform/dslconform/internal/files/lazy"
)

// Heading is what stands over one column, from the top down.
type Heading struct {
	Above []string // from the block's Above
	Own   []string // from the block's Header
}

// Headings has one for each column.
type Headings []Heading

// At is a column's heading. It is empty if there is none.
func (h Headings) At(column int) Heading {
	if column < 0 || column >= len(h) {
		return Heading{}
	}
	return h[column]
}

// Text joins the column's own header rows, or failing those the ones above.
func (h Heading) Text() string {
	if len(h.Own) == 0 {
		return h.Whole()
	}
	return strings.Join(h.Own, " ")
}

// Whole joins all the rows.
func (h Heading) Whole() string {
	return strings.Join(slices.Concat(h.Above, h.Own), " ")
}

// Width is the number of columns in the block's Header, with any empty ones at its end.
func (b *Block) Width() int { return widthOf(b.Header) }

func widthOf(rows []Row) int {
	width := 0
	for _, row := range rows {
		width = max(width, len(row.Cells))
	}
	return width
}

// Headings gives each column's heading. A header also stands over the blank cells on its right that have a header
// under them, which is how a merged range is saved as CSV. isKeyHeader is the KeyColumn's IsHeader.
func (b *Block) Headings(isKeyHeader func(string) bool) Headings {
	rows := slices.Concat(b.Above, b.Header)
	headings := make([]Heading, widthOf(rows))
	startsGroup := make([]bool, len(headings)) // a higher row has a header of its own in the column
	for i, row := range rows {
		spreading := ""
		for column := range headings {
			cell := shortened(row.Cell(column))
			switch {
			case cell != "":
				spreading = cell
				if i >= len(b.Above) && isKeyHeader(cell) && !hasNameIn(rows[i+1:], column) {
					spreading = ""
				}
				startsGroup[column] = startsGroup[column] || !row.FromLeft(column)
			case startsGroup[column]:
				spreading = ""
			case hasTextIn(rows[i+1:], column):
				cell = spreading
			}
			headings[column].add(cell, i < len(b.Above))
		}
	}
	return headings
}

func (h *Heading) add(cell string, isAbove bool) {
	switch {
	case cell == "":
	case isAbove && !slices.Contains(h.Above, cell):
		h.Above = append(h.Above, cell)
	case !isAbove && !slices.Contains(h.Own, cell):
		h.Above = slices.DeleteFunc(h.Above, func(above string) bool { return above == cell })
		h.Own = append(h.Own, cell)
	}
}

func hasTextIn(rows []Row, column int) bool {
	return slices.ContainsFunc(rows, func(row Row) bool { return row.Cell(column) != "" })
}

func hasNameIn(rows []Row, column int) bool {
	return slices.ContainsFunc(rows, func(row Row) bool { return !leavesKeyAlone(row, column) })
}

func shortened(cell string) string {
	if len(cell) <= longestLabel {
		return cell
	}
	return fmt.Sprintf("%.*s", longestLabel, cell)
}

// UseHeader counts the numbers in a column's own header rows as used.
func (b *Block) UseHeader(column int) {
	for _, row := range b.Header {
		b.Sheet.Use(row, column)
	}
}

// Errorf is a refusal about the layout, that starts with the place of a column's header.
func (b *Block) Errorf(column int, format string, arguments ...any) error {
	return AboutLayout(b.Sheet.Errorf(b.Header[0], column, format, arguments...))
}

// ColumnsWith reports, for each column, whether any cell of the body passes a test.
// A column that only continues merged ranges has no cell of its own.
func (b *Block) ColumnsWith(test func(cell string) bool) map[int]bool {
	found := map[int]bool{}
	for _, row := range b.Body {
		for column, cell := range row.Cells {
			if cell == "" || found[column] {
				continue
			}
			repeatsNeighbour := row.FromLeft(column) && b.sharesHeaderWithLeft(column)
			if !repeatsNeighbour && test(cell) {
				found[column] = true
			}
		}
	}
	return found
}

func (b *Block) sharesHeaderWithLeft(column int) bool {
	return !slices.ContainsFunc(b.Header, func(row Row) bool { return row.Cell(column) != "" && !row.FromLeft(column) })
}

// MostTitles limits the texts around one table that are searched for a unit or a name.
const MostTitles = 100

var negativeStart = lazy.Compile(`^- ?\d`)

// Remarks lists the text among a table's rows, without repeats. A formula such as -92.5 + 4 log2(f/4) is none.
func (b *Block) Remarks() []string {
	var remarks []string
	for _, row := range b.Body {
		for _, cell := range row.Cells {
			if len(remarks) == MostTitles {
				return remarks
			}
			if cell != "" && !HoldsNumber(cell) && !slices.Contains(remarks, shortened(cell)) && !negativeStart.MatchString(cell) {
				remarks = append(remarks, shortened(cell))
			}
		}
	}
	return remarks
}

// CoverTexts lists the text of a workbook's sheets that hold no table, such as a cover or a sheet of notes.
func CoverTexts(sheets []*Sheet) []string {
	var texts []string
	for _, sheet := range sheets {
		if len(texts) < MostTitles && len(sheets) > 1 && runsOf(sheet, HoldsNumber) == nil {
			texts = append(texts, TitlesIn(sheet.Rows)...)
		}
	}
	return texts
}

// TitlesIn lists the text in some rows, from the last row up. A label stays with the number beside it.
// Of very many, it takes the nearest and the first.
func TitlesIn(rows []Row) []string {
	var titles []string
	for _, row := range slices.Backward(rows) {
		texts := row.Texts()
		for i := 0; i < len(texts); i++ {
			title := shortened(texts[i])
			if i+1 < len(texts) && HoldsNumber(texts[i+1]) && !IsNumber(title) {
				i++
				title += " " + texts[i]
			}
			if i+1 < len(texts) && IsNumber(texts[i]) && IsUnit(texts[i+1]) {
				i++
				title += " " + texts[i]
			}
			titles = append(titles, title)
		}
	}
	if len(titles) > MostTitles {
		titles = slices.Delete(titles, MostTitles/2, len(titles)-MostTitles/2)
	}
	return slices.Clip(titles)
}
