package phrase

import (
	"maps"
	"regexp"
	"slices"
	"strings"
	"sync"
)

// Suggestion is the phrase that is most like a text.
type Suggestion struct {
	Text     string  // the phrase, with the choices that are most like the text's
	Example  string  // a step that uses it, with the same choices
	Likeness float64 // of the letters, from 0 to 1
}

// Nearest finds the phrase that a text was probably meant to be. It prefers a
// phrase about the same quantities, and one of the step's role. Among those it
// compares pairs of letters, which needs no spaces between words and forgives their order.
func Nearest(text string, role Role) Suggestion {
	const otherRoleShare = 0.5
	language := LanguageOf(text)
	wanted := profileOf(text, language)
	var best Suggestion
	bestRank := -1.0
	for _, p := range vocabulary {
		suggestion := p.suggest(wanted, language)
		ours := ourProfile(suggestion.Example, language)
		rank := suggestion.Likeness + wanted.coveredBy(ours)
		if p.Act == SetBothLosses {
			rank *= ours.coveredBy(wanted) // each loss has a phrase of its own
		}
		if role != AnyRole && role != p.Act.Role() {
			suggestion.Likeness, rank = otherRoleShare*suggestion.Likeness, otherRoleShare*rank
		}
		if rank > bestRank {
			best, bestRank = suggestion, rank
		}
	}
	return best
}

// Likeness is the greatest likeness of a text to any phrase, apart from those of some acts.
func Likeness(text string, apartFrom ...Act) float64 {
	language := LanguageOf(text)
	wanted, greatest := profileOf(text, language), 0.0
	for _, p := range vocabulary {
		if !slices.Contains(apartFrom, p.Act) {
			greatest = max(greatest, p.suggest(wanted, language).Likeness)
		}
	}
	return greatest
}

func (p *Phrase) suggest(wanted profile, language Language) Suggestion {
	shown, compared := Parts{}, Parts{}
	for _, name := range p.slotNames(language) {
		shown[name], compared[name] = p.narrowSlot(name).nearest(wanted, language)
	}
	example := p.exampleWith(shown, language)
	// The example finds a phrase whose name was written without its quotes.
	ofExample := ourProfile(withoutQuotes.Replace(example), language)
	ofWording := ourProfile(p.fill(compared, language), language)
	return Suggestion{Text: p.fill(shown, language), Example: example, Likeness: max(wanted.likeness(ofWording), wanted.likeness(ofExample))}
}

var withoutQuotes = strings.NewReplacer(`"`, "", "「", "", "」", "")

// exampleWith writes the phrase's example with the choices that are among the parts shown.
func (p *Phrase) exampleWith(shown Parts, language Language) string {
	parts := maps.Clone(p.example)
	for name, text := range shown {
		for _, choice := range slotNamed(name).choices {
			if choice[language] == text && p.Act != SetTabulatedLoss { // whose figures go with NPSL alone
				parts[name] = choice[English]
			}
		}
	}
	if parts["noun"] != p.example["noun"] {
		maps.Copy(parts, exampleFigures(parts["noun"]))
	}
	return p.Write(parts, language)
}

// nearest gives what to show in the slot, and what to compare in its place.
func (s slot) nearest(wanted profile, language Language) (shown, compared string) {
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
	bestRank := 0.0
	for _, alternative := range alternatives {
		ours := ourProfile(alternative, language)
		rank := wanted.holds(ours)
		if strings.Contains(wanted.letters, ours.letters) {
			rank += 0.1 // the pairs have no digits, so they do not tell table 2 from table 3
		}
		if s.isNoun {
			rank += ours.coveredBy(wanted) // "speed" has no letters of "rate"
		}
		if rank > bestRank {
			compared, bestRank = alternative, rank
		}
	}
	switch {
	case bestRank < 0.5:
		return s.labelIn(language), "0"
	case s.kind == curveSlot:
		return s.labelIn(language), compared
	}
	return compared, compared
}

// profile is what is compared of a text.
type profile struct {
	letters    string           // in lower case, with no spaces
	pairs      map[[2]rune]bool // of neighbouring letters
	quantities []*quantity
}

// values are the parts of a step that say nothing of which phrase it is. The
// digits of G.992.1 are none, since a figure does not follow a letter or a point.
var values = regexp.MustCompile(placeholderPattern +
	`|(^|[^A-Za-z.\d])` + numberPattern + `(?: ?(?:[kM]?(?:Hz|m|bit/s|bps)\b|dB[\w/]*|W/Hz|Ω|bits?\b|ビット))?`)

func profileOf(text string, language Language) profile {
	found := profile{pairs: map[[2]rune]bool{}, quantities: quantitiesIn(text)}
	found.letters = strings.ReplaceAll(strings.ToLower(text), " ", "")
	text = quotedName.ReplaceAllString(language.canonical(text), `"0"`)
	text = values.ReplaceAllString(withUsualTerms(text, language), "${1}0")
	words := slices.DeleteFunc(strings.Fields(strings.ToLower(text)), isArticle)
	letters := []rune(" " + strings.Join(words, " ") + " ")
	for i := range len(letters) - 1 {
		found.pairs[[2]rune{letters[i], letters[i+1]}] = true
	}
	return found
}

// keptProfiles spares working the vocabulary out again for each line of a file.
var keptProfiles sync.Map

// ourProfile is profileOf for the vocabulary's own texts, of which there are few.
func ourProfile(text string, language Language) profile {
	key := Wording{}
	key[language] = text
	kept, found := keptProfiles.Load(key)
	if !found {
		kept, _ = keptProfiles.LoadOrStore(key, profileOf(text, language))
	}
	return kept.(profile)
}

// isArticle finds the words that nearly every phrase has.
func isArticle(word string) bool {
	return word == "the" || word == "a" || word == "an"
}

func (p profile) sharedPairs(other profile) float64 {
	count := 0.0
	for pair := range other.pairs {
		if p.pairs[pair] {
			count++
		}
	}
	return count
}

// likeness is Dice's coefficient.
func (p profile) likeness(other profile) float64 {
	return 2 * p.sharedPairs(other) / float64(len(p.pairs)+len(other.pairs))
}

// holds is the share of part that p has. Of two parts that it has whole, such
// as "compatible" and "not compatible", the longer comes out higher.
func (p profile) holds(part profile) float64 {
	return p.sharedPairs(part) / float64(len(part.pairs)+1)
}

// coveredBy is the share of p's quantities that the other text is about too.
func (p profile) coveredBy(other profile) float64 {
	share := 0.0
	for _, q := range p.quantities {
		if slices.Contains(other.quantities, q) {
			share += 1 / float64(len(p.quantities))
		}
	}
	return share
}
