package calc

import (
	"errors"
	"fmt"
	"math"

	"github.com/dslconform/dslconform/internal/calc/ratefile"
	"github.com/dslconform/dslconform/reference"
	"github.com/dslconform/dslconform/reference/ratetable"
)

// Criteria is the result of holding the chosen placement against required values.
type Criteria struct {
	Checked    int `json:"checked"`
	LeftOut    int `json:"left_out"` // the files' cells that are blank, or outside the chosen cells
	Shortfalls int `json:"shortfalls"`
	// HoldsUpToM is nil if there is a shortfall at the shortest length.
	HoldsUpToM *float64 `json:"holds_up_to_m"`

	Files       []string `json:"files,omitempty"`
	DerivedFrom []string `json:"derived_from,omitempty"` // the systems of --no-worse-than

	notChosen int // the part of LeftOut that is not blank
}

// writtenError lets calc's own 9 digits serve as criteria.
const writtenError = 1e-8

// requirement is what a cell must reach, in dB for ISDN and in bit/s for the others.
type requirement struct {
	value float64
	least float64 // the lowest value that meets it
}

func atLeast(value float64) requirement {
	return requirement{value: value, least: value - writtenError*math.Abs(value)}
}

var isdnRequirement = requirement{value: reference.ISDNRequiredSNRDB, least: reference.ISDNRequiredSNRDB}

// requirements are all the criteria together.
type requirements map[ratetable.Cell]requirement

// add keeps the stricter requirement, so that every source is met.
func (all requirements) add(cell ratetable.Cell, required requirement) {
	if earlier, found := all[cell]; found {
		required = requirement{value: max(earlier.value, required.value), least: max(earlier.least, required.least)}
	}
	all[cell] = required
}

// mark gives each row its requirement, and says whether it falls short.
func (all requirements) mark(rows []Row) {
	for i, row := range rows {
		if required, found := all[row.Cell]; found {
			rows[i].Required = &required.value
			rows[i].Short = row.Value < required.least
		}
	}
}

// requirementOf reads a file's cell. A blank rate asks for nothing.
func (f rateFile) requirementOf(cell ratetable.Cell) (required requirement, found bool) {
	figure, found := f.Figures[cell]
	switch {
	case !found:
		return requirement{}, false
	case !figure.HasValue:
		return isdnRequirement, cell.Victim == ratetable.ISDN
	case f.isPrintout:
		return printedRequirement(cell, figure), true
	}
	return atLeast(figure.Value), true
}

// printedRequirement undoes the rounding of calc's own printout, which would
// otherwise ask for more than the run that made it gave.
func printedRequirement(cell ratetable.Cell, figure ratefile.Figure) requirement {
	const printedDB, printedBPS = 0.01, 100
	lastDigit := float64(printedBPS)
	if cell.Victim == ratetable.ISDN {
		lastDigit = printedDB
	}
	least := atLeast(figure.Value - min(figure.LastDigit, lastDigit)/2).least
	if figure.Compatible != nil && *figure.Compatible {
		least = max(least, reference.ISDNRequiredSNRDB)
	}
	return requirement{value: figure.Value, least: least}
}

// applyCriteria holds every placement against the files and the systems together.
func (t *Table) applyCriteria(files []rateFile, systems []system) error {
	required, err := t.deriveFrom(systems, t.grid.cells())
	if err != nil {
		return err
	}
	c := &Criteria{}
	for _, s := range systems {
		c.DerivedFrom = append(c.DerivedFrom, s.Name)
	}
	for _, file := range files {
		c.Files = append(c.Files, file.Name)
		if err := t.require(required, file); err != nil {
			return err
		}
	}
	if len(required) == 0 {
		return errors.New("the systems of --no-worse-than leave ISDN under " + isdnLimit +
			" at every chosen length, so nothing was checked")
	}

	required.mark(t.Rows)
	c.Checked = len(required)
	c.LeftOut, c.notChosen = countLeftOut(files, required)
	for _, row := range t.Rows {
		if row.Short {
			c.Shortfalls++
		}
	}
	if t.Limits, err = t.limits(required); err != nil {
		return err
	}
	c.HoldsUpToM = t.ChosenLimit().LimitM
	t.Criteria = c
	if len(files) > 0 {
		return nil
	}
	for i := range t.Limits {
		if err := t.narrow(&t.Limits[i], systems); err != nil {
			return err
		}
	}
	return nil
}

var isdnLimit = fmt.Sprintf("%v dB", reference.ISDNRequiredSNRDB)

// require adds what a file asks of the table's cells.
func (t *Table) require(all requirements, file rateFile) error {
	used := false
	for _, row := range t.Rows {
		if required, found := file.requirementOf(row.Cell); found {
			all.add(row.Cell, required)
			used = true
		}
	}
	if !used {
		return nothingChecked(file.Table)
	}
	return nil
}

// countLeftOut counts the files' cells that were not checked, and those of them that ask for something.
func countLeftOut(files []rateFile, checked requirements) (leftOut, notChosen int) {
	asks := map[ratetable.Cell]bool{}
	for _, file := range files {
		for cell := range file.Figures {
			if _, isChecked := checked[cell]; !isChecked {
				_, found := file.requirementOf(cell)
				asks[cell] = asks[cell] || found
			}
		}
	}
	for _, asksForSomething := range asks {
		if asksForSomething {
			notChosen++
		}
	}
	return len(asks), notChosen
}
