package steps

import (
	"cmp"
	"math"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/reference"
	"github.com/dslconform/dslconform/steps/internal/phrase"
)

// This file has the Then steps that put an answer on one side of a limit: "at least", "at most", and ISDN's verdict.

// noLimit is the open end of an interval such as "at least 1 Mbit/s". JSON has no infinity.
const noLimit = math.MaxFloat64

// expectVerdictOnTheRightSNR plans the second check of a verdict that follows a calculation of the SNR.
// It asks about the reference's SNR, because no question may depend on an earlier answer.
func (w *world) expectVerdictOnTheRightSNR(step phrase.Step) error {
	op, _ := protocol.Lookup(protocol.OpISDNVerdict)
	q, err := op.Question(w.asked.reference.Out)
	if err != nil {
		return err
	}
	right, err := w.own.expect(q)
	if err != nil {
		return err
	}
	return w.add(Check{
		Want:      golden.Vector{Question: q, Clause: cmp.Or(w.clause, op.Clause), Out: verdictOf(step)},
		When:      phrase.Asking(op.Name).Write(phrase.Parts{snrField: op.In[0].Format(q.In[snrField])}, w.language),
		Reference: right,
	})
}

func verdictOf(step phrase.Step) protocol.Values {
	return protocol.Values{verdictField: step.Parts["verdict"] == "compatible"}
}

// wantedSNR is the side of clause 3.3's limit that a verdict puts the SNR on.
func (w *world) wantedSNR(step phrase.Step) (golden.Vector, error) {
	const limitDB = reference.ISDNRequiredSNRDB
	side := golden.Interval{Low: limitDB, High: noLimit}
	if !verdictOf(step).Flag(verdictField) {
		side = golden.Interval{Low: -noLimit, High: math.Nextafter(limitDB, 0)}
	}
	side, err := w.withCorrectAnswers(snrField, side)
	return golden.Vector{Out: protocol.Values{snrField: limitDB}, Accept: map[string]golden.Interval{snrField: side}}, err
}

// withCorrectAnswers widens one side of a limit, if the right value is on that side, to hold every answer
// that the method accepts. So "at least 320 kbit/s" is met by a correct program that rounds 320 kbit/s down.
func (w *world) withCorrectAnswers(field string, side golden.Interval) (golden.Interval, error) {
	right, err := w.right()
	if err == nil && side.Contains(right.Out.Number(field)) {
		side.Low, side.High = min(side.Low, right.Accept[field].Low), max(side.High, right.Accept[field].High)
	}
	return side, err
}

func (w *world) wantedLimit(step phrase.Step, field protocol.Field) (float64, golden.Interval, error) {
	limit, err := parseFigure(field, step.Parts["low"]+step.Parts["high"]) // it has one of the two
	if err != nil {
		return 0, golden.Interval{}, err
	}
	side := golden.Interval{Low: limit, High: noLimit}
	if step.Act == phrase.ExpectAtMost {
		side = golden.Interval{Low: -noLimit, High: limit}
	}
	side, err = w.withCorrectAnswers(field.Name, side)
	return limit, side, err
}
