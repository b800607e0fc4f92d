package phrase

import (
	"regexp"
	"slices"
	"strings"
	"sync"
)

// Parts holds the text in each slot of a phrase, by the slot's name.
type Parts map[string]string

// template is a wording with slots, such as "a line of {length_m}".
type template struct {
	in [2]sentence // by language
}

// sentence is a template in one language: a literal, and then a slot and a literal by turns.
type sentence struct {
	literals []string
	slots    []string
	// A text that lacks the key cannot match, which spares most steps most
	// patterns. Both are made when they are first needed.
	key     func() string
	pattern func() *regexp.Regexp
}

func newTemplate(english, japanese string) *template {
	return &template{in: [2]sentence{newSentence(english, English), newSentence(japanese, Japanese)}}
}

func newSentence(wording string, language Language) sentence {
	pieces := strings.Split(wording, "{")
	s := sentence{literals: []string{pieces[0]}}
	for _, piece := range pieces[1:] {
		name, literal, _ := strings.Cut(piece, "}")
		s.slots, s.literals = append(s.slots, name), append(s.literals, literal)
	}
	s.key = sync.OnceValue(func() string {
		longest := slices.MaxFunc(s.literals, func(a, b string) int { return len(a) - len(b) })
		return strings.ToLower(canonicalLiteral(longest, language))
	})
	s.pattern = sync.OnceValue(func() *regexp.Regexp {
		pattern := literalPattern(s.literals[0], language)
		for i, name := range s.slots {
			pattern += "(" + slotNamed(name).pattern(language) + ")" + literalPattern(s.literals[i+1], language)
		}
		return regexp.MustCompile("^" + pattern + "$")
	})
	return s
}

// slotNames lists the slots in the order that a language has them.
func (t *template) slotNames(language Language) []string {
	return t.in[language].slots
}

func literalPattern(literal string, language Language) string {
	return "(?i:" + regexp.QuoteMeta(canonicalLiteral(literal, language)) + ")"
}

// canonicalLiteral takes each side of a quote alone, since a literal may begin or end inside quotes.
func canonicalLiteral(literal string, language Language) string {
	pieces := strings.Split(japaneseQuotes.Replace(literal), `"`)
	for i, piece := range pieces {
		pieces[i] = language.canonical(piece)
	}
	return strings.Join(pieces, `"`)
}

// match splits canonical text into its slots.
func (t *template) match(text string, language Language) (Parts, bool) {
	s := t.in[language]
	if !strings.Contains(strings.ToLower(text), s.key()) {
		return nil, false
	}
	found := s.pattern().FindStringSubmatch(text)
	if found == nil {
		return nil, false
	}
	parts := Parts{}
	for i, name := range s.slots {
		parts[name] = found[i+1]
	}
	return parts, true
}

// fill writes the template with parts in its slots.
func (t *template) fill(parts Parts, language Language) string {
	s := t.in[language]
	text := s.literals[0]
	for i, name := range s.slots {
		text = language.join(language.join(text, parts[name]), s.literals[i+1])
	}
	return text
}

// translate puts each part into another language. A part that its slot does
// not understand stays as it is, and ok is then false.
func (p Parts) translate(from, to Language) (translated Parts, ok bool) {
	translated, ok = Parts{}, true
	for name, text := range p {
		part, understood := slotNamed(name).translate(text, from, to)
		translated[name] = part
		ok = ok && understood
	}
	return translated, ok
}
