package steps

import (
	"bytes"
	"fmt"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"

	gherkin "github.com/cucumber/gherkin/go/v42"
	messages "github.com/cucumber/messages/go/v34"
	"github.com/google/go-cmp/cmp"

	"github.com/dslconform/dslconform/features"
	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
)

var clauses = strings.Fields("1.1 1.2 1.3 1.4 2.1 2.2 2.3 2.4 3.1 3.2 3.3 4.1 4.2 4.3 4.4 4.5 4.6 4.7 5.1 6.1 6.2 6.3")

func suiteDocuments(t *testing.T) []*messages.GherkinDocument {
	var documents []*messages.GherkinDocument
	for _, name := range suiteNames() {
		text, _ := features.Files.ReadFile(name)
		document, err := gherkin.ParseGherkinDocument(bytes.NewReader(text), (&messages.Incrementing{}).NewId)
		if err != nil {
			t.Fatal(name, err)
		}
		document.Uri = name
		documents = append(documents, document)
	}
	return documents
}

func TestEveryClauseHasATagAHeadingScenariosAndVectors(t *testing.T) {
	var found []string
	for _, document := range suiteDocuments(t) {
		clause, _, _ := strings.Cut(document.Uri, "-")
		found = append(found, clause)
		feature := document.Feature
		hasTag := len(feature.Tags) == 1 && feature.Tags[0].Name == "@clause-"+clause
		hasHeading := regexp.MustCompile(`^` + clause + ` .+ \(.+\)$`).MatchString(feature.Name)
		hasFormula := strings.HasPrefix(feature.Description, "    ")
		if !hasTag || !hasHeading || !hasFormula {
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
	disputable := []string{"@reading-R4", "@reading-R7", "@reading-R9", "@reading-R10"}
	explained := map[string]bool{}
	for _, document := range suiteDocuments(t) {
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
				if slices.Contains(disputable, tag.Name) && !strings.Contains(text, "Another reading: ") {
					t.Errorf("%s: %q does not say what the other reading is", document.Uri, child.Scenario.Name)
				}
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

// A run does not inspect the suite's files as it does a user's, so this does.
func TestTheSuiteHasNoneOfTheFaultsThatLoadFinds(t *testing.T) {
	loaded, err := Load(t.Context(), Source{Files: features.Files, Root: "features"})
	if err != nil {
		t.Fatal(err)
	}
	scenarios, err := Run(t.Context(), golden.Reference(), Options{Features: loaded})
	if err != nil {
		t.Fatal(err)
	}
	checks, suiteChecks := checksOf(scenarios), allChecks(t)
	if len(checks) != len(suiteChecks) {
		t.Fatalf("%d checks, and the suite has %d", len(checks), len(suiteChecks))
	}
	for i, check := range checks {
		if !reflect.DeepEqual(check.Want, suiteChecks[i].Want) {
			t.Errorf("%s differs from the suite's %s", check.Want.ID, suiteChecks[i].Want.ID)
		}
	}
}

func TestADescriptionUnderAScenarioIsALabelledNote(t *testing.T) {
	note := regexp.MustCompile(`^    (The text: |Our reading: |Another reading: |By hand: |Note: |  )`)
	for _, document := range suiteDocuments(t) {
		for _, child := range document.Feature.Children {
			if child.Scenario == nil {
				continue
			}
			for line := range strings.Lines(child.Scenario.Description) {
				if !note.MatchString(line) {
					t.Errorf("%s: this line has no label: %s", document.Uri, line)
				}
			}
		}
	}
}

func TestTheSuiteChecksEveryOutputAgainstAFigure(t *testing.T) {
	checked := map[string]bool{}
	for _, check := range allChecks(t) {
		for field := range check.Want.Out {
			checked[check.Want.Op+" "+field] = checked[check.Want.Op+" "+field] || check.When != ""
		}
	}
	for _, op := range protocol.Operations() {
		for _, field := range op.Out {
			if !checked[op.Name+" "+field.Name] {
				t.Errorf("no scenario gives a figure for %s of %s", field.Name, op.Name)
			}
		}
	}
}
