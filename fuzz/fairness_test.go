package fuzz_test

import (
	"flag"
	"fmt"
	"math"
	"math/rand/v2"
	"strconv"
	"testing"

	"github.com/dslconform/dslconform/fuzz"
	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/reference"
	"github.com/dslconform/dslconform/steps"
)

var long = flag.Bool("long", false, "run at the length that the manual quotes")

const symbolRateHz = 320e3

// rule integrates g over the panels between edges.
type rule func(g func(float64) float64, edges []float64) float64

func byPanel(mean func(g func(float64) float64, a, b float64) float64) rule {
	return func(g func(float64) float64, edges []float64) (sum float64) {
		for i, b := range edges[1:] {
			sum += (b - edges[i]) * mean(g, edges[i], b)
		}
		return sum
	}
}

var trapezoid = byPanel(func(g func(float64) float64, a, b float64) float64 { return (g(a) + g(b)) / 2 })

// simpson takes the panels in pairs, and a trapezoid for what is left.
func simpson(g func(float64) float64, edges []float64) (sum float64) {
	for ; len(edges) > 2 && math.Abs(edges[2]-2*edges[1]+edges[0]) < 1e-6; edges = edges[2:] {
		sum += (edges[2] - edges[0]) * (g(edges[0]) + 4*g(edges[1]) + g(edges[2])) / 6
	}
	return sum + trapezoid(g, edges)
}

var rules = map[string]rule{
	"left":      byPanel(func(g func(float64) float64, a, _ float64) float64 { return g(a) }),
	"right":     byPanel(func(g func(float64) float64, _, b float64) float64 { return g(b) }),
	"midpoint":  byPanel(func(g func(float64) float64, a, b float64) float64 { return g((a + b) / 2) }),
	"trapezoid": trapezoid,
	"simpson":   simpson,
	"simpson after a trapezoid": func(g func(float64) float64, edges []float64) float64 {
		return trapezoid(g, edges[:2]) + simpson(g, edges[1:])
	},
	"gauss": byPanel(func(g func(float64) float64, a, b float64) float64 {
		offset := (b - a) / 2 / math.Sqrt(3)
		return (g((a+b)/2-offset) + g((a+b)/2+offset)) / 2
	}),
}

// grids are the ways of coping with a step that does not divide f_sym.
var grids = map[string]func(stepHz float64) []float64{
	"even": func(stepHz float64) []float64 {
		panels := math.Ceil(symbolRateHz / stepHz)
		return multiples(symbolRateHz/panels, panels)
	},
	"dropped":  func(stepHz float64) []float64 { return multiples(stepHz, math.Floor(symbolRateHz/stepHz)) },
	"overshot": func(stepHz float64) []float64 { return multiples(stepHz, math.Ceil(symbolRateHz/stepHz)) },
	"shortened": func(stepHz float64) []float64 {
		return append(multiples(stepHz, math.Ceil(symbolRateHz/stepHz)-1), symbolRateHz)
	},
}

func multiples(stepHz, count float64) (edges []float64) {
	for k := 0.0; k <= count; k++ {
		edges = append(edges, k*stepHz)
	}
	return edges
}

// snrBy states clause 1.1 afresh, with none of the reference's formulas.
func snrBy(integrate rule, edges []float64, in protocol.Values) float64 {
	at := func(curve reference.Curve, f float64) float64 {
		k, share := math.Modf(f / 4312.5)
		return curve.Values[int(k)] + share*(curve.Values[int(k)+1]-curve.Values[int(k)])
	}
	loop, signal := in.Loop(), in.Curve("signal")
	far, near := loop.Disturber.Downstream, loop.Disturber.Upstream
	if loop.Direction == "upstream" {
		far, near = near, far
	}
	weight := func(f float64) float64 {
		amplitude := math.Cos(math.Pi * min(f/symbolRateHz, 1) / 2)
		return amplitude * amplitude * amplitude * amplitude
	}
	km, nextShare, fextShare := loop.LengthM/1000, math.Pow(10, -loop.NPSLDB/10), math.Pow(10, -loop.FPSLDB/10)
	if loop.Disturber.Synchronous {
		nextShare = 0
	}
	noise := integrate(func(f float64) float64 {
		loss, x, ratio := math.Exp(math.Ln10*at(loop.Cable, f)*km/10), f/160e3, 110/loop.Disturber.Ohm
		return weight(f) * (loss*(1e-17+ratio*nextShare*at(near, f)*x*math.Sqrt(x)) + ratio*fextShare*at(far, f)*km*x*x)
	}, edges)
	return 10 * math.Log10(integrate(func(f float64) float64 { return 4 * at(signal, f) * weight(f) }, edges)/noise)
}

