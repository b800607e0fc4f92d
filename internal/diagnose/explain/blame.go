package explain

import (
	"math"
	"slices"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/diagnose/ask"
	"github.com/dslconform/dslconform/internal/diagnose/fit"
	"github.com/dslconform/dslconform/internal/diagnose/lists"
	"github.com/dslconform/dslconform/internal/diagnose/mistake"
	"github.com/dslconform/dslconform/internal/diagnose/model"
	"github.com/dslconform/dslconform/internal/diagnose/word"
	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/reference"
)

// partsTried is how many failures are worked out from the single formulas. Each costs up to a thousand questions.
const partsTried = 4

// settleTheRest deals with the failures of an operation that no cause explains.
func (d *diagnosis) settleTheRest(o *operation) {
	d.creditErrors(o)
	if d.unsettled(o) == nil {
		return
	}
	d.traceErrors(o)
	d.traceWrongAnswers(o)
	if d.unsettled(o) != nil && o.answersSome() && !o.stateful && d.ctx.Err() == nil {
		d.describe(o)
	}
	// Errors on every question may be the adapter's, and show nothing of a clause.
	if rest := d.unsettled(o); o.answersSome() && d.standsAlone(o) {
		for i, clause := range clausesOf(o.Clause, rest) {
			d.point(o, clause, rest[i])
		}
	}
	for _, q := range d.unsettled(o) {
		d.Unexplained[q.ID] = o.Name
	}
}

// unsettled lists the failed questions that are not excused, and have neither a finding nor a clause.
func (d *diagnosis) unsettled(o *operation) []protocol.Question {
	var questions []protocol.Question
	for _, a := range o.answers {
		if a.Failed && !a.Excused && !d.settled[a.ID] {
			questions = append(questions, a.Question)
		}
	}
	return questions
}

// standsAlone reports whether an operation's own clause is the only one that can be at fault for it.
// The bits of a tone rest on two clauses, unless the formulas of both were answered.
func (d *diagnosis) standsAlone(o *operation) bool {
	return !o.Whole() && (o.Name != protocol.OpToneBits || len(d.partsOf(o)) == len(ask.PartsOf[o.Name]))
}

func (d *diagnosis) partsOf(o *operation) []*operation {
	return lists.Keep(d.operations, func(part *operation) bool { return slices.Contains(ask.PartsOf[o.Name], part.Name) })
}

// point marks a clause as at fault, with no cause found, because some failures of an operation point to it.
func (d *diagnosis) point(o *operation, clause string, failures ...protocol.Question) {
	d.Pointed[clause] = lists.AppendNew(d.Pointed[clause], o.Name)
	d.blame(failures, clause)
}

func (d *diagnosis) blame(failures []protocol.Question, clauses ...string) {
	for _, q := range failures {
		d.Blame[q.ID], d.settled[q.ID], d.Unexplained[q.ID] = clauses, true, q.Op
	}
}

func (d *diagnosis) unsettledErrors(o *operation) []protocol.Question {
	var questions []protocol.Question
	for _, a := range o.answers {
		if a.Failed && a.Got == nil && !a.Excused && !d.settled[a.ID] {
			questions = append(questions, a.Question)
		}
	}
	return questions
}

// creditErrors gives an error to the findings whose cause leaves its question with no finite answer.
func (d *diagnosis) creditErrors(o *operation) {
	for _, q := range d.unsettledErrors(o) {
		for _, f := range d.faults {
			_, err := mistake.Making(f.cause).Answer(q)
			at := slices.IndexFunc(d.Findings, func(finding word.Finding) bool { return finding.Mistake == f.cause.Name() })
			if err != nil && slices.Contains(f.shows, o) && at >= 0 && d.Findings[at].OtherClauses == nil {
				d.Blame[q.ID], d.settled[q.ID] = lists.AppendNew(d.Blame[q.ID], d.Findings[at].Clause), true
			}
		}
	}
}

// traceErrors blames an operation's errors on the single formulas, if working its questions out from those gives an error too.
func (d *diagnosis) traceErrors(o *operation) {
	errors, failing := d.unsettledErrors(o), lists.Keep(d.partsOf(o), (*operation).fails)
	if errors == nil || failing == nil || !slices.ContainsFunc(d.operations, (*operation).answersSome) {
		return
	}
	var erring, clauses []string
	for _, q := range lists.Spread(errors, partsTried) {
		inPart := d.Rebuild(q, namesOf(failing)).Erring
		at := slices.IndexFunc(failing, func(part *operation) bool { return part.Name == inPart.Op })
		if at < 0 {
			return
		}
		if part := failing[at]; !part.answersSome() { // its errors are now shown not to be the adapter's
			d.point(part, part.Clause, d.unsettled(part)...)
		}
		erring, clauses = lists.AppendNew(erring, inPart.Op), lists.AppendNew(clauses, d.clausesBlamed(failing[at])...)
	}
	if clauses != nil {
		d.observe(o, language.Sprintf(word.ErrorsFromParts, word.Names(erring)))
		d.blame(errors, clauses...)
	}
}

func (d *diagnosis) clausesBlamed(operations ...*operation) []string {
	var clauses []string
	for _, o := range operations {
		for _, a := range o.answers {
			clauses = lists.AppendNew(clauses, d.Blame[a.ID]...)
		}
	}
	return clauses
}

// traceWrongAnswers blames an operation's wrong answers on the single formulas, if those give the same answers.
func (d *diagnosis) traceWrongAnswers(o *operation) {
	const ruleDB = 0.05 // a wrong integrand can part the integration rules further than a right one
	failing := lists.Keep(d.partsOf(o), (*operation).fails)
	clauses, trials := d.clausesBlamed(failing...), d.unsettledTrials(o)
	if clauses == nil || trials == nil || o.stateful {
		return
	}
	sharp := lists.Keep(trials, (*fit.Trial).Sharp)
	if quick := lists.Keep(sharp, (*fit.Trial).Quick); quick != nil {
		sharp = quick
	}
	checked := sharp != nil
	follows := lists.Every(lists.Spread(sharp, partsTried), func(t *fit.Trial) bool {
		rebuilt := d.Rebuild(t.Question, namesOf(failing))
		checked = checked && rebuilt.Complete
		return t.Allows(rebuilt.Result) || t.Op == protocol.OpISDNSNR && math.Abs(rebuilt.Result-t.Got) < ruleDB
	})
	switch {
	case checked && follows:
		d.observe(o, language.Sprintf(word.FollowFromParts, word.Names(namesOf(failing))))
	case !checked && slices.ContainsFunc(failing, func(part *operation) bool { return !part.explained }):
		d.observe(o, language.Sprintf(word.MayFollow, word.Names(namesOf(failing))))
	default:
		return
	}
	d.blame(d.unsettled(o), clauses...)
}

// clausesOf gives each question the clause that takes over from a general one in its
// branch of the method. Where the general case fails, its special cases are not blamed as well.
func clausesOf(general string, questions []protocol.Question) []string {
	clauses := make([]string, len(questions))
	for i, q := range questions {
		calculation, _ := model.Prepare(q) // the place stays empty for a faulty question
		clauses[i] = mistake.ClauseWithin(general, calculation.Place)
		if calculation.Place.Placement == reference.Unrestricted {
			clauses[i] = "6.2"
		}
	}
	if slices.Contains(clauses, general) {
		return slices.Repeat([]string{general}, len(questions))
	}
	return clauses
}
