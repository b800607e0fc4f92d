package steps

import (
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/reference"
)

func TestLinkedFoldersAreReadOnceEach(t *testing.T) {
	t.Chdir(t.TempDir())
	const gap = "Feature: f\nScenario: s\n" + gapSteps + agrees
	if err := os.CopyFS(".", filesOf(map[string]string{
		"mine/real/a.feature":    gap,
		"theirs/cases/b.feature": withLoop + "Scenario: s\nGiven the cable loses as in the table \"../cable.csv\"\n" + asksRate,
	})); err != nil {
		t.Fatal(err)
	}
	for link, target := range map[string]string{"again": "real", "linked": "../theirs/cases", "real/loop": "..", "gone": "nowhere"} {
		if err := os.Symlink(filepath.FromSlash(target), filepath.Join("mine", link)); err != nil {
			t.Skip(err)
		}
	}
	var tables []string
	loaded, err := Load(t.Context(), Source{Files: os.DirFS("mine"), Root: "mine", ReadTable: func(table Table) (reference.Curve, error) {
		tables = append(tables, table.Path)
		return flatCurve(10), nil
	}})
	if err != nil {
		t.Fatal(err)
	}
	scenarios, _ := Run(t.Context(), golden.Reference(), Options{Features: loaded})
	if len(scenarios) != 2 || scenarios[0].File != "mine/real/a.feature" || scenarios[1].File != "mine/linked/b.feature" {
		t.Fatalf("%+v", scenarios)
	}
	if notes := scenarios[0].Notes; len(notes) != 1 || !strings.HasPrefix(notes[0].String(), "mine/gone is a link that cannot be followed") {
		t.Error(notes)
	}
	if !slices.Equal(tables, []string{"theirs/cable.csv"}) {
		t.Error(tables)
	}
}

// Only the folders of a disk can be told apart, so in other files the limit ends a loop.
func TestALoopOfLinksIsRefusedWhereItCannotBeSeen(t *testing.T) {
	files := fstest.MapFS{"a/empty": {}, "a/loop": {Mode: fs.ModeSymlink, Data: []byte(".")}, "a/loop2": {Mode: fs.ModeSymlink, Data: []byte(".")}}
	if _, err := Load(t.Context(), Source{Files: files}); err == nil || !strings.Contains(err.Error(), "limit of 1000 links") {
		t.Error(err)
	}
}
