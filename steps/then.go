package steps

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/steps/internal/featurefile"
	"github.com/dslconform/dslconform/steps/internal/phrase"
)

const verdictField, snrField = "compatible", "snr_db"

// expect plans the check of a Then step on the latest question.
func (w *world) expect(step phrase.Step) error {
	w.requireGivensUsed()
	if w.isFaulty {
		return nil
	}
	if w.asked == nil {
		return errors.New("there is no answer to check: a When step is missing before this step")
	}
	check := Check{When: w.asked.step.text, FromReference: step.Act == phrase.ExpectReference, Reference: w.asked.reference}
	want, err := w.wanted(step)
	if err != nil {
		return err
	}
	check.Want = golden.Vector{Question: w.asked.Question, Clause: cmp.Or(w.clause, w.asked.op.Clause), Out: want.Out, Accept: want.Accept}
	w.asked.isJudged = true
	if err := w.add(check); err != nil || step.Act != phrase.ExpectVerdict || w.asked.Op == protocol.OpISDNVerdict {
		return err
	}
	return w.expectVerdictOnTheRightSNR(step)
}

// wanted gives the outputs that a step speaks of, and what it accepts for them.
func (w *world) wanted(step phrase.Step) (golden.Vector, error) {
	noun, hasNoun := step.Parts["noun"]
	switch {
	case step.Act == phrase.ExpectVerdict && w.asked.Op == protocol.OpISDNSNR:
		return w.wantedSNR(step)
	case step.Act == phrase.ExpectVerdict && w.asked.Op != protocol.OpISDNVerdict:
		return golden.Vector{}, w.noSuchOutput("verdict")
	case step.Act == phrase.ExpectVerdict:
		return golden.Vector{Out: verdictOf(step)}, nil
	case !hasNoun:
		return w.right()
	}
	for _, field := range w.asked.op.Out {
		if phrase.Noun(field.Name) == noun {
			value, interval, err := w.wantedNumber(step, field)
			return golden.Vector{
				Out:    protocol.Values{field.Name: value},
				Accept: map[string]golden.Interval{field.Name: interval},
			}, err
		}
	}
	return golden.Vector{}, w.noSuchOutput(noun)
}

func (w *world) right() (golden.Vector, error) {
	if w.asked.reference == nil {
		return golden.Vector{}, errors.New("the suite's own scenarios must state their figures")
	}
	return *w.asked.reference, nil
}

func (w *world) noSuchOutput(noun string) error {
	var nouns []string
	for _, field := range w.asked.op.Out {
		if field.Kind == protocol.Flag {
			nouns = append(nouns, "verdict")
		} else {
			nouns = append(nouns, phrase.Noun(field.Name))
		}
	}
	return fmt.Errorf("the latest When step gives no %s, but the %s", noun, strings.Join(nouns, ", the "))
}

func (w *world) wantedNumber(step phrase.Step, field protocol.Field) (float64, golden.Interval, error) {
	switch step.Act {
	case phrase.ExpectFigure:
		value, err := parseFigure(field, step.Parts["figure"])
		return value, golden.Tolerate(field, value, value), err
	case phrase.ExpectWithin:
		return parseWithin(field, step.Parts["figure"], step.Parts["tolerance"])
	case phrase.ExpectBetween:
		interval, err := parseBetween(field, step.Parts["low"], step.Parts["high"])
		return golden.Round(interval.Low/2 + interval.High/2), interval, err
	case phrase.ExpectAtLeast, phrase.ExpectAtMost:
		return w.wantedLimit(step, field)
	case phrase.ExpectEither:
		interval, err := parseEither(field, step.Parts["low"], step.Parts["high"])
		return interval.High, interval, err
	}
	right, err := w.right()
	return right.Out.Number(field.Name), right.Accept[field.Name], err
}

// expectVectors plans a check of each golden vector of the scenario's clause.
func (w *world) expectVectors(op string) error {
	w.requireJudged()
	if w.clause == "" {
		return errors.New("this step needs a tag that names the clause, such as @clause-2.1, above the scenario")
	}
	vectors := stored().vectors[clauseAndOp{clause: w.clause, op: strings.ToLower(phrase.FoldAll(op))}]
	if vectors == nil {
		return fmt.Errorf("clause %s has no golden vector for %s", w.clause, featurefile.Quote(op))
	}
	for _, vector := range vectors {
		if err := w.add(Check{Want: vector}); err != nil {
			return err
		}
	}
	return nil
}

func (w *world) add(check Check) error {
	if w.own != nil {
		if err := w.own.countCheck(); err != nil {
			return err
		}
	}
	if w.record.Clause == "" {
		w.record.Clause = check.Want.Clause
	}
	w.record.Checks = append(w.record.Checks, check)
	return nil
}
