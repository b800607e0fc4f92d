package featurefile

import (
	"slices"
	"strings"

	messages "github.com/cucumber/messages/go/v34"

	"github.com/dslconform/dslconform/steps/internal/phrase"
)

func (f *File) inspectExamples(examples *messages.Examples, title string, outline Scenario) {
	f.inspectTags(examples.Tags)
	outline = outline.withRemarks(f.inspectProse(examples.Location, examples.Description))
	if len(examples.TableBody) == 0 {
		f.fault(lineOf(examples.Location), "these examples check nothing: they need a header row, and rows under it")
		return
	}
	header := examples.TableHeader
	outline.HeaderLine = lineOf(header.Location)
	if len(header.Cells) > maxColumns {
		f.fault(outline.HeaderLine, "this table has more than the limit of %d columns", maxColumns)
		f.Text = ""
		return
	}
	var steps strings.Builder
	for _, step := range outline.steps {
		steps.WriteString(step.Text + "\n")
	}
	uses := make([]int, len(header.Cells))
	for i, cell := range header.Cells {
		cell.Value = phrase.FoldAll(cell.Value) // as its placeholders are
		inSteps := strings.Count(steps.String(), "<"+cell.Value+">")
		uses[i] = inSteps + strings.Count(title, "<"+cell.Value+">")
		isRepeated := slices.ContainsFunc(header.Cells[:i], func(c *messages.TableCell) bool { return c.Value == cell.Value })
		hasValues := slices.ContainsFunc(examples.TableBody, func(row *messages.TableRow) bool { return row.Cells[i].Value != "" })
		switch {
		case isRepeated && uses[i] > 0:
			f.unread(outline.HeaderLine, "two columns are named %s, and only the first would be used", Quote(cell.Value))
		case inSteps == 0 && hasValues && !forReaders.MatchString(cell.Value):
			outline.UnusedColumns = append(outline.UnusedColumns, cell.Value)
		}
	}
	for _, row := range examples.TableBody {
		f.inspectRow(row, uses)
		f.Scenarios[lineOf(row.Location)] = outline
	}
	if !strings.Contains(steps.String(), "<") {
		f.unread(outline.HeaderLine, "no step uses these examples, so they would be ignored; "+
			"write a column's name in a step, between < and >")
	}
}

// inspectRow is told how many times the outline uses each column.
func (f *File) inspectRow(row *messages.TableRow, uses []int) {
	// Gherkin drops what follows a row's last bar.
	line := phrase.FoldAll(f.lines[lineOf(row.Location)-1])
	if rest := strings.TrimSpace(line[strings.LastIndex(line, "|")+1:]); rest != "" && !strings.HasPrefix(rest, "#") {
		f.unread(lineOf(row.Location), "%s is outside the table; end the row with |", Quote(rest))
	}
	for i, cell := range row.Cells {
		f.keepValues(cell.Value)
		f.StepBytes += uses[i] * len(cell.Value)
		// Gherkin would fill in a placeholder that a cell brings, which can grow without bound.
		if uses[i] > 0 && strings.Contains(cell.Value, "<") && strings.Contains(cell.Value, ">") {
			f.fault(lineOf(row.Location), "the cell %s holds a placeholder; write its value", Quote(cell.Value))
			f.Text = ""
		}
	}
}
