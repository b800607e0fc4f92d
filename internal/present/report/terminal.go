package report

import (
	"fmt"
	"io"
	"os"
	"runtime"
	"strings"

	"golang.org/x/term"

	"github.com/dslconform/dslconform/internal/files/language"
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

// Terminal writes the clauses, the diagnosis, an example of a failure, and the verdict.
func Terminal(r *verify.Report, lang language.Language, colour bool) string {
	s := screen{lang: lang, colour: colour}
	s.ownScenarios(r)
	s.clauses(r)
	s.diagnosis(r)
	s.failures(r)
	s.verdict(r)
	return s.out.String()
}

type screen struct {
	out    strings.Builder
	lang   language.Language
	colour bool
}

// printf writes a language.Text among its arguments in the screen's language.
func (s *screen) printf(format string, arguments ...any) {
	s.out.WriteString(language.Layout(format, arguments...).In(s.lang))
}

// paragraph writes a heading, with lines under it.
func (s *screen) paragraph(heading string, lines ...string) {
	s.printf("\n%s\n%s\n", heading, text.Indent(strings.Join(lines, "\n"), "  "))
}

func (s *screen) paint(code, words string) string {
	if !s.colour {
		return words
	}
	return "\x1b[" + code + "m" + words + "\x1b[0m"
}

func (s *screen) paintMark(m mark) string { return s.paint(m.colour, fmt.Sprintf("%-4s", m.word)) }

func (s *screen) failures(r *verify.Report) {
	shown := examples(r)
	for _, f := range shown {
		s.paragraph(s.paint(red, strings.ToUpper(f.Outcome))+" "+f.ID, Failure(f, s.lang))
	}
	if len(r.Failures) > len(shown) {
		s.printf("%s\n", language.Sprintf("... and %d more; --json FILE lists them all.", len(r.Failures)-len(shown)))
	}
}

func (s *screen) diagnosis(r *verify.Report) {
	s.printf("%s", r.DiagnosisText(s.lang, func(heading string) string { return s.paint(bold, heading) }))
}

func (s *screen) verdict(r *verify.Report) {
	s.printf("\n%s\n", language.Join(Caveats(r), "\n"))
	if !s.lang.IsEnglish() {
		s.printf("%s\n", Meaning(r)) // since the next line is for scripts too, and stays in English
	}
	colour := verdictColours[r.Verdict]
	if len(r.OnlyReadings()) > 0 {
		colour = yellow
	}
	s.printf("Verdict: %s (%s)\n", s.paint(bold+";"+colour, r.Verdict), Counts(r.Counts).String())
}
