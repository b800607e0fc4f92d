package main

import (
	"errors"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/internal/files/output"
	"github.com/dslconform/dslconform/internal/present/book"
	"github.com/dslconform/dslconform/internal/present/outline"
)

type specFlags struct {
	html  string
	lang  language.Language
	steps bool
}

func specCommand() *cobra.Command {
	var flags specFlags
	cmd := &cobra.Command{
		Use:   "spec [CLAUSE|READING...]",
		Short: "Show the method's clauses, in the terminal or as a web page",
		Long: `Show the method as dslconform tests it. With no argument, list the clauses.
A clause, such as 4.3, is one rule of the method, with its formula and its test scenarios.
A reading, such as R6, says what we do where the specification is wrong or says nothing.`,
		Example: `  dslconform spec
  dslconform spec 4.3
  dslconform spec R6
  dslconform spec --html book.html
  dslconform spec --lang ja --html book.html
  dslconform spec --steps`,
		ValidArgs: clauseNumbers(),
		Args:      cobra.ArbitraryArgs,
		RunE: func(cmd *cobra.Command, numbers []string) error {
			if err := refuseEmpty(cmd, "html"); err != nil {
				return err
			}
			return flags.run(numbers)
		},
	}
	cmd.Flags().StringVar(&flags.html, "html", "", "write the clauses as one web page to `FILE`")
	addLanguageFlag(cmd, &flags.lang)
	cmd.Flags().BoolVar(&flags.steps, "steps", false, "list every phrase that a scenario may use, with an example")
	return cmd
}

func (f specFlags) run(numbers []string) error {
	lang := f.lang
	if f.steps {
		if f.html != "" || len(numbers) > 0 {
			return errors.New("--steps prints the phrases of all the clauses; give it no clause and no --html")
		}
		return show(outline.Phrases(lang))
	}
	clauses, err := outline.Select(numbers...)
	if err := errors.Join(err, output.Check([]string{f.html})); err != nil {
		return err
	}
	switch {
	case f.html != "":
		return writeFile(f.html, func() ([]byte, error) { return book.Clauses(clauses, lang, nil) })
	case len(numbers) == 0:
		return show(outline.List(lang))
	}
	return showClauses(clauses, numbers, lang)
}

// showClauses prints a clause whole if its number or its section was named, and otherwise only the readings named.
func showClauses(clauses []outline.Clause, names []string, lang language.Language) error {
	var features []string
	for _, clause := range clauses {
		section, _, _ := strings.Cut(clause.Number, ".")
		feature, err := clause.Gherkin(lang)
		if !slices.Contains(names, clause.Number) && !slices.Contains(names, section) {
			feature, err = clause.Readings(names, lang)
		}
		if err != nil {
			return err
		}
		features = append(features, feature)
	}
	return show(strings.Join(features, "\n"))
}

func clauseNumbers() []string {
	var numbers []string
	for _, clause := range outline.Clauses() {
		numbers = append(numbers, clause.Number)
	}
	return numbers
}
