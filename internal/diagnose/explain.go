package diagnose

import (
	"slices"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/diagnose/fit"
	"github.com/dslconform/dslconform/internal/diagnose/mistake"
)

const (
	// fewAnswers can be matched by chance.
	fewAnswers = 8
	// leastSupport is how many different answers a measured value must be needed for.
	leastSupport = 3
	// An error in the SNR is slight if it shows, whatever the rule, in under one answer of this many.
	slightShare = 10
)

// explain looks for the causes of one operation's wrong answers.
func (v *investigation) explain(n *inquiry) {
	e := v.evidence(n)
	v.preferCausesThatFit(e)
	known := v.knownCauses()
	program, found := v.search(n, known)
	found = found && isSupported(e, program, known) && !v.mayImitateAPart(n, program, known)
	if !found && n.op.Name == protocol.OpISDNSNR {
		program, found = v.weighBand(n, known)
	}
	if !found && n.op.Name == protocol.OpADSLRate {
		program, found = v.climbStairs(n, known)
	}
	if !found {
		n.program = mistake.Making(known...)
		return
	}
	n.program, n.explained = program, true
	for _, s := range v.suspects {
		if slices.Contains(program, s.cause) {
			v.extend(s, n)
		}
	}
	for _, cause := range program.Mistakes().Without(known...) {
		v.suspects = append(v.suspects, v.newSuspect(cause, n))
	}
}

func (v *investigation) knownCauses() []mistake.Cause {
	var known []mistake.Cause
	for _, s := range v.suspects {
		known = append(known, s.cause)
	}
	return known
}

// preferCausesThatFit lets an operation decide among causes that earlier ones could not tell apart.
func (v *investigation) preferCausesThatFit(e *fit.Evidence) {
	known := mistake.Making(v.knownCauses()...)
	if e.Fits(known) {
		return
	}
	for _, s := range v.suspects {
		for _, rival := range s.rivals {
			if e.Fits(known.Without(s.cause).With(rival)) {
				s.become(rival)
				return
			}
		}
	}
}

func (v *investigation) search(n *inquiry, known []mistake.Cause) (mistake.Program, bool) {
	e, effort := v.evidence(n), v.effortFor(n)
	if n.op.Whole() && len(e.Trials()) < fewAnswers {
		effort = 0 // only the known causes can be believed
	}
	if n.op.Name != protocol.OpISDNSNR || effort == 0 {
		return e.Search(v.ctx, known, effort)
	}
	base := mistake.Making(known...)
	if len(e.Wrong()) > 0 && e.Fits(base) {
		return e.Search(v.ctx, known, 0)
	}
	if program, found := e.FindJoin(base, joins(func(*mistake.Mistake) bool { return true })); found {
		return program, true
	}
	missed, _ := e.Sort(base)
	if isSlight := len(missed) < len(e.Trials())/slightShare; isSlight {
		effort /= 2
		if program, found := e.SearchByRule(v.ctx, known, effort); found {
			return program, true
		}
	}
	return e.Search(v.ctx, known, effort)
}

// effortFor shares out the work of a diagnosis, in tones calculated. What
// an operation does not use is left to those after it.
func (v *investigation) effortFor(n *inquiry) int64 {
	// All of it takes about 2 s on two cores.
	const beforeADSL, inAll = 14e6, 34e6
	spent := int64(0)
	for _, other := range v.inquiries {
		if other.gathered != nil {
			spent += other.gathered.Spent()
		}
	}
	switch n.op.Name {
	case protocol.OpISDNSNR:
		return max(beforeADSL-spent, 4e6)
	case protocol.OpADSLRate:
		return max(inAll-spent, 6e6)
	}
	return min(max(beforeADSL-spent, 1e6), 7e6)
}

// joins lists the catalogue's ways of joining a curve's values.
func joins(wanted func(*mistake.Mistake) bool) []mistake.Cause {
	var forms []mistake.Cause
	for _, m := range keep(mistake.Catalogue(), wanted) {
		forms = append(forms, keep(m.Forms(), mistake.Cause.JoinsCurves)...)
	}
	return forms
}

// isSupported refuses a fit that is contrived, or that rests on so few answers that it could be chance.
func isSupported(e *fit.Evidence, program mistake.Program, known []mistake.Cause) bool {
	output := e.Op.Out[0]
	isTable := len(e.Op.Out) > 1
	// Six digits of a single formula are not matched by chance, and a table's cell is read directly.
	isTelling := isTable || !e.Op.Whole() && output.Kind == protocol.Number
	isScant := len(e.Trials()) < fewAnswers && !isTable
	causes := program.Mistakes().Without(known...)
	if len(program.Mistakes()) == 0 || len(causes) > 1 && isContrived(e, program, causes) {
		return false
	}
	if isScant && (!isTelling && len(causes) > 0 || len(causes) > 1) {
		return false
	}
	for _, cause := range causes {
		needed := leastSupport
		if m, _ := cause.Catalogued(); m != nil || isTable || output.Kind == protocol.Flag {
			needed = 1
		}
		if e.Support(program, cause) < needed {
			return false
		}
	}
	return true
}

// isContrived reports whether several new causes are likelier to imitate some other mistake than to be the program's.
func isContrived(e *fit.Evidence, program, causes mistake.Program) bool {
	isFiller := func(c mistake.Cause) bool { return e.IsSlight(program, c) }
	return causes.IsPatchwork(e.Op.Whole()) || !e.IsFirm(program) || slices.ContainsFunc(causes, isFiller)
}
