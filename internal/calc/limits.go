package calc

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/dslconform/dslconform/reference"
	"github.com/dslconform/dslconform/reference/ratetable"
)

// Limit is how far one placement meets the criteria.
type Limit struct {
	Placement reference.Placement `json:"placement"`
	// LimitM is the longest length checked with no shortfall at or below it. It is nil if there is none.
	LimitM *float64 `json:"limit_m"`
	// Victim and Direction say what falls furthest short at EndedAtM, the next
	// length checked. All three are nil if nothing falls short.
	Victim    *ratetable.Victim    `json:"victim"`
	Direction *reference.Direction `json:"direction"`
	EndedAtM  *float64             `json:"ended_at_m"`
	// ISDNFailsFromM is the table's first length at which ISDN lacks its SNR, whatever the criteria ask.
	ISDNFailsFromM *float64 `json:"isdn_fails_from_m"`

	NPSLDB float64 `json:"npsl_db"`
	FPSLDB float64 `json:"fpsl_db"`
	Chosen bool    `json:"chosen"` // the table and the exit code are this placement's

	Rows []Row `json:"-"`

	// firstMissM is the first shortfall in fine steps, if it was looked for. lastMetM is the step before it.
	firstMissM *float64
	lastMetM   float64
}

// ChosenLimit is the limit of the placement that the table shows. The table must have criteria.
func (t *Table) ChosenLimit() Limit {
	return t.Limits[slices.IndexFunc(t.Limits, func(l Limit) bool { return l.Chosen })]
}

// EachPlacement gives every placement's rows, whether or not the table has criteria.
func (t *Table) EachPlacement() ([]Limit, error) {
	if t.Criteria != nil {
		return t.Limits, nil
	}
	return t.limits(nil)
}

// limits covers both of the method's placements, each with its own table's
// losses, and then the user's losses if they differ.
func (t *Table) limits(required requirements) ([]Limit, error) {
	placements := []reference.Placement{reference.Unrestricted, reference.AdjacentQuad}
	if t.placement == Custom {
		placements = append(placements, Custom)
	}
	var limits []Limit
	for _, placement := range placements {
		chosen := placement == t.placement
		study, rows := t.Study, t.Rows
		if !chosen {
			study = placed(study, placement)
			var err error
			if rows, err = rowsOf(study, t.grid.cells()); err != nil {
				return nil, fmt.Errorf("%s: %w", placement, err)
			}
			required.mark(rows)
		}
		limit := limitOf(rows)
		limit.Placement = placement
		limit.NPSLDB, limit.FPSLDB = study.NPSLDB, study.FPSLDB
		limit.Chosen = chosen
		limits = append(limits, limit)
	}
	return limits, nil
}

// limitOf reads marked rows, in order of length.
func limitOf(rows []Row) Limit {
	limit := Limit{Rows: rows}
	if ending := firstShortfalls(rows); len(ending) > 0 {
		worst := ending[0]
		limit.Victim = &worst.Victim
		limit.Direction = &worst.Direction
		limit.EndedAtM = &worst.LengthM
	}
	for _, row := range rows {
		beforeTheEnd := limit.EndedAtM == nil || row.LengthM < *limit.EndedAtM
		if row.Required != nil && beforeTheEnd {
			limit.LimitM = &row.LengthM
		}
		if row.isdnFails() && limit.ISDNFailsFromM == nil {
			limit.ISDNFailsFromM = &row.LengthM
		}
	}
	return limit
}

// firstShortfalls are those at the shortest length that has any, the worst
// first. Equal ones keep the table's order.
func firstShortfalls(rows []Row) []Row {
	var first []Row
	for _, row := range rows {
		if len(first) > 0 && row.LengthM > first[0].LengthM {
			break
		}
		if row.Short {
			first = append(first, row)
		}
	}
	slices.SortStableFunc(first, func(a, b Row) int { return cmp.Compare(shareMet(a), shareMet(b)) })
	return first
}

// shareMet is the share of its requirement that a row reaches: of the rate, or of the SNR as a ratio of powers.
func shareMet(row Row) float64 {
	share := row.Value / *row.Required
	if row.Victim == ratetable.ISDN {
		share = reference.FromDB(row.Value - *row.Required)
	}
	// Rates in proportion must tie, though the criteria were rounded to 9 digits.
	const tieWithin = 1e-6
	return math.Round(share/tieWithin) * tieWithin
}
