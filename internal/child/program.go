// Package child runs an outside program as an implementation. A program that
// misbehaves gets an error for that question and is started again.
package child

import (
	"context"
	"errors"
	"fmt"
	"io"
	"strings"
	"time"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/text"
	"github.com/dslconform/dslconform/internal/wire"
)

// Options says how a program is run.
type Options struct {
	Timeout      time.Duration // for one answer
	StartTimeout time.Duration // added for the first answer
	NeverGiveUp  bool          // keep asking an operation however often it dies
	Notices      io.Writer     // where to say that the first answer is slow
}

const noticeAfter = 3 * time.Second

// Program is an outside program. It is not safe for concurrent use.
type Program struct {
	ctx     context.Context
	command []string
	options Options
	process *process // nil after a fault, until the next question
	encoder wire.Encoder
	request []byte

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

// fault is misbehaviour after which the process has been ended.
type fault struct {
	cause    string
	timedOut bool
	// general is a fault that no other question would avoid.
	general bool
}

func (f *fault) Error() string { return f.cause }

func (p *Program) exchange(q protocol.Question) (wire.Reply, *fault) {
	limit, starting := p.options.Timeout, !p.process.asked
	if starting {
		limit += p.startAllowance
	}
	if !p.waitedForStart && p.options.Notices != nil {
		defer time.AfterFunc(noticeAfter, func() {
			_, _ = fmt.Fprintf(p.options.Notices, "Waiting up to %v for the first answer. If the program has started, does it flush its output after each line?\n", limit)
		}).Stop()
	}
	p.request = p.encoder.Append(p.request[:0], q)
	line, late, err := p.process.exchange(p.request, limit)
	if starting {
		p.learnStart(late)
	}
	if late || err != nil {
		return wire.Reply{}, p.explainSilence(line, late, err, limit, starting)
	}
	reply, err := wire.ParseReply(line)
	switch {
	case err != nil:
		err = fmt.Errorf("the program wrote %w\nstandard output is for answers alone, one on each line; send banners and logs to standard error", err)
	case reply.ID != q.ID:
		err = fmt.Errorf("the answer has the wrong id %s; write exactly one line for each question, with that question's id", wire.Quote(reply.ID))
	default:
		return reply, nil
	}
	p.process.kill()
	return reply, &fault{cause: err.Error()}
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

func (p *Program) explainSilence(line []byte, late bool, err error, limit time.Duration, starting bool) *fault {
	ending := p.process.ending(err)
	flag := "--timeout"
	if starting {
		flag = "--start-timeout"
	}
	limit = limit.Round(time.Millisecond)
	switch {
	case errors.Is(err, errLineTooLong):
		return &fault{cause: fmt.Sprintf("the program wrote a line longer than the limit of %d MiB", wire.MaxLineBytes>>20)}
	case !late:
		return &fault{cause: "the program " + ending + " without answering; it must answer every line until its input ends"}
	case p.process.unreadBytes() >= min(len(p.request), smallestPipeBytes):
		return &fault{fmt.Sprintf("timed out: the program did not read its standard input within %v; if it is only slow, raise %s", limit, flag), true, true}
	case line != nil:
		return &fault{fmt.Sprintf("timed out: the answer came only when the program's input was closed, after %v\n"+
			"end each answer with a newline and flush standard output, and do not wait for input beyond the question's line\n"+
			"if the program is only slow, raise %s", limit, flag), true, true}
	}
	return &fault{fmt.Sprintf("timed out: no answer within %v; the program hangs or does not flush its output; if it is only slow, raise %s", limit, flag), true, false}
}

func (p *process) withStderr(err error) error {
	tail := strings.TrimSpace(p.stderr.String())
	if tail == "" {
		return err
	}
	return fmt.Errorf("%w\nits standard error ends:\n%s", err, text.Indent(text.Plain(tail), "  | "))
}
