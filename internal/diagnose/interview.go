package diagnose

import (
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"
	"time"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/diagnose/fit"
)

// A program that is slow, hangs or crashes is not worth many further questions.
const (
	mostTimeAsking = 45 * time.Second
	mostTimeFailed = 3 * time.Second
)

var errTiredOfAsking = errors.New("the time for further questions is spent")

// interviewer puts further questions. Their answers are evidence, and never change a verdict.
type interviewer struct {
	*investigation
	asking, failed time.Duration
}

// session is one start of the program.
type session struct {
	*interviewer
	program Program
	asked   int
}

// withSession starts the program for the length of talk. It does nothing if the program cannot be started.
func (w *interviewer) withSession(talk func(*session)) {
	if w.isTired() {
		return
	}
	program, err := w.Start()
	if err != nil {
		return
	}
	defer program.Stop()
	talk(&session{interviewer: w, program: program})
}

// askFurther starts the program once more, if there is one to ask.
func (v *investigation) askFurther(talk func(*session)) {
	if v.Start != nil {
		(&interviewer{investigation: v}).withSession(talk)
	}
}

func (w *interviewer) isTired() bool {
	return w.ctx.Err() != nil || w.asking > mostTimeAsking || w.failed > mostTimeFailed
}

// Answer gives each question an id of its own, since one may be asked twice.
func (s *session) Answer(q protocol.Question) (protocol.Values, error) {
	if s.isTired() {
		return nil, errTiredOfAsking
	}
	s.asked++
	q.ID = fmt.Sprintf("%s/further-%d", q.Op, s.asked)
	began := time.Now()
	got, err := s.program.Answer(q)
	s.asking += time.Since(began)
	if err != nil {
		s.failed += time.Since(began)
	}
	return got, err
}

// interview looks for state, and then gathers answers that bring out one term at a time.
func (v *investigation) interview(wrong []*inquiry) {
	w := &interviewer{investigation: v}
	var unsteady []*inquiry
	v.say("putting further questions to the program")
	w.withSession(func(s *session) {
		unsteady = keep(wrong, s.answersOtherwise)
		for _, n := range wrong {
			if !slices.Contains(unsteady, n) {
				s.probe(n)
			}
		}
	})
	for _, n := range unsteady {
		v.say("looking for state in " + n.op.Name)
		w.traceState(n)
	}
}

func (n *inquiry) wrongAnswers() []Answer { return keep(n.answers, Answer.isWrong) }

// answersOtherwise asks some failed questions again, in another order.
func (s *session) answersOtherwise(n *inquiry) bool {
	const asked = 12
	for _, a := range slices.Backward(fit.Spread(n.wrongAnswers(), asked)) {
		got, err := s.Answer(a.Question)
		if err == nil && !sameAnswer(got, a.Got) {
			return true
		}
	}
	return false
}

// sameAnswer allows for a sum that is taken in another order, as by threads.
func sameAnswer(a, b protocol.Values) bool {
	return maps.EqualFunc(a, b, func(x, y any) bool {
		number, isNumber := x.(float64)
		other, _ := y.(float64)
		return x == y || isNumber && golden.Tolerate(protocol.Field{}, number, number).Contains(other)
	})
}

// probe asks the further questions, and keeps their answers.
func (s *session) probe(n *inquiry) {
	asked := map[string]bool{}
	for _, a := range n.answers {
		asked[a.ID] = true
	}
	for _, q := range furtherQuestions(n) {
		if a := s.try(q); a != nil && !asked[q.ID] {
			asked[q.ID] = true
			n.further = append(n.further, *a)
		}
	}
	for _, step := range stepsToFind(n) {
		if a := s.findStep(n.op, step); a != nil {
			n.further = append(n.further, *a)
		}
	}
}

// try is nil for a question that gets no answer, or that lies outside its formula's domain.
func (s *session) try(q protocol.Question) *fit.Answer {
	if _, err := golden.Reference().Answer(q); err != nil {
		return nil
	}
	got, err := s.Answer(q)
	if err != nil {
		return nil
	}
	return &fit.Answer{Question: q, Got: got}
}

// measure asks a question that has one number for its answer. It is NaN if there is none.
func (s *session) measure(op protocol.Operation, in protocol.Values) float64 {
	a := s.try(questionOf(op, in))
	if a == nil {
		return math.NaN()
	}
	return a.Got.Number(op.Out[0].Name)
}
