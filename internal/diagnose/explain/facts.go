package explain

import (
	"math"
	"slices"
	"strconv"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/diagnose/fit"
	"github.com/dslconform/dslconform/internal/diagnose/lists"
	"github.com/dslconform/dslconform/internal/diagnose/mistake"
	"github.com/dslconform/dslconform/internal/diagnose/word"
	"github.com/dslconform/dslconform/internal/files/language"
)

// These trade facts that are told about a short run against facts that hold in it by chance.
const (
	fewestForAPattern = 3 // answers that have something in common
	fewestForATerm    = 8 // wrong answers that point to a term or a branch
)

// facts is what one operation's answers show by themselves, with no guess at a cause.
// An error counts as a wrong answer that is NaN.
type facts struct {
	op           protocol.Operation
	evidence     *fit.Evidence
	wrong, right []*fit.Trial
	method       map[*fit.Trial]float64 // the right results
}

func (d *diagnosis) factsOf(o *operation) facts {
	e, answers := d.evidence(o), o.all()
	if len(answers) > len(e.Trials()) {
		for i := range answers {
			if answers[i].Got == nil {
				answers[i].Got = protocol.Values{o.Out[0].Name: math.NaN()}
			}
		}
		e = fit.Gather(o.Operation, answers, d.Setting)
	}
	f := facts{op: o.Operation, evidence: e, wrong: e.Wrong(), right: e.Trials()[len(e.Wrong()):], method: map[*fit.Trial]float64{}}
	for _, t := range e.Trials() {
		f.method[t] = e.Result(nil, t)
	}
	return f
}

func (f facts) all() []*fit.Trial { return f.evidence.Trials() }

// numbers leaves out the errors.
func numbers(trials []*fit.Trial) []*fit.Trial {
	return lists.Keep(trials, func(t *fit.Trial) bool { return !math.IsNaN(t.Got) })
}

func (f facts) format(value float64) string {
	if field := f.op.Out[0]; field.Kind != protocol.Flag {
		return field.Format(value)
	}
	return strconv.FormatBool(value == 1)
}

func isConstant(trials []*fit.Trial) bool {
	return lists.Every(trials, func(t *fit.Trial) bool { return t.Got == trials[0].Got })
}

// areRounded reports whether each of some answers is the right one, cut to the few digits that it shows.
func (f facts) areRounded(trials []*fit.Trial) bool {
	const fewestDigits = 2 // one digit is matched by chance
	return f.op.Out[0].Kind == protocol.Number && lists.Every(slices.Concat(trials, numbers(f.wrong)), func(t *fit.Trial) bool {
		digits := mistake.Digits(t.Got)
		return digits < 6 && mistake.ToDigits(f.method[t], max(digits, fewestDigits)) == t.Got
	})
}

// constancy finds a kind of question that always gets the same answer, although the right one varies.
func (f facts) constancy() language.Text {
	all, wrong := numbers(f.all()), numbers(f.wrong)
	if len(wrong) < fewestForAPattern {
		return language.Text{}
	}
	value := lists.Spread(wrong, 2)[1].Got
	switch same := lists.Keep(wrong, func(t *fit.Trial) bool { return t.Got == value }); {
	case isConstant(all):
		return language.Sprintf(word.Constant, f.format(value))
	case 2*len(same) > len(all) && f.op.Out[0].Kind != protocol.Flag && f.isEverywhere(same):
		return language.Sprintf(word.MostlyConstant, f.format(value))
	}
	if conditions, within := f.branch(); conditions != nil && isConstant(slices.Concat(within.wrong, within.right)) {
		sentence := language.Sprintf(word.ConstantWhere, f.format(f.wrong[0].Got), language.List(conditions))
		if f.op.Name == protocol.OpADSLRate && lists.Every(f.wrong, func(t *fit.Trial) bool { return t.Got == 0 && t.In["annex"] != "a" }) {
			return language.Sentences(sentence, language.Sprintf(word.CheckTheDivision))
		}
		return sentence
	}
	for _, kind := range []struct {
		words      language.Format
		crosstalks []fit.Crosstalk
	}{
		{word.HasNEXT, []fit.Crosstalk{fit.NEXTAlone, fit.BothCrosstalks}}, {word.HasFEXT, []fit.Crosstalk{fit.FEXTAlone, fit.BothCrosstalks}},
		{word.HasNEXTAlone, []fit.Crosstalk{fit.NEXTAlone}}, {word.HasFEXTAlone, []fit.Crosstalk{fit.FEXTAlone}},
	} {
		trials := having(f.all(), kind.crosstalks...)
		if len(having(f.wrong, kind.crosstalks...)) >= fewestForATerm && isConstant(trials) {
			return language.Sprintf(word.ConstantWhere, f.format(trials[0].Got), language.Sprintf(kind.words))
		}
	}
	return language.Text{}
}

// isEverywhere reports whether some trials are of every kind of noise, and keep to no branch of the method.
func (f facts) isEverywhere(trials []*fit.Trial) bool {
	conditions, _ := f.branch()
	return conditions == nil && having(trials, fit.NoCrosstalk) != nil
}

func having(trials []*fit.Trial, crosstalks ...fit.Crosstalk) []*fit.Trial {
	return lists.Keep(trials, func(t *fit.Trial) bool { return slices.Contains(crosstalks, t.Crosstalk) })
}

// highest holds the largest results of the single formulas that have one.
var highest = map[string]float64{protocol.OpFilter: 1, protocol.OpLineGain: 1, protocol.OpTruncate: 8, protocol.OpToneBits: 8}

// excess finds an answer above all that the method can give.
func (f facts) excess() language.Text {
	for _, t := range f.wrong {
		most, limited := highest[t.Op]
		if t.Op == protocol.OpADSLRate {
			most, limited = t.MostBPS(), true
		}
		if limited && t.Got > most && !t.Allows(most) {
			return language.Sprintf(word.AboveTheMost, t.ID, f.format(t.Got), f.format(most))
		}
	}
	return language.Text{}
}

// offset describes a value, a difference, a ratio or at least a side that all the wrong answers share.
func (f facts) offset() language.Text {
	field := f.op.Out[0]
	if f.wrong = numbers(f.wrong); field.Kind == protocol.Flag || len(f.wrong) < fewestForAPattern {
		return language.Text{}
	}
	sharpest := f.wrong[max(slices.IndexFunc(f.wrong, (*fit.Trial).Sharp), 0)]
	difference, ratio := sharpest.Got-f.method[sharpest], sharpest.Got/f.method[sharpest]
	side, by := word.TooLow, word.TooLowBy
	if difference > 0 {
		side, by = word.TooHigh, word.TooHighBy
	}
	switch {
	case isConstant(f.wrong):
		return language.Sprintf(word.Always, f.format(sharpest.Got))
	case lists.Every(f.wrong, func(t *fit.Trial) bool { return t.Allows(f.method[t] + difference) }):
		return language.Sprintf(word.Always, language.Sprintf(by, mistake.WithUnit(mistake.ToDigits(math.Abs(difference), 4), field.Unit)))
	case len(f.wrong) >= fewestForATerm && lists.Every(f.wrong, func(t *fit.Trial) bool { return t.Allows(f.method[t] * ratio) }):
		return language.Sprintf(word.Always, language.Sprintf(word.TimesTheRight, ratio))
	case lists.Every(f.wrong, func(t *fit.Trial) bool { return (t.Got > f.method[t]) == (difference > 0) }):
		return language.Sprintf(word.Always, language.Sprintf(side))
	}
	return language.Text{}
}
