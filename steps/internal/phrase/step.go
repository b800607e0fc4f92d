package phrase

import (
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/dslconform/dslconform/golden/protocol"
)

// Step is a text that the vocabulary knows. Its parts are in English whatever
// the text's language, so nothing that follows from them depends on that.
type Step struct {
	*Phrase
	Parts Parts
	// WellFormed is false if a curve's slot holds none of the forms of a curve.
	WellFormed bool
}

// Match finds the phrase of a step, which is given without its keyword. The role
// matters only to a statement such as "the NPSL is 50 dB", which sets an input unless it stands as a Then.
func Match(text string, role Role) (Step, bool) {
	text = Fold(text)
	language := LanguageOf(text)
	text = language.canonical(strings.TrimRight(strings.TrimSpace(text), ".。"))
	for _, p := range vocabulary {
		for _, s := range p.in[language] {
			if s.isStatement && role == Then {
				continue
			}
			if parts, ok := s.match(text); ok {
				english, wellFormed := parts.translate(language, English)
				return Step{Phrase: p, Parts: english, WellFormed: wellFormed}, true
			}
		}
	}
	return Step{}, false
}

// Patterns lists a pattern for each wording of each phrase, in both languages. No text fits two of them.
var Patterns = sync.OnceValue(func() []*regexp.Regexp {
	var patterns []*regexp.Regexp
	for _, p := range vocabulary {
		for _, language := range []Language{English, Japanese} {
			for _, s := range p.in[language] {
				if !s.isStatement || !p.isAlsoACheck(s, language) {
					patterns = append(patterns, s.pattern())
				}
			}
		}
	}
	return patterns
})

// isAlsoACheck is true of 「NPSL は 50 dB である」, which the pattern of a Then fits as well.
func (p *Phrase) isAlsoACheck(statement sentence, language Language) bool {
	parts, _ := p.example.translate(English, language)
	_, isCheck := Match(statement.fill(parts, language), Then)
	return isCheck
}

// IsListedAs reports whether a text is the step in the words of the list of phrases.
func (s Step) IsListedAs(text string) bool {
	language := LanguageOf(text)
	letters := func(text string) string {
		text = language.canonical(strings.TrimRight(strings.TrimSpace(text), ".。"))
		return strings.ReplaceAll(text, " ", "")
	}
	return strings.EqualFold(letters(text), letters(s.Write(s.Parts, language)))
}

// Placeholder finds a <name> that is left in the step, or returns "".
func (s Step) Placeholder() string {
	for _, name := range s.slotNames(English) {
		if found := placeholder.FindString(s.Parts[name]); found != "" {
			return found
		}
	}
	return ""
}

// Write writes the phrase with English parts in its slots.
func (p *Phrase) Write(parts Parts, language Language) string {
	if language != English {
		parts, _ = parts.translate(English, language)
	}
	return p.fill(parts, language)
}

// Example is a step that uses the phrase.
func (p *Phrase) Example(language Language) string {
	return p.Write(p.example, language)
}

// Inputs lists the inputs that the phrase has slots for.
func (p *Phrase) Inputs() []protocol.Field {
	var fields []protocol.Field
	for _, name := range p.slotNames(English) {
		if field, isInput := Input(name); isInput {
			fields = append(fields, field)
		}
	}
	return fields
}

// Of finds the first phrase of an act.
func Of(act Act) *Phrase {
	return find(func(p *Phrase) bool { return p.Act == act })
}

// Asking finds the When phrase of an operation.
func Asking(op string) *Phrase {
	return find(func(p *Phrase) bool { return p.Act == Ask && p.Op == op })
}

// Setting finds the first Given phrase that sets an input.
func Setting(input string) *Phrase {
	return find(func(p *Phrase) bool { return p.Act == SetInputs && slices.Contains(p.slotNames(English), input) })
}

func find(matches func(*Phrase) bool) *Phrase {
	for _, p := range vocabulary {
		if matches(p) {
			return p
		}
	}
	return nil
}

// Givens lists the Given phrases that set an operation's inputs and no others.
func Givens(op protocol.Operation) []*Phrase {
	takes := map[string]bool{}
	for _, field := range op.In {
		takes[field.Name] = true
	}
	var givens []*Phrase
	for _, p := range vocabulary {
		fits := p.Act == SetInputs
		for _, field := range p.Inputs() {
			fits = fits && takes[field.Name]
		}
		if fits {
			givens = append(givens, p)
		}
	}
	return givens
}

// ToJapanese translates an English step, or what one slot of a step may hold.
func ToJapanese(text string) (string, bool) {
	// A statement such as "the NPSL is 50 dB" is taken as a Then, since that Japanese serves as a Given too.
	for _, role := range []Role{Then, AnyRole} {
		if step, found := Match(text, role); found && step.WellFormed {
			return step.Write(step.Parts, Japanese), true
		}
	}
	slots := []slot{{kind: figureSlot}, {kind: curveSlot}}
	for _, p := range vocabulary {
		for _, name := range p.slotNames(English) {
			if s := slotNamed(name); s.kind == choiceSlot {
				slots = append(slots, s)
			}
		}
	}
	for _, s := range slots {
		if japanese, ok := s.translate(text, English, Japanese); ok && text != "" {
			return japanese, true
		}
	}
	return text, false
}
