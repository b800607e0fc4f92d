package featurefile

import (
	"slices"
	"strings"

	messages "github.com/cucumber/messages/go/v34"
)

func lineOf(location *messages.Location) int {
	return int(location.Line)
}

func (f *File) inspectFeature(feature *messages.Feature) {
	f.inspectTags(feature.Tags)
	f.inspectProse(feature.Location, feature.Description)
	var background []*messages.Step
	for _, child := range feature.Children {
		switch {
		case child.Background != nil:
			background = f.inspectBackground(child.Background)
		case child.Scenario != nil:
			f.inspectScenario(child.Scenario, background)
		case child.Rule != nil:
			f.inspectRule(child.Rule, background)
		}
	}
	if f.Steps == 0 && len(f.Faults) == 0 {
		f.fault(lineOf(feature.Location), "this file checks nothing: it has no scenario")
	}
}

func (f *File) inspectRule(rule *messages.Rule, background []*messages.Step) {
	f.inspectTags(rule.Tags)
	f.inspectProse(rule.Location, rule.Description)
	hasScenario := false
	for _, child := range rule.Children {
		if child.Background != nil {
			background = slices.Concat(background, f.inspectBackground(child.Background))
		} else {
			f.inspectScenario(child.Scenario, background)
			hasScenario = true
		}
	}
	if !hasScenario {
		f.fault(lineOf(rule.Location), "this rule checks nothing: it has no scenario")
	}
}

func (f *File) inspectBackground(background *messages.Background) []*messages.Step {
	f.inspectProse(background.Location, background.Description)
	f.inspectSteps(background.Steps)
	return background.Steps
}

func (f *File) inspectScenario(scenario *messages.Scenario, background []*messages.Step) {
	f.inspectTags(scenario.Tags)
	f.inspectProse(scenario.Location, scenario.Description)
	f.inspectSteps(scenario.Steps)
	if len(scenario.Steps) == 0 {
		f.fault(lineOf(scenario.Location), "this scenario checks nothing: it has no steps")
	}
	runs := 0
	if len(scenario.Examples) == 0 {
		runs = 1
	}
	for _, examples := range scenario.Examples {
		f.inspectExamples(examples, scenario)
		runs += len(examples.TableBody)
	}
	f.Steps += runs * (len(background) + len(scenario.Steps))
	for _, step := range slices.Concat(background, scenario.Steps) {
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
		f.StepLines[step.Id] = lineOf(step.Location)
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

func (f *File) inspectExamples(examples *messages.Examples, scenario *messages.Scenario) {
	f.inspectTags(examples.Tags)
	f.inspectProse(examples.Location, examples.Description)
	if len(examples.TableBody) == 0 {
		f.fault(lineOf(examples.Location), "these examples check nothing: they need a header row, and rows under it")
		return
	}
	header := examples.TableHeader
	if len(header.Cells) > maxColumns {
		f.fault(lineOf(header.Location), "this table has more than the limit of %d columns", maxColumns)
		f.Text = ""
		return
	}
	outline := scenario.Name
	for _, step := range scenario.Steps {
		outline += "\n" + step.Text
	}
	uses := make([]int, len(header.Cells))
	for i, cell := range header.Cells {
		uses[i] = strings.Count(outline, "<"+cell.Value+">")
		isRepeated := slices.ContainsFunc(header.Cells[:i], func(c *messages.TableCell) bool { return c.Value == cell.Value })
		if isRepeated && uses[i] > 0 {
			f.fault(lineOf(header.Location), "two columns are named %s, and only the first would be used", Quote(cell.Value))
		}
	}
	for _, row := range examples.TableBody {
		f.inspectRow(row, uses)
	}
	if !hasPlaceholder(scenario.Steps) {
		f.fault(lineOf(header.Location), "no step uses these examples, so they would be ignored; "+
			"write a column's name in a step, between < and >")
	}
}

func hasPlaceholder(steps []*messages.Step) bool {
	return slices.ContainsFunc(steps, func(step *messages.Step) bool { return strings.Contains(step.Text, "<") })
}

// inspectRow is told how many times the outline uses each column.
func (f *File) inspectRow(row *messages.TableRow, uses []int) {
	// Gherkin drops what follows a row's last bar.
	line := strings.TrimSpace(f.lines[lineOf(row.Location)-1])
	if rest := strings.TrimSpace(line[strings.LastIndex(line, "|")+1:]); rest != "" && !strings.HasPrefix(rest, "#") {
		f.fault(lineOf(row.Location), "%s is outside the table; end the row with |", Quote(rest))
	}
	for i, cell := range row.Cells {
		f.StepBytes += uses[i] * len(cell.Value)
		// Gherkin would fill in a placeholder that a cell brings, which can grow without bound.
		if uses[i] > 0 && strings.Contains(cell.Value, "<") && strings.Contains(cell.Value, ">") {
			f.fault(lineOf(row.Location), "the cell %s holds a placeholder; write its value", Quote(cell.Value))
			f.Text = ""
		}
	}
}
