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
	wording  Wording
	patterns [2]func() *regexp.Regexp // compiled when first needed
}

var slotPattern = regexp.MustCompile(`\{[a-z_.]+\}`)

func newTemplate(english, japanese string) *template {
	t := &template{wording: Wording{english, japanese}}
	for _, language := range []Language{English, Japanese} {
		t.patterns[language] = sync.OnceValue(func() *regexp.Regexp { return t.compile(language) })
	}
	return t
}

// slotNames lists the slots in the order that a language has them.
func (t *template) slotNames(language Language) []string {
	var names []string
	for _, piece := range strings.Split(t.wording[language], "{")[1:] {
		name, _, _ := strings.Cut(piece, "}")
		names = append(names, name)
	}
	return names
}

func (t *template) compile(language Language) *regexp.Regexp {
	names := t.slotNames(language)
	pattern := "^"
	for i, literal := range slotPattern.Split(t.wording[language], -1) {
		pattern += literalPattern(literal, language)
		if i < len(names) {
			pattern += "(" + slotNamed(names[i]).pattern(language) + ")"
		}
	}
	return regexp.MustCompile(pattern + "$")
}

func literalPattern(literal string, language Language) string {
	// A literal may begin or end inside quotes, so each side of a quote is taken alone.
	pieces := strings.Split(japaneseQuotes.Replace(literal), `"`)
	for i, piece := range pieces {
		pieces[i] = regexp.QuoteMeta(language.canonical(piece))
	}
	return "(?i:" + strings.Join(pieces, `"`) + ")"
}

// match splits canonical text into its slots.
func (t *template) match(text string, language Language) (Parts, bool) {
	found := t.patterns[language]().FindStringSubmatch(text)
	if found == nil {
		return nil, false
	}
	parts := Parts{}
	for i, name := range t.slotNames(language) {
		parts[name] = found[i+1]
	}
	return parts, true
}

// fill writes the template with parts in its slots.
func (t *template) fill(parts Parts, language Language) string {
	names := t.slotNames(language)
	text := ""
	for i, literal := range slotPattern.Split(t.wording[language], -1) {
		text = language.join(text, literal)
		if i < len(names) {
			text = language.join(text, parts[names[i]])
		}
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
