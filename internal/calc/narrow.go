package calc

import (
	"slices"

	"github.com/dslconform/dslconform/golden"
)

const (
	fineStepM     = 10
	mostFineSteps = 500 // 5 km, which takes under a second
)

// narrow looks for the first shortfall in fine steps. Only derived criteria exist between the table's lengths.
// It starts from the shortest length, and does not bisect: rates fall in steps, so a shortfall can come and go.
func (t *Table) narrow(limit *Limit, systems []system) error {
	if limit.LimitM == nil || limit.EndedAtM == nil {
		return nil
	}
	fromM := limit.heldLengthsM()[0]
	isFineAlready := *limit.EndedAtM-*limit.LimitM <= fineStepM
	if isFineAlready || *limit.EndedAtM-fromM > fineStepM*mostFineSteps {
		return nil
	}
	study := t.Study
	study.NPSLDB, study.FPSLDB = limit.NPSLDB, limit.FPSLDB
	limit.lastMetM = fromM
	for {
		lengthM := golden.Round(limit.lastMetM + fineStepM)
		if lengthM >= *limit.EndedAtM {
			limit.firstMissM = limit.EndedAtM
			return nil
		}
		cells := grid{lengthsM: []float64{lengthM}, victims: t.grid.victims, directions: t.grid.directions}.cells()
		required, err := t.deriveFrom(systems, cells)
		if err != nil {
			return err
		}
		rows, err := rowsOf(study, cells)
		if err != nil {
			return err
		}
		if required.mark(rows); slices.ContainsFunc(rows, func(row Row) bool { return row.Short }) {
			limit.firstMissM = &lengthM
			return nil
		}
		limit.lastMetM = lengthM
	}
}
