package main

import (
	"bytes"
	"encoding/json"
	"encoding/xml"
	"errors"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"regexp"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/rogpeppe/go-internal/testscript"
	"github.com/santhosh-tekuri/jsonschema/v6"

	"github.com/dslconform/dslconform/internal/files/slowtest"
)

func TestMain(m *testing.M) {
	testscript.Main(m, map[string]func(){"dslconform": main, "adapter": fakeAdapter})
}

// need skips a test whose tool is missing, unless CI requires every tool.
func need(t testing.TB, tools ...string) {
	for _, tool := range tools {
		_, err := exec.LookPath(tool)
		if err != nil && os.Getenv("DSLCONFORM_REQUIRE_TOOLS") == "" {
			t.Skipf("%s is not installed", tool)
		}
	}
}

// runsSlowTests is true under `make test-all`, and for a test that was chosen with -run.
func runsSlowTests() bool {
	return slowtest.Enabled() || flag.Lookup("test.run").Value.String() != ""
}

func slow(t *testing.T) {
	t.Helper()
	if !runsSlowTests() {
		slowtest.Skip(t)
	}
}

func exitCodeOf(err error) int {
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		return exit.ExitCode()
	}
	if err != nil {
		return -1
	}
	return 0
}

func TestScripts(t *testing.T) {
	t.Parallel()
	testscript.Run(t, testscript.Params{
		Dir: "testdata",
		Condition: func(name string) (bool, error) {
			if name != "slow" {
				return false, fmt.Errorf("there is no condition %q", name)
			}
			return runsSlowTests(), nil
		},
		Cmds: map[string]func(ts *testscript.TestScript, negated bool, args []string){
			"exits":   exitsCommand,
			"valid":   validCommand,
			"junit":   junitCommand,
			"untimed": untimedCommand,
			"appears": appearsCommand,
			"gone":    goneCommand,
		},
	})
}

// exits CODE ARG... runs dslconform.
func exitsCommand(ts *testscript.TestScript, _ bool, args []string) {
	got := exitCodeOf(ts.Exec("dslconform", args[1:]...))
	if fmt.Sprint(got) != args[0] {
		ts.Fatalf("exit code %d", got)
	}
}

// valid SCHEMA FILE checks a JSON file, or each line of a .jsonl file.
func validCommand(ts *testscript.TestScript, _ bool, args []string) {
	schema, err := jsonschema.NewCompiler().Compile(ts.MkAbs(args[0]))
	ts.Check(err)
	documents := []string{ts.ReadFile(args[1])}
	if strings.HasSuffix(args[1], ".jsonl") {
		documents = strings.Split(strings.TrimSpace(documents[0]), "\n")
	}
	for _, text := range documents {
		var document any
		ts.Check(json.Unmarshal([]byte(text), &document))
		ts.Check(schema.Validate(document))
	}
}

// junit FILE asserts that the file is well-formed, adds up and is green; ! junit, that it is red.
func junitCommand(ts *testscript.TestScript, wantRed bool, args []string) {
	data := []byte(ts.ReadFile(args[0]))
	var totals struct {
		Tests    int `xml:"tests,attr"`
		Failures int `xml:"failures,attr"`
		Errors   int `xml:"errors,attr"`
	}
	ts.Check(xml.Unmarshal(data, &totals))
	count := func(tag string) int { return bytes.Count(data, []byte("<"+tag+" ")) }
	addsUp := totals.Tests == count("testcase") && totals.Failures == count("failure") && totals.Errors == count("error")
	red := totals.Failures+totals.Errors > 0
	if !addsUp || red != wantRed {
		ts.Fatalf("%+v", totals)
	}
}

// untimed FILE... takes the times out of JUnit files, so that they can be compared.
func untimedCommand(ts *testscript.TestScript, _ bool, args []string) {
	for _, name := range args {
		contents := regexp.MustCompile(` time="[\d.]+"`).ReplaceAllString(ts.ReadFile(name), "")
		ts.Check(os.WriteFile(ts.MkAbs(name), []byte(contents), 0o600))
	}
}

// appears FILE waits until the file has contents.
func appearsCommand(ts *testscript.TestScript, _ bool, args []string) {
	eventually(ts, func() bool {
		info, err := os.Stat(ts.MkAbs(args[0]))
		return err == nil && info.Size() > 0
	})
}

// gone FILE waits for the end of the process whose id is in the file; ! gone asserts that it runs.
func goneCommand(ts *testscript.TestScript, wantRunning bool, args []string) {
	pid, err := strconv.Atoi(strings.TrimSpace(ts.ReadFile(args[0])))
	ts.Check(err)
	if !isRunning(os.Getpid()) {
		ts.Fatalf("running processes cannot be seen here")
	}
	if !wantRunning {
		eventually(ts, func() bool { return !isRunning(pid) })
	} else if !isRunning(pid) {
		ts.Fatalf("process %d has ended", pid)
	}
}

func isRunning(pid int) bool {
	process, err := os.FindProcess(pid)
	if err != nil || process.Signal(syscall.Signal(0)) != nil {
		return false
	}
	// In a container, nobody may reap an orphan that has been killed.
	state, _ := os.ReadFile(fmt.Sprintf("/proc/%d/stat", pid))
	return !bytes.Contains(state, []byte(") Z "))
}

func eventually(ts *testscript.TestScript, done func() bool) {
	for deadline := time.Now().Add(time.Minute); !done(); time.Sleep(20 * time.Millisecond) {
		if time.Now().After(deadline) {
			ts.Fatalf("it never happened")
		}
	}
}

func TestEveryCommandsHelpHasAnExample(t *testing.T) {
	t.Parallel()
	for _, command := range strings.Fields("verify questions serve fuzz calc spec export completion") {
		help, err := exec.Command("dslconform", command, "--help").Output()
		if err != nil || !bytes.Contains(help, []byte("Examples:")) {
			t.Errorf("%s: %v\n%s", command, err, help)
		}
	}
}

func TestExampleAdaptersConform(t *testing.T) {
	for _, command := range []string{
		"python3 ../../docs/adapters/adapter.py",
		"octave-cli --quiet --no-init-file --no-history --path ../../docs/adapters --eval adapter",
	} {
		words := strings.Fields(command)
		t.Run(words[0], func(t *testing.T) {
			t.Parallel()
			if words[0] != "python3" {
				slow(t)
			}
			need(t, words[0])
			for _, run := range []string{"verify", "fuzz --seed 1 --cases 300"} {
				arguments := strings.Fields(run + " --timeout 2m -- " + command)
				output, err := exec.Command("dslconform", arguments...).CombinedOutput()
				if err != nil {
					t.Errorf("%v\n%s", err, output)
				}
			}
		})
	}
}
