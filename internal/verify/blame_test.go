package verify

import (
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/dslconform/dslconform/internal/diagnose"
)

func TestOnlyAClauseThatIsShownAtFaultIsBlamed(t *testing.T) {
	e := explanation{Result: diagnose.Result{
		Findings: []Diagnosis{{Clause: "2.1"}, {Clause: "4.1", Reading: "R7"}, {Clause: "5.1", OtherClauses: []string{"1.3"}}},
		Pointed:  map[string][]string{"2.2": {"isdn_snr"}},
		Blame:    map[string][]string{"a": {"2.1"}, "b": {"4.1", "2.1"}},
	}}
	for name, c := range map[string]struct {
		status string
		want   Clause
	}{
		"it has a cause":            {Failed, Clause{Clause: "2.1", Status: Failed, AtFault: true}},
		"its cause shows elsewhere": {Passed, Clause{Clause: "2.1", Status: Failed, AtFault: true}},
		"it has another reading":    {Failed, Clause{Clause: "4.1", Status: Failed, Reading: "R7"}},
		"the answers point to it":   {Failed, Clause{Clause: "2.2", Status: Failed, AtFault: true, CauseNotFound: []string{"isdn_snr"}}},
		"it is one of several":      {Failed, Clause{Clause: "5.1", Status: Failed, FollowsFrom: []string{"2.1", "4.1"}}},
	} {
		got := Clause{Clause: c.want.Clause, Status: c.status}
		e.blame(&got, &tally{order: []string{"a", "b", "passed"}})
		if diff := cmp.Diff(c.want, got); diff != "" {
			t.Errorf("%s:\n%s", name, diff)
		}
	}
}

func TestAFailureThatPointsNowhereMarksNoClause(t *testing.T) {
	e := explanation{Result: diagnose.Result{Unexplained: map[string]string{"a": "isdn_snr"}}, causes: map[string][]string{"b": {"gap"}}}
	got := Clause{Clause: "1.1", Status: Failed}
	e.blame(&got, &tally{order: []string{"a", "b", "passed"}})
	if diff := cmp.Diff(Clause{Clause: "1.1", Status: Failed, CauseNotFound: []string{"isdn_snr"}, Undecided: true}, got); diff != "" {
		t.Error(diff)
	}
}

func TestARunDiffersOnlyOnReadingsIfTheyExplainEveryFailure(t *testing.T) {
	diagnosis := []Diagnosis{{Mistake: "pilot", Reading: "R9"}, {Mistake: "strict", Reading: "R10"}, {Mistake: "gap"}}
	for name, c := range map[string]struct {
		causes [][]string
		want   int
	}{
		"two readings":             {[][]string{{"strict"}, {"pilot"}}, 2},
		"a reading with a mistake": {[][]string{{"strict"}, {"pilot", "gap"}}, 0},
		"a failure with no cause":  {[][]string{{"pilot"}, nil}, 0},
	} {
		r := Report{Diagnosis: diagnosis}
		for _, causes := range c.causes {
			r.Failures = append(r.Failures, Failure{Mistakes: causes})
		}
		if got := r.OnlyReadings(); len(got) != c.want {
			t.Errorf("%s: got %v", name, got)
		}
	}
}
