package table

import (
	"regexp"
	"strings"
)

// separators are in order of preference. A comma is last, since it may be a decimal mark.
const separators = "\t;|,"

var quoted = regexp.MustCompile(`"[^"]*"`)

// guessSeparator takes the separator that most lines have, unless another sets far more numbers apart, as when
// each note holds a semicolon. It is a space for a printout.
func guessSeparator(contents string) rune {
	const sampleBytes = 1 << 15
	sample := quoted.ReplaceAllString(contents[:min(len(contents), sampleBytes)], "")
	lines := strings.Split(Clean(strings.ReplaceAll(sample, "\n", "\x00")), "\x00")
	best := commonestSeparator(lines)
	most := numbersApart(lines, best)
	for _, separator := range separators {
		if numbers := numbersApart(lines, separator); numbers > max(2*most, 1) {
			best, most = separator, numbers
		}
	}
	if numbersBetweenSpaces(lines) > most {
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

func numbersApart(lines []string, separator rune) int {
	numbers := 0
	for _, line := range lines {
		cells := strings.Split(line, string(separator))
		isSentence := len(strings.Fields(cells[0])) > 1 && strings.Contains(line, string(separator)+" ")
		isPrinted := separator == ',' && wideSpace.MatchString(strings.TrimSpace(cells[0]))
		if len(cells) == 1 || isPrinted || isSentence && strings.Contains(line, ":") {
			continue
		}
		for _, cell := range cells {
			if HoldsNumber(strings.TrimSpace(cell)) {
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
