package child

import (
	"errors"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/files/language"
)

// questions are gap/00 to gap/79, then bits/00 to bits/09, then filter/00 to filter/09.
func questions() []protocol.Question {
	var all []protocol.Question
	add := func(prefix, op string, count int) {
		for i := range count {
			all = append(all, protocol.Question{ID: fmt.Sprintf("%s/%02d", prefix, i), Op: op})
		}
	}
	add("gap", protocol.OpSNRGap, 80)
	add("bits", protocol.OpTruncate, 10)
	add("filter", protocol.OpFilter, 10)
	return all
}

const lastID = "filter/09"

// outcome is how a whole run went.
type outcome struct {
	Ending
	errors   map[string]error // by id, with the withdrawn answers and without the questions not asked
	notAsked int
	starts   int
}

func runFake(t *testing.T, f fake, options Options, asked []protocol.Question) outcome {
	t.Helper()
	if options.Timeout == 0 {
		options.Timeout, options.StartTimeout = time.Minute, time.Minute
	}
	log := filepath.Join(t.TempDir(), "starts")
	program, err := Start(t.Context(), []string{os.Args[0], fakeFlag, f.habit, f.trigger, log}, options)
	if err != nil {
		t.Fatal(err)
	}
	if !options.NeverGiveUp {
		program.Expect(asked)
	}
	o := outcome{errors: map[string]error{}}
	for _, q := range asked {
		_, err := program.Answer(q)
		if _, givenUp := errors.AsType[*givenUpError](err); givenUp {
			o.notAsked++
		} else if err != nil {
			o.errors[q.ID] = err
		}
	}
	o.Ending = program.Close()
	maps.Copy(o.errors, o.Withdrawn)
	starts, _ := os.ReadFile(log)
	o.starts = strings.Count(string(starts), "\n")
	return o
}

func (o outcome) wantOnlyError(t *testing.T, id, cause string) {
	t.Helper()
	if len(o.errors) != 1 || !strings.Contains(fmt.Sprint(o.errors[id]), cause) || o.notAsked+len(o.Problems) > 0 {
		t.Errorf("want only %q for %s, got %+v\n%v", cause, id, o, fmt.Sprint(o.errors))
	}
}

func TestAFaultIsChargedToItsOwnQuestionWhereverThatStands(t *testing.T) {
	for habit, cause := range map[string]string{
		"crash":           "crashed (exit status 3) without answering",
		"threads-crash":   "| division by zero",
		"stray-before":    "not a JSON object: debug",
		"stray-after":     "not a JSON object: debug",
		"threads-stray":   "not a JSON object: debug",
		"twice":           "twice",
		"second-thoughts": "twice, with different answers",
		"wrong-id":        `wrong id "x"`,
		"comma":           "is 1,5, which has a comma",
		"indented":        "spread over several lines",
	} {
		t.Run(habit, func(t *testing.T) {
			t.Parallel()
			for _, id := range []string{"gap/00", "gap/50", lastID} {
				f := fake{habit: habit, trigger: id}
				runFake(t, f, Options{}, questions()).wantOnlyError(t, id, cause)
			}
			f := fake{habit: habit, trigger: "gap/50"}
			runFake(t, f, Options{OneAtATime: true}, questions()[48:53]).wantOnlyError(t, f.trigger, cause)
			runFake(t, f, Options{}, questions()[50:51]).wantOnlyError(t, f.trigger, cause)
		})
	}
}

func TestLateFaults(t *testing.T) {
	t.Parallel()
	for _, c := range []struct {
		fake
		cause string
	}{
		{fake{"answer-then-crash", "gap/50"}, "after it had answered this question"},
		{fake{"recants-at-end", lastID}, "with different answers"},
		{fake{"recants-at-end", "gap/01"}, "with different answers"},
	} {
		runFake(t, c.fake, Options{}, questions()).wantOnlyError(t, c.trigger, c.cause)
	}
}

func TestWhatFollowsTheLastAnswerIsOnlyNoted(t *testing.T) {
	for habit, note := range map[string]string{
		"farewell":       "not a JSON object: Done.",
		"repeats-at-end": "twice",
		"crash-at-end":   "(exit status 3)\nits standard error ends:\n  | double free",
		"lingers":        "still running",
	} {
		t.Run(habit, func(t *testing.T) {
			t.Parallel()
			o := runFake(t, fake{habit: habit}, Options{}, questions())
			if len(o.errors)+o.notAsked+len(o.Problems) > 0 || !strings.Contains(language.Lines(o.Notes...).String(), note) {
				t.Errorf("%+v", o)
			}
		})
	}
}

