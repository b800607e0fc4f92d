package text

import (
	"slices"
	"strings"

	"golang.org/x/text/width"
)

// Aligned pads each cell to the widest of its column, on the left in the columns named.
func Aligned(rows [][]string, toTheRight ...int) [][]string {
	widest := make([]int, len(rows[0]))
	for _, row := range rows {
		for i, cell := range row {
			widest[i] = max(widest[i], Width(cell))
		}
	}
	padded := make([][]string, len(rows))
	for r, row := range rows {
		for i, cell := range row {
			padding := strings.Repeat(" ", widest[i]-Width(cell))
			if slices.Contains(toTheRight, i) {
				padded[r] = append(padded[r], padding+cell)
			} else {
				padded[r] = append(padded[r], cell+padding)
			}
		}
	}
	return padded
}

// Width is the columns that a text takes in a terminal. It counts a Japanese character as two columns.
func Width(text string) int {
	columns := 0
	for _, r := range text {
		columns++
		if kind := width.LookupRune(r).Kind(); kind == width.EastAsianWide || kind == width.EastAsianFullwidth {
			columns++
		}
	}
	return columns
}
