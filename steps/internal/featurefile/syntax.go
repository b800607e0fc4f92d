package featurefile

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	gherkin "github.com/cucumber/gherkin/go/v42"
)

var (
	// Gherkin gives its errors only as text: "(3:5): expected: #EOF, #StepLine, got 'Wehn'".
	syntaxError  = regexp.MustCompile(`(?m)^\((\d+):\d+\): (.*)$`)
	languageLine = regexp.MustCompile(`^\s*#\s*language\s*:\s*(\S+)\s*$`)
)

// explainSyntax rewords Gherkin's errors, which name its parser's states.
func (f *File) explainSyntax(err error) {
	f.dialect = f.declaredDialect()
	for _, found := range syntaxError.FindAllStringSubmatch(err.Error(), -1) {
		number, _ := strconv.Atoi(found[1])
		number = min(number, len(f.lines))
		cause := found[2]
		switch {
		case strings.Contains(cause, "#FeatureLine"):
			f.fault(number, "%s", f.noFeatureLine(number))
			return // every later line is out of place too
		case strings.HasPrefix(cause, "expected:"):
			f.fault(number, "%s", f.outOfPlace(number))
		case strings.HasPrefix(cause, "unexpected end of file"):
			f.fault(number, `the file ends too soon: after a tag, or inside a block of """`)
		case strings.HasPrefix(cause, "inconsistent cell count"):
			f.fault(number, `this row and the header have different numbers of cells; each row begins and ends with |, and a | inside a cell is written \|`)
		default:
			f.fault(number, "%.200s", cause)
		}
	}
	if len(f.Faults) == 0 {
		f.fault(1, "this is not a feature file: %s", Quote(err.Error()))
	}
}

func (f *File) declaredDialect() *gherkin.Dialect {
	for _, line := range f.lines {
		found := languageLine.FindStringSubmatch(line)
		if found != nil && dialectOf(found[1]) != nil {
			return dialectOf(found[1])
		}
	}
	return dialectOf(gherkin.DefaultDialect)
}

func (f *File) noFeatureLine(number int) string {
	line := strings.TrimSpace(f.lines[number-1])
	if hint := f.otherLanguage(line); hint != "" {
		return hint
	}
	return fmt.Sprintf(`a line that begins "%s:" must come before %s`, usual(f.dialect.FeatureKeywords()), Quote(line))
}

func (f *File) outOfPlace(number int) string {
	line := strings.TrimSpace(f.lines[number-1])
	beforeColon, _, hasColon := strings.Cut(line, ":")
	isHeading := hasColon && slices.Contains(headingKeywords(f.dialect), beforeColon)
	if isHeading || f.beginsWithStepKeyword(line) || strings.HasPrefix(line, "|") {
		return Quote(line) + " cannot stand here; is a heading above it missing, mistyped or repeated?"
	}
	return f.mistyped(number) + "; if the line is a comment, begin it with #"
}

// mistyped says what is wrong with the start of a line that has no keyword.
func (f *File) mistyped(number int) string {
	line := strings.TrimSpace(f.lines[number-1])
	if hint := f.otherLanguage(line); hint != "" {
		return hint
	}
	keyword, found := stepLike(line, f.dialect)
	if !found {
		keyword, found = headingLike(line, f.dialect)
	}
	if found && !isOrdinary(firstWord(line)) {
		return fmt.Sprintf("%s does not begin with a keyword (the nearest is %q)", Quote(line), keyword)
	}
	return fmt.Sprintf("%s does not begin with a keyword (%s)", Quote(line), strings.Join(stepKeywords(f.dialect), ", "))
}

// otherLanguage notices a Japanese keyword in an English file, or the reverse.
func (f *File) otherLanguage(line string) string {
	begins := func(language string) bool {
		d := dialectOf(language)
		keywords := slices.Concat(headingKeywords(d), stepKeywords(d))
		return slices.ContainsFunc(keywords, func(keyword string) bool { return strings.HasPrefix(line, keyword) })
	}
	switch {
	case f.dialect.Language != "ja" && begins("ja"):
		return Quote(line) + ` has a Japanese keyword, which needs "# language: ja" as the file's first line`
	case f.dialect.Language == "ja" && begins("en"):
		return Quote(line) + ` has an English keyword, and this file says "# language: ja"`
	}
	return ""
}
