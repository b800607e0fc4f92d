package steps

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func TestEveryPhraseHasAnExampleThatPassesAlikeInBothLanguages(t *testing.T) {
	japanese := Phrases("ja")
	for i, english := range Phrases("en") {
		for _, p := range []Phrase{english, japanese[i]} {
			if strings.Count(p.Scenario, " "+p.Example+"\n") != 2 { // as the title, and as a step
				t.Errorf("%q is not in\n%s", p.Example, p.Scenario)
			}
		}
		want := runText(t, "Feature: f\n"+english.Scenario)
		got := runText(t, "# language: ja\n機能: f\n"+japanese[i].Scenario)
		if len(got) != len(want) {
			t.Fatalf("%s: %d checks in Japanese, and %d in English", english.Text, len(got), len(want))
		}
		for k := range want {
			if want[k].Outcome != Passed {
				t.Errorf("%s%s", english.Scenario, want[k])
			}
			if diff := cmp.Diff(want[k].Want, got[k].Want); diff != "" {
				t.Errorf("%s: %s", japanese[i].Example, diff)
			}
		}
	}
}
