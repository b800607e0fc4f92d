package verify

import "slices"

// blame says whether a clause is at fault, or whose fault its failures are.
func (e explanation) blame(result *Clause, own *tally) {
	var readings []string
	for _, finding := range e.Findings {
		switch {
		case finding.Clause != result.Clause || finding.OtherClauses != nil:
		case finding.Reading == "":
			result.AtFault = true
		default:
			readings = append(readings, finding.Reading)
		}
	}
	result.CauseNotFound = e.Pointed[result.Clause]
	result.AtFault = result.AtFault || len(result.CauseNotFound) > 0
	if !result.AtFault && len(readings) > 0 {
		result.Reading = readings[0] // no clause has two readings that can be accepted
	}
	if result.AtFault || result.Reading != "" {
		result.Status = Failed // even if only the vectors of other clauses show it
		return
	}
	for _, id := range own.order {
		op, isUnexplained := e.Unexplained[id]
		switch {
		case e.Blame[id] != nil:
			result.FollowsFrom = append(result.FollowsFrom, e.Blame[id]...)
		case isUnexplained:
			result.CauseNotFound = append(result.CauseNotFound, op)
		case e.causes[id] != nil:
			result.Undecided = true
		}
	}
	result.FollowsFrom = slices.Compact(slices.Sorted(slices.Values(result.FollowsFrom)))
	result.CauseNotFound = slices.Compact(slices.Sorted(slices.Values(result.CauseNotFound)))
}
