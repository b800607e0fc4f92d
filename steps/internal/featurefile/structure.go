package featurefile

import (
	"slices"

	messages "github.com/cucumber/messages/go/v34"
)

func lineOf(location *messages.Location) int {
	return int(location.Line)
}

// Each inspection is given what the headings above it have said, as a Scenario that is not complete yet.
func (f *File) inspectFeature(feature *messages.Feature) {
	f.inspectTags(feature.Tags)
	above := f.inspectSharedProse(Scenario{}, feature.Location, feature.Description)
	for _, child := range feature.Children {
		switch {
		case child.Background != nil:
			above = f.inspectBackground(child.Background, above)
		case child.Scenario != nil:
			f.inspectScenario(child.Scenario, above)
		case child.Rule != nil:
			f.inspectRule(child.Rule, above)
		}
	}
	if f.Steps == 0 && len(f.Faults) == 0 {
		f.fault(lineOf(feature.Location), "this file checks nothing: it has no scenario")
	}
}

func (f *File) inspectSharedProse(above Scenario, heading *messages.Location, description string) Scenario {
	remarks := f.inspectProse(heading, description)
	for i := range remarks {
		remarks[i].IsShared = true
	}
	return above.withRemarks(remarks)
}

func (s Scenario) withRemarks(remarks []Remark) Scenario {
	s.Remarks = append(slices.Clip(s.Remarks), remarks...)
	return s
}

func (f *File) inspectRule(rule *messages.Rule, above Scenario) {
	f.inspectTags(rule.Tags)
	above = f.inspectSharedProse(above, rule.Location, rule.Description)
	hasScenario := false
	for _, child := range rule.Children {
		if child.Background != nil {
			above = f.inspectBackground(child.Background, above)
		} else {
			f.inspectScenario(child.Scenario, above)
			hasScenario = true
		}
	}
	if !hasScenario {
		f.fault(lineOf(rule.Location), "this rule checks nothing: it has no scenario")
	}
}

func (f *File) inspectBackground(background *messages.Background, above Scenario) Scenario {
	above = f.inspectSharedProse(above, background.Location, background.Description)
	f.inspectSteps(background.Steps)
	above.background = slices.Concat(above.background, background.Steps)
	return above
}

func (f *File) inspectScenario(scenario *messages.Scenario, above Scenario) {
	f.inspectTags(scenario.Tags)
	inspected := above.withRemarks(f.inspectProse(scenario.Location, scenario.Description))
	inspected.steps = scenario.Steps
	f.inspectSteps(scenario.Steps)
	if len(scenario.Steps) == 0 {
		f.fault(lineOf(scenario.Location), "this scenario checks nothing: it has no steps")
	}
	runs := 0
	if len(scenario.Examples) == 0 {
		runs = 1
		f.Scenarios[lineOf(scenario.Location)] = inspected
	}
	for _, examples := range scenario.Examples {
		f.inspectExamples(examples, scenario.Name, inspected)
		runs += len(examples.TableBody)
	}
	f.Steps += runs * (len(above.background) + len(scenario.Steps))
	for _, step := range slices.Concat(above.background, scenario.Steps) {
		f.StepBytes += runs * len(step.Text)
	}
}

// inspectTags has a limit because Gherkin copies the tags for every scenario under them.
func (f *File) inspectTags(tags []*messages.Tag) {
	if len(tags) > maxTags {
		f.fault(lineOf(tags[0].Location), "there are more than the limit of %d tags here", maxTags)
		f.Text = ""
	}
	for _, tag := range tags {
		f.Tags = append(f.Tags, Tag{Name: tag.Name, Line: lineOf(tag.Location)})
	}
}

func (f *File) inspectSteps(steps []*messages.Step) {
	for _, step := range steps {
		f.keepValues(step.Text)
		if step.DataTable != nil {
			f.fault(lineOf(step.DataTable.Location), `no step takes a table; is the line "%s:" missing above it?`,
				usual(f.dialect.ExamplesKeywords()))
			f.Text = ""
		}
		if step.DocString != nil {
			f.fault(lineOf(step.DocString.Location), "no step takes a block of text; begin each line of a comment with #")
			f.Text = ""
		}
	}
}
