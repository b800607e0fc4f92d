package verify

import (
	"slices"

	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/internal/verify/known"
	"github.com/dslconform/dslconform/steps"
)

func (p *Plan) isKnownFailure(id string) bool {
	return slices.ContainsFunc(p.Known, func(entry known.Entry) bool { return known.Match(entry.Pattern, id) })
}

// applyKnownFailures returns the ids excused. An entry is stale if it matches no
// question of any edition, or if all that it matches in this one was asked and passed.
func (p *Plan) applyKnownFailures(r *Report, all *tally, allIDs []string) map[string]bool {
	excused := map[string]bool{}
	for _, entry := range p.Known {
		matches := entry.Among(allIDs)
		use := KnownFailure{Pattern: entry.Pattern}
		passed := 0
		for _, id := range matches {
			if p.inEdition(id) {
				use.Matches++
			}
			check, asked := all.worst[id]
			if check.Outcome == steps.Passed {
				passed++
			} else if asked {
				excused[id] = true
				use.Excuses++
			}
		}
		r.Scope.KnownFailures = append(r.Scope.KnownFailures, entry.Pattern)
		r.Scope.KnownFailureCounts = append(r.Scope.KnownFailureCounts, use)

		switch {
		case len(matches) == 0:
			r.Problems = append(r.Problems,
				language.Sprintf("%s: the known failure %q matches nothing; remove or correct it", entry.Place, entry.Pattern))
		case passed > 0 && passed == use.Matches:
			r.Problems = append(r.Problems,
				language.Sprintf("%s: the known failure %q now passes; remove it", entry.Place, entry.Pattern))
		}
	}
	return excused
}

// failingIDs lists the questions that a list of known failures would have to excuse.
func (p *Plan) failingIDs(all *tally, excused map[string]bool) []string {
	var ids []string
	for _, id := range all.order {
		outcome := all.worst[id].Outcome
		allowed := outcome == steps.Unsupported && p.AllowUnsupported
		excusedOtherwise := excused[id] && !p.isKnownFailure(id)
		if outcome != steps.Passed && !allowed && !excusedOtherwise {
			ids = append(ids, id)
		}
	}
	return ids
}
