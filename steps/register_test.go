package steps

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"os"
	"path"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/cucumber/godog"

	"github.com/dslconform/dslconform/features"
	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/files/slowtest"
)

// godog runs every clause against the reference. With -v, this prints the clauses with their results.
func TestReference(t *testing.T) {
	for i, name := range suiteNames() {
		t.Run(clauseNumbers()[i], func(t *testing.T) {
			options := &godog.Options{FS: features.Files, Paths: []string{name}, Strict: true, TestingT: t, Format: "pretty", NoColors: true}
			if !testing.Verbose() {
				options.Output = io.Discard
			}
			initialize := func(ctx *godog.ScenarioContext) { Register(ctx, golden.Reference()) }
			if (godog.TestSuite{ScenarioInitializer: initialize, Options: options}).Run() != 0 {
				t.Fail()
			}
		})
	}
}

// godogRun is what godog made of some scenarios.
type godogRun struct {
	status int
	errors map[string]error // by "file:line", and nil for a scenario that passed
	output string
}

func runInGodog(implementation protocol.Implementation, options godog.Options, addOwnSteps func(*godog.ScenarioContext)) godogRun {
	var output bytes.Buffer
	var lock sync.Mutex
	result := godogRun{errors: map[string]error{}}
	options.Output, options.NoColors = &output, true
	initialize := func(ctx *godog.ScenarioContext) {
		Register(ctx, implementation)
		if addOwnSteps != nil {
			addOwnSteps(ctx)
		}
		ctx.After(func(ctx context.Context, scenario *godog.Scenario, err error) (context.Context, error) {
			lock.Lock()
			defer lock.Unlock()
			result.errors[fmt.Sprint(scenario.Uri, ":", scenario.Location.Line)] = err
			return ctx, nil
		})
	}
	result.status = godog.TestSuite{ScenarioInitializer: initialize, Options: &options}.Run()
	result.output = output.String()
	return result
}

// inGodog runs one file, which is not on the disk.
func inGodog(implementation protocol.Implementation, text, format string, addOwnSteps func(*godog.ScenarioContext)) godogRun {
	contents := []godog.Feature{{Name: "my.feature", Contents: []byte(text)}}
	return runInGodog(implementation, godog.Options{FeatureContents: contents, Format: format, Strict: true}, addOwnSteps)
}

// changed is the reference, but for its answers to some operations.
func changed(change func(q protocol.Question) (protocol.Values, error), ops ...string) protocol.Implementation {
	return protocol.Func(func(q protocol.Question) (protocol.Values, error) {
		if slices.Contains(ops, q.Op) {
			return change(q)
		}
		return golden.Reference().Answer(q)
	})
}

func withInputTimes(input string, factor float64) func(protocol.Question) (protocol.Values, error) {
	return func(q protocol.Question) (protocol.Values, error) {
		q.In[input] = factor * q.In.Number(input)
		return golden.Reference().Answer(q)
	}
}

func failingWith(err error) func(protocol.Question) (protocol.Values, error) {
	return func(protocol.Question) (protocol.Values, error) { return nil, err }
}

func TestGodogAndThePlannedRunAgreeOnEachScenario(t *testing.T) {
	for name, c := range map[string]struct {
		implementation protocol.Implementation
		isSlow         bool
	}{
		"correct": {implementation: golden.Reference()},
		"wrong":   {implementation: changed(withInputTimes("length_m", 1.02), protocol.OpFEXT, protocol.OpADSLRate, protocol.OpISDNSNR)},
		"unsupported": {
			implementation: changed(failingWith(protocol.ErrUnsupported), protocol.OpFilter, protocol.OpADSLRate, protocol.OpISDNSNR),
		},
		"wrong margin": {implementation: changed(withInputTimes("margin_db", 2), protocol.OpSNRGap), isSlow: true},
		"erring":       {implementation: changed(failingWith(godog.ErrSkip), protocol.OpNoise, protocol.OpADSLRate), isSlow: true},
	} {
		t.Run(name, func(t *testing.T) {
			if c.isSlow {
				slowtest.Skip(t)
			}
			options := godog.Options{FS: features.Files, Paths: []string{"."}, Format: "progress", Strict: true, Concurrency: 4}
			live := runInGodog(c.implementation, options, nil)
			planned, _ := Run(t.Context(), c.implementation, Options{})
			if len(live.errors) != len(planned) || (live.status == 0) != (name == "correct") {
				t.Fatalf("godog ran %d of %d scenarios, and ended with %d", len(live.errors), len(planned), live.status)
			}
			for _, scenario := range planned {
				scenario.File = path.Base(scenario.File)
				wantSameResult(t, scenario, live.errors[fmt.Sprint(scenario.File, ":", scenario.Line)])
			}
		})
	}
}

