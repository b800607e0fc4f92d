package phrase

import (
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/dslconform/dslconform/internal/files/lazy"
	shared "github.com/dslconform/dslconform/internal/files/vocabulary"
	"github.com/dslconform/dslconform/reference/linedata"
)

// Mention is a value for an input, in a line of prose.
type Mention struct {
	Inputs []string // those that it may be for
	// Value is a figure, a built-in cable's or disturber's name, or the word for a placement or its table.
	Value string
}

var (
	// A figure does not follow a letter or a point, so G.992.1 has none.
	figureInProse = lazy.Compile(`(?:^|[^A-Za-z.\d])((` + numberPattern + `)(?:[ -]?(` + unitPattern + `))?)`)
	thousands     = lazy.Compile(`(\d),(\d{3})`)
	// filler is the words that a line may have, and still only give inputs.
	filler = lazy.Compile(`(?i)\b(?:with|and|an?|the|of|is|are|at|to|be|set|let|for|use|using|assum(?:e|ed|ing)|suppose|we|line|inputs?)\b|` +
		`とします|とする|である|です|ただし|条件|入力|前提|場合|とき|設定する|仮定する|使用する|用いる|線路|[はをがのでとにし]|[\s\pP=]`)
)

// Mentions finds the values that a line of prose gives for inputs. It also
// reports whether the line says nothing else, as in "With NPSL 20 dB".
func Mentions(line string) (mentions []Mention, isPlain bool) {
	line = thousands.ReplaceAllString(line, "$1$2")
	for _, name := range namesOfValues() {
		// A disturber's name may stand for a victim, unless the line speaks of disturbers.
		if name.pattern.MatchString(line) && (name.Inputs[0] != "disturber.name" || slices.Contains(quantitiesIn(line), disturbers)) {
			mentions = append(mentions, name.Mention)
			line = name.pattern.ReplaceAllString(line, "$1 $2")
		}
	}
	names := namedIn(line)
	rest := []byte(line)
	blank := func(from, to int) { copy(rest[from:], strings.Repeat(" ", to-from)) }
	for _, found := range figureInProse().FindAllStringSubmatchIndex(line, -1) {
		from, to := found[2], found[3]
		if q := quantityOfFigure(line, names, from, found[5], to); q != nil {
			mentions = append(mentions, Mention{Inputs: q.inputs, Value: line[from:found[5]] + strings.Replace(line[found[5]:to], "-", " ", 1)})
			if line[from] != '+' && line[from] != '-' { // or it may be a change, as in "NPSL +5 dB"
				blank(from, to)
			}
		}
	}
	for _, n := range names {
		if n.isAnInput() {
			blank(n.from, n.to)
		}
	}
	return mentions, mentions != nil && saysNothing(string(rest))
}

var givenWording = lazy.Compile(`(?i)^(?:with|assum\w+|suppose|use|using|let|(?:the )?(?:disturbers?|cable) (?:is|are))\b|とする。?$|とします。?$`)

// IsWordedAsAGiven reports whether a line of prose seems to set an input, whatever its value: "With 0.5 mm cable".
func IsWordedAsAGiven(line string) bool {
	return givenWording.MatchString(line) && slices.ContainsFunc(quantitiesIn(line), (*quantity).isAnInput)
}

func saysNothing(text string) bool {
	return filler().ReplaceAllString(text, "") == ""
}

// quantityOfFigure finds the input that a figure is for: by its unit, by a name next to it, or by the one name before it.
func quantityOfFigure(line string, names []named, from, numberEnd, to int) *quantity {
	_, hasUnit := shared.UnitNamed(strings.TrimSpace(line[numberEnd:to]))
	isOfFigure := []func(named) bool{
		func(n named) bool { return n.from >= numberEnd && n.to == to },
		func(n named) bool { return n.to <= from && saysNothing(line[n.to:from]) },
		func(n named) bool { return hasUnit && n.from >= to && saysNothing(line[to:n.from]) },
		func(named) bool { return hasUnit && len(names) == 1 && names[0].units == "" && names[0].to <= from },
	}
	for _, test := range isOfFigure {
		if i := slices.IndexFunc(names, func(n named) bool { return n.inputs != nil && test(n) }); i >= 0 {
			return names[i].quantity
		}
	}
	return nil
}

type nameOfValue struct {
	Mention
	pattern *regexp.Regexp // with a group for the character on each side
}

var namesOfValues = sync.OnceValue(func() []nameOfValue {
	var all []nameOfValue
	add := func(input, value, pattern string) {
		all = append(all, nameOfValue{
			Mention: Mention{Inputs: []string{input}, Value: value},
			pattern: regexp.MustCompile(`(?i)(^|[^\w-])(?:` + pattern + `)($|[^\w-])`),
		})
	}
	for _, name := range linedata.DisturberNames() {
		add("disturber.name", name, strings.Replace(regexp.QuoteMeta(name), "g", `g\.?`, 1))
	}
	for _, name := range linedata.CableNames() {
		add("cable", name, regexp.QuoteMeta(name))
	}
	for _, choice := range slices.Concat(slotNamed("placement").choices, slotNamed("table").choices) {
		add("placement", choice[English], literalPattern(choice[English], English, false)+"|"+literalPattern(choice[Japanese], Japanese, false))
	}
	return all
})
