package calc

import (
	"context"
	"slices"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/diagnose"
	"github.com/dslconform/dslconform/internal/diagnose/lists"
	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/reference/linedata"
	"github.com/dslconform/dslconform/reference/ratetable"
)

// mostCellsDiagnosed keeps the diagnosis of a very long table as quick as a run's.
const mostCellsDiagnosed = 3000

// diagnose looks for the cause of the figures that differ.
func (t *Table) diagnose(c *Comparison) {
	c.Diagnosis = []diagnose.Finding{}
	compared := lists.Keep(t.Rows, func(row Row) bool { return row.Theirs != nil })
	if !slices.ContainsFunc(compared, func(row Row) bool { return row.ValueDiffers }) {
		return
	}
	if c.OtherCable = t.cableThatExplains(compared); c.OtherCable != "" {
		return
	}
	if len(compared) > mostCellsDiagnosed {
		c.Undecided = language.Sprintf("The table has too many cells for a diagnosis; choose fewer with --lengths or --victims.")
		c.Observations = t.observations()
		return
	}
	var cells []diagnose.Answer
	for _, row := range compared {
		cells = append(cells, t.answerOf(row))
	}
	result := diagnose.Table(context.Background(), cells, diagnose.TableSetup{Pilot: t.Pilot, RoundRates: t.RoundRates})
	c.Diagnosis = append(c.Diagnosis, result.Findings...)
	if len(result.Unexplained) > 0 && c.ReadingR9.IsZero() {
		c.Observations = t.observations()
		c.Undecided = language.Sprintf("A table of rates cannot decide the cause of these differences. " +
			"To find the clause, print one cell's steps with a row for each tone, and check that file with --working --compare.")
	}
}

// cableThatExplains names a built-in cable with which every figure agrees, if there is one.
func (t *Table) cableThatExplains(compared []Row) string {
	for _, name := range linedata.CableNames() {
		study := t.Study
		study.Cable, _, _ = linedata.Cable(name)
		if allAgree(study, compared) {
			return name
		}
	}
	return ""
}

func allAgree(study ratetable.Study, compared []Row) bool {
	return !slices.ContainsFunc(compared, func(row Row) bool {
		value, err := study.Value(row.Cell)
		return err != nil || !Agrees(study, row.Cell, value, *row.Theirs)
	})
}

func (t *Table) answerOf(row Row) diagnose.Answer {
	output := "rate_bps"
	if row.Victim == ratetable.ISDN {
		output = "snr_db"
	}
	q := Question(t.Study, row.Cell)
	q.ID = describe(row.Cell).String()
	return diagnose.Answer{
		Question: q,
		Got:      protocol.Values{output: row.Theirs.Value},
		Failed:   row.ValueDiffers,
		Below:    row.Theirs.Value - row.Theirs.Low,
		Above:    row.Theirs.High - row.Theirs.Value,
	}
}

func (c *Comparison) diagnosisLines() []language.Text {
	var said []language.Text
	if c.OtherCable != "" {
		said = append(said, language.Sprintf("Every figure agrees with the built-in cable %s. If the table was made for it, add --cable %[1]s.", c.OtherCable))
	}
	for _, finding := range c.Diagnosis {
		said = append(said, language.Layout("%s %s", finding.Heading(), finding.Statement()))
		for _, line := range finding.Lines() {
			said = append(said, indented(line))
		}
	}
	if len(c.Observations) > 0 {
		said = append(said, language.Sprintf("The figures show this much:"))
	}
	for _, line := range c.Observations {
		said = append(said, indented(line))
	}
	if !c.Undecided.IsZero() {
		said = append(said, c.Undecided)
	}
	return said
}
