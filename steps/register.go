package steps

import (
	"context"
	"errors"
	"fmt"
	"os"
	"regexp"
	"slices"
	"strings"

	"github.com/cucumber/godog"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/steps/internal/featurefile"
	"github.com/dslconform/dslconform/steps/internal/phrase"
)

// Register adds a step definition for each phrase, in English and Japanese, to
// a godog suite of your own. A When step asks the implementation, and fails if
// it gets no answer, as for an unsupported question. A Then step fails with the
// message that [Conform] would give.
//
// With godog's Concurrency, several goroutines call the implementation at once.
// A table that a step names is read from the disk, beside the feature file's path.
func Register(ctx *godog.ScenarioContext, implementation protocol.Implementation) {
	ctx.Before(func(scenario context.Context, pickle *godog.Scenario) (context.Context, error) {
		padStepIDs(ctx, pickle)
		return context.WithValue(scenario, liveKey{}, &live{pickle: pickle, implementation: implementation}), nil
	})
	ctx.StepContext().Before(func(ctx context.Context, step *godog.Step) (context.Context, error) {
		liveIn(ctx).begin(step)
		return ctx, nil
	})
	for _, pattern := range phrase.Patterns() {
		ctx.Step(pattern, runStep)
	}
	ctx.StepContext().After(func(ctx context.Context, _ *godog.Step, status godog.StepResultStatus, _ error) (context.Context, error) {
		liveIn(ctx).end(ctx, status)
		return ctx, nil
	})
	ctx.After(func(ctx context.Context, _ *godog.Scenario, _ error) (context.Context, error) {
		return liveIn(ctx).finish(ctx)
	})
}

// runStep is the definition of every phrase. godog's reports name it.
func runStep(ctx context.Context) (context.Context, error) {
	return liveIn(ctx).run(ctx)
}

// live is a scenario that godog is running. It is kept in the context, so no two scenarios share it.
type live struct {
	pickle         *godog.Scenario
	implementation protocol.Implementation
	*world         // nil if none of the scenario's steps is ours

	step      *godog.Step // in hand
	place     int         // of that step in the pickle, or of the step that it is a part of
	wasOurs   bool        // the step in hand came to runStep
	hasOthers bool        // a step of the user's own has passed
	stopped   bool        // a step has not passed
	answers   map[string]answer
	// isOfTheSuite is set for one of the clauses' files, which needs no notes.
	isOfTheSuite bool
}

type liveKey struct{}

func liveIn(ctx context.Context) *live {
	return ctx.Value(liveKey{}).(*live)
}

func (l *live) begin(step *godog.Step) {
	l.step, l.wasOurs = step, false
	if place := slices.Index(l.pickle.Steps, step); place >= 0 {
		l.place = place
	}
	if l.world == nil && (isOurs(step) || step == l.pickle.Steps[0] && slices.ContainsFunc(l.pickle.Steps, isOurs)) {
		var own *ownFile
		own, l.isOfTheSuite = fileBehind(l.pickle)
		l.world, l.answers = newWorld(l.pickle.Uri, own, l.pickle), map[string]answer{}
	}
}

func isOurs(step *godog.Step) bool {
	return slices.ContainsFunc(phrase.Patterns(), func(pattern *regexp.Regexp) bool { return pattern.MatchString(step.Text) })
}

// inHand is the step in hand. One that a user's definition returned as godog.Steps has no keyword.
func (l *live) inHand() *written {
	outer := l.steps[l.place]
	if l.step == l.pickle.Steps[l.place] {
		return outer
	}
	return &written{text: phrase.Fold(l.step.Text), line: outer.line, section: outer.section}
}

