package mathml

import (
	"fmt"
	"regexp"
	"strings"
)

type kind int

const (
	end kind = iota
	number
	unit
	differential
	symbol
	words
	superscript
	subscript
	sign
)

type token struct {
	kind   kind
	text   string
	spaced bool // a space stands before it
}

// patterns are tried in order. The first group of each is the token.
var patterns = []struct {
	kind    kind
	pattern *regexp.Regexp
}{
	{number, regexp.MustCompile(`^(\d+(?:\.\d+)?)`)},
	{unit, regexp.MustCompile(`^(W/Hz|k?Hz|dB|k?m|Ω)(?:\W|$)`)},
	{differential, regexp.MustCompile(`^(df)\b`)},
	{symbol, regexp.MustCompile(`^([a-z]+)[(₂]`)}, // a function
	{words, regexp.MustCompile(`^([a-z']{2,}(?: [a-z']{2,})*)`)},
	{words, regexp.MustCompile(`^([\p{Han}\p{Hiragana}\p{Katakana}ー、（）]+)`)},
	{symbol, regexp.MustCompile(`^([A-Z]+|[a-zΓπ])`)},
	{superscript, regexp.MustCompile(`^([⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+)`)},
	{subscript, regexp.MustCompile(`^(_[A-Za-z]+|₂)`)},
	{sign, regexp.MustCompile(`^(\.\.|[=≤≥<>+−·×÷/^()\[\]⌊⌋|,∫Σ])`)},
}

// scan splits a formula into tokens, the last of which is its end.
func scan(formula string) ([]token, error) {
	var tokens []token
	var previous token
	for rest := strings.TrimSpace(formula); rest != ""; {
		trimmed := strings.TrimLeft(rest, " ")
		next, found := firstToken(trimmed, previous)
		if !found {
			return nil, fmt.Errorf("%q is not in the notation", trimmed)
		}
		next.spaced = trimmed != rest
		tokens = append(tokens, next)
		previous = next
		rest = trimmed[len(next.text):]
	}
	return append(tokens, token{kind: end}), nil
}

func firstToken(text string, previous token) (token, bool) {
	afterFigure := previous.kind == number || previous.kind == superscript
	for _, candidate := range patterns {
		if candidate.kind == unit && !afterFigure {
			continue // m is also the first tone
		}
		if match := candidate.pattern.FindStringSubmatch(text); match != nil {
			return token{kind: candidate.kind, text: match[1]}, true
		}
	}
	return token{}, false
}
