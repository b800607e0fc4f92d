package steps

import (
	"fmt"
	"slices"
	"strings"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
)

// Gherkin writes a vector as a scenario that can be pasted into any feature
// file. Its curves must be stored ones, or come from [golden.Draw].
func Gherkin(title string, v golden.Vector) string {
	op, _ := protocol.Lookup(v.Op)
	spell := func(phrase string) string {
		return fill(phrase, func(field protocol.Field) string { return formatValue(field, v.In[field.Name]) })
	}
	var givenLines, thenLines []string
	for _, phrase := range givens {
		if !slices.ContainsFunc(fieldsOf(phrase), func(f protocol.Field) bool { return v.In[f.Name] == nil }) {
			givenLines = append(givenLines, spell(phrase))
		}
	}
	for _, field := range op.Out {
		thenLines = append(thenLines, claim(field, v))
	}
	return "  Scenario: " + title + "\n" +
		section("Given", givenLines...) + section("When", spell(whens[op.Name])) + section("Then", thenLines...)
}

func claim(field protocol.Field, v golden.Vector) string {
	if field.Kind == protocol.Flag {
		if v.Out.Flag(field.Name) {
			return "it is compatible"
		}
		return "it is not compatible"
	}
	value, accept := v.Out.Number(field.Name), v.Accept[field.Name]
	subject, low, high := "the "+nouns[field.Name]+" is ", field.Format(accept.Low), field.Format(accept.High)
	switch {
	case accept.EndsOnly:
		return subject + low + " or " + high
	case accept.High-accept.Low > 1.001*width(golden.Tolerate(field, value, value)):
		return subject + "between " + low + " and " + high
	}
	return subject + field.Format(value)
}

func width(interval golden.Interval) float64 {
	return interval.High - interval.Low
}

func section(keyword string, lines ...string) string {
	var text strings.Builder
	for _, line := range lines {
		fmt.Fprintf(&text, "    %s %s\n", keyword, line)
		keyword = "And"
	}
	return text.String()
}
