package calc

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/dslconform/dslconform/internal/files/language"
)

var english language.Language

// usual is the command's defaults, with a change.
func usual(change func(*Request)) Request {
	r := Request{
		Disturber:     "tcm-isdn",
		DisturberFile: SpectraFile{Ohm: DefaultOhm},
		Cable:         "pe-0.4",
		Placement:     "unrestricted",
	}
	change(&r)
	return r
}

func calculate(t *testing.T, change func(*Request)) *Table {
	t.Helper()
	table, err := Calculate(usual(change))
	if err != nil {
		t.Fatal(err)
	}
	return table
}

func fileOf(t *testing.T, contents string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "table.csv")
	if err := os.WriteFile(path, []byte(contents), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

// ratesFile writes rows under the header of calc's CSV.
func ratesFile(t *testing.T, rows ...string) string {
	t.Helper()
	return fileOf(t, strings.Join(csvHeader, ",")+"\n"+lines(rows))
}

func wantText(t *testing.T, got string, wanted ...string) {
	t.Helper()
	for _, want := range wanted {
		if !strings.Contains(got, want) {
			t.Errorf("no %q in:\n%s", want, got)
		}
	}
}
