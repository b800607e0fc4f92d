package child

import (
	"slices"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/files/language"
)

// recoverFrom keeps the answers of a process that failed while q's was awaited,
// and charges the fault to the question that causes it.
func (p *Program) recoverFrom(f *fault, q protocol.Question) {
	ended := p.current
	p.current = nil
	for id, arrival := range ended.arrived {
		p.settled[id] = p.accept(ended, arrival.question, arrival.reply)
	}

	guilty, own := p.whoCaused(f, q, ended)
	if own == nil {
		p.chargeToNobody(f, q.Op, ended)
		return
	}
	p.charge(guilty, own, ended)

	isFirstFault := p.patience.overall.faults == 1
	if isFirstFault && p.patience.neverAnswered() && !own.timedOut() {
		p.tryOtherStarts(own, guilty.Op)
	}
}

// whoCaused returns the guilty question with its own fault, which is nil if there is no such question.
func (p *Program) whoCaused(f *fault, q protocol.Question, ended *conversation) (protocol.Question, *fault) {
	const mostFruitlessSearches = 3
	hadNoOther := len(ended.recent) == 0 && len(ended.awaited) == 1
	switch {
	case hadNoOther, f.timedOut():
		return q, f
	case len(p.ownerless) >= mostFruitlessSearches:
		return protocol.Question{}, nil
	}
	return p.findGuilty(suspects(ended, f))
}

// charge makes a fault the result of a question, even of one that the ended process had answered.
func (p *Program) charge(q protocol.Question, f *fault, ended *conversation) {
	_, untaken := p.settled[q.ID]
	awaited := indexOf(ended.awaited, q.ID) >= 0
	if !awaited {
		p.patience.withdrawAnswer(q.Op)
	}
	if awaited || untaken {
		p.settled[q.ID] = result{err: f}
	} else {
		p.ending.Withdrawn[q.ID] = f
	}
	p.patience.noteFault(q.Op, f)
}

// chargeToNobody fails the run for a fault that no single question brings about.
func (p *Program) chargeToNobody(f *fault, op string, ended *conversation) {
	p.patience.noteFault(op, f)
	alreadyTold := slices.ContainsFunc(p.ownerless, func(earlier *fault) bool { return earlier.kind == f.kind })
	p.ownerless = append(p.ownerless, f)
	if alreadyTold || p.ctx.Err() != nil {
		return
	}
	p.ending.Problems = append(p.ending.Problems, language.Lines(
		language.Count(len(ended.answered), "after %d answer, %s", "after %d answers, %s", firstLine(f.Text())),
		language.Sprintf("no question was found that does this when asked alone; it may depend on earlier questions, or on threads"),
		laterLines(f.Text()),
	))
}

// suspects lists the questions that may have caused a fault, likeliest first. A bad line may
// follow its question's answer, but a program that dies has usually not answered.
func suspects(ended *conversation, f *fault) []protocol.Question {
	answered := slices.Clone(ended.recent)
	slices.Reverse(answered)
	if len(answered) == 0 {
		return ended.awaited
	}
	last, earlier := answered[:1], answered[1:]
	if f.kind == death && len(earlier) > 0 {
		return slices.Concat(ended.awaited, answered)
	}
	return slices.Concat(last, ended.awaited, earlier)
}

// findGuilty finds a question that brings about a fault when a fresh process is asked nothing
// else, and returns that fault. If there is no such question, the fault is nil.
func (p *Program) findGuilty(suspects []protocol.Question) (protocol.Question, *fault) {
	at, f := p.lineUp(suspects...)
	if f == nil {
		return protocol.Question{}, nil
	}
	if at == 0 {
		return suspects[0], f
	}
	// What one question sets off may show only during the next.
	for _, q := range []protocol.Question{suspects[at], suspects[at-1]} {
		if _, f := p.lineUp(q); f != nil {
			return q, f
		}
	}
	return protocol.Question{}, nil
}

// lineUp asks a fresh process one question at a time, and returns the first fault with the
// index of its question. Each is asked twice, which tells what follows an answer from what the
// program does only when its input ends.
func (p *Program) lineUp(questions ...protocol.Question) (int, *fault) {
	if p.ctx.Err() != nil {
		return 0, nil
	}
	c, err := p.launch()
	if err != nil {
		return 0, nil // the run's own restart reports this
	}
	for i, q := range questions {
		if f := p.askTwice(c, q); f != nil {
			if p.ctx.Err() != nil {
				return 0, nil
			}
			return i, f
		}
	}
	c.finish(exitGrace)
	// If each answer comes twice, the first pair has served for both askings, and the second pair is left.
	repeats := slices.DeleteFunc(c.breaches, func(f *fault) bool { return f.id == "" })
	if len(repeats) < 2 {
		return 0, nil
	}
	return len(questions) - 1, c.endWith(repeats[0])
}

func (p *Program) askTwice(c *conversation, q protocol.Question) *fault {
	if _, f := p.ask(c, q); f != nil {
		return f
	}
	_, f := p.ask(c, q)
	if f != nil && !f.isAboutALine() {
		f.cause = language.Lines(
			language.Sprintf("after it had answered this question, and at the next one, %s", f.cause),
			language.Sprintf("asked by itself, this question passes, since none follows it"))
	}
	return f
}
