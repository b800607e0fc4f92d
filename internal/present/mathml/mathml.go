// Package mathml sets the formulas of the feature files as mathematics.
//
// The notation is what a person would type: x_sub, x² and x^(a/b), |x|, ⌊x⌋,
// ∫[low..high] and Σ[low..high]. There are three ways to divide. In a · b/c
// the numerator is b, in a · b / c it is a · b, and ÷ takes the whole product
// on each side.
package mathml

import (
	"errors"
	"fmt"
	"html"
	"html/template"
	"slices"
	"strings"
)

// Set writes a formula as a run of math elements. A browser breaks no line
// inside one, so there is one for each term, and a narrow page wraps between them.
func Set(formula string) (template.HTML, error) {
	tokens, err := scan(formula)
	if err != nil {
		return "", fmt.Errorf("the formula %q: %w", formula, err)
	}
	p := &parser{tokens: tokens}
	elements := p.expression()
	if p.peek().kind != end {
		p.fail()
	}
	if p.err != nil {
		return "", fmt.Errorf("the formula %q: %w", formula, p.err)
	}
	const opening = `<math displaystyle="true">`
	var out strings.Builder
	out.WriteString(opening)
	for _, e := range elements {
		if e.startsTerm {
			out.WriteString("</math><wbr>" + opening)
		}
		out.WriteString(e.markup)
	}
	return template.HTML(out.String() + "</math>"), nil
}

// element is one element of MathML.
type element struct {
	markup     string
	startsTerm bool
	inside     []element // what it holds, if it is a pair of round brackets
	isFraction bool
}

func leaf(tag, text string) element {
	return element{markup: "<" + tag + ">" + html.EscapeString(text) + "</" + tag + ">"}
}

func parent(tag string, children ...element) element {
	var inner strings.Builder
	for _, child := range children {
		inner.WriteString(child.markup)
	}
	return element{markup: "<" + tag + ">" + inner.String() + "</" + tag + ">"}
}

func infix(sign string) element {
	return element{markup: `<mo form="infix">` + html.EscapeString(sign) + "</mo>", startsTerm: sign != ","}
}

// row makes one element of several, without the brackets that only held them together.
func row(elements ...element) element {
	if len(elements) > 1 {
		return parent("mrow", elements...)
	}
	if elements[0].inside != nil {
		return row(elements[0].inside...)
	}
	return elements[0]
}

// parser has a method for each level of binding, from the loosest to the tightest.
type parser struct {
	tokens     []token
	inExponent bool
	err        error
}

func (p *parser) peek() token { return p.tokens[0] }

func (p *parser) take() token {
	first := p.peek()
	if first.kind != end {
		p.tokens = p.tokens[1:]
	}
	return first
}

func (p *parser) at(signs ...string) bool {
	return p.peek().kind == sign && slices.Contains(signs, p.peek().text)
}

func (p *parser) expect(sign string) {
	if !p.at(sign) {
		p.fail()
	}
	p.take()
}

// fail keeps the first error, and skips to the end so that every loop stops.
func (p *parser) fail() {
	switch {
	case p.err != nil:
	case p.peek().kind == end:
		p.err = errors.New("it ends too soon")
	default:
		p.err = fmt.Errorf("%q is out of place", p.peek().text)
	}
	p.tokens = []token{{kind: end}}
}

func (p *parser) expression() []element {
	var elements []element
	if p.at("−") {
		elements = append(elements, leaf("mo", p.take().text))
	}
	elements = append(elements, p.quotient()...)
	for p.at("=", "≤", "≥", "<", ">", "+", "−", ",") {
		between := p.take().text
		elements = append(elements, infix(between))
		endsWithComma := between == "," && p.peek().kind == end
		if !endsWithComma {
			elements = append(elements, p.quotient()...)
		}
	}
	return elements
}

func (p *parser) quotient() []element {
	elements := p.product()
	if p.at("÷") {
		p.take()
		return []element{fraction(elements, p.product())}
	}
	return elements
}

