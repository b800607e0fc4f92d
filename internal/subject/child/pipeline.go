package child

import (
	"slices"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/subject/wire"
)

// window is how many questions may wait in the program's input. Taking turns
// with it, one line each, would nearly double the time of a run.
const window = 32

// pipeline is the questions that are known in advance, and those on their way.
type pipeline struct {
	upcoming []protocol.Question
	next     int                    // the first of upcoming that has not been sent
	sent     map[string]*wire.Reply // by id; nil until the reply comes
}

// Expect tells the program's runner which questions will be asked next, in
// order, so that it can send them early.
func (p *Program) Expect(questions []protocol.Question) {
	if !p.options.OneAtATime {
		p.pipeline.upcoming, p.pipeline.next = questions, 0
	}
}

// advance notes that a question's turn has come.
func (l *pipeline) advance(id string) {
	at := slices.IndexFunc(l.upcoming, func(q protocol.Question) bool { return q.ID == id })
	l.upcoming, l.next = l.upcoming[at+1:], max(l.next-at-1, 0)
}

// send sends q if it is not on its way, and then fills the window. A new
// process gets one question alone, so that a missing flush shows at once.
func (p *Program) send(q protocol.Question, starting bool) {
	l := &p.pipeline
	if starting {
		l.sent, l.next = map[string]*wire.Reply{}, 0
	}
	post := func(q protocol.Question) {
		if _, onItsWay := l.sent[q.ID]; !onItsWay {
			l.sent[q.ID] = nil
			p.process.send(p.encoder.Append(nil, q))
		}
	}
	post(q)
	for ; !starting && len(l.sent) < window && l.next < len(l.upcoming); l.next++ {
		if p.patience.exhausted(l.upcoming[l.next].Op) == nil {
			post(l.upcoming[l.next])
		}
	}
}

// file keeps a reply, and reports whether one with its id was awaited. Replies
// may come in any order.
func (l *pipeline) file(reply wire.Reply) bool {
	earlier, awaited := l.sent[reply.ID]
	if awaited && earlier == nil {
		l.sent[reply.ID] = &reply
	}
	return awaited && earlier == nil
}
