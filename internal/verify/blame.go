package verify

import "slices"

// blame says whether a clause is at fault, or whose fault its failures are.
func (e explanation) blame(result *Clause, own *tally) {
	var readings []string
	for _, finding := range e.Findings {
		switch {
		case finding.Clause != result.Clause:
		case finding.Reading == "":
			result.AtFault = true
		default:
			readings = append(readings, finding.Reading)
		}
	}
	result.CauseNotFound = e.Unexplained[result.Clause]
	result.AtFault = result.AtFault || len(result.CauseNotFound) > 0 || e.Erring[result.Clause]
	if !result.AtFault && len(readings) > 0 {
		result.Reading = readings[0] // no clause has two readings that can be accepted
	}
	if result.AtFault || result.Reading != "" {
		result.Status = Failed // even if only the vectors of other clauses show it
		return
	}
	for _, id := range own.order {
		result.FollowsFrom = append(result.FollowsFrom, e.Blame[id]...)
	}
	slices.Sort(result.FollowsFrom)
	result.FollowsFrom = slices.Compact(result.FollowsFrom)
}
