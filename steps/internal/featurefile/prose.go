package featurefile

import (
	"math"
	"regexp"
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
// A line that is surely a step is a fault, and one that may be is a remark.
func (f *File) inspectProse(heading *messages.Location, description string) (remarks []Remark) {
	number := lineOf(heading)
	headingAbove := 0         // the latest line that may be a mistyped heading
	noteIndent := math.MaxInt // of the latest line, if it began "Note:". Lines that are indented further continue it.
	for indented := range strings.Lines(description) {
		line := strings.TrimSpace(indented)
		if line == "" || f.Faults.Full() {
			continue
		}
		number = f.find(line, number)
		_, isHeadingLike := headingLike(line, f.dialect)
		hasKeyword, isStep := f.beginsWithStepKeyword(line), f.readsAsStep(line)
		switch {
		case hasKeyword && headingAbove > 0 && (isStep || f.isSurelyHeading(headingAbove)):
			f.unread(headingAbove, "%s,\n  so the steps under it would not run", f.mistyped(headingAbove))
			return nil
		case hasKeyword && isStep:
			f.unread(number, `this step would not run, since no "%s:" line stands above it`, usual(f.dialect.ScenarioKeywords()))
			return nil
		case isStep:
			f.unread(number, "%s", f.OnlyProse(number))
		case isHeadingLike:
			headingAbove = number
		}
		switch indent := strings.Index(indented, line); {
		case indent > noteIndent:
		case forReaders.MatchString(line):
			noteIndent = indent
		default:
			noteIndent = math.MaxInt
			remarks = append(remarks, remarkIn(line, number)...)
		}
	}
	return remarks
}

// OnlyProse is the fault of a line that was meant as a step.
func (f *File) OnlyProse(number int) string {
	return f.mistyped(number) + ",\n  so it would not run as a step; if it is a comment, begin it with #"
}

// remarkIn gives a line's remark, or none.
func remarkIn(line string, number int) []Remark {
	mentions, isPlain := phrase.Mentions(phrase.FoldAll(line))
	isPlain = isPlain || isPhraseAfterAWord(line, isPhrase)
	if mentions == nil && !isPlain && !phrase.IsWordedAsAGiven(line) {
		return nil
	}
	return []Remark{{Line: number, Text: line, Mentions: mentions, IsPlain: isPlain}}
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
	word, rest := firstWord(line), afterFirstWord(line)
	isKeyword := strings.EqualFold(word, keyword)
	isMisspelt := isKeywordLike && !isKeyword && !isOrdinary(word)
	switch {
	case isKeyword && wish.MatchString(rest):
		return false // it gets a remark instead
	case isKeyword && phrase.Likeness(rest, alsoProse...) >= veryLike:
		return true
	case isMisspelt && phrase.Likeness(rest, alsoProse...) >= somewhatLike:
		return true
	case (isKeyword || isMisspelt) && isPhrase(rest), isKeywordLike && isSurelyAStep(rest):
		return true
	}
	return isPhraseAfterAWord(line, isSurelyAStep)
}

// wish marks a step that is also good prose: "And the gap should be 12.75 dB."
var wish = regexp.MustCompile(`(?i) (?:should|must) be `)

// ordinaryWords often begin a line of prose, and are one slip or two from a keyword.
var ordinaryWords = strings.Fields("the they them than an any add end bit put out cut even give gives five seven")

func isOrdinary(word string) bool {
	return slices.Contains(ordinaryWords, strings.ToLower(word))
}

func afterFirstWord(line string) string {
	return strings.TrimLeft(strings.TrimPrefix(line, firstWord(line)), ":;, \t")
}

// isPhraseAfterAWord allows one word before the phrase, but not a label. In Japanese no space need follow the word.
func isPhraseAfterAWord(line string, fits func(string) bool) bool {
	if !strings.HasPrefix(line, firstWord(line)+":") && fits(afterFirstWord(line)) {
		return true
	}
	const longestKeyword = 6
	letters := []rune(line)
	for start := range min(longestKeyword, len(letters)) {
		if strings.ContainsAny(string(letters[:start]), ": ") {
			return false
		}
		if fits(string(letters[start:])) {
			return true
		}
	}
	return false
}

func isPhrase(text string) bool {
	step, found := phrase.Match(text, phrase.AnyRole)
	return found && step.WellFormed
}

// alsoProse are the phrases that people also write to describe a scenario, as "The rate is at least 1 Mbit/s."
var alsoProse = []phrase.Act{phrase.SetBothLosses, phrase.SetLossesOfTable, phrase.SetNamedCable, phrase.ExpectAtLeast, phrase.ExpectAtMost}

// isSurelyAStep is true of a phrase in the very words of the list. Other wordings may be ordinary prose.
func isSurelyAStep(text string) bool {
	step, found := phrase.Match(text, phrase.Then)
	return found && step.WellFormed && step.IsListedAs(text) && !slices.Contains(alsoProse, step.Act)
}
