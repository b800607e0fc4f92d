package text

import (
	"fmt"
	"regexp"
	"runtime"
	"strings"
	"unicode"
)

// Plain spells out the characters that could steer a terminal, reorder a line
// or make XML invalid. Line ends and tabs stay.
func Plain(text string) string {
	var plain strings.Builder
	for _, r := range text {
		if r == '\n' || r == '\t' || unicode.IsGraphic(r) {
			plain.WriteRune(r)
		} else {
			plain.WriteString(strings.Trim(fmt.Sprintf("%+q", r), "'"))
		}
	}
	return plain.String()
}

// Line is Plain on a single line, cut to a number of characters.
func Line(text string, characters int) string {
	short := fmt.Sprintf("%.*s", characters, text)
	if len(short) < len(text) {
		short += "…"
	}
	return strings.ReplaceAll(Plain(short), "\n", `\n`)
}

// Indent puts prefix before every line.
func Indent(text, prefix string) string {
	return prefix + strings.ReplaceAll(text, "\n", "\n"+prefix)
}

// Count writes a number with its noun, as in "1 tone" or "2 tones".
func Count(number int, noun string) string {
	if number != 1 {
		noun += "s"
	}
	return fmt.Sprint(number, " ", noun)
}

var needsNoQuotes = regexp.MustCompile(`^[\w./:=,+@-]+$`)

// Command writes a command line that this platform's shell would run.
func Command(arguments ...string) string {
	quoted := make([]string, len(arguments))
	for i, argument := range arguments {
		switch {
		case needsNoQuotes.MatchString(argument),
			runtime.GOOS == "windows" && needsNoQuotes.MatchString(strings.ReplaceAll(argument, `\`, "/")):
			quoted[i] = argument
		case runtime.GOOS == "windows":
			quoted[i] = `"` + strings.ReplaceAll(argument, `"`, `\"`) + `"`
		default:
			quoted[i] = "'" + strings.ReplaceAll(argument, "'", `'\''`) + "'"
		}
	}
	return strings.Join(quoted, " ")
}
