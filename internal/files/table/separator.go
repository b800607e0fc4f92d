package table

import (
	"strings"

	"github.com/dslconform/dslconform/internal/files/lazy"
)

// separators are in order of preference. A comma is last, since it may be a decimal mark.
const separators = "\t;|,"

var (
	quoted    = lazy.Compile(`"[^"]*"`)
	wideSpace = lazy.Compile(`[^,;\s]\s{2,}[^,;\s]`)
)

// guessSeparator takes the separator that most lines have, unless another sets far more numbers apart, as when
// each note holds a semicolon. It is a space for a printout.
func guessSeparator(contents string) rune {
	const sampleBytes = 1 << 15
	sample := quoted.ReplaceAllString(contents[:min(len(contents), sampleBytes)], "")
	lines := strings.Split(Clean(strings.ReplaceAll(sample, "\n", "\x00")), "\x00")
	best := commonestSeparator(lines)
	most := numbersApart(lines, best, HoldsNumber)
	for _, separator := range separators {
		if numbers := numbersApart(lines, separator, HoldsNumber); numbers > max(2*most, 1) {
			best, most = separator, numbers
		}
	}
	// A comma that parts "4 -92,5" leaves a piece that is no number.
	spaced := numbersBetweenSpaces(lines)
	if spaced > numbersApart(lines, best, StartsAsNumber) || best == ',' && spaced > most && !strings.Contains(sample, ", ") {
		return ' '
	}
	return best
}

func commonestSeparator(lines []string) rune {
	var linesWith [len(separators)]int
	most := 0
	for _, line := range lines {
		for i, separator := range separators {
			if strings.ContainsRune(strings.TrimRight(line, "\t "), separator) {
				linesWith[i]++
				most = max(most, linesWith[i])
			}
		}
	}
	for i, separator := range separators {
		if 2*linesWith[i] > most {
			return separator
		}
	}
	return ','
}

func numbersApart(lines []string, separator rune, isNumber func(string) bool) int {
	numbers := 0
	for _, line := range lines {
		cells := strings.Split(line, string(separator))
		isSentence := separator != '|' && strings.Contains(cells[0], " ") && strings.Contains(line, string(separator)+" ")
		isPrinted := separator != '\t' && separator != '|' && wideSpace.MatchString(line)
		if len(cells) == 1 || isPrinted || isSentence && !StartsAsNumber(strings.TrimSpace(cells[0])) {
			continue
		}
		for _, cell := range cells {
			if isNumber(strings.TrimSpace(cell)) {
				numbers++
			}
		}
	}
	return numbers
}

func numbersBetweenSpaces(lines []string) int {
	numbers := 0
	for _, line := range lines {
		if strings.ContainsAny(line, "\t|") {
			continue
		}
		printed := readPrintedLine(0, line)
		if !printed.isData {
			continue
		}
		for _, cell := range printed.cells {
			if HoldsNumber(cell.text) {
				numbers++
			}
		}
	}
	return numbers
}
