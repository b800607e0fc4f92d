package main

import (
	"fmt"
	"slices"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
)

// lastValueWins lists the flags that a script may give again to override an earlier one. They say how a run is
// made or shown, and never what is checked or against what.
var lastValueWins = []string{
	"format", "lang", "html", "json", "junit", "write-known-failures", "output", "force",
	"timeout", "start-timeout", "one-at-a-time", "fail-fast",
}

// refuseRepeats makes two different values an error for every other flag that takes one, since the first would be
// dropped in silence. A flag that takes a list adds to it.
func refuseRepeats(cmd *cobra.Command) {
	cmd.Flags().VisitAll(func(flag *pflag.Flag) {
		if _, takesAList := flag.Value.(pflag.SliceValue); !takesAList && !slices.Contains(lastValueWins, flag.Name) {
			flag.Value = singleValue{Value: flag.Value, flag: flag}
		}
	})
	for _, child := range cmd.Commands() {
		refuseRepeats(child)
	}
}

type singleValue struct {
	pflag.Value
	flag *pflag.Flag
}

// Set compares the values as they were parsed, so that 110 and 110.0 are the same.
func (v singleValue) Set(written string) error {
	earlier := v.String()
	if err := v.Value.Set(written); err != nil {
		return err
	}
	if v.flag.Changed && v.String() != earlier {
		return repeatedFlagError{name: v.flag.Name, first: earlier, second: written}
	}
	return nil
}

type repeatedFlagError struct{ name, first, second string }

func (e repeatedFlagError) Error() string {
	return fmt.Sprintf("--%s takes one value, and is given both %q and %q; remove one, or run the command once for each",
		e.name, e.first, e.second)
}
