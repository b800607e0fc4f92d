package child

import (
	"errors"
	"regexp"
	"strings"
	"time"

	"github.com/dslconform/dslconform/internal/files/language"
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
	cause  language.Text // its first line stands by itself, and any others give advice
	id     string        // of the question that was answered twice
	stderr string        // the end of the program's standard error
}

func (f *fault) Error() string { return f.Text().String() }

// Text is the message in both languages.
func (f *fault) Text() language.Text { return withStderr(f.cause, f.stderr) }

func (f *fault) timedOut() bool { return f.kind == hang || f.kind == stall }

func (f *fault) isAboutALine() bool { return f.kind != death && !f.timedOut() }

// IsUndelivered tells a fault of the output from a crash or a hang, which a calculation can cause.
func (f *fault) IsUndelivered() bool { return f.isAboutALine() }

var digits = regexp.MustCompile(`\d+`)

// isLike allows for a time or a process id in what the program wrote.
func (f *fault) isLike(other *fault) bool {
	return other != nil && digits.ReplaceAllString(f.Error(), "") == digits.ReplaceAllString(other.Error(), "")
}

// withStderr adds the end of the program's standard error to a message.
func withStderr(message language.Text, tail string) language.Text {
	if tail == "" {
		return message
	}
	quoted := language.Verbatim(text.Indent(text.Plain(tail), "  | "))
	return language.Lines(message, language.Sprintf("its standard error ends:"), quoted)
}

func firstLine(message language.Text) language.Text {
	return message.Map(func(lines string) string {
		first, _, _ := strings.Cut(lines, "\n")
		return first
	})
}

func laterLines(message language.Text) language.Text {
	return message.Map(func(lines string) string {
		_, later, _ := strings.Cut(lines, "\n")
		return later
	})
}

func unreadable(err error) *fault {
	cause := language.Sprintf("the program wrote %s", language.OfError(err))
	if _, stray := errors.AsType[*wire.StrayError](err); !stray {
		return &fault{kind: brokenLine, cause: cause}
	}
	advice := language.Sprintf("standard output is for answers alone, one on each line; send banners and logs to standard error")
	return &fault{kind: strayLine, cause: language.Lines(cause, advice)}
}

func lineTooLong() *fault {
	cause := language.Sprintf("the program wrote a line longer than the limit of %d MiB", wire.MaxLineBytes>>20)
	return &fault{kind: brokenLine, cause: cause}
}

func wrongID(id string) *fault {
	const format = "the answer has the wrong id %s; read each question's whole line, and write exactly one line with its id"
	return &fault{kind: brokenLine, cause: language.Sprintf(format, wire.Quote(id))}
}

func secondAnswer(second wire.Reply, earlierLine, laterLine string) *fault {
	advice := language.Sprintf("write exactly one line for each question, with that question's id")
	first, _ := wire.ParseReply([]byte(earlierLine)) // it has been read before
	if first.SaysTheSame(second) {
		cause := language.Sprintf("the program answered %s twice", wire.Quote(second.ID))
		return &fault{kind: repetition, id: second.ID, cause: language.Lines(cause, advice)}
	}
	cause := language.Sprintf("the program answered %s twice, with different answers:", wire.Quote(second.ID))
	both := language.Layout("  %s\n  %s", text.Line(earlierLine, 200), text.Line(laterLine, 200))
	return &fault{kind: contradiction, id: second.ID, cause: language.Lines(cause, both, advice)}
}

// died says how a process whose output has ended came to stop.
func died(p *process) *fault {
	how := language.Sprintf("closed its standard output")
	if closesWithin(p.exited, exitGrace) {
		how = p.howItExited()
	}
	const format = "the program %s without answering; it must answer every line until its input ends"
	return &fault{kind: death, cause: language.Sprintf(format, how)}
}

func (p *process) howItExited() language.Text {
	if p.cmd.ProcessState.Success() {
		return language.Sprintf("exited with status 0")
	}
	return language.Sprintf("crashed (%v)", p.cmd.ProcessState)
}

func deaf(limit time.Duration) *fault {
	const format = "timed out: the program did not read its standard input within %v; %s"
	return &fault{kind: stall, cause: language.Sprintf(format, limit, ifOnlySlow(true))}
}

func unflushed(limit time.Duration, starting bool) *fault {
	return &fault{kind: stall, cause: language.Lines(
		language.Sprintf("timed out: the answer came only when the program's input was closed, after %v", limit),
		language.Sprintf("end each answer with a newline and flush standard output, and do not wait for input beyond the question's line"),
		ifOnlySlow(starting),
	)}
}

func hung(limit time.Duration, starting bool) *fault {
	const format = "timed out: no answer within %v; the program hangs or does not flush its output; %s"
	return &fault{kind: hang, cause: language.Sprintf(format, limit, ifOnlySlow(starting))}
}

func ifOnlySlow(starting bool) language.Text {
	if starting {
		return language.Sprintf("if it is only slow, raise --start-timeout")
	}
	return language.Sprintf("if it is only slow, raise --timeout")
}
