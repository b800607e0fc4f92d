package main

import (
	"os"

	"github.com/spf13/cobra"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/internal/subject/wire"
)

func serveCommand() *cobra.Command {
	return &cobra.Command{
		Use:     "serve",
		Short:   "Answer questions on standard input with the reference",
		Example: `  echo '{"id":"1","op":"snr_gap","in":{"coding_gain_db":3,"margin_db":6}}' | dslconform serve`,
		Args:    cobra.NoArgs,
		RunE: func(*cobra.Command, []string) error {
			return wire.Serve(golden.Reference(), os.Stdin, os.Stdout)
		},
	}
}
