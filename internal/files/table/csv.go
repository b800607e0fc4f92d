package table

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/dslconform/dslconform/internal/files/lazy"
)

var (
	// declaredSeparator is a first line that Excel understands.
	declaredSeparator = lazy.Compile(`^"?sep=([,;\t|])"?[,;\t]*\n`)
	// rule is a line drawn across a printed table.
	rule = lazy.Compile(`^[\s|+:]*[-=_─━]{3}[-=_─━┼\s|+:]*$`)
	// A bar that opens every line, or a semicolon that closes one, parts no cells.
	openingBar       = lazy.Compile(`(?m)^ *\|`)
	unframedLine     = lazy.Compile(`(?m)^ *[^ |\n].*\|`)
	closingSemicolon = lazy.Compile(`(?m); *$`)
)

// parseTextIn reads the lines that a range has. The others cannot even decide the separator.
func parseTextIn(path, contents string, chosen selection) (*Sheet, error) {
	contents = strings.TrimRight(contents, "\x00")
	sheet := &Sheet{Path: path}
	if declared := declaredSeparator.FindStringSubmatch(contents); declared != nil {
		sheet.separator = rune(declared[1][0])
		contents = contents[len(declared[0])-1:] // its line end stays, and keeps the lines' numbers
	}
	if chosen.header != nil {
		contents = closingSemicolon.ReplaceAllString(contents, "")
	}
	fromTop := afterLines(contents, chosen.top-1)
	lines := fromTop[:len(fromTop)-len(afterLines(fromTop, chosen.bottom-chosen.top+1))]
	if strings.Contains(lines, "\x00") {
		return nil, errors.New("this is neither text nor an .xlsx workbook")
	}
	if sheet.separator == 0 && chosen.header != nil && !strings.ContainsAny(lines, separators) {
		sheet.separator = ' '
	} else if sheet.separator == 0 {
		sheet.separator = guessSeparator(lines)
	}
	if sheet.separator == '|' && !unframedLine.MatchString(lines) {
		fromTop = openingBar.ReplaceAllString(fromTop, "")
	}
	var err error
	if sheet.separator == ' ' {
		err = sheet.readAligned(lines, chosen)
	} else {
		err = sheet.readSeparated(fromTop, chosen.area) // the last row may have a cell of several lines
	}
	sheet.assumeMarks()
	return sheet, err
}

func afterLines(contents string, count int) string {
	for ; count > 0 && contents != ""; count-- {
		_, contents, _ = strings.Cut(contents, "\n")
	}
	return contents
}

func (s *Sheet) readSeparated(contents string, lines area) error {
	records := &recordReader{rest: contents, separator: string(s.separator), line: lines.top}
	used := &budget{}
	for records.rest != "" && records.line <= lines.bottom {
		line := records.line
		cells, err := records.next()
		if err != nil {
			return err
		}
		if s.separator == '|' && rule.MatchString(strings.Join(cells, "|")) {
			continue
		}
		if err := s.addCells(line, cells, used); err != nil {
			return err
		}
	}
	return nil
}

// recordReader reads quotes as spreadsheets do. encoding/csv either refuses a note such as `"A" class`
// or, with LazyQuotes, lets it swallow the rows that follow.
type recordReader struct {
	rest      string
	separator string
	line      int
}

func (r *recordReader) next() ([]string, error) {
	firstLine := r.line
	var cells []string
	for more := true; more; {
		if len(cells) == maxColumns {
			return nil, fmt.Errorf("line %d has more columns than the limit of %d", firstLine, maxColumns)
		}
		cell, err := r.cell()
		if err != nil {
			return nil, err
		}
		cells = append(cells, cell)
		r.rest, more = strings.CutPrefix(r.rest, r.separator)
	}
	if r.line > firstLine && slices.ContainsFunc(cells, func(cell string) bool { return r.holdsARow(cell, len(cells)) }) {
		return nil, fmt.Errorf("line %d: a quote opens here and closes on line %d, so that a row of numbers lies "+
			"inside one cell; remove the quote, or double it", firstLine, r.line)
	}
	r.rest = strings.TrimPrefix(r.rest, "\n")
	r.line++
	return cells, nil
}

func (r *recordReader) cell() (string, error) {
	start := r.rest
	if r.separator != "\t" {
		start = strings.TrimLeft(start, " \t\u3000\u00a0")
	}
	if !strings.HasPrefix(start, `"`) {
		return r.untilSeparator(), nil
	}
	end := closingQuote(start)
	if end < 0 {
		return "", fmt.Errorf("line %d: a quote opens here and is never closed; remove it, or double it", r.line)
	}
	inside := strings.ReplaceAll(start[1:end], `""`, `"`)
	r.rest = start[end+1:]
	after := r.untilSeparator()
	lineEnds := strings.Count(inside, "\n")
	if strings.TrimSpace(after) == "" {
		r.line += lineEnds
		return inside, nil
	}
	if lineEnds > 0 {
		return "", fmt.Errorf("line %d: a quote opens here and is not closed in its cell; remove it, or double it",
			r.line)
	}
	return `"` + inside + `"` + after, nil // the quotes stay, so that "1"5 is no number
}

func (r *recordReader) untilSeparator() string {
	end := strings.IndexAny(r.rest, r.separator+"\n")
	if end < 0 {
		end = len(r.rest)
	}
	cell := r.rest[:end]
	r.rest = r.rest[end:]
	return cell
}

// closingQuote is the index of the quote that closes the one at index 0, or -1.
func closingQuote(text string) int {
	for i := 1; i < len(text); i++ {
		if text[i] != '"' {
			continue
		}
		if !strings.HasPrefix(text[i+1:], `"`) {
			return i
		}
		i++
	}
	return -1
}

// holdsARow tells two stray quotes, such as ditto marks, from a note of several lines.
func (r *recordReader) holdsARow(cell string, width int) bool {
	if !strings.Contains(cell, "\n") || strings.Count(cell, r.separator) < max(width-1, 1) {
		return false
	}
	numbers := 0
	for piece := range strings.SplitSeq(strings.ReplaceAll(cell, "\n", r.separator), r.separator) {
		if !HoldsNumber(Clean(piece)) {
			continue
		}
		numbers++
		asInProse := strings.HasPrefix(piece, " ")
		if !asInProse || numbers > 1 {
			return true
		}
	}
	return false
}
