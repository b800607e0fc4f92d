package child

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"strings"
	"sync"
	"time"

	"github.com/dslconform/dslconform/internal/subject/wire"
)

const (
	// grace is how long a program has to write its last output once its input is closed.
	grace = 500 * time.Millisecond
	// exitGrace is how long a program has to tidy up after the last question.
	exitGrace = 2 * time.Second
	// smallestPipeBytes is what Windows holds of a request that nobody reads.
	smallestPipeBytes = 4096
)

var errLineTooLong = bufio.ErrTooLong

// process is one life of the program.
type process struct {
	cmd         *exec.Cmd
	launched    time.Time
	sentBytes   int
	requests    chan []byte
	stdin       *os.File
	unread      *os.File // the program's end of stdin, kept to see what it left there
	stdout      *os.File
	lines       *bufio.Scanner
	stderr      tail
	killTree    func()
	exited      chan struct{}
	ended       chan struct{} // closed once we are done with it
	unwatch     func() bool
	unreadBytes int // of its input, once it is killed
}

func launch(ctx context.Context, command []string) (*process, error) {
	p := &process{cmd: exec.Command(command[0], command[1:]...), launched: time.Now(), exited: make(chan struct{}), ended: make(chan struct{})}
	var childStdout *os.File
	var inErr, outErr error
	p.unread, p.stdin, inErr = os.Pipe()
	p.stdout, childStdout, outErr = os.Pipe()
	p.cmd.Stdin, p.cmd.Stdout, p.cmd.Stderr, p.cmd.WaitDelay = p.unread, childStdout, &p.stderr, grace
	killTree, err := func() {}, errors.Join(inErr, outErr)
	if err == nil {
		killTree, err = startTree(p.cmd)
	}
	closeAll(childStdout)
	if err != nil {
		closeAll(p.unread, p.stdin, p.stdout)
		return nil, explainLaunch(command[0], err)
	}
	p.killTree = sync.OnceFunc(killTree)
	p.lines = bufio.NewScanner(p.stdout)
	p.lines.Buffer(nil, wire.MaxLineBytes)
	p.unwatch = context.AfterFunc(ctx, p.interrupt)
	p.requests = make(chan []byte, window+1)
	go p.write()
	go func() {
		_ = p.cmd.Wait() // ending reads the state
		p.killTree()     // children left behind would hold the pipes open
		closeAll(p.stdin)
		close(p.exited)
	}()
	return p, nil
}

func explainLaunch(name string, err error) error {
	hint := ""
	switch {
	case errors.Is(err, exec.ErrNotFound) && strings.Contains(name, " "), errors.Is(err, os.ErrNotExist) && strings.Contains(name, " "):
		hint = "; give the program and each argument as separate words after --"
	case errors.Is(err, exec.ErrNotFound), errors.Is(err, exec.ErrDot):
		hint = "; for a program in this folder, write ./" + name
	case errors.Is(err, os.ErrPermission):
		hint = "; for a script, name its interpreter first"
	}
	return fmt.Errorf("cannot start the program: %w%s", err, hint)
}

// send never blocks, even if the program does not read.
func (p *process) send(request []byte) {
	p.sentBytes += len(request)
	p.requests <- request
}

func (p *process) write() {
	for {
		select {
		case request := <-p.requests:
			_, _ = p.stdin.Write(request) // if this fails, receive tells why
		case <-p.ended:
			return
		}
	}
}

// receive reads the next line that is not blank. At the limit it closes the
// program's input, which makes a program that forgot to flush show its answer,
// and then kills it.
func (p *process) receive(limit time.Duration) (line []byte, late bool, err error) {
	watchdog := time.AfterFunc(limit, func() {
		closeAll(p.stdin)
		time.AfterFunc(grace, p.interrupt)
	})
	for len(line) == 0 && p.lines.Scan() {
		line = wire.Trim(p.lines.Bytes())
	}
	late = !watchdog.Stop()
	if err = p.lines.Err(); len(line) == 0 || err != nil {
		return nil, late, errors.Join(io.EOF, err)
	}
	return line, late, nil
}

// interrupt may be called from any goroutine, and frees a blocked receive.
func (p *process) interrupt() {
	p.killTree()
	closeAll(p.stdin, p.stdout)
}

func (p *process) kill() {
	p.unwatch()
	p.interrupt()
	<-p.exited
	close(p.ended)
	bytes, _ := io.Copy(io.Discard, p.unread)
	p.unreadBytes = int(bytes)
	closeAll(p.unread)
}

// ending ends a process that has stopped answering, and says how it ended.
func (p *process) ending(readErr error) string {
	defer p.kill()
	if errors.Is(readErr, errLineTooLong) {
		return ""
	}
	if !p.exitsWithin(2 * grace) {
		return "closed its standard output"
	}
	if state := p.cmd.ProcessState; !state.Success() {
		return fmt.Sprintf("crashed (%v)", state)
	}
	return "exited with status 0"
}

func (p *process) finish() {
	closeAll(p.stdin)
	p.exitsWithin(exitGrace)
	p.kill()
}

func (p *process) exitsWithin(limit time.Duration) bool {
	select {
	case <-p.exited:
		return true
	case <-time.After(limit):
		return false
	}
}

func closeAll(pipes ...*os.File) {
	for _, pipe := range pipes {
		_ = pipe.Close() // closing twice is harmless
	}
}
