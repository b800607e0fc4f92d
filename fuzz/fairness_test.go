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

// printing is a way in which a correct program may shorten an output.
type printing func(field string, number float64) float64

var printings = map[string]printing{
	"six digits": func(_ string, number float64) float64 {
		return must(strconv.ParseFloat(fmt.Sprintf("%.5e", number), 64))
	},
	"rounded":          toLastDigit(math.Round),
	"cut towards zero": toLastDigit(math.Trunc),
	"cut downwards":    toLastDigit(math.Floor),
}

func toLastDigit(whole func(float64) float64) printing {
	return func(field string, number float64) float64 {
		switch field {
		case "snr_db":
			return whole(number/0.01) * 0.01
		case "rate_bps":
			return whole(number)
		}
		return number
	}
}

// correct is a correct program that integrates over the given nodes.
func correct(nodes []node, shorten printing) protocol.Implementation {
	return protocol.Func(func(q protocol.Question) (protocol.Values, error) {
		out, err := golden.Reference().Answer(q)
		if q.Op == protocol.OpISDNSNR {
			out["snr_db"] = snrBy(nodes, q.In)
		}
		for field, value := range out {
			if number, ok := value.(float64); ok {
				out[field] = shorten(field, number)
			}
		}
		return out, err
	})
}

func checksOf(t *testing.T, implementation protocol.Implementation) []steps.Check {
	scenarios, err := steps.Run(t.Context(), implementation, steps.Options{})
	if err != nil {
		t.Fatal(err)
	}
	var checks []steps.Check
	for _, scenario := range scenarios {
		checks = append(checks, scenario.Checks...)
	}
	return checks
}

func acceptsSNR(v golden.Vector, snrDB float64) bool {
	return v.Accepts(protocol.Values{"snr_db": snrDB})
}

func TestShortenedAnswersConform(t *testing.T) {
	t.Parallel()
	for name, shorten := range printings {
		program := correct(grids["dropped"](rules["left"], maxStepHz), shorten)
		for _, check := range checksOf(t, program) {
			if check.Outcome != steps.Passed {
				t.Errorf("%s: %s fails:\n%s", name, check.Want.ID, check)
			}
		}
		result, err := fuzz.Run(t.Context(), program, fuzz.Options{Seed: 3, Cases: 2000})
		if err != nil || result.Failure != nil {
			t.Errorf("%s: fuzzing gives %v, %+v", name, err, result.Failure)
		}
	}
}

func TestEveryStandardRuleConforms(t *testing.T) {
	t.Parallel()
	stepsHz := []float64{maxStepHz, 4000, 2500}
	if *long {
		for stepHz := 4311.0; stepHz > 900; stepHz -= 17.3 {
			stepsHz = append(stepsHz, stepHz)
		}
	}
	var wanted []golden.Vector
	for _, check := range checksOf(t, golden.Reference()) {
		if check.Want.Op == protocol.OpISDNSNR {
			wanted = append(wanted, check.Want)
		}
	}
	for name, nodes := range everyWay(rules, stepsHz...) {
		for _, want := range wanted {
			if got := snrBy(nodes, want.In); !acceptsSNR(want, got) {
				t.Errorf("%s: %s gives %v, outside %v", want.ID, name, got, want.Accept)
			}
		}
	}
}

// Each random loop is put to every rule and grid, at the limit and at a random step.
func TestFuzzingRaisesNoFalseAlarm(t *testing.T) {
	t.Parallel()
	options := fuzz.Options{Seed: 7, Cases: 1000}
	if *long {
		options.Cases = 100_000
	}
	random := rand.New(rand.NewPCG(1, 1))
	program := correct(grids["shortened"](simpson, maxStepHz), printings["six digits"])
	result, err := fuzz.Run(t.Context(), protocol.Func(func(q protocol.Question) (protocol.Values, error) {
		if q.Op != protocol.OpISDNSNR {
			return program.Answer(q)
		}
		want := must(golden.Expect(q))
		for name, nodes := range everyWay(rules, maxStepHz, maxStepHz-3300*random.Float64()*random.Float64()) {
			if got := snrBy(nodes, q.In); !acceptsSNR(want, got) {
				t.Errorf("%s gives %v for\n%s", name, got, steps.Gherkin("a false alarm", want))
			}
		}
		return program.Answer(q)
	}), options)
	if err != nil || result.Failure != nil || result.Passed != options.Cases {
		t.Errorf("%d passed; %v, %+v", result.Passed, err, result.Failure)
	}
}

