package table

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"github.com/dslconform/dslconform/internal/files/text"
)

var (
	// eitherMark is 1,234 or 1.234: a decimal, or thousands.
	eitherMark = regexp.MustCompile(`^[-+]?[1-9]\d{0,2}[.,]\d{3}$`)
	withPoint  = regexp.MustCompile(`^[-+]?(?:(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?|[1-9]\d{0,2}(?:(?:,\d{3})+|(?:[ ']\d{3})+)(?:\.\d*)?)$`)
	withComma  = regexp.MustCompile(`^[-+]?(?:(?:\d+,?\d*|,\d+)(?:[eE][-+]?\d+)?|[1-9]\d{0,2}(?:(?:\.\d{3})+|(?:[ ']\d{3})+)(?:,\d*)?)$`)

	fromPoint = strings.NewReplacer(",", "", " ", "", "'", "")
	fromComma = strings.NewReplacer(".", "", " ", "", "'", "", ",", ".")
	// Japanese accounts write a triangle for minus, and an IME may give a long vowel mark.
	otherMinus = regexp.MustCompile(`^(?:[▲△ー-] ?(.+)|\((.+)\))$`)
)

// marks is how some unambiguous numbers mark their decimals.
type marks struct{ point, comma bool }

func (m marks) agree() bool { return m.point != m.comma }

func (s *Sheet) noteDecimalMark(column int, cell string) {
	point, comma := strings.Contains(cell, "."), strings.Contains(cell, ",")
	m := s.columnMarks[column]
	if (!point || m.point) && (!comma || m.comma) || eitherMark.MatchString(cell) {
		return
	}
	m = marks{m.point || withPoint.MatchString(cell), m.comma || withComma.MatchString(cell)}
	if s.columnMarks == nil {
		s.columnMarks = map[int]marks{}
	}
	s.columnMarks[column], s.marks = m, marks{s.marks.point || m.point, s.marks.comma || m.comma}
}

// IsNumber reports whether a cell is a number by some convention.
func IsNumber(cell string) bool {
	cell = plainMinus(cell)
	return withPoint.MatchString(cell) || withComma.MatchString(cell)
}

func plainMinus(cell string) string {
	if cell != "" && cell[0] >= '0' && cell[0] <= '9' {
		return cell
	}
	return otherMinus.ReplaceAllString(cell, "-$1$2")
}

// Number reads a cell. Where its mark could be decimal or thousands, the other
// numbers of its column or its sheet decide, and if they cannot it is an error.
func (s *Sheet) Number(row Row, column int) (float64, error) {
	cell := row.Cell(column)
	digits := plainMinus(cell)
	var point bool
	switch {
	case !eitherMark.MatchString(digits):
		if point = withPoint.MatchString(digits); !point && !withComma.MatchString(digits) {
			return 0, unreadable(cell, "a number")
		}
	case s.columnMarks[column].agree():
		point = s.columnMarks[column].point
	case s.marks.agree():
		point = s.marks.point
	default:
		return 0, fmt.Errorf("%q is ambiguous, since its mark could be decimal or thousands; write it with no thousands mark, or with one more decimal", cell)
	}
	if point {
		digits = fromPoint.Replace(digits)
	} else {
		digits = fromComma.Replace(digits)
	}
	number, err := strconv.ParseFloat(digits, 64)
	if err != nil {
		return 0, unreadable(cell, "a finite number")
	}
	return number, nil
}

// Flag reads a boolean as spreadsheets in several languages save it.
func Flag(cell string) (bool, error) {
	switch strings.ToLower(cell) {
	case "true", "1", "yes", "真", "wahr", "vrai", "verdadero":
		return true, nil
	case "false", "0", "no", "偽", "falsch", "faux", "falso":
		return false, nil
	}
	return false, unreadable(cell, "TRUE or FALSE")
}

func unreadable(cell, wanted string) error {
	shown := text.Line(cell, 40)
	switch {
	case strings.HasPrefix(cell, "###"):
		return fmt.Errorf("the cell was saved as %s; widen its column and save again", shown)
	case strings.HasPrefix(cell, "#"), strings.HasPrefix(cell, "Err:"):
		return fmt.Errorf("the formula gave the spreadsheet error %s", shown)
	case strings.HasPrefix(cell, "="):
		return fmt.Errorf("the formula %s was never calculated; open the file in a spreadsheet program and save it", shown)
	}
	return fmt.Errorf(`"%s" is not %s`, shown, wanted)
}
