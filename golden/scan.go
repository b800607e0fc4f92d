package golden

import (
	"fmt"
	"iter"
	"strconv"
	"strings"
)

// scanner reads the embedded JSON files. Every run starts by reading a megabyte
// of them, which takes encoding/json over twice as long. It trusts the text to
// be valid and compact; a test holds its result against encoding/json's.
type scanner struct {
	rest string
}

func scan(path string) *scanner {
	return &scanner{rest: string(must(Files.ReadFile(path)))}
}

// peek is the next byte that is not a line break or a separator.
func (s *scanner) peek() byte {
	for s.rest[0] == '\n' || s.rest[0] == ',' || s.rest[0] == ':' {
		s.rest = s.rest[1:]
	}
	return s.rest[0]
}

// take consumes the next byte if it is the one wanted.
func (s *scanner) take(wanted byte) bool {
	if s.peek() != wanted {
		return false
	}
	s.rest = s.rest[1:]
	return true
}

// items enters an array, and yields once for each item, which the caller must read.
func (s *scanner) items() func(yield func() bool) {
	return func(yield func() bool) {
		s.take('[')
		for !s.take(']') {
			if !yield() {
				return
			}
		}
	}
}

// keys enters an object and yields each key, whose value the caller must read.
func (s *scanner) keys() iter.Seq[string] {
	return func(yield func(string) bool) {
		s.take('{')
		for !s.take('}') {
			if !yield(s.text()) {
				return
			}
		}
	}
}

// skipTo goes to the value of a key of the file's outer object.
func (s *scanner) skipTo(key string) *scanner {
	_, s.rest, _ = strings.Cut(s.rest, fmt.Sprintf("%q:", key))
	return s
}

func (s *scanner) text() string {
	s.peek()
	quoted := must(strconv.QuotedPrefix(s.rest))
	s.rest = s.rest[len(quoted):]
	return must(strconv.Unquote(quoted))
}

func (s *scanner) number() float64 {
	return must(strconv.ParseFloat(s.word(), 64))
}

// scalar reads a string, a boolean or a number.
func (s *scanner) scalar() any {
	switch s.peek() {
	case '"':
		return s.text()
	case 't', 'f':
		return s.word() == "true"
	}
	return s.number()
}

func (s *scanner) word() string {
	s.peek()
	end := 0
	for s.rest[end] != ',' && s.rest[end] != '}' && s.rest[end] != ']' {
		end++
	}
	word := s.rest[:end]
	s.rest = s.rest[end:]
	return word
}

// must is for the embedded files, which tests have checked.
func must[T any](value T, err error) T {
	if err != nil {
		panic(fmt.Sprintf("the embedded vectors are damaged; run `make golden`: %v", err))
	}
	return value
}
