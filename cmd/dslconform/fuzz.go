package main

import (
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
		Use:     "fuzz -- CMD [ARG...]",
		Short:   "Ask a program random questions, and shrink the first that it gets wrong",
		Example: "  dslconform fuzz --seed 1 --cases 10000 -- python3 adapter.py",
		RunE:    f.run,
	}
	cmd.Flags().Uint64Var(&f.Seed, "seed", 0, "the seed of the questions (default: a new one)")
	cmd.Flags().IntVar(&f.Cases, "cases", 10_000, "how many questions to ask")
	cmd.Flags().BoolVar(&f.allowUnsupported, "allow-unsupported", false, "let unsupported operations go unchecked")
	f.addFlags(cmd)
	return cmd
}

func (f *fuzzFlags) run(cmd *cobra.Command, command []string) error {
	if err := f.check(cmd, command); err != nil {
		return err
	}
	if len(command) == 0 || f.Cases < 1 {
		return errors.New("name a program after --, and ask at least one case, as in: dslconform fuzz --cases 1000 -- python3 adapter.py")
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
	defer running.Close()
	var endProgress func()
	f.Progress, endProgress = report.FuzzProgress(os.Stderr, f.Cases)
	result, err := fuzz.Run(ctx, running, f.Options)
	endProgress()
	err = errors.Join(err, show(report.Fuzz(result, f.Seed, func(cases int) string {
		again := []string{os.Args[0], "fuzz", "--seed", fmt.Sprint(f.Seed), "--cases", fmt.Sprint(cases)}
		if f.allowUnsupported {
			again = append(again, "--allow-unsupported")
		}
		return text.Command(slices.Concat(again, f.arguments(cmd, command))...)
	})))
	switch {
	case ctx.Err() != nil && result.Failure == nil:
		return errors.New("the run was interrupted")
	case err != nil:
		return err
	case result.Failure != nil || result.Passed == 0:
		return doesNotHold
	case len(result.Unsupported) > 0 && !f.allowUnsupported:
		return errors.Join(show("A missing answer is not a pass; see --allow-unsupported.\n"), doesNotHold)
	}
	return nil
}
