package diagnose

import (
	"slices"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/diagnose/fit"
	"github.com/dslconform/dslconform/internal/diagnose/mistake"
	"github.com/dslconform/dslconform/internal/files/language"
)

// victim is a failed question that gets another answer when it is asked alone.
type victim struct {
	*interviewer
	Answer
	op    protocol.Operation
	alone protocol.Values
}

// after asks a question in a fresh start, after some others. It is nil if there is no answer.
func (w *interviewer) after(earlier []protocol.Question, q protocol.Question) (got protocol.Values) {
	w.withSession(func(s *session) {
		for _, before := range earlier {
			_, _ = s.Answer(before) // only what it leaves behind matters
		}
		got, _ = s.Answer(q)
	})
	return got
}

// traceState finds out what an operation's answers depend on, beside their own questions.
func (w *interviewer) traceState(n *inquiry) {
	const askedAlone = 4
	if !w.Fresh {
		w.observe(n, "the same question got two different answers, so something is carried from one question to the next.")
		n.stateful = true
		return
	}
	var victims []victim
	sample, rightAlone := fit.Spread(n.wrongAnswers(), askedAlone), 0
	for _, a := range sample {
		alone := w.after(nil, a.Question)
		if alone == nil || sameAnswer(alone, a.Got) {
			continue
		}
		victims = append(victims, victim{interviewer: w, Answer: a, op: n.op, alone: alone})
		if right, _ := golden.Accepts(a.Question, alone); right {
			rightAlone++
		}
	}
	if len(victims) == 0 {
		w.observe(n, "some questions got other answers when they were asked in another order, though the failures tried are wrong alone too.")
		return
	}
	n.stateful = true
	f, found := w.stateInAPart(n)
	if !found {
		f = victims[0].finding()
		w.addStaleValue(n, &f)
	}
	f.Operations, f.WholeOnly = []string{n.op.Name}, n.op.Whole()
	f.Evidence = append([]language.Text{language.Layout(
		"Failed questions of %s were asked again, each alone in a fresh process. Of %d, %d got another answer, and %d the right one.",
		n.op.Name, len(sample), len(victims), rightAlone)}, f.Evidence...)
	for _, a := range keep(n.wrongAnswers(), func(a Answer) bool { return !a.Excused }) {
		f.IDs = append(f.IDs, a.ID)
		w.result.Notes[a.ID] = language.Verbatim("your answers depend on earlier questions, so this one may pass when it is asked alone")
	}
	w.add(f)
}

// stateInAPart repeats what was found of a formula of the operation, if one keeps state.
func (w *interviewer) stateInAPart(n *inquiry) (Finding, bool) {
	for _, f := range w.result.Findings {
		if slices.Contains(partsOf[n.op.Name], f.Operations[0]) {
			return Finding{Mistake: f.Mistake, Clause: f.Clause, Advice: f.Advice}, true
		}
	}
	return Finding{}, false
}

// addStaleValue says what was left behind, if that was one value which then stayed for the whole run.
func (w *interviewer) addStaleValue(n *inquiry, f *Finding) {
	const effortTones = 1e6
	e := w.evidence(n)
	program, found := e.Search(w.ctx, nil, effortTones)
	if found && len(program.Mistakes()) == 1 && isSupported(e, program, nil) {
		cause := program.Mistakes()[0]
		f.Clause = cause.Clause()
		f.Evidence = append(f.Evidence, language.Layout("In this run the effect was the same as that of this mistake: %s", cause.Advice(mistake.Span{})))
	}
}

func (t victim) isSpoiltBy(earlier ...protocol.Question) bool {
	got := t.after(earlier, t.Question)
	return got != nil && !sameAnswer(got, t.alone)
}

