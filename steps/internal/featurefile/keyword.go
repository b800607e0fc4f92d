package featurefile

import (
	"slices"
	"strings"
	"unicode/utf8"

	gherkin "github.com/cucumber/gherkin/go/v42"
)

func headingKeywords(d *gherkin.Dialect) []string {
	return slices.Concat(d.FeatureKeywords(), d.RuleKeywords(), d.BackgroundKeywords(),
		d.ScenarioKeywords(), d.ScenarioOutlineKeywords(), d.ExamplesKeywords())
}

// usual picks, of a heading's keywords, the one that the manual uses.
func usual(keywords []string) string {
	for _, keyword := range []string{"Feature", "Scenario", "機能"} {
		if slices.Contains(keywords, keyword) {
			return keyword
		}
	}
	return keywords[0]
}

// stepKeywords lists them in the order Given, When, Then, And, But.
func stepKeywords(d *gherkin.Dialect) []string {
	var keywords []string
	for _, kind := range []string{"given", "when", "then", "and", "but"} {
		for _, keyword := range d.Keywords[kind] {
			if keyword != "* " {
				keywords = append(keywords, strings.TrimSpace(keyword))
			}
		}
	}
	return keywords
}

// headingLike finds the heading that a line was probably meant to be.
func headingLike(line string, d *gherkin.Dialect) (keyword string, found bool) {
	beforeColon, _, _ := strings.Cut(line, ":")
	keyword, found = nearestKeyword(strings.TrimSpace(beforeColon), headingKeywords(d))
	if !found {
		keyword, found = nearestKeyword(firstWord(line), headingKeywords(d))
	}
	return keyword + ":", found
}

// stepLike finds the step keyword that a line was probably meant to begin with.
func stepLike(line string, d *gherkin.Dialect) (keyword string, found bool) {
	return nearestKeyword(firstWord(line), stepKeywords(d))
}

func firstWord(line string) string {
	word, _, _ := strings.Cut(strings.ReplaceAll(line, "\t", " "), " ")
	return strings.TrimRight(word, ":;,")
}

// nearestKeyword allows one slip in a keyword of two to four letters, and two in a longer one.
func nearestKeyword(word string, keywords []string) (nearest string, found bool) {
	const longestWord = 40
	if len(word) > longestWord {
		return "", false
	}
	fewest := longestWord
	for _, keyword := range keywords {
		letters := utf8.RuneCountInString(keyword)
		allowed := min(letters-1, 1)
		if letters > 4 {
			allowed = 2
		}
		count := slips([]rune(strings.ToLower(word)), []rune(strings.ToLower(keyword)))
		if count <= allowed && count < fewest {
			nearest, fewest = keyword, count
		}
	}
	return nearest, nearest != ""
}

// slips counts the letters added, dropped, changed or swapped with a neighbour.
func slips(a, b []rune) int {
	table := make([][]int, len(a)+1)
	for i := range table {
		table[i] = make([]int, len(b)+1)
		for j := range table[i] {
			if i == 0 || j == 0 {
				table[i][j] = i + j
				continue
			}
			changed := table[i-1][j-1]
			if a[i-1] != b[j-1] {
				changed++
			}
			table[i][j] = min(changed, table[i-1][j]+1, table[i][j-1]+1)
			if i > 1 && j > 1 && a[i-1] == b[j-2] && a[i-2] == b[j-1] {
				table[i][j] = min(table[i][j], table[i-2][j-2]+1)
			}
		}
	}
	return table[len(a)][len(b)]
}
