package phrase

import (
	"regexp"
	"strings"

	"golang.org/x/text/unicode/norm"
	"golang.org/x/text/width"
)

// lookAlikes are what word processors and input methods type for plain
// characters. Unicode's own compatibility forms would also turn 10³ into 103.
var lookAlikes = strings.NewReplacer(
	"\u00a0", " ", "\u2009", " ", "\u202f", " ", "\u200b", "",
	"−", "-", "–", "-", "‐", "-", "‑", "-", "’", "'",
	"㎞", "km", "㎐", "Hz", "㎑", "kHz", "㎒", "MHz", "㏈", "dB",
)

var (
	quoteMarks = strings.NewReplacer("“", `"`, "”", `"`, "＂", `"`, "｢", "「", "｣", "」")
	// quotedName allows 「」 inside a name, as a file's name may have them.
	quotedName = regexp.MustCompile(`"[^"]*"|「(?:[^「」"]|「[^「」"]*」)*[」"]`)
)

// FoldAll gives full-width digits, letters, signs and spaces their plain forms.
func FoldAll(text string) string {
	if isASCII(text) {
		return text
	}
	return norm.NFC.String(width.Fold.String(lookAlikes.Replace(quoteMarks.Replace(text))))
}

// Fold is [FoldAll], but keeps each quoted name as it is written.
func Fold(text string) string {
	if isASCII(text) {
		return text
	}
	return aroundNames(quoteMarks.Replace(text), FoldAll, func(name string) string { return name })
}

func isASCII(text string) bool {
	return !strings.ContainsFunc(text, func(r rune) bool { return r > '~' })
}

// aroundNames changes the quoted names of a text in one way, and the rest in another.
func aroundNames(text string, changeRest, changeName func(string) string) string {
	var changed strings.Builder
	from := 0
	for _, name := range quotedName.FindAllStringIndex(text, -1) {
		changed.WriteString(changeRest(text[from:name[0]]))
		changed.WriteString(changeName(text[name[0]:name[1]]))
		from = name[1]
	}
	return changed.String() + changeRest(text[from:])
}
