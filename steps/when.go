package steps

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/reference"
	"github.com/dslconform/dslconform/steps/internal/phrase"
)

// put makes the question of a When step.
func (w *world) put(step phrase.Step) error {
	w.requireJudged()
	op, _ := protocol.Lookup(step.Op)
	w.asked = &question{op: op, step: w.current}
	err := w.setInputs(step)
	w.lateGiven = nil
	if err != nil || w.isFaulty {
		return err
	}
	if err := w.requireInputs(op); err != nil {
		return err
	}
	in := w.useInputs(op)
	if w.own != nil && !w.readTables(op, in) {
		return nil
	}
	w.asked.Question, err = op.Question(in)
	if err != nil || w.own == nil {
		return err
	}
	if op.Whole() {
		w.markMisplaced(op)
		w.noteKeptFromNamed()
	}
	return w.consultReference()
}

func (w *world) useInputs(op protocol.Operation) protocol.Values {
	in := protocol.Values{}
	for _, field := range op.In {
		if s := w.given[field.Name]; s != nil {
			in[field.Name], s.isUsed = s.value, true
		}
	}
	return in
}

// requireInputs names the steps that would give what is missing.
func (w *world) requireInputs(op protocol.Operation) error {
	var missing, hints []string
	hasDisturber := slices.ContainsFunc(slices.Collect(maps.Keys(w.given)), isOfDisturber)
	for _, given := range phrase.Givens(op) {
		for _, field := range given.Inputs() {
			if w.given[field.Name] != nil {
				continue
			}
			name, hint := field.Name, given
			if isOfDisturber(name) && !hasDisturber {
				name, hint = "disturber", phrase.Of(phrase.SetNamedDisturber)
			} else if name == "cable" {
				hint = phrase.Of(phrase.SetNamedCable)
			}
			missing = append(missing, name)
			hints = append(hints, "\n  "+givenKeyword[w.language]+" "+hint.Example(w.language))
		}
	}
	if missing == nil {
		return nil
	}
	return fmt.Errorf("an input is missing: %s needs %s; add steps like these before this one:%s",
		op.Name, strings.Join(slices.Compact(missing), ", "), strings.Join(slices.Compact(hints), ""))
}

// consultReference works out the right answer, and so finds an input that is
// outside a formula's domain.
func (w *world) consultReference() error {
	right, err := w.own.expect(w.asked.Question)
	if err == nil {
		w.asked.reference = right
		return nil
	}
	domain, isOneInput := errors.AsType[*reference.DomainError](err)
	if isOneInput {
		field, _, _ := strings.Cut(domain.Field, ".values")
		if s := w.given[field]; s != nil {
			w.faultAt(s.step.line, fmt.Errorf("the method does not allow this value: %w", err))
			return nil
		}
	}
	return fmt.Errorf("the method has no answer for these inputs: %w", err)
}
