package main

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/internal/files/output"
	"github.com/dslconform/dslconform/internal/subject/sheet"
	"github.com/dslconform/dslconform/internal/verify"
)

func questionsCommand() *cobra.Command {
	var path string
	var force bool
	var edition int
	cmd := &cobra.Command{
		Use:     "questions -o FILE",
		Short:   "Write the questions as a sheet to fill in",
		Example: "  dslconform questions -o sheet.xlsx\n  dslconform verify --answers sheet.xlsx",
		Args:    cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			if path == "" {
				return errors.New("name the file to write, as in: dslconform questions -o sheet.xlsx")
			}
			if err := verify.CheckEdition(edition); err != nil {
				return err
			}
			questions, err := verify.QuestionsOf(cmd.Context(), edition)
			if err != nil {
				return err
			}
			files, err := sheet.Files(path, questions)
			if err == nil {
				err = output.Create(files, force)
			}
			if err != nil {
				return err
			}
			message := fmt.Sprintf("Wrote %d questions to %s", len(questions), path)
			for _, file := range files[1:] {
				message += ", and their curves to " + file.Path
			}
			return show(message + "\n")
		},
	}
	cmd.Flags().StringVarP(&path, "output", "o", "", "the .xlsx, .csv or .jsonl `FILE` to write")
	cmd.Flags().BoolVar(&force, "force", false, "replace a file that exists")
	cmd.Flags().IntVar(&edition, "edition", golden.Edition, "write the questions of edition `N`")
	return cmd
}