func (l *live) run(ctx context.Context) (context.Context, error) {
	l.wasOurs = true
	if err := featurefile.Join(l.own.Unread.In(l.record.File)); err != nil {
		return ctx, err
	}
	asked, judged := l.asked, len(l.record.Checks)
	if l.step.Argument != nil {
		l.faultAt(l.inHand().line, errors.New("this step takes no table and no block of text"))
	} else {
		l.take(l.inHand())
	}
	if err := l.fault(); err != nil {
		return ctx, err
	}
	if l.asked != asked {
		return l.askAtWhen(ctx)
	}
	checks := l.record.Checks[judged:]
	for i, check := range checks {
		got, isAsked := l.answers[check.Want.ID]
		if !isAsked {
			got = ask(l.implementation, check.Want.Question)
		}
		checks[i].judge(got)
	}
	return ctx, l.failure(checks)
}

// askAtWhen asks the question of the latest When. Only the lack of an answer fails that step.
func (l *live) askAtWhen(ctx context.Context) (context.Context, error) {
	got := ask(l.implementation, l.asked.Question)
	l.answers[l.asked.ID] = got
	check := Check{Want: golden.Vector{Question: l.asked.Question}, When: l.asked.step.text}
	check.judge(got)
	if got.err != nil {
		return ctx, l.failure([]Check{check})
	}
	value := check.calculated()
	if l.hasTestingT(ctx) && !l.isOfTheSuite {
		godog.Log(ctx, value)
	}
	return attach(ctx, value), nil
}

func (l *live) fault() error {
	faults := featurefile.Faults{}
	for _, f := range l.faults {
		faults.Add(f.line, f.cause.Error())
	}
	return featurefile.Join(faults.In(l.record.File))
}

// failure gives the checks that did not pass as one error, or nil. It wraps no error of the
// implementation, which godog might take for ErrSkip or ErrPending.
func (l *live) failure(checks []Check) error {
	messages, unsupported := failuresOf(Scenario{File: l.record.File, Line: l.record.Line, Checks: checks})
	if unsupported != "" {
		messages = append(messages, unsupportedMessage(unsupported))
	}
	if messages == nil {
		return nil
	}
	return errors.New(strings.Join(messages, "\n"))
}

func (l *live) end(ctx context.Context, status godog.StepResultStatus) {
	if l.world == nil {
		return
	}
	step := l.inHand()
	switch {
	case status == godog.StepUndefined:
		// Without Strict, godog would let the scenario pass, with this step and all after it ignored.
		l.log(ctx, fmt.Sprintf("%s:%d: %v", l.record.File, step.line, unknownStep(step)))
		godog.T(ctx).Fail()
	case status == godog.StepPassed && !l.wasOurs:
		l.hasOthers = true
		if l.asked != nil && step.role != phrase.Given {
			l.asked.isJudged = true // for all we know
		}
	}
	l.stopped = l.stopped || status != godog.StepPassed
}

// finish fails the last step if the scenario as a whole is faulty.
func (l *live) finish(ctx context.Context) (context.Context, error) {
	if l.world == nil || l.stopped {
		return ctx, nil
	}
	if l.hasOthers {
		l.requireJudged()
		l.noteWhatWasIgnored()
	} else {
		l.world.finish()
	}
	for _, s := range l.unused() {
		if s.ignoredBy != "" && s.step.section == 0 {
			l.faultAt(s.step.line, misplacedStep(s.ignoredBy))
		}
	}
	if err := l.fault(); err != nil || l.isOfTheSuite {
		return ctx, err
	}
	for _, note := range l.record.Notes {
		l.log(ctx, noteLabel+note.String())
		ctx = attach(ctx, noteLabel+note.String())
	}
	return ctx, nil
}

// log never writes to the standard output, where godog may be writing XML or JSON.
func (l *live) log(ctx context.Context, message string) {
	if l.hasTestingT(ctx) {
		godog.Log(ctx, message)
	} else {
		fmt.Fprintln(os.Stderr, message)
	}
}

// hasTestingT reports whether the scenario is a subtest. If it is not, godog gives it the scenario's own name.
func (l *live) hasTestingT(ctx context.Context) bool {
	return godog.T(ctx).Name() != l.pickle.Name
}

// attach adds a text to the step, in the cucumber format.
func attach(ctx context.Context, text string) context.Context {
	return godog.Attach(ctx, godog.Attachment{Body: []byte(text), MediaType: "text/plain"})
}
