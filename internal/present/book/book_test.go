package book

import (
	"html"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"golang.org/x/text/unicode/norm"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/internal/present/outline"
	"github.com/dslconform/dslconform/internal/verify"
)

var tag = regexp.MustCompile(`<[^>]*>`)

func textOf(markup string) string { return html.UnescapeString(tag.ReplaceAllString(markup, "")) }

func wholeBook(t *testing.T, lang language.Language) string {
	t.Helper()
	page, err := Clauses(outline.Clauses(), lang, nil)
	if err != nil {
		t.Fatal(err)
	}
	return string(page)
}

func TestEveryVectorStandsUnderItsClause(t *testing.T) {
	page := wholeBook(t, language.Language{})
	rows := map[string][]string{} // by clause and id
	for _, chapter := range strings.Split(page, `<h3 id="clause-`)[1:] {
		clause, _, _ := strings.Cut(chapter, `"`)
		for _, row := range regexp.MustCompile(`(?m)^<tr><td>(\w+/.*)$`).FindAllStringSubmatch(chapter, -1) {
			cells := strings.Split(row[1], "<td>")
			for i := range cells {
				cells[i] = textOf(strings.ReplaceAll(cells[i], "<br>", " "))
			}
			rows[clause+" "+cells[0]] = cells
		}
	}
	if len(rows) != len(golden.Vectors()) {
		t.Errorf("%d rows for %d vectors", len(rows), len(golden.Vectors()))
	}
	for _, vector := range golden.Vectors() {
		cells := rows[vector.Clause+" "+vector.ID]
		if len(cells) != 5 {
			t.Fatalf("%s has the cells %q", vector.ID, cells)
		}
		intervalEnds := protocol.Values{}
		for name, interval := range vector.Accept {
			intervalEnds[name+" low"], intervalEnds[name+" high"] = interval.Low, interval.High
		}
		complete := showsNumbers(cells[1], vector.In) && showsNumbers(cells[2], vector.Out) && showsNumbers(cells[3], intervalEnds)
		if !complete || cells[4] != textOf(string(prose(vector.Reason))) {
			t.Errorf("%s is shown as %q", vector.ID, cells)
		}
	}
	if strings.Contains(page, "&lt;operation&gt;") {
		t.Error("the scenario that runs the vectors is shown beside their tables")
	}
}

// showsNumbers reports whether every number among the values stands in the cell, to its last digit.
func showsNumbers(cell string, values protocol.Values) bool {
	var shown []float64
	for _, word := range strings.FieldsFunc(cell, func(r rune) bool { return strings.ContainsRune(" ,=", r) }) {
		if number, err := strconv.ParseFloat(word, 64); err == nil {
			shown = append(shown, number)
		}
	}
	for _, value := range values {
		if number, isNumber := value.(float64); isNumber && !slices.Contains(shown, number) {
			return false
		}
	}
	return true
}

func TestAcceptedAnswersAreWordedByTheirKind(t *testing.T) {
	for want, accept := range map[string]map[string]golden.Interval{
		"from 2 to 3":   {"x": {Low: 2, High: 3}},
		"either 2 or 3": {"x": {Low: 2, High: 3, EndsOnly: true}},
		"only 2":        {"x": {Low: 2, High: 2}},
		"only true":     nil,
	} {
		vector := golden.Vector{Out: protocol.Values{"x": true}, Accept: accept}
		if got := accepted(vector, protocol.Field{Name: "x"}, language.Language{}); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestTheFormulasAreSetWholeWithTheirLimits(t *testing.T) {
	// A fraction's bar, and a raised or lowered place, stand for these.
	layout := strings.NewReplacer(" ", "", "(", "", ")", "", "[", "", "]", "", "..", "", "/", "", "÷", "", "^", "", "_", "", "Σ", "∑")
	plain := func(text string) string { return norm.NFKC.String(layout.Replace(text)) }
	for _, lang := range []language.Language{{}, japanese(t)} {
		for _, clause := range outline.Clauses() {
			text, err := clause.Text(lang)
			if err != nil {
				t.Fatal(err)
			}
			for _, part := range slices.Concat(text.Formulas...) {
				markup, err := formula(part)
				if got := textOf(string(markup)); err != nil || plain(got) != plain(part) {
					t.Errorf("%s is set as %s (%v)", part, got, err)
				}
			}
		}
		const integral = "<msubsup><mo>∫</mo><mn>0</mn><msub><mi>f</mi><mi>sym</mi></msub></msubsup>"
		if count := strings.Count(wholeBook(t, lang), integral); count != 2 {
			t.Errorf("%s: %d integrals run from 0 to f_sym, want 2", lang.Code(), count)
		}
	}
}

func TestProse(t *testing.T) {
	for text, want := range map[string]string{
		"f_sym in adsl_rate":  "f<sub>sym</sub> in adsl_rate",
		"10^(+L/10) · f^1.5.": "10<sup>+L/10</sup> · f<sup>1.5</sup>.",
		"at <length>":         "at &lt;length&gt;",
		"see 「表 1」":           `see <span lang="ja">「表 1」</span>`,
	} {
		if got := string(prose(text)); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

// firstScenarioFails is a report in which clause 1.4's first scenario has failed.
func firstScenarioFails(t *testing.T) ([]outline.Clause, *verify.Report) {
	clauses, err := outline.Select("1.4")
	if err != nil {
		t.Fatal(err)
	}
	text, err := clauses[0].Text(language.Language{})
	if err != nil {
		t.Fatal(err)
	}
	failed := verify.Counts{Failed: 1}
	return clauses, &verify.Report{
		Clauses:   []verify.Clause{{AtFault: true, Clause: "1.4", Status: verify.Failed, Counts: failed}},
		Scenarios: []verify.Scenario{{Clause: "1.4", Name: "<i>mine", Line: text.Scenarios[0].Lines[0], Counts: failed}},
	}
}

func TestAReportIsLaidIn(t *testing.T) {
	const redScenario = `<span class="badge failed">1 failed</span></h5>`
	for name, c := range map[string]struct {
		change       func(*verify.Report)
		want, refuse string
	}{
		"a clause at fault": {
			change: func(*verify.Report) {},
			want:   redScenario,
			refuse: "Your scenarios",
		},
		"a clause that fails because another does": {
			change: func(r *verify.Report) { r.Clauses[0].FollowsFrom = []string{"2.1"} },
			want:   `<span class="badge partial">1 failed</span>`,
			refuse: "badge failed",
		},
		"a user's scenario on the same line as one of ours": {
			change: func(r *verify.Report) { r.Scope.Features = []string{"mine.feature"} },
			want:   `&lt;i&gt;mine <span class="badge failed">1 failed</span>`,
			refuse: redScenario,
		},
		"a run that could not be made": {
			change: func(r *verify.Report) { *r = verify.Report{Problems: language.Names([]string{"no such program"})} },
			want:   "no such program",
			refuse: "badge passed",
		},
	} {
		clauses, r := firstScenarioFails(t)
		c.change(r)
		page, err := Clauses(clauses, language.Language{}, r)
		if err != nil || !strings.Contains(string(page), c.want) || strings.Contains(string(page), c.refuse) {
			t.Errorf("%s: want %s, and no %s (%v)", name, c.want, c.refuse, err)
		}
	}
}
