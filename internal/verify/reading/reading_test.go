package reading

import (
	"hash/crc32"
	"slices"
	"testing"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/diagnose/mistake"
	"github.com/dslconform/dslconform/internal/diagnose/model"
)

// The wrong answers come from the diagnosis's model, which shares no code with this package.
func answersOf(t *testing.T, causes ...mistake.Cause) (answers []Answer, wrong int) {
	for _, v := range golden.Vectors() {
		if v.Op == protocol.OpADSLRate && crc32.ChecksumIEEE([]byte(v.ID))%3 != 0 {
			continue // a third of the rates keeps the test quick
		}
		got, err := mistake.Making(causes...).Answer(v.Question)
		if err != nil {
			t.Log(err)
			continue
		}
		answers = append(answers, Answer{Question: v.Question, Got: got, Wrong: !v.Accepts(got)})
		if !v.Accepts(got) {
			wrong++
		}
	}
	return answers, wrong
}

func TestEveryFormOfAnotherReadingIsExcused(t *testing.T) {
	t.Parallel()
	for _, m := range mistake.Catalogue() {
		for i, form := range m.Forms() {
			if m.Reading == "" {
				continue
			}
			rule := model.Rule{Shape: model.Shapes[i%len(model.Shapes)], StepHz: 4000}
			answers, wrong := answersOf(t, form, mistake.Lawful(rule))
			excused := Explain(answers, Names())
			if len(excused) != wrong {
				t.Errorf("form %d of %s: %d of %d are excused", i, m.Name, len(excused), wrong)
			}
			for id, readings := range excused {
				if !slices.Equal(readings, []string{m.Reading}) {
					t.Fatalf("form %d of %s: %s rests on %v", i, m.Name, id, readings)
				}
			}
		}
	}
}

func TestOnlyTheOtherReadingsOwnAnswersAreExcused(t *testing.T) {
	t.Parallel()
	const all, some, none = "all", "some", "none"
	for name, c := range map[string]struct {
		mistakes, accepted []string
		want               string
	}{
		"R4":                       {[]string{"curve-interpolated-in-db"}, []string{"R4"}, all},
		"both parts of R9":         {[]string{mistake.PilotTone, mistake.RateIn32Kbit}, []string{"R9"}, all},
		"two readings":             {[]string{"largest-of-three", mistake.PilotTone}, []string{"R7", "R9"}, all},
		"one of two readings":      {[]string{"largest-of-three", mistake.PilotTone}, []string{"R7"}, some},
		"a reading and a mistake":  {[]string{"threshold-exclusive", "gap-of-9.8"}, Names(), some},
		"R4 and a mistake":         {[]string{"curve-interpolated-in-db", "isdn-in-100-ohm"}, Names(), none},
		"another reading":          {[]string{"largest-of-three"}, []string{"R4", "R9", "R10"}, none},
		"a coarse step is not R4":  {[]string{"step-8625-hz"}, Names(), none},
		"the lower tone is not R4": {[]string{"curve-not-interpolated"}, Names(), none},
		"a floor everywhere":       {[]string{"background-as-floor"}, []string{"R7"}, some},
	} {
		var causes []mistake.Cause
		for _, name := range c.mistakes {
			causes = append(causes, mistake.Find(name).Forms()[0])
		}
		answers, wrong := answersOf(t, causes...)
		excused, got := Explain(answers, c.accepted), some
		switch len(excused) {
		case 0:
			got = none
		case wrong:
			got = all
		}
		if got != c.want || wrong == 0 {
			t.Errorf("%s: %d of %d are excused, want %s", name, len(excused), wrong, c.want)
		}
		for id, readings := range excused {
			if slices.ContainsFunc(readings, func(r string) bool { return !slices.Contains(c.accepted, r) }) {
				t.Fatalf("%s: %s rests on %v", name, id, readings)
			}
		}
	}
}
