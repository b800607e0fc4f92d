package child

import (
	"bufio"
	"errors"
	"slices"
	"sync"
	"time"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/subject/wire"
)

// window is how many questions may wait in the program's input. Taking turns
// with it, one line each, would nearly double the time of a run.
const window = 32

// conversation is the questions and answers of one process. A goroutine reads the
// answers, which may come in any order, and sends a further question for each.
type conversation struct {
	process *process
	changed chan struct{} // nudged after each line
	silent  chan struct{} // closed at the end of the program's output

	mutex    sync.Mutex
	queue    []protocol.Question // not sent yet
	awaited  []protocol.Question // sent and not answered, oldest first
	recent   []protocol.Question // the last that were answered, oldest first
	arrived  map[string]arrival  // answered and not yet taken, by id
	answered map[string]string   // the line of every answer, by id
	lines    int                 // heard, blank ones apart
	startup  time.Duration       // until the first line
	halted   bool                // nothing more is sent, and no more answers count
	breaches []*fault            // of the protocol; the first one halts
}

type arrival struct {
	question protocol.Question
	reply    wire.Reply
}

func converse(p *process) *conversation {
	c := &conversation{
		process:  p,
		changed:  make(chan struct{}, 1),
		silent:   make(chan struct{}),
		arrived:  map[string]arrival{},
		answered: map[string]string{},
	}
	go c.listen()
	return c
}

func (c *conversation) listen() {
	defer close(c.silent)
	lines := bufio.NewScanner(c.process.stdout)
	lines.Buffer(nil, wire.MaxLineBytes)
	for lines.Scan() {
		if line := wire.Trim(lines.Bytes()); len(line) > 0 {
			c.hear(line)
			nudge(c.changed)
		}
	}
	if errors.Is(lines.Err(), bufio.ErrTooLong) {
		c.mutex.Lock()
		defer c.mutex.Unlock()
		c.breach(lineTooLong())
	}
}

func (c *conversation) hear(line []byte) {
	reply, err := wire.ParseReply(line)
	c.mutex.Lock()
	defer c.mutex.Unlock()
	c.lines++
	if c.lines == 1 {
		c.startup = time.Since(c.process.launched)
	}
	at := indexOf(c.awaited, reply.ID)
	first, answeredBefore := c.answered[reply.ID]
	switch {
	case err != nil:
		c.breach(unreadable(err))
	case at >= 0 && c.halted:
		// This question will be put to the next process.
	case at >= 0:
		c.file(at, reply, string(line))
	case answeredBefore:
		c.breach(secondAnswer(reply, first, string(line)))
	default:
		c.breach(wrongID(reply.ID))
	}
}

func (c *conversation) file(at int, reply wire.Reply, line string) {
	q := c.awaited[at]
	c.awaited = slices.Delete(c.awaited, at, at+1)
	c.arrived[q.ID] = arrival{question: q, reply: reply}
	c.answered[q.ID] = line
	c.recent = append(c.recent, q)
	if len(c.recent) > window {
		c.recent = c.recent[1:]
	}
	c.feed()
}

// breach keeps the first few breaches, and after those only answers that contradict another.
func (c *conversation) breach(f *fault) {
	const mostKept, mostContradictions = 10, 1000
	c.halted = true
	if len(c.breaches) < mostKept || (f.kind == contradiction && len(c.breaches) < mostContradictions) {
		c.breaches = append(c.breaches, f)
	}
}

// feed fills the window. A new process gets one question alone, so that a missing flush shows at once.
func (c *conversation) feed() {
	limit := window
	if len(c.answered) == 0 {
		limit = 1
	}
	for !c.halted && len(c.awaited) < limit && len(c.queue) > 0 {
		c.send(c.queue[0])
		c.queue = c.queue[1:]
	}
}

func (c *conversation) send(q protocol.Question) {
	c.awaited = append(c.awaited, q)
	c.process.input.send(q)
}

// expect sends questions as soon as the window has room for them.
func (c *conversation) expect(questions []protocol.Question) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	c.queue = append(c.queue, questions...)
	c.feed()
}

// ask waits for a question's answer, as long as some answer comes within each limit.
// After a fault the process has been ended, and the conversation's fields no longer change.
func (c *conversation) ask(q protocol.Question, limit time.Duration) (wire.Reply, *fault) {
	c.sendOutOfTurn(q)
	deadline := time.NewTimer(limit)
	defer deadline.Stop()
	for ended := false; ; {
		reply, found, breach := c.take(q.ID)
		switch {
		case found:
			return reply, nil
		case breach != nil:
			return wire.Reply{}, c.endWith(breach)
		case ended:
			return wire.Reply{}, c.endWith(died(c.process))
		}
		select {
		case <-c.changed:
			deadline.Reset(limit)
		case <-c.silent:
			ended = true
		case <-deadline.C:
			return wire.Reply{}, c.timeOut(limit)
		}
	}
}

// sendOutOfTurn sends q unless it has been sent.
func (c *conversation) sendOutOfTurn(q protocol.Question) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	_, arrived := c.arrived[q.ID]
	if !arrived && indexOf(c.awaited, q.ID) < 0 {
		c.queue = without(c.queue, q.ID)
		c.send(q)
	}
}

func (c *conversation) take(id string) (reply wire.Reply, found bool, breach *fault) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	arrival, found := c.arrived[id]
	delete(c.arrived, id)
	if len(c.breaches) > 0 {
		breach = c.breaches[0]
	}
	return arrival.reply, found, breach
}

// timeOut first closes the program's input, which makes one that forgot to flush show its answer.
func (c *conversation) timeOut(limit time.Duration) *fault {
	linesBefore := c.halt()
	closesWithin(c.silent, grace)
	c.kill()
	switch starting := linesBefore == 0; {
	case starting && c.process.readNothing():
		return c.endWith(deaf(limit))
	case c.lines > linesBefore:
		return c.endWith(unflushed(limit, starting))
	default:
		return c.endWith(hung(limit, starting))
	}
}

// halt closes the program's input, and returns the number of lines heard until then.
func (c *conversation) halt() int {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	c.halted = true
	c.process.closeInput()
	return c.lines
}

func (c *conversation) endWith(f *fault) *fault {
	c.kill()
	f.stderr = c.process.stderr.String()
	return f
}

// finish lets the program end by itself, and reads all that it still writes.
// It reports whether the program did exit in time.
func (c *conversation) finish(limit time.Duration) bool {
	c.halt()
	exited := closesWithin(c.process.exited, limit)
	if exited {
		closesWithin(c.silent, exitGrace)
	}
	c.kill()
	return exited
}

func (c *conversation) kill() {
	c.process.kill()
	closesWithin(c.silent, exitGrace)
}

// startupTime is 0 until the program has written a line.
func (c *conversation) startupTime() time.Duration {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	return c.startup
}

func indexOf(questions []protocol.Question, id string) int {
	return slices.IndexFunc(questions, func(q protocol.Question) bool { return q.ID == id })
}

// without is quick for the first question, which is nearly always the one to go.
func without(questions []protocol.Question, id string) []protocol.Question {
	switch at := indexOf(questions, id); at {
	case -1:
		return questions
	case 0:
		return questions[1:]
	default:
		return slices.Delete(questions, at, at+1)
	}
}
