package verify

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/internal/verify/known"
	"github.com/dslconform/dslconform/steps"
)

const edgeID = "isdn_verdict/edge/26.46db"

// stub is the reference, but for an error on the ids that fit a pattern.
type stub struct {
	failsOn string
	ending  Ending

	expected, asked []string
	closed          int
}

func (s *stub) Answer(q protocol.Question) (protocol.Values, error) {
	s.asked = append(s.asked, q.ID)
	if known.Match(s.failsOn, q.ID) {
		return nil, errors.New("no")
	}
	return golden.Reference().Answer(q)
}

func (s *stub) Expect(questions []protocol.Question) {
	for _, q := range questions {
		s.expected = append(s.expected, q.ID)
	}
}

func (s *stub) Close() Ending {
	s.closed++
	return s.ending
}

func runOn(t *testing.T, request Request, subject Subject) *Report {
	t.Helper()
	plan, err := Prepare(t.Context(), request)
	if err != nil {
		t.Fatal(err)
	}
	report, err := plan.Run(t.Context(), subject)
	if err != nil {
		t.Fatal(err)
	}
	return report
}

func TestASubjectIsToldExactlyWhatItIsThenAsked(t *testing.T) {
	subject := &stub{}
	report := runOn(t, Request{Clauses: []string{"3"}}, subject)
	if !slices.Equal(subject.expected, subject.asked) || len(subject.asked) != report.Counts.Passed || subject.closed != 1 {
		t.Errorf("told %d, asked %d, closed %d times", len(subject.expected), len(subject.asked), subject.closed)
	}
}

func TestTheEndingBearsOnTheVerdict(t *testing.T) {
	for _, c := range []struct {
		ending  Ending
		verdict string
		errors  int
	}{
		{ending: Ending{Notes: language.Names([]string{"x"})}, verdict: Partial},
		{ending: Ending{Problems: language.Names([]string{"x"})}, verdict: Fails},
		{ending: Ending{Withdrawn: map[string]error{edgeID: errors.New("x")}}, verdict: Fails, errors: 1},
	} {
		r := runOn(t, Request{Clauses: []string{"3.3"}}, &stub{ending: c.ending})
		if r.Verdict != c.verdict || r.Counts.Errors != c.errors || !slices.Equal(r.Notes, c.ending.Notes) {
			t.Errorf("%+v: %s, %+v, notes %v", c.ending, r.Verdict, r.Counts, r.Notes)
		}
	}
}

// newID is a question that the second edition added.
func newID(t *testing.T) string {
	for _, vector := range golden.Vectors() {
		if golden.EditionOf(vector.ID) == 2 {
			return vector.ID
		}
	}
	t.Fatal("the second edition adds no vector")
	return ""
}

func TestKnownFailures(t *testing.T) {
	for name, c := range map[string]struct {
		entry, failsOn string
		edition        int
		ids            []string
		verdict, says  string
		excuses        int
	}{
		"exact":                {entry: edgeID, failsOn: edgeID, verdict: Partial, excuses: 1},
		"wide":                 {entry: "isdn_verdict/*", failsOn: edgeID, verdict: Partial, excuses: 1},
		"mended":               {entry: edgeID, verdict: Fails, says: "now passes"},
		"mistyped":             {entry: "isdn_verdcit/*", verdict: Fails, says: "matches nothing"},
		"filtered out":         {entry: edgeID, ids: []string{"snr_gap/*"}, verdict: Partial},
		"of a later edition":   {entry: newID(t), edition: 1, verdict: Conforms},
		"mended in an edition": {entry: "adsl_rate/*", edition: 1, verdict: Fails, says: "now passes"},
		"older than the suite": {entry: "x", failsOn: newID(t), verdict: Fails, says: "pass --edition 1"},
	} {
		t.Run(name, func(t *testing.T) {
			request := Request{Edition: c.edition, IDs: c.ids, Known: []known.Entry{{Pattern: c.entry}}}
			r := runOn(t, request, &stub{failsOn: c.failsOn})
			said := language.Join(slices.Concat(r.Problems, r.Notes), "\n").String()
			if r.Verdict != c.verdict || !strings.Contains(said, c.says) {
				t.Errorf("%s: %s", r.Verdict, said)
			}
			if r.Scope.KnownFailureCounts[0].Excuses != c.excuses || r.Counts.Excused != c.excuses {
				t.Errorf("%+v, %+v", r.Scope.KnownFailureCounts, r.Counts)
			}
			if diff := cmp.Diff(c.failsOn, strings.Join(r.FailingIDs, " ")); diff != "" {
				t.Error(diff)
			}
		})
	}
}

func TestAQuestionCountsOnceByItsWorstCheck(t *testing.T) {
	check := func(outcome steps.Outcome) steps.Check {
		return steps.Check{Want: golden.Vector{Question: protocol.Question{ID: "a"}}, Outcome: outcome}
	}
	scenario := steps.Scenario{Checks: []steps.Check{check(steps.Passed), check(steps.Failed), check(steps.Passed)}}
	if diff := cmp.Diff(Counts{Failed: 1}, tallyOf(scenario).counts(nil)); diff != "" {
		t.Error(diff)
	}
}
