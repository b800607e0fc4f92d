package explain

import (
	"slices"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/diagnose/fit"
	"github.com/dslconform/dslconform/internal/diagnose/lists"
	"github.com/dslconform/dslconform/internal/diagnose/mistake"
)

// These trade causes that are found in a short table against causes that fit it by chance.
const (
	// fewAnswers of a whole calculation can be matched by chance.
	fewAnswers = 8
	// leastSupport is how many different answers a measured value must be needed for.
	leastSupport = 3
)

// findCauses looks for the causes of one operation's wrong answers, and keeps those that stand the test of new questions.
func (d *diagnosis) findCauses(o *operation) {
	// A refuted fit has added the answers that refute it, and the next is often right. Each costs up to a second.
	const searches = 3
	known := d.knownCauses()
	o.hypothesis = mistake.Making(known...)
	if o.Whole() && isConstant(d.evidence(o).Trials()) && !d.evidence(o).Fits(o.hypothesis) {
		return // hundreds of mistakes would fit
	}
	for range searches {
		h, found := d.search(o, known)
		if !found {
			break
		}
		if outcome := d.test(o, h, known); outcome == accepted {
			return
		} else if outcome == refused {
			break
		}
	}
	if shape, measured := d.measureShape(o); measured && d.evidence(o).Fits(o.hypothesis.With(shape)) {
		d.test(o, o.hypothesis.With(shape), known)
	}
}

func (d *diagnosis) knownCauses() []mistake.Cause {
	var known []mistake.Cause
	for _, f := range d.faults {
		known = append(known, f.cause)
	}
	return known
}

func (d *diagnosis) search(o *operation, known []mistake.Cause) (mistake.Hypothesis, bool) {
	// An error in the SNR that shows in under one answer of this many may hide among the differences between
	// rules. Looking for it rule by rule costs half of the effort, which a larger error needs for itself.
	const slightShare = 10
	e, effort, base := d.evidence(o), d.effortFor(o), mistake.Making(known...)
	if o.Whole() && len(e.Trials()) < fewAnswers || len(e.Wrong()) > 0 && e.Fits(base) {
		return e.Search(d.ctx, known, 0) // only the known causes
	}
	if o.Name != protocol.OpISDNSNR {
		return e.Search(d.ctx, known, effort)
	}
	if h, found := e.FindJoin(base); found {
		return h, true
	}
	if missed, _ := e.Partition(base); len(missed) < len(e.Trials())/slightShare {
		effort /= 2
		if h, found := e.SearchByRule(d.ctx, known, effort); found {
			return h, true
		}
	}
	return e.Search(d.ctx, known, effort)
}

// effortFor shares out the work of a diagnosis, in tones calculated. What an operation does not use is left
// to those after it. More effort finds a third or fourth cause more often, and makes every fruitless search longer.
func (d *diagnosis) effortFor(o *operation) int64 {
	const beforeADSL, inAll = 14e6, 34e6 // all of it takes about 2 s on two cores
	spent := int64(0)
	for _, other := range d.operations {
		if other.gathered != nil {
			spent += other.gathered.Spent()
		}
	}
	switch o.Name {
	case protocol.OpISDNSNR:
		return max(beforeADSL-spent, 4e6)
	case protocol.OpADSLRate:
		return max(inAll-spent, 6e6)
	}
	return min(max(beforeADSL-spent, 1e6), 7e6)
}

// measureShape measures, point by point, a filter or a way of loading a tone that no formula of the model has.
func (d *diagnosis) measureShape(o *operation) (shape mistake.Cause, measured bool) {
	switch o.Name {
	case protocol.OpISDNSNR:
		if o.weights = d.Weights(); o.weights != nil && gapsIn(o.weights) == nil {
			return mistake.MeasuredFilter(o.weights)
		}
	case protocol.OpADSLRate, protocol.OpToneBits:
		// Where a formula of the tone has failed, its bits are traced to that instead.
		if slices.ContainsFunc(d.partsOf(o), func(part *operation) bool { return part.fails() && !part.explained }) {
			break
		}
		if stairs := d.Stairs(o.Name); stairs != nil {
			return mistake.MeasuredLoads(stairs), true
		}
	}
	return shape, false
}

// isSupported refuses a fit that rests on so few answers that it could be chance.
func isSupported(e *fit.Evidence, h, causes mistake.Hypothesis) bool {
	output := e.Op.Out[0]
	isTable := len(e.Op.Out) > 1
	// Six digits of a single formula are not matched by chance, and a table's cell is read directly.
	isTelling := isTable || !e.Op.Whole() && output.Kind == protocol.Number
	isScant := len(e.Trials()) < fewAnswers && !isTable
	if len(h.Mistakes()) == 0 || isScant && (!isTelling && len(causes) > 0 || len(causes) > 1) {
		return false
	}
	return lists.Every(causes, func(c mistake.Cause) bool {
		if m, _ := c.Catalogued(); m != nil || isTable || output.Kind == protocol.Flag {
			return e.Support(h, c) > 0
		}
		return e.Support(h, c) >= leastSupport
	})
}

// areSeparate reports whether several causes are likely to be as many mistakes. If not, they are pieces of
// one mistake that the model lacks, and what the answers show of it is said in one statement instead.
func areSeparate(causes mistake.Hypothesis, isWhole bool) bool {
	unusual := lists.Keep(causes, func(c mistake.Cause) bool { return !c.IsPlain() })
	switch {
	case len(causes) < 2 || unusual == nil:
		return true
	case !isWhole: // a single formula's answers fix each change closely
		return len(unusual) == 1 || len(unusual) == 2 && !slices.ContainsFunc(unusual, mistake.Cause.IsOdd)
	}
	sharesItsClause := slices.ContainsFunc(causes.Without(unusual[0]), func(c mistake.Cause) bool { return c.Clause() == unusual[0].Clause() })
	isNarrow := unusual[0].Place.Conditions() > 0 // it only patches one branch of the others (case seed-2-24)
	return len(unusual) == 1 && !unusual[0].IsOdd() && !isNarrow && !sharesItsClause
}

// isFirm refuses an unusual cause that fits ISDN's SNR only by making the integration rule matter (case curves-by-a-parabola).
func isFirm(e *fit.Evidence, h, causes mistake.Hypothesis) bool {
	isOneUsualCause := len(causes) == 1 && (causes[0].IsPlain() || !causes[0].Dial.Otherwise.IsZero())
	return len(causes) == 0 || isOneUsualCause || e.IsFirm(h)
}
