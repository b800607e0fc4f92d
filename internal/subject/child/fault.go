package child

import (
	"errors"
	"fmt"
	"regexp"
	"time"

	"github.com/dslconform/dslconform/internal/files/text"
	"github.com/dslconform/dslconform/internal/subject/wire"
)

type faultKind int

const (
	strayLine     faultKind = iota // a line that is no attempt at an answer
	brokenLine                     // an attempt that fits no question
	repetition                     // the same answer again
	contradiction                  // a second answer that differs from the first
	death                          // the output ended before the answer
	hang                           // no answer came in time
	stall                          // a hang that no other question would avoid
)

// fault is misbehaviour after which the process is ended.
type fault struct {
	kind   faultKind
	cause  string // its first line stands by itself, and any others give advice
	id     string // of the question that was answered twice
	stderr string // the end of the program's standard error
}

func (f *fault) Error() string { return f.cause + stderrNote(f.stderr) }

func (f *fault) timedOut() bool { return f.kind == hang || f.kind == stall }

func (f *fault) isAboutALine() bool { return f.kind != death && !f.timedOut() }

// IsUndelivered tells a fault of the output from a crash or a hang, which a calculation can cause.
func (f *fault) IsUndelivered() bool { return f.isAboutALine() }

var digits = regexp.MustCompile(`\d+`)

// isLike allows for a time or a process id in what the program wrote.
func (f *fault) isLike(other *fault) bool {
	return other != nil && digits.ReplaceAllString(f.Error(), "") == digits.ReplaceAllString(other.Error(), "")
}

func stderrNote(tail string) string {
	if tail == "" {
		return ""
	}
	return "\nits standard error ends:\n" + text.Indent(text.Plain(tail), "  | ")
}

func unreadable(err error) *fault {
	cause := "the program wrote " + err.Error()
	if _, stray := errors.AsType[*wire.StrayError](err); !stray {
		return &fault{kind: brokenLine, cause: cause}
	}
	const advice = "\nstandard output is for answers alone, one on each line; send banners and logs to standard error"
	return &fault{kind: strayLine, cause: cause + advice}
}

func lineTooLong() *fault {
	cause := fmt.Sprintf("the program wrote a line longer than the limit of %d MiB", wire.MaxLineBytes>>20)
	return &fault{kind: brokenLine, cause: cause}
}

func wrongID(id string) *fault {
	const advice = "; read each question's whole line, and write exactly one line with its id"
	return &fault{kind: brokenLine, cause: "the answer has the wrong id " + wire.Quote(id) + advice}
}

func secondAnswer(second wire.Reply, firstLine, secondLine string) *fault {
	const advice = "\nwrite exactly one line for each question, with that question's id"
	cause := "the program answered " + wire.Quote(second.ID) + " twice"
	first, _ := wire.ParseReply([]byte(firstLine)) // it has been read before
	if first.SaysTheSame(second) {
		return &fault{kind: repetition, id: second.ID, cause: cause + advice}
	}
	cause += ", with different answers:\n  " + text.Line(firstLine, 200) + "\n  " + text.Line(secondLine, 200)
	return &fault{kind: contradiction, id: second.ID, cause: cause + advice}
}

const mustAnswerAll = "; it must answer every line until its input ends"

// died says how a process whose output has ended came to stop.
func died(p *process) *fault {
	how := "closed its standard output"
	if closesWithin(p.exited, exitGrace) {
		how = p.howItExited()
	}
	return &fault{kind: death, cause: "the program " + how + " without answering" + mustAnswerAll}
}

func (p *process) howItExited() string {
	if p.cmd.ProcessState.Success() {
		return "exited with status 0"
	}
	return fmt.Sprintf("crashed (%v)", p.cmd.ProcessState)
}

func deaf(limit time.Duration) *fault {
	const format = "timed out: the program did not read its standard input within %v; %s"
	return &fault{kind: stall, cause: fmt.Sprintf(format, limit, ifOnlySlow(true))}
}

func unflushed(limit time.Duration, starting bool) *fault {
	const format = "timed out: the answer came only when the program's input was closed, after %v\n" +
		"end each answer with a newline and flush standard output, " +
		"and do not wait for input beyond the question's line\n%s"
	return &fault{kind: stall, cause: fmt.Sprintf(format, limit, ifOnlySlow(starting))}
}

func hung(limit time.Duration, starting bool) *fault {
	const format = "timed out: no answer within %v; the program hangs or does not flush its output; %s"
	return &fault{kind: hang, cause: fmt.Sprintf(format, limit, ifOnlySlow(starting))}
}

func ifOnlySlow(starting bool) string {
	if starting {
		return "if it is only slow, raise --start-timeout"
	}
	return "if it is only slow, raise --timeout"
}
