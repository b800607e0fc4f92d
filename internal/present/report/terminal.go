package report

import (
	"fmt"
	"io"
	"os"
	"runtime"
	"strings"

	"golang.org/x/term"

	"github.com/dslconform/dslconform/internal/files/text"
	"github.com/dslconform/dslconform/internal/verify"
)

const failuresShown = 5

// The codes of a terminal's colours.
const (
	bold   = "1"
	red    = "31"
	green  = "32"
	yellow = "33"
)

var marks = map[string][2]string{
	verify.Passed: {"ok  ", green}, verify.Failed: {"FAIL", red}, verify.PartlyShown: {"part", yellow}, verify.NotShown: {"--  ", yellow},
}

var verdictColours = map[string]string{verify.Conforms: green, verify.Partial: yellow, verify.Fails: red}

// IsTerminal reports whether a person is watching out.
func IsTerminal(out io.Writer) bool {
	file, ok := out.(*os.File)
	return ok && term.IsTerminal(int(file.Fd()))
}

// UsesColour reports whether out is a terminal that wants colour.
func UsesColour(out io.Writer) bool {
	oldConsole := runtime.GOOS == "windows" && os.Getenv("WT_SESSION") == "" && os.Getenv("TERM") == ""
	return IsTerminal(out) && os.Getenv("NO_COLOR") == "" && os.Getenv("TERM") != "dumb" && !oldConsole
}

// Terminal writes a line for each clause, a few failures, the diagnosis and the verdict.
func Terminal(r *verify.Report, colour bool) string {
	var out strings.Builder
	paint := func(code, words string) string {
		if !colour {
			return words
		}
		return "\x1b[" + code + "m" + words + "\x1b[0m"
	}
	titleWidth := 0
	for _, clause := range r.Clauses {
		titleWidth = max(titleWidth, len(clause.Title))
	}
	for _, clause := range r.Clauses {
		if len(r.Scope.IDs) > 0 && clause.Counts == (verify.Counts{}) {
			continue
		}
		mark := marks[clause.Status]
		if len(clause.FollowsFrom) > 0 {
			mark = [2]string{"fail", yellow}
		}
		fmt.Fprintf(&out, "%s %s %-*s  %s\n", paint(mark[1], mark[0]), clause.Clause, titleWidth, clause.Title, Clause(clause))
	}
	shown := Telling(r, r.Failures, failuresShown)
	for _, f := range shown {
		fmt.Fprintf(&out, "\n%s %s\n%s\n", paint(red, strings.ToUpper(f.Outcome)), f.ID, text.Indent(Failure(f), "  "))
	}
	if more := len(r.Failures) - len(shown); more > 0 {
		fmt.Fprintf(&out, "\n... and %d more; --json FILE lists them all.\n", more)
	}
	for _, d := range r.Diagnosis {
		fmt.Fprintf(&out, "\n%s %s\n%s\n", paint(bold, "Diagnosis: clause "+d.Clause+":"), d.Advice,
			text.Indent(strings.Join(Diagnosis(d, r.Counts.Failed), "\n"), "  "))
	}
	if len(r.Observations) > 0 {
		fmt.Fprintf(&out, "\n%s\n%s\n", paint(bold, "No catalogued mistake fits these in full, but:"), text.Indent(strings.Join(r.Observations, "\n"), "  "))
	}
	out.WriteString("\n")
	for _, caveat := range Caveats(r) {
		fmt.Fprintln(&out, caveat)
	}
	fmt.Fprintf(&out, "Verdict: %s (%s)\n", paint(bold+";"+verdictColours[r.Verdict], r.Verdict), Counts(r.Counts))
	return out.String()
}
