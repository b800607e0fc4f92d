package verify

import (
	"fmt"
	"slices"

	"github.com/dslconform/dslconform/internal/verify/known"
	"github.com/dslconform/dslconform/steps"
)

func (p *Plan) isKnownFailure(id string) bool {
	return slices.ContainsFunc(p.Known, func(entry known.Entry) bool { return known.Match(entry.Pattern, id) })
}

// applyKnownFailures returns the ids excused. An entry is stale if it matches
// nothing, or if all that it matches was asked and passed.
func (p *Plan) applyKnownFailures(r *Report, all *tally) map[string]bool {
	excused := map[string]bool{}
	for _, entry := range p.Known {
		r.Scope.KnownFailures = append(r.Scope.KnownFailures, entry.Pattern)
		matched, passed := 0, 0
		for _, id := range p.allIDs {
			if !known.Match(entry.Pattern, id) {
				continue
			}
			matched++
			check, asked := all.worst[id]
			if check.Outcome == steps.Passed {
				passed++
			} else if asked {
				excused[id] = true
			}
		}
		named := fmt.Sprintf("%s: the known failure %q", entry.Place, entry.Pattern)
		switch matched {
		case 0:
			r.Problems = append(r.Problems, named+" matches nothing; remove or correct it")
		case passed:
			r.Problems = append(r.Problems, named+" now passes; remove it")
		}
	}
	return excused
}
