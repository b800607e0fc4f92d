package main

import (
	"os"

	"github.com/spf13/cobra"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/internal/subject/wire"
)

func serveCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "serve",
		Short: "Act as a correct program: read questions, and write their answers",
		Long: `Read one question from each line of standard input, and write its correct answer to standard output.
The answers come from the built-in reference. Compare them with those of your own program.`,
		Example: `  echo '{"id":"1","op":"snr_gap","in":{"coding_gain_db":3,"margin_db":6}}' | dslconform serve`,
		Args:    cobra.NoArgs,
		RunE: func(*cobra.Command, []string) error {
			return wire.Serve(golden.Reference(), os.Stdin, os.Stdout)
		},
	}
}
