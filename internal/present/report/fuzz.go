package report

import (
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"
	"time"

	"github.com/dslconform/dslconform/fuzz"
	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/internal/files/text"
	"github.com/dslconform/dslconform/internal/verify"
	"github.com/dslconform/dslconform/steps"
)

// FuzzProgress returns a function that shows how far a long run is: on one
// changing line in a terminal, and now and then in a log.
func FuzzProgress(out io.Writer, cases int) (show func(asked int), done func()) {
	onOneLine := IsTerminal(out)
	every, end := 2*time.Second, "\n"
	if onOneLine {
		every, end = 250*time.Millisecond, "\r"
	}
	began := time.Now()
	due := began.Add(every)
	shown := false
	show = func(asked int) {
		now := time.Now()
		if now.Before(due) {
			return
		}
		_, _ = fmt.Fprintf(out, "%d of %d cases, %v%s", asked, cases, now.Sub(began).Round(time.Second), end)
		shown = true
		due = now.Add(every)
		if !onOneLine {
			every = min(2*every, time.Minute)
		}
	}
	done = func() {
		if shown && onOneLine {
			_, _ = fmt.Fprintln(out)
		}
	}
	return show, done
}

// FuzzRun is how a fuzzing run ended.
type FuzzRun struct {
	fuzz.Result
	verify.Ending
	Seed  uint64
	Again string // the command that repeats it
}

// Fuzz writes how a fuzzing run ended.
func Fuzz(run FuzzRun) string {
	var s screen
	if len(run.Unsupported) > 0 {
		s.printf("Unsupported, and so not checked: %s.\n", strings.Join(slices.Sorted(maps.Keys(run.Unsupported)), ", "))
	}
	faults := slices.Clone(run.Problems)
	for _, id := range slices.Sorted(maps.Keys(run.Withdrawn)) {
		faults = append(faults, language.Layout("at %s, %v", id, run.Withdrawn[id]))
	}
	for _, line := range slices.Concat(notes(run.Notes), problems(faults)) {
		s.printf("%s\n", line)
	}
	if run.Failure == nil && len(faults) == 0 {
		s.printf("%s passed with seed %d.\n", text.Count(run.Passed, "case"), run.Seed)
		return s.out.String()
	}
	if run.Failure != nil {
		s.fuzzFailure(run.Failure, run.Seed)
	}
	s.printf("Again: %s\n", text.Plain(run.Again))
	return s.out.String()
}

func (s *screen) fuzzFailure(f *fuzz.Failure, seed uint64) {
	check := steps.Check{Want: f.Want, Got: f.Got, Err: f.Err, Outcome: steps.Failed}
	if f.Err != nil {
		check.Outcome = steps.Errored
	}
	s.printf("Case %d of seed %d fails, in %s. Here it is with simpler inputs that also fail:\n\n", f.Case, seed, f.Want.Op)
	s.printf("%s\n\n", text.Indent(text.Plain(check.String()), "  "))
	if readings := verify.ReadingsBehind(check, verify.Readings()); len(readings) > 0 {
		s.printf("That is also the answer of a program that agrees with the text, and differs only on reading %s.\n",
			strings.Join(readings, " and "))
		s.printf("One case cannot show whether it is that reading or a mistake. dslconform verify can.\n\n")
	}
	s.printf("To keep it as a test, save this scenario in a file that starts with \"Feature:\", and run verify --features FILE:\n\n")
	s.printf("%s\n", steps.Gherkin(fmt.Sprintf("Found by fuzzing, seed %d, case %d", seed, f.Case), f.Want))
}
