package verify

import (
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/steps"
)

// Value is the result of a step that gave no figure, and asked for the reference's.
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

func valuesOf(scenario steps.Scenario) []Value {
	var values []Value
	for _, check := range scenario.Checks {
		if check.FromReference {
			values = append(values, Value{
				ID:       check.Want.ID,
				Op:       check.Want.Op,
				Scenario: scenario.Name,
				File:     scenario.File,
				Line:     scenario.Line,
				When:     check.When,
				Wanted:   check.Want.Out,
				Got:      check.Got,
			})
		}
	}
	return values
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
