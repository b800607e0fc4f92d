package breakpoints

import (
	"errors"
	"fmt"
	"math"
	"strings"

	"github.com/dslconform/dslconform/internal/files/lazy"
)

// longestFormula, in bytes, also limits how deep the brackets can go.
const longestFormula = 200

// formula is a level as a function of f, as standards print it: -92.5 + 4.63 log2(f/4).
type formula func(f float64) float64

var (
	usesF        = lazy.Compile(`(?i)(?:^|[^a-z]|log|ln|sqrt|x)f(?:$|[^a-z])`)
	formulaToken = lazy.Compile(`^ *(\d+(?:[.,]\d+)?(?:e[-+]?\d+)?|` +
		`log[ _]?(?:2|10)|log|ln|lg|sqrt|[kmg]?hz|[-+*/^()f√])`)
	operators = strings.NewReplacer("×", "*", "x", "*", "·", "*", "・", "*", "∙", "*", "⋅", "*", "÷", "/", "**", "^",
		"₂", "2", "₁₀", "10", "[", "(", "]", ")", "{", "(", "}", ")", "²", "^2", "▲", "-")
	functions = map[string]func(float64) float64{
		"log2": math.Log2, "log10": math.Log10, "lg": math.Log10, "ln": math.Log, "sqrt": math.Sqrt, "√": math.Sqrt,
	}
)

func isFormula(cell string) bool {
	isShort := len(cell) <= longestFormula
	return isShort && !strings.HasPrefix(cell, "=") && strings.ContainsAny(cell, "0123456789") && usesF.MatchString(cell)
}

// formulaParser reads by recursive descent. It keeps its first error, and reads nothing after it.
type formulaParser struct {
	tokens  []string
	fUnitHz float64
	number  func(digits string) (float64, error)
	err     error
}

func parseFormula(text string, fUnitHz float64, number func(digits string) (float64, error)) (formula, error) {
	p := &formulaParser{fUnitHz: fUnitHz, number: number}
	for rest := operators.Replace(strings.ToLower(strings.TrimSpace(text))); rest != ""; {
		parts := formulaToken.FindStringSubmatch(rest)
		if parts == nil {
			return nil, fmt.Errorf("%.20q is not understood", strings.TrimSpace(rest))
		}
		p.tokens = append(p.tokens, strings.NewReplacer(" ", "", "_", "").Replace(parts[1]))
		rest = rest[len(parts[0]):]
	}
	whole := p.sum()
	if len(p.tokens) > 0 {
		p.fail(fmt.Errorf("%q is out of place", p.peek()))
	}
	return whole, p.err
}

func (p *formulaParser) fail(err error) formula {
	if p.err == nil {
		p.err = err
	}
	p.tokens = nil
	return func(float64) float64 { return math.NaN() }
}

func (p *formulaParser) peek() string {
	if len(p.tokens) == 0 {
		return ""
	}
	return p.tokens[0]
}

func (p *formulaParser) take(token string) bool {
	found := len(p.tokens) > 0 && p.tokens[0] == token
	if found {
		p.tokens = p.tokens[1:]
	}
	return found
}

func (p *formulaParser) sum() formula {
	total := p.product()
	for {
		left, sign := total, 1.0
		if p.take("-") {
			sign = -1
		} else if !p.take("+") {
			return total
		}
		right := p.product()
		total = func(f float64) float64 { return left(f) + sign*right(f) }
	}
}

func (p *formulaParser) product() formula {
	total := p.signed()
	for divided := false; ; {
		left, next := total, p.peek()
		isImplied := next == "(" || next == "f" || next == "log" || functions[next] != nil
		switch {
		case p.take("/"):
			right := p.signed()
			total, divided = func(f float64) float64 { return left(f) / right(f) }, true
		case isImplied && divided:
			return p.fail(errors.New("a product after / needs brackets"))
		case isImplied || p.take("*"):
			right := p.signed()
			total, divided = func(f float64) float64 { return left(f) * right(f) }, false
		default:
			return total
		}
	}
}

func (p *formulaParser) signed() formula {
	if p.take("-") {
		operand := p.signed()
		return func(f float64) float64 { return -operand(f) }
	}
	p.take("+")
	base := p.operand()
	if !p.take("^") {
		return base
	}
	exponent := p.signed()
	return func(f float64) float64 { return math.Pow(base(f), exponent(f)) }
}

func (p *formulaParser) operand() formula {
	token := p.peek()
	p.take(token)
	switch {
	case token == "":
		return p.fail(errors.New("it ends too soon"))
	case token == "f":
		return func(f float64) float64 { return f }
	case token == "(":
		inside := p.sum()
		if !p.take(")") {
			return p.fail(errors.New("a bracket is not closed"))
		}
		return inside
	case token == "log":
		return p.fail(errors.New("log needs its base, as log2 or log10"))
	case functions[token] != nil:
		isBare := p.peek() != "("
		argument := p.operand()
		if isBare && (p.peek() == "/" || p.peek() == "^") {
			return p.fail(fmt.Errorf("%s needs brackets", token))
		}
		return func(f float64) float64 { return functions[token](argument(f)) }
	}
	value, err := p.number(token)
	if err != nil {
		return p.fail(err)
	}
	if sizeHz, hasUnit := hertzIn(p.peek()); hasUnit { // as in f/4 kHz
		p.take(p.peek())
		value *= sizeHz / p.fUnitHz
	}
	return func(float64) float64 { return value }
}
