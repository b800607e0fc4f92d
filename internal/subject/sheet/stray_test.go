package sheet

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/files/table/tabletest"
)

func TestNoAnswerIsPassedOverOrTakenInAnotherUnit(t *testing.T) {
	q := protocol.Question{ID: "annex_a_rate/a", Op: protocol.OpAnnexARate, In: protocol.Values{"bits": 2.0}}
	other := protocol.Question{ID: "snr_gap/a", Op: protocol.OpSNRGap}
	const gap = "id,answer: gap_db\nsnr_gap/a,10.75\n"
	const right, unsupported = "map[rate_bps:8000] <nil>", "map[] unsupported"
	beside := func(rows string) string {
		return tabletest.Workbook(
			tabletest.Sheet{Name: "a", Rows: tabletest.Rows(gap)},
			tabletest.Sheet{Name: "b", Rows: tabletest.Rows(rows)})
	}
	for name, c := range map[string]struct{ contents, want string }{
		"a formula with a note beside it": {beside("id,answer: rate_bps,note\nannex_a_rate/a,=1+1,済"), "its formula has no value"},
		"a mistyped field":                {beside("id,answer: rate_bsp\nannex_a_rate/a,8000"), `its header is "answer: rate_bsp"`},
		"a mistyped prefix":               {beside("id,anwser: rate_bps\nannex_a_rate/a,8000"), `sheet "b", cell B2`},
		"no prefix":                       {beside("id,bits,rate_bps\nannex_a_rate/a,2,8000"), `its header is "rate_bps"`},
		"a mistyped id header":            {beside("ident,answer: rate_bps\nannex_a_rate/a,8000"), `has no column "id"`},
		"one mistyped among others":       {"id,answer: gap_db,answr: rate\nannex_a_rate/a,,8000", "(cell C2)"},
		"another operation's column":      {"id,answer: gap_db,answer: rate_bps\nannex_a_rate/a,8000,", `its header is "answer: gap_db"`},
		"the only header, mistyped":       {"id,answer: rate\nannex_a_rate/a,8000", "(cell B2)"},
		"above the header":                {"annex_a_rate/a,8000\nid,answer: rate_bps", "stands above the header"},
		"a mistyped id":                   {gap + "annex-a-rate/a,8000", `unknown id "annex-a-rate/a"`},
		"an unquoted comma":               {"id,answer: rate_bps\nannex_a_rate/a,8,000", "8,000 may be one number"},
		"a working column": {
			"id,mine,answer: rate_bps\nannex_a_rate/a,4,8000",
			right + ` [] [a: not used: the number in B2 (under "mine").]`,
		},
		"a draft beside the answer": {"id,answer: old,answer: rate_bps\nannex_a_rate/a,4,8000", right},
		"working, and no answer":    {"id,mine,answer: rate_bps\nannex_a_rate/a,4,", unsupported},
		"a sheet of workings": {tabletest.Workbook(
			tabletest.Sheet{Name: "a", Rows: tabletest.Rows("id,answer: rate_bps\nannex_a_rate/a,")},
			tabletest.Sheet{Name: "b", Rows: tabletest.Rows("id,rate_bps\nannex_a_rate/a,4")}), unsupported},
		"inputs alone":            {beside("id,bits\nannex_a_rate/a,2"), unsupported},
		"side by side":            {"id,answer: gap_db,,id,answer: rate_bps\nsnr_gap/a,1,,annex_a_rate/a,8000", right + " [] []"},
		"merged":                  {tabletest.Book("id,answer: rate_bps,<,note\nannex_a_rate/a,8000,<,one\n^,^,^,two"), right + " [] []"},
		"kbit/s in the header":    {"id,answer: rate_bps [kbit/s]\nannex_a_rate/a,8", right},
		"kbit/s under the header": {"id,answer: rate_bps\n,kbps\nannex_a_rate/a,8", right},
		"kbit/s in the cell":      {"id,answer: rate_bps [bit/s]\nannex_a_rate/a,8 kb/s", right},
		"a remark for a unit":     {"id,answer: rate_bps [mine]\nannex_a_rate/a,8000", right},
		"bytes":                   {"id,answer: rate_bps [kB/s]\nannex_a_rate/a,8", `is in "kB/s", and must be in bit/s`},
	} {
		answers, err := Parse("a", []byte(c.contents), []protocol.Question{q, other})
		got := fmt.Sprint(err)
		if err == nil {
			out, err := answers.Answer(q)
			got = fmt.Sprint(out, " ", err, " ", answers.Problems, " ", answers.Notes)
		}
		if !strings.Contains(got, c.want) {
			t.Errorf("%s: got %s, want %s", name, got, c.want)
		}
	}
}

func TestAFileHasTheEditionOfItsNewestQuestion(t *testing.T) {
	released := slices.DeleteFunc(slices.Clone(questions()), func(q protocol.Question) bool { return golden.EditionOf(q.ID) > 1 })
	newer := protocol.Question{ID: "truncate/new", Op: protocol.OpTruncate, In: protocol.Values{"capacity_bits": 2.5}}
	all := append(slices.Clone(questions()), newer)
	for _, name := range []string{"a.csv", "a.xlsx"} {
		for want, held := range map[int][]protocol.Question{1: released, golden.Edition: {released[0], newer}} {
			answers := must(Parse(name, must(Files(name, held, Guide{}))[0].Data, all))
			if answers.Edition() != want || answers.Problems != nil || answers.Notes != nil {
				t.Errorf("%s: got edition %d with %v and %v, want %d", name, answers.Edition(), answers.Problems, answers.Notes, want)
			}
		}
	}
}
