package sheet

import (
	"bytes"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/xuri/excelize/v2"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/internal/present/outline"
)

func guideIn(code string) Guide {
	guide := Guide{Language: must(language.Find(code)), Clauses: map[string]Clause{}}
	for _, clause := range outline.Clauses() {
		text := must(clause.Text(guide.Language))
		guide.Clauses[clause.Number] = Clause{Title: text.Title, Formulas: text.Formulas}
	}
	return guide
}

func TestEverySheetAndColumnIsExplained(t *testing.T) {
	clauses := guideIn(language.English).Clauses
	for _, op := range protocol.Operations() {
		shown := strings.Fields(tasks[op.Name].clauses)
		if !slices.Contains(shown, op.Clause) || slices.ContainsFunc(shown, func(n string) bool { return clauses[n].Title == "" }) {
			t.Errorf("%s, of clause %s, shows the clauses %q", op.Name, op.Clause, shown)
		}
		for _, field := range slices.Concat(op.In, op.Out) {
			if meanings[field.Name] == "" {
				t.Errorf("%s has no meaning", field.Name)
			}
		}
	}
}

func TestAWorkbookHasTheSameTablesInEachLanguageAndReadsBack(t *testing.T) {
	t.Parallel()
	var asked []protocol.Question
	for _, op := range protocol.Operations() {
		asked = append(asked, questions()[slices.IndexFunc(questions(), func(q protocol.Question) bool { return q.Op == op.Name })])
	}
	for code, gapClause := range map[string]string{
		language.English:  "[Clause 1.4] Effective SNR gap\nΓ = 9.75 − C + M\n",
		language.Japanese: "【1.4 項】実効 SNR ギャップ\nΓ = 9.75 − C + M\n",
	} {
		data := must(workbookOf(asked, guideIn(code)))
		book := must(excelize.OpenReader(bytes.NewReader(data)))
		if got := must(book.GetCellValue(protocol.OpSNRGap, "G1")); !strings.HasPrefix(got, gapClause) {
			t.Errorf("%s: the sheet snr_gap shows %q", code, got)
		}
		for _, op := range protocol.Operations() {
			rows := must(book.GetRows(op.Name))
			header := strings.Split(strings.TrimSpace(string(csvOf(grid([]protocol.Operation{op}, nil)))), ",")
			if diff := cmp.Diff(header, rows[0][:len(header)]); diff != "" || len(rows) != 2 {
				t.Errorf("%s, %s has %d rows\n%s", code, op.Name, len(rows), diff)
			}
		}
		answers := must(Parse("a.xlsx", data, asked))
		if len(answers.entries) != len(asked) || len(answers.Problems)+len(answers.Notes)+len(answers.attempted) > 0 {
			t.Errorf("%s: %d questions, %v, %v, %v", code, len(answers.entries), answers.Problems, answers.Notes, answers.attempted)
		}
	}
}
