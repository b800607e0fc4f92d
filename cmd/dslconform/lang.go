package main

import (
	"github.com/spf13/cobra"

	"github.com/dslconform/dslconform/internal/files/language"
)

// languageFlag is --lang, which is checked as it is parsed.
type languageFlag struct{ lang *language.Language }

func addLanguageFlag(cmd *cobra.Command, lang *language.Language) {
	cmd.Flags().Var(languageFlag{lang}, "lang", "the language's `CODE`: en for English, or ja for Japanese (translated by a model)")
	offer(cmd, "lang", false, language.English, language.Japanese)
}

func (f languageFlag) String() string { return f.lang.Code() }
func (f languageFlag) Type() string   { return "string" }

func (f languageFlag) Set(code string) (err error) {
	*f.lang, err = language.Find(code)
	return err
}
