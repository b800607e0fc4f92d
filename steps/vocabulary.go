package steps

import (
	"slices"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/steps/internal/phrase"
)

// Phrase is one entry of the vocabulary, in one language.
type Phrase struct {
	Keyword  string   // such as "Given"
	Text     string   // such as "a line of <length>"
	Values   []string // what a <label> may be, one line for each
	Example  string   // a step that uses the phrase, without its keyword
	Scenario string   // a scenario that has the example, and passes once it is under a Feature line
}

// Phrases lists the vocabulary: in Japanese for "ja", and otherwise in English.
func Phrases(language string) []Phrase {
	in := phrase.English
	if language == "ja" {
		in = phrase.Japanese
	}
	var phrases []Phrase
	for _, p := range phrase.All() {
		phrases = append(phrases, Phrase{
			Keyword:  keywords[p.Act.Role()][in],
			Text:     p.Labelled(in),
			Values:   p.Values(in),
			Example:  p.Example(in),
			Scenario: exampleScenario(p, in),
		})
	}
	return phrases
}

// Japanese translates an English step, given without its keyword, or a cell of
// an outline's examples. It keeps each <placeholder>. Text that the vocabulary
// does not know comes back as it is, with false.
func Japanese(english string) (japanese string, ok bool) {
	return phrase.ToJapanese(english)
}

var keywords = map[phrase.Role]phrase.Wording{phrase.Given: givenKeyword, phrase.When: whenKeyword, phrase.Then: thenKeyword}

// exampleScenario sets a phrase's example among those of the other phrases that its operation needs.
func exampleScenario(p *phrase.Phrase, language phrase.Language) string {
	op := exampleOperation(p)
	title := p.Example(language)
	if p.Act == phrase.ExpectVectors {
		return "  @clause-" + op.Clause + "\n" + script{thens: []string{p.Example(language)}}.scenario(title, language)
	}
	written := script{when: phrase.Asking(op.Name).Example(language)}
	for _, given := range exampleGivens(p, op) {
		written.givens = append(written.givens, given.Example(language))
	}
	then := phrase.Of(phrase.ExpectReference)
	if p.Act.Role() == phrase.Then {
		then = p
	}
	written.thens = []string{then.Example(language)}
	return written.scenario(title, language)
}

func exampleOperation(p *phrase.Phrase) protocol.Operation {
	for _, op := range slices.Backward(protocol.Operations()) {
		if op.Name == p.Op || slices.Contains(phrase.Givens(op), p) {
			return op
		}
	}
	panic("no operation takes the inputs of: " + p.Example(phrase.English))
}

// exampleGivens names the disturbers, unless the phrase is one that describes them.
func exampleGivens(p *phrase.Phrase, op protocol.Operation) []*phrase.Phrase {
	describesDisturbers := func(given *phrase.Phrase) bool {
		return slices.ContainsFunc(given.Inputs(), func(field protocol.Field) bool { return isOfDisturber(field.Name) })
	}
	givens := phrase.Givens(op)
	if op.Whole() && !describesDisturbers(p) {
		givens = append(slices.DeleteFunc(givens, describesDisturbers), phrase.Of(phrase.SetNamedDisturber))
	}
	switch p.Act {
	case phrase.SetNamedCable:
		givens[slices.Index(givens, phrase.Setting("cable"))] = p
	case phrase.SetBothLosses, phrase.SetLossesOfTable:
		givens = slices.DeleteFunc(givens, func(given *phrase.Phrase) bool { return given == phrase.Setting("fpsl_db") })
		fallthrough
	case phrase.SetTabulatedLoss:
		givens[slices.Index(givens, phrase.Setting("npsl_db"))] = p
	}
	return givens
}
