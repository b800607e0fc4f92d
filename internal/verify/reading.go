package verify

import (
	"fmt"
	"slices"
	"strings"

	"github.com/dslconform/dslconform/internal/verify/reading"
	"github.com/dslconform/dslconform/steps"
)

// Readings lists the readings whose other side can be accepted.
func Readings() []string { return reading.Names() }

// ParseReadings checks the names of readings to accept, and puts them in order.
func ParseReadings(names []string) ([]string, error) {
	named := map[string]bool{}
	for _, name := range names {
		number := strings.ToUpper(strings.TrimSpace(name))
		if !slices.Contains(Readings(), number) {
			return nil, fmt.Errorf("--accept-reading takes %s, and not %.20q", strings.Join(Readings(), ", "), name)
		}
		named[number] = true
	}
	return inOrder(named), nil
}

func inOrder(readings map[string]bool) []string {
	return slices.DeleteFunc(Readings(), func(name string) bool { return !readings[name] })
}

// acceptReadings excuses the wrong answers that are exactly those of an accepted reading.
func (p *Plan) acceptReadings(r *Report, evidence *tally, excused map[string]bool) {
	if len(p.AcceptedReadings) == 0 {
		return
	}
	used := map[string]bool{}
	var answers []reading.Answer
	for _, id := range evidence.order {
		if check := evidence.worst[id]; check.Outcome == steps.Passed || check.Outcome == steps.Failed {
			answers = append(answers, reading.Answer{Question: check.Want.Question, Got: check.Got, Wrong: check.Outcome == steps.Failed})
		}
	}
	for id, readings := range reading.Explain(answers, p.AcceptedReadings) {
		if excused[id] {
			continue // it is a known failure
		}
		excused[id] = true
		for _, name := range readings {
			used[name] = true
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
	return reading.Explain([]reading.Answer{{Question: check.Want.Question, Got: check.Got, Wrong: true}}, readings)[check.Want.ID]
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
