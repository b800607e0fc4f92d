package main

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/dslconform/dslconform/internal/present/export"
)

func exportCommand() *cobra.Command {
	var force bool
	cmd := &cobra.Command{
		Use:   "export FOLDER",
		Short: "Write the suite's files, for use in your own tests",
		Long: `Write the suite's files into a folder, for use in your own tests: the vectors (questions with
their correct answers, as JSON), the JSON Schemas, and the clauses as Gherkin feature files.`,
		Example: "  dslconform export suite",
		RunE: func(_ *cobra.Command, folder []string) error {
			if len(folder) != 1 {
				return errors.New("name one folder to write to, as in: dslconform export suite")
			}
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
