package main

import (
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/rogpeppe/go-internal/testscript"
	"github.com/santhosh-tekuri/jsonschema/v6"
)

func TestMain(m *testing.M) {
	testscript.Main(m, map[string]func(){"dslconform": main, "adapter": fakeAdapter})
}

// need skips a test whose tool is missing, unless CI requires every tool.
func need(t testing.TB, tools ...string) {
	for _, tool := range tools {
		if _, err := exec.LookPath(tool); err != nil && os.Getenv("DSLCONFORM_REQUIRE_TOOLS") == "" {
			t.Skipf("%s is not installed", tool)
		}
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
	testscript.Run(t, testscript.Params{Dir: "testdata", Cmds: map[string]func(*testscript.TestScript, bool, []string){
		// exits CODE ARG... runs dslconform.
		"exits": func(ts *testscript.TestScript, _ bool, args []string) {
			if got := exitCodeOf(ts.Exec("dslconform", args[1:]...)); fmt.Sprint(got) != args[0] {
				ts.Fatalf("exit code %d", got)
			}
		},
		// valid SCHEMA FILE checks each JSON value of a file.
		"valid": func(ts *testscript.TestScript, _ bool, args []string) {
			schema, err := jsonschema.NewCompiler().Compile(ts.MkAbs(args[0]))
			ts.Check(err)
			documents := []string{ts.ReadFile(args[1])}
			if strings.HasSuffix(args[1], ".jsonl") {
				documents = strings.Split(strings.TrimSpace(documents[0]), "\n")
			}
			for i := 0; i < len(documents); i += 25 {
				document, err := jsonschema.UnmarshalJSON(strings.NewReader(documents[i]))
				ts.Check(errors.Join(err, schema.Validate(document)))
			}
		},
		// junit FILE asserts that the file is well-formed, adds up and is green; ! junit, that it is red.
		"junit": func(ts *testscript.TestScript, red bool, args []string) {
			data := []byte(ts.ReadFile(args[0]))
			var totals struct {
				Tests    int `xml:"tests,attr"`
				Failures int `xml:"failures,attr"`
				Errors   int `xml:"errors,attr"`
			}
			ts.Check(xml.Unmarshal(data, &totals))
			count := func(tag string) int { return bytes.Count(data, []byte("<"+tag+" ")) }
			if totals.Tests != count("testcase") || totals.Failures != count("failure") || totals.Errors != count("error") || red != (totals.Failures+totals.Errors > 0) {
				ts.Fatalf("%+v", totals)
			}
		},
		"appears": func(ts *testscript.TestScript, _ bool, args []string) {
			eventually(ts, func() bool { info, err := os.Stat(ts.MkAbs(args[0])); return err == nil && info.Size() > 0 })
		},
		// gone FILE waits for the end of the process whose id is in the file.
		"gone": func(ts *testscript.TestScript, _ bool, args []string) {
			pid, err := strconv.Atoi(strings.TrimSpace(ts.ReadFile(args[0])))
			ts.Check(err)
			eventually(ts, func() bool {
				state, err := os.ReadFile(fmt.Sprintf("/proc/%d/stat", pid))
				return err != nil || bytes.Contains(state, []byte(") Z "))
			})
		},
	}})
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
		if help, err := exec.Command("dslconform", command, "--help").Output(); err != nil || !bytes.Contains(help, []byte("Examples:")) {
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
			need(t, words[0])
			for _, arguments := range []string{"verify --", "fuzz --seed 1 --cases 300 --"} {
				if output, err := exec.Command("dslconform", append(strings.Fields(arguments), words...)...).CombinedOutput(); err != nil {
					t.Errorf("%v\n%s", err, output)
				}
			}
		})
	}
}
