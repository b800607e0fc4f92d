package calc

import (
	"fmt"
	"math"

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

func (t *Table) applyCriteria(required *figures) (*Criteria, error) {
	c := &Criteria{}
	firstShortM := math.Inf(1)
	for i := range t.Rows {
		row := &t.Rows[i]
		figure, found := required.byCell[row.Cell]
		if math.IsNaN(figure.value) && row.Victim == ratetable.ISDN {
			figure.value = reference.ISDNRequiredSNRDB
		}
		if !found || math.IsNaN(figure.value) {
			continue
		}
		c.Checked++
		row.Required, row.Short = &figure.value, row.Value < figure.value-writtenError*math.Abs(figure.value)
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
	c.LeftOut = len(required.byCell) - c.Checked
	return c, required.anyUsed(c.Checked)
}

func (f *figures) anyUsed(count int) error {
	if count == 0 {
		return fmt.Errorf("%s has no figure for any of the chosen lengths and victims, so nothing was checked", f.path)
	}
	return nil
}

func (c *Criteria) summary() []string {
	reach := "There is no length up to which everything holds."
	if c.HoldsUpToM != nil {
		reach = fmt.Sprintf("Everything holds up to %.9g km.", *c.HoldsUpToM/1000)
	}
	return []string{fmt.Sprintf("Criteria: %s (*) in %s%s.", text.Count(c.Shortfalls, "shortfall"), text.Count(c.Checked, "cell"), leftOut(c.LeftOut)), reach}
}

func leftOut(count int) string {
	if count == 0 {
		return ""
	}
	return fmt.Sprintf("; left out, as blank or not chosen: %d", count)
}
