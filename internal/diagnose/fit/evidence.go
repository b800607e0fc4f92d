package fit

import (
	"cmp"
	"fmt"
	"hash/crc32"
	"math"
	"slices"
	"strconv"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/diagnose/lists"
	"github.com/dslconform/dslconform/internal/diagnose/mistake"
	"github.com/dslconform/dslconform/internal/diagnose/model"
)

// Answer is what a hypothesis, a sheet or a table gave for a question.
type Answer struct {
	protocol.Question
	Got protocol.Values
	// Below and Above are how far the result may lie from a figure that shows only some digits.
	Below, Above float64
	// Across, if not nil, is a question so near that only one step of the answer lies between the two.
	Across *Answer
}

// Evidence is the answers to one operation.
type Evidence struct {
	Op protocol.Operation
	// trials that the method does not reproduce come first, since they refute a hypothesis soonest.
	trials       []*Trial
	wrong        int
	printedDB    float64 // the step to which SNRs were printed, or 0
	given        mistake.Hypothesis
	dials        []*mistake.Dial
	forms, joins []mistake.Cause
	spent        atomic.Int64
	fits         sync.Map // the hypotheses that are known to fit
}

// Setting is what is known beside the answers.
type Setting struct {
	Given []mistake.Cause // are taken to be made, and are never reported
	Dials []*mistake.Dial // are tried beside the usual ones
}

// Gather reads the answers to an operation, and passes over the others.
func Gather(op protocol.Operation, answers []Answer, setting Setting) *Evidence {
	answers = slices.DeleteFunc(slices.Clone(answers), func(a Answer) bool { return a.Op != op.Name })
	e := &Evidence{Op: op, given: mistake.Making(setting.Given...), printedDB: printedStepDB(answers)}
	e.chooseCandidates(answers, setting.Dials)
	e.Add(answers)
	return e
}

// Add takes in further answers.
func (e *Evidence) Add(answers []Answer) {
	all := slices.Concat(inParallel(answers, func(a Answer) []*Trial { return trialsOf(e.Op, a, e.printedDB) })...)
	// The order of ids would put like questions together, and a sample wants them mixed.
	slices.SortStableFunc(all, func(a, b *Trial) int {
		return cmp.Compare(crc32.ChecksumIEEE([]byte(a.ID)), crc32.ChecksumIEEE([]byte(b.ID)))
	})
	right, wrong := part(all, inParallel(all, e.evaluator(nil).reproducesUnchanged))
	e.trials, e.wrong = slices.Concat(wrong, e.trials, right), e.wrong+len(wrong)
	e.fits.Clear()
}

// printedStepDB is the step of SNRs that were all printed to two or three decimals, or else 0.
func printedStepDB(answers []Answer) float64 {
	most := 0
	for _, a := range answers {
		most = max(most, decimals(a.Got.Number("snr_db")))
	}
	if most > 3 {
		return 0
	}
	return math.Pow10(-max(most, 2))
}

func decimals(value float64) int {
	_, after, _ := strings.Cut(strconv.FormatFloat(value, 'f', -1, 64), ".")
	return len(after)
}

// chooseCandidates leaves out the claim that an input is ignored, unless the answers show it varied.
func (e *Evidence) chooseCandidates(answers []Answer, extra []*mistake.Dial) {
	canShow := func(dial *mistake.Dial) bool {
		at := slices.IndexFunc(e.Op.In, func(f protocol.Field) bool { return f.Name == dial.Input })
		if at < 0 {
			return dial.Input == ""
		}
		field := e.Op.In[at]
		return slices.ContainsFunc(answers, func(a Answer) bool {
			return field.Format(a.In[field.Name]) != field.Format(answers[0].In[field.Name])
		})
	}
	for _, dial := range slices.Concat(extra, mistake.Dials()) {
		if canShow(dial) {
			e.dials = append(e.dials, dial)
		}
	}
	for _, m := range mistake.Catalogue() {
		for _, form := range m.Forms() {
			if form.JoinsCurves() {
				e.joins = append(e.joins, form)
			} else if canShow(form.Dial) {
				e.forms = append(e.forms, form)
			}
		}
	}
}

