package child

import (
	"fmt"
	"strings"
	"time"
)

// An operation is given up after this many faults, so that a run never takes
// thousands of restarts or time-outs.
const (
	mostFaultsInARow = 3
	mostTimeouts     = 5
	mostFaults       = 20
)

// A program that has never answered is given up after this much.
const (
	mostTimeoutsUnanswered = 4
	mostTimeUnanswered     = 2 * time.Minute
)

type tally struct {
	inARow, timeouts, faults int
	last                     *fault
}

// patience decides when to stop asking.
type patience struct {
	byOp     map[string]tally
	overall  tally
	wasted   time.Duration
	answered bool
}

func (t tally) with(f *fault) tally {
	if f.timedOut {
		t.timeouts++
	}
	return tally{t.inARow + 1, t.timeouts, t.faults + 1, f}
}

func (p *patience) fault(op string, f *fault, took time.Duration) {
	if p.byOp == nil {
		p.byOp = map[string]tally{}
	}
	p.byOp[op], p.overall = p.byOp[op].with(f), p.overall.with(f)
	p.wasted += took
}

func (p *patience) reply(op string) {
	p.answered = true
	if t := p.byOp[op]; t.inARow > 0 {
		t.inARow = 0
		p.byOp[op] = t
	}
}

func (p *patience) exhausted(op string) error {
	if all := p.overall; !p.answered && all.last != nil &&
		(all.last.general || all.timeouts >= mostTimeoutsUnanswered || p.wasted >= mostTimeUnanswered) {
		return notAsked("the program has never answered", all.last)
	}
	if t := p.byOp[op]; t.inARow >= mostFaultsInARow || t.timeouts >= mostTimeouts || t.faults >= mostFaults {
		return notAsked(fmt.Sprintf("the program has failed %d times on %s", t.faults, op), t.last)
	}
	return nil
}

// GivenUpError is the error of a question that was not asked, because of earlier faults.
type GivenUpError struct{ message string }

func (e *GivenUpError) Error() string { return e.message }

// NotAsked marks the error for those who do not know its type.
func (e *GivenUpError) NotAsked() {}

func notAsked(why string, last *fault) error {
	cause, _, _ := strings.Cut(last.cause, "\n")
	return &GivenUpError{fmt.Sprintf("not asked, since %s; the last time, %s", why, cause)}
}
