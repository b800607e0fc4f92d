package table

import (
	"fmt"
	"slices"
	"sort"
	"strings"
)

// readAligned reads a printout, whose columns are set apart by spaces.
func (s *Sheet) readAligned(contents string, chosen selection) error {
	lines, err := printedLines(contents, chosen.top)
	if err != nil {
		return err
	}
	used := &budget{}
	if chosen.header != nil {
		for i := range lines {
			lines[i].takeAsData(chosen.right + 1)
		}
		return s.addPrintedTable(lines, used)
	}
	for len(lines) > 0 {
		end := endOfPrintedTable(lines)
		if err := s.addPrintedTable(lines[:end], used); err != nil {
			return err
		}
		lines = lines[end:]
	}
	return nil
}

func printedLines(contents string, firstNumber int) ([]printedLine, error) {
	var lines []printedLine
	used := &budget{}
	number := firstNumber - 1
	for text := range strings.Lines(contents) {
		number++
		if strings.TrimSpace(text) == "" || rule.MatchString(text) {
			continue
		}
		words := 0
		for range strings.FieldsSeq(text) {
			words++
		}
		switch {
		case words > maxColumns:
			return nil, fmt.Errorf("line %d has more columns than the limit of %d", number, maxColumns)
		case len(lines) == MaxRows:
			return nil, fmt.Errorf("more rows than the limit of %d", MaxRows)
		}
		if err := used.spendCells(words); err != nil {
			return nil, err
		}
		lines = append(lines, readPrintedLine(number, text))
	}
	for i := len(lines) - 2; i >= 0; i-- {
		lines[i].splitIfHeaderOf(lines[i+1])
	}
	return lines, nil
}

// takeAsData is for a line of a range that holds only data. If only single spaces part its words, they are its cells.
func (l *printedLine) takeAsData(columns int) {
	if len(l.cells) == 1 && len(l.words) >= columns && countFigures(l.words) > 0 && !isProse(l.cells[0].text) {
		l.cells, l.isData = l.words, true
	}
}

// splitIfHeaderOf takes a line's words as its cells, if only so it has a cell for each number under it.
func (l *printedLine) splitIfHeaderOf(next printedLine) {
	if l.isData || !next.isData {
		return
	}
	if l.words[0].text == "#" && len(l.words) > 1 { // as plotting programs want a header
		l.words, l.pieces = l.words[1:], l.pieces[1:]
		if l.cells[0].text == "#" {
			l.cells = l.cells[1:]
		}
	}
	if len(l.cells) < len(next.cells) && len(l.words) == len(next.cells) {
		l.cells = l.words
	}
	if len(l.words) < len(next.cells) && len(l.pieces) == len(next.cells) { // as in "tone snr bits"
		l.cells = l.pieces
	}
}

// endOfPrintedTable is where the next table's titles start. A short line of words in the midst of data is no header.
func endOfPrintedTable(lines []printedLine) int {
	afterData, widest := 0, 0
	hasHeader := false // since the last data
	for i, line := range lines {
		switch {
		case line.isData && hasHeader:
			return afterData
		case line.isData:
			afterData, widest = i+1, max(widest, len(line.cells))
		case afterData > 0 && len(line.cells) > 1 && countFigures(line.cells) == 0:
			followsData := i == afterData && line.number == lines[i-1].number+1
			hasHeader = hasHeader || !followsData || len(line.cells) >= widest
		}
	}
	return len(lines)
}

func (s *Sheet) addPrintedTable(lines []printedLine, used *budget) error {
	columns := columnsOf(lines)
	for _, line := range lines {
		row, err := line.layOut(columns)
		if err == nil {
			err = used.spendCells(len(row.Cells))
		}
		if err == nil {
			err = s.add(row, used)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// columnsOf finds where the columns stand, from the fullest lines among the data and the line above them.
func columnsOf(lines []printedLine) []span {
	firstData := slices.IndexFunc(lines, func(line printedLine) bool { return line.isData })
	var columns []span
	for i, line := range lines {
		switch {
		case !line.isData && i != firstData-1:
		case len(line.cells) > len(columns):
			columns = slices.Clone(line.cells)
		case len(line.cells) == len(columns):
			for column, cell := range line.cells {
				columns[column].from = min(columns[column].from, cell.from)
				columns[column].to = max(columns[column].to, cell.to)
			}
		}
	}
	return columns
}

// layOut puts a full line's cells in order, and a shorter line's in the columns that they stand in.
func (l printedLine) layOut(columns []span) (Row, error) {
	isNote := len(l.cells) == 1 && len(columns) > 0 && l.cells[0].from < columns[0].to
	if isNote || len(l.cells) >= len(columns) {
		row := newRow(l.number, make([]string, len(l.cells)))
		for column, cell := range l.cells {
			row.Cells[column] = cell.text
		}
		return row, nil
	}
	row := newRow(l.number, make([]string, len(columns)))
	for _, cell := range l.cells {
		first, last := columnsUnder(cell, columns)
		if l.isData && (first != last || row.Cells[first] != "") {
			return row, fmt.Errorf("line %d has fewer cells than the table, and %.40q stands in no one column; "+
				"align it, or write - for each empty cell", l.number, cell.text)
		}
		for column := min(first, last); column <= max(first, last); column++ {
			row.Cells[column] = cell.text
			row.facts[column].fromLeft = column > min(first, last)
		}
	}
	return row, nil
}

// columnsUnder gives the first and the last column that a cell overlaps. Between two columns, first is after last.
func columnsUnder(cell span, columns []span) (first, last int) {
	first = sort.Search(len(columns), func(i int) bool { return columns[i].to > cell.from })
	last = sort.Search(len(columns), func(i int) bool { return columns[i].from >= cell.to }) - 1
	return min(first, len(columns)-1), max(last, 0)
}
