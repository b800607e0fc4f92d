package book

import (
	"html/template"
	"regexp"
	"strings"

	"github.com/dslconform/dslconform/internal/present/mathml"
)

var (
	subscripted = regexp.MustCompile(`\b([A-Za-z])_([A-Za-z]+)\b`)
	raised      = regexp.MustCompile(`\^(?:\(([^()]*)\)|(\d+(?:\.\d+)?))`)
	tinyNumber  = regexp.MustCompile(`[\d.]+e-\d+`)
	quotation   = regexp.MustCompile(`「[^」]*」`)
)

// prose sets our own text: f_sym and 10^(x) as in the formulas, and 「…」 as Japanese.
func prose(text string) template.HTML {
	markup := template.HTMLEscapeString(text)
	markup = subscripted.ReplaceAllString(markup, "$1<sub>$2</sub>")
	markup = raised.ReplaceAllString(markup, "<sup>$1$2</sup>")
	markup = quotation.ReplaceAllString(markup, `<span lang="ja">$0</span>`)
	return template.HTML(markup)
}

// unbroken keeps a browser from taking the minus of 1e-17 for a hyphen, and ending a line there.
func unbroken(text string) template.HTML {
	return template.HTML(tinyNumber.ReplaceAllString(template.HTMLEscapeString(text), `<span class="number">$0</span>`))
}

// formula sets a part of a clause's opening lines: as mathematics if it states a relation, or else as prose.
func formula(part string) (template.HTML, error) {
	if strings.ContainsAny(part, "=≤≥<>") {
		return mathml.Set(part)
	}
	return prose(part), nil
}
