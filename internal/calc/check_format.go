package calc

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/internal/calc/working"
	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/internal/files/text"
	"github.com/dslconform/dslconform/reference/ratetable"
)

// Text writes a line for each column, and ends with the results.
func (w *WorkingCheck) Text(lang language.Language) string {
	var parts []string
	add := func(texts []language.Text) {
		if len(texts) > 0 {
			parts = append(parts, lines(lang.All(texts)))
		}
	}
	heading := w.Heading
	for _, party := range w.Parties {
		add(slices.Concat(heading, party.Heading))
		heading = nil
		var rows [][]string
		for _, column := range party.Columns {
			rows = append(rows, []string{Mark(column), column.Letter, column.Quantity.In(lang)})
		}
		var columns []string
		for i, cells := range text.Aligned(rows) {
			column := party.Columns[i]
			columns = append(columns, fmt.Sprintf("%-4s  %s  %s  %s  %s",
				cells[0], cells[1], cells[2], lang.Sayf("clause %s", column.Clause), Outcome(column).In(lang)))
		}
		parts = append(parts, lines(columns))
		add(party.Explanation())
		add(party.Unchecked())
	}
	add(w.Notes())
	add(w.Disagreements())
	add(w.Conclusion())
	return strings.Join(parts, "\n")
}

// Mark is a column's ok or FAIL.
func Mark(column working.Column) string {
	if column.Differing > 0 {
		return "FAIL"
	}
	return "ok"
}

// Outcome counts a column's rows, and says how they differ.
func Outcome(column working.Column) language.Text {
	outcome := language.Count(column.Rows, "%d row", "%d rows")
	if column.Differing > 0 {
		outcome = language.Sprintf("%d of %d rows", column.Differing, column.Rows)
	}
	if len(column.Given) > 0 {
		outcome = language.Sprintf("%s, given your %s", outcome, language.List(column.Given))
	}
	return language.Join([]language.Text{outcome, column.Difference}, ": ")
}

// Explanation gives what is known of the cause of each column that differs.
func (p CheckedWorking) Explanation() []language.Text {
	var said []language.Text
	for _, column := range p.Columns {
		var about []language.Text
		if len(column.Spans) > 0 {
			about = append(about, language.Sprintf("The file has no column for %s, so the mistake may be there.", language.List(column.Spans)))
		}
		format := language.Format("Its figures are consistent with this cause, in clause %s: %s")
		for _, cause := range column.Diagnosis {
			about = append(about, language.Sprintf(format, cause.Clause, cause.Advice))
			format = "Or with this one, in clause %s: %s"
		}
		if column.IsConstantFactor {
			about = append(about, language.Sprintf("At one length, several causes give the same factor: a unit, a constant, a loss or the length itself."))
		}
		if len(about) > 0 {
			said = append(said, language.Sprintf("Column %s, %s:", column.Letter, column.Quantity))
		}
		for _, line := range about {
			said = append(said, indented(line))
		}
	}
	return append(said, p.Advice...)
}

// Unchecked lists what the file's columns could not show.
func (p CheckedWorking) Unchecked() []language.Text {
	said := []language.Text{language.Sprintf("Not checked:")}
	for _, item := range p.NotChecked {
		said = append(said, indented(item))
	}
	return said
}

// Disagreements say where two parties' workings differ from each other.
func (w *WorkingCheck) Disagreements() []language.Text {
	if len(w.Parties) < 2 {
		return nil
	}
	said := []language.Text{language.Sprintf("The two files differ from each other in:")}
	for _, pair := range w.Between {
		if pair.Differing > 0 {
			said = append(said, indented(language.Sprintf("%s (columns %s and %s): %d of %d rows",
				pair.Quantity, pair.Letters[0], pair.Letters[1], pair.Differing, pair.Rows)))
		}
	}
	if len(said) == 1 {
		return []language.Text{language.Sprintf("The two files do not differ from each other. Columns that both have: %d.", len(w.Between))}
	}
	return said
}

// Conclusion sums up each file, and ends with its rate or SNR beside the method's.
func (w *WorkingCheck) Conclusion() []language.Text {
	var said []language.Text
	for _, party := range w.Parties {
		summary := language.Sprintf("differs from the method in %d of the %d columns that were checked.", party.Differing(), len(party.Columns))
		if party.Agrees() {
			summary = language.Sprintf("agrees with the method in every column that was checked. " +
				"That covers one length, one victim and one direction, and is not conformance.")
		}
		said = append(said, language.Layout("%s: %s", text.Line(party.Name, longestName), summary), w.resultLine(party.Result))
	}
	return said
}

func (w *WorkingCheck) resultLine(r working.Result) language.Text {
	subject := language.Sprintf("Rate")
	switch {
	case w.Cell.Victim == ratetable.ISDN:
		subject = language.Verbatim("SNR")
	case r.OnlyBitmap != "":
		subject = language.Sprintf("Rate from this bitmap alone")
	}
	format := language.Format("%s: the file's last column gives %s, and the method gives %s.")
	if r.LacksRows {
		format = "%s: the file's last column gives %s, and the method gives %s on the same rows."
	}
	return language.Sprintf(format, subject, w.amount(r.Theirs), w.amount(r.Methods))
}

func isFinite(value float64) bool { return !math.IsNaN(value) && !math.IsInf(value, 0) }

func (w *WorkingCheck) amount(value float64) language.Text {
	if !isFinite(value) {
		return language.Sprintf("no number")
	}
	written, _ := amounts(w.Cell.Victim, value, value)
	return language.Verbatim(written)
}

// Remarks are all the words but the lines for the columns.
func (w *WorkingCheck) Remarks() []language.Text {
	var said []language.Text
	for _, party := range w.Parties {
		said = slices.Concat(said, party.Heading[:1], party.Explanation(), party.Unchecked())
	}
	return slices.Concat(said, w.Notes(), w.Disagreements(), w.Conclusion())
}

// CSV writes a row for each column that was judged. It leaves out the headers, which are the user's text.
func (w *WorkingCheck) CSV() string {
	var records []record
	for i, party := range w.Parties {
		for _, column := range party.Columns {
			records = append(records, record{
				"party": float64(i + 1), "column": column.Letter, "quantity": column.Quantity.String(),
				"clause": strings.ReplaceAll(column.Clause, ",", ""), "rows": float64(column.Rows), "differing": float64(column.Differing),
			})
		}
	}
	return csvOf([]string{"party", "column", "quantity", "clause", "rows", "differing"}, records)
}

// JSON writes the check for programs.
func (w *WorkingCheck) JSON() ([]byte, error) {
	setup := w.Setup
	var comparisons []record
	for _, party := range w.Parties {
		setup.Heading = slices.Concat(setup.Heading, party.Heading)
		comparison := record{
			"file": party.Name, "columns": party.Columns, "not_checked": party.NotChecked,
			"checked": len(party.Columns), "differences": party.Differing(),
		}
		for field, value := range map[string]float64{"theirs": party.Result.Theirs, "method": party.Result.Methods} {
			comparison[field] = nil
			if isFinite(value) {
				comparison[field] = golden.Round(value)
			}
		}
		comparisons = append(comparisons, comparison)
	}
	document := setup.document([]record{}, w.Remarks())
	if len(comparisons) == 1 {
		document["comparison"] = comparisons[0]
	} else {
		document["comparisons"], document["between"] = comparisons, w.Between
	}
	return jsonOf(document)
}
