package phrase

import (
	"regexp"
	"slices"
	"strings"
	"sync"
)

// Suggestion is the phrase that is most like a text.
type Suggestion struct {
	Text     string  // the phrase, with the choices that are most like the text's
	Example  string  // a step that uses it
	Likeness float64 // from 0 to 1
}

// Nearest finds the phrase that a text was probably meant to be. It compares
// pairs of letters, which needs no spaces between words and forgives their order.
// A phrase of the step's role is preferred.
func Nearest(text string, role Role) Suggestion {
	const otherRoleShare = 0.5
	language := LanguageOf(text)
	wanted := pairsOf(text, language)
	best := Suggestion{Likeness: -1}
	for _, p := range vocabulary {
		shown, compared := Parts{}, Parts{}
		for _, name := range p.slotNames(language) {
			shown[name], compared[name] = slotNamed(name).nearest(wanted, language)
		}
		// The example finds a phrase whose name was written without its quotes.
		unquotedExample := withoutQuotes.Replace(p.fill(p.example, language))
		likeness := max(
			wanted.likeness(ourPairs(p.fill(compared, language), language)),
			wanted.likeness(ourPairs(unquotedExample, language)))
		if role != AnyRole && role != p.Act.Role() {
			likeness *= otherRoleShare
		}
		if likeness > best.Likeness {
			best = Suggestion{Text: p.fill(shown, language), Example: p.Example(language), Likeness: likeness}
		}
	}
	return best
}

var withoutQuotes = strings.NewReplacer(`"`, "", "「", "", "」", "")

// nearest gives what to show in the slot, and what to compare in its place.
func (s slot) nearest(wanted pairs, language Language) (shown, compared string) {
	var alternatives []string
	switch s.kind {
	case curveSlot:
		alternatives = CurveForms(language)
	case choiceSlot:
		for _, choice := range s.choices {
			alternatives = append(alternatives, choice[language])
		}
	default:
		return s.labelIn(language), "0"
	}
	bestLikeness := 0.0
	for _, alternative := range alternatives {
		likeness := wanted.holds(ourPairs(alternative, language))
		if likeness > bestLikeness {
			compared, bestLikeness = alternative, likeness
		}
	}
	switch {
	case bestLikeness < 0.5:
		return s.labelIn(language), "0"
	case s.kind == curveSlot:
		return s.labelIn(language), compared
	}
	return compared, compared
}

// pairs is the set of a text's neighbouring letters.
type pairs map[[2]rune]bool

// values are the parts of a step that say nothing of which phrase it is. The
// digits of G.992.1 are none, since a figure does not follow a letter or a point.
var values = regexp.MustCompile(placeholderPattern +
	`|(^|[^A-Za-z.\d])` + numberPattern + `(?: ?(?:[kM]?(?:Hz|m|bit/s|bps)\b|dB[\w/]*|W/Hz|Ω|bits?\b|ビット))?`)

var quotedName = regexp.MustCompile(`"[^"]*"`)

func pairsOf(text string, language Language) pairs {
	text = quotedName.ReplaceAllString(language.canonical(text), `"0"`)
	text = values.ReplaceAllString(text, "${1}0")
	words := slices.DeleteFunc(strings.Fields(strings.ToLower(text)), isArticle)
	letters := []rune(" " + strings.Join(words, " ") + " ")
	found := pairs{}
	for i := range len(letters) - 1 {
		found[[2]rune{letters[i], letters[i+1]}] = true
	}
	return found
}

// keptPairs spares working the vocabulary out again for each line of a file.
var keptPairs sync.Map

// ourPairs is pairsOf for the vocabulary's own texts, of which there are few.
func ourPairs(text string, language Language) pairs {
	key := Wording{}
	key[language] = text
	kept, found := keptPairs.Load(key)
	if !found {
		kept, _ = keptPairs.LoadOrStore(key, pairsOf(text, language))
	}
	return kept.(pairs)
}

// isArticle finds the words that nearly every phrase has.
func isArticle(word string) bool {
	return word == "the" || word == "a" || word == "an"
}

func (p pairs) shared(other pairs) float64 {
	count := 0.0
	for pair := range other {
		if p[pair] {
			count++
		}
	}
	return count
}

// likeness is Dice's coefficient.
func (p pairs) likeness(other pairs) float64 {
	return 2 * p.shared(other) / float64(len(p)+len(other))
}

// holds is the share of part that p has. Of two parts that it has whole, such
// as "compatible" and "not compatible", the longer comes out higher.
func (p pairs) holds(part pairs) float64 {
	return p.shared(part) / float64(len(part)+1)
}
