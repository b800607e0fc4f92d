package report

import (
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"
	"time"

	"github.com/dslconform/dslconform/fuzz"
	"github.com/dslconform/dslconform/internal/files/text"
	"github.com/dslconform/dslconform/steps"
)

// FuzzProgress returns a function that shows how far a long run is: on one
// changing line in a terminal, and now and then in a log.
func FuzzProgress(out io.Writer, cases int) (show func(asked int), done func()) {
	every, end := 2*time.Second, "\n"
	if IsTerminal(out) {
		every, end = 250*time.Millisecond, "\r"
	}
	began := time.Now()
	due, shown := began.Add(every), false
	show = func(asked int) {
		if now := time.Now(); now.After(due) {
			_, _ = fmt.Fprintf(out, "%d of %d cases, %v%s", asked, cases, now.Sub(began).Round(time.Second), end)
			if due, shown = now.Add(every), true; end == "\n" {
				every = min(2*every, time.Minute)
			}
		}
	}
	return show, func() {
		if shown && end == "\r" {
			_, _ = fmt.Fprintln(out)
		}
	}
}

// Fuzz writes how a fuzzing run ended. again is the command that repeats a run of some cases.
func Fuzz(result fuzz.Result, seed uint64, again func(cases int) string) string {
	var out strings.Builder
	if len(result.Unsupported) > 0 {
		fmt.Fprintf(&out, "Unsupported, and so not checked: %s.\n", strings.Join(slices.Sorted(maps.Keys(result.Unsupported)), ", "))
	}
	f := result.Failure
	if f == nil {
		fmt.Fprintf(&out, "%s passed with seed %d.\n", text.Count(result.Passed, "case"), seed)
		return out.String()
	}
	check := steps.Check{Want: f.Want, Got: f.Got, Err: f.Err}
	fmt.Fprintf(&out, "Case %d of seed %d fails, in %s. Shrunk to a small question:\n\n%s\n\n", f.Case, seed, f.Want.Op, text.Indent(text.Plain(check.String()), "  "))
	fmt.Fprintf(&out, "As a scenario, for features/%s-*.feature:\n\n%s\n", f.Want.Clause, steps.Gherkin(fmt.Sprintf("Found by fuzzing, seed %d, case %d", seed, f.Case), f.Want))
	fmt.Fprintf(&out, "Again: %s\n", text.Plain(again(f.Case)))
	return out.String()
}
