// Package known matches questions' ids against patterns, such as those of a
// list of known failures.
package known

import (
	"fmt"
	"slices"
	"strings"

	"github.com/dslconform/dslconform/internal/files/table"
	"github.com/dslconform/dslconform/internal/files/text"
)

const (
	maxEntries      = 20_000
	maxPatternBytes = 500
)

// Entry is one line of a list.
type Entry struct {
	Pattern string
	Place   string
}

// Read reads some lists as one. Each has an id or a pattern on each line, and comments after #.
func Read(paths ...string) ([]Entry, error) {
	var all []Entry
	for i, path := range paths {
		if slices.Contains(paths[:i], path) {
			continue
		}
		data, err := text.ReadFile(path)
		if err != nil {
			return nil, err
		}
		entries, err := Parse(path, data)
		if err != nil {
			return nil, err
		}
		all = append(all, entries...)
	}
	return all, nil
}

// Parse is Read for one file's contents.
func Parse(path string, data []byte) ([]Entry, error) {
	var entries []Entry
	number := 0
	for line := range strings.Lines(text.Decode(data)) {
		number++
		pattern, _, _ := strings.Cut(table.Clean(line), "#")
		pattern = strings.TrimSpace(pattern)
		if pattern == "" {
			continue
		}
		place := fmt.Sprintf("%s, line %d", path, number)
		if len(entries) == maxEntries || len(pattern) > maxPatternBytes {
			return nil, fmt.Errorf("%s: past the limit of %d entries of %d bytes each", place, maxEntries, maxPatternBytes)
		}
		entries = append(entries, Entry{Pattern: pattern, Place: place})
	}
	return entries, nil
}

// IsPattern reports whether an entry can match more than one id.
func IsPattern(entry string) bool { return strings.ContainsAny(entry, "*?") }

// Among lists the ids that the entry matches.
func (e Entry) Among(ids []string) []string {
	var matches []string
	for _, id := range ids {
		if Match(e.Pattern, id) {
			matches = append(matches, id)
		}
	}
	return matches
}

// Match reports whether an id fits a pattern, in which * stands for any text,
// slashes included, and ? for any one character.
func Match(pattern, id string) bool {
	p, i := 0, 0 // the places in pattern and id
	// On a mismatch, the last star takes one more character, and the rest is tried again.
	afterStar, resume := -1, 0
	for i < len(id) {
		switch {
		case p < len(pattern) && pattern[p] == '*':
			p++
			afterStar, resume = p, i
		case p < len(pattern) && (pattern[p] == '?' || pattern[p] == id[i]):
			p, i = p+1, i+1
		case afterStar >= 0:
			resume++
			p, i = afterStar, resume
		default:
			return false
		}
	}
	return strings.Trim(pattern[p:], "*") == ""
}
