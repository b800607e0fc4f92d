package steps

import (
	"fmt"
	"io/fs"
	"regexp"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/cucumber/godog"
	messages "github.com/cucumber/messages/go/v34"
	"github.com/google/go-cmp/cmp"

	"github.com/dslconform/dslconform/features"
	"github.com/dslconform/dslconform/golden"
)

var clauses = strings.Fields("1.1 1.2 1.3 1.4 2.1 2.2 2.3 2.4 3.1 3.2 3.3 4.1 4.2 4.3 4.4 4.5 4.6 4.7 5.1 6.1 6.2 6.3")

func parse(t *testing.T, files fs.FS) (documents []*messages.GherkinDocument, pickles []*messages.Pickle) {
	paths, _ := featurePaths(files, nil)
	parsed, err := godog.TestSuite{Options: &godog.Options{FS: files, Paths: paths}}.RetrieveFeatures()
	if err != nil {
		t.Fatal(err)
	}
	for _, feature := range parsed {
		documents, pickles = append(documents, feature.GherkinDocument), append(pickles, feature.Pickles...)
	}
	return documents, pickles
}

func TestEveryClauseHasATagAHeadingScenariosAndVectors(t *testing.T) {
	documents, _ := parse(t, features.Files)
	var found []string
	for _, document := range documents {
		clause, _, _ := strings.Cut(document.Uri, "-")
		found = append(found, clause)
		feature := document.Feature
		if len(feature.Tags) != 1 || feature.Tags[0].Name != "@clause-"+clause ||
			!regexp.MustCompile(`^`+clause+` .+ \(.+\)$`).MatchString(feature.Name) || !strings.HasPrefix(feature.Description, "    ") {
			t.Errorf("%s needs its tag, a title with the Japanese heading, and an indented formula", document.Uri)
		}
		figures, vectors := 0, 0
		for _, check := range allChecks(t) {
			if check.Want.Clause == clause && check.Want.Reason == "" {
				figures++
			} else if check.Want.Clause == clause {
				vectors++
			}
		}
		if figures == 0 || vectors == 0 {
			t.Errorf("clause %s checks %d figures of its own and %d vectors", clause, figures, vectors)
		}
	}
	if diff := cmp.Diff(clauses, found); diff != "" {
		t.Error(diff)
	}
	for _, vector := range golden.Vectors() {
		if !slices.Contains(clauses, vector.Clause) {
			t.Errorf("%s has the clause %q", vector.ID, vector.Clause)
		}
	}
}

func TestEveryReadingIsExplained(t *testing.T) {
	documents, _ := parse(t, features.Files)
	explained := map[string]bool{}
	for _, document := range documents {
		for _, child := range document.Feature.Children {
			if child.Scenario == nil {
				continue
			}
			text := child.Scenario.Description
			explains := strings.Contains(text, "The text: ") && strings.Contains(text, "Our reading: ")
			if explains != (len(child.Scenario.Tags) > 0) {
				t.Errorf("%s: %q needs both a reading's tag and its explanation, or neither", document.Uri, child.Scenario.Name)
			}
			for _, tag := range child.Scenario.Tags {
				explained[tag.Name] = true
			}
		}
	}
	want := map[string]bool{}
	for number := range 12 {
		want[fmt.Sprint("@reading-R", number+1)] = true
	}
	if diff := cmp.Diff(want, explained); diff != "" {
		t.Error(diff)
	}
}

func TestEveryStepDefinitionIsUsed(t *testing.T) {
	_, pickles := parse(t, features.Files)
	var texts []string
	for _, pickle := range pickles {
		for _, step := range pickle.Steps {
			texts = append(texts, step.Text)
		}
	}
	for _, step := range vocabulary() {
		if !slices.ContainsFunc(texts, step.whole.MatchString) {
			t.Errorf("no scenario uses %s", step.parts)
		}
	}
	for _, noun := range nouns {
		if !slices.ContainsFunc(texts, func(text string) bool { return strings.HasPrefix(text, "the "+noun+" is ") }) {
			t.Errorf("no scenario checks the %s", noun)
		}
	}
}

// Gherkin takes anything before the first step for description. So a
// description under a scenario must be a labelled note, and no description
// may hold a line that would be a step or a table with another first word.
func strayProse(document *messages.GherkinDocument) []string {
	note := regexp.MustCompile(`^    (The text: |Our reading: |Another reading: |By hand: |Note: |  )`)
	gherkin := regexp.MustCompile(`^\s*(Given|When|Then|And|But|\*|\|) `)
	var stray []string
	inspect := func(description string, allowed func(string) bool) {
		for line := range strings.Lines(description) {
			line = strings.TrimRight(line, "\n")
			whole := strings.TrimSpace(line)
			_, rest, _ := strings.Cut(whole, " ")
			isStep := slices.ContainsFunc(vocabulary(), func(s step) bool { return s.whole.MatchString(rest) || s.whole.MatchString(whole) })
			if isStep || gherkin.MatchString(line) || whole != "" && !allowed(line) {
				stray = append(stray, whole)
			}
		}
	}
	never := func(string) bool { return false }
	inspect(document.Feature.Description, func(string) bool { return true })
	for _, child := range document.Feature.Children {
		switch {
		case child.Background != nil:
			inspect(child.Background.Description, never)
		case child.Scenario != nil:
			inspect(child.Scenario.Description, note.MatchString)
			for _, examples := range child.Scenario.Examples {
				inspect(examples.Description, never)
			}
		default:
			stray = append(stray, "Rule:")
		}
	}
	return stray
}

func TestNoStepHasTurnedIntoProse(t *testing.T) {
	documents, _ := parse(t, features.Files)
	for _, document := range documents {
		for _, line := range strayProse(document) {
			t.Errorf("%s: this line is only prose; is its keyword mistyped? %s", document.Uri, line)
		}
	}
}

func TestMistypedKeywordsAreFound(t *testing.T) {
	for _, body := range []string{
		"  Scenario: s\n    Gvien a line of 1 km\n",
		"  Scenario: s\n    given a line of <length>\n",
		"  Scenario: s\n    By hand: so.\n      Gven a line of 1 km\n",
		"  Background:\n    Givne a line of 1 km\n",
		"  Backgruond:\n    Given a line of 1 km\n",
		"  Scenaro: s\n    When the gap is calculated\n",
	} {
		documents, _ := parse(t, fstest.MapFS{"1.1-x.feature": {Data: []byte("Feature: f\n" + body + "  Scenario: t\n    When the gap is calculated\n")}})
		if len(strayProse(documents[0])) == 0 {
			t.Errorf("not found in %q", body)
		}
	}
}
