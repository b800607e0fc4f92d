package child

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"strings"
	"sync"
	"time"
)

const (
	// grace is how long a program that has stopped answering has to write its last output.
	grace = 500 * time.Millisecond
	// exitGrace is how long a program has to tidy up after the last question.
	exitGrace = 2 * time.Second
	// smallestPipeBytes is what Windows holds of a request that nobody reads.
	smallestPipeBytes = 4096
)

// process is one life of the program, as pipes and an exit status.
type process struct {
	cmd      *exec.Cmd
	launched time.Time
	input    *outbox
	stdin    *os.File
	unread   *os.File // the program's end of stdin, kept to see what it left there
	stdout   *os.File
	stderr   tail

	killTree    func()
	unwatch     func() bool // stops watching the context
	exited      chan struct{}
	unreadBytes int // of its input, once it is killed
}

func launch(ctx context.Context, command []string) (*process, error) {
	childStdin, stdin, inErr := os.Pipe()
	stdout, childStdout, outErr := os.Pipe()
	defer closeAll(childStdout)
	p := &process{
		cmd:      exec.Command(command[0], command[1:]...),
		launched: time.Now(),
		stdin:    stdin,
		unread:   childStdin,
		stdout:   stdout,
		exited:   make(chan struct{}),
	}
	widen(stdin)
	p.cmd.Stdin = childStdin
	p.cmd.Stdout = childStdout
	p.cmd.Stderr = &p.stderr
	p.cmd.WaitDelay = grace

	var killTree func()
	err := errors.Join(inErr, outErr)
	if err == nil {
		killTree, err = startTree(p.cmd)
	}
	if err != nil {
		closeAll(childStdin, stdin, stdout)
		return nil, explainLaunch(command[0], err)
	}
	p.killTree = sync.OnceFunc(killTree)
	p.unwatch = context.AfterFunc(ctx, p.interrupt)
	p.input = newOutbox(stdin, p.exited)
	go p.wait()
	return p, nil
}

func explainLaunch(name string, err error) error {
	notOnPath := errors.Is(err, exec.ErrNotFound)
	missing := notOnPath || errors.Is(err, os.ErrNotExist)
	hint := ""
	switch {
	case missing && strings.Contains(name, " "):
		hint = "; give the program and each argument as separate words after --"
	case notOnPath, errors.Is(err, exec.ErrDot):
		hint = "; for a program in this folder, write ./" + name
	case errors.Is(err, os.ErrPermission):
		hint = "; for a script, name its interpreter first"
	}
	return fmt.Errorf("cannot start the program: %w%s", err, hint)
}

func (p *process) wait() {
	_ = p.cmd.Wait() // the state is read from cmd
	p.killTree()     // children left behind would hold the pipes open
	p.closeInput()
	close(p.exited)
}

func (p *process) closeInput() { closeAll(p.stdin) }

// interrupt may be called from any goroutine, and frees a blocked read or write.
func (p *process) interrupt() {
	p.killTree()
	closeAll(p.stdin, p.stdout)
}

// kill ends the process and its descendants, and frees all that it held.
func (p *process) kill() {
	p.unwatch()
	p.interrupt()
	<-p.exited
	bytes, _ := io.Copy(io.Discard, p.unread)
	p.unreadBytes += int(bytes)
	closeAll(p.unread)
}

// readNothing reports whether a killed process left all of its input in the pipe.
func (p *process) readNothing() bool {
	return p.unreadBytes >= min(p.input.totalBytes(), smallestPipeBytes)
}

func closesWithin(done <-chan struct{}, limit time.Duration) bool {
	select {
	case <-done:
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
