package table

import (
	"slices"
	"strings"
	"unicode"

	"github.com/dslconform/dslconform/internal/files/lazy"
	"github.com/dslconform/dslconform/internal/files/text"
)

// span is some text of a printed line, and the columns of the screen that it takes.
type span struct {
	text     string
	from, to int
}

// printedLine is a line of a printout.
type printedLine struct {
	number int
	cells  []span // parted by two spaces or more, or by one between numbers
	words  []span // parted by any space, but for a unit or a mark, which stays with its word
	pieces []span // parted by any space
	isData bool
}

func readPrintedLine(number int, text string) printedLine {
	line := printedLine{number: number}
	for _, phrase := range phrasesOf(text) {
		words := withUnitsJoined(phrase)
		line.words, line.pieces = append(line.words, words...), append(line.pieces, phrase...)
		if countFigures(words) == len(words) {
			line.cells = append(line.cells, words...)
		} else {
			line.cells = append(line.cells, join(phrase))
		}
	}
	if len(line.words) < 2 || isProse(line.cells[0].text) {
		return line
	}
	if len(line.cells) > 1 {
		line.isData = slices.ContainsFunc(line.cells, func(cell span) bool {
			return StartsAsNumber(cell.text) || IsBroken(cell.text)
		})
		return line
	}
	figures := countFigures(line.words)
	if figures >= 2 && 2*figures >= len(line.words) {
		line.cells = line.words
		line.isData = true
	}
	return line
}

var prose = lazy.Compile(`^[#*!]|[:,;](?: |$)|[\pL)]\.$|[、。]`)

func isProse(text string) bool { return prose.MatchString(text) && !IsBroken(text) }

// countFigures counts the numbers, and the dashes that stand for none.
func countFigures(words []span) int {
	count := 0
	for _, word := range words {
		isNumber := HoldsNumber(word.text) && !strings.HasSuffix(word.text, ",")
		if isNumber || word.text == "-" {
			count++
		}
	}
	return count
}

// phrasesOf splits a line into words, and groups those that only one space parts.
func phrasesOf(line string) [][]span {
	const tabStop = 8
	var phrases [][]span
	position, lastEnd := 0, -2
	start, from := -1, 0 // of the word being read, in bytes and on the screen
	for i, r := range line + " " {
		switch {
		case !unicode.IsSpace(r) && start < 0:
			start, from = i, position
		case unicode.IsSpace(r) && start >= 0:
			if from-lastEnd > 1 {
				phrases = append(phrases, nil)
			}
			last := len(phrases) - 1
			phrases[last] = append(phrases[last], span{text: Clean(line[start:i]), from: from, to: position})
			start, lastEnd = -1, position
		}
		if r == '\t' {
			position += tabStop - position%tabStop
			lastEnd = -2
		} else {
			position += text.Width(string(r))
		}
	}
	return phrases
}

func withUnitsJoined(phrase []span) []span {
	var words []span
	canTakeMore := false
	for _, word := range phrase {
		isSuffix := isUnitOrMark(word.text) || strings.HasPrefix(word.text, "(") || strings.HasPrefix(word.text, "[")
		if isSuffix && canTakeMore {
			last := len(words) - 1
			words[last] = join([]span{words[last], word})
			canTakeMore = len(words[last].text) < longestLabel
			continue
		}
		words = append(words, word)
		canTakeMore = true
	}
	return words
}

func join(words []span) span {
	texts := make([]string, len(words))
	for i, word := range words {
		texts[i] = word.text
	}
	return span{text: strings.Join(texts, " "), from: words[0].from, to: words[len(words)-1].to}
}
