package verify

import (
	"slices"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/internal/files/text"
	"github.com/dslconform/dslconform/reference"
	"github.com/dslconform/dslconform/steps"
)

func isWhole(name string) bool {
	op, _ := protocol.Lookup(name)
	return op.Whole()
}

func isFailure(check steps.Check, excused map[string]bool) bool {
	return (check.Outcome == steps.Failed || check.Outcome == steps.Errored) && !excused[check.Want.ID]
}

func (p *Plan) failures(t *tally, excused map[string]bool, explained explanation) []Failure {
	var failures []Failure
	for _, id := range t.order {
		check := t.worst[id]
		if isFailure(check.Check, excused) {
			failures = append(failures, p.failure(check, explained))
		}
	}
	return failures
}

func (p *Plan) failure(check located, explained explanation) Failure {
	want, scenario := check.Want, check.scenario
	again := want.ID
	if earlier := explained.AskedAfter[want.ID]; earlier != "" {
		again = earlier + "," + want.ID
	}
	f := Failure{
		ID:       want.ID,
		Outcome:  string(check.Outcome),
		Op:       want.Op,
		Clause:   scenario.Clause,
		Scenario: scenario.Name,
		File:     scenario.File,
		Line:     scenario.Line,
		Reason:   want.Reason,
		In:       withCurvesByName(want.In),
		Wanted:   want.Out,
		Accept:   want.Accept,
		Got:      check.Got,
		Mistakes: explained.causes[want.ID],
		Message:  check.Message(),
		Rerun:    p.command("%s verify %s", slices.Concat([]string{"--id", again}, p.Arguments)...),

		ScenarioAtFault: isScenariosFault(check.Check),
		InOwnScenario:   p.Features != nil,
	}
	if check.Err != nil {
		f.NotAsked = wasNotAsked(check.Err)
		f.Error = check.Err.Error()
	} else if isWhole(want.Op) && p.Features == nil { // calc knows only the suite's questions
		f.Working = p.command("%s calc %s", "--vector", want.ID)
	}
	if note := explained.Notes[want.ID]; !note.IsZero() {
		f.Message = language.Layout("%s\n%s    %s", f.Message, language.Sprintf("note"), note)
	}
	return f
}

// command is a command line of dslconform. It is translated, since in Japanese it has --lang ja.
func (p *Plan) command(format language.Format, arguments ...string) language.Text {
	return language.Sprintf(format, text.Command(p.Self), text.Command(arguments...))
}

func withCurvesByName(in protocol.Values) protocol.Values {
	short := make(protocol.Values, len(in))
	for field, value := range in {
		if curve, isCurve := value.(reference.Curve); isCurve {
			value = curve.Name
		}
		short[field] = value
	}
	return short
}
