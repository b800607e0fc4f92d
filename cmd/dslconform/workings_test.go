package main

import (
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/dslconform/dslconform/internal/files/slowtest"
)

// The workings were written without sight of the check. Each slip must mark its column and its clause, and no other column.
func TestBlindWorkings(t *testing.T) {
	slowtest.Skip(t)
	need(t, "python3")
	t.Parallel()
	folder := t.TempDir()
	if output, err := exec.Command("python3", "testdata/workings/workings.py", folder).CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, output)
	}
	type slip struct{ Column, Clause string }
	var cases []struct {
		Name  string
		Args  []string
		Slips []slip
	}
	data, _ := os.ReadFile(filepath.Join(folder, "cases.json"))
	if err := json.Unmarshal(data, &cases); err != nil || len(cases) == 0 {
		t.Fatal(err)
	}
	placed := 0
	for _, c := range cases {
		cmd := exec.Command("dslconform", append([]string{"calc", "--working", "--format", "json"}, c.Args...)...)
		cmd.Dir = folder
		output, err := cmd.Output()
		var report struct {
			Comparison struct {
				Columns []struct {
					slip
					Differing int
				}
			}
		}
		if json.Unmarshal(output, &report) != nil || exitCodeOf(err) != min(len(c.Slips), 1) {
			t.Errorf("%s: exit code %d", c.Name, exitCodeOf(err))
		}
		for _, column := range report.Comparison.Columns {
			at := slices.IndexFunc(c.Slips, func(s slip) bool { return s.Column == column.Column })
			switch {
			case at >= 0 && column.Differing > 0 && strings.Contains(column.Clause, c.Slips[at].Clause):
				placed++
				c.Slips = slices.Delete(c.Slips, at, at+1)
			case column.Differing > 0:
				t.Errorf("%s: %v is marked", c.Name, column)
			}
		}
		if len(c.Slips) > 0 {
			t.Errorf("%s: %v are not marked", c.Name, c.Slips)
		}
	}
	t.Logf("%d workings; %d slips were put in their column and clause", len(cases), placed)
}
