package diagnose

import (
	"context"
	"flag"
	"fmt"
	"hash/crc32"
	"maps"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"sync"
	"testing"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/diagnose/mistake"
	"github.com/dslconform/dslconform/steps"
)

var long = flag.Bool("long", false, "try every mistake alone in each whole calculation, and many pairs")

var suite = sync.OnceValue(func() (wants []golden.Vector) {
	scenarios, _ := steps.Run(context.Background(), golden.Reference(), steps.Options{})
	seen := map[string]bool{}
	for _, scenario := range scenarios {
		for _, check := range scenario.Checks {
			// A third of the rates keeps the test quick, and makes diagnosis no easier.
			if !*long && check.Want.Op == "adsl_rate" && crc32.ChecksumIEEE([]byte(check.Want.ID))%3 != 0 {
				continue
			}
			if !seen[check.Want.ID] && len(check.Want.Out) == len(check.Got) {
				seen[check.Want.ID], wants = true, append(wants, check.Want)
			}
		}
	}
	return wants
})

// diagnose judges an implementation of some operations, or of all.
func diagnose(implementation protocol.Implementation, ops ...string) (result Result, failed int) {
	var checks []steps.Check
	for _, want := range suite() {
		if ops != nil && !slices.Contains(ops, want.Op) {
			continue
		}
		check := steps.Check{Want: want, Outcome: steps.Passed}
		if check.Got, check.Err = implementation.Answer(want.Question); check.Err != nil {
			check.Outcome = steps.Errored
		} else if !want.Accepts(check.Got) {
			check.Outcome = steps.Failed
			failed++
		}
		checks = append(checks, check)
	}
	return Diagnose(checks), failed
}

func names(result Result) []string {
	var all []string
	for _, finding := range result.Findings {
		all = append(all, finding.Name)
	}
	slices.Sort(all)
	return all
}

func making(names ...string) mistake.Program {
	var forms []mistake.Form
	for _, m := range mistake.Catalogue() {
		if slices.Contains(names, m.Name) {
			forms = append(forms, m.Forms()[0])
		}
	}
	return mistake.Making(forms...)
}

func TestEachMistakeIsNamedAloneAndExplainsEverything(t *testing.T) {
	for _, m := range mistake.Catalogue() {
		t.Run(m.Name, func(t *testing.T) {
			t.Parallel()
			result, failed := diagnose(making(m.Name))
			if !slices.Equal(names(result), []string{m.Name}) || len(result.Findings[0].IDs) != failed || result.Observations != nil {
				t.Errorf("got %v for %d failures, and %v", names(result), failed, result.Observations)
			}
		})
	}
}

func TestAMistakeInAWholeCalculationAloneIsNamed(t *testing.T) {
	for i, m := range mistake.Catalogue() {
		for _, op := range []string{"isdn_snr", "adsl_rate"} {
			if !*long && op == "adsl_rate" && i%5 != 0 {
				continue
			}
			t.Run(m.Name+"/"+op, func(t *testing.T) {
				t.Parallel()
				forms := m.Forms()
				result, failed := diagnose(mistake.Making(forms[len(forms)-1]), op)
				// Inside one calculation, two mistakes can be the same arithmetic.
				named := len(result.Findings) == 1 && (result.Findings[0].Mistake == m || slices.Contains(result.Findings[0].Alternatives, m))
				if named != (failed > 0) {
					t.Errorf("got %v for %d failures", names(result), failed)
				}
			})
		}
	}
}

func TestTwoMistakesAreBothNamed(t *testing.T) {
	t.Parallel()
	for _, c := range []struct{ mistakes, ops []string }{
		{[]string{"gap-of-9.8", "npsl-as-gain"}, nil},
		{[]string{"cap-of-15", "factor-4-missing"}, nil},
		{[]string{"amplitude-for-power", "fext-exponent-1.5"}, nil},
		{[]string{"annex-a-sums", "background-in-mw"}, nil},
		{[]string{"cap-of-14", "gap-of-9.5", "pilot-tone-removed", "step-10-khz"}, nil},
		{[]string{"gap-of-9.8", "last-tone-left-out"}, []string{"adsl_rate"}},
		{[]string{"isdn-in-100-ohm", "next-exponent-2"}, []string{"isdn_snr"}},
	} {
		if result, _ := diagnose(making(c.mistakes...), c.ops...); !slices.Equal(names(result), c.mistakes) {
			t.Errorf("got %v for %v", names(result), c.mistakes)
		}
	}
}

