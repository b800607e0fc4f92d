package report

import (
	"fmt"
	"strings"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/files/text"
	"github.com/dslconform/dslconform/internal/verify"
)

// Value writes what a step asked, the reference's answer, and the subject's if that reads differently.
func Value(v verify.Value) string {
	op, _ := protocol.Lookup(v.Op)
	var outputs []string
	for _, field := range op.Out {
		wanted, asked := v.Wanted[field.Name]
		if !asked {
			continue
		}
		output := field.Name + " = " + field.Format(wanted)
		got, answered := v.Got[field.Name]
		switch {
		case !answered:
			output += " in the reference"
		case field.Format(got) != field.Format(wanted):
			output += " in the reference; got " + field.Format(got)
		}
		outputs = append(outputs, output)
	}
	return text.Line(v.When, 200) + ": " + strings.Join(outputs, ", ")
}

func values(scenario verify.Scenario) []string {
	var lines []string
	for _, v := range scenario.Values {
		lines = append(lines, Value(v))
	}
	return lines
}

// ownScenarios lists a user's scenarios, each with the values that it asked for.
func (s *screen) ownScenarios(r *verify.Report) {
	if len(r.Scope.Features) == 0 {
		return
	}
	for _, scenario := range r.Scenarios {
		place := fmt.Sprintf("%s:%d: %s", scenario.File, scenario.Line, scenario.Name)
		s.printf("%s %s\n", s.paintMark(marks[scenario.Counts.Status()]), text.Line(place, 300))
		for _, line := range values(scenario) {
			s.printf("       %s\n", line)
		}
	}
	s.printf("\n")
}
