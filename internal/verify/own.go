package verify

import (
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/steps"
)

// Value is the answer that a Then step of a user's scenario checked, and the reference's.
type Value struct {
	ID       string          `json:"id"`
	Op       string          `json:"op"`
	Scenario string          `json:"scenario"`
	File     string          `json:"file"`
	Line     int             `json:"line"`
	When     string          `json:"when"`
	Wanted   protocol.Values `json:"wanted"`
	Got      protocol.Values `json:"got,omitempty"`
}

// valuesOf lists what each Then step of a user's scenario checked.
func valuesOf(scenario steps.Scenario) []Value {
	var values []Value
	for _, check := range scenario.Checks {
		if check.Reference == nil {
			continue
		}
		wanted := protocol.Values{}
		for field := range check.Want.Out {
			wanted[field] = check.Reference.Out[field]
		}
		values = append(values, Value{
			ID:       check.Want.ID,
			Op:       check.Want.Op,
			Scenario: scenario.Name,
			File:     scenario.File,
			Line:     scenario.Line,
			When:     check.When,
			Wanted:   wanted,
			Got:      check.Got,
		})
	}
	return values
}

// ScenarioNote names a line that has no effect on one of a user's scenarios, or not the one that it seems to have.
type ScenarioNote struct {
	Scenario string        `json:"scenario"`
	File     string        `json:"file"`
	Line     int           `json:"line"`
	Note     language.Text `json:"note"`
}

// addScenarioNotes lists the scenarios' notes, and says beside the verdict that there are some.
func (r *Report) addScenarioNotes() {
	noted := 0
	for _, scenario := range r.Scenarios {
		for _, note := range scenario.Notes {
			r.ScenarioNotes = append(r.ScenarioNotes, ScenarioNote{Scenario: scenario.Name, File: scenario.File, Line: scenario.Line, Note: note})
		}
		noted += min(len(scenario.Notes), 1)
	}
	if noted > 0 {
		r.Notes = append(r.Notes, language.Count(noted,
			"%d scenario has notes. Read them before you rely on its result.",
			"%d scenarios have notes. Read them before you rely on their results."))
	}
}

// isScenariosFault is true of an answer that the method accepts, and a user's scenario does not.
func isScenariosFault(check steps.Check) bool {
	return check.Outcome == steps.Failed && check.Reference != nil && check.Reference.Accepts(check.Got)
}

// heldToTheMethod is the evidence for a diagnosis. A user's figure may be mistaken, so the method's
// takes its place. A wrong answer that the user's figure let pass is left out, as it is no failure.
func (t *tally) heldToTheMethod() *tally {
	evidence := tallyOf()
	for _, id := range t.order {
		check := t.worst[id]
		if check.Reference != nil {
			right := check.Err == nil && check.Reference.Accepts(check.Got)
			if check.Outcome == steps.Passed && !right {
				continue
			}
			if right {
				check.Outcome = steps.Passed
			}
			check.Want = *check.Reference
		}
		evidence.add(check)
	}
	return evidence
}