func (p *parser) product() []element {
	elements := p.ratio()
	for p.at("·", "×", "/") {
		between := p.take().text
		if between == "/" {
			elements = p.divide(elements, p.neighbours())
			continue
		}
		elements = append(elements, infix(between))
		elements = append(elements, p.ratio()...)
	}
	return elements
}

func (p *parser) ratio() []element {
	elements := p.neighbours()
	if p.at("/") && !p.peek().spaced {
		p.take()
		return p.divide(elements, p.neighbours())
	}
	return elements
}

// divide keeps the slash in an exponent, where a fraction would be too small to read.
func (p *parser) divide(numerator, denominator []element) []element {
	if p.inExponent {
		slash := element{markup: `<mo lspace="0" rspace="0">/</mo>`}
		return slices.Concat(numerator, []element{slash}, denominator)
	}
	return []element{fraction(numerator, denominator)}
}

func fraction(numerator, denominator []element) element {
	e := parent("mfrac", row(numerator...), row(denominator...))
	e.isFraction = true
	return e
}

// neighbours reads what stands side by side, as a figure and its unit do.
func (p *parser) neighbours() []element {
	elements := []element{p.power()}
	for p.peek().kind != end && p.peek().kind != sign {
		if p.peek().spaced {
			space := element{markup: `<mspace width="0.25em"></mspace>`, startsTerm: p.peek().kind == words}
			elements = append(elements, space)
		}
		elements = append(elements, p.power())
	}
	return elements
}

var plainDigits = strings.NewReplacer(
	"⁻", "−", "⁰", "0", "¹", "1", "²", "2", "³", "3", "⁴", "4", "⁵", "5", "⁶", "6", "⁷", "7", "⁸", "8", "⁹", "9",
)

func (p *parser) power() element {
	base := p.atom()
	switch {
	case p.peek().kind == superscript:
		return parent("msup", base, leaf("mn", plainDigits.Replace(p.take().text)))
	case p.at("^"):
		p.take()
		outer := p.inExponent
		p.inExponent = true
		exponent := row(p.atom())
		p.inExponent = outer
		return parent("msup", base, exponent)
	case len(base.inside) == 1 && base.inside[0].isFraction:
		return base.inside[0] // the bar does the work of the brackets
	}
	return base
}

func (p *parser) atom() element {
	switch {
	case p.peek().kind == number:
		return leaf("mn", p.take().text)
	case p.peek().kind == unit, p.peek().kind == words:
		return leaf("mtext", p.take().text)
	case p.peek().kind == differential:
		return parent("mrow", leaf("mi", "d"), leaf("mi", strings.TrimPrefix(p.take().text, "d")))
	case p.peek().kind == symbol:
		return p.symbol()
	case p.at("(", "|", "⌊"):
		return p.brackets()
	case p.at("∫"):
		return p.limits("msubsup", "∫")
	case p.at("Σ"):
		return p.limits("munderover", "∑")
	}
	p.fail()
	return element{}
}

// symbol reads a name with its subscript and its arguments.
func (p *parser) symbol() element {
	e := leaf("mi", p.take().text)
	if p.peek().text == "₂" {
		p.take()
		e = parent("msub", e, leaf("mn", "2"))
	}
	if p.peek().kind == subscript {
		e = parent("msub", e, leaf("mi", strings.TrimPrefix(p.take().text, "_")))
	}
	if p.at("(") && !p.peek().spaced {
		e = parent("mrow", e, p.brackets())
	}
	return e
}

var closers = map[string]string{"(": ")", "|": "|", "⌊": "⌋"}

func (p *parser) brackets() element {
	opener := p.take().text
	inside := p.expression()
	p.expect(closers[opener])
	e := parent("mrow", leaf("mo", opener), parent("mrow", inside...), leaf("mo", closers[opener]))
	if opener == "(" {
		e.inside = inside
	}
	return e
}

// limits reads an integral's or a sum's sign with its limits.
func (p *parser) limits(tag, sign string) element {
	p.take()
	p.expect("[")
	low := p.expression()
	p.expect("..")
	high := p.expression()
	p.expect("]")
	return parent(tag, leaf("mo", sign), row(low...), row(high...))
}
