package child

import (
	"time"

	"github.com/dslconform/dslconform/internal/files/language"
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
	answers            int // that stand
	answersAtLastFault int
	inARow             int // faults with no answer between them, up to the last
	timeouts           int
	faults             int
	last               *fault
}

func (t *tally) add(f *fault) {
	if t.answers > t.answersAtLastFault {
		t.inARow = 0
	}
	t.answersAtLastFault = t.answers
	t.inARow++
	t.faults++
	if f.timedOut() {
		t.timeouts++
	}
	t.last = f
}

// patience decides when to stop asking. Its zero value is ready for use.
type patience struct {
	byOp    map[string]*tally
	overall tally
	wasted  time.Duration
}

func (p *patience) of(op string) *tally {
	if p.byOp == nil {
		p.byOp = map[string]*tally{}
	}
	if p.byOp[op] == nil {
		p.byOp[op] = &tally{}
	}
	return p.byOp[op]
}

func (p *patience) noteAnswer(op string) {
	p.of(op).answers++
	p.overall.answers++
}

func (p *patience) withdrawAnswer(op string) {
	p.of(op).answers--
	p.overall.answers--
}

func (p *patience) noteFault(op string, f *fault) {
	p.of(op).add(f)
	p.overall.add(f)
}

func (p *patience) neverAnswered() bool { return p.overall.answers <= 0 }

// exhausted is nil while an operation is still worth asking.
func (p *patience) exhausted(op string) error {
	all := p.overall
	if p.neverAnswered() && all.last != nil {
		tooLong := all.timeouts >= mostTimeoutsUnanswered || p.wasted >= mostTimeUnanswered
		if all.last.kind == stall || tooLong {
			return notAsked(language.Sprintf("the program has never answered"), all.last)
		}
	}
	own := p.of(op)
	if own.inARow >= mostFaultsInARow || own.timeouts >= mostTimeouts || own.faults >= mostFaults {
		return notAsked(language.Sprintf("the program has failed %d times on %s", own.faults, op), own.last)
	}
	return nil
}

// givenUpError is the error of a question that was not asked, because of earlier faults.
type givenUpError struct{ message language.Text }

func (e *givenUpError) Error() string { return e.message.String() }

// Text is the message in both languages.
func (e *givenUpError) Text() language.Text { return e.message }

// NotAsked marks the error for those who do not know its type.
func (e *givenUpError) NotAsked() {}

func notAsked(why language.Text, last *fault) error {
	return &givenUpError{language.Sprintf("not asked, since %s; the last time, %s", why, firstLine(last.cause))}
}
