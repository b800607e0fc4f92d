// Dslconform checks programs and spreadsheets that calculate DSL spectral
// compatibility, and does the calculation itself. Run it with --help.
package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"slices"
	"syscall"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/dslconform/dslconform/cmd/dslconform/internal/hidepath"
	"github.com/dslconform/dslconform/internal/files/output"
	"github.com/dslconform/dslconform/internal/files/text"
	"github.com/dslconform/dslconform/internal/verify"
)

// exitCode ends a command that has already said why.
type exitCode int

const (
	doesNotHold exitCode = 1
	couldNotRun exitCode = 2
)

func (e exitCode) Error() string { return fmt.Sprint("exit code ", int(e)) }

func init() { hidepath.Restore() }

func main() {
	err := rootCommand().Execute()
	code, said := errors.AsType[exitCode](err)
	if err != nil && !said {
		fmt.Fprintln(os.Stderr, "dslconform:", text.Plain(err.Error()))
		code = couldNotRun
	}
	os.Exit(int(code))
}

func rootCommand() *cobra.Command {
	root := &cobra.Command{
		Use:   "dslconform",
		Short: "Check a calculation of DSL spectral compatibility",
		Long: `dslconform checks a program or a spreadsheet against the method that a DSL working
group in Japan agreed in 2003, and says which clause is wrong and why.

Exit codes:
  0  the check passed, or the command did its job
  1  the check failed
  2  the command could not run, for example because of a wrong flag or a missing file`,
		Example: `  dslconform verify -- python3 adapter.py
  dslconform calc --disturber tcm-isdn
  dslconform spec 4.3`,
		Version:       verify.Version,
		SilenceErrors: true,
		SilenceUsage:  true,
		RunE: func(cmd *cobra.Command, _ []string) error {
			return errors.Join(cmd.Help(), couldNotRun) // an empty variable in CI must not pass
		},
	}
	root.AddCommand(
		verifyCommand(), questionsCommand(), serveCommand(), fuzzCommand(),
		calcCommand(), specCommand(), exportCommand(),
	)
	refuseRepeats(root)
	root.SetFlagErrorFunc(func(cmd *cobra.Command, err error) error {
		if repeated, isRepeated := errors.AsType[repeatedFlagError](err); isRepeated {
			return repeated
		}
		return fmt.Errorf("%w; see %s --help", err, cmd.CommandPath())
	})
	root.InitDefaultCompletionCmd()
	if completion, _, err := root.Find([]string{"completion"}); err == nil {
		completion.Example = "  source <(dslconform completion bash)"
	}
	return root
}

// interruptible is cancelled by the first Ctrl-C, and lets the second end the process.
func interruptible() context.Context {
	signals := []os.Signal{os.Interrupt, syscall.SIGTERM}
	if !signal.Ignored(syscall.SIGHUP) { // as it is under nohup
		signals = append(signals, syscall.SIGHUP)
	}
	ctx, stop := signal.NotifyContext(context.Background(), signals...)
	context.AfterFunc(ctx, stop)
	return ctx
}

func show(contents string) error {
	_, err := os.Stdout.WriteString(contents)
	return err
}

func writeFile(path string, render func() ([]byte, error)) error {
	data, err := render()
	if err != nil {
		return err
	}
	return output.Write(path, data)
}

// offer completes a flag with fixed choices, and with files too if it takes them.
func offer(cmd *cobra.Command, flag string, orFile bool, choices ...string) {
	directive := cobra.ShellCompDirectiveNoFileComp
	if orFile {
		directive = cobra.ShellCompDirectiveDefault
	}
	// This fails only for a flag that does not exist.
	_ = cmd.RegisterFlagCompletionFunc(flag, cobra.FixedCompletions(choices, directive))
}

// refuseEmpty catches a flag whose value came from an unset variable.
func refuseEmpty(cmd *cobra.Command, flags ...string) error {
	for _, name := range flags {
		flag := cmd.Flags().Lookup(name)
		isEmpty := flag.Value.String() == "" || flag.Value.String() == "[]"
		if list, isList := flag.Value.(pflag.SliceValue); isList {
			isEmpty = isEmpty || flag.Value.Type() == "stringArray" && slices.Contains(list.GetSlice(), "")
		}
		if flag.Changed && isEmpty {
			return fmt.Errorf("--%s is empty", name)
		}
	}
	return nil
}
