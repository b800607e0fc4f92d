package calc

import (
	"fmt"
	"math"

	"github.com/dslconform/dslconform/internal/calc/ratefile"
	"github.com/dslconform/dslconform/internal/files/text"
	"github.com/dslconform/dslconform/reference"
	"github.com/dslconform/dslconform/reference/ratetable"
)

// Criteria is the result of holding a table against required values.
type Criteria struct {
	Checked    int `json:"checked"`
	LeftOut    int `json:"left_out"` // rows that are blank, or outside the chosen cells
	Shortfalls int `json:"shortfalls"`
	// HoldsUpToM is nil if there is a shortfall at the shortest length.
	HoldsUpToM *float64 `json:"holds_up_to_m"`
}

// writtenError lets calc's own 9 digits serve as criteria.
const writtenError = 1e-8

func (t *Table) applyCriteria(required *ratefile.Table) (*Criteria, error) {
	c := &Criteria{}
	firstShortM := math.Inf(1)
	for i := range t.Rows {
		row := &t.Rows[i]
		figure, found := required.Figures[row.Cell]
		if !figure.HasValue && row.Victim == ratetable.ISDN {
			figure.Value, figure.HasValue = reference.ISDNRequiredSNRDB, true
		}
		if !found || !figure.HasValue {
			continue
		}
		c.Checked++
		row.Required, row.Short = &figure.Value, row.Value < figure.Value-writtenError*math.Abs(figure.Value)
		if row.Short {
			c.Shortfalls++
			firstShortM = min(firstShortM, row.LengthM)
		}
	}
	for i, row := range t.Rows {
		if row.Required != nil && row.LengthM < firstShortM {
			c.HoldsUpToM = &t.Rows[i].LengthM
		}
	}
	c.LeftOut = len(required.Figures) - c.Checked
	if c.Checked == 0 {
		return nil, nothingChecked(required)
	}
	return c, nil
}

func (c *Criteria) summary() []string {
	reach := "There is no length up to which everything holds."
	if c.HoldsUpToM != nil {
		reach = fmt.Sprintf("Everything holds up to %.9g km.", *c.HoldsUpToM/1000)
	}
	return []string{fmt.Sprintf("Criteria: %s (*) in %s%s.", text.Count(c.Shortfalls, "shortfall"), text.Count(c.Checked, "cell"), leftOut(c.LeftOut)), reach}
}
