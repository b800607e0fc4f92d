package featurefile

import (
	"slices"
	"strings"

	messages "github.com/cucumber/messages/go/v34"

	"github.com/dslconform/dslconform/steps/internal/phrase"
)

// How like a phrase a line must be to count as one, with more or less else to go by.
const (
	veryLike     = 0.75
	somewhatLike = 0.5
)

// inspectProse looks for steps in the description under a heading. Gherkin
// takes every line there for prose unless it begins with an exact keyword.
func (f *File) inspectProse(heading *messages.Location, description string) {
	number := lineOf(heading)
	headingAbove := 0 // the latest line that may be a mistyped heading
	for line := range strings.Lines(description) {
		line = strings.TrimSpace(line)
		if line == "" || f.Faults.Full() {
			continue
		}
		number = f.find(line, number)
		_, isHeadingLike := headingLike(line, f.dialect)
		hasKeyword, isStep := f.beginsWithStepKeyword(line), f.readsAsStep(line)
		switch {
		case hasKeyword && headingAbove > 0 && (isStep || f.isSurelyHeading(headingAbove)):
			f.fault(headingAbove, "%s,\n  so the steps under it are only prose", f.mistyped(headingAbove))
			return
		case hasKeyword && isStep:
			f.fault(number, `this step is only prose, since no "%s:" line stands above it`, usual(f.dialect.ScenarioKeywords()))
			return
		case isStep:
			f.fault(number, "%s,\n  so this step is only prose; if that is meant, begin the line with #", f.mistyped(number))
		case isHeadingLike:
			headingAbove = number
		}
	}
}

// isSurelyHeading is true of "Scenaro: a", but not of "Role: a", which is as like "Rule:".
func (f *File) isSurelyHeading(number int) bool {
	line := strings.TrimSpace(f.lines[number-1])
	keyword, _ := headingLike(line, f.dialect)
	return strings.Contains(line, ":") && len(keyword) > len("Rule:")
}

// find gives the number of the first line after a given one that has this text.
func (f *File) find(text string, after int) int {
	index := slices.IndexFunc(f.lines[after:], func(line string) bool { return strings.TrimSpace(line) == text })
	return after + index + 1
}

func (f *File) beginsWithStepKeyword(line string) bool {
	return slices.ContainsFunc(f.dialect.StepKeywords(), func(keyword string) bool {
		return strings.HasPrefix(line, keyword)
	})
}

// readsAsStep is true of a phrase with at most one word before it, and of
// something like a phrase after something like a keyword. A note with a label,
// such as "Note: the gap is 3 dB", is prose.
func (f *File) readsAsStep(line string) bool {
	keyword, isKeywordLike := stepLike(line, f.dialect)
	word := firstWord(line)
	rest := strings.TrimLeft(strings.TrimPrefix(line, word), ":;, \t")
	isKeyword := strings.EqualFold(word, keyword)
	isMisspelt := isKeywordLike && !isKeyword && !slices.Contains(ordinaryWords, strings.ToLower(word))
	switch {
	case isKeyword && phrase.Nearest(rest, phrase.AnyRole).Likeness >= veryLike:
		return true
	case isMisspelt && phrase.Nearest(rest, phrase.AnyRole).Likeness >= somewhatLike:
		return true
	case isPhrase(rest) && (isKeywordLike || !strings.HasPrefix(line, word+":")):
		return true
	}
	return isJoinedToAPhrase(line)
}

// ordinaryWords often begin a line of prose, and are one slip or two from a keyword.
var ordinaryWords = strings.Fields("the they them than an any add end bit put out cut even give gives five seven")

// isJoinedToAPhrase allows for a keyword with no space after it, as Japanese has.
func isJoinedToAPhrase(line string) bool {
	const longestKeyword = 6
	letters := []rune(line)
	for start := range min(longestKeyword, len(letters)) {
		if strings.ContainsAny(string(letters[:start]), ": ") {
			return false
		}
		if isPhrase(string(letters[start:])) {
			return true
		}
	}
	return false
}

func isPhrase(text string) bool {
	step, found := phrase.Match(text)
	return found && step.WellFormed
}