// wantSameResult allows for godog's stopping at the first step that fails.
func wantSameResult(t *testing.T, planned Scenario, live error) {
	t.Helper()
	want := ""
	if first := slices.IndexFunc(planned.Checks, func(c Check) bool { return c.Outcome != Passed }); first >= 0 {
		planned.Checks = planned.Checks[first : first+1]
		messages, unsupported := failuresOf(planned)
		want = append(messages, unsupportedMessage(unsupported))[0]
	}
	if (live == nil) != (want == "") || live != nil && !strings.HasPrefix(live.Error(), want) {
		t.Errorf("%s:%d\ngodog:   %v\nplanned: %s", planned.File, planned.Line, live, want)
	}
}

func TestGodogKnowsEveryPhraseInBothLanguages(t *testing.T) {
	for code, text := range map[string]string{"en": "Feature: f\n", "ja": "# language: ja\n機能: f\n"} {
		for _, p := range Phrases(code) {
			text += p.Scenario
		}
		if run := inGodog(golden.Reference(), text, "progress", nil); run.status != 0 || len(run.errors) != len(Phrases(code)) {
			t.Errorf("%s:\n%s", code, run.output)
		}
	}
}

func TestOurStepsWorkBesideAUsersOwn(t *testing.T) {
	asked := 0
	counting := protocol.Func(func(q protocol.Question) (protocol.Values, error) {
		asked++
		return golden.Reference().Answer(q)
	})
	own := func(ctx *godog.ScenarioContext) {
		ctx.Step(`^a line of poetry$|^the rate is logged$`, func() {})
		ctx.Step(`^these modems:$`, func(*godog.Table) {})
		ctx.Step(`^our usual margins$`, func() godog.Steps { return godog.Steps{"a coding gain of 3 dB and a margin of 6 dB"} })
		ctx.Step(`^one question was asked$`, func() error {
			if asked != 1 {
				return fmt.Errorf("%d were asked", asked)
			}
			return nil
		})
	}
	for steps, wantError := range map[string]string{
		"Given a line of poetry\nThen the rate is logged":                                          "",
		gapSteps + "Then one question was asked":                                                   "",
		gapSteps + agrees + "And the gap is 12.75 dB\nAnd one question was asked":                  "",
		"Given these modems:\n| a |\nAnd our usual margins\nWhen the gap is calculated\n" + agrees: "",

		"Given our usual margins\nWhen the gap is calculated\nThen the gap is 13 dB": "0.25 dB low",
		"Given a line of poetry\n" + gapSteps:                                        "a Then step is missing",
		gapSteps + "Then the gap is 12.75 dB\n| a |":                                 "takes no table",
		"Given a line of 3 km":                                                       "checks nothing",
		"Given a line of 3 kHz":                                                      `its unit is "m" or "km"`,
		loopSteps + "And an attenuation of 9 dB/km\n" + rateStep + agrees:            "it is for a single formula",
	} {
		asked = 0
		run := inGodog(counting, "Feature: f\nScenario: s\n"+steps, "pretty", own)
		if (run.status == 0) != (wantError == "") || !strings.Contains(run.output, wantError) {
			t.Errorf("want %q:\n%s", wantError, run.output)
		}
	}
}

