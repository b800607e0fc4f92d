package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/internal/files/output"
	"github.com/dslconform/dslconform/internal/files/text"
	"github.com/dslconform/dslconform/internal/present/report"
	"github.com/dslconform/dslconform/internal/subject/sheet"
	"github.com/dslconform/dslconform/internal/subject/wire"
	"github.com/dslconform/dslconform/internal/verify"
	"github.com/dslconform/dslconform/internal/verify/clause"
	"github.com/dslconform/dslconform/internal/verify/known"
)

// slowDiagnosis is how long a diagnosis may run without a word.
const slowDiagnosis = 2 * time.Second

type verifyFlags struct {
	program
	verify.Request
	reports       reports
	reference     bool
	answers       string
	knownFailures []string
	features      featureReader
}

func verifyCommand() *cobra.Command {
	var f verifyFlags
	cmd := &cobra.Command{
		Use:   "verify (-- CMD [ARG...] | --answers FILE | --reference)",
		Short: "Check a program or an answer sheet, and say what is wrong",
		Long: `Ask a program the suite's questions, or read its answers from a file. Then say which
clauses of the method are wrong, and why. A question is one calculation with its inputs.

The last line is the verdict:
  conforms  every question was answered correctly (exit code 0)
  partial   some questions were not checked or were excused, and the rest passed (exit code 0)
  fails     an answer is wrong or missing (exit code 1), or the run did not finish (exit code 2)`,
		Example: `  dslconform verify -- python3 adapter.py
  dslconform verify --lang ja --html verdict.html -- python3 adapter.py
  dslconform verify --clause 4.3 --json report.json -- ./my-program
  dslconform verify --answers sheet.xlsx --allow-unsupported
  dslconform verify --features mine.feature --reference`,
		RunE: f.run,
	}
	flags := cmd.Flags()
	flags.BoolVar(&f.reference, "reference", false, "check the reference, which is dslconform's own implementation")
	flags.StringVar(&f.answers, "answers", "", "check the answers in `FILE`: an .xlsx, .csv or .jsonl file with answers to \"dslconform questions\"")
	flags.StringArrayVar(&f.FeaturePaths, "features", nil,
		"run your own scenarios in `PATH`, a feature file or a folder, instead of the suite")
	flags.IntVar(&f.Edition, "edition", 0,
		"ask the questions of the suite's edition `N` (default: the newest, or that of the answer file)")
	flags.StringSliceVar(&f.Clauses, "clause", nil, "run only these `CLAUSES`, such as 2.1,4.3; 4 means all of section 4")
	flags.StringSliceVar(&f.IDs, "id", nil, "ask only the questions whose ids match these `PATTERNS`, such as 'next/*'")
	flags.BoolVar(&f.FailFast, "fail-fast", false, "stop at the first failure")
	flags.BoolVar(&f.AllowUnsupported, "allow-unsupported", false,
		"skip the operations that are not supported; the verdict can then be partial")
	flags.StringArrayVar(&f.knownFailures, "known-failures", nil,
		"let the questions listed in `FILE` fail; the verdict can then be partial; may be repeated")
	flags.StringSliceVar(&f.AcceptedReadings, "accept-reading", nil,
		"also accept the other way to read the specification on these `READINGS`: "+strings.Join(verify.Readings(), ", "))
	flags.BoolVar(&f.options.OneAtATime, "one-at-a-time", false, "wait for each answer before sending the next question")
	f.addFlags(cmd)
	f.reports.addFlags(cmd)
	offer(cmd, "clause", false, clauseNumbers()...)
	offer(cmd, "accept-reading", false, verify.Readings()...)
	return cmd
}

func (f *verifyFlags) run(cmd *cobra.Command, command []string) error {
	if err := f.checkUsage(cmd, command); err != nil {
		return err
	}
	f.describeSubject(cmd, command)
	f.options.Language = f.reports.lang
	ctx := interruptible()
	// A program starts up while the plan is made.
	subject, err := f.open(ctx, command)
	if running, isProgram := subject.(runningProgram); isProgram {
		defer running.Kill()
	}
	if clash := output.Check(f.reports.paths(), f.features.opened...); clash != nil {
		return clash
	}
	if err != nil {
		return errors.Join(err, f.reports.writeFiles(verify.CouldNotRun(f.Request, err)))
	}
	var endProgress func()
	f.Progress, endProgress = report.DiagnosisProgress(os.Stderr, f.reports.lang, slowDiagnosis)
	plan, err := verify.Prepare(ctx, f.Request)
	if err != nil {
		return err
	}
	result, err := plan.Run(ctx, subject)
	endProgress()
	if err != nil {
		return err
	}
	if err := f.reports.write(result); err != nil {
		return err
	}
	if result.ExitCode != 0 {
		return exitCode(result.ExitCode)
	}
	return nil
}

