package report

import (
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/internal/verify"
)

func failedReport() *verify.Report {
	failure := verify.Failure{ID: "next/a", Op: protocol.OpNEXT, Outcome: "failed", Clause: "2.1"}
	counts := verify.Counts{Passed: 1, Failed: 1}
	return &verify.Report{
		Suite:    verify.Suite{Edition: 2, NewestEdition: 2, Version: "9.9"},
		Verdict:  verify.Fails,
		ExitCode: 1,
		Counts:   counts,
		Clauses:  []verify.Clause{{Clause: "2.1", Status: verify.Failed, Counts: counts}},
		Failures: []verify.Failure{failure},
		Took:     2 * time.Second,
		Scenarios: []verify.Scenario{{
			Clause:   "2.1",
			Counts:   counts,
			Failures: []verify.Failure{failure},
			Took:     1500 * time.Millisecond,
		}},
	}
}

func TestNoWriterChangesTheReport(t *testing.T) {
	for name, write := range map[string]func(*verify.Report) ([]byte, error){
		"JSON":           JSON,
		"JUnit":          JUnit,
		"known failures": KnownFailures,
		"terminal": func(r *verify.Report) ([]byte, error) {
			lang, err := language.Find(language.Japanese)
			return []byte(Terminal(r, lang, true)), err
		},
	} {
		r := failedReport()
		_, err := write(r)
		if diff := cmp.Diff(failedReport(), r, cmpopts.EquateComparable(language.Text{})); diff != "" || err != nil {
			t.Errorf("%s: %v\n%s", name, err, diff)
		}
	}
}

func TestJSONHasAnEmptyListAndNeverNull(t *testing.T) {
	r := failedReport()
	r.Failures = nil
	data, err := JSON(r)
	if err != nil || strings.Contains(string(data), "null") || !strings.Contains(string(data), `"follows_from": []`) {
		t.Errorf("%v\n%s", err, data)
	}
}

func TestEveryJUnitElementHasItsTime(t *testing.T) {
	data, err := JUnit(failedReport())
	var got []string
	for _, match := range regexp.MustCompile(`<(test\w+) .*time="(.*?)"`).FindAllStringSubmatch(string(data), -1) {
		got = append(got, match[1]+" "+match[2])
	}
	want := []string{"testsuites 2.000", "testsuite 1.500", "testcase 1.500", "testsuite 0.500", "testcase 0.500"}
	if diff := cmp.Diff(want, got); diff != "" || err != nil {
		t.Error(diff, err)
	}
}

func TestCaveats(t *testing.T) {
	for want, r := range map[string]verify.Report{
		"There is a newer one: edition 2": {Suite: verify.Suite{Edition: 1, NewestEdition: 2}},
		"Note: a\\x1b\n  | b":             {Notes: language.Names([]string{"a\x1b\n| b"})},
		"... and 2 more problems":         {Problems: make([]language.Text, mostListed+2)},
		"a/* excuses 7 of the 9 questions": {Scope: verify.Scope{
			KnownFailureCounts: []verify.KnownFailure{{Pattern: "a/*", Matches: 9, Excuses: 7}},
		}},
		"fext is supported only in part. It has 7 questions: 3 answered, 4 unsupported": {
			Unsupported: []string{protocol.OpFEXT},
			Operations: []verify.Operation{
				{Op: protocol.OpFEXT, Counts: verify.Counts{Passed: 2, Failed: 1, Unsupported: 4}},
			},
		},
		"in full: 1.1\nClauses checked in part: 1.3": {Verdict: verify.Partial, Clauses: []verify.Clause{
			{Clause: "1.1", Status: verify.Passed},
			{Clause: "1.2", Status: verify.NotShown},
			{Clause: "1.3", Status: verify.PartlyShown},
		}},
	} {
		got := language.Join(Caveats(&r), "\n").String()
		if !strings.Contains(got, want) {
			t.Errorf("no %q in:\n%s", want, got)
		}
	}
}

