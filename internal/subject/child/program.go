// Package child runs an outside program as an implementation. When the program
// misbehaves, the question that made it do so gets an error, and it is started again.
package child

import (
	"context"
	"errors"
	"fmt"
	"io"
	"time"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/internal/subject/wire"
)

// Options says how a program is run.
type Options struct {
	Timeout      time.Duration // for one answer
	StartTimeout time.Duration // added for the first answer
	OneAtATime   bool          // never send a question before the last is answered
	NeverGiveUp  bool          // keep asking an operation however often it dies
	Notices      io.Writer     // where to say that the first answer is slow
	// Language is that of the notices.
	Language language.Language
}

const noticeAfter = 3 * time.Second

// Program is an outside program. It is not safe for concurrent use.
type Program struct {
	ctx     context.Context
	command []string
	options Options

	current  *conversation       // nil after a fault, until the next question
	upcoming []protocol.Question // expected, and not yet asked for
	settled  map[string]result   // by id: what ended processes left for questions not yet asked for
	ending   Ending

	patience     patience
	ownerless    []*fault // that no question was found to cause
	everyStart   error    // set once it is known that every start fails alike
	waitedOnce   bool     // the whole of StartTimeout has been granted
	slowestStart time.Duration
}

type result struct {
	out protocol.Values
	err error
}

// Start starts the program. Cancelling ctx ends it and all its children.
func Start(ctx context.Context, command []string, options Options) (*Program, error) {
	p := &Program{
		ctx:     ctx,
		command: command,
		options: options,
		settled: map[string]result{},
		ending:  Ending{Withdrawn: map[string]error{}},
	}
	if err := p.restart(); err != nil {
		return nil, err
	}
	return p, nil
}

// Expect adds to the questions that will be asked, in order, so that they can be sent early.
func (p *Program) Expect(questions []protocol.Question) {
	p.upcoming = append(p.upcoming, questions...)
	p.sendEarly(questions)
}

// Answer asks one question and waits for its answer.
func (p *Program) Answer(q protocol.Question) (protocol.Values, error) {
	r := p.resultOf(q)
	delete(p.settled, q.ID)
	p.upcoming = without(p.upcoming, q.ID)
	return r.out, r.err
}

// resultOf goes round again after a fault that was another question's.
func (p *Program) resultOf(q protocol.Question) result {
	for {
		if r, settled := p.settled[q.ID]; settled {
			return r
		}
		err := p.whyNotToAsk(q.Op)
		if err == nil && p.current == nil {
			err = p.restart()
		}
		if err != nil {
			return result{err: err}
		}
		began := time.Now()
		reply, fault := p.ask(p.current, q)
		if fault == nil {
			return p.accept(p.current, q, reply)
		}
		p.patience.wasted += time.Since(began)
		p.recoverFrom(fault, q)
	}
}

func (p *Program) whyNotToAsk(op string) error {
	switch {
	case p.ctx.Err() != nil:
		return p.ctx.Err()
	case p.everyStart != nil:
		return p.everyStart
	case p.options.NeverGiveUp:
		return nil
	}
	return p.patience.exhausted(op)
}

func (p *Program) launch() (*conversation, error) {
	process, err := launch(p.ctx, p.command)
	if err != nil {
		return nil, err
	}
	return converse(process), nil
}

func (p *Program) restart() (err error) {
	p.current, err = p.launch()
	p.sendEarly(p.upcoming)
	return err
}

func (p *Program) sendEarly(questions []protocol.Question) {
	if p.current == nil || p.options.OneAtATime {
		return
	}
	var wanted []protocol.Question
	for _, q := range questions {
		_, settled := p.settled[q.ID]
		if !settled && p.whyNotToAsk(q.Op) == nil {
			wanted = append(wanted, q)
		}
	}
	p.current.expect(wanted)
}

// ask puts a question within the time that it is due.
func (p *Program) ask(c *conversation, q protocol.Question) (wire.Reply, *fault) {
	limit := p.options.Timeout
	if c.startupTime() == 0 {
		limit += p.startAllowance()
	}
	if !p.waitedOnce && p.options.Notices != nil {
		notice := time.AfterFunc(noticeAfter, func() {
			_, _ = fmt.Fprintln(p.options.Notices, p.options.Language.Sayf("Waiting up to %v for the first answer. "+
				"If the program has started, does it flush its output after each line?", limit))
		})
		defer notice.Stop()
	}
	reply, fault := c.ask(q, limit)
	p.waitedOnce = true
	if fault == nil || !fault.timedOut() {
		p.slowestStart = max(p.slowestStart, c.startupTime())
	}
	return reply, fault
}

// startAllowance keeps the long allowance from being spent at every restart of a
// program that hangs: later starts get thrice the slowest seen.
func (p *Program) startAllowance() time.Duration {
	if !p.waitedOnce {
		return p.options.StartTimeout
	}
	return min(3*p.slowestStart, p.options.StartTimeout).Round(time.Millisecond)
}

// accept counts a reply as the answer to a question.
func (p *Program) accept(c *conversation, q protocol.Question, reply wire.Reply) result {
	p.patience.noteAnswer(q.Op)
	out, err := reply.Answer(q.Op)
	if err != nil && !errors.Is(err, protocol.ErrUnsupported) {
		err = language.Wrap(err, withStderr(language.OfError(err), c.process.stderr.String()))
	}
	return result{out: out, err: err}
}