// One mistake can hide another, but nothing that was not made may be named.
func TestRandomPairsNameNothingElse(t *testing.T) {
	t.Parallel()
	random, all := rand.New(rand.NewPCG(1, 2)), mistake.Catalogue()
	pairs, both := 10, 0
	if *long {
		pairs = 300
	}
	for done := 0; done < pairs; {
		a, b := all[random.IntN(len(all))], all[random.IntN(len(all))]
		if a.Clause == b.Clause {
			continue
		}
		done++
		result, _ := diagnose(making(a.Name, b.Name))
		for _, finding := range result.Findings {
			if made := append(finding.Alternatives, finding.Mistake); !slices.Contains(made, a) && !slices.Contains(made, b) {
				t.Errorf("%s is named for %s and %s", finding.Name, a.Name, b.Name)
			}
		}
		if len(result.Findings) == 2 {
			both++
		} else {
			t.Logf("%s and %s: %v", a.Name, b.Name, names(result))
		}
	}
	t.Logf("both named in %d of %d pairs", both, pairs)
}

// These errors are about as small as the differences between lawful rules.
func TestASlightErrorInTheSNRIsNotNamed(t *testing.T) {
	t.Parallel()
	for _, field := range []string{"length_m", "npsl_db", "disturber.ohm"} {
		result, failed := diagnose(protocol.Func(func(q protocol.Question) (protocol.Values, error) {
			q.In = maps.Clone(q.In)
			q.In[field] = 1.001 * q.In.Number(field)
			return golden.Reference().Answer(q)
		}), "isdn_snr")
		if failed == 0 || result.Findings != nil {
			t.Errorf("%s: got %v for %d failures", field, names(result), failed)
		}
	}
}

func TestAnUncataloguedFaultIsDescribedAndNotNamed(t *testing.T) {
	t.Parallel()
	type fault = func(in protocol.Values, right float64) float64
	where := func(applies func(protocol.Values) bool, change float64) fault {
		return func(in protocol.Values, right float64) float64 {
			if applies(in) {
				return right + change
			}
			return right
		}
	}
	always := func(protocol.Values) bool { return true }
	for _, c := range []struct {
		op    string
		wrong fault
		want  string
	}{
		{"next", func(_ protocol.Values, right float64) float64 { return 2 * right }, "always 3.01 dB high"},
		{"isdn_snr", where(always, 3.0103), "always 3.01 dB high"},
		{"isdn_snr", where(always, -0.02), "dB low"},
		{"snr_gap", where(always, 0.3), "always 0.3 dB high"},
		{"adsl_rate", func(_ protocol.Values, right float64) float64 { return 0.97 * right }, "always 0.97 times"},
		{"adsl_rate", where(func(in protocol.Values) bool { return in.Number("length_m") > 4400 }, 8000), "only where length_m is above 4"},
		{"adsl_rate", where(func(in protocol.Values) bool { return in.Text("annex") == "c-fbm" }, 1000), "only where annex is c-fbm, and there always 1000 bit/s high"},
		{"fext", func(_ protocol.Values, right float64) float64 {
			rounded, _ := strconv.ParseFloat(fmt.Sprintf("%.2e", right), 64)
			return rounded
		}, "too few digits"},
		{"truncate", where(func(in protocol.Values) bool { return in.Number("capacity_bits") >= 9 }, 1), "only where capacity_bits is above 8.999"},
		{"next", func(_ protocol.Values, right float64) float64 { return right }, ""},
	} {
		result, _ := diagnose(protocol.Func(func(q protocol.Question) (protocol.Values, error) {
			out, err := golden.Reference().Answer(q)
			for field := range maps.Clone(out) {
				out[field] = c.wrong(q.In, out.Number(field))
			}
			return out, err
		}), c.op)
		if said := strings.Join(result.Observations, "\n"); result.Findings != nil || !strings.Contains(said, c.want) || (said == "") != (c.want == "") {
			t.Errorf("%s: got %v and %q, want %q", c.op, names(result), said, c.want)
		}
	}
}