func TestTellingPicksTheSmallestFailureOfEachCause(t *testing.T) {
	failures := []verify.Failure{
		{ID: "given up", Op: protocol.OpFilter, Error: "not asked", NotAsked: true},
		{ID: "whole", Op: protocol.OpADSLRate},
		{ID: "formula", Op: protocol.OpNEXT},
		{ID: "same formula", Op: protocol.OpNEXT, Mistakes: []string{}},
		{ID: "error", Op: protocol.OpADSLRate, Error: `"a" is 1,5e-3, which has a comma`},
		{ID: "same error", Op: protocol.OpADSLRate, Error: `"b" is -20,5, which has a comma`},
		{ID: "other error", Op: protocol.OpADSLRate, Error: `"a" is .5, which has no digit`},
	}
	for limit, want := range map[int]string{9: "error, other error, formula, whole, given up", 1: "error"} {
		var ids []string
		for _, f := range Telling(&verify.Report{}, failures, limit) {
			ids = append(ids, f.ID)
		}
		if diff := cmp.Diff(want, strings.Join(ids, ", ")); diff != "" {
			t.Error(diff)
		}
	}
}

func TestClausesThatAreNotAtFaultShareALine(t *testing.T) {
	failed := func(number string, followsFrom ...string) verify.Clause {
		return verify.Clause{Clause: number, Title: "Title", Status: verify.Failed, Counts: verify.Counts{Errors: 1}, FollowsFrom: followsFrom}
	}
	atFault := failed("2.1")
	atFault.AtFault = true
	partlyExplained := failed("4.4", "2.1")
	partlyExplained.CauseNotFound = []string{protocol.OpADSLRate}
	passed := verify.Clause{Clause: "3.3", Title: "Title", Status: verify.Passed, Counts: verify.Counts{Passed: 1}}
	for want, clauses := range map[string][]verify.Clause{
		"FAIL 2.1 Title  1 error; at fault\nok   3.3 Title  1 passed\n" +
			"fail 2 clauses, where the failure follows from 1.4, 2.1: 1.1 4.4\n": {
			failed("1.1", "2.1"), atFault, passed, failed("4.4", "1.4", "2.1"),
		},
		"fail 1.1 Title  1 error; follows from 2.1\nFAIL 2.1 Title  1 error; at fault\n": {failed("1.1", "2.1"), atFault},
		"ok   3.3 Title  1 passed\nfail 2 clauses, none of them shown to be at fault: 1.1 4.4\n": {
			failed("1.1"), passed, partlyExplained,
		},
	} {
		var s screen
		s.clauses(&verify.Report{Clauses: clauses})
		if diff := cmp.Diff(want, s.out.String()); diff != "" {
			t.Error(diff)
		}
	}
}

func TestATerminalShowsOneExampleOfWhatIsExplainedAndEachError(t *testing.T) {
	r := &verify.Report{Failures: []verify.Failure{
		{ID: "explained", Op: protocol.OpNEXT, Mistakes: []string{"a"}},
		{ID: "explained otherwise", Op: protocol.OpTruncate, Mistakes: []string{"b"}},
		{ID: "unexplained", Op: protocol.OpISDNSNR},
		{ID: "unexplained too", Op: protocol.OpADSLRate},
		{ID: "crash", Op: protocol.OpFilter, Error: "the program crashed"},
		{ID: "time-out", Op: protocol.OpFEXT, Error: "timed out"},
	}}
	for want, ids := range map[string][]string{
		"crash, time-out, unexplained, explained":                  nil,
		"crash, time-out, unexplained, unexplained too, explained": {"*"},
	} {
		r.Scope.IDs = ids
		var shown []string
		for _, f := range examples(r) {
			shown = append(shown, f.ID)
		}
		if diff := cmp.Diff(want, strings.Join(shown, ", ")); diff != "" {
			t.Error(diff)
		}
	}
}

func TestMeaningSaysWhyARunFails(t *testing.T) {
	unsupported := verify.Counts{Passed: 1, Unsupported: 1}
	for want, r := range map[string]verify.Report{
		"did not finish":  {ExitCode: 2, Counts: verify.Counts{Failed: 1}},
		"answers differ":  {ExitCode: 1, Counts: verify.Counts{Failed: 1, Errors: 1}},
		"got no answer":   {ExitCode: 1, Counts: unsupported},
		`under "Problem"`: {ExitCode: 1, Counts: unsupported, Scope: verify.Scope{AllowUnsupported: true}},
	} {
		r.Verdict = verify.Fails
		if got := Meaning(&r).String(); !strings.Contains(got, want) {
			t.Errorf("no %q in %q", want, got)
		}
	}
}