func TestAFaultThatNoQuestionCausesAloneIsAProblem(t *testing.T) {
	t.Parallel()
	o := runFake(t, fake{habit: "tires"}, Options{}, questions())
	if len(o.errors)+o.notAsked > 0 || len(o.Problems) != 1 {
		t.Fatalf("%+v", o)
	}
	if !strings.HasPrefix(o.Problems[0].String(), "after 70 answers") || !strings.HasSuffix(o.Problems[0].String(), "| out of memory") {
		t.Error(o.Problems[0])
	}
}

func TestHowOftenAProgramIsStarted(t *testing.T) {
	for _, c := range []struct {
		fake
		neverGiveUp              bool
		starts, errors, notAsked int
	}{
		{fake: fake{habit: "fine"}, starts: 1},
		{fake: fake{habit: "comma"}, starts: 1, errors: 100},
		{fake: fake{habit: "banner"}, starts: 3, errors: 1, notAsked: 99},
		{fake: fake{habit: "broken"}, starts: 3, errors: 1, notAsked: 99},
		{fake: fake{habit: "indented"}, starts: 3, errors: 1, notAsked: 99},
		{fake: fake{habit: "stray-before"}, starts: 3, errors: 1, notAsked: 99},
		{fake: fake{habit: "stray-after"}, starts: 4, errors: 1, notAsked: 99},
		// Only the operation that dies is given up, though it comes first.
		{fake: fake{habit: "crash", trigger: "gap"}, starts: 5, errors: 3, notAsked: 77},
		{fake: fake{habit: "banner"}, neverGiveUp: true, starts: 2, errors: 100},
		{fake: fake{habit: "crash", trigger: "gap/0"}, neverGiveUp: true, starts: 12, errors: 10},
	} {
		t.Run(c.habit, func(t *testing.T) {
			t.Parallel()
			o := runFake(t, c.fake, Options{NeverGiveUp: c.neverGiveUp}, questions())
			got, want := []int{o.starts, len(o.errors), o.notAsked}, []int{c.starts, c.errors, c.notAsked}
			if !slices.Equal(got, want) {
				t.Errorf("starts, errors and questions not asked are %v, want %v", got, want)
			}
		})
	}
}

func TestSilenceIsExplained(t *testing.T) {
	for habit, cause := range map[string]string{
		"deaf":     "did not read its standard input",
		"hang":     "no answer within 3s",
		"no-flush": "came only when the program's input was closed",
	} {
		t.Run(habit, func(t *testing.T) {
			t.Parallel()
			options := Options{Timeout: time.Second, StartTimeout: 2 * time.Second}
			runFake(t, fake{habit: habit}, options, questions()[:1]).wantOnlyError(t, "gap/00", cause)
		})
	}
}

func TestPatience(t *testing.T) {
	kinds := map[rune]faultKind{'c': death, 'h': hang, 's': stall}
	// In a history of one operation, a is an answer, w withdraws one, and the other letters are faults.
	for _, c := range []struct {
		history            string
		givenUp, othersToo bool
	}{
		{history: "cc"},
		{history: "ccacc"},
		{history: "accc", givenUp: true},
		{history: "aacawcawc", givenUp: true},
		{history: "ahahahah"},
		{history: "ahahahahah", givenUp: true},
		{history: strings.Repeat("ac", mostFaults), givenUp: true},
		{history: "as"},
		{history: "s", givenUp: true, othersToo: true},
		{history: "hhhh", givenUp: true, othersToo: true},
	} {
		var p patience
		for _, event := range c.history {
			switch event {
			case 'a':
				p.noteAnswer("op")
			case 'w':
				p.withdrawAnswer("op")
			default:
				p.noteFault("op", &fault{kind: kinds[event]})
			}
		}
		own, other := p.exhausted("op"), p.exhausted("other")
		if (own != nil) != c.givenUp || (other != nil) != c.othersToo {
			t.Errorf("%s: %v; %v", c.history, own, other)
		}
	}
}

func TestTailKeepsWholeLinesOfTheEnd(t *testing.T) {
	for written, want := range map[string]string{
		"":                                     "",
		"\na\nb\n":                             "a\nb",
		strings.Repeat("x", 5000) + "\nlast\n": "last",
		strings.Repeat("a\n", 30):              strings.Repeat("a\n", tailLines-1) + "a",
		strings.Repeat("値", 1000):              strings.Repeat("値", tailBytes/3),
	} {
		var end tail
		_, _ = end.Write([]byte(written))
		if end.String() != want {
			t.Errorf("%.20q gives %.40q", written, end.String())
		}
	}
}
