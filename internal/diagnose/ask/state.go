package ask

import (
	"slices"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/diagnose/lists"
)

// StateKind is how a program's answers depend on something beside their own questions.
type StateKind int

// The kinds.
const (
	Unknown     StateKind = iota
	Random                // one question, asked alone, gets different answers
	CarriedOver           // one question, asked twice, gets two answers
	Cached                // an answer to an earlier question is used again
)

// State is what experiments in fresh processes showed.
type State struct {
	// Of the failed questions that were asked alone, Changed got another answer, and Right the right one.
	Asked, Changed, Right int
	Kind                  StateKind
	// Question gets the answer Spoilt when it is asked after Trigger. TriggerID is such a question of the run, if there is one.
	Question, Trigger protocol.Question
	TriggerID         string
	Spoilt            protocol.Values
	// MissingKeys are the inputs that a cache fails to tell apart.
	MissingKeys []string
}

// IsUnsteady asks some failed questions again, in another order, and reports whether any gets another answer.
func (a *Asker) IsUnsteady(wrong []Answer) bool {
	const asked = 12 // state that spoils one failure in five then shows nine times in ten
	for _, answer := range slices.Backward(lists.Spread(wrong, asked)) {
		if got := a.answer(answer.Question); got != nil && !sameAnswer(got, answer.Got) {
			return true
		}
	}
	return false
}

// after asks a question in a fresh process, after some others. It is nil if there is no answer.
func (a *Asker) after(q protocol.Question, earlier ...protocol.Question) protocol.Values {
	a.stop()
	defer a.stop()
	for _, before := range earlier {
		a.answer(before)
	}
	return a.answer(q)
}

// TraceState finds out what some wrong answers depend on. run is all the answers, in the order asked.
func (a *Asker) TraceState(op protocol.Operation, wrong, run []Answer) State {
	const askedAlone = 4 // each costs a start of the program
	var state State
	var first *unsteady
	for _, answer := range lists.Spread(wrong, askedAlone) {
		state.Asked++
		alone := a.after(answer.Question)
		if alone == nil || sameAnswer(alone, answer.Got) {
			continue
		}
		state.Changed++
		if right, _ := golden.Accepts(answer.Question, alone); right {
			state.Right++
		}
		if first == nil {
			first = &unsteady{Asker: a, Question: answer.Question, op: op, alone: alone}
		}
	}
	if first != nil {
		first.classify(&state, run)
	}
	return state
}

// unsteady is a failed question that gets another answer when it is asked alone.
type unsteady struct {
	*Asker
	protocol.Question
	op    protocol.Operation
	alone protocol.Values
}

func (u unsteady) isSpoiltBy(earlier ...protocol.Question) bool {
	got := u.after(u.Question, earlier...)
	return got != nil && !sameAnswer(got, u.alone)
}

func (u unsteady) classify(state *State, run []Answer) {
	state.Question = u.Question
	if u.isSpoiltBy() {
		state.Kind = Random
		return
	}
	trigger, found := u.trigger(run)
	state.TriggerID = trigger.ID
	if u.isSpoiltBy(u.Question) || found && u.driftsAfter(trigger) {
		state.Kind = CarriedOver
		return
	}
	if trigger.Op != u.Op {
		others := lists.Keep(neighbours(u.op, u.In), IsInDomain)
		at := slices.IndexFunc(others, func(q protocol.Question) bool { return u.isSpoiltBy(q) })
		if at < 0 {
			return
		}
		trigger = others[at]
	}
	// If the time ran out on the way, every input would seem to be missing.
	if state.Trigger, state.MissingKeys = u.missingKeys(trigger); state.MissingKeys != nil && u.CanAsk() {
		state.Kind, state.Spoilt = Cached, u.after(u.Question, state.Trigger)
	}
}

// driftsAfter reports whether the question, once spoilt, gets yet another answer when it is asked again. A cache would repeat itself.
func (u unsteady) driftsAfter(trigger protocol.Question) bool {
	once, twice := u.after(u.Question, trigger), u.after(u.Question, trigger, u.Question)
	return once != nil && twice != nil && !sameAnswer(once, twice)
}

// trigger bisects the earlier questions for one that alone spoils the answer.
func (u unsteady) trigger(run []Answer) (protocol.Question, bool) {
	var earlier []protocol.Question
	for _, answer := range run[:slices.IndexFunc(run, func(a Answer) bool { return a.ID == u.ID })] {
		earlier = append(earlier, answer.Question)
	}
	if sameOp := lists.Keep(earlier, func(q protocol.Question) bool { return q.Op == u.Op }); sameOp != nil && u.isSpoiltBy(sameOp...) {
		earlier = sameOp
	}
	for len(earlier) > 1 {
		if half := len(earlier) / 2; u.isSpoiltBy(earlier[half:]...) {
			earlier = earlier[half:]
		} else {
			earlier = earlier[:half]
		}
	}
	if len(earlier) == 0 || !u.isSpoiltBy(earlier[0]) {
		return protocol.Question{}, false
	}
	return earlier[0], true
}

// missingKeys makes the trigger as like the question as it can be and still
// spoil it. The inputs that then differ are those that the program fails to tell apart.
func (u unsteady) missingKeys(trigger protocol.Question) (nearest protocol.Question, missing []string) {
	for _, field := range u.op.In {
		if field.Format(trigger.In[field.Name]) == field.Format(u.In[field.Name]) {
			continue
		}
		nearer := trigger
		nearer.In = with(trigger.In, field.Name, u.In[field.Name])
		if u.isSpoiltBy(nearer) {
			trigger = nearer
		} else if field.Name != DisturberName {
			missing = append(missing, field.Name)
		}
	}
	return trigger, missing
}
