package featurefile

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
)

// FaultsShown is the most faults that an error lists.
const FaultsShown = 20

// Faults holds what is wrong with a file, by line. A line keeps its first
// fault alone, since an outline or a background repeats one in every scenario.
type Faults map[int]string

// Add records a fault, unless its line has one.
func (f Faults) Add(line int, cause string) {
	if !f.Has(line) {
		f[line] = cause
	}
}

// Has reports whether a line has a fault.
func (f Faults) Has(line int) bool {
	return f[line] != ""
}

// Full reports whether there are more than an error lists, so that the search can end.
func (f Faults) Full() bool {
	return len(f) > FaultsShown
}

// In writes the faults in order, each as "file:line: cause".
func (f Faults) In(file string) []string {
	var placed []string
	for _, line := range slices.Sorted(maps.Keys(f)) {
		placed = append(placed, fmt.Sprintf("%s:%d: %s", file, line, f[line]))
	}
	return placed
}

// Join makes one error of the faults that [Faults.In] wrote, or nil of none.
func Join(placed []string) error {
	if len(placed) == 0 {
		return nil
	}
	if len(placed) > FaultsShown {
		placed = append(placed[:FaultsShown:FaultsShown], "There are more faults; correct these first.")
	}
	return errors.New(strings.Join(placed, "\n"))
}

// Quote quotes the start of a user's text for a message.
func Quote(text string) string {
	const characters = 120
	short := fmt.Sprintf("%.*s", characters, text)
	if short != text {
		short += "…"
	}
	return strings.ReplaceAll(fmt.Sprintf("%q", short), `\"`, `"`)
}
