package main

import (
	"context"
	"errors"
	"os"

	"github.com/spf13/cobra"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/internal/files/output"
	"github.com/dslconform/dslconform/internal/files/text"
	"github.com/dslconform/dslconform/internal/present/book"
	"github.com/dslconform/dslconform/internal/present/outline"
	"github.com/dslconform/dslconform/internal/present/report"
	"github.com/dslconform/dslconform/internal/subject/sheet"
	"github.com/dslconform/dslconform/internal/subject/wire"
	"github.com/dslconform/dslconform/internal/verify"
	"github.com/dslconform/dslconform/internal/verify/known"
)

type verifyFlags struct {
	program
	verify.Request
	reference              bool
	answers, knownFailures string
	json, junit, html      string
}

func verifyCommand() *cobra.Command {
	var f verifyFlags
	cmd := &cobra.Command{
		Use:   "verify (-- CMD [ARG...] | --answers FILE | --reference)",
		Short: "Check a program or a filled-in sheet, and name its mistakes",
		Example: `  dslconform verify -- python3 adapter.py
  dslconform verify --clause 4.3 --json report.json -- ./my-program
  dslconform verify --answers sheet.xlsx --allow-unsupported`,
		RunE: f.run,
	}
	flags := cmd.Flags()
	flags.BoolVar(&f.reference, "reference", false, "check the built-in reference")
	flags.StringVar(&f.answers, "answers", "", "check a filled-in .xlsx, .csv or .jsonl `FILE`")
	flags.StringSliceVar(&f.Clauses, "clause", nil, "run only these `CLAUSES` (2.1) or sections (4)")
	flags.StringSliceVar(&f.IDs, "id", nil, "ask only the questions whose ids fit these `PATTERNS`")
	flags.BoolVar(&f.FailFast, "fail-fast", false, "stop at the first failure")
	flags.BoolVar(&f.AllowUnsupported, "allow-unsupported", false, "let unsupported operations give the verdict partial")
	flags.StringVar(&f.knownFailures, "known-failures", "", "excuse the ids and patterns in `FILE`")
	flags.StringVar(&f.json, "json", "", "write a JSON report to `FILE`")
	flags.StringVar(&f.junit, "junit", "", "write a JUnit report to `FILE`")
	flags.StringVar(&f.html, "html", "", "write the clauses with the verdict laid in to `FILE`")
	flags.BoolVar(&f.options.OneAtATime, "one-at-a-time", false, "wait for each answer before sending the next question")
	f.addFlags(cmd)
	offer(cmd, "clause", false, clauseNumbers()...)
	return cmd
}

func (f *verifyFlags) run(cmd *cobra.Command, command []string) error {
	if err := f.checkUsage(cmd, command); err != nil {
		return err
	}
	f.Self = os.Args[0]
	f.ProtocolVersion = wire.Version
	if f.knownFailures != "" {
		var err error
		if f.Known, err = known.Read(f.knownFailures); err != nil {
			return err
		}
	}
	ctx := interruptible()
	plan, err := verify.Prepare(ctx, f.Request)
	if err != nil {
		return err
	}
	result, err := f.judge(ctx, cmd, plan, command)
	if err != nil {
		return err
	}
	if err := f.write(result); err != nil || result.ExitCode == 0 {
		return err
	}
	return exitCode(result.ExitCode)
}

func (f *verifyFlags) checkUsage(cmd *cobra.Command, command []string) error {
	if err := errors.Join(f.check(cmd, command), refuseEmpty(cmd, "answers", "clause", "id", "known-failures", "json", "junit", "html")); err != nil {
		return err
	}
	named := 0
	for _, isNamed := range []bool{f.reference, f.answers != "", len(command) > 0} {
		if isNamed {
			named++
		}
	}
	if named != 1 {
		return errors.New("name exactly one thing to verify: -- CMD, --answers FILE or --reference")
	}
	return output.Check([]string{f.json, f.junit, f.html}, append([]string{f.answers, f.knownFailures}, command...)...)
}

func (f *verifyFlags) judge(ctx context.Context, cmd *cobra.Command, plan *verify.Plan, command []string) (*verify.Report, error) {
	switch {
	case f.reference:
		plan.Name, plan.Arguments = "the reference", []string{"--reference"}
		plan.Restart = func() (verify.Subject, error) { return verify.AsSubject(golden.Reference()), nil }
		return plan.Run(ctx, golden.Reference())
	case f.answers != "":
		questions, err := verify.Questions(ctx)
		if err != nil {
			return nil, err
		}
		answers, err := sheet.Read(f.answers, questions)
		if err != nil {
			return nil, err
		}
		plan.Name, plan.Arguments = f.answers, []string{"--answers", f.answers}
		plan.Problems, plan.Notes = answers.Problems, answers.Notes
		return plan.Run(ctx, answers)
	}
	running, err := startProgram(ctx, command, f.options)
	if err != nil {
		return nil, err
	}
	plan.Name, plan.Arguments = text.Command(command...), f.arguments(cmd, command)
	plan.Restart = func() (verify.Subject, error) {
		quiet := f.options
		quiet.Notices = nil
		return startProgram(ctx, command, quiet)
	}
	return plan.Run(ctx, running)
}

// write writes the files first, since a closed pipe on standard output ends the process.
func (f *verifyFlags) write(result *verify.Report) error {
	page := func(r *verify.Report) ([]byte, error) { return book.Clauses(outline.Clauses(), r) }
	var errs []error
	for _, file := range []struct {
		path   string
		render func(*verify.Report) ([]byte, error)
	}{{f.json, report.JSON}, {f.junit, report.JUnit}, {f.html, page}} {
		if file.path != "" {
			errs = append(errs, writeFile(file.path, func() ([]byte, error) { return file.render(result) }))
		}
	}
	return errors.Join(append(errs, show(report.Terminal(result, report.UsesColour(os.Stdout))))...)
}
