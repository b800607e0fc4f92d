package steps

import (
	"fmt"
	"os"
	"os/exec"
	"strings"
	"testing"

	"github.com/dslconform/dslconform/golden/protocol"
)

const innerVariable = "DSLCONFORM_INNER_TEST"

// runInner runs a test in a process of its own, as one that is meant to fail or to be filtered must be.
func runInner(pattern, setting string) (output string, passed bool) {
	cmd := exec.Command(os.Args[0], "-test.v", "-test.run", pattern)
	cmd.Env = append(os.Environ(), innerVariable+"="+setting)
	printed, err := cmd.CombinedOutput()
	return string(printed), err == nil
}

func TestConformTo(t *testing.T) {
	if text := os.Getenv(innerVariable); text != "" {
		mine := protocol.Formulas{SNRGap: func(_, _ float64) (float64, error) { return 12.75, nil }}
		ConformTo(t, mine, Source{Files: filesOf(map[string]string{"my.feature": "Feature: f\nScenario: s\n" + text})})
		return
	}
	for _, c := range []struct {
		steps, output string
		passes        bool
	}{
		{steps: gapSteps + "Then the gap is at least 12 dB", output: "the gap is calculated: gap_db = 12.75 dB", passes: true},
		{steps: "Given a line of 3 km\n" + gapSteps + agrees, output: `note: my.feature:3: "a line of 3 km" has no effect`, passes: true},
		{steps: strings.Replace(gapSteps, "6 dB", "4 dB", 1) + agrees, output: "2 dB high"},
		{steps: loopSteps + rateStep + agrees, output: "unsupported"},
		{steps: "Given a pony", output: "my.feature:3: unknown step"},
	} {
		if output, passed := runInner("^TestConformTo$", c.steps); passed != c.passes || !strings.Contains(output, c.output) {
			t.Errorf("%s\n%s", c.steps, output)
		}
	}
}

func TestOneScenarioAsksOnlyItsOwnQuestions(t *testing.T) {
	if setting := os.Getenv(innerVariable); setting != "" {
		Conform(t, protocol.Func(func(q protocol.Question) (protocol.Values, error) {
			fmt.Println("asked", q.ID)
			return protocol.Values{"gap_db": map[string]float64{"right": 9.75, "wrong": 9.8}[setting]}, nil
		}))
		return
	}
	for _, setting := range []string{"right", "wrong"} {
		output, passed := runInner("^TestOneScenarioAsksOnlyItsOwnQuestions$/1.4/With_no_coding", setting)
		if passed != (setting == "right") || strings.Count(output, "asked snr_gap/") != 1 || strings.Count(output, "\nasked ") != 1 {
			t.Errorf("%s:\n%.3000s", setting, output)
		}
	}
}
