package diagnose

import (
	"slices"
	"testing"

	"github.com/dslconform/dslconform/internal/diagnose/mistake"
	"github.com/dslconform/dslconform/internal/diagnose/model"
)

func TestOnlyTheOtherReadingsOwnAnswersAreExcused(t *testing.T) {
	t.Parallel()
	const all, some, none = "all", "some", "none"
	every1000Hz := mistake.Lawful(model.Rule{Shape: model.Left, StepHz: 1000})
	for name, c := range map[string]struct {
		program  mistake.Program
		accepted []string
		want     string
	}{
		"R4 in dB":                 {making("curve-interpolated-in-db").With(every1000Hz), []string{"R4"}, all},
		"R4 by the nearest value":  {mistake.Making(mistake.Find("curve-at-the-nearest-value").Forms()[1], every1000Hz), []string{"R4"}, all},
		"R7":                       {making("largest-of-three"), []string{"R7"}, all},
		"R9":                       {making(mistake.PilotTone, mistake.RateIn32Kbit), []string{"R9"}, all},
		"R10":                      {making("threshold-exclusive"), []string{"R10"}, all},
		"two readings":             {making("largest-of-three", mistake.PilotTone), []string{"R7", "R9"}, all},
		"one of two readings":      {making("largest-of-three", mistake.PilotTone), []string{"R7"}, some},
		"a reading and a mistake":  {making("threshold-exclusive", "gap-of-9.8"), Readings(), some},
		"another reading":          {making("largest-of-three"), []string{"R4", "R9", "R10"}, none},
		"a coarse step is not R4":  {making("step-8625-hz"), Readings(), none},
		"the lower tone is not R4": {making("curve-not-interpolated"), Readings(), none},
		"a floor everywhere":       {making("background-as-floor"), []string{"R7"}, some},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			answers := answersOf(c.program)
			wrong, excused := keep(answers, Answer.isWrong), OtherReadings(answers, c.accepted)
			got := some
			switch len(excused) {
			case 0:
				got = none
			case len(wrong):
				got = all
			}
			if got != c.want || len(wrong) == 0 {
				t.Errorf("%d of %d are excused, want %s", len(excused), len(wrong), c.want)
			}
			for id, readings := range excused {
				if !every(readings, func(r string) bool { return slices.Contains(c.accepted, r) }) {
					t.Fatalf("%s rests on %v", id, readings)
				}
			}
		})
	}
}