func TestAMistypedStepFailsEvenWithoutStrict(t *testing.T) {
	text := "Feature: f\nScenario: s\nGiven a lien of 3 km\n" + gapSteps + agrees
	options := godog.Options{FeatureContents: []godog.Feature{{Name: "my.feature", Contents: []byte(text)}}, Format: "progress"}
	if run := runInGodog(golden.Reference(), options, nil); run.status == 0 {
		t.Error(run.output)
	}
}

// cucumberSteps gives each step's status, followed by what is attached to it, from godog's cucumber format.
func cucumberSteps(t *testing.T, output string) (steps []string) {
	t.Helper()
	var report []struct {
		Elements []struct {
			Steps []struct {
				Result     struct{ Status string }
				Embeddings []struct{ Data []byte }
			}
		}
	}
	if err := json.Unmarshal([]byte(output), &report); err != nil {
		t.Fatal(err, output)
	}
	for _, scenario := range report[0].Elements {
		for _, step := range scenario.Steps {
			for _, attached := range step.Embeddings {
				step.Result.Status += "; " + string(attached.Data)
			}
			steps = append(steps, step.Result.Status)
		}
	}
	return steps
}

func TestGodogsReportsShowWhichStepFailed(t *testing.T) {
	const text = "Feature: f\nScenario: s\n" + gapSteps + "Then the gap is 12.75 dB\n"
	for want, implementation := range map[string]protocol.Implementation{
		"passed|passed; the gap is calculated: gap_db = 12.75 dB|passed": golden.Reference(),
		"passed|passed; the gap is calculated: gap_db = 18.75 dB|failed": changed(withInputTimes("margin_db", 2), protocol.OpSNRGap),
		"passed|failed|skipped": changed(failingWith(protocol.ErrUnsupported), protocol.OpSNRGap),
	} {
		if got := strings.Join(cucumberSteps(t, inGodog(implementation, text, "cucumber", nil).output), "|"); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
		if junit := inGodog(implementation, text, "junit", nil).output; strings.Contains(junit, "<failure") != strings.Contains(want, "failed") {
			t.Errorf("want %s:\n%s", want, junit)
		}
	}
}

// These steps have the ids 8 to 14.
func TestGodogsJUnitCountsAFailureWhoseStepHasALongerID(t *testing.T) {
	const text = "Feature: f\nScenario: s\n" + loopSteps + rateStep + "Then the rate is 1 kbit/s\n"
	if junit := inGodog(golden.Reference(), text, "junit", nil).output; !strings.Contains(junit, `failures="1"`) || strings.Contains(junit, "passed") {
		t.Error(junit)
	}
	steps := cucumberSteps(t, inGodog(golden.Reference(), text, "cucumber", nil).output)
	if slices.Index(steps, "failed") != 6 || len(steps) != 7 {
		t.Error(steps)
	}
}

func TestGodogIsToldWhatAFileOnTheDiskIgnores(t *testing.T) {
	t.Chdir(t.TempDir())
	const background = "Feature: f\nBackground:\n" + loopSteps
	err := os.CopyFS("mine", filesOf(map[string]string{
		"prose.feature":  background + "Scenario: s\nWith NPSL 20 dB\n" + rateStep + agrees,
		"typo.feature":   background + "Scenario: s\nGvien a line of 1 km\n" + rateStep + agrees,
		"column.feature": background + "Scenario: s\nGiven the cable loses as in the table \"<file>\"\n" + rateStep + agrees + "Examples:\n|file|npsl|\n|線（新）.csv|20|",
		"線（新）.csv":       "frequency (kHz),loss (dB/km)\n0,0\n1104,0\n",
	}))
	if err != nil {
		t.Fatal(err)
	}
	for file, want := range map[string]string{
		"prose.feature":  `failed`,
		"typo.feature":   `failed`,
		"column.feature": `passed; note: mine/column.feature:13: No step uses the column "npsl"`,
	} {
		run := runInGodog(golden.Reference(), godog.Options{Paths: []string{"mine/" + file}, Format: "cucumber"}, nil)
		got := strings.Join(cucumberSteps(t, run.output), "|")
		if !strings.Contains(got, want) || want == "failed" && !strings.Contains(run.output, "mine/"+file+":9: ") {
			t.Errorf("%s: %s\n%s", file, got, run.output)
		}
	}
}