func (t victim) finding() Finding {
	f := Finding{
		Mistake: "state-between-questions",
		Clause:  t.op.Clause,
		Advice:  language.Verbatim("your answers depend on the questions asked before; keep no state from one question to the next."),
	}
	if t.isSpoiltBy() {
		f.Mistake = "answers-not-repeatable"
		f.Advice = language.Verbatim("your answer to one question changes from run to run; look for randomness, a race or memory that is not initialised.")
		return f
	}
	trigger, found := t.trigger()
	if found {
		t.result.AskedAfter[t.ID] = trigger.ID
		f.Evidence = []language.Text{language.Layout("%s gets another answer if %s is asked before it.", t.ID, trigger.ID)}
	}
	if t.isSpoiltBy(t.Question) || found && t.driftsAfter(trigger) {
		f.Mistake = "value-carried-over"
		f.Advice = language.Verbatim("your answers depend on earlier questions, and one asked twice gets two answers; " +
			"a sum or another variable is not reset from one question to the next.")
		return f
	}
	if trigger.Op != t.Op {
		trigger, found = t.spoilingNeighbour()
	}
	if found {
		t.nameMissingKeys(trigger, &f)
	}
	return f
}

// driftsAfter reports whether the victim, once spoilt, gets yet another answer when it is asked again. A cache would repeat itself.
func (t victim) driftsAfter(trigger protocol.Question) bool {
	once := t.after([]protocol.Question{trigger}, t.Question)
	twice := t.after([]protocol.Question{trigger, t.Question}, t.Question)
	return once != nil && twice != nil && !sameAnswer(once, twice)
}

// spoilingNeighbour is a question that differs from the victim in one input, and spoils it.
func (t victim) spoilingNeighbour() (protocol.Question, bool) {
	for _, q := range neighbours(t.op, t.In) {
		if _, err := golden.Reference().Answer(q); err == nil && t.isSpoiltBy(q) {
			return q, true
		}
	}
	return protocol.Question{}, false
}

// trigger bisects the earlier questions for one that alone spoils the victim.
func (t victim) trigger() (protocol.Question, bool) {
	var sameOp, all []protocol.Question
	for _, a := range t.answers[:slices.IndexFunc(t.answers, func(a Answer) bool { return a.ID == t.ID })] {
		all = append(all, a.Question)
		if a.Op == t.Op {
			sameOp = append(sameOp, a.Question)
		}
	}
	earlier := sameOp
	if len(sameOp) == 0 || !t.isSpoiltBy(sameOp...) {
		earlier = all
	}
	for len(earlier) > 1 {
		half := len(earlier) / 2
		if t.isSpoiltBy(earlier[half:]...) {
			earlier = earlier[half:]
		} else {
			earlier = earlier[:half]
		}
	}
	if len(earlier) == 0 || !t.isSpoiltBy(earlier[0]) {
		return protocol.Question{}, false
	}
	return earlier[0], true
}

// nameMissingKeys makes the trigger as like the victim as it can be and still
// spoil it. The inputs that then differ are those that the program fails to tell apart.
func (t victim) nameMissingKeys(trigger protocol.Question, f *Finding) {
	var missing []string
	for _, field := range t.op.In {
		if field.Format(trigger.In[field.Name]) == field.Format(t.In[field.Name]) {
			continue
		}
		nearer := trigger
		nearer.In = with(trigger.In, field.Name, t.In[field.Name])
		if t.isSpoiltBy(nearer) {
			trigger = nearer
		} else if field.Name != disturberName {
			missing = append(missing, field.Name)
		}
	}
	if len(missing) == 0 {
		return
	}
	spoilt, what := t.after([]protocol.Question{trigger}, t.Question), "a value"
	switch {
	case t.hasStaleGain(trigger, spoilt):
		what, f.Clause = "|H|²", "5.1"
	case missing[0] != "length_m":
		f.Clause = clauseOf(t.op, missing[0])
	}
	f.Mistake = "cache-with-too-few-keys"
	f.Advice = language.Layout("%s from an earlier question is used again although %s has changed, as by a cache with too few keys; "+
		"key it on every input that it depends on.", what, listed(missing))
}

// hasStaleGain reports whether an answer is that of a line with the trigger's loss.
func (t victim) hasStaleGain(trigger protocol.Question, spoilt protocol.Values) bool {
	if spoilt == nil || trigger.In["length_m"] == t.In["length_m"] {
		return false
	}
	e := fit.Gather(t.op, []fit.Answer{{Question: t.Question, Got: spoilt}}, fit.Setting{})
	return !e.Fits(nil) && e.Fits(mistake.Making(mistake.StaleGain(trigger.In.Number("length_m"))))
}
