package table

import (
	"slices"
	"strings"
)

// mostHeaderRows limits the rows above the one that names the key column, and those from it on.
const mostHeaderRows = 6

// Block is one table on a sheet. Its key column is the one that the others are set against, such as frequency.
type Block struct {
	Sheet  *Sheet
	Key    int
	Titles []Row // all that stands between the table before and Header
	Above  []Row // the last of Titles, if they stand over some of the columns
	Header []Row // from the row that names the key column
	Body   []Row // from the first row of data, with any notes among and after the data
}

// KeyColumn says how to know a table's key column.
type KeyColumn struct {
	IsHeader func(cell string) bool
	// IsSureHeader is for a sheet's later tables, where a note among the data could be taken for a header.
	IsSureHeader func(cell string) bool
	IsValue      func(cell string) bool
}

// Blocks finds the tables that stand one under another. A header is the last row that names the key column before
// the values under it begin, so that a title which mentions it is passed over.
func (s *Sheet) Blocks(key KeyColumn) []*Block {
	if s.HasGivenHeader() {
		return s.givenBlock(key)
	}
	var blocks []*Block
	header, column := -1, -1 // of a header that waits for its first value
	bodyStart := 0
	isHeader := key.IsHeader
	for i, row := range s.Rows {
		if header >= 0 && !row.FromAbove(column) && key.IsValue(row.Cell(column)) {
			titlesStart := 0
			if len(blocks) > 0 {
				titlesStart = s.startOfTitles(bodyStart, header, blocks[len(blocks)-1].Key, key)
				blocks[len(blocks)-1].Body = s.Rows[bodyStart:titlesStart]
			}
			block := &Block{Sheet: s, Key: column, Titles: slices.Clone(s.Rows[titlesStart:header])}
			bodyStart = header + block.takeHeader(s.Rows[header:i])
			block.Body = s.Rows[bodyStart:]
			blocks = append(blocks, block)
			header, isHeader = -1, key.IsSureHeader
			continue
		}
		isData := len(blocks) > 0 && key.IsValue(row.Cell(blocks[len(blocks)-1].Key))
		continuesHeader := header >= 0 && row.Number-s.Rows[header].Number == i-header && leavesKeyAlone(row, column)
		if isData || continuesHeader && i-header < mostHeaderRows {
			continue
		}
		if found := s.keyHeaderIn(i, isHeader); found >= 0 {
			header, column = i, found
		}
	}
	return blocks
}

// givenBlock is the one table under a header that the user gave. No text among its rows can start another.
func (s *Sheet) givenBlock(key KeyColumn) []*Block {
	column := slices.IndexFunc(s.Rows[0].Cells, func(cell string) bool { return cell != "" && key.IsHeader(cell) })
	if column < 0 || len(s.Rows) == 1 {
		return nil
	}
	return []*Block{{Sheet: s, Key: column, Header: s.Rows[:1:1], Body: s.Rows[1:]}}
}

func leavesKeyAlone(row Row, key int) bool {
	return row.Cell(key) == "" || row.FromAbove(key) || IsUnit(row.Cell(key))
}

// keyHeaderIn finds the cell that names the key column. Alone in its row, it needs the other headers in the next.
func (s *Sheet) keyHeaderIn(index int, isHeader func(string) bool) int {
	row := s.Rows[index]
	for column, cell := range row.Cells {
		if cell == "" || len(cell) > longestLabel || row.FromLeft(column) || !isHeader(cell) {
			continue
		}
		continues := index+1 < len(s.Rows) && s.Rows[index+1].Cell(column) == ""
		if len(row.Texts()) > 1 || continues && !row.FromLeft(column+1) {
			return column
		}
		break
	}
	return -1
}

// startOfTitles goes up from a header to the last row that belongs to the table before.
func (s *Sheet) startOfTitles(bodyStart, header, keyBefore int, key KeyColumn) int {
	start := header
	for ; start > bodyStart+1; start-- {
		row := s.Rows[start-1]
		isData := key.IsValue(row.Cell(keyBefore)) || slices.ContainsFunc(row.Cells, HoldsNumber)
		isDataInOneCell := IsNumber(row.Cell(keyBefore)) || IsPackedRow(row.Cell(keyBefore))
		if isData && len(row.Texts()) > 1 || isDataInOneCell {
			break
		}
	}
	return start
}

// takeHeader sorts the rows from the header to the first value, and counts those that are not the body's.
func (b *Block) takeHeader(rows []Row) int {
	above := len(b.Titles)
	for above > 0 && len(b.Titles)-above < mostHeaderRows && b.standsOverColumns(b.Titles[above-1]) {
		above--
	}
	b.Above = slices.Clone(b.Titles[above:])
	b.Header = []Row{rows[0]}
	for i := 1; i < len(rows); i++ {
		row := rows[i]
		holdsData := slices.ContainsFunc(row.Cells, func(cell string) bool { return HoldsNumber(cell) || IsBroken(cell) })
		switch {
		case holdsData && !b.numbersAreNames(row), IsPackedRow(row.Cell(b.Key)):
			return i
		case len(b.Header) < mostHeaderRows && (b.standsOverColumns(row) || IsUnit(row.Cell(b.Key))):
			b.Header = append(b.Header, row)
		default:
			b.Titles = append(b.Titles, row)
		}
	}
	return len(rows)
}

func (b *Block) standsOverColumns(row Row) bool {
	return len(row.Texts()) > 1 || row.Cell(b.Key) == "" && row.Cell(0) == ""
}

// numbersAreNames tells a row such as 0.4, 0.5 under a header that spans them from a row of data that lacks its key.
func (b *Block) numbersAreNames(row Row) bool {
	if IsUnit(row.Cell(b.Key)) || row.FromAbove(b.Key) {
		return true
	}
	over := b.Header[len(b.Header)-1]
	isSpanned := false
	for column, cell := range row.Cells {
		if !HoldsNumber(cell) {
			continue
		}
		if !isDigits(cell[:1]) {
			return false
		}
		isLength := strings.HasSuffix(cell, "m") && !strings.Contains(cell, "B") || strings.HasSuffix(cell, "ft")
		isSpanned = isSpanned || isLength || over.Cell(column) == "" || over.FromLeft(column)
	}
	return isSpanned
}

// BlockFrom is the table whose key column has no header to know it by, and whose data starts at an index above 0.
func (s *Sheet) BlockFrom(firstData, key int) *Block {
	block := &Block{Sheet: s, Key: key, Titles: slices.Clone(s.Rows[:firstData-1]), Body: s.Rows[firstData:]}
	block.takeHeader(s.Rows[firstData-1 : firstData])
	return block
}
