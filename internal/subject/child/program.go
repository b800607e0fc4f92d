// Package child runs an outside program as an implementation. A program that
// misbehaves gets an error for that question and is started again.
package child

import (
	"context"
	"errors"
	"fmt"
	"io"
	"time"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/subject/wire"
)

// Options says how a program is run.
type Options struct {
	Timeout      time.Duration // for one answer
	StartTimeout time.Duration // added for the first answer
	OneAtATime   bool          // never send a question before the last is answered
	NeverGiveUp  bool          // keep asking an operation however often it dies
	Notices      io.Writer     // where to say that the first answer is slow
}

const noticeAfter = 3 * time.Second

// Program is an outside program. It is not safe for concurrent use.
type Program struct {
	ctx      context.Context
	command  []string
	options  Options
	process  *process // nil after a fault, until the next question
	encoder  wire.Encoder
	pipeline pipeline

	startAllowance time.Duration
	waitedForStart bool
	patience       patience
}

// Start starts the program. Cancelling ctx ends it and all its children.
func Start(ctx context.Context, command []string, options Options) (*Program, error) {
	process, err := launch(ctx, command)
	if err != nil {
		return nil, err
	}
	return &Program{ctx: ctx, command: command, options: options, process: process, startAllowance: options.StartTimeout}, nil
}

// Close ends the program's input, and then whatever of it is still running.
func (p *Program) Close() {
	if p.process != nil {
		p.process.finish()
		p.process = nil
	}
}

// Answer asks one question and waits for its answer.
func (p *Program) Answer(q protocol.Question) (protocol.Values, error) {
	p.pipeline.advance(q.ID)
	if err := p.patience.exhausted(q.Op); err != nil && !p.options.NeverGiveUp {
		return nil, err
	}
	if p.process == nil {
		var err error
		if p.process, err = launch(p.ctx, p.command); err != nil {
			return nil, err
		}
	}
	began := time.Now()
	reply, fault := p.exchange(q)
	if fault != nil {
		p.patience.fault(q.Op, fault, time.Since(began))
		err := p.process.withStderr(fault)
		p.process = nil
		return nil, err
	}
	p.patience.reply(q.Op)
	out, err := reply.Answer(q.Op)
	if err != nil && !errors.Is(err, protocol.ErrUnsupported) {
		err = p.process.withStderr(err)
	}
	return out, err
}

func (p *Program) exchange(q protocol.Question) (wire.Reply, *fault) {
	limit, starting := p.options.Timeout, p.process.sentBytes == 0
	if starting {
		limit += p.startAllowance
	}
	if !p.waitedForStart && p.options.Notices != nil {
		defer time.AfterFunc(noticeAfter, func() {
			_, _ = fmt.Fprintf(p.options.Notices, "Waiting up to %v for the first answer. If the program has started, does it flush its output after each line?\n", limit)
		}).Stop()
	}
	p.send(q, starting)
	defer delete(p.pipeline.sent, q.ID)
	for p.pipeline.sent[q.ID] == nil {
		if fault := p.receive(limit, starting); fault != nil {
			return wire.Reply{}, fault
		}
	}
	return *p.pipeline.sent[q.ID], nil
}

func (p *Program) receive(limit time.Duration, starting bool) *fault {
	line, late, err := p.process.receive(limit)
	if starting {
		p.learnStart(late)
	}
	if late || err != nil {
		return p.explainSilence(line, late, err, limit, starting)
	}
	reply, err := wire.ParseReply(line)
	switch {
	case err != nil:
		err = fmt.Errorf("the program wrote %w\nstandard output is for answers alone, one on each line; send banners and logs to standard error", err)
	case !p.pipeline.file(reply):
		err = fmt.Errorf("the answer has the wrong id %s; read each question's whole line, and write exactly one line with its id", wire.Quote(reply.ID))
	default:
		return nil
	}
	p.process.kill()
	return &fault{cause: err.Error()}
}

// learnStart keeps the long allowance from being spent at every restart of a
// program that hangs: later starts get thrice the slowest seen.
func (p *Program) learnStart(late bool) {
	if !p.waitedForStart {
		p.waitedForStart, p.startAllowance = true, 0
	}
	if !late {
		p.startAllowance = min(max(p.startAllowance, 3*time.Since(p.process.launched)), p.options.StartTimeout)
	}
}
