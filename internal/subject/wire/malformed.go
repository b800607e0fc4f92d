package wire

import (
	"encoding/json"
	"errors"
	"io"
	"regexp"
	"strings"
	"unicode/utf8"

	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/internal/files/text"
)

var (
	// answerKey marks a line as an attempt at an answer, however it is quoted.
	answerKey = regexp.MustCompile(`[{,]\s*["']?(?:id|out)["']?\s*(?::|=>)`)
	idField   = regexp.MustCompile(`[{,]\s*"id"\s*:\s*"([^"\\]*)"`)
	// bareField is a field whose value is no string, object or list. A comma before a digit belongs to the value.
	bareField = regexp.MustCompile(`"(\w+)"\s*:\s*([^\s"{\[,}](?:[^",}]|,\d)*)`)
)

// formatFaults are the ways in which languages print a value that JSON does not take.
var formatFaults = []struct {
	pattern *regexp.Regexp
	cause   language.Format
}{
	{
		regexp.MustCompile(`^[-+]?[\d.]*\d,\d`),
		"has a comma in it; write numbers with a decimal point and no separators, whatever the locale",
	},
	{
		regexp.MustCompile(`^[-+]?[\d.]+[dD][-+]?\d+$`),
		"has D before its exponent; JSON takes only E (in Fortran, write it with ES23.15E3)",
	},
	{
		regexp.MustCompile(`^[-+]?[\d.]+[-+]\d{3}$`),
		"has no E before its exponent (in Fortran, write it with ES23.15E3)",
	},
	{
		regexp.MustCompile(`^[-+]?\.\d`),
		"has no digit before its decimal point; JSON needs one, as in 0.5",
	},
	{
		regexp.MustCompile(`^[-+]?\d+\.(?:[eE][-+]?\d+)?$`),
		"has no digit after its decimal point; JSON needs one, as in 5.0",
	},
	{regexp.MustCompile(`^\+\d`), "starts with a plus sign, which JSON does not take"},
	{regexp.MustCompile(`^-?0\d`), "starts with a zero that JSON does not take"},
	{regexp.MustCompile(`^\*+$`), "did not fit the width of its format"},
	{regexp.MustCompile(`(?i)^\.?(?:t|f|true|false)\.?$`), "is not a JSON boolean; write true or false"},
}

// parseMalformed finds out why a line is not a JSON object. If the line is one whole
// attempt at an answer with a legible id, the fault is kept for that question alone.
func parseMalformed(line string) (Reply, error) {
	shown := text.Line(line, shownCharacters)
	var value json.RawMessage
	decoder := json.NewDecoder(strings.NewReader(line))
	err := decoder.Decode(&value)
	syntax, isSyntax := errors.AsType[*json.SyntaxError](err)
	opensObject := strings.HasPrefix(line, "{")

	switch {
	case opensObject && errors.Is(err, io.ErrUnexpectedEOF):
		return Reply{}, language.Wrap(nil,
			language.Sprintf("an answer that is spread over several lines, or lacks a closing brace"),
			language.Sprintf("its line ends after column %d: %s", utf8.RuneCountInString(line), shown),
			language.Sprintf("write each answer whole on one line; turn off indenting and line wrapping"))
	case !answerKey.MatchString(line):
		return Reply{}, &StrayError{language.Sprintf("a line that is not a JSON object: %s", shown)}
	case !opensObject:
		return Reply{}, language.Wrap(nil,
			language.Sprintf("other text before an answer, from column 1: %s", shown),
			language.Sprintf("write only the JSON object on an answer's line, with no prompt or label"))
	case err == nil && int(decoder.InputOffset()) < len(line):
		return Reply{}, language.Wrap(nil,
			language.Sprintf("more text after an answer, from column %d: %s", columnOf(line, int(decoder.InputOffset())), shown),
			language.Sprintf("write each answer and its newline with one call, and nothing else on its line"))
	case !isSyntax:
		return Reply{}, language.Errorf("an answer with a number that is too large: %s", shown)
	}

	cause := language.Lines(explainSyntax(line, syntax), language.Sprintf("the line is %s", shown))
	ids := idField.FindAllStringSubmatch(line, 2)
	if len(ids) != 1 || !strings.HasSuffix(line, "}") {
		return Reply{}, language.Errorf("an answer that is not valid JSON: %s", cause)
	}
	return Reply{ID: ids[0][1], malformed: language.Errorf("the answer is not valid JSON: %s", cause)}, nil
}

// explainSyntax names the place of the first error, and its cause as closely as it can.
func explainSyntax(line string, syntax *json.SyntaxError) language.Text {
	offset := int(syntax.Offset) - 1 // of the byte that was refused
	for _, span := range bareField.FindAllStringSubmatchIndex(line, -1) {
		start, end := span[4], span[5]
		field, value := line[span[2]:span[3]], strings.TrimSpace(line[start:end])
		if offset < start || offset > end || json.Valid([]byte(value)) {
			continue
		}
		return language.Sprintf("at column %d, %q is %s, which %s",
			columnOf(line, start), field, text.Line(value, 40), language.Sprintf(formatFaultOf(value)))
	}
	cause := language.Verbatim(text.Plain(syntax.Error()))
	switch {
	case line[offset] == '\'':
		cause = language.Sprintf("a single quote; JSON takes only double quotes")
	case line[offset] == '}' && strings.HasSuffix(strings.TrimSpace(line[:offset]), ","):
		cause = language.Sprintf("a closing brace follows a comma")
	}
	return language.Sprintf("at column %d, %s", columnOf(line, offset), cause)
}

func formatFaultOf(value string) language.Format {
	for _, fault := range formatFaults {
		if fault.pattern.MatchString(value) {
			return fault.cause
		}
	}
	return "is not a JSON number"
}

func columnOf(line string, offset int) int {
	return utf8.RuneCountInString(line[:offset]) + 1
}
