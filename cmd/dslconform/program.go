package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"slices"
	"time"

	"github.com/spf13/cobra"

	"github.com/dslconform/dslconform/internal/subject/child"
	"github.com/dslconform/dslconform/internal/verify"
)

// program is the flags and arguments that name an outside program.
type program struct {
	options child.Options
}

func (p *program) addFlags(cmd *cobra.Command) {
	p.options.Notices = os.Stderr
	flags := cmd.Flags()
	flags.DurationVar(&p.options.Timeout, "timeout", 10*time.Second, "the `TIME` to wait for each answer")
	flags.DurationVar(&p.options.StartTimeout, "start-timeout", 30*time.Second,
		"the extra `TIME` to wait for the first answer, while the program starts")
}

// check refuses a command that is not after --, where its flags would be taken for ours.
func (p *program) check(cmd *cobra.Command, command []string) error {
	switch {
	case len(command) > 0 && cmd.ArgsLenAtDash() != 0:
		return fmt.Errorf("put -- before the program, as in: %s -- python3 adapter.py", cmd.CommandPath())
	case len(command) > 0 && command[0] == "":
		return errors.New("the program's name is empty")
	case p.options.Timeout <= 0 || p.options.StartTimeout < 0:
		return errors.New("--timeout must be above 0, and --start-timeout 0 or more")
	}
	return nil
}

// arguments repeats the program and the flags that were set for it.
func (p *program) arguments(cmd *cobra.Command, command []string) []string {
	return slices.Concat(repeat(cmd, "timeout", "start-timeout"), []string{"--"}, command)
}

// repeat spells out those of the flags that were set.
func repeat(cmd *cobra.Command, flags ...string) []string {
	var arguments []string
	for _, name := range flags {
		if cmd.Flags().Changed(name) {
			arguments = append(arguments, "--"+name, cmd.Flags().Lookup(name).Value.String())
		}
	}
	return arguments
}

// runningProgram is a program as verify sees it.
type runningProgram struct{ *child.Program }

func startProgram(ctx context.Context, command []string, options child.Options) (verify.Subject, error) {
	running, err := child.Start(ctx, command, options)
	if err != nil {
		return nil, err
	}
	return runningProgram{running}, nil
}

func (p runningProgram) Close() verify.Ending { return verify.Ending(p.Program.Close()) }
