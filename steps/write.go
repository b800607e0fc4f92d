package steps

import (
	"fmt"
	"math"
	"strings"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/reference"
	"github.com/dslconform/dslconform/steps/internal/phrase"
)

// Gherkin writes a vector as a scenario that can be pasted into any feature
// file. Its curves must be stored ones, or come from [golden.Draw].
func Gherkin(title string, v golden.Vector) string {
	op, _ := protocol.Lookup(v.Op)
	var written script
	for _, given := range phrase.Givens(op) {
		written.givens = append(written.givens, spell(given, v.In))
	}
	written.when = spell(phrase.Asking(op.Name), v.In)
	for _, field := range op.Out {
		if _, isChecked := v.Out[field.Name]; isChecked {
			written.thens = append(written.thens, claim(field, v))
		}
	}
	return written.scenario(title, phrase.English)
}

func spell(p *phrase.Phrase, in protocol.Values) string {
	parts := phrase.Parts{}
	for _, field := range p.Inputs() {
		parts[field.Name] = formatValue(field, in[field.Name])
	}
	return p.Write(parts, phrase.English)
}

func formatValue(field protocol.Field, value any) string {
	switch value := value.(type) {
	case reference.Curve:
		if _, isStored := golden.Curves()[value.Name]; isStored {
			return fmt.Sprintf("as %q", value.Name)
		}
		return value.Name
	case float64:
		return field.Format(value)
	}
	return phrase.Word(value)
}

func claim(field protocol.Field, v golden.Vector) string {
	if field.Kind == protocol.Flag {
		verdict := "not compatible"
		if v.Out.Flag(field.Name) {
			verdict = "compatible"
		}
		return phrase.Of(phrase.ExpectVerdict).Write(phrase.Parts{"verdict": verdict}, phrase.English)
	}
	value, accept := v.Out.Number(field.Name), v.Accept[field.Name]
	act := phrase.ExpectBetween
	switch {
	case accept.EndsOnly:
		act = phrase.ExpectEither
	case isAlike(accept, golden.Tolerate(field, value, value)):
		act = phrase.ExpectFigure
	}
	return phrase.Of(act).Write(phrase.Parts{
		"noun":   phrase.Noun(field.Name),
		"figure": field.Format(value),
		"low":    field.Format(accept.Low),
		"high":   field.Format(accept.High),
	}, phrase.English)
}

// isAlike allows for the rounding of the figure that an interval is made from.
func isAlike(a, b golden.Interval) bool {
	slack := 0.001 * (a.High - a.Low)
	return math.Abs(a.Low-b.Low) <= slack && math.Abs(a.High-b.High) <= slack
}

// script is the steps of a scenario, without their keywords.
type script struct {
	givens []string
	when   string
	thens  []string
}

var (
	scenarioKeyword = phrase.Wording{"Scenario", "シナリオ"}
	givenKeyword    = phrase.Wording{"Given", "前提"}
	whenKeyword     = phrase.Wording{"When", "もし"}
	thenKeyword     = phrase.Wording{"Then", "ならば"}
	andKeyword      = phrase.Wording{"And", "かつ"}
)

func (s script) scenario(title string, language phrase.Language) string {
	var text strings.Builder
	fmt.Fprintf(&text, "  %s: %s\n", scenarioKeyword[language], title)
	section := func(keyword phrase.Wording, steps ...string) {
		for _, step := range steps {
			fmt.Fprintf(&text, "    %s %s\n", keyword[language], step)
			keyword = andKeyword
		}
	}
	section(givenKeyword, s.givens...)
	if s.when != "" {
		section(whenKeyword, s.when)
	}
	section(thenKeyword, s.thens...)
	return text.String()
}
