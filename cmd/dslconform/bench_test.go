package main

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/subject/wire"
)

// These benchmarks time the binary that `make bench` has built.
const binary, pythonAdapter = "../../bin/dslconform", "../../docs/adapters/adapter.py"

func seconds(b *testing.B, input []byte, command ...string) float64 {
	cmd := exec.Command(command[0], command[1:]...)
	if input != nil {
		path := filepath.Join(b.TempDir(), "input")
		if err := os.WriteFile(path, input, 0o600); err != nil {
			b.Fatal(err)
		}
		file, _ := os.Open(path)
		defer func() { _ = file.Close() }()
		cmd.Stdin = file
	}
	var output bytes.Buffer
	cmd.Stdout, cmd.Stderr = &output, &output
	began := time.Now()
	code := exitCodeOf(cmd.Run())
	if code != 0 && code != 1 {
		b.Fatalf("%v: exit code %d\n%s", command, code, &output)
	}
	return time.Since(began).Seconds()
}

// medians times some runs in turn, so that a busy spell falls on all alike.
func medians(b *testing.B, runs ...func() float64) []float64 {
	samples := make([][]float64, len(runs))
	for b.Loop() {
		for i, run := range runs {
			samples[i] = append(samples[i], run())
		}
	}
	b.ReportMetric(0, "ns/op")
	var all []float64
	for _, times := range samples {
		slices.Sort(times)
		all = append(all, times[len(times)/2])
	}
	return all
}

func command(b *testing.B, arguments string, more ...string) func() float64 {
	return func() float64 {
		return seconds(b, nil, slices.Concat([]string{binary}, strings.Fields(arguments), more)...)
	}
}

// python is the interpreter itself, and not a version manager's slow wrapper.
func python(b *testing.B) string {
	need(b, "python3")
	path, err := exec.Command("python3", "-c", "import sys; print(sys.executable)").Output()
	if err != nil {
		b.Fatal(err)
	}
	return strings.TrimSpace(string(path))
}

func BenchmarkVerifyAgainstTheAdapterAlone(b *testing.B) {
	path, interpreter := filepath.Join(b.TempDir(), "q.jsonl"), python(b)
	command(b, "questions -o", path)()
	questions, _ := os.ReadFile(path)
	alone := func() float64 { return seconds(b, questions, interpreter, pythonAdapter) }
	times := medians(b, command(b, "verify --", interpreter, pythonAdapter), alone)
	b.ReportMetric(times[0], "verify-s")
	b.ReportMetric(times[1], "alone-s")
	b.ReportMetric(times[0]/times[1], "ratio")
}

// Neither side's time includes JSON.
func BenchmarkReferenceAgainstPython(b *testing.B) {
	const timer = `import json, runpy, sys, time
operations = runpy.run_path(sys.argv[1])["OPERATIONS"]
questions = [json.loads(line) for line in sys.stdin]
began = time.perf_counter()
for q in questions:
    operations[q["op"]](q["in"])
print(f"{time.perf_counter() - began}s", end="")`
	var whole []protocol.Question
	var encoder wire.Encoder
	var lines []byte
	for _, vector := range golden.Vectors() {
		op, _ := protocol.Lookup(vector.Op)
		if op.Whole() {
			whole = append(whole, vector.Question)
			lines = encoder.Append(lines, vector.Question)
		}
	}
	times := medians(b, func() float64 {
		cmd := exec.Command(python(b), "-c", timer, pythonAdapter)
		cmd.Stdin = bytes.NewReader(lines)
		output, _ := cmd.CombinedOutput()
		took, err := time.ParseDuration(string(output))
		if err != nil {
			b.Fatalf("%s", output)
		}
		return took.Seconds()
	}, func() float64 {
		const rounds = 10
		began := time.Now()
		for _, q := range slices.Repeat(whole, rounds) {
			if _, err := golden.Reference().Answer(q); err != nil {
				b.Fatal(err)
			}
		}
		return time.Since(began).Seconds() / rounds
	})
	b.ReportMetric(times[0], "python-s")
	b.ReportMetric(times[1], "reference-s")
	b.ReportMetric(times[0]/times[1], "ratio")
}

func BenchmarkCommands(b *testing.B) {
	times := medians(b, command(b, "verify --reference"), command(b, "calc"))
	b.ReportMetric(times[0], "verify-s")
	b.ReportMetric(times[1], "calc-s")
}

// A fault that no mistake fits, in both whole calculations, makes the longest search.
func BenchmarkDiagnosis(b *testing.B) {
	times := medians(b,
		command(b, "verify -- adapter fine"),
		command(b, "verify -- adapter gap-of-9.8"),
		command(b, "verify -- adapter drifting"),
	)
	b.ReportMetric(times[1]-times[0], "named-extra-s")
	b.ReportMetric(times[2]-times[0], "unnamed-extra-s")
}

func BenchmarkTenfold(b *testing.B) {
	for name, arguments := range map[string][2]string{
		"fuzz-cases": {
			"fuzz --seed 1 --cases 2000 -- " + binary + " serve",
			"fuzz --seed 1 --cases 20000 -- " + binary + " serve",
		},
		"lengths": {"calc --lengths 10m:5km:10m", "calc --lengths 1m:5km:1m"},
	} {
		b.Run(name, func(b *testing.B) {
			times := medians(b, command(b, arguments[0]), command(b, arguments[1]))
			b.ReportMetric(times[1]/times[0], "ratio")
		})
	}
}
