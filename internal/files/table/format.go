package table

import (
	"math"
	"regexp"
	"strconv"
	"strings"
)

// numberFormat is how a workbook shows a stored number.
type numberFormat struct {
	style    byte // 'f' or 'e', as strconv has them, or 0 if the format fixes no digits
	decimals int
	unit     string // as in 0.0" kHz"
}

var generalFormat = &numberFormat{}

type styleSheet struct {
	Formats []struct {
		ID   int    `xml:"numFmtId,attr"`
		Code string `xml:"formatCode,attr"`
	} `xml:"numFmts>numFmt"`
	Styles []struct {
		FormatID int `xml:"numFmtId,attr"`
	} `xml:"cellXfs>xf"`
}

// builtInFormats are those with fixed decimals that a workbook need not spell out.
var builtInFormats = map[int]string{2: "0.00", 4: "0.00", 11: "0.00E+00", 39: "0.00", 40: "0.00"}

func (s styleSheet) numberFormats() []*numberFormat {
	byID := map[int]*numberFormat{}
	for id, code := range builtInFormats {
		byID[id] = parseFormat(code)
	}
	for _, format := range s.Formats {
		byID[format.ID] = parseFormat(format.Code)
	}
	formats := make([]*numberFormat, len(s.Styles))
	for i, style := range s.Styles {
		formats[i] = byID[style.FormatID]
		if formats[i] == nil {
			formats[i] = generalFormat
		}
	}
	return formats
}

var (
	formatLiteral = regexp.MustCompile(`"[^"]*"|\\.`)
	formatPadding = regexp.MustCompile(`\[[^\]]*\]|[_*].| `)
	// plainFormat has no trailing comma or per cent sign, either of which would scale the number.
	// Of its decimals, those written # or ? are shown only where they are needed.
	plainFormat = regexp.MustCompile(`^(?:General|[#?,0]*[#?0](?:\.(0{0,15})[#?]*)?([eE][-+]0+)?)$`)
)

func parseFormat(code string) *numberFormat {
	positive, _, _ := strings.Cut(code, ";")
	digits := formatPadding.ReplaceAllString(formatLiteral.ReplaceAllString(positive, ""), "")
	parts := plainFormat.FindStringSubmatch(digits)
	if parts == nil {
		return generalFormat
	}
	format := &numberFormat{decimals: len(parts[1])}
	if parts[2] != "" {
		format.style = 'e'
	} else if format.decimals > 0 {
		format.style = 'f'
	}
	literals := strings.Join(formatLiteral.FindAllString(positive, -1), "")
	if unit := Clean(strings.NewReplacer(`"`, "", `\`, "").Replace(literals)); IsUnit(unit) {
		format.unit = unit
	}
	return format
}

// lastDigit goes by the digits that the format shows, unless it hides some that are stored.
func (f *numberFormat) lastDigit(value float64) float64 {
	const storedDigits = 15 // beyond them lies only the noise of binary arithmetic
	value, _ = strconv.ParseFloat(strconv.FormatFloat(value, 'g', storedDigits, 64), 64)
	if f.style != 0 && value != 0 {
		shown := strconv.FormatFloat(value, f.style, f.decimals, 64)
		if shownValue, _ := strconv.ParseFloat(shown, 64); shownValue == value {
			return lastDigitOf(shown)
		}
	}
	return lastDigitOf(strconv.FormatFloat(value, 'f', -1, 64))
}

// lastDigitOf is the weight of the last digit of a number that strconv can read.
func lastDigitOf(digits string) float64 {
	mantissa, exponent, _ := strings.Cut(strings.ToLower(digits), "e")
	power, _ := strconv.Atoi(exponent)
	if strings.Trim(mantissa, "+-.0") == "" {
		power = min(power, 0) // 0E+09 is no vaguer than 0
	}
	_, decimals, _ := strings.Cut(mantissa, ".")
	return math.Pow10(power - len(decimals))
}
