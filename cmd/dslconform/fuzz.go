package main

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"slices"

	"github.com/spf13/cobra"

	"github.com/dslconform/dslconform/fuzz"
	"github.com/dslconform/dslconform/internal/files/text"
	"github.com/dslconform/dslconform/internal/present/report"
	"github.com/dslconform/dslconform/internal/subject/child"
)

type fuzzFlags struct {
	program
	fuzz.Options
	allowUnsupported bool
}

func fuzzCommand() *cobra.Command {
	var f fuzzFlags
	cmd := &cobra.Command{
		Use:   "fuzz -- CMD [ARG...]",
		Short: "Ask a program random questions, and show the first that it gets wrong",
		Long: `Ask a program random questions, and compare its answers with those of the built-in reference.
At the first wrong answer, fuzz looks for simpler inputs that also fail, and prints them.`,
		Example: "  dslconform fuzz --seed 1 --cases 10000 -- python3 adapter.py",
		RunE:    f.run,
	}
	cmd.Flags().Uint64Var(&f.Seed, "seed", 0, "a `NUMBER` that chooses the questions; the same number gives the same ones (default: random)")
	cmd.Flags().IntVar(&f.Cases, "cases", 10_000, "ask `N` questions")
	cmd.Flags().BoolVar(&f.allowUnsupported, "allow-unsupported", false, "skip the operations that the program does not support, and do not fail")
	f.addFlags(cmd)
	return cmd
}

func (f *fuzzFlags) run(cmd *cobra.Command, command []string) error {
	if err := f.check(cmd, command); err != nil {
		return err
	}
	if len(command) == 0 || f.Cases < 1 {
		return errors.New("name a program after --, and ask at least one case, as in: " +
			"dslconform fuzz --cases 1000 -- python3 adapter.py")
	}
	if !cmd.Flags().Changed("seed") {
		f.Seed = rand.Uint64N(1e9)
	}
	ctx := interruptible()
	f.options.NeverGiveUp = true // shrinking a crash repeats it on purpose
	running, err := child.Start(ctx, command, f.options)
	if err != nil {
		return err
	}
	result, err := f.ask(ctx, running)
	outcome := report.FuzzRun{
		Result: result,
		Ending: runningProgram{running}.Close(),
		Seed:   f.Seed,
		Again:  f.again(cmd, command, result),
	}
	if err := show(report.Fuzz(outcome)); err != nil {
		return err
	}
	switch {
	case result.Failure != nil || running.HasMisbehaved():
		return doesNotHold
	case ctx.Err() != nil:
		return errors.New("the run was interrupted")
	case errors.Is(err, fuzz.ErrNothingChecked):
		return doesNotHold
	case err != nil:
		return err
	case len(result.Unsupported) > 0 && !f.allowUnsupported:
		return errors.Join(show("A missing answer is not a pass. To check only what is supported, add --allow-unsupported.\n"), doesNotHold)
	}
	return nil
}

// ask also stops at a fault that comes to light only after its question has passed.
func (f *fuzzFlags) ask(ctx context.Context, running *child.Program) (fuzz.Result, error) {
	ctx, stop := context.WithCancel(ctx)
	defer stop()
	showProgress, endProgress := report.FuzzProgress(os.Stderr, f.Cases)
	defer endProgress()
	f.Progress = func(asked int) {
		showProgress(asked)
		if running.HasMisbehaved() {
			stop()
		}
	}
	return fuzz.Run(ctx, running, f.Options)
}

// again is the command that repeats the run, as far as its failure.
func (f *fuzzFlags) again(cmd *cobra.Command, command []string, result fuzz.Result) string {
	cases := f.Cases
	if result.Failure != nil {
		cases = result.Failure.Case
	}
	again := []string{os.Args[0], "fuzz", "--seed", fmt.Sprint(f.Seed), "--cases", fmt.Sprint(cases)}
	if f.allowUnsupported {
		again = append(again, "--allow-unsupported")
	}
	return text.Command(slices.Concat(again, f.arguments(cmd, command))...)
}
