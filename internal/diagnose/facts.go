package diagnose

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/diagnose/fit"
	"github.com/dslconform/dslconform/internal/diagnose/mistake"
)

// fewestForAPattern is how many answers make a pattern worth a word.
const fewestForAPattern = 3

// fewestForATerm is how many wrong answers it takes to point to a term.
const fewestForATerm = 8

// facts is what one operation's answers show by themselves, with no guess at a cause.
type facts struct {
	op           protocol.Operation
	evidence     *fit.Evidence
	wrong, right []*fit.Trial
	method       map[*fit.Trial]float64 // the right results
}

func factsOf(e *fit.Evidence) facts {
	f := facts{op: e.Op, evidence: e, wrong: e.Wrong(), right: e.Trials()[len(e.Wrong()):], method: map[*fit.Trial]float64{}}
	for _, t := range e.Trials() {
		f.method[t] = e.Result(nil, t)
	}
	return f
}

func (f facts) all() []*fit.Trial { return slices.Concat(f.wrong, f.right) }

func every[T any](items []T, holds func(T) bool) bool { return len(keep(items, holds)) == len(items) }

// areRounded reports whether each of some answers is the right one, cut to the few digits that it shows.
func (f facts) areRounded(trials []*fit.Trial) bool {
	const fewestDigits = 2 // one digit is matched by chance
	if len(f.op.Out) > 1 || f.op.Out[0].Kind != protocol.Number {
		return false
	}
	isRounded := func(t *fit.Trial) bool {
		digits := mistake.Digits(t.Got)
		return digits < 6 && mistake.ToDigits(f.method[t], max(digits, fewestDigits)) == t.Got
	}
	return every(trials, isRounded) && every(f.wrong, isRounded)
}

func (f facts) sentences() []string {
	if len(f.op.Out) > 1 || len(f.wrong) < fewestForAPattern {
		return nil
	}
	if every(f.all(), func(t *fit.Trial) bool { return t.Got == f.wrong[0].Got }) {
		return []string{fmt.Sprintf("every answer is %s.", f.format(f.wrong[0].Got))}
	}
	where, within := f.branch()
	sentences := keep([]string{within.termAtFault(), within.pattern()}, func(sentence string) bool { return sentence != "" })
	switch {
	case where == "":
		return sentences
	case sentences == nil:
		return []string{"wrong only where " + where + "."}
	}
	return append([]string{"wrong only where " + where + ". What follows is about those questions."}, sentences...)
}

func (f facts) format(value float64) string {
	if field := f.op.Out[0]; field.Kind != protocol.Flag {
		return field.Format(value)
	}
	return fmt.Sprint(value == 1)
}

// termAtFault narrows a whole calculation's fault to a kind of crosstalk, and then to an input.
func (f facts) termAtFault() string {
	if !f.op.Whole() {
		return f.dependence("the error", f.all())
	}
	of := func(trials []*fit.Trial, crosstalk fit.Crosstalk) []*fit.Trial {
		return keep(trials, func(t *fit.Trial) bool { return t.Crosstalk == crosstalk })
	}
	isRight := func(crosstalk fit.Crosstalk) bool {
		telling := keep(of(f.right, crosstalk), func(t *fit.Trial) bool { return crosstalk == fit.NoCrosstalk || f.hearsCrosstalk(t) })
		return len(of(f.wrong, crosstalk)) == 0 && len(telling) >= fewestForAPattern
	}
	// A slight or rare fault can miss a kind of question by chance, so the wrong kind must be mostly wrong.
	isWrong := func(crosstalk fit.Crosstalk) bool {
		wrong := len(of(f.wrong, crosstalk))
		return wrong >= fewestForATerm && 5*wrong >= len(of(f.right, crosstalk))
	}
	switch {
	case len(of(f.wrong, fit.NoCrosstalk)) > 0:
		return "it is wrong even with a silent disturber, so there is a fault outside NEXT and FEXT."
	case !isRight(fit.NoCrosstalk):
		return ""
	case isRight(fit.NEXTAlone) && isWrong(fit.FEXTAlone):
		return strings.TrimSpace("it is right with NEXT alone, and wrong with FEXT alone, which points to FEXT (clause 2.2). " +
			f.dependence("There the error", of(f.all(), fit.FEXTAlone)))
	case isRight(fit.FEXTAlone) && isWrong(fit.NEXTAlone):
		return strings.TrimSpace("it is right with FEXT alone, and wrong with NEXT alone, which points to NEXT (clause 2.1). " +
			f.dependence("There the error", of(f.all(), fit.NEXTAlone)))
	case isRight(fit.NEXTAlone) && isRight(fit.FEXTAlone) && isWrong(fit.BothCrosstalks):
		return "it is right with NEXT alone and with FEXT alone, and wrong only where there are both, " +
			"which points to how they are added (clauses 2.3, 3.1, 4.1 and 4.5)."
	}
	return "it is right with a silent disturber, and wrong only where there is crosstalk."
}

func (f facts) hearsCrosstalk(t *fit.Trial) bool {
	return !t.Allows(f.evidence.Result(mistake.Making(mistake.DoubledCrosstalk()), t))
}

// pattern says where the wrong answers lie, and what they have in common.
func (f facts) pattern() string {
	region, offset := f.region(), f.offset()
	switch {
	case region != "" && offset != "":
		return fmt.Sprintf("wrong only %s, and there always %s.", region, offset)
	case region != "":
		return fmt.Sprintf("wrong only %s.", region)
	case offset != "":
		return fmt.Sprintf("the wrong answers are always %s.", offset)
	}
	return ""
}

// offset describes a difference, a ratio or at least a side that all the wrong answers share.
func (f facts) offset() string {
	field := f.op.Out[0]
	if field.Kind == protocol.Flag {
		return ""
	}
	sharpest := f.wrong[max(slices.IndexFunc(f.wrong, (*fit.Trial).Sharp), 0)]
	difference, ratio := sharpest.Got-f.method[sharpest], sharpest.Got/f.method[sharpest]
	side := map[bool]string{true: "high", false: "low"}[difference > 0]
	switch {
	case every(f.wrong, func(t *fit.Trial) bool { return t.Got == sharpest.Got }):
		return f.format(sharpest.Got)
	case every(f.wrong, func(t *fit.Trial) bool { return t.Allows(f.method[t] + difference) }):
		return mistake.WithUnit(mistake.ToDigits(math.Abs(difference), 4), field.Unit).String() + " " + side
	case len(f.wrong) >= fewestForATerm && every(f.wrong, func(t *fit.Trial) bool { return t.Allows(f.method[t] * ratio) }):
		return fmt.Sprintf("%.6g times the right value", ratio)
	case every(f.wrong, func(t *fit.Trial) bool { return (t.Got > f.method[t]) == (difference > 0) }):
		return "too " + side
	}
	return ""
}