// correct is a correct program that rounds its answers to six digits.
func correct(snr func(protocol.Values) float64) protocol.Implementation {
	return protocol.Func(func(q protocol.Question) (protocol.Values, error) {
		out, err := golden.Reference().Answer(q)
		if q.Op == "isdn_snr" {
			out["snr_db"] = snr(q.In)
		}
		for field, value := range out {
			if number, ok := value.(float64); ok {
				out[field], _ = strconv.ParseFloat(fmt.Sprintf("%.5e", number), 64)
			}
		}
		return out, err
	})
}

func TestEveryLawfulRuleConforms(t *testing.T) {
	t.Parallel()
	scenarios, err := steps.Run(t.Context(), correct(func(in protocol.Values) float64 {
		return snrBy(trapezoid, grids["dropped"](4312.5), in)
	}), steps.Options{})
	if err != nil {
		t.Fatal(err)
	}
	stepsHz := []float64{4312.5, 4300, 4000, 3000, 2156.25, 1000}
	if *long {
		for stepHz := 4311.0; stepHz > 900; stepHz -= 17.3 {
			stepsHz = append(stepsHz, stepHz)
		}
	}
	for _, scenario := range scenarios {
		for _, check := range scenario.Checks {
			if check.Outcome != steps.Passed {
				t.Errorf("six digits fail %s:\n%s", check.Want.ID, check)
			}
			if check.Want.Op != "isdn_snr" {
				continue
			}
			forEachRule(stepsHz, func(name string, snr func(protocol.Values) float64) {
				if got := snr(check.Want.In); !check.Want.Accepts(protocol.Values{"snr_db": got}) {
					t.Errorf("%s: %s gives %v, outside %v", check.Want.ID, name, got, check.Want.Accept)
				}
			})
		}
	}
}

func forEachRule(stepsHz []float64, do func(name string, snr func(protocol.Values) float64)) {
	for ruleName, integrate := range rules {
		for gridName, grid := range grids {
			for _, stepHz := range stepsHz {
				do(fmt.Sprintf("%s, %s, %v Hz", ruleName, gridName, stepHz), func(in protocol.Values) float64 { return snrBy(integrate, grid(stepHz), in) })
			}
		}
	}
}

// Each random loop is put to every rule and grid, at the limit and at a random step.
func TestFuzzingRaisesNoFalseAlarm(t *testing.T) {
	t.Parallel()
	options := fuzz.Options{Seed: 7, Cases: 2000}
	if *long {
		options.Cases = 100_000
	}
	random := rand.New(rand.NewPCG(1, 1))
	result, err := fuzz.Run(t.Context(), correct(func(in protocol.Values) float64 {
		want, _ := golden.Expect(protocol.Question{Op: "isdn_snr", In: in})
		forEachRule([]float64{4312.5, 4312.5 - 3300*random.Float64()*random.Float64()}, func(name string, snr func(protocol.Values) float64) {
			if got := snr(in); !want.Accepts(protocol.Values{"snr_db": got}) {
				t.Errorf("%s gives %v for\n%s", name, got, steps.Gherkin("a false alarm", want))
			}
		})
		return snrBy(simpson, grids["shortened"](4312.5), in)
	}), options)
	if err != nil || result.Failure != nil || result.Passed != options.Cases {
		t.Errorf("%d passed; %v, %+v", result.Passed, err, result.Failure)
	}
}

func TestCoarseStepsAreCaught(t *testing.T) {
	t.Parallel()
	caught := func(stepHz float64) (all, some bool) {
		all = true
		forEachRule([]float64{stepHz}, func(name string, snr func(protocol.Values) float64) {
			for _, v := range golden.Vectors() {
				if name[:5] == "gauss" { // it has two points in each step
					return
				}
				if v.Op == "isdn_snr" && !v.Accepts(protocol.Values{"snr_db": snr(v.In)}) {
					some = true
					return
				}
			}
			all = false
		})
		return all, some
	}
	for _, stepHz := range []float64{7000, 8000, 8625, 10e3, 12937.5, 16e3, 20e3, 40e3} {
		if all, _ := caught(stepHz); !all {
			t.Errorf("some rule passes with a step of %v Hz", stepHz)
		}
	}
	for stepHz := 4400.0; *long && stepHz < 7000; stepHz += 100 {
		all, some := caught(stepHz)
		t.Logf("%v Hz: some rule is caught: %v; every rule: %v", stepHz, some, all)
	}
}
