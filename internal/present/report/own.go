package report

import (
	"fmt"
	"slices"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/internal/files/text"
	"github.com/dslconform/dslconform/internal/verify"
)

// Values writes a line for each question of a user's scenario: what the step
// asked, the reference's answer, and the subject's if that reads differently.
func Values(scenario verify.Scenario) []language.Text {
	var lines []language.Text
	for _, v := range scenario.Values {
		lines = append(lines, value(v))
	}
	return slices.Compact(lines) // several steps may check one answer
}

func value(v verify.Value) language.Text {
	op, _ := protocol.Lookup(v.Op)
	var outputs []language.Text
	for _, field := range op.Out {
		wanted, asked := v.Wanted[field.Name]
		if !asked {
			continue
		}
		output := language.Layout("%s = %s", field.Name, field.Format(wanted))
		got, answered := v.Got[field.Name]
		switch {
		case !answered:
			output = language.Sprintf("%s in the reference", output)
		case field.Format(got) != field.Format(wanted):
			output = language.Sprintf("%s in the reference; got %s", output, field.Format(got))
		}
		outputs = append(outputs, output)
	}
	return language.Layout("%s: %s", text.Line(v.When, 200), language.Commas(outputs))
}

// ScenarioNotes writes the notes on a user's scenario.
func ScenarioNotes(scenario verify.Scenario) []language.Text {
	return labelled("Note: %s", scenario.Notes)
}

// ownScenarios lists a user's scenarios, each with its values and its notes.
func (s *screen) ownScenarios(r *verify.Report) {
	if len(r.Scope.Features) == 0 {
		return
	}
	for _, scenario := range r.Scenarios {
		place := fmt.Sprintf("%s:%d: %s", scenario.File, scenario.Line, scenario.Name)
		s.printf("%s %s\n", s.paintMark(marks[scenario.Counts.Status()]), text.Line(place, 300))
		for _, line := range Values(scenario) {
			s.printf("       %s\n", line)
		}
		for _, note := range ScenarioNotes(scenario) {
			s.printf("       %s\n", s.paint(yellow, note.In(s.lang)))
		}
	}
	s.printf("\n")
}
