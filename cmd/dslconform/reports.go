package main

import (
	"errors"
	"os"
	"slices"

	"github.com/spf13/cobra"

	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/internal/files/output"
	"github.com/dslconform/dslconform/internal/present/book"
	"github.com/dslconform/dslconform/internal/present/outline"
	"github.com/dslconform/dslconform/internal/present/report"
	"github.com/dslconform/dslconform/internal/verify"
)

// reports is the files that verify was asked to write.
type reports struct {
	json, junit, html string
	failingIDs        string
	lang              language.Language // of the terminal and the page
}

func (r *reports) addFlags(cmd *cobra.Command) {
	flags := cmd.Flags()
	flags.StringVar(&r.json, "json", "", "write a JSON report to `FILE`, or with - to standard output")
	flags.StringVar(&r.junit, "junit", "", "write a JUnit report to `FILE`")
	flags.StringVar(&r.html, "html", "", "write a web page with the verdict and each clause's result to `FILE`")
	flags.StringVar(&r.failingIDs, "write-known-failures", "", "write the id of each question that fails to `FILE`, for use with --known-failures")
	addLanguageFlag(cmd, &r.lang)
}

func (r *reports) paths() []string { return []string{r.json, r.junit, r.html, r.failingIDs} }

// write writes to standard output last, since a closed pipe there ends the process.
func (r *reports) write(result *verify.Report) error {
	filesErr := r.writeFiles(result)
	screen := os.Stdout
	if slices.Contains(r.paths(), output.Stdout) {
		screen = os.Stderr
	}
	_, err := screen.WriteString(report.Terminal(result, r.lang, report.UsesColour(screen)))
	return errors.Join(filesErr, err)
}

func (r *reports) writeFiles(result *verify.Report) error {
	type file struct {
		path   string
		render func(*verify.Report) ([]byte, error)
	}
	files := []file{
		{path: r.json, render: report.JSON},
		{path: r.junit, render: report.JUnit},
		{path: r.html, render: r.verdictPage},
	}
	if result.RanToItsEnd() { // or else a good list would give way to a short one
		files = append(files, file{path: r.failingIDs, render: report.KnownFailures})
	}
	at := slices.IndexFunc(files, func(f file) bool { return f.path == output.Stdout })
	if at >= 0 {
		last := len(files) - 1
		files[at], files[last] = files[last], files[at]
	}
	var errs []error
	for _, f := range files {
		if f.path != "" {
			errs = append(errs, writeFile(f.path, func() ([]byte, error) { return f.render(result) }))
		}
	}
	return errors.Join(errs...)
}

func (r *reports) verdictPage(result *verify.Report) ([]byte, error) {
	return book.Clauses(outline.Clauses(), r.lang, result)
}