// caught reports whether some vector of an edition refuses a way of working out the SNR.
func caught(edition int, snr func(protocol.Values) float64) bool {
	for _, v := range golden.Vectors() {
		if v.Op == protocol.OpISDNSNR && golden.EditionOf(v.ID) <= edition && !acceptsSNR(v, snr(v.In)) {
			return true
		}
	}
	return false
}

// passingWays names the ways of integrating at a step that no vector of an edition refuses.
func passingWays(edition int, rules map[string]rule, stepHz float64) []string {
	var passing []string
	for name, nodes := range everyWay(rules, stepHz) {
		if !caught(edition, func(in protocol.Values) float64 { return snrBy(nodes, in) }) {
			passing = append(passing, name)
		}
	}
	return passing
}

func TestCoarseStepsAreCaught(t *testing.T) {
	t.Parallel()
	for edition, stepsHz := range map[int][]float64{
		1:              {8625, 10e3, 12937.5, 16e3, 20e3, 40e3},
		golden.Edition: {5000, 5500, 6000, 6300, 6400, 7000, 8000},
	} {
		for _, stepHz := range stepsHz {
			if passing := passingWays(edition, simpleRules, stepHz); passing != nil {
				t.Errorf("edition %d passes %q", edition, passing)
			}
		}
	}
	if passing := passingWays(golden.Edition, map[string]rule{"trapezoid": trapezoid}, 1.5*maxStepHz); passing != nil {
		t.Errorf("a step of 1.5 tones passes: %q", passing)
	}
	for stepHz := 4400.0; *long && stepHz <= 10e3; stepHz += 100 {
		t.Logf("%v Hz: of %d simple ways, %d pass edition 1 and %d the current one; of all %d, %d pass the current one",
			stepHz, len(simpleRules)*len(grids),
			len(passingWays(1, simpleRules, stepHz)), len(passingWays(golden.Edition, simpleRules, stepHz)),
			len(rules)*len(grids), len(passingWays(golden.Edition, rules, stepHz)))
	}
}

// These are the other readings of R4, which a report can name only if a vector tells them from ours.
func TestOtherWaysOfJoiningACurveAreToldApart(t *testing.T) {
	t.Parallel()
	for name, join := range map[string]func(reference.Curve, float64) float64{
		"the nearest value": func(curve reference.Curve, fHz float64) float64 {
			return curve.Values[int(fHz/curve.StepHz+0.5)]
		},
		"straight in dB": func(curve reference.Curve, fHz float64) float64 {
			k, share := math.Modf(fHz / curve.StepHz)
			from, to := curve.Values[int(k)], curve.Values[int(k)+1]
			if from == 0 || to == 0 {
				return straightLines(curve, fHz)
			}
			return from * math.Pow(to/from, share)
		},
	} {
		for _, stepHz := range []float64{4000, 3200, 2500, 2000, 1000, 500, 100} {
			nodes := grids["even"](trapezoid, stepHz)
			if !caught(golden.Edition, func(in protocol.Values) float64 { return snrJoining(join, nodes, in) }) {
				t.Errorf("curves joined by %s pass at a step of %v Hz", name, stepHz)
			}
		}
	}
}

// Near 0 Hz the scan of steps moves a rule's points least, so each rule must be in it in its own right.
func TestAPeakOnALowToneRaisesNoFalseAlarm(t *testing.T) {
	t.Parallel()
	silence := golden.Draw("W/Hz")
	for tone := 1; tone <= 8; tone++ {
		corners := []golden.Corner{{Tone: tone - 1, Level: -120}, {Tone: tone, Level: -20}, {Tone: tone + 1, Level: -120}}
		peak := golden.Draw("W/Hz", corners...)
		for name, c := range map[string]struct{ far, near, signal reference.Curve }{
			"FEXT":   {far: peak, near: silence, signal: flat(1e-7)},
			"NEXT":   {far: silence, near: peak, signal: flat(1e-7)},
			"signal": {far: silence, near: silence, signal: peak},
		} {
			in := inputsOf(reference.Loop{
				Direction: reference.Downstream, LengthM: 500, NPSLDB: 50, FPSLDB: 51.5, Cable: flat(10),
				Disturber: reference.Disturber{Ohm: 100, Downstream: c.far, Upstream: c.near},
			}, c.signal)
			want := must(golden.Expect(protocol.Question{Op: protocol.OpISDNSNR, In: in}))
			for way, nodes := range everyWay(rules, maxStepHz, 4000, 3500, 3000, 2500) {
				if got := snrBy(nodes, in); !acceptsSNR(want, got) {
					t.Errorf("%s on tone %d: %s gives %v, outside %v", name, tone, way, got, want.Accept)
				}
			}
		}
	}
}
