package diagnose

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/dslconform/dslconform/internal/diagnose/lists"
	"github.com/dslconform/dslconform/internal/diagnose/mistake"
	"github.com/dslconform/dslconform/internal/files/slowtest"
)

// someMistakes is every n-th entry of the catalogue, or with -long all of them.
func someMistakes(n int) []*mistake.Mistake {
	var some []*mistake.Mistake
	for i, m := range mistake.Catalogue() {
		if *long || i%n == 0 {
			some = append(some, m)
		}
	}
	return some
}

func TestEachMistakeIsNamedAloneAndExplainsEverything(t *testing.T) {
	t.Parallel()
	for _, m := range someMistakes(slowtest.Size(60, 5)) {
		t.Run(m.Name, func(t *testing.T) {
			t.Parallel()
			answers := answersOf(making(m.Name))
			result := Diagnose(t.Context(), answers, Options{})
			if !slices.Equal(names(result), []string{m.Name}) || result.Findings[0].Explains != len(lists.Keep(answers, Answer.IsWrong)) {
				t.Error(text(result))
			}
		})
	}
}

func TestAMistakeInAWholeCalculationAloneIsNamed(t *testing.T) {
	slowtest.Skip(t)
	t.Parallel()
	for _, m := range someMistakes(13) {
		for _, op := range wholeOnly {
			t.Run(m.Name+"/"+op, func(t *testing.T) {
				t.Parallel()
				answers := answersOf(mistake.Making(m.Forms()[len(m.Forms())-1]), op)
				result := Diagnose(t.Context(), answers, Options{})
				// Inside one calculation, two mistakes can be the same arithmetic.
				named := len(result.Findings) == 1 && offers(result.Findings[0], m.Name)
				if named != slices.ContainsFunc(answers, Answer.IsWrong) {
					t.Error(text(result))
				}
			})
		}
	}
}

func TestSeveralMistakesAreAllNamed(t *testing.T) {
	slowtest.Skip(t)
	t.Parallel()
	for _, c := range []struct{ mistakes, ops []string }{
		{[]string{"gap-of-9.8", "npsl-as-gain"}, nil},
		{[]string{"cap-of-15", "factor-4-missing"}, nil},
		{[]string{"amplitude-for-power", "fext-exponent-1.5"}, nil},
		{[]string{"annex-a-sums", "background-in-mw"}, nil},
		{[]string{"cap-of-14", "gap-of-9.5", "pilot-tone-removed", "step-10-khz"}, nil},
		{[]string{"gap-of-9.8", "last-tone-left-out"}, adslOnly},
		{[]string{"isdn-in-100-ohm", "next-exponent-2"}, isdnOnly},
	} {
		if result := diagnoseSheet(making(c.mistakes...), c.ops...); !slices.Equal(names(result), c.mistakes) {
			t.Errorf("for %v:%s", c.mistakes, text(result))
		}
	}
}

// One mistake can hide another, but one of the two must be named, and nothing that was not made.
func TestRandomPairsNameNothingElse(t *testing.T) {
	t.Parallel()
	random, all := rand.New(rand.NewPCG(1, 2)), mistake.Catalogue()
	pairs := slowtest.Size(1, 10)
	if *long {
		pairs = 100
	}
	for pairs > 0 {
		a, b := all[random.IntN(len(all))], all[random.IntN(len(all))]
		if a.Clause == b.Clause {
			continue
		}
		pairs--
		result := diagnoseSheet(making(a.Name, b.Name))
		if len(result.Findings) == 0 || !lists.Every(result.Findings, func(f Finding) bool { return offers(f, a.Name) || offers(f, b.Name) }) {
			t.Errorf("for %s and %s:%s", a.Name, b.Name, text(result))
		}
	}
}
