package steps_test

import (
	"context"
	"encoding/json"
	"errors"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"os/signal"
	"path"
	"path/filepath"
	"regexp"
	"strings"
	"syscall"
	"testing"
	"time"
)

var mutate = flag.String("mutate", "", "try the mutants of the reference whose names match this `pattern`; takes minutes")

// A mutant's time is limited in processor seconds, so that a busy machine kills none.
const (
	mutantCPUSeconds = 10
	mutantMemoryKB   = 1 << 20
	// mutantWallTime only ends a run that has stuck. It is an error, and no kill.
	mutantWallTime = 15 * time.Minute
)

// equivalentMutants cannot be killed, each for the reason given.
var equivalentMutants = map[string]string{
	"filter.go: fHz > symbolRateHz becomes fHz >= symbolRateHz": "both branches give 0 at f_sym",
	"capacity.go: ratio < 1 becomes ratio <= 1":                 "both branches give 1 bit at a ratio of 1",
	"linedata/cable.go: sum += term becomes sum -= term":        "it negates every Bessel function, and only their ratios are used",
}

// fate is what became of a mutant.
type fate string

const (
	killedByTest  fate = "killed by a test"
	killedByLimit fate = "stopped by the limit on time or memory"
	equivalent    fate = "equivalent"
	notCompiled   fate = "not compiled"
	survived      fate = "survived"
)

// trial is some tests of one package.
type trial struct{ folder, tests string }

// trialsFor lists the tests that may kill a mutant, the quickest to build first.
// A changed number must fail a scenario of its own clause.
func trialsFor(m mutant) []trial {
	if m.isNumber {
		clauses := strings.Join(clausesOfFile[m.path], "|")
		return []trial{{folder: "steps", tests: "^TestReference$/^(" + clauses + ")$"}}
	}
	return []trial{
		{folder: path.Dir(m.path), tests: "."},
		{folder: "golden", tests: "^(TestTheReferenceMeetsEveryVector|TestReferenceAgreesWithASeparateImplementation)$"},
	}
}

// TestMutantsAreKilled changes each operator and each number of the reference, one at a time.
func TestMutantsAreKilled(t *testing.T) {
	if *mutate == "" {
		t.Skip("run by make mutate")
	}
	chosen := regexp.MustCompile(*mutate)
	// An interruption must end the test in the usual way, which removes its folder.
	ctx, stop := signal.NotifyContext(t.Context(), os.Interrupt, syscall.SIGTERM, syscall.SIGHUP)
	defer stop()
	lab := &laboratory{t: t, ctx: ctx, folder: t.TempDir(), passUnchanged: map[trial]bool{}}

	operators, numbers := map[fate]int{}, map[fate]int{}
	for _, m := range allMutants(t) {
		if !chosen.MatchString(m.name()) {
			continue
		}
		outcome := lab.fateOf(m)
		_, listed := equivalentMutants[m.name()]
		switch {
		case outcome == survived && listed:
			outcome = equivalent
		case outcome == survived:
			t.Errorf("line %d of %s, and survives", m.line, m.name())
		case listed:
			t.Errorf("line %d of %s, and is listed as equivalent, but is %s", m.line, m.name(), outcome)
		case outcome != killedByTest:
			t.Logf("line %d of %s: %s", m.line, m.name(), outcome)
		}
		if m.isNumber {
			numbers[outcome]++
		} else {
			operators[outcome]++
		}
	}
	if len(operators)+len(numbers) == 0 {
		t.Fatalf("no mutant's name matches %q", *mutate)
	}
	t.Log("operators:", tallyOfFates(operators))
	t.Log("numbers:", tallyOfFates(numbers))
}

func tallyOfFates(count map[fate]int) string {
	var parts []string
	for _, outcome := range []fate{killedByTest, killedByLimit, equivalent, survived, notCompiled} {
		parts = append(parts, fmt.Sprint(count[outcome], " ", outcome))
	}
	return strings.Join(parts, ", ")
}

// laboratory builds and runs mutants in a folder of its own, which holds the build cache too.
type laboratory struct {
	t             *testing.T
	ctx           context.Context
	folder        string
	passUnchanged map[trial]bool
}

func (l *laboratory) fateOf(m mutant) fate {
	original, err := filepath.Abs("../" + m.path)
	if err != nil {
		l.t.Fatal(err)
	}
	replace := map[string]string{original: l.write("mutant.go", m.source)}
	for _, tests := range trialsFor(m) {
		l.checkUnchanged(tests)
		if outcome, _ := l.try(tests, replace); outcome != survived {
			return outcome
		}
	}
	return survived
}

// checkUnchanged makes sure that a trial fails only because of a mutant.
func (l *laboratory) checkUnchanged(tests trial) {
	if l.passUnchanged[tests] {
		return
	}
	if outcome, output := l.try(tests, nil); outcome != survived {
		l.t.Fatalf("with nothing changed, %+v is %s:\n%s", tests, outcome, output)
	}
	l.passUnchanged[tests] = true
}

// try builds a package's tests with some files replaced, and runs them within the limits.
func (l *laboratory) try(tests trial, replace map[string]string) (fate, string) {
	overlay, err := json.Marshal(map[string]any{"Replace": replace})
	if err != nil {
		l.t.Fatal(err)
	}
	binary := filepath.Join(l.folder, "mutant.test")
	// Optimising would take longer than the tests do.
	output, status := l.run(tests.folder, "go", "test", "-c", "-o", binary, "-vet=off", "-ldflags=-s -w",
		"-gcflags=github.com/dslconform/...=-N -dwarf=false", "-overlay", l.write("overlay.json", overlay))
	if status != 0 && !compilerMessage.MatchString(output) {
		l.t.Fatalf("the build broke down:\n%s", output)
	}
	if status != 0 {
		return notCompiled, output
	}
	limited := fmt.Sprintf(`ulimit -c 0; ulimit -t %d; ulimit -d %d; exec "$@"`, mutantCPUSeconds, mutantMemoryKB)
	output, status = l.run(tests.folder, "sh", "-c", limited, "sh", binary, "-test.failfast", "-test.run", tests.tests)
	switch {
	case status == 0:
		return survived, output
	case status < 0 || strings.Contains(output, "out of memory"):
		return killedByLimit, output
	}
	return killedByTest, output
}

var compilerMessage = regexp.MustCompile(`\.go:\d+:\d+: `)

// run gives a command's output and exit status, which is -1 after a signal.
func (l *laboratory) run(folder, name string, arguments ...string) (string, int) {
	ctx, cancel := context.WithTimeout(l.ctx, mutantWallTime)
	defer cancel()
	command := exec.CommandContext(ctx, name, arguments...)
	command.Dir = filepath.Join("..", folder)
	command.Env = append(command.Environ(), "GOCACHE="+filepath.Join(l.folder, "cache"), "GOTMPDIR="+l.folder)
	output, err := command.CombinedOutput()
	var exit *exec.ExitError
	if ctx.Err() != nil || err != nil && !errors.As(err, &exit) {
		l.t.Fatalf("%s did not finish: %v", name, errors.Join(ctx.Err(), err))
	}
	return string(output), command.ProcessState.ExitCode()
}

func (l *laboratory) write(name string, data []byte) string {
	file := filepath.Join(l.folder, name)
	if err := os.WriteFile(file, data, 0o600); err != nil {
		l.t.Fatal(err)
	}
	return file
}
