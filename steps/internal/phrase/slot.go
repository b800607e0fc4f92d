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
		return `(?:` + numberPattern + `|` + placeholderPattern + `)(?: ?(?:` + unitPattern + `))?`
	case wholeSlot:
		return `\d+|` + placeholderPattern
	case choiceSlot:
		alternatives := []string{placeholderPattern}
		for _, choice := range s.choices {
			alternatives = append(alternatives, literalPattern(choice[language], language))
		}
		return strings.Join(alternatives, "|")
	case nameSlot:
		return `[^"]+`
	}
	return `.+`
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
		if strings.EqualFold(text, choice[from]) || strings.EqualFold(text, from.canonical(choice[from])) {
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
