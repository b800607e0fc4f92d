package report

import (
	"fmt"
	"io"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/internal/verify"
)

// blame says whose fault a clause's failures are, where its mark does not.
func blame(c verify.Clause) language.Text {
	switch {
	case len(c.FollowsFrom) > 0:
		return language.Sprintf("follows from %s", language.Commas(language.Names(c.FollowsFrom)))
	case c.Reading != "":
		return language.Sprintf("differs only on reading %s", c.Reading)
	case len(c.CauseNotFound) > 0 && c.AtFault:
		return language.Sprintf("at fault: the answers point to this clause, but do not show the mistake")
	case len(c.CauseNotFound) > 0:
		return language.Sprintf("%s failed, and no cause was found", language.List(language.Names(c.CauseNotFound)))
	case c.AtFault && c.Counts.Failed+c.Counts.Errors == 0:
		return language.Sprintf("at fault, though the wrong answers are under other clauses")
	case c.AtFault:
		return language.Sprintf("at fault")
	case c.Undecided:
		return language.Sprintf("the answers do not show which clause is at fault")
	case c.Counts.Failed > 0:
		return language.Sprintf("the method accepts the answer, and the scenario does not")
	}
	return language.Text{}
}

// readings says where the program differs from us, and not from the text.
func readings(r *verify.Report) []language.Text {
	var lines []language.Text
	if accepted := r.Readings; len(accepted) > 0 {
		lines = append(lines, language.Sprintf("Some answers are excused, since they take the other side of %s.", readingNames(accepted)))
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
	lines = append(lines, language.Sprintf("What was answered agrees with the text, and differs only on %s.", readingNames(all)))
	if len(r.Failures) > 0 {
		lines = append(lines, language.Sprintf("With --accept-reading %s, the verdict can be partial.", strings.Join(all, ",")))
	}
	return lines
}

func readingNames(numbers []string) language.Text {
	if len(numbers) == 1 {
		return language.Sprintf("reading %s", numbers[0])
	}
	return language.Sprintf("readings %s", language.Commas(language.Names(numbers)))
}

// DiagnosisProgress returns a function to be told of a diagnosis's stages. It
// shows them once the diagnosis has been slow, until done is called.
func DiagnosisProgress(out io.Writer, lang language.Language, slow time.Duration) (tell func(stage language.Text), done func()) {
	var mutex sync.Mutex
	var timer *time.Timer
	latest, showing := language.Text{}, false
	show := func() { _, _ = fmt.Fprintln(out, lang.Sayf("Diagnosing: %s.", latest)) }
	tell = func(stage language.Text) {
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
