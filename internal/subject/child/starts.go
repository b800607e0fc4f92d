package child

import (
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/files/language"
)

// tryOtherStarts finds out whether a program that failed at its first question fails
// whatever it is asked, as with a banner. If so, it is not started again.
func (p *Program) tryOtherStarts(first *fault, op string) {
	if p.options.NeverGiveUp {
		if p.failsUnasked(first) {
			p.everyStart = first
		}
		return
	}
	witnesses := witnessesBeside(op, p.upcoming)
	if witnesses == nil {
		return // its one operation is given up soon enough
	}
	for _, q := range witnesses {
		_, f := p.lineUp(q)
		// A bad line may quote its question, so only its kind is compared.
		sameBadLine := f != nil && f.isAboutALine() && first.isAboutALine()
		if !sameBadLine && !first.isLike(f) {
			return
		}
	}
	why := language.Sprintf("%d starts failed in the same way, on different questions", len(witnesses)+1)
	p.everyStart = notAsked(why, first)
}

// witnessesBeside picks two questions of operations other than op, as unlike as can be: a whole
// calculation and a single formula, since a program may offer only one of those kinds.
func witnessesBeside(op string, upcoming []protocol.Question) []protocol.Question {
	var whole, single []protocol.Question
	for _, q := range upcoming {
		operation, _ := protocol.Lookup(q.Op)
		switch {
		case q.Op == op:
		case operation.Whole():
			whole = append(whole, q)
		default:
			single = append(single, q)
		}
	}
	others := append(whole, single...)
	if len(others) == 0 {
		return nil
	}
	return []protocol.Question{others[0], others[len(others)-1]}
}

// failsUnasked reports whether the program fails in the same way with no question at all.
func (p *Program) failsUnasked(f *fault) bool {
	// A silent exit at the end of the input says nothing about a silent exit at a question.
	if f.kind == death && f.stderr == "" {
		return false
	}
	c, err := p.launch()
	if err != nil {
		return false
	}
	if !c.finish(p.options.Timeout + p.startAllowance()) {
		return false
	}
	if len(c.breaches) > 0 {
		return f.isLike(c.endWith(c.breaches[0]))
	}
	return f.isLike(c.endWith(died(c.process)))
}
