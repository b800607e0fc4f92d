package main

import (
	"errors"
	"strings"

	"github.com/spf13/cobra"

	"github.com/dslconform/dslconform/internal/files/output"
	"github.com/dslconform/dslconform/internal/present/book"
	"github.com/dslconform/dslconform/internal/present/outline"
)

func specCommand() *cobra.Command {
	var html string
	cmd := &cobra.Command{
		Use:       "spec [CLAUSE|READING...]",
		Short:     "List the clauses, print some, or write them as a book",
		Example:   "  dslconform spec\n  dslconform spec 4.3\n  dslconform spec R6\n  dslconform spec --html book.html",
		ValidArgs: clauseNumbers(),
		Args:      cobra.ArbitraryArgs,
		RunE: func(cmd *cobra.Command, numbers []string) error {
			clauses, err := outline.Select(numbers...)
			if err := errors.Join(err, refuseEmpty(cmd, "html"), output.Check([]string{html})); err != nil {
				return err
			}
			if html != "" {
				return writeFile(html, func() ([]byte, error) { return book.Clauses(clauses, nil) })
			}
			if len(numbers) == 0 {
				return show(outline.List())
			}
			var sources []string
			for _, clause := range clauses {
				sources = append(sources, clause.Source)
			}
			return show(strings.Join(sources, "\n"))
		},
	}
	cmd.Flags().StringVar(&html, "html", "", "write the book to `FILE`")
	return cmd
}

func clauseNumbers() []string {
	var numbers []string
	for _, clause := range outline.Clauses() {
		numbers = append(numbers, clause.Number)
	}
	return numbers
}
