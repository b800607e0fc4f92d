package phrase

import (
	"regexp"
	"strings"
	"sync"
)

// Parts holds the text in each slot of a phrase, by the slot's name.
type Parts map[string]string

// template is a wording with slots, such as "a line of {length_m}".
type template struct {
	// in holds the sentences of each language. The first is the one that is listed and written.
	in [2][]sentence
}

// sentence is a template in one language: a literal, and then a slot and a literal by turns.
type sentence struct {
	literals []string
	slots    []string
	pattern  func() *regexp.Regexp // compiled when it is first needed
	// isStatement marks a Given that is worded like a Then: "the NPSL is 50 dB", 「…は…である」.
	isStatement bool
}

func newTemplate(english, japanese string) *template {
	return &template{in: [2][]sentence{{newSentence(english, English)}, {newSentence(japanese, Japanese)}}}
}

func newSentence(wording string, language Language) sentence {
	pieces := strings.Split(wording, "{")
	s := sentence{literals: []string{pieces[0]}}
	for _, piece := range pieces[1:] {
		name, literal, _ := strings.Cut(piece, "}")
		s.slots, s.literals = append(s.slots, name), append(s.literals, literal)
	}
	s.pattern = sync.OnceValue(func() *regexp.Regexp { return compileWhole(s.source(language)) })
	return s
}

// source is the sentence's pattern, with a group for each slot.
func (s sentence) source(language Language) string {
	pattern := literalPattern(s.literals[0], language, false)
	for i, name := range s.slots {
		slot, before, after := slotNamed(name), language.gap(), language.gap()
		switch {
		case slot.kind == nameSlot:
			before, after = "", "" // a name may begin or end with の
		case slot.kind == wholeSlot && s.literals[i+1] == "の":
			after = japaneseGap + "+" // or the digits would run into the next figure
		}
		pattern += before + "(" + slot.pattern(language) + ")" + after
		pattern += literalPattern(s.literals[i+1], language, slot.kind == nameSlot)
	}
	return pattern
}

// slotNames lists the slots in the order that a language has them.
func (t *template) slotNames(language Language) []string {
	return t.in[language][0].slots
}

// match splits canonical text into its slots.
func (t *template) match(text string, language Language) (Parts, bool) {
	for _, s := range t.in[language] {
		if parts, ok := s.match(text); ok {
			return parts, true
		}
	}
	return nil, false
}

func (s sentence) match(text string) (Parts, bool) {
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
	return t.in[language][0].fill(parts, language)
}

func (s sentence) fill(parts Parts, language Language) string {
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
