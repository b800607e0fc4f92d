package diagnose

import (
	"fmt"
	"slices"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/diagnose/fit"
	"github.com/dslconform/dslconform/internal/files/language"
)

// describe says what can be established about an operation whose cause was not found.
func (v *investigation) describe(n *inquiry) {
	rest := keep(v.failedTrials(n), func(t *fit.Trial) bool { return v.result.Blame[t.ID] == nil })
	if len(rest) == 0 || v.isTable() {
		return
	}
	if v.followsFromItsParts(n, rest) {
		return
	}
	facts := factsOf(v.evidence(n))
	if v.reportIgnoredInputs(n, facts, rest) {
		return
	}
	if facts.areRounded(rest) {
		v.observe(n, "every wrong answer is the right one with too few digits; give at least 6 significant digits.")
		for _, t := range rest {
			v.result.Notes[t.ID] = language.Verbatim("this could be the right answer with too few digits; give at least 6 significant digits")
		}
		return
	}
	if v.reportGaps(n, rest) {
		return
	}
	for _, sentence := range append(facts.sentences(), v.testIndependence(n, rest)...) {
		v.observe(n, sentence)
	}
}

func (v *investigation) observe(n *inquiry, sentence string) {
	v.result.Observations = append(v.result.Observations, language.Verbatim(n.op.Name+": "+sentence))
}

func idsOf(trials []*fit.Trial) []string {
	var ids []string
	for _, t := range trials {
		ids = append(ids, t.ID)
	}
	return ids
}

// clauseOfInput is the clause that first uses an input of a whole calculation.
var clauseOfInput = map[string]string{
	"cable": "5.1", "length_m": "5.1", "signal": "1.1", "npsl_db": "2.1", "fpsl_db": "2.2",
	"disturber.downstream": "2.1", "disturber.upstream": "2.1", "disturber.ohm": "2.4", "disturber.synchronous": "2.3",
	"system": "4.2", "annex": "4.6",
}

func clauseOf(op protocol.Operation, input string) string {
	if input == "disturber.synchronous" && op.Name == protocol.OpISDNSNR {
		return "3.1"
	}
	if clause, found := clauseOfInput[input]; found && op.Whole() {
		return clause
	}
	return op.Clause
}

// reportIgnoredInputs names the inputs that change the right answer and never the program's.
func (v *investigation) reportIgnoredInputs(n *inquiry, facts facts, rest []*fit.Trial) bool {
	reported := false
	for _, field := range n.op.In {
		pairs := facts.timesIgnored(field)
		isKnown := slices.ContainsFunc(v.suspects, func(s *suspect) bool { return s.cause.Dial.Input == field.Name })
		if pairs == 0 || isKnown {
			continue
		}
		f := Finding{
			Mistake:    "input-ignored",
			Clause:     clauseOf(n.op, field.Name),
			Advice:     language.Layout("your answers do not depend on %s; use the one in the question.", field.Name),
			Operations: []string{n.op.Name},
			WholeOnly:  n.op.Whole(),
			IDs:        idsOf(rest),
			Evidence: language.Names([]string{
				fmt.Sprintf("In %s, changing it alone changed the right answer %d times, and never yours.", n.op.Name, pairs),
				"Other mistakes may lie hidden behind that.",
			}),
		}
		if field.Kind == protocol.Curve {
			f.Evidence = append(f.Evidence, language.Verbatim(builtInAdvice))
		}
		v.add(f)
		reported = true
	}
	return reported
}
