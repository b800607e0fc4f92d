package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"github.com/dslconform/dslconform/internal/present/export"
)

func exportCommand() *cobra.Command {
	var force bool
	cmd := &cobra.Command{
		Use:     "export FOLDER",
		Short:   "Write the vectors, schemas and features, for a runner of your own",
		Example: "  dslconform export suite",
		Args:    cobra.ExactArgs(1),
		RunE: func(_ *cobra.Command, folder []string) error {
			count, err := export.To(folder[0], force)
			if err != nil {
				return err
			}
			return show(fmt.Sprintf("Wrote %d files to %s\n", count, folder[0]))
		},
	}
	cmd.Flags().BoolVar(&force, "force", false, "replace files that exist")
	return cmd
}
