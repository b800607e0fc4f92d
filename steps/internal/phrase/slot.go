package phrase

import (
	"regexp"
	"strings"
)

// slot is a place in a phrase where a value goes.
type slot struct {
	kind    slotKind
	label   Wording   // what a list of phrases calls it
	units   string    // of a figure, for a list of phrases
	choices []Wording // of a choice
	isNoun  bool      // its choices name the results
}

type slotKind int

const (
	figureSlot  slotKind = iota // a number, with its unit if it has one
	wholeSlot                   // digits
	choiceSlot                  // one of a few wordings
	nameSlot                    // any text, between quotes
	curveSlot                   // one of curveForms
	cornersSlot                 // a list of cornerForm
)

const (
	placeholderPattern = `<[^<>]+>` // a column of an outline's examples
	numberPattern      = `[-+]?(?:\d+(?:\.\d+)?|\.\d+)(?:[eE][-+]?\d+)?`
	unitPattern        = `[A-Za-zΩ/]+|ビット`
	digits             = `[0-9０-９]+`
	// typedFigure is a figure that may not have been through [Fold].
	typedFigure = `(?:[-+−–‐‑－＋]?(?:` + digits + `(?:[.．]` + digits + `)?|[.．]` + digits + `)(?:[eｅ][-+−－＋]?` + digits + `)?|` +
		placeholderPattern + `)(?:` + space + `*(?:[a-zａ-ｚΩ/／㎞㎐㎑㎒㏈]+|ビット))?`
)

var (
	placeholder = regexp.MustCompile(placeholderPattern)
	figure      = regexp.MustCompile(`^(` + numberPattern + `|` + placeholderPattern + `) ?(` + unitPattern + `)?$`)
)

// SplitFigure parts a figure into its number and its unit.
func SplitFigure(text string) (number, unit string) {
	found := figure.FindStringSubmatch(text)
	if found == nil {
		return text, ""
	}
	return found[1], found[2]
}

func (s slot) pattern(language Language) string {
	switch s.kind {
	case figureSlot:
		return typedFigure
	case wholeSlot:
		return digits + "|" + placeholderPattern
	case choiceSlot:
		alternatives := []string{placeholderPattern}
		for _, choice := range s.choices {
			alternatives = append(alternatives, literalPattern(choice[language], language, false))
		}
		return strings.Join(alternatives, "|")
	case nameSlot:
		return `[^"]+`
	}
	return `.+?`
}

// translate returns the text itself, and false, if the slot cannot hold it.
func (s slot) translate(text string, from, to Language) (string, bool) {
	if s.kind == nameSlot || s.kind == wholeSlot || placeholder.FindString(text) == text {
		return text, true
	}
	switch s.kind {
	case figureSlot:
		return translateFigure(text, to)
	case curveSlot:
		return translateCurve(text, from, to)
	case cornersSlot:
		return translateCorners(text, from, to)
	}
	for _, choice := range s.choices {
		if isChoice(text, choice[from], from) {
			return choice[to], true
		}
	}
	return text, false
}

func translateFigure(text string, to Language) (string, bool) {
	if !figure.MatchString(text) {
		return text, false
	}
	number, unit := SplitFigure(text)
	if unit == "bit" || unit == "bits" || unit == "ビット" {
		unit = Wording{"bits", "ビット"}[to]
	}
	return strings.TrimSpace(number + " " + unit), true
}
