package featurefile

import (
	"regexp"
	"strings"

	"golang.org/x/text/unicode/norm"
	"golang.org/x/text/width"

	"github.com/dslconform/dslconform/internal/files/text"
)

// decode turns a file's bytes into the text that Gherkin expects, line for line.
func decode(data []byte) string {
	lines := strings.Split(text.Decode(data), "\n")
	for i, line := range lines {
		lines[i] = fold(line)
	}
	return strings.Join(lines, "\n")
}

// lookAlikes are what word processors and input methods type for plain
// characters. Unicode's own compatibility forms would also turn 10³ into 103.
var lookAlikes = strings.NewReplacer(
	"\u00a0", " ", "\u2009", " ", "\u202f", " ", "\u200b", "",
	"−", "-", "–", "-", "‐", "-", "‑", "-", "’", "'",
	"㎞", "km", "㎐", "Hz", "㎑", "kHz", "㎒", "MHz", "㏈", "dB",
)

var (
	quoteMarks = strings.NewReplacer("“", `"`, "”", `"`, "＂", `"`, "｢", "「", "｣", "」")
	nameInStep = regexp.MustCompile(`"[^"<＜]*"|「[^」<＜]*」`)
	// In a row of examples a bar ends the cell, unless it is escaped.
	nameInRow = regexp.MustCompile(`"(?:\\\||[^"<＜|｜])*"|「(?:\\\||[^」<＜|｜])*」`)
	tableRow  = regexp.MustCompile(`^[\s\pZ]*[|｜]`)
)

// fold gives full-width digits, letters, signs and spaces their plain forms.
// It leaves quoted names alone, since a file's name may have such characters.
func fold(line string) string {
	line = quoteMarks.Replace(line)
	quotedName := nameInStep
	if tableRow.MatchString(line) {
		quotedName = nameInRow
	}
	var folded strings.Builder
	names := quotedName.FindAllString(line, -1)
	for i, between := range quotedName.Split(line, -1) {
		folded.WriteString(norm.NFC.String(width.Fold.String(lookAlikes.Replace(between))))
		if i < len(names) {
			folded.WriteString(names[i])
		}
	}
	return folded.String()
}
