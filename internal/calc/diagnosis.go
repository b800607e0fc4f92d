package calc

import (
	"context"
	"slices"
	"strings"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/diagnose"
	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/reference/ratetable"
)

// mostCellsDiagnosed keeps the diagnosis of a very long table as quick as a run's.
const mostCellsDiagnosed = 3000

// diagnose looks for the cause of the figures that differ.
func (t *Table) diagnose(c *Comparison) {
	var cells []diagnose.Answer
	for _, row := range t.Rows {
		if row.Theirs != nil {
			cells = append(cells, t.answerOf(row))
		}
	}
	c.Diagnosis = []diagnose.Finding{}
	differing := len(slices.DeleteFunc(slices.Clone(cells), func(cell diagnose.Answer) bool { return !cell.Failed }))
	switch {
	case differing == 0:
		return
	case len(cells) > mostCellsDiagnosed:
		c.Undecided = "The table has too many cells for a diagnosis; choose fewer with --lengths or --victims."
		return
	}
	result := diagnose.Table(context.Background(), cells, diagnose.TableSetup{Pilot: t.Pilot, RoundRates: t.RoundRates})
	c.Diagnosis = append(c.Diagnosis, result.Findings...)
	if len(result.Unexplained) > 0 && c.ReadingR9 == "" {
		c.Undecided = "The table cannot decide the cause of some differences: " +
			"none that was tried gives every cell, on enough cells to rule out chance. " +
			"Check that the cable and the spectra are the same, " +
			"and compare more lengths, victims and digits, or one cell's --working."
	}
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

func (c *Comparison) diagnosisLines() []string {
	text := diagnose.Text(language.Language{}, c.Diagnosis, nil, func(heading string) string { return heading }) + c.Undecided
	return slices.DeleteFunc(strings.Split(text, "\n"), func(line string) bool { return line == "" })
}
