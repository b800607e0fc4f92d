package steps

import (
	"os"
	"os/exec"
	"strings"
	"testing"

	"github.com/dslconform/dslconform/golden/protocol"
)

// A test that is meant to fail needs a process of its own.
func TestConformTo(t *testing.T) {
	const variable = "CONFORM_TO_STEPS"
	if text := os.Getenv(variable); text != "" {
		mine := protocol.Formulas{SNRGap: func(_, _ float64) (float64, error) { return 12.75, nil }}
		ConformTo(t, mine, Source{Files: filesOf(map[string]string{"my.feature": "Feature: f\nScenario: s\n" + text})})
		return
	}
	for _, c := range []struct {
		steps, output string
		passes        bool
	}{
		{steps: gapSteps + agrees, output: "--- PASS: TestConformTo/", passes: true},
		{steps: strings.Replace(gapSteps, "6 dB", "4 dB", 1) + agrees, output: "2 dB high"},
		{steps: loopSteps + rateStep + agrees, output: "unsupported"},
		{steps: "Given a pony", output: "my.feature:3: unknown step"},
	} {
		cmd := exec.Command(os.Args[0], "-test.v", "-test.run", "^TestConformTo$")
		cmd.Env = append(os.Environ(), variable+"="+c.steps)
		output, err := cmd.CombinedOutput()
		if (err == nil) != c.passes || !strings.Contains(string(output), c.output) {
			t.Errorf("%s\n%v\n%s", c.steps, err, output)
		}
	}
}
