package featurefile

import (
	"regexp"
	"strings"

	"github.com/dslconform/dslconform/internal/files/text"
	"github.com/dslconform/dslconform/steps/internal/phrase"
)

// decode turns a file's bytes into the text that Gherkin expects, line for line.
func decode(data []byte) string {
	lines := strings.Split(text.Decode(data), "\n")
	for i, line := range lines {
		lines[i] = fold(line)
	}
	return strings.Join(lines, "\n")
}

var widePlaceholder = regexp.MustCompile(`[<＜][^<>＜＞]+[>＞]`)

// fold gives the full-width characters of a line their plain forms. It keeps a quoted name as it
// is written, and the cells of a row, which may be such names. A step is folded once its cells are in it.
func fold(line string) string {
	row := strings.ReplaceAll(line, "｜", "|")
	if indent, cells, isRow := strings.Cut(row, "|"); isRow && strings.TrimSpace(phrase.FoldAll(indent)) == "" {
		return phrase.FoldAll(indent) + "|" + cells
	}
	return widePlaceholder.ReplaceAllStringFunc(phrase.Fold(line), phrase.FoldAll)
}
