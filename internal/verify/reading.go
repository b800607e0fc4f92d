package verify

import (
	"fmt"
	"slices"
	"strings"

	"github.com/dslconform/dslconform/internal/diagnose"
	"github.com/dslconform/dslconform/steps"
)

// Readings lists the readings whose other side can be accepted.
func Readings() []string { return diagnose.Readings() }

// ParseReadings checks the names of readings to accept, and puts them in order.
func ParseReadings(names []string) ([]string, error) {
	named := map[string]bool{}
	for _, name := range names {
		reading := strings.ToUpper(strings.TrimSpace(name))
		if !slices.Contains(Readings(), reading) {
			return nil, fmt.Errorf("--accept-reading takes %s, and not %.20q", strings.Join(Readings(), ", "), name)
		}
		named[reading] = true
	}
	return inOrder(named), nil
}

func inOrder(readings map[string]bool) []string {
	return slices.DeleteFunc(Readings(), func(reading string) bool { return !readings[reading] })
}

// acceptReadings excuses the wrong answers that are exactly those of an accepted reading.
func (p *Plan) acceptReadings(r *Report, evidence *tally, excused map[string]bool) {
	if len(p.AcceptedReadings) == 0 {
		return
	}
	used := map[string]bool{}
	for id, readings := range diagnose.OtherReadings(evidence.answers(excused), p.AcceptedReadings) {
		excused[id] = true
		for _, reading := range readings {
			used[reading] = true
		}
	}
	r.Readings = inOrder(used)
}

// isAnotherReading judges one answer alone, for a run that stops at its first failure.
func (p *Plan) isAnotherReading(check steps.Check) bool {
	return len(p.AcceptedReadings) > 0 && len(ReadingsBehind(check, p.AcceptedReadings)) > 0
}

// ReadingsBehind lists those of some readings whose other side gives a wrong answer. One
// answer is little evidence, since a mistake can give the same.
func ReadingsBehind(check steps.Check, readings []string) []string {
	if check.Outcome != steps.Failed {
		return nil
	}
	return diagnose.OtherReadings([]diagnose.Answer{answerOf(check, false)}, readings)[check.Want.ID]
}

// OnlyReadings lists the readings on which the program differs, if they explain every failure of the run.
func (r *Report) OnlyReadings() []string {
	readingOf, used := map[string]string{}, map[string]bool{}
	for _, d := range r.Diagnosis {
		readingOf[d.Mistake] = d.Reading
	}
	for _, f := range r.Failures {
		if len(f.Mistakes) == 0 {
			return nil
		}
		for _, name := range f.Mistakes {
			if readingOf[name] == "" {
				return nil
			}
			used[readingOf[name]] = true
		}
	}
	return inOrder(used)
}