// checkUsage finds all that it can without listing the questions, before anything is started or written.
func (f *verifyFlags) checkUsage(cmd *cobra.Command, command []string) error {
	if len(command) > 0 && cmd.ArgsLenAtDash() != 0 {
		if err := fileWithoutAFlag(command[0]); err != nil {
			return err
		}
	}
	err := errors.Join(
		f.check(cmd, command),
		refuseEmpty(cmd, "answers", "clause", "id", "known-failures", "accept-reading", "json", "junit", "html", "write-known-failures"),
	)
	if err != nil {
		return err
	}
	named := 0
	for _, isNamed := range []bool{f.reference, f.answers != "", len(command) > 0} {
		if isNamed {
			named++
		}
	}
	switch {
	case named == 0 && f.FeaturePaths != nil:
		return errors.New("--features needs something to ask: add --reference for dslconform's own calculation, or -- CMD for your program")
	case named != 1:
		return errors.New("name exactly one thing to verify: -- CMD, --answers FILE or --reference")
	case slices.Contains(f.FeaturePaths, ""):
		return errors.New("--features is empty")
	case f.FeaturePaths != nil && f.answers != "":
		return errors.New("--features needs a program or --reference, since a sheet answers only the suite's questions")
	case f.FeaturePaths != nil && cmd.Flags().Changed("edition"):
		return errors.New("--edition is for the suite's questions, and cannot go with --features")
	case f.FailFast && f.reports.failingIDs != "":
		return errors.New("--write-known-failures needs every failure, and cannot go with --fail-fast")
	}
	if cmd.Flags().Changed("edition") {
		err = verify.CheckEdition(f.Edition)
	}
	var readingErr error
	f.AcceptedReadings, readingErr = verify.ParseReadings(f.AcceptedReadings)
	_, clauseErr := clause.Select(f.Clauses...)
	inputs := slices.Concat([]string{f.answers}, f.knownFailures, f.FeaturePaths, command)
	return errors.Join(err, readingErr, clauseErr, output.Check(f.reports.paths(), inputs...))
}

// fileWithoutAFlag says how to check a file that was given where a program belongs.
func fileWithoutAFlag(path string) error {
	file := text.Command(path)
	switch strings.ToLower(filepath.Ext(path)) {
	case ".feature":
		return fmt.Errorf("to run these scenarios, write: dslconform verify --reference --features %s", file)
	case ".jsonl":
		return fmt.Errorf("to check these answers, write: dslconform verify --answers %s", file)
	case ".xlsx", ".csv":
		return fmt.Errorf("say what this file is:\n"+
			"  an answer sheet:      dslconform verify --answers %[1]s\n"+
			"  a table of rates:     dslconform calc --compare %[1]s\n"+
			"  a row for each tone:  dslconform calc --working --compare %[1]s", file)
	}
	return nil
}

// describeSubject says how reports name the subject, and how their commands call it again.
func (f *verifyFlags) describeSubject(cmd *cobra.Command, command []string) {
	f.Self = os.Args[0]
	f.ProtocolVersion = wire.Version
	switch {
	case f.reference:
		f.Name, f.Arguments = "the reference", []string{"--reference"}
	case f.answers != "":
		f.Name, f.Arguments = f.answers, []string{"--answers", f.answers}
	default:
		f.Name, f.Arguments = text.Command(command...), f.arguments(cmd, command)
	}
	questions := repeat(cmd, "edition")
	for _, path := range f.FeaturePaths {
		questions = append(questions, "--features", path)
	}
	if len(f.AcceptedReadings) > 0 {
		questions = append(questions, "--accept-reading", strings.Join(f.AcceptedReadings, ","))
	}
	f.Arguments = append(questions, f.Arguments...)
}

// open reads the user's files into the request, and then starts or reads the subject.
func (f *verifyFlags) open(ctx context.Context, command []string) (subject protocol.Implementation, err error) {
	if f.knownFailures != nil {
		f.Known, err = known.Read(f.knownFailures...)
	}
	if err == nil && f.FeaturePaths != nil {
		f.Features, err = f.features.load(ctx, f.FeaturePaths)
		f.Notes = f.features.notes
	}
	switch {
	case err != nil:
		return nil, err
	case f.answers != "":
		return f.readAnswers(ctx)
	case f.reference:
		f.Restart = func(context.Context) (verify.Subject, error) { return verify.AsSubject(golden.Reference()), nil }
		return golden.Reference(), nil
	}
	quiet := f.options
	quiet.Notices = nil
	f.Restart = func(ctx context.Context) (verify.Subject, error) { return startProgram(ctx, command, quiet) }
	return startProgram(ctx, command, f.options)
}

func (f *verifyFlags) readAnswers(ctx context.Context) (protocol.Implementation, error) {
	questions, err := verify.Questions(ctx)
	if err != nil {
		return nil, err
	}
	answers, err := sheet.Read(f.answers, questions)
	if err != nil {
		return nil, err
	}
	f.Problems, f.Notes = answers.Problems, answers.Notes
	if f.Edition == 0 && answers.Edition() < golden.Edition {
		f.Edition = answers.Edition()
		f.Notes = append(f.Notes, language.Sprintf("%s has no question of a newer edition, so it is judged on edition %d; "+
			"`dslconform questions` writes a sheet of edition %d", f.answers, f.Edition, golden.Edition))
	}
	return answers, nil
}
