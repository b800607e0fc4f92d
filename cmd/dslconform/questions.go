package main

import (
	"errors"

	"github.com/spf13/cobra"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/internal/files/output"
	"github.com/dslconform/dslconform/internal/present/outline"
	"github.com/dslconform/dslconform/internal/subject/sheet"
	"github.com/dslconform/dslconform/internal/verify"
)

func questionsCommand() *cobra.Command {
	var path string
	var force bool
	var edition int
	var lang language.Language
	cmd := &cobra.Command{
		Use:   "questions -o FILE",
		Short: "Write the suite's questions as an answer sheet to fill in",
		Long: `Write the suite's questions into a file, with an empty cell for each answer. A question is one
calculation with its inputs. Fill in the answers, and then check them with verify --answers.
With --lang ja, a workbook's explanations are in Japanese. Its ids and headers stay the same.`,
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
			guide, err := sheetGuide(lang)
			if err != nil {
				return err
			}
			files, err := sheet.Files(path, questions, guide)
			if err == nil {
				err = output.Create(files, force)
			}
			if err != nil {
				return err
			}
			message := lang.Sayf("Wrote %d questions to %s", len(questions), path)
			if len(files) > 1 {
				message = lang.Sayf("Wrote %d questions to %s, and their curves to %s", len(questions), path, files[1].Path)
			}
			return show(message + "\n")
		},
	}
	cmd.Flags().StringVarP(&path, "output", "o", "", "the .xlsx, .csv or .jsonl `FILE` to write")
	cmd.Flags().BoolVar(&force, "force", false, "replace a file that exists")
	cmd.Flags().IntVar(&edition, "edition", golden.Edition, "write the questions of the suite's edition `N`")
	addLanguageFlag(cmd, &lang)
	return cmd
}

// sheetGuide takes the clauses' titles and formulas from the features.
func sheetGuide(lang language.Language) (sheet.Guide, error) {
	guide := sheet.Guide{Language: lang, Clauses: map[string]sheet.Clause{}}
	for _, clause := range outline.Clauses() {
		text, err := clause.Text(lang)
		if err != nil {
			return sheet.Guide{}, err
		}
		guide.Clauses[clause.Number] = sheet.Clause{Title: text.Title, Formulas: text.Formulas}
	}
	return guide, nil
}
