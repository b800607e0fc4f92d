// Package fit finds the fewest causes that reproduce the answers to one operation.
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
	"github.com/dslconform/dslconform/internal/diagnose/mistake"
	"github.com/dslconform/dslconform/internal/diagnose/model"
)

// Answer is what a program, a sheet or a table gave for a question.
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
	// trials that the method does not reproduce come first, since they refute a guess soonest.
	trials []*Trial
	wrong  int
	given  mistake.Program
	dials  []*mistake.Dial
	forms  []mistake.Cause
	spent  atomic.Int64
	fits   sync.Map // the programs that are known to fit
}

// Setting is what is known beside the answers.
type Setting struct {
	Given []mistake.Cause // are taken to be made, and are never reported
	Dials []*mistake.Dial // are tried beside the usual ones
}

// Gather reads the answers to an operation, and passes over the others.
func Gather(op protocol.Operation, answers []Answer, setting Setting) *Evidence {
	answers = slices.DeleteFunc(slices.Clone(answers), func(a Answer) bool { return a.Op != op.Name })
	e := &Evidence{Op: op, given: mistake.Making(setting.Given...)}
	printedDB := printedStepDB(answers)
	all := slices.Concat(inParallel(answers, func(a Answer) []*Trial { return trialsOf(op, a, printedDB) })...)
	// The order of ids would put like questions together, and a sample wants them mixed.
	slices.SortStableFunc(all, func(a, b *Trial) int {
		return cmp.Compare(crc32.ChecksumIEEE([]byte(a.ID)), crc32.ChecksumIEEE([]byte(b.ID)))
	})
	right, wrong := part(all, inParallel(all, e.guess(nil).reproducesUnchanged))
	e.trials, e.wrong = slices.Concat(wrong, right), len(wrong)
	e.chooseCandidates(answers, setting.Dials)
	return e
}

// printedStepDB is the step of SNRs that were all printed to two or three decimals, or else 0.
func printedStepDB(answers []Answer) float64 {
	most := 0
	for _, a := range answers {
		_, decimals, _ := strings.Cut(strconv.FormatFloat(a.Got.Number("snr_db"), 'f', -1, 64), ".")
		most = max(most, len(decimals))
	}
	if most > 3 {
		return 0
	}
	return math.Pow10(-max(most, 2))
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
			if !form.JoinsCurves() && canShow(form.Dial) {
				e.forms = append(e.forms, form)
			}
		}
	}
}

// Trials lists every number that was answered.
func (e *Evidence) Trials() []*Trial { return e.trials }

// Wrong lists the trials that the method does not reproduce.
func (e *Evidence) Wrong() []*Trial { return e.trials[:e.wrong] }

// Fits reports whether a program gives every answer, the right ones as well as the wrong.
func (e *Evidence) Fits(p mistake.Program) bool {
	var key strings.Builder
	for _, c := range p {
		fmt.Fprintf(&key, "%p %v %v\n", c.Dial, c.Value, c.Place)
	}
	if _, known := e.fits.Load(key.String()); known {
		return true
	}
	g := e.guess(p)
	for chunk := range growingChunks(e.trials) {
		if slices.Contains(inParallel(chunk, g.reproduces), false) {
			return false
		}
	}
	e.fits.Store(key.String(), true)
	return true
}

// Spent is the work done on this evidence so far, in tones calculated.
func (e *Evidence) Spent() int64 { return e.spent.Load() }

// Reproduces says of each trial whether a program gives its answer.
func (e *Evidence) Reproduces(p mistake.Program, trials []*Trial) []bool {
	return inParallel(trials, e.guess(p).reproduces)
}

// Sort parts the trials that a program does not reproduce from those that it does.
// A closer look at a miss is costly, so it takes one at all of them only if it helps with a few.
func (e *Evidence) Sort(p mistake.Program) (missed, met []*Trial) {
	missed, met, _ = e.sortAtACost(p)
	return missed, met
}

// sortAtACost also gives the cost of all the misses.
func (e *Evidence) sortAtACost(p mistake.Program) (missed, met []*Trial, loss float64) {
	const few = 10
	for i, miss := range inParallel(e.trials, e.guess(p).miss) {
		loss += cost(miss)
		if miss == 0 {
			met = append(met, e.trials[i])
		} else {
			missed = append(missed, e.trials[i])
		}
	}
	some := Spread(missed, few)
	helped, _ := part(some, e.Reproduces(p, some))
	if len(missed) > few && 2*len(helped) < few {
		return missed, met, loss
	}
	rescued, missed := part(missed, e.Reproduces(p, missed))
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

// Result is what a program answers to a trial.
func (e *Evidence) Result(p mistake.Program, t *Trial) float64 { return e.guess(p).result(t) }

// guess is a program ready to be held against trials.
type guess struct {
	program   mistake.Program
	change    model.Change
	fixesRule bool
	spent     *atomic.Int64
}

func (e *Evidence) guess(p mistake.Program) guess {
	if len(e.given) > 0 {
		p = e.given.With(p...)
	}
	return guess{program: p, change: p.Change, fixesRule: p.FixesRule(), spent: &e.spent}
}

func (g guess) result(t *Trial) float64 {
	return g.run(t, model.Run{Change: g.change, Output: t.output})
}

func (g guess) run(t *Trial, run model.Run) float64 {
	const setUpTones = 10 // what it costs to prepare a model
	if g.spent != nil {
		g.spent.Add(int64(t.tones + setUpTones))
	}
	return t.calculation.Result(run)
}
