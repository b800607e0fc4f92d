package report

import (
	"fmt"
	"io"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/dslconform/dslconform/internal/verify"
)

// blame says whose fault a clause's failures are, where its mark does not.
func blame(c verify.Clause) string {
	switch {
	case len(c.FollowsFrom) > 0:
		return "follows from " + strings.Join(c.FollowsFrom, ", ")
	case c.Reading != "":
		return "differs only on reading " + c.Reading
	case len(c.CauseNotFound) > 0:
		return strings.Join(c.CauseNotFound, " and ") + " failed, and no cause was found"
	case c.AtFault && c.Counts.Failed+c.Counts.Errors == 0:
		return "its fault shows under other clauses"
	case !c.AtFault && c.Counts.Failed > 0:
		return "the method accepts the answer, and the scenario does not"
	}
	return ""
}

// readings says where the program differs from us, and not from the text.
func readings(r *verify.Report) []string {
	var lines []string
	if accepted := r.Readings; len(accepted) > 0 {
		lines = append(lines, fmt.Sprintf("Some answers are excused, as those of the other side of %s.", readingNames(accepted)))
	}
	differing := r.OnlyReadings()
	if len(r.Failures) == 0 {
		differing = r.Readings
	}
	excusedOtherwise := slices.ContainsFunc(r.Scope.KnownFailureCounts, func(k verify.KnownFailure) bool { return k.Excuses > 0 })
	if len(differing) == 0 || excusedOtherwise || len(r.Problems) > 0 {
		return lines
	}
	all, _ := verify.ParseReadings(slices.Concat(differing, r.Readings))
	lines = append(lines, fmt.Sprintf("What was answered agrees with the text, and differs only on %s.", readingNames(all)))
	if len(r.Failures) > 0 {
		lines = append(lines, fmt.Sprintf("With --accept-reading %s, the verdict can be partial.", strings.Join(all, ",")))
	}
	return lines
}

func readingNames(numbers []string) string {
	if len(numbers) == 1 {
		return "reading " + numbers[0]
	}
	return "readings " + strings.Join(numbers, ", ")
}

// DiagnosisProgress returns a function to be told of a diagnosis's stages. It
// shows them once the diagnosis has been slow, until done is called.
func DiagnosisProgress(out io.Writer, slow time.Duration) (tell func(stage string), done func()) {
	var mutex sync.Mutex
	var timer *time.Timer
	latest, showing := "", false
	show := func() { _, _ = fmt.Fprintf(out, "Diagnosing: %s.\n", latest) }
	tell = func(stage string) {
		mutex.Lock()
		defer mutex.Unlock()
		latest = stage
		if showing {
			show()
		}
		if timer == nil {
			timer = time.AfterFunc(slow, func() {
				mutex.Lock()
				defer mutex.Unlock()
				showing = true
				show()
			})
		}
	}
	return tell, func() {
		if timer != nil {
			timer.Stop()
		}
	}
}
