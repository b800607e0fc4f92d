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
	shows    string // "a date or a time" or "a percentage", if the number is shown as one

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
		FontID   int `xml:"fontId,attr"`
	} `xml:"cellXfs>xf"`
	Fonts []font `xml:"fonts>font"`
}

type font struct {
	Strike *struct {
		Value string `xml:"val,attr"`
	} `xml:"strike"`
}

func (f font) isStruck() bool {
	return f.Strike != nil && (f.Strike.Value == "" || isTrue(f.Strike.Value))
}

func isTrue(attribute string) bool { return attribute == "1" || attribute == "true" }

// cellStyle is what a cell's style says of its contents.
type cellStyle struct {
	format   *numberFormat
	isStruck bool
}

// builtInFormat is the code of a format that a workbook need not spell out, as far as it matters here.
func builtInFormat(id int) string {
	switch {
	case id == 2, id == 4, id == 39, id == 40:
		return "0.00"
	case id == 11:
		return "0.00E+00"
	case id == 9, id == 10:
		return "0%"
	case 14 <= id && id <= 22, 45 <= id && id <= 47, 27 <= id && id <= 36, 50 <= id && id <= 58: // the last two are East Asia's
		return "yyyy-mm-dd"
	}
	return "General"
}

func (s styleSheet) cellStyles() []cellStyle {
	byID := map[int]*numberFormat{}
	for _, format := range s.Formats {
		byID[format.ID] = parseFormat(format.Code)
	}
	styles := make([]cellStyle, len(s.Styles))
	for i, style := range s.Styles {
		if byID[style.FormatID] == nil {
			byID[style.FormatID] = parseFormat(builtInFormat(style.FormatID))
		}
		isStruck := style.FontID >= 0 && style.FontID < len(s.Fonts) && s.Fonts[style.FontID].isStruck()
		styles[i] = cellStyle{format: byID[style.FormatID], isStruck: isStruck}
	}
	return styles
}

var (
	formatSection   = lazy.Compile(`^(?:"[^"]*"|\\.|[^;])*`)
	formatCondition = lazy.Compile(`\[(<>|[<>]=?|=) *([-+.\dEe]+)\]`)
	// formatLiteral also finds padding and brackets, so that a quote or a letter in them is not taken for text.
	formatLiteral = lazy.Compile(`"[^"]*"|\\.|\[[^\]]*\]|[_*].| |General|[kKMG][A-Za-z/]*`)
	// quotedInFormat leaves [h], which counts hours, and takes out [Red].
	quotedInFormat = lazy.Compile(`"[^"]*"|\\.|\[[^\]hms][^\]]*\]|[_*].`)
	dateFormat     = lazy.Compile(`(?i)^(?:[ymdhsge\W]|a/?[mp]|p)*[ymdhs](?:[ymdhsgea\W]|pm?|\.0+)*$`)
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
	switch bare := quotedInFormat.ReplaceAllString(section, ""); {
	case dateFormat.MatchString(bare):
		format.shows = "a date or a time"
	case strings.Contains(bare, "%"):
		format.shows = "a percentage"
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
