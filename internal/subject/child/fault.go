package child

import (
	"errors"
	"fmt"
	"strings"
	"time"

	"github.com/dslconform/dslconform/internal/files/text"
	"github.com/dslconform/dslconform/internal/subject/wire"
)

// fault is misbehaviour after which the process has been ended.
type fault struct {
	cause    string
	timedOut bool
	// general is a fault that no other question would avoid.
	general bool
}

func (f *fault) Error() string { return f.cause }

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
	case starting && p.process.unreadBytes >= min(p.process.sentBytes, smallestPipeBytes):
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
