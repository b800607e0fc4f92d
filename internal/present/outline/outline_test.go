package outline

import (
	"reflect"
	"regexp"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/google/go-cmp/cmp"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/steps"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

var japanese = must(language.Find(language.Japanese))

// expectations runs features, and lists each scenario's questions with the answers that they accept.
func expectations(t *testing.T, options steps.Options) [][]golden.Vector {
	unsupported := protocol.Func(func(protocol.Question) (protocol.Values, error) { return nil, protocol.ErrUnsupported })
	scenarios, err := steps.Run(t.Context(), unsupported, options)
	if err != nil {
		t.Fatal(err)
	}
	wants := make([][]golden.Vector, len(scenarios))
	for i, scenario := range scenarios {
		for _, check := range scenario.Checks {
			wants[i] = append(wants[i], check.Want)
		}
	}
	return wants
}

func TestTheJapaneseFeaturesAskAndExpectWhatTheEnglishDo(t *testing.T) {
	files := fstest.MapFS{}
	for _, clause := range Clauses() {
		files[clause.Number+".feature"] = &fstest.MapFile{Data: []byte(must(clause.Gherkin(japanese)))}
	}
	features, err := steps.Load(t.Context(), steps.Source{Files: files})
	if err != nil {
		t.Fatal(err)
	}
	want := expectations(t, steps.Options{})
	got := expectations(t, steps.Options{Features: features})
	if len(want) == 0 || len(got) != len(want) {
		t.Fatalf("%d scenarios ran in Japanese, and %d in English", len(got), len(want))
	}
	for i := range want {
		if !reflect.DeepEqual(want[i], got[i]) {
			t.Errorf("a scenario of clause %s differs (-English +Japanese):\n%s", want[i][0].Clause, cmp.Diff(want[i], got[i]))
		}
	}
}

func TestNoEnglishIsLeftInTheJapaneseFeatures(t *testing.T) {
	names := []string{`"[^"]*"`, `「[^」]*」`, `@\S+`, "# language: ja", `[A-Za-z]_\w+`, `\bk?bit/s`, "Annex|kbaud", "calc|dslconform", "cos|log|max|min"}
	for _, op := range protocol.Operations() {
		names = append(names, `\b`+op.Name+`\b`)
	}
	notProse := regexp.MustCompile(strings.Join(names, "|"))
	for _, clause := range Clauses() {
		rest := notProse.ReplaceAllString(must(clause.Gherkin(japanese)), " ")
		if lines := regexp.MustCompile(`.*[a-z]{3}.*`).FindAllString(rest, -1); lines != nil {
			t.Errorf("clause %s: %q", clause.Number, lines)
		}
	}
}

func TestEveryClauseHasItsPlaceInTheDocument(t *testing.T) {
	if len(places) != len(Clauses()) {
		t.Errorf("%d places for %d clauses", len(places), len(Clauses()))
	}
	for _, clause := range Clauses() {
		place, section := clause.Place(), clause.Section()
		if place.Under == "" || section.Number == "" {
			t.Errorf("%s has no place or no section", clause.Number)
		}
		if place.HeadingIsOurs == strings.HasPrefix(place.Under, clause.Japanese) {
			t.Errorf("%s: is the heading %s ours, beside the document's %s?", clause.Number, clause.Japanese, place.Under)
		}
		if title := japanese.Say(clause.Title); !strings.Contains(title, clause.Japanese) {
			t.Errorf("%s: the Japanese title %s lacks the heading %s", clause.Number, title, clause.Japanese)
		}
		if title := japanese.Say(section.Title); title != section.Heading {
			t.Errorf("section %s is called %s, and the document calls it %s", section.Number, title, section.Heading)
		}
	}
}

func TestAFeatureIsReadIntoItsParts(t *testing.T) {
	clause := Clause{Number: "9.1", Title: "Made up", Source: `Feature: 9.1 Made up (例)
    a = 1    in general

  One
  paragraph.

  Background:
    Given a line of 1 km

  @reading-R1
  Scenario Outline: At <f>
    The text: says: one
      thing.
    By hand: another.
    When the filter is evaluated at <f>

    Examples: Edges
      | f    |
      | 0 Hz |
`}
	want := Text{
		Number:     "9.1",
		Title:      "Made up",
		Formulas:   [][]string{{"a = 1", "in general"}},
		Paragraphs: []string{"One paragraph."},
		Background: []Step{{Keyword: "Given", Text: "a line of 1 km"}},
		Scenarios: []Scenario{{
			Title:   "At <f>",
			Reading: "R1",
			Notes: []Note{
				{Label: "The text", Text: "says: one thing.", StatesReading: true},
				{Label: "By hand", Text: "another."},
			},
			Steps:    []Step{{Keyword: "When", Text: "the filter is evaluated at <f>"}},
			Examples: []Examples{{Caption: "Edges", Header: []string{"f"}, Rows: [][]string{{"0 Hz"}}}},
			Lines:    []int{11, 19},
		}},
	}
	if diff := cmp.Diff(want, must(clause.Text(language.Language{}))); diff != "" {
		t.Error(diff)
	}
}

func TestThePhrasesOpenWithAFileThatRuns(t *testing.T) {
	for _, lang := range []language.Language{{}, japanese} {
		list := Phrases(lang)
		_, file, _ := strings.Cut(list, "\n\n")
		file, _, _ = strings.Cut(file, lang.Say("These are all the phrases."))
		files := fstest.MapFS{"mine.feature": {Data: []byte(file)}}
		if _, err := steps.Load(t.Context(), steps.Source{Files: files}); err != nil {
			t.Errorf("%v\n%s", err, file)
		}
		for _, phrase := range steps.Phrases(lang.Code()) {
			if !strings.Contains(list, phrase.Text+"\n") || !strings.Contains(list, phrase.Example+"\n") {
				t.Errorf("%q or its example is not listed", phrase.Text)
			}
		}
	}
}
