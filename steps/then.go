package steps

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
)

func (w *world) expectFigure(parts []string) error {
	field, low, _, err := w.figures(parts[0], parts[1], parts[1], 0)
	return w.expectNumber(field, low, golden.Tolerate(field, low, low), err)
}

func (w *world) expectWithin(parts []string) error {
	digits, unit, _ := strings.Cut(parts[2], " ")
	_, figureUnit, _ := strings.Cut(parts[1], " ")
	if unit != strings.Replace(figureUnit, "dBm/Hz", "dB", 1) {
		return fmt.Errorf("%q is no tolerance for %q", parts[2], parts[1])
	}
	tolerance, _ := strconv.ParseFloat(digits, 64)
	field, low, high, err := w.figures(parts[0], parts[1], parts[1], tolerance)
	value, _ := parseFigure(field, parts[1], 0)
	return w.expectNumber(field, value, golden.Interval{Low: low, High: high}, err)
}

func (w *world) expectBetween(parts []string) error {
	field, low, high, err := w.figures(parts[0], parts[1], parts[2], 0)
	return w.expectNumber(field, golden.Round((low+high)/2), golden.Interval{Low: low, High: high}, err)
}

func (w *world) expectEither(parts []string) error {
	field, low, high, err := w.figures(parts[0], parts[1], parts[2], 0)
	return w.expectNumber(field, high, golden.Interval{Low: low, High: high, EndsOnly: true}, err)
}

// figures finds the output that a noun names, and reads two figures for it,
// each moved outwards by tolerance.
func (w *world) figures(noun, lowText, highText string, tolerance float64) (field protocol.Field, low, high float64, err error) {
	for _, field := range w.op.Out {
		if nouns[field.Name] == noun {
			low, lowErr := parseFigure(field, lowText, -tolerance)
			high, highErr := parseFigure(field, highText, tolerance)
			return field, low, high, errors.Join(lowErr, highErr)
		}
	}
	return field, 0, 0, fmt.Errorf("the latest When step gives no %s", noun)
}

func (w *world) expectNumber(field protocol.Field, value float64, accept golden.Interval, err error) error {
	if err == nil {
		w.expect(protocol.Values{field.Name: value}, map[string]golden.Interval{field.Name: accept})
	}
	return err
}

func (w *world) expectVerdict(parts []string) error {
	if w.op.Name != "isdn_verdict" {
		return errors.New("the latest When step gives no verdict")
	}
	w.expect(protocol.Values{"compatible": parts[0] == "compatible"}, nil)
	return nil
}

func (w *world) expect(out protocol.Values, accept map[string]golden.Interval) {
	w.check(golden.Vector{Question: w.question, Clause: w.record.Clause, Out: out, Accept: accept})
	w.judged = true
}

func (w *world) sweep(parts []string) error {
	if w.question.ID != "" && !w.judged {
		return w.finish()
	}
	var vectors []golden.Vector
	var questions []protocol.Question
	for _, vector := range golden.Vectors() {
		if vector.Clause == w.record.Clause && vector.Op == parts[0] {
			vectors = append(vectors, vector)
			if w.run.wants(vector.ID) {
				questions = append(questions, vector.Question)
			}
		}
	}
	if vectors == nil {
		return fmt.Errorf("clause %s has no golden vector for %q", w.record.Clause, parts[0])
	}
	if preview := w.run.options.Preview; preview != nil {
		preview(questions)
	}
	for _, vector := range vectors {
		w.check(vector)
	}
	w.judged = true
	return nil
}

func (w *world) check(want golden.Vector) {
	if check, made := w.run.check(want); made {
		w.record.Checks = append(w.record.Checks, check)
	}
}
