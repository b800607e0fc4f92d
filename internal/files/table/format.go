package table

import (
	"math"
	"strconv"
	"strings"

	"github.com/dslconform/dslconform/internal/files/lazy"
)

// numberFormat is how a workbook shows a stored number.
type numberFormat struct {
	style    byte // 'f' or 'e', as strconv has them, or 0 if the format fixes no digits
	decimals int
	unit     string // as in 0.0" kHz"
	scale    formatScale
	code     string // for messages

	// A format such as [>=1000]0,"k";0 has a section for each range of numbers.
	relation  string // empty for a section that takes any number
	bound     float64
	otherwise *numberFormat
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
	formatSection   = lazy.Compile(`^(?:"[^"]*"|\\.|[^;])*`)
	formatCondition = lazy.Compile(`\[(<>|[<>]=?|=) *([-+.\dEe]+)\]`)
	// formatLiteral also finds padding and brackets, so that a quote or a letter in them is not taken for text.
	formatLiteral = lazy.Compile(`"[^"]*"|\\.|\[[^\]]*\]|[_*].| |General|[kKMG][A-Za-z/]*`)
	// plainFormat has no comma at its end or per cent sign, either of which would scale the number.
	// Of its decimals, those written # or ? are shown only where they are needed.
	plainFormat = lazy.Compile(`^[#?,0]*[#?0](?:\.(0{0,15})[#?]*)?([eE][-+]0+)?$`)
)

func parseFormat(code string) *numberFormat {
	const mostConditions = 2
	return parseSections(code, mostConditions)
}

// parseSections leaves out the sections for negative numbers and for zero, which keep the unit of the first.
func parseSections(code string, conditionsLeft int) *numberFormat {
	section := formatSection.FindString(code)
	format := parseSection(section)
	rest, hasMore := strings.CutPrefix(code[len(section):], ";")
	condition := formatCondition.FindStringSubmatch(section)
	if condition != nil && hasMore && conditionsLeft > 0 {
		format.relation = condition[1]
		format.bound, _ = strconv.ParseFloat(condition[2], 64)
		format.otherwise = parseSections(rest, conditionsLeft-1)
	}
	return format
}

func parseSection(section string) *numberFormat {
	format := &numberFormat{code: section}
	format.takeLiteral(literalOf(section))
	digits := formatLiteral.ReplaceAllString(section, "")
	if commas := scalingCommas.FindStringSubmatch(digits); commas != nil {
		format.scale.commas = len(commas[1])
	}
	parts := plainFormat.FindStringSubmatch(digits)
	if parts == nil {
		return format
	}
	format.decimals = len(parts[1])
	if parts[2] != "" {
		format.style = 'e'
	} else if format.decimals > 0 {
		format.style = 'f'
	}
	return format
}

// literalOf is the text that a section shows beside the number.
func literalOf(section string) string {
	var literal strings.Builder
	for _, piece := range formatLiteral().FindAllString(section, -1) {
		isShown := piece != "General" && !strings.ContainsAny(piece[:1], "[_*")
		if isShown {
			literal.WriteString(strings.Trim(piece, `"\`))
		}
	}
	return Clean(literal.String())
}

// sectionFor is the section that shows a stored number.
func (f *numberFormat) sectionFor(stored string) *numberFormat {
	if f.otherwise == nil {
		return f
	}
	value, _ := strconv.ParseFloat(stored, 64)
	sign := "="
	if value < f.bound {
		sign = "<"
	} else if value > f.bound {
		sign = ">"
	}
	if strings.Contains(f.relation, sign) {
		return f
	}
	return f.otherwise.sectionFor(stored)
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
