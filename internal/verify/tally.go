package verify

import "github.com/dslconform/dslconform/steps"

// tally counts questions. One that several steps check counts once, by its worst check.
type tally struct {
	order []string // of the ids
	worst map[string]located
}

// located is a check, with the scenario that made it.
type located struct {
	steps.Check
	scenario *steps.Scenario
}

func tallyOf(scenarios ...steps.Scenario) *tally {
	t := &tally{worst: map[string]located{}}
	for i := range scenarios {
		for _, check := range scenarios[i].Checks {
			t.add(located{Check: check, scenario: &scenarios[i]})
		}
	}
	return t
}

func (t *tally) add(check located) {
	id := check.Want.ID
	earlier, seen := t.worst[id]
	if !seen {
		t.order = append(t.order, id)
	}
	if !seen || earlier.Outcome == steps.Passed {
		t.worst[id] = check
	}
}

func (t *tally) counts(excused map[string]bool) Counts {
	var counts Counts
	for id, check := range t.worst {
		counts.count(check.Outcome, excused[id])
	}
	return counts
}

func (c *Counts) count(outcome steps.Outcome, excused bool) {
	switch {
	case outcome == steps.Passed:
		c.Passed++
	case excused:
		c.Excused++
	case outcome == steps.Failed:
		c.Failed++
	case outcome == steps.Unsupported:
		c.Unsupported++
	default:
		c.Errors++
	}
}

// Add adds other's counts to c.
func (c *Counts) Add(other Counts) {
	c.Passed += other.Passed
	c.Failed += other.Failed
	c.Unsupported += other.Unsupported
	c.Errors += other.Errors
	c.Excused += other.Excused
}

// Total is the number of questions.
func (c Counts) Total() int {
	return c.Passed + c.Failed + c.Unsupported + c.Errors + c.Excused
}
