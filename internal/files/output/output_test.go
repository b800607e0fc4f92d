package output

import (
	"fmt"
	"os"
	"runtime"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

// inNewFolder moves the test into a folder that holds old.txt, empty.txt and sub/.
func inNewFolder(t *testing.T) {
	t.Chdir(t.TempDir())
	check(t, os.WriteFile("old.txt", []byte("old"), 0o600))
	check(t, os.WriteFile("empty.txt", nil, 0o600))
	check(t, os.Mkdir("sub", 0o700))
}

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// wantFiles compares every file of the folder, so that a draft left behind shows.
func wantFiles(t *testing.T, changed map[string]string) {
	t.Helper()
	want := map[string]string{"old.txt": "old", "empty.txt": ""}
	for name, contents := range changed {
		want[name] = contents
	}
	got := map[string]string{}
	entries, err := os.ReadDir(".")
	check(t, err)
	for _, entry := range entries {
		if !entry.IsDir() {
			data, _ := os.ReadFile(entry.Name())
			got[entry.Name()] = string(data)
		}
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

func wantError(t *testing.T, err error, want string) {
	t.Helper()
	if (err == nil) != (want == "") || !strings.Contains(fmt.Sprint(err), want) {
		t.Errorf("got %v, want %q", err, want)
	}
}

func TestWrite(t *testing.T) {
	for _, c := range []struct {
		path    string
		changed map[string]string
		err     string
	}{
		{path: "new.txt", changed: map[string]string{"new.txt": "data"}},
		{path: "old.txt", changed: map[string]string{"old.txt": "data"}},
		{path: os.DevNull},
		{path: "sub", err: "cannot write sub: "},
		{path: "nowhere/new.txt", err: "cannot write nowhere/new.txt: "},
	} {
		t.Run(c.path, func(t *testing.T) {
			inNewFolder(t)
			wantError(t, Write(c.path, []byte("data")), c.err)
			wantFiles(t, c.changed)
		})
	}
}

func TestWriteKeepsALinkAndTheMode(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("Windows has no modes, and links need a privilege")
	}
	inNewFolder(t)
	check(t, os.Symlink("old.txt", "link"))
	check(t, Write("link", []byte("data")))
	wantFiles(t, map[string]string{"old.txt": "data", "link": "data"})
	info, err := os.Stat("old.txt")
	check(t, err)
	if info.Mode().Perm() != 0o600 {
		t.Errorf("the mode is %v", info.Mode())
	}
}

func TestWriteAddsToTheLogThatStandardOutputGoesTo(t *testing.T) {
	inNewFolder(t)
	log, err := os.OpenFile("old.txt", os.O_WRONLY|os.O_APPEND, 0)
	check(t, err)
	stdout := os.Stdout
	os.Stdout = log
	dashErr, nameErr := Write(Stdout, []byte(" dash")), Write("old.txt", []byte(" name"))
	os.Stdout = stdout
	check(t, dashErr)
	check(t, nameErr)
	check(t, log.Close())
	wantFiles(t, map[string]string{"old.txt": "old dash name"})
}

func TestCheck(t *testing.T) {
	inNewFolder(t)
	for _, c := range []struct {
		outputs, inputs []string
		err             string
	}{
		{outputs: []string{"", "", "old.txt", "sub/new.txt"}, inputs: []string{"", "empty.txt"}},
		{outputs: []string{Stdout}, inputs: []string{"-"}},
		{outputs: []string{Stdout, Stdout}, err: "only one report"},
		{outputs: []string{"nowhere/new.txt"}, err: "there is no folder nowhere"},
		{outputs: []string{"sub"}, err: "it is a folder"},
		{outputs: []string{"new.txt", "./new.txt"}, err: "for something else"},
		{outputs: []string{"sub/../old.txt"}, inputs: []string{"old.txt"}, err: "for something else"},
	} {
		wantError(t, Check(c.outputs, c.inputs...), c.err)
	}
}

func TestCreateWritesAllOrNothing(t *testing.T) {
	for name, c := range map[string]struct {
		path, data string
		force      bool
		err        string
	}{
		"other contents": {path: "old.txt", data: "data", err: "may hold your work"},
		"forced":         {path: "old.txt", data: "data", force: true},
		"same contents":  {path: "old.txt", data: "old"},
		"empty":          {path: "empty.txt", data: "data"},
	} {
		t.Run(name, func(t *testing.T) {
			inNewFolder(t)
			files := []File{{Path: "new.txt", Data: []byte("new")}, {Path: c.path, Data: []byte(c.data)}}
			wantError(t, Create(files, c.force), c.err)
			changed := map[string]string{"new.txt": "new", c.path: c.data}
			if c.err != "" {
				changed = nil
			}
			wantFiles(t, changed)
		})
	}
}
