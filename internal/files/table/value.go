package table

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/internal/files/lazy"
	"github.com/dslconform/dslconform/internal/files/text"
)

var (
	// eitherMark is 1,234 or 1.234: a decimal, or thousands.
	eitherMark = lazy.Compile(`^[-+]?[1-9]\d{0,2}[.,]\d{3}$`)
	withPoint  = lazy.Compile(`^[-+]?(?:(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?|` +
		`[1-9]\d{0,2}(?:(?:,\d{3})+|(?:[ ']\d{3})+)(?:\.\d*)?)$`)
	withComma = lazy.Compile(`^[-+]?(?:(?:\d+,?\d*|,\d+)(?:[eE][-+]?\d+)?|` +
		`[1-9]\d{0,2}(?:(?:\.\d{3})+|(?:[ ']\d{3})+)(?:,\d*)?)$`)

	fromPoint = strings.NewReplacer(",", "", " ", "", "'", "")
	fromComma = strings.NewReplacer(".", "", " ", "", "'", "", ",", ".")
	// Japanese accounts write a triangle for minus, and an IME may give a long vowel mark.
	otherMinus = lazy.Compile(`^(?:[▲△ー-] ?(.+)|\((.+)\))$`)
)

// IsNumber reports whether a cell is a number by some convention.
func IsNumber(cell string) bool {
	if isPlainDecimal(cell) {
		return true
	}
	if len(cell) > longestLabel || !strings.ContainsAny(cell, decimalDigits) {
		return false
	}
	cell = plainMinus(cell)
	return withPoint.MatchString(cell) || withComma.MatchString(cell)
}

const decimalDigits = "0123456789"

// isPlainDecimal spares most cells the regular expressions.
func isPlainDecimal(cell string) bool {
	if len(cell) > longestLabel {
		return false
	}
	whole, fraction, _ := strings.Cut(strings.TrimPrefix(cell, "-"), ".")
	return isDigits(whole) && (fraction == "" || isDigits(fraction))
}

func isDigits(text string) bool {
	return text != "" && !strings.ContainsFunc(text, func(r rune) bool { return r < '0' || r > '9' })
}

func plainMinus(cell string) string {
	if cell == "" || isDigits(cell[:1]) || isPlainDecimal(cell) {
		return cell
	}
	return otherMinus.ReplaceAllString(cell, "-$1$2")
}

var firstNumber = lazy.Compile(`\d+(?:[.,]\d+)?(?:[eE][-+]?\d+)?`)

// Roughly is a cell's first number, or 0. It serves to tell layouts apart, and never as a value.
func Roughly(cell string) float64 {
	number, err := strconv.ParseFloat(cell, 64)
	if err != nil || math.IsNaN(number) {
		number, _ = strconv.ParseFloat(strings.Replace(firstNumber.FindString(cell), ",", ".", 1), 64)
	}
	return number
}

// Number reads a cell, and counts it as used.
func (s *Sheet) Number(row Row, column int) (float64, error) {
	return s.NumberIn(row, column, row.Cell(column))
}

// NumberIn is Number for a part of a cell, such as one end of a band.
func (s *Sheet) NumberIn(row Row, column int, part string) (float64, error) {
	number, _, err := s.parseNumber(row, column, part)
	return number, err
}

// parseNumber also gives the number's digits as strconv reads them. Where its mark could be decimal or thousands,
// the other numbers of its column or its sheet decide, and if they cannot it is an error.
func (s *Sheet) parseNumber(row Row, column int, written string) (number float64, digits string, err error) {
	s.Use(row, column)
	digits = plainMinus(written)
	// Text such as "1.104 MHz" need not follow the decimal commas of the numbers around it.
	isTypedWithAPoint := written != row.Cell(column) && strings.Contains(digits, ".")
	isDoubted := s.doubtsPoint && !isTypedWithAPoint && strings.Contains(digits, ".")
	inFile, rowInFile, columnInFile := s.locate(row, column)
	var point bool
	switch {
	case !IsNumber(digits):
		return 0, "", Unreadable(written, "a number")
	case !eitherMark.MatchString(digits):
		point = isPlainDecimal(digits) || withPoint.MatchString(digits)
	case row.fact(column).format != nil: // stored as a number, and so not in doubt
		point = true
	case inFile.chosen.marks.agree():
		point = inFile.chosen.marks.point
	case s.columnMarks[column].all.agree():
		point = s.columnMarks[column].all.point
	case s.marks.agree() && !isDoubted && (s.marks.point || !isTypedWithAPoint):
		point = s.marks.point
	default:
		return 0, "", MayBeAboutLayout(fmt.Errorf("%q is %w", written, errAmbiguous))
	}
	if point {
		digits = fromPoint.Replace(digits)
	} else {
		digits = fromComma.Replace(digits)
	}
	number, err = strconv.ParseFloat(digits, 64)
	if err != nil {
		return 0, "", Unreadable(written, "a finite number")
	}
	return Scaled(number, inFile.chosen.factorOf(rowInFile.Number, columnInFile)), digits, nil
}

var errAmbiguous = errors.New("ambiguous, since its mark could be decimal or thousands; " +
	"write it with no thousands mark, or with one more decimal")

// Scaled multiplies as the decimal digits would, so that 1.001 Mbit/s is 1,001,000 bit/s.
func Scaled(number, factor float64) float64 {
	if factor == 1 {
		return number
	}
	product, _ := strconv.ParseFloat(strconv.FormatFloat(number*factor, 'e', 14, 64), 64)
	return product
}

// Flag reads a boolean as spreadsheets in several languages save it.
func Flag(cell string) (bool, error) {
	switch strings.ToLower(cell) {
	case "true", "1", "yes", "真", "wahr", "vrai", "verdadero":
		return true, nil
	case "false", "0", "no", "偽", "falsch", "faux", "falso":
		return false, nil
	}
	return false, Unreadable(cell, "TRUE or FALSE")
}

var spreadsheetError = lazy.Compile(`^(?:#[¡¿]?\p{Lu}[\p{Lu}/0_]+[!?]?|#{3,}|Err:\d+)$`)

// IsBroken reports whether a cell holds a formula that was never calculated, or a spreadsheet's error.
func IsBroken(cell string) bool {
	if formula, isFormula := strings.CutPrefix(cell, "="); isFormula {
		return formula != "" && !strings.ContainsAny(formula[:1], "=>") // not a rule or an arrow
	}
	return cell != "" && (cell[0] == '#' || cell[0] == 'E') && spreadsheetError.MatchString(cell)
}

// Unreadable says why a cell is not what was wanted, such as "a number".
func Unreadable(cell, wanted string) error {
	shown := text.Line(cell, 40)
	switch {
	case strings.HasPrefix(cell, "###"):
		return language.Errorf("the cell was saved as %s; widen its column and save again", shown)
	case spreadsheetError.MatchString(cell):
		return language.Errorf("the formula gave the spreadsheet error %s", shown)
	case strings.HasPrefix(cell, "="):
		return language.Errorf("the formula %s was never calculated; open the file in a spreadsheet program and save it",
			shown)
	}
	return fmt.Errorf(`"%s" is not %s`, shown, wanted)
}