// Trials lists every number that was answered.
func (e *Evidence) Trials() []*Trial { return e.trials }

// Wrong lists the trials that the method does not reproduce.
func (e *Evidence) Wrong() []*Trial { return e.trials[:e.wrong] }

// Fits reports whether a hypothesis gives every answer, the right ones as well as the wrong.
func (e *Evidence) Fits(h mistake.Hypothesis) bool {
	var key strings.Builder
	for _, c := range h {
		fmt.Fprintf(&key, "%p %v %v\n", c.Dial, c.Value, c.Place)
	}
	if _, known := e.fits.Load(key.String()); known {
		return true
	}
	ev := e.evaluator(h)
	for chunk := range growingChunks(e.trials) {
		if slices.Contains(inParallel(chunk, ev.reproduces), false) {
			return false
		}
	}
	e.fits.Store(key.String(), true)
	return true
}

// Spent is the work done on this evidence so far, in tones calculated.
func (e *Evidence) Spent() int64 { return e.spent.Load() }

// Reproduces says of each trial whether a hypothesis gives its answer.
func (e *Evidence) Reproduces(h mistake.Hypothesis, trials []*Trial) []bool {
	return inParallel(trials, e.evaluator(h).reproduces)
}

// Partition separates the trials that a hypothesis does not reproduce from those that it does.
func (e *Evidence) Partition(h mistake.Hypothesis) (missed, met []*Trial) {
	missed, met, _ = e.partitionWithLoss(h)
	return missed, met
}

// partitionWithLoss also gives the loss on all the trials. The exact check is slow. It is tried on
// a few misses first, and on the rest only if it resolved half of those.
func (e *Evidence) partitionWithLoss(h mistake.Hypothesis) (missed, met []*Trial, loss float64) {
	// Fewer would more often skip a check that was needed, and the hypothesis would seem worse than it is.
	const few = 10
	for i, miss := range inParallel(e.trials, e.evaluator(h).miss) {
		loss += cost(miss)
		if miss == 0 {
			met = append(met, e.trials[i])
		} else {
			missed = append(missed, e.trials[i])
		}
	}
	some := lists.Spread(missed, few)
	helped, _ := part(some, e.Reproduces(h, some))
	if len(missed) > few && 2*len(helped) < few {
		return missed, met, loss
	}
	rescued, missed := part(missed, e.Reproduces(h, missed))
	return missed, append(met, rescued...), loss
}

func part(trials []*Trial, holds []bool) (yes, no []*Trial) {
	for i, t := range trials {
		if holds[i] {
			yes = append(yes, t)
		} else {
			no = append(no, t)
		}
	}
	return yes, no
}

// Result is what a hypothesis answers to a trial.
func (e *Evidence) Result(h mistake.Hypothesis, t *Trial) float64 { return e.evaluator(h).result(t) }

// evaluator is a hypothesis ready to be held against trials.
type evaluator struct {
	hypothesis mistake.Hypothesis
	change     model.Change
	fixesRule  bool
	spent      *atomic.Int64
}

func (e *Evidence) evaluator(h mistake.Hypothesis) evaluator {
	if len(e.given) > 0 {
		h = e.given.With(h...)
	}
	return evaluator{hypothesis: h, change: h.Change, fixesRule: h.FixesRule(), spent: &e.spent}
}

func (ev evaluator) result(t *Trial) float64 {
	return ev.run(t, model.Run{Change: ev.change, Output: t.output})
}

func (ev evaluator) run(t *Trial, run model.Run) float64 {
	const setUpTones = 10 // what it costs to prepare a model
	if ev.spent != nil {
		ev.spent.Add(int64(t.tones + setUpTones))
	}
	return t.calculation.Result(run)
}
